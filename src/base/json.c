#include "base/json.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

/* jansson's own words, except where they do not name what a person did. */
static const char *explain(const json_error_t *problem, const char *text)
{
	if (!text[strspn(text, " \t\r\n")])
		return "it is empty";
	if (json_error_code(problem) == json_error_null_character)
		return "text cannot hold a zero byte (\\u0000)";
	if (text_ends_with(problem->text, "near '/'") || text_ends_with(problem->text, "near '#'"))
		return "it cannot have comments";
	if (!strcmp(problem->text, "string or '}' expected near '}'"))
		return "take away the comma before '}'";
	return problem->text;
}

json_t *json_parse_text(const char *name, const char *text, struct error *error)
{
	json_error_t problem;
	json_t *value = json_loads(text, JSON_REJECT_DUPLICATES, &problem);

	if (!value)
		error_set(error, ERROR_INPUT, "%s:%d: not JSON: %s", name, problem.line,
			  explain(&problem, text));
	return value;
}

char *json_line(const json_t *value)
{
	char *line = json_dumps(value, JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));

	if (!line)
		abort();
	return line;
}

json_t *json_text(const char *text)
{
	if (!text)
		return json_null();
	if (text_is_utf8(text))
		return json_string(text);
	char *escaped = text_printable(text);
	json_t *string = json_string(escaped);
	free(escaped);
	return string;
}

const char *json_text_at(const json_t *object, const char *key)
{
	return json_string_value(json_object_get(object, key));
}

double json_number_at(const json_t *object, const char *key)
{
	return json_number_value(json_object_get(object, key));
}

json_t *json_rounded(double number, int places)
{
	double scale = pow(10, places), rounded = round(number * scale) / scale;

	/* Adding zero turns -0.0 into 0.0. */
	return isfinite(rounded) ? json_real(rounded + 0.0) : json_null();
}
