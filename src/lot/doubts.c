/*
 * What the log knows of a lot that its samples do not count. The gravest of it holds the lot open,
 * and the rest is named beside the decision, so that no failure is dropped in silence.
 */
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "base/translate.h"
#include "lot/lot.h"
#include "record/serial.h"

#define LEAST_LIKELY_CHANCE 0.05
#define MOST_NAMED 5

#define say(...) arena_format(&lot->status.arena, __VA_ARGS__)

/* `cause` is NULL for what does not hold. What would hold a lot that is rejected is only named. */
static void add(struct lot *lot, const char *cause, const char *sentence)
{
	struct lot_status *status = &lot->status;
	bool holds = cause && status->decision != LOT_REJECT;

	texts_add_once(holds ? &status->held : &status->notes, sentence, &status->arena);
	if (holds && !status->hold_cause)
		status->hold_cause = cause;
}

static void weigh_failures_beyond(struct lot *lot, const struct lot_class *sample)
{
	int all = sample->defective + sample->also_graver + sample->beyond;
	const char *name = aql_class_names[sample->name];

	if (!sample->beyond)
		return;
	const char *counts =
		say("%d of the %zu units inspected %s %s defective%s (%sbeyond the sample of %d)",
		    all, lot->unit_count, all == 1 ? "is a" : "are", name, all == 1 ? "" : "s",
		    all == sample->beyond ? "" : say("%d ", sample->beyond), sample->plan.n);
	bool holds = sampling_chance_of_reaching(all, (int)lot->unit_count, sample->aql) <
		     LEAST_LIKELY_CHANCE;
	add(lot, holds ? N_("Too many failures beyond the sample.") : NULL,
	    holds ? say("%s. That is too many for an AQL of %s: the chance of it is under 5 %%.",
			counts, decimal_text(sample->aql).text)
		  : say("%s.", counts));
}

static enum defect_class worst_failed(const struct lot_record *record)
{
	enum defect_class worst = CLASS_NONE;

	for (size_t i = 0; i < record->results->count; i++)
		if (record->results->items[i].failed > worst)
			worst = record->results->items[i].failed;
	return worst;
}

static bool is_real_here(const struct lot *lot, const struct lot_record *record)
{
	return !record->trial || lot->status.roles.rehearsal;
}

static bool is_stray_failure(const struct lot *lot, const struct lot_record *record)
{
	return record->role == ROLE_OTHER_PANEL && record->outcome != OUTCOME_PASS &&
	       is_real_here(lot, record);
}

static bool hides_review(const struct lot *lot, const struct lot_record *record)
{
	(void)lot;
	return lot_awaits_review(record) && record->unit->outcome == OUTCOME_FAIL &&
	       !record->unit->beyond_sample;
}

static bool lacks_profile(const struct lot *lot, const struct lot_record *record)
{
	return !lot->profile && lot->terms.profile && record->contributes &&
	       record->results->marked;
}

static bool is_stricter(const struct lot *lot, const struct lot_record *record)
{
	(void)lot;
	return record->contributes && record->results->stricter;
}

static bool failed_retest(const struct lot *lot, const struct lot_record *record)
{
	(void)lot;
	return (record->role == ROLE_COUNTS || record->role == ROLE_RETEST) &&
	       worst_failed(record) > (record->unit ? record->unit->defect_class : CLASS_NONE);
}

static bool awaits_review_beyond(const struct lot *lot, const struct lot_record *record)
{
	(void)lot;
	return lot_awaits_review(record) && record->unit->beyond_sample;
}

static bool is_voided_failure(const struct lot *lot, const struct lot_record *record)
{
	return record->role == ROLE_VOIDED && is_real_here(lot, record) &&
	       (record->given == OUTCOME_FAIL || record->given == OUTCOME_REVIEW) &&
	       (!record->unit || record->unit->outcome == OUTCOME_PASS);
}

/* A station that starts the unit again brings back what it had found. Another may not know of it.
 */
static bool was_left_with_findings(const struct lot *lot, const struct lot_record *record)
{
	if (record->role != ROLE_NOT_JUDGED || !is_real_here(lot, record) ||
	    !record->results->would_not_pass)
		return false;
	for (const struct lot_record *later = record;
	     record->unit && later < lot->records + lot->record_count; later++)
		if (later->unit == record->unit && later->contributes &&
		    !strcmp(later->station, record->station))
			return false;
	return !record->unit || record->unit->outcome == OUTCOME_PASS;
}

