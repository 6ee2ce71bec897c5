/* A record and an amendment as JSON. A new field is a member in record.h and a row here. */
#include "base/text.h"
#include "record/shapes.h"

const char *const step_result_names[] = { "open",    "pass",  "fail",   "skipped",
					  "aborted", "error", "review", NULL };
const char *const method_names[] = { "",      "meter", "typed",   "trace",      "mixed",  "eye",
				     "touch", "mouse", "skipped", "instrument", "camera", NULL };
const char *const amend_action_names[] = { "resolve", "void", NULL };
static const char *const attention_names[] = { "unanswered", "found", "missed", "noticed", NULL };

static bool is_number(const json_t *value)
{
	return json_is_number(value);
}

static bool is_list(const json_t *value)
{
	return json_is_array(value);
}

static const struct demand a_number = { is_number, "a number" }, a_list = { is_list, "a list" };

/* clang-format off */
static const struct shape step_reading_shape = SHAPE("a reading", step_reading,
	OBJECT(step_reading, NULL, light, light_shape),
	OBJECT(step_reading, NULL, viewing, viewing_shape),
	OBJECT(step_reading, NULL, response, response_shape),
	OBJECT(step_reading, NULL, touch, touch_shape),
	FIELD(step_reading, "measures", measures),
	FIELD(step_reading, "point", point),
	CHOICE(step_reading, "by", by, method_names),
	FIELD(step_reading, "instrument", instrument),
	FIELD(step_reading, "found", found),
	FIELD(step_reading, "matrix", matrix),
	FIELD(step_reading, "fitted_matrix", fitted_matrix));

static const struct shape motion_shape = SHAPE("the motion", record_motion,
	FIELD(record_motion, "frames", frames),
	FIELD(record_motion, "missed_frames", missed_frames),
	FIELD(record_motion, "synchronised", synchronised, .always = true));

static const struct shape step_shape = SHAPE("a step", record_step,
	FIELD(record_step, "name", name),
	CHOICE(record_step, "result", result, step_result_names),
	FIELD(record_step, "seconds", seconds),
	FIELD(record_step, "source", source, .always = true),
	FIELD(record_step, "defects", marks),
	CHOICE(record_step, "method", method, method_names),
	LIST(record_step, "readings", readings, reading_count, step_reading_shape),
	POINTER(record_step, NULL, motion, motion_shape),
	FIELD(record_step, "check", check),
	FIELD(record_step, "judged", judged));

static const struct shape attention_shape = SHAPE("the attention check", record_attention,
	FIELD(record_attention, "step", step),
	FIELD(record_attention, "px", px),
	CHOICE(record_attention, "result", result, attention_names));

static const struct shape soak_shape = SHAPE("the soak", record_soak,
	FIELD(record_soak, "of", of),
	FIELD(record_soak, "required_s", required_s),
	FIELD(record_soak, "done_s", done_s));

static const struct shape camera_shape = SHAPE("the camera", record_camera,
	FIELD(record_camera, "name", name),
	FIELD(record_camera, "settings", settings, .always = true),
	FIELD(record_camera, "scale", scale),
	FIELD(record_camera, "proof", proof),
	FIELD(record_camera, "why", why),
	FIELD(record_camera, "planted", planted),
	FIELD(record_camera, "found", found),
	FIELD(record_camera, "unattended", unattended, .always = true),
	LIST(record_camera, "dismissed", dismissed, dismissed_count, mark_shape, .always = true),
	LIST(record_camera, "undecided", undecided, undecided_count, mark_shape));

static const struct shape record_shape = SHAPE("the record", record,
	FIELD(record, "id", id, .demand = &demand_key, .required = true),
	FIELD(record, "serial", serial, .demand = &demand_name),
	OBJECT(record, NULL, verdict, verdict_shape),
	FIELD(record, "reason", reason, .always = true),
	FIELD(record, "panel", panel, .demand = &demand_name, .required = true),
	FIELD(record, "started", started, .demand = &demand_time),
	FIELD(record, "ended", ended, .demand = &demand_time, .required = true),
	FIELD(record, "seconds", seconds, .demand = &a_number),
	LIST(record, "steps", steps, step_count, step_shape, .always = true,
	     .demand = &demand_objects),
	OBJECT(record, NULL, findings, findings_shape),
	FIELD(record, "deviations", deviations, .always = true, .demand = &a_list),
	FIELD(record, "retest_of", retest_of, .demand = &demand_key),
	FIELD(record, "resumes", resumes),
	FIELD(record, "lot", lot, .always = true, .demand = &demand_name),
	FIELD(record, "profile", profile, .demand = &demand_key),
	FIELD(record, "plan", plan),
	FIELD(record, "operator", operator_name, .always = true, .demand = &demand_name),
	FIELD(record, "station", station, .always = true, .demand = &demand_name),
	FIELD(record, "output", output),
	FIELD(record, "mode", mode),
	FIELD(record, "format", format),
	FIELD(record, "meter", meter, .always = true),
	FIELD(record, "preview", preview, .always = true),
	FIELD(record, "sample", demo, .always = true),
	FIELD(record, "version", version),
	FIELD(record, "backlight", backlight, .always = true),
	FIELD(record, "edid", edid, .always = true),
	POINTER(record, "attention", attention, attention_shape),
	POINTER(record, "soak", soak, soak_shape),
	FIELD(record, "warm_up_s", warm_up_s),
	FIELD(record, "trace", trace),
	FIELD(record, "touch", touch),
	FIELD(record, "checks", checks),
	FIELD(record, "prewarmed", prewarmed),
	POINTER(record, "camera", camera, camera_shape),
	FIELD(record, "counts_at", counts_at, .demand = &demand_time));

