/* Which of a lot's records count, and the verdict that they give each unit. */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "lot/lot.h"
#include "record/serial.h"

#define VISUAL_BIT 1u

/* The records of one unit, in counting order. */
struct history {
	const struct lot *lot;
	struct lot_record **records;
	size_t count;
};

static int by_id(const void *left, const void *right)
{
	return strcmp((*(struct lot_record *const *)left)->id,
		      (*(struct lot_record *const *)right)->id);
}

static int compare_units(const struct lot_record *a, const struct lot_record *b)
{
	return strcmp(a->key, b->key) ?: strcmp(a->panel, b->panel);
}

static int by_unit_then_order(const void *left, const void *right)
{
	const struct lot_record *a = *(struct lot_record *const *)left;
	const struct lot_record *b = *(struct lot_record *const *)right;

	return compare_units(a, b) ?: (a > b) - (a < b);
}

static struct history history_at(const struct lot *lot, size_t start)
{
	struct history history = { lot, lot->by_unit + start, 1 };

	while (start + history.count < lot->record_count &&
	       !compare_units(history.records[0], history.records[history.count]))
		history.count++;
	return history;
}

void lot_group(struct lot *lot)
{
	lot->by_id = arena_zeroed(&lot->arena, lot->record_count, sizeof(*lot->by_id));
	lot->by_unit = arena_zeroed(&lot->arena, lot->record_count, sizeof(*lot->by_unit));
	for (size_t i = 0; i < lot->record_count; i++) {
		struct lot_record *record = &lot->records[i];
		record->key = lot->terms.exact_serials ? record->serial
						       : serial_key(record->serial, &lot->arena);
		lot->by_id[i] = lot->by_unit[i] = record;
	}
	qsort(lot->by_id, lot->record_count, sizeof(*lot->by_id), by_id);
	qsort(lot->by_unit, lot->record_count, sizeof(*lot->by_unit), by_unit_then_order);
	/* With no terms to meet, a unit's only record is a pass whatever it checked. */
	for (size_t start = 0; start < lot->record_count;) {
		struct history history = history_at(lot, start);
		for (size_t i = 0; i < history.count; i++) {
			struct lot_record *record = history.records[i];
			record->needs_results =
				record->outcome != OUTCOME_VOID &&
				(lot->terms.name || history.count > 1 ||
				 record->outcome != OUTCOME_PASS || record->amended);
		}
		start += history.count;
	}
}

const struct lot_record *lot_find_record(const struct lot *lot, const char *id)
{
	const struct lot_record *wanted = &(struct lot_record){ .id = id };
	struct lot_record **found =
		bsearch(&wanted, lot->by_id, lot->record_count, sizeof(*lot->by_id), by_id);

	return found ? *found : NULL;
}

static enum lot_role role_of(const struct lot_record *record, const char *panel, bool rehearsal)
{
	if (record->outcome == OUTCOME_VOID)
		return ROLE_VOIDED;
	if (!outcome_is_judged(record->outcome))
		return ROLE_NOT_JUDGED;
	if (panel && strcmp(record->panel, panel) != 0)
		return ROLE_OTHER_PANEL;
	return record->trial && !rehearsal ? ROLE_TRIAL : ROLE_RETEST;
}

static bool is_rehearsal(const struct lot *lot)
{
	bool has_trial = false;

	for (size_t i = 0; i < lot->record_count; i++) {
		enum lot_role role = role_of(&lot->records[i], lot->terms.panel, false);
		if (role == ROLE_RETEST)
			return false;
		has_trial |= role == ROLE_TRIAL;
	}
	return has_trial;
}

static bool has_verdict(const struct lot_record *record)
{
	return record->role == ROLE_COUNTS || record->role == ROLE_RETEST;
}

static bool settles(const struct lot_record *record, const char *check)
{
	return has_verdict(record) && check_results_settle(record->results, check);
}

/*
 * Whether its station knew a verdict on this check: the one that it names, or one of its own.
 * A named one that has not reached this log may be a fail, so its retest does not count.
 */
