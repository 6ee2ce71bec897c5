#include "judge/input.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"

static bool is_among(const char *key, const char *const *keys)
{
	while (*keys && strcmp(*keys, key) != 0)
		keys++;
	return *keys != NULL;
}

bool input_check_keys(const json_t *object, const char *what, const char *const *keys,
		      struct error *error)
{
	if (!json_is_object(object))
		return error_input(error, "%s must be a JSON object", what);
	const char *key;
	const json_t *value;
	json_object_foreach((json_t *)object, key, value) {
		if (is_among(key, keys))
			continue;
		char *hint = suggestion_among(key, keys);
		error_set(error, ERROR_INPUT, "\"%s\" is not a key of %s%s", key, what, hint);
		free(hint);
		return false;
	}
	return true;
}

const json_t *input_get(const json_t *object, const char *key)
{
	const json_t *value = json_object_get(object, key);
	return json_is_null(value) ? NULL : value;
}

bool input_number(const json_t *json, const char *name, int least, int most, decimal *value,
		  struct error *error)
{
	double number = json_number_value(json);
	if (!json_is_number(json))
		return error_input(error, "\"%s\" must be a number, with no quotes and no unit",
				   name);
	if (number < least || number > most || !decimal_from_double(number, value))
		return error_input(error, "\"%s\" is %.15g, but must be from %d to %d", name,
				   number, least, most);
	return true;
}

bool input_text(const json_t *object, const char *key, const char **text, struct error *error)
{
	const json_t *value = input_get(object, key);
	if (value && !json_is_string(value))
		return error_input(error, "\"%s\" must be text", key);
	if (json_string_length(value))
		*text = json_string_value(value);
	return true;
}

bool input_choice(const json_t *object, const char *key, const char *const *names, int *index,
		  struct error *error)
{
	const char *text = "";
	if (!input_get(object, key))
		return true;
	if (!input_text(object, key, &text, error))
		return false;
	char *copy = alloc_string(text);
	const char *name = text_trim(copy);
	int found = 0;
	while (names[found] && !text_same_name(name, names[found]))
		found++;
	free(copy);
	if (names[found]) {
		*index = found;
		return true;
	}
	char *hint = suggestion_among(text, names);
	error_set(error, ERROR_INPUT, "\"%s\" cannot be \"%s\"%s", key, text, hint);
	free(hint);
	return false;
}
