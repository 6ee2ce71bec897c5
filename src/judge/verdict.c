#include <stdlib.h>
#include <string.h>

#include "judge/judge.h"

void verdict_finish(struct verdict *verdict)
{
	for (size_t i = 0; i < verdict->violation_count; i++) {
		free(verdict->violations[i].clause);
		free(verdict->violations[i].text);
	}
	free(verdict->violations);
	for (size_t i = 0; i < verdict->measurement_count; i++)
		free((char *)verdict->measurements[i].limit.clause);
	free(verdict->measurements);
	*verdict = (struct verdict){ 0 };
}

static json_t *violation_to_json(const struct violation *violation)
{
	json_t *json = json_object();
	json_object_set_new(json, "clause", json_text(violation->clause));
	json_object_set_new(json, "text", json_text(violation->text));
	return json;
}

void measurement_describe_value(struct buffer *text, const struct measurement *measurement)
{
	const struct quantity_info *info = &quantities[measurement->quantity];
	if (measurement->has_value)
		buffer_format(text, "%.*f%s%s", measurement->places, measurement->value,
			      quantity_unit_gap(info), info->unit);
	else
		buffer_add_text(text, measurement->measured ? "no value" : "not measured");
}

const char *measurement_result(const struct measurement *measurement)
{
	return limit_binds(&measurement->limit) ? outcome_name(measurement->outcome) : "reported";
}

static json_t *value_to_json(const struct measurement *measurement)
{
	return measurement->has_value ? json_rounded(measurement->value, measurement->places)
				      : json_null();
}

static json_t *measurement_to_json(const struct measurement *measurement)
{
	const struct quantity_info *info = &quantities[measurement->quantity];
	struct buffer limit = { 0 };
	limit_describe(&limit, &measurement->limit, measurement->quantity);
	json_t *json =
		json_pack("{ss ss so ss so so ss}", "quantity", info->name, "label", info->label,
			  "value", value_to_json(measurement), "unit", info->unit, "limit",
			  json_text(limit.data), "clause", json_text(measurement->limit.clause),
			  "result", measurement_result(measurement));
	buffer_finish(&limit);
	return json;
}

static void add_measurements(json_t *json, const struct verdict *verdict)
{
	json_t *metrics = json_object(), *measured = json_array(), *missing = json_array();
	for (size_t i = 0; i < verdict->measurement_count; i++) {
		const struct measurement *measurement = &verdict->measurements[i];
		const char *name = quantities[measurement->quantity].name;
		bool is_derived = !strchr(name, '.');
		if (measurement->measured)
			json_array_append_new(measured, measurement_to_json(measurement));
		else if (limit_binds(&measurement->limit))
			json_array_append_new(missing, json_text(name));
		if (measurement->has_value && is_derived)
			json_object_set_new(metrics, name, value_to_json(measurement));
	}
	json_object_set_new(json, "metrics", metrics);
	json_object_set_new(json, "measurements", measured);
	json_object_set_new(json, "not_measured", missing);
}

json_t *verdict_to_json(const struct verdict *verdict)
{
	json_t *json = json_object(), *violations = json_array();
	for (size_t i = 0; i < verdict->violation_count; i++)
		json_array_append_new(violations, violation_to_json(&verdict->violations[i]));
	json_object_set_new(json, "verdict", json_text(outcome_name(verdict->outcome)));
	json_object_set_new(json, "class", json_text(defect_class_name(verdict->defect_class)));
	json_object_set_new(json, "violations", violations);
	add_measurements(json, verdict);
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