static bool knew_verdict(struct history history, size_t index, const char *check)
{
	const struct lot_record *record = history.records[index];
	const struct lot_record *named =
		record->retest_of ? lot_find_record(history.lot, record->retest_of) : NULL;

	if (!record->retest_of)
		return false;
	if (!named || (!compare_units(named, record) && settles(named, check)))
		return true;
	for (size_t i = 0; i < index; i++)
		if (!strcmp(history.records[i]->station, record->station) &&
		    settles(history.records[i], check))
			return true;
	return false;
}

static bool was_settled(struct history history, size_t index, const char *check)
{
	for (size_t i = 0; i < index; i++)
		if (history.records[i]->contributes && settles(history.records[i], check))
			return true;
	return false;
}

static bool is_graver(const struct check_result *result, const struct lot_record *record,
		      const struct lot_unit *unit)
{
	if (result->failed != unit->defect_class || record != unit->record)
		return result->failed > unit->defect_class;
	/* Within one record, as the judge orders them. */
	return result->failed &&
	       strverscmp(result->failure->clause ?: "", unit->gravest->clause ?: "") < 0;
}

static void add_result(struct lot_unit *unit, const struct lot_status *status,
		       const struct lot_record *record, const struct check_result *result)
{
	const struct lot_check *check = lot_find_check(status, result->check);
	unsigned bit = check ? 1u << (check - status->checks) : 0;

	if (is_graver(result, record, unit)) {
		unit->record = record;
		unit->outcome = OUTCOME_FAIL;
		unit->defect_class = result->failed;
		unit->gravest = result->failure;
	} else if (result->doubted && unit->outcome == OUTCOME_PASS) {
		unit->record = record;
		unit->outcome = OUTCOME_REVIEW;
	}
	unit->classes |= result->classes;
	unit->done |= result->complete || result->failed ? bit : 0;
	unit->failed |= result->failed ? bit : 0;
	unit->doubted |= result->doubted ? bit : 0;
}

/* Gives the worst class that an open review among what counts of it could come to. */
static enum defect_class add_record(struct lot_unit *unit, struct history history, size_t index)
{
	struct lot_record *record = history.records[index];
	const struct check_results *results = record->results;
	enum defect_class doubted = CLASS_NONE;
	bool repeats_some = false;

	for (size_t i = 0; i < results->count; i++)
		repeats_some |= knew_verdict(history, index, results->items[i].check);
	for (size_t i = 0; i < results->count; i++) {
		const struct check_result *result = &results->items[i];
		/* What was seen outside any check comes last, and goes with the rest. */
		bool is_loose = !result->check && i;
		if (is_loose ? !record->contributes : knew_verdict(history, index, result->check))
			continue;
		/* A retest that passes other steps by eye is still only a retest. */
		if (repeats_some && !result->complete && !result->failed && !result->doubted)
			continue;
		if (!is_loose && !was_settled(history, index, result->check))
			record->role = ROLE_COUNTS;
		record->contributes = true;
		unit->record = unit->record ?: record;
		unit->driven |= results->driven;
		if (text_equal(result->check, CHECK_VISUAL) && (result->complete || result->failed))
			unit->unattended = results->unattended;
		add_result(unit, &history.lot->status, record, result);
		doubted = result->doubted > doubted ? result->doubted : doubted;
	}
	return doubted;
}

/* The unit has no record if none counts. */
static struct lot_unit judge_history(struct history history)
{
	static const struct violation none;
	const struct lot_status *status = &history.lot->status;
	struct lot_unit unit = { .outcome = OUTCOME_PASS, .gravest = &none };
	enum defect_class doubted = CLASS_NONE;

	for (size_t i = 0; i < history.count; i++) {
		enum defect_class own = has_verdict(history.records[i])
						? add_record(&unit, history, i)
						: CLASS_NONE;
		doubted = own > doubted ? own : doubted;
	}
	unit.review = doubted > unit.defect_class;
	unit.doubted &= ~unit.failed;
	for (size_t i = 1; i < status->check_count; i++)
		unit.review |=
			unit.doubted >> i & 1 && status->checks[i].n && !status->checks[i].waived;
	if (status->checks[0].waived)
		unit.done |= VISUAL_BIT;
	return unit;
}

