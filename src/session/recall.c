/*
 * What a serial's earlier records mean for the unit that is about to start. Those that stand in
 * the lot say which checks it has settled, and so which steps it gets. Only then is it known
 * whether the run repeats a check. A run that was cut off hands on what it had found.
 */
#include "session/logbook.h"

#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "base/translate.h"
#include "record/serial.h"

#define DIGITS "0123456789"
/* A serial is tried with up to so many zeros before each of its last few numbers. */
#define MOST_ZEROS 10
#define MOST_NUMBERS 4

/* A record that has a verdict, and is not void. */
struct earlier {
	const char *id, *said, *lot;
	bool in_lot;
	struct check_results results;
	enum outcome outcome;
};

struct search {
	const struct station *station;
	struct check_basis basis;
	bool is_real; /* a preview or a demonstration is no history of a real unit */

	struct earlier *judged;
	size_t judged_count;
	struct texts settled;
	bool known_in_lot;
	const char *latest_in_lot; /* the id of one of those; or NULL */
	struct counted_unit counted;
	const char *failed, *lookalike;
	struct record soaked, cut_off;
	struct texts suspect;
	struct arena arena;
};

static bool is_comparable(const struct search *search, const struct record *record)
{
	return text_equal(record->panel, search->station->settings.profile->name) &&
	       record_is_real(record) == search->is_real;
}

static void note_verdict(struct search *search, const struct record *record, bool in_lot)
{
	struct arena *arena = &search->arena;
	struct earlier earlier = {
		arena_text(arena, record->id),
		arena_format(arena, translate("%s was inspected on %.10s by %s: %s."),
			     record->serial, record->ended ?: "?", record->operator_name ?: "?",
			     translate(outcome_headline(record->final_outcome))),
		arena_text(arena, record->lot),
		in_lot,
		record_check_results(record, in_lot ? search->basis : (struct check_basis){ 0 },
				     arena),
		record->final_outcome,
	};

	*ARENA_APPEND(arena, search->judged, search->judged_count) = earlier;
	search->known_in_lot |= in_lot;
	if (in_lot)
		search->latest_in_lot = earlier.id;
	for (size_t i = 0; in_lot && i < earlier.results.count; i++) {
		const struct check_result *result = &earlier.results.items[i];
		if (result->check && check_results_settle(&earlier.results, result->check))
			texts_add_once(&search->settled, result->check, arena);
		if (result->failed && !search->failed)
			search->failed = arena_format(
				arena, translate("%s has already FAILED: %s."), record->serial,
				translate(result->check ?: record->plan) ?: "?");
	}
}

/* A quantity stays suspect through further runs that are cut off, until one of them reads it. */
static void note_readings(struct search *search, const struct record *record)
{
	struct texts read_again = { 0 }, suspect = { 0 };
	struct findings read = { .readings = record->findings.readings };
	struct verdict verdict =
		judge_quietly(station_standard(search->station), &read, &search->arena);

	for (size_t i = 0; i < verdict.measurement_count; i++) {
		const struct measurement *each = &verdict.measurements[i];
		texts_add_once(each->outcome > OUTCOME_PASS ? &suspect : &read_again,
			       each->quantity, &search->arena);
	}
	for (size_t i = 0; i < search->suspect.count; i++)
		if (!texts_have(read_again, search->suspect.items[i]))
			texts_add_once(&suspect, search->suspect.items[i], &search->arena);
	search->suspect = suspect;
}

static bool consider(void *data, struct record *record, struct error *error)
{
	struct search *search = data;
	const struct station_settings *settings = &search->station->settings;
	bool in_lot = text_equal(record->lot, settings->lot);

	(void)error;
	if (!is_comparable(search, record))
		return true;
	if (record->soak) {
		record_move(&search->soaked, record);
		return true;
	}
	if (outcome_is_judged(record->final_outcome))
		note_verdict(search, record, in_lot);
	if (!in_lot)
		return true;
	if (record->final_outcome == OUTCOME_ABORTED || record->final_outcome == OUTCOME_ERROR) {
		note_readings(search, record);
		record_move(&search->cut_off, record);
	} else {
		search->suspect = (struct texts){ 0 };
		record_move(&search->cut_off, &(struct record){ 0 });
	}
	return true;
}

static bool consider_lookalike(void *data, struct record *record, struct error *error)
{
	struct search *search = data;

	(void)error;
	if (is_comparable(search, record) && outcome_is_judged(record->final_outcome))
		search->lookalike = arena_text(&search->arena, record->serial);
	return true;
}

/* `number` points at the first digit of one of the key's numbers. */
static bool try_paddings(struct log *log, struct search *search, const char *key,
			 const char *number, struct error *error)
{
	struct log_filter filter = { search->station->settings.lot, .any_spelling = true };
	int zeros = (int)strspn(number, "0");

	zeros -= !strspn(number + zeros, DIGITS);
	for (int tried = 0; tried <= MOST_ZEROS; tried++) {
		filter.serial = arena_format(&search->arena, "%.*s%.*s%s", (int)(number - key), key,
					     tried, "0000000000", number + zeros);
		if (tried != zeros &&
		    !log_each_record(log, filter, consider_lookalike, search, error))
			return false;
	}
	return true;
}

