/* A lot's terms as JSON. A lot is kept for good, so one that has no plan must not be imported. */
#include "base/text.h"
#include "lot/lot.h"
#include "record/shapes.h"

static bool is_whole(const json_t *value, json_int_t least, json_int_t most)
{
	return json_is_integer(value) && json_integer_value(value) >= least &&
	       json_integer_value(value) <= most;
}

static bool is_size(const json_t *value)
{
	return is_whole(value, 1, SAMPLING_LARGEST_LOT);
}

static bool is_seed(const json_t *value)
{
	return is_whole(value, 0, UINT32_MAX);
}

static bool is_filled(const json_t *value)
{
	return json_name(value) && json_string_length(value);
}

static bool is_level(const json_t *value)
{
	return text_index(json_name(value), sampling_levels) >= 0;
}

static bool is_severity(const json_t *value)
{
	return text_index(json_name(value), sampling_severities) >= 0;
}

static bool are_aqls(const json_t *value)
{
	const char *key;
	const json_t *number;
	bool sizes_a_sample = false;

	json_object_foreach((json_t *)value, key, number) {
		decimal aql;
		if (text_index(key, aql_class_names) < 0 || !json_is_number(number) ||
		    !decimal_from_double(json_number_value(number), &aql) ||
		    (aql && !sampling_has_aql(aql)))
			return false;
		sizes_a_sample |= aql > 0;
	}
	return sizes_a_sample;
}

static bool are_checks(const json_t *value)
{
	for (size_t i = 0; i < json_array_size(value); i++)
		if (!is_size(json_object_get(json_array_get(value, i), "n")))
			return false;
	return json_each_has_text(value, "check") && json_array_size(value) < LOT_MOST_CHECKS;
}

static const char *const action_names[] = { "waive", "close", NULL };

static bool are_deadlines(const json_t *value)
{
	return json_each_has_text(value, "what") && json_each_has_text(value, "text");
}

#define WANTS(test, words) \
	.demand = &(const struct demand) \
	{ \
		test, words \
	}
#define NEEDS(test, words) WANTS(test, words), .required = true

/* clang-format off */
static const struct shape aqls_shape = SHAPE("the AQLs", lot_aqls,
	FIELD(lot_aqls, "critical", of[AQL_CRITICAL]),
	FIELD(lot_aqls, "major", of[AQL_MAJOR]),
	FIELD(lot_aqls, "minor", of[AQL_MINOR]),
	FIELD(lot_aqls, "total", of[AQL_TOTAL]));

static const struct shape deadline_shape = SHAPE("a deadline", lot_deadline,
	FIELD(lot_deadline, "what", what),
	FIELD(lot_deadline, "date", date, .always = true),
	FIELD(lot_deadline, "text", text),
	FIELD(lot_deadline, "clause", clause, .always = true));

static const struct shape check_shape = SHAPE("a check", lot_check_term,
	FIELD(lot_check_term, "check", name),
	FIELD(lot_check_term, "n", n),
	FIELD(lot_check_term, "level", level));

static const struct shape amendment_shape = SHAPE("the lot's amendment", lot_amendment,
	FIELD(lot_amendment, "id", id, .demand = &demand_key, .required = true),
	FIELD(lot_amendment, "lot", lot, .demand = &demand_key, .required = true),
	CHOICE(lot_amendment, "action", action, action_names),
	FIELD(lot_amendment, "waived", waived, .demand = &demand_key),
	CHOICE(lot_amendment, "decision", disposition, disposition_names),
	FIELD(lot_amendment, "why", why, .demand = &demand_name, .required = true),
	FIELD(lot_amendment, "operator", operator_name, .always = true, .demand = &demand_name),
	FIELD(lot_amendment, "station", station, .always = true, .demand = &demand_name),
	FIELD(lot_amendment, "time", time, .demand = &demand_time, .required = true),
	FIELD(lot_amendment, "counts_at", counts_at, .demand = &demand_time));