struct texts lot_serials_to_review(const struct lot *lot, struct arena *arena)
{
	struct texts serials = { 0 };
	bool *named = arena_zeroed(arena, lot->unit_count, sizeof(*named));

	for (size_t i = 0; i < lot->record_count; i++) {
		const struct lot_record *record = &lot->records[i];
		if (!lot_awaits_review(record) || named[record->unit - lot->units])
			continue;
		named[record->unit - lot->units] = true;
		*ARENA_APPEND(arena, serials.items, serials.count) = record->serial;
	}
	return serials;
}

bool lot_unit_was_looked_at(const struct lot_unit *unit)
{
	return unit->done & VISUAL_BIT;
}

bool lot_awaits_review(const struct lot_record *record)
{
	for (size_t i = 0; record->contributes && i < record->results->count; i++)
		if (record->results->items[i].doubted && record->unit->review)
			return true;
	return false;
}

/*
 * A unit's place is that of its first record, unless that is a trial among real ones. A lot that
 * was opened has one panel, so there a record under another's profile is of the same unit too.
 */
static const struct lot_record *first_record(struct history history, bool rehearsal)
{
	const struct lot *lot = history.lot;
	struct lot_record **start = history.records, **end = start + history.count;
	const struct lot_record *first = NULL;

	while (lot->terms.name && start > lot->by_unit && !strcmp(start[-1]->key, start[0]->key))
		start--;
	while (lot->terms.name && end < lot->by_unit + lot->record_count &&
	       !strcmp(end[0]->key, start[0]->key))
		end++;
	for (; start < end; start++)
		if ((rehearsal || !start[0]->trial) && (!first || *start < first))
			first = *start;
	return first;
}

static void count_units(struct lot *lot, bool rehearsal)
{
	size_t *starts = alloc_zeroed(lot->record_count + 1, sizeof(*starts));
	struct history history;

	/* For the record that gives a unit its place: 1 more than where its history starts. */
	for (size_t start = 0; start < lot->record_count; start += history.count) {
		bool judged = false;
		history = history_at(lot, start);
		for (size_t i = 0; i < history.count; i++)
			judged |= has_verdict(history.records[i]);
		if (judged)
			starts[first_record(history, rehearsal) - lot->records] = start + 1;
	}
	lot->units = arena_zeroed(&lot->arena, lot->record_count, sizeof(*lot->units));
	for (size_t i = 0; i < lot->record_count; i++) {
		if (!starts[i])
			continue;
		history = history_at(lot, starts[i] - 1);
		struct lot_unit *unit = &lot->units[lot->unit_count];
		*unit = judge_history(history);
		lot->unit_count += unit->record != NULL;
		for (size_t j = 0; unit->record && j < history.count; j++)
			history.records[j]->unit = unit;
	}
	free(starts);
}

bool lot_count(struct lot *lot, struct error *error)
{
	static struct check_result looked_at = { CHECK_VISUAL, .complete = true };
	static const struct check_results plain_pass = { &looked_at, 1, .driven = true };
	bool rehearsal = is_rehearsal(lot);

	if (lot->terms.name && !lot_plan(&lot->status, &lot->terms, error))
		return error_within(error, "lot \"%s\"", lot->terms.name);
	if (lot->terms.name)
		lot_plan_checks(lot);
	for (size_t i = 0; i < lot->record_count; i++) {
		struct lot_record *record = &lot->records[i];
		record->role = role_of(record, lot->terms.panel, rehearsal);
		record->results = record->results ?: &plain_pass;
	}
	count_units(lot, rehearsal);
	lot->status.roles.rehearsal = rehearsal;
	for (size_t i = 0; i < lot->record_count; i++)
		lot->status.roles.count[lot->records[i].role]++;
	if (lot->terms.name)
		lot_decide(lot);
	return true;
}

void lot_status_finish(struct lot_status *status)
{
	arena_finish(&status->arena);
	*status = (struct lot_status){ 0 };
}

void lot_finish(struct lot *lot)
{
	lot_terms_finish(&lot->terms);
	lot_status_finish(&lot->status);
	profile_destroy(lot->profile);
	free(lot->records);
	arena_finish(&lot->arena);
	*lot = (struct lot){ 0 };
}
