#include "station/answer.h"

#include "base/node.h"

json_t *answer_compose(const struct station *station, const struct view *view, const char *refusal,
		       const json_t *record)
{
	const char *const *verdict_fields =
		NAMES("verdict", "class", "violations", "metrics", "reason", "id", "serial");
	bool inspecting = station_inspecting(station);
	json_t *answer = json_pack("{sb ss? ss ss?}", "ok", !refusal, "step",
				   inspecting ? view->steps[view->current_step].name : NULL,
				   "state", station_state_name(station), "pattern",
				   view->pattern ? view->pattern->name : NULL);

	if (refusal)
		json_object_set_new(answer, "error", json_text(refusal));
	if (inspecting)
		json_object_update_new(answer,
				       json_pack("{ss sI sI so}", "serial", station->unit->serial,
						 "number", (json_int_t)view->current_step + 1, "of",
						 (json_int_t)view->step_count, "prompt",
						 json_text(view->prompt)));
	if (inspecting)
		json_object_set_new(answer, "marks",
				    json_integer(json_array_size(station->unit->defects)));
	for (const char *const *field = verdict_fields; record && *field; field++)
		if (json_object_get(record, *field))
			json_object_set(answer, *field, json_object_get(record, *field));
	return answer;
}