static bool find_lookalike(struct log *log, struct search *search, const char *serial,
			   struct error *error)
{
	const char *key = serial_key(serial, &search->arena);
	int numbers = 0;

	for (size_t i = strlen(key); i-- > 0 && numbers < MOST_NUMBERS;) {
		if (!strchr(DIGITS, key[i]) || (i && strchr(DIGITS, key[i - 1])))
			continue;
		numbers++;
		if (!try_paddings(log, search, key, key + i, error))
			return false;
	}
	return true;
}

static bool is_repeated_by(const struct earlier *earlier, const struct plan *plan)
{
	for (size_t i = 0; i < earlier->results.count; i++) {
		const char *check = earlier->results.items[i].check;
		if (plan_has_check(plan, check) && check_results_settle(&earlier->results, check))
			return true;
	}
	return false;
}

/* The first in the lot; or, for a serial that is new to the lot, the last elsewhere; or NULL. */
static const struct earlier *find_repeated(const struct search *search, const struct plan *plan)
{
	const struct earlier *found = NULL;

	for (size_t i = 0; i < search->judged_count && !(found && found->in_lot); i++)
		if (search->judged[i].in_lot == search->known_in_lot &&
		    is_repeated_by(&search->judged[i], plan))
			found = &search->judged[i];
	return found;
}

static void warn_of_repeat(struct buffer *warning, const struct earlier *repeated)
{
	buffer_add_text(warning, repeated->said);
	if (repeated->in_lot)
		buffer_join(
			warning, " ",
			translate(
				"A retest is kept, but the first verdict is the one that counts."));
	else if (repeated->lot)
		buffer_format(warning, translate(" That was in lot %s."), repeated->lot);
}

static void carry_on(struct station *station, struct search *search, struct buffer *warning)
{
	const struct findings *found = &search->cut_off.findings;
	struct unit *unit = station->unit;

	if (found->mark_count && station_carry_marks(station, found))
		buffer_join_format(warning, " ",
				   translate("Its last run was cut off. Marks brought back: "
					     "%zu. They can be undone."),
				   found->mark_count);
	for (size_t i = 0; i < search->suspect.count; i++)
		texts_add_once(&unit->suspect, search->suspect.items[i], &unit->record.arena);
	if (unit->suspect.count)
		buffer_join(warning, " ",
			    translate("A run that was cut off had a reading beyond its limit. "
				      "Measure it again, or the unit is held for review."));
}

static void prepare_unit(struct station *station, struct search *search)
{
	struct unit *unit = station->unit;
	struct arena *arena = &unit->record.arena;
	const struct earlier *repeated = find_repeated(search, unit->plan);
	struct buffer warning = { 0 };

	unit->repeats = repeated;
	if (repeated)
		warn_of_repeat(&warning, repeated);
	if (repeated && repeated->in_lot) {
		unit->record.retest_of = arena_text(arena, repeated->id);
		unit->standing.first_verdict = repeated->outcome;
	}
	unit->standing.failed_before = arena_text(arena, search->failed);
	if (search->failed)
		buffer_join(&warning, " ", search->failed);
	else if (search->counted.outcome > (unit->standing.first_verdict ?: OUTCOME_PASS))
		buffer_join(&warning, " ",
			    arena_format(&search->arena,
					 translate("%s counts as %s, by an earlier run. A pass now "
						   "does not change that."),
					 unit->record.serial,
					 translate(outcome_headline(search->counted.outcome))));
	if (search->lookalike)
		buffer_join_format(&warning, " ",
				   translate("The lot has %s, which differs only in leading "
					     "zeros. %s counts as another unit."),
				   search->lookalike, unit->record.serial);
	carry_on(station, search, &warning);
	if (warning.length)
		unit->warning = buffer_keep(&warning, arena);
}

static bool search_log(struct logbook *logbook, struct search *search, struct error *error)
{
	const struct station *station = search->station;
	const char *lot = station->settings.lot, *serial = station->unit->record.serial;

	lot_finish(&logbook->lot);
	logbook->lot = (struct lot){ 0 };
	if (station->lot.n && !log_read_lot_terms(logbook->log, lot, &logbook->lot, error))
		return false;
	search->basis = lot_basis(&logbook->lot);
	struct log_filter filter = { NULL, serial, !logbook->lot.terms.exact_serials };
	if (!log_each_record(logbook->log, filter, consider, search, error))
		return false;
	if (search->known_in_lot)
		return history_count_unit(logbook,
					  &(struct record){ .id = search->latest_in_lot,
							    .serial = serial,
							    .lot = lot },
					  &search->counted, error);
	return !lot || !filter.any_spelling || find_lookalike(logbook->log, search, serial, error);
}

bool recall_serial(struct logbook *logbook, struct station *station, struct error *error)
{
	struct search search = { station, .is_real = !logbook->demo && !logbook->preview };
	bool read = search_log(logbook, &search, error);

	if (read) {
		station_plan_unit(station, search.settled);
		if (!station->settings.soak.duration_ns)
			prepare_unit(station, &search);
		else if (search.soaked.soak)
			station_resume_soak(station, &search.soaked);
	}
	record_finish(&search.soaked);
	record_finish(&search.cut_off);
	arena_finish(&search.arena);
	return read;
}
