/* A lot's status in words and as JSON. */
#include <string.h>
#include <sys/param.h>

#include "base/buffer.h"
#include "lot/lot.h"

static void add_class(struct buffer *text, const struct lot_class *sample, bool rejected)
{
	buffer_format(text, "%s%d %s defective%s", text->length ? ", " : "", sample->defective,
		      aql_class_names[sample->name], sample->defective == 1 ? "" : "s");
	if (sample->unseen)
		buffer_format(text, " (%d of them measured but not looked at)", sample->unseen);
	if (sample->also_graver)
		buffer_format(text, ", and %d more that also failed in a graver class,",
			      sample->also_graver);
	if (rejected && !sample->inspected)
		buffer_format(text, ", where the plan rejects at %d in %d", sample->plan.re,
			      sample->plan.n);
	else if (rejected)
		buffer_format(text, " in %d (the plan rejects at %d in %d)", sample->inspected,
			      sample->plan.re, sample->plan.n);
	else
		buffer_format(text, " in %d (%d allowed in %d)", sample->inspected,
			      sample->plan.re - 1, sample->plan.n);
}

static void add_checks(struct buffer *text, const struct lot_status *status)
{
	for (size_t i = 1; i < status->check_count; i++) {
		const struct lot_check *check = &status->checks[i];
		const char *separator = text->length ? "; " : "";
		if (check->n && check->failed)
			buffer_format(text, "%s%d of %d failed the %s check (none allowed)",
				      separator, check->failed, check->done, check->name);
		else if (check->n && !check->waived && status->decision != LOT_REJECT)
			buffer_format(text, "%s%s %s on %d of %d%s", separator, check->name,
				      check->done < check->n || check->reviews || check->limitless
					      ? "done"
					      : "passed",
				      MIN(check->done, check->n), check->n,
				      check->limitless ? ", with no limit to judge by" : "");
	}
}

const char *lot_explain(const struct lot_status *status, struct arena *arena)
{
	struct buffer text = { 0 };
	int left = status->n - status->inspected;
	bool rejected = status->decision == LOT_REJECT;

	if (!status->inspected && !status->unseen)
		return arena_format(arena, "No unit counts yet; the sample is %d.", status->n);
	if (!status->inspected && !rejected)
		buffer_format(&text, "The visual check is not done: 0 of %d units were looked at",
			      status->n);
	for (size_t i = 0; i < status->class_count; i++)
		if (rejected ? status->classes[i].decision == LOT_REJECT : status->inspected)
			add_class(&text, &status->classes[i], rejected);
	add_checks(&text, status);
	if (status->decision == LOT_ACCEPT && left)
		buffer_add_text(&text, "; the rest of the sample cannot reject the lot");
	if (status->decision == LOT_ACCEPT && lot_exceeds_ac(status))
		buffer_add_text(&text, "; a count is above Ac, so the next lot is normal");
	if (status->decision == LOT_OPEN && left && status->inspected)
		buffer_format(&text, "; up to %d more to inspect", left);
	if (status->decision == LOT_OPEN && status->reviews)
		buffer_format(&text, "; %d review%s to resolve", status->reviews,
			      status->reviews == 1 ? "" : "s");
	return arena_format(arena, "%s%s.",
			    status->roles.rehearsal ? "A rehearsal, on preview or sample records: "
						    : "",
			    buffer_keep(&text, arena));
}

const char *lot_name_gaps(const struct lot_status *status, struct arena *arena)
{
	struct buffer text = { 0 };

	for (size_t i = 0; i < status->not_checked.count; i++)
		buffer_format(&text, "%s%s",
			      i ? ", " : "not checked: ", status->not_checked.items[i]);
	if (status->undriven)
		buffer_join(&text, "; ",
			    status->undriven == status->inspected ? "no display was driven"
								  : "not every display was driven");
	if (status->unattended)
		buffer_join_format(&text, "; ",
				   "mura and surface not checked on %d seen by camera alone",
				   status->unattended);
	return buffer_keep(&text, arena);
}