static const struct shape amendment_shape = SHAPE("the amendment", amendment,
	FIELD(amendment, "id", id, .demand = &demand_key, .required = true),
	FIELD(amendment, "record", record, .demand = &demand_key, .required = true),
	CHOICE(amendment, "action", action, amend_action_names, .demand = &demand_name,
	       .required = true),
	CHOICE(amendment, "verdict", outcome, outcome_names, .demand = &demand_name,
	       .required = true),
	CHOICE(amendment, "class", defect_class, defect_class_names, .always = true,
	       .demand = &demand_class),
	FIELD(amendment, "beside_verdict", beside_verdict),
	FIELD(amendment, "why", why, .demand = &demand_name, .required = true),
	FIELD(amendment, "operator", operator_name, .always = true, .demand = &demand_name),
	FIELD(amendment, "station", station, .always = true, .demand = &demand_name),
	FIELD(amendment, "time", time, .demand = &demand_time, .required = true));
/* clang-format on */

void record_read(struct record *record, json_t *json)
{
	*record = (struct record){ .stored = json_incref(json) };
	fields_read((struct reader){ &record->arena }, &record_shape, json, record);
	record->final_outcome = record->verdict.outcome;
	record->final_class = record->verdict.defect_class;
}

void record_attach(struct record *record, json_t *amendments, const char *hook)
{
	for (size_t i = 0; i < json_array_size(amendments); i++)
		amendment_read(
			ARENA_APPEND(&record->arena, record->amendments, record->amendment_count),
			json_array_get(amendments, i), &record->arena);
	const struct amendment *deciding = record_deciding_amendment(record);
	/* A resolution beside a verdict can only make it graver. */
	if (deciding &&
	    (deciding->action == AMEND_VOID || record->final_outcome == OUTCOME_REVIEW ||
	     deciding->defect_class > record->final_class)) {
		record->final_outcome = deciding->outcome;
		record->final_class = deciding->defect_class;
	}
	json_object_set(record->stored, "amendments", amendments);
	json_object_set_new(
		record->stored, "final_verdict",
		json_text(record->final_outcome ? outcome_names[record->final_outcome] : NULL));
	json_object_set_new(record->stored, "final_class",
			    json_text(defect_class_name(record->final_class)));
	if (hook)
		json_object_set_new(record->stored, "hook", json_text(hook));
}

void record_read_attachments(struct record *record, json_t *attachments)
{
	for (size_t i = 0; i < json_array_size(attachments); i++)
		attachment_read(
			ARENA_APPEND(&record->arena, record->attachments, record->attachment_count),
			json_array_get(attachments, i), &record->arena);
	/* An older import would take even an empty list for a part of the record. */
	if (record->attachment_count)
		json_object_set(record->stored, "attachments", attachments);
}

json_t *record_to_json(const struct record *record)
{
	return fields_write(&record_shape, record);
}

void amendment_read(struct amendment *amendment, const json_t *json, struct arena *arena)
{
	*amendment = (struct amendment){ 0 };
	fields_read((struct reader){ arena }, &amendment_shape, json, amendment);
}

json_t *amendment_to_json(const struct amendment *amendment)
{
	return fields_write(&amendment_shape, amendment);
}

static int exact_choice(const json_t *json, const char *key, const char *const *names)
{
	return text_index(json_text_at(json, key), names);
}

/* A fail with no class would count against no AQL. */
static bool check_class(const struct shape *shape, const json_t *json, struct error *error)
{
	return exact_choice(json, "verdict", outcome_names) != OUTCOME_FAIL ||
	       json_text_at(json, "class") ||
	       error_input(error, "%s is a fail, but has no \"class\"", shape->noun);
}

bool record_check(const json_t *json, struct error *error)
{
	return fields_check(&record_shape, json, error) && check_class(&record_shape, json, error);
}

bool amendment_check(const json_t *json, struct error *error)
{
	int action = exact_choice(json, "action", amend_action_names);
	int outcome = exact_choice(json, "verdict", outcome_names);

	if (!fields_check(&amendment_shape, json, error))
		return false;
	if (!(action == AMEND_VOID && outcome == OUTCOME_VOID) &&
	    !(action == AMEND_RESOLVE && (outcome == OUTCOME_PASS || outcome == OUTCOME_FAIL)))
		return error_input(error, "an amendment must void, or resolve to pass or fail");
	return check_class(&amendment_shape, json, error);
}
