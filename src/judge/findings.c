#include "judge/findings.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"

static bool is_among(const char *key, const char *const *keys)
{
	while (*keys && strcmp(*keys, key) != 0)
		keys++;
	return *keys != NULL;
}

static bool check_keys(const json_t *object, const char *what, const char *const *keys,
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

/* NULL for a key that is left out or null. */
static const json_t *optional(const json_t *object, const char *key)
{
	const json_t *value = json_object_get(object, key);
	return json_is_null(value) ? NULL : value;
}

static bool read_defect(struct defect *defect, const struct standard *standard, const json_t *json,
			struct error *error)
{
	static const char *const keys[] = { "kind", "note", "failed", NULL };
	if (!check_keys(json, "a defect", keys, error))
		return false;
	const char *kind = json_text_at(json, "kind");
	const json_t *note = optional(json, "note"), *failed = optional(json, "failed");
	if (!kind)
		return error_input(error, "a defect needs a \"kind\", such as \"no-display\"");
	if (note && !json_is_string(note))
		return error_input(error, "\"note\" must be text");
	if (failed && !json_is_boolean(failed))
		return error_input(error, "\"failed\" must be true or false");
	defect->note = json_string_length(note) ? json_string_value(note) : NULL;
	defect->failed = json_is_true(failed);
	defect->kind = standard_find_kind(standard, kind, error);
	return defect->kind != NULL;
}

static bool read_defects(struct findings *findings, const struct standard *standard,
			 const json_t *list, struct error *error)
{
	if (list && !json_is_array(list))
		return error_input(error, "\"defects\" must be a list");
	size_t count = json_array_size(list);
	if (count > FINDINGS_MAX_DEFECTS)
		return error_input(error, "%zu defects are too many; the limit is %d", count,
				   FINDINGS_MAX_DEFECTS);
	for (size_t i = 0; i < count; i++) {
		struct defect *defect = ARRAY_APPEND(findings->defects, findings->defect_count);
		if (read_defect(defect, standard, json_array_get(list, i), error))
			continue;
		if (count > 1)
			error_prefix(error, "defect %zu", i + 1);
		return false;
	}
	return true;
}

/* A reading that nothing judges must not look as if it had passed. */
static bool check_readings(const json_t *readings, struct error *error)
{
	if (readings && !json_is_object(readings))
		return error_input(error, "\"readings\" must be a JSON object");
	if (json_object_size(readings) > 0)
		return error_input(error, "the profile has no limits to judge readings by");
	return true;
}

bool findings_read(struct findings *findings, const struct standard *standard, const json_t *json,
		   struct error *error)
{
	static const char *const keys[] = { "defects", "readings", NULL };
	*findings = (struct findings){ 0 };
	if (check_keys(json, "the findings", keys, error) &&
	    check_readings(optional(json, "readings"), error) &&
	    read_defects(findings, standard, optional(json, "defects"), error))
		return true;
	findings_finish(findings);
	return false;
}

void findings_finish(struct findings *findings)
{
	free(findings->defects);
	*findings = (struct findings){ 0 };
}