const char *lot_explain_gaps(const struct lot_status *status, struct arena *arena)
{
	struct buffer text = { 0 };

	for (size_t i = 0; i < status->not_checked.count; i++) {
		const char *name = status->not_checked.items[i];
		const struct lot_check *check = lot_find_check(status, name);
		enum quantity quantity = quantity_named(name);
		buffer_format(&text, "%s%s", i ? ", " : "Not checked: ",
			      check || quantity == QUANTITY_COUNT ? name
								  : quantities[quantity].label);
		if (!check || check->waived)
			buffer_add_text(&text, " (waived)");
		else if (check->done)
			buffer_format(&text, " (but for %d unit%s)", check->done,
				      check->done == 1 ? "" : "s");
	}
	buffer_add_text(&text, text.length ? "." : "");
	if (status->undriven && status->undriven == status->inspected)
		buffer_join(&text, " ", "No display was driven.");
	else if (status->undriven)
		buffer_join_format(&text, " ", "No display was driven for %d of the %d units.",
				   status->undriven, status->inspected);
	if (status->unattended)
		buffer_join_format(&text, " ",
				   "A camera alone looked at %d of the %d units: their mura, "
				   "colour and surface were not checked.",
				   status->unattended, status->inspected);
	const char *sentences = buffer_keep(&text, arena);
	return *sentences ? sentences : NULL;
}

const char *lot_explain_amendment(const struct lot_amendment *amendment, struct arena *arena)
{
	return arena_format(
		arena, "%s %s by %s on %.10s: %s", amendment->waived ? "Waived" : "Closed as",
		amendment->waived ?: disposition_names[amendment->disposition],
		amendment->operator_name ?: "?", amendment->time ?: "?", amendment->why ?: "");
}

const char *lot_headline(const struct lot_status *status)
{
	return status->held.count ? "OPEN (held)" : lot_decision_headlines[status->decision];
}

const char *lot_check_state(const struct lot_check *check)
{
	if (check->failed)
		return outcome_names[OUTCOME_FAIL];
	if (check->waived)
		return "waived";
	if (check->reviews || check->done < check->n)
		return "open";
	return check->limitless ? "no limit" : outcome_names[OUTCOME_PASS];
}

json_t *lot_check_to_json(const struct lot_check *check)
{
	json_t *json = json_object();

	json_put(json, "n", check->n);
	json_put(json, "done", MIN(check->done, check->n));
	json_put(json, "failed", check->failed);
	if (check->limitless)
		json_put(json, "no_limit", true);
	return json;
}

const char *lot_explain_without_aql(const struct lot_status *status, enum defect_class defect_class,
				    struct arena *arena)
{
	const struct lot_class *taker = lot_class_for(status, defect_class);

	if (taker)
		return arena_format(arena, "counted as %s", aql_class_names[taker->name]);
	return status->classes[status->class_count - 1].name == AQL_TOTAL
		       ? "counted in the total only"
		       : "not counted against the lot";
}

json_t *lot_class_to_json(const struct lot_class *sample)
{
	json_t *json = json_object();

	json_put(json, "aql", decimal_to_double(sample->aql));
	json_put(json, "n", sample->plan.n);
	json_put(json, "ac", sample->plan.ac);
	json_put(json, "re", sample->plan.re);
	json_put(json, "inspected", sample->inspected);
	json_put(json, "defective", sample->defective);
	json_put(json, "decision", lot_decision_names[sample->decision]);
	if (sample->also_graver)
		json_put(json, "also_graver", sample->also_graver);
	if (sample->beyond)
		json_put(json, "beyond", sample->beyond);
	return json;
}

static json_t *without_aql_to_json(const struct lot_status *status)
{
	json_t *classes = json_object();

	for (enum defect_class each = CLASS_CRITICAL; each >= CLASS_MINOR; each--) {
		const struct lot_class *taker = lot_class_for(status, each);
		if (!status->without_aql[each])
			continue;
		json_t *json = json_put_object(classes, defect_class_name(each));
		json_put(json, "defective", status->without_aql[each]);
		json_put(json, "counted_as", taker ? aql_class_names[taker->name] : NULL);
	}
	return classes;
}

