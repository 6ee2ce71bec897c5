#include "judge/readings.h"

#include <stdlib.h>
#include <string.h>

#include "base/node.h"
#include "judge/input.h"

#define MAX_READING 10000000
#define MAX_ANGLE 90

struct group {
	const char *name;
	const char *const *keys;
};

static const char *const colour_keys[] = { "Y", "x", "y", NULL };
static const struct group groups[] = {
	{ "white", colour_keys },
	{ "black", colour_keys },
	{ "red", colour_keys },
	{ "green", colour_keys },
	{ "blue", colour_keys },
	{ "response", NAMES("to_black_ms", "to_white_ms", "warnings") },
	{ "viewing", NAMES("left", "right", "up", "down") },
	{ "touch",
	  NAMES("accuracy_mm", "linearity_mm", "linearity_percent", "rate_hz", "response_ms") },
};

static int largest(const struct group *group, const char *key)
{
	if (!strcmp(key, "x") || !strcmp(key, "y"))
		return 1;
	return strcmp(group->name, "viewing") ? MAX_READING : MAX_ANGLE;
}

static bool read_value(struct readings *readings, const struct group *group, const char *key,
		       const json_t *json, struct error *error)
{
	char *name = alloc_format("%s.%s", group->name, key);
	decimal value;
	bool ok = input_number(json, name, 0, largest(group, key), &value, error);
	for (int i = 0; ok && i < QUANTITY_COUNT; i++) {
		if (strcmp(quantities[i].name, name) != 0)
			continue;
		readings->values[i] = value;
		readings->has[i] = true;
	}
	free(name);
	return ok;
}

static bool read_warnings(struct readings *readings, const json_t *list, struct error *error)
{
	bool ok = json_is_array(list);
	for (size_t i = 0; ok && i < json_array_size(list); i++)
		ok = json_is_string(json_array_get(list, i));
	readings->response_warning = json_string_value(json_array_get(list, 0));
	return ok || error_input(error, "\"warnings\" must be a list of texts");
}

static bool read_group(struct readings *readings, const struct group *group, const json_t *json,
		       struct error *error)
{
	char *what = alloc_format("the reading \"%s\"", group->name);
	bool ok = input_check_keys(json, what, group->keys, error);
	free(what);
	for (const char *const *key = group->keys; ok && *key; key++) {
		const json_t *value = input_get(json, *key);
		if (value && !strcmp(*key, "warnings"))
			ok = read_warnings(readings, value, error);
		else if (value)
			ok = read_value(readings, group, *key, value, error);
	}
	return ok;
}

static bool read_uniformity(struct readings *readings, size_t point_count, const json_t *list,
			    struct error *error)
{
	size_t count = json_array_size(list);
	if (point_count && count != point_count)
		return error_input(error,
				   "\"uniformity\" must list the luminance of this panel's %zu "
				   "points, not of %zu",
				   point_count, count);
	if (count < 2)
		return error_input(error,
				   "\"uniformity\" must list the luminance of two or more points");
	for (size_t i = 0; i < count; i++) {
		decimal value;
		if (!input_number(json_array_get(list, i), "uniformity", 0, MAX_READING, &value,
				  error))
			return false;
		if (i == 0 || value < readings->dimmest)
			readings->dimmest = value;
		if (value > readings->brightest)
			readings->brightest = value;
	}
	readings->has_uniformity = true;
	return true;
}

bool readings_read(struct readings *readings, const struct standard *standard, const json_t *json,
		   struct error *error)
{
	static const char *const keys[] = { "white",      "black",    "red",     "green", "blue",
					    "uniformity", "response", "viewing", "touch", NULL };
	*readings = (struct readings){ 0 };
	if (json && !input_check_keys(json, "the readings", keys, error))
		return false;
	for (size_t i = 0; i < ARRAY_LENGTH(groups); i++) {
		const json_t *group = input_get(json, groups[i].name);
		if (group && !read_group(readings, &groups[i], group, error))
			return false;
	}
	const json_t *uniformity = input_get(json, "uniformity");
	return !uniformity || read_uniformity(readings, standard->point_count, uniformity, error);
}
