#include <stdlib.h>

#include "judge/judge.h"

void verdict_finish(struct verdict *verdict)
{
	for (size_t i = 0; i < verdict->violation_count; i++) {
		free(verdict->violations[i].clause);
		free(verdict->violations[i].text);
	}
	free(verdict->violations);
	*verdict = (struct verdict){ 0 };
}

static json_t *violation_to_json(const struct violation *violation)
{
	json_t *json = json_object();
	json_object_set_new(json, "clause", json_text(violation->clause));
	json_object_set_new(json, "text", json_text(violation->text));
	return json;
}

json_t *verdict_to_json(const struct verdict *verdict)
{
	json_t *json = json_object(), *violations = json_array();
	for (size_t i = 0; i < verdict->violation_count; i++)
		json_array_append_new(violations, violation_to_json(&verdict->violations[i]));
	json_object_set_new(json, "verdict", json_text(outcome_name(verdict->outcome)));
	json_object_set_new(json, "class", json_text(defect_class_name(verdict->defect_class)));
	json_object_set_new(json, "violations", violations);
	return json;
}

const char *outcome_name(enum outcome outcome)
{
	static const char *const names[] = {
		[OUTCOME_PASS] = "pass",
		[OUTCOME_REVIEW] = "review",
		[OUTCOME_FAIL] = "fail",
	};
	return names[outcome];
}
