/* Text from outside as JSON, within limits on its size. */
#include <string.h>

#include "store/exchange.h"

#define MOST_VALUES 1000000

/* Near enough, without parsing: a parsed value takes up to 80 times the memory of its text. */
static size_t count_values(const char *text)
{
	size_t count = 0;

	for (bool quoted = false; *text; text++) {
		if (*text == '\\' && text[1])
			text++;
		else if (*text == '"')
			quoted = !quoted;
		else
			count += !quoted && (*text == ',' || *text == '[' || *text == '{');
	}
	return count;
}

bool exchange_check_length(const char *text, struct error *error)
{
	return strlen(text) <= EXCHANGE_MOST_BYTES ||
	       error_input(error, "longer than %d MB", EXCHANGE_MOST_MEGABYTES);
}

json_t *exchange_parse_line(const char *text, struct error *error)
{
	json_error_t problem;

	if (strlen(text) > MOST_VALUES && count_values(text) > MOST_VALUES) {
		error_set(error, ERROR_INPUT, "more than %d values", MOST_VALUES);
		return NULL;
	}
	json_t *item = json_loads(text, JSON_REJECT_DUPLICATES | JSON_ALLOW_NUL, &problem);
	if (json_is_object(item))
		return item;
	if (item)
		error_set(error, ERROR_INPUT, "a list, not a JSON object");
	else
		error_set(error, ERROR_INPUT, "not JSON at column %d: %s", problem.column,
			  problem.text);
	json_decref(item);
	return NULL;
}

json_t *exchange_parse(const char *text, struct error *error)
{
	return exchange_check_length(text, error) ? exchange_parse_line(text, error) : NULL;
}