/* A dead panel ends so, and the next unit must not simply take its place in the sample. */
static bool defeated_camera(const struct lot *lot, const struct lot_record *record)
{
	return record->role == ROLE_NOT_JUDGED && is_real_here(lot, record) &&
	       record->results->unattended && record->results->unproved &&
	       !(record->unit &&
		 (record->unit->outcome == OUTCOME_FAIL || lot_unit_was_looked_at(record->unit)));
}

/* Each sentence is its words and then the serials. */
static const struct doubt {
	bool (*applies)(const struct lot *lot, const struct lot_record *record);
	const char *cause;
	const char *words;
	bool is_failure;
} doubts[] = {
	{ is_stray_failure, N_("A unit did not pass under another panel's profile."),
	  "Did not pass under another panel's profile; void that record and inspect the unit "
	  "again" },
	{ hides_review, N_("A failed unit has a review open."),
	  "Failed, with a review still open that could make it graver" },
	{ lacks_profile, N_("panelqc lot status says why."),
	  "Has marks, and the log lacks the lot's profile to judge them by" },
	{ defeated_camera, N_("The camera could not judge a unit."),
	  "The camera could not judge it, and the panel may be why; inspect it again, by eye if "
	  "need be" },
	{ is_stricter, NULL, "Counted by the lot's profile, which is stricter than the station's" },
	{ failed_retest, NULL, "Failed a retest, which does not count", true },
	{ awaits_review_beyond, NULL, "Waiting for review, beyond the sample" },
	{ is_voided_failure, NULL, "A failure or review was voided, and does not count", true },
	{ was_left_with_findings, NULL,
	  "Cut off with findings beyond a limit, and not finished at that station", true },
};

static void add_serials(struct lot *lot, const char *cause, const char *words, struct texts named,
			size_t count)
{
	const char *more = count > named.count ? say(" and %zu more", count - named.count) : "";

	if (count)
		add(lot, cause,
		    say("%s: %s%s.", words, texts_join(named, ", ", &lot->arena), more));
}

static void name_units(struct lot *lot, const struct doubt *doubt)
{
	const char *serials[MOST_NAMED], *last = NULL;
	size_t count = 0;

	for (size_t i = 0; i < lot->record_count; i++) {
		const struct lot_record *record = lot->by_unit[i];
		if ((last && !strcmp(last, record->key)) || !doubt->applies(lot, record))
			continue;
		last = record->key;
		if (count < MOST_NAMED)
			serials[count] = record->serial;
		count++;
	}
	lot->status.failures_left_out += doubt->is_failure ? (int)count : 0;
	add_serials(lot, doubt->cause, doubt->words,
		    (struct texts){ serials, count < MOST_NAMED ? count : MOST_NAMED }, count);
}

struct likeness {
	const char *stem, *serial;
};

static int by_stem(const void *left, const void *right)
{
	const struct likeness *a = left, *b = right;
	return strcmp(a->stem, b->stem) ?: strcmp(a->serial, b->serial);
}

static void name_lookalikes(struct lot *lot)
{
	struct likeness *all = arena_zeroed(&lot->arena, lot->unit_count, sizeof(*all));
	const char *pairs[MOST_NAMED];
	size_t count = 0;

	for (size_t i = 0; i < lot->unit_count; i++) {
		const struct lot_record *record = lot->units[i].record;
		all[i] = (struct likeness){ serial_stem(record->key, &lot->arena), record->serial };
	}
	qsort(all, lot->unit_count, sizeof(*all), by_stem);
	for (size_t i = 1; i < lot->unit_count; i++)
		if (!strcmp(all[i - 1].stem, all[i].stem) && count++ < MOST_NAMED)
			pairs[count - 1] = say("%s and %s", all[i - 1].serial, all[i].serial);
	add_serials(lot, NULL, "Counted as two units, though they differ only in leading zeros",
		    (struct texts){ pairs, count < MOST_NAMED ? count : MOST_NAMED }, count);
}

void lot_find_doubts(struct lot *lot)
{
	struct lot_status *status = &lot->status;

	status->room = lot->terms.scheme.lot_size - (int)lot->unit_count;
	if (status->room < 0)
		add(lot, N_("More serials than the lot has units."),
		    say("%zu serials were inspected, but the lot has only %d units.",
			lot->unit_count, lot->terms.scheme.lot_size));
	for (size_t i = 0; i < status->class_count; i++)
		weigh_failures_beyond(lot, &status->classes[i]);
	for (size_t i = 0; i < ARRAY_LENGTH(doubts); i++)
		name_units(lot, &doubts[i]);
	if (!lot->terms.exact_serials)
		name_lookalikes(lot);
}
