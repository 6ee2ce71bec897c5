#include "base/json.h"

#include <math.h>
#include <stdlib.h>

#include "base/text.h"

json_t *json_parse_text(const char *name, const char *text, struct error *error)
{
	json_error_t problem;
	json_t *value = json_loads(text, JSON_REJECT_DUPLICATES, &problem);

	if (!value)
		error_set(error, ERROR_INPUT, "%s:%d: not JSON: %s", name, problem.line,
			  problem.text);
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