void lot_roles_to_json(json_t *object, const struct lot_roles *roles)
{
	json_put(object, "retests", roles->count[ROLE_RETEST]);
	json_put(object, "voided", roles->count[ROLE_VOIDED]);
	json_put(object, "not_judged", roles->count[ROLE_NOT_JUDGED]);
	json_put(object, "other_panel", roles->count[ROLE_OTHER_PANEL]);
	json_put(object, "trials", roles->count[ROLE_TRIAL]);
	json_put(object, "rehearsal", roles->rehearsal);
}

static void add_scope(json_t *json, const struct lot *lot)
{
	const struct lot_status *status = &lot->status;
	const struct lot_amendment *closing = lot_disposition(lot);
	json_t *checks = json_put_object(json, "checks"), *amendments = json_array();

	for (size_t i = 0; i < status->check_count; i++)
		if (status->checks[i].n)
			json_put(checks, status->checks[i].name,
				 lot_check_to_json(&status->checks[i]));
	for (size_t i = 0; i < lot->amendment_count; i++)
		json_array_append_new(amendments, lot_amendment_to_json(&lot->amendments[i]));
	json_put(json, "not_checked", json_from_texts(status->not_checked));
	json_put(json, "no_display", status->undriven);
	json_put(json, "unattended", status->unattended);
	json_put(json, "only_measured", status->unseen);
	json_put(json, "held", json_from_texts(status->held));
	json_put(json, "notes", json_from_texts(status->notes));
	json_put(json, "disposition", closing ? lot_amendment_to_json(closing) : NULL);
	json_put(json, "amendments", amendments);
}

/* A script that shows only "why" must still tell of a hold, and of failures beyond the sample. */
static const char *whole_reason(const struct lot_status *status, struct arena *arena)
{
	struct buffer text = { 0 };

	buffer_add_text(&text, lot_explain(status, arena));
	for (size_t i = 0; i < status->held.count; i++)
		buffer_format(&text, " Held: %s", status->held.items[i]);
	for (size_t i = 0; status->decision == LOT_ACCEPT && i < status->class_count; i++)
		if (status->classes[i].beyond)
			buffer_format(&text, " Beyond the sample, %d more failed (%s).",
				      status->classes[i].beyond,
				      aql_class_names[status->classes[i].name]);
	return buffer_keep(&text, arena);
}

const char *lot_explain_change(const struct lot *lot, const char *before, struct arena *arena)
{
	const struct lot_status *status = &lot->status;
	const struct lot_amendment *closing = lot_disposition(lot);
	const char *gaps = status->decision == LOT_ACCEPT ? lot_explain_gaps(status, arena) : NULL;

	if (!strcmp(before, lot_headline(status)))
		return NULL;
	return arena_format(arena, "The decision on lot %s has changed from %s to %s. %s%s%s%s%s",
			    lot->terms.name, before, lot_headline(status),
			    whole_reason(status, arena), gaps ? " " : "", gaps ?: "",
			    closing ? " " : "",
			    closing ? lot_explain_amendment(closing, arena) : "");
}

json_t *lot_to_json(const struct lot *lot)
{
	const struct lot_status *status = &lot->status;
	const char letter[] = { sampling_letter(lot->terms.scheme), '\0' };
	json_t *json = json_copy(lot->terms.stored);
	struct arena arena = { 0 };

	json_put(json, "decision", lot_decision_names[status->decision]);
	json_put(json, "why", whole_reason(status, &arena));
	json_put(json, "letter", letter);
	json_put(json, "n", status->n);
	json_put(json, "inspected", status->inspected);
	json_put(json, "beyond_sample", status->beyond_sample);
	json_t *classes = json_put_object(json, "classes");
	for (size_t i = 0; i < status->class_count; i++)
		json_put(classes, aql_class_names[status->classes[i].name],
			 lot_class_to_json(&status->classes[i]));
	json_put(json, "without_aql", without_aql_to_json(status));
	json_put(json, "reviews", status->reviews);
	json_put(json, "to_review", json_from_texts(lot_serials_to_review(lot, &arena)));
	lot_roles_to_json(json, &status->roles);
	add_scope(json, lot);
	if (!lot->terms.deadline_count)
		json_object_set_new(json, "deadlines", json_array());
	arena_finish(&arena);
	return json;
}