static const struct shape terms_shape = SHAPE("the lot", lot_terms,
	FIELD(lot_terms, "lot", name, .demand = &demand_key, .required = true),
	FIELD(lot_terms, "panel", panel, NEEDS(is_filled, "a name")),
	FIELD(lot_terms, "size", scheme.lot_size,
	      NEEDS(is_size, "a whole number from 1 to a thousand million")),
	CHOICE(lot_terms, "level", scheme.level, sampling_levels,
	       NEEDS(is_level, "S-1 to S-4, I, II or III")),
	CHOICE(lot_terms, "severity", scheme.severity, sampling_severities,
	       NEEDS(is_severity, "normal, tightened or reduced")),
	FIELD(lot_terms, "severity_chosen", severity_chosen, .always = true),
	OBJECT(lot_terms, "aql", aqls, aqls_shape,
	       NEEDS(are_aqls, "standard AQLs under critical, major, minor or total")),
	FIELD(lot_terms, "supplier", supplier, .always = true, WANTS(json_is_name, "text")),
	FIELD(lot_terms, "order", order, .always = true, WANTS(json_is_name, "text")),
	FIELD(lot_terms, "received", received, WANTS(json_is_name, "a date")),
	LIST(lot_terms, "deadlines", deadlines, deadline_count, deadline_shape, .always = true,
	     WANTS(are_deadlines, "a list, each with \"what\" and \"text\"")),
	FIELD(lot_terms, "seed", seed, NEEDS(is_seed, "a whole number from 0 to 4294967295")),
	FIELD(lot_terms, "opened", opened, NEEDS(is_filled, "a time")),
	FIELD(lot_terms, "operator", operator_name, WANTS(json_is_name, "text")),
	FIELD(lot_terms, "station", station, WANTS(json_is_name, "text")),
	FIELD(lot_terms, "severity_why", severity_why, WANTS(json_is_name, "text")),
	FIELD(lot_terms, "profile", profile, WANTS(json_is_name, "text")),
	LIST(lot_terms, "check_samples", checks, check_count, check_shape,
	     WANTS(are_checks, "a list, each with a \"check\" and its \"n\"")),
	FIELD(lot_terms, "whole_sample", whole_sample),
	FIELD(lot_terms, "exact_serials", exact_serials),
	FIELD(lot_terms, "counts_at", counts_at, WANTS(json_is_name, "a time")));
/* clang-format on */

void lot_terms_read(struct lot_terms *terms, json_t *json)
{
	*terms = (struct lot_terms){ .stored = json_incref(json) };
	fields_read((struct reader){ &terms->arena }, &terms_shape, json, terms);
}

json_t *lot_terms_to_json(const struct lot_terms *terms)
{
	return fields_write(&terms_shape, terms);
}

bool lot_terms_check(const json_t *json, struct error *error)
{
	const struct field *field = fields_find_fault(&terms_shape, json);

	if (!field || field->demand == &demand_key)
		return fields_check(&terms_shape, json, error);
	return error_input(error, "a lot's \"%s\" must be %s", field->key, field->demand->words);
}

void lot_amendment_read(struct lot_amendment *amendment, const json_t *json, struct arena *arena)
{
	*amendment = (struct lot_amendment){ 0 };
	fields_read((struct reader){ arena }, &amendment_shape, json, amendment);
	if (amendment->action != LOT_WAIVE)
		amendment->waived = NULL;
}

json_t *lot_amendment_to_json(const struct lot_amendment *amendment)
{
	return fields_write(&amendment_shape, amendment);
}

bool lot_amendment_check(const json_t *json, struct error *error)
{
	int action = text_index(json_text_at(json, "action"), action_names);
	bool closes = text_index(json_text_at(json, "decision"), disposition_names) > 0;

	return fields_check(&amendment_shape, json, error) &&
	       ((action == LOT_WAIVE && json_text_at(json, "waived")) ||
		(action == LOT_CLOSE && closes) ||
		error_input(error, "a lot's amendment must waive something, or close the lot as "
				   "accept, return, sort or concession"));
}
