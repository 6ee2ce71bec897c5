#include "judge/findings.h"

#include <stdlib.h>

#include "judge/input.h"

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
		if (defect_read(defect, standard, json_array_get(list, i), error))
			continue;
		if (count > 1)
			error_prefix(error, "defect %zu", i + 1);
		return false;
	}
	return true;
}

bool findings_are_record(const json_t *json)
{
	return json_text_at(json, "id") && json_text_at(json, "verdict") &&
	       json_object_get(json, "defects") && json_object_get(json, "readings");
}

bool findings_read(struct findings *findings, const struct standard *standard, const json_t *json,
		   struct error *error)
{
	static const char *const keys[] = { "defects", "readings", NULL };
	*findings = (struct findings){ 0 };
	if ((findings_are_record(json) || input_check_keys(json, "the findings", keys, error)) &&
	    readings_read(&findings->readings, standard, input_get(json, "readings"), error) &&
	    read_defects(findings, standard, input_get(json, "defects"), error))
		return true;
	findings_finish(findings);
	return false;
}

void findings_finish(struct findings *findings)
{
	free(findings->defects);
	*findings = (struct findings){ 0 };
}
