/* Later decisions about a record. Each is a row of its own, and the record stays as it was. */
#include <stdlib.h>

#include "base/buffer.h"
#include "base/clock.h"
#include "base/text.h"
#include "record/serial.h"
#include "store/log_private.h"
#include "store/lots.h"

#define MOST_LISTED 20

/* Ids start with the time, so a few digits, such as a mistyped serial, would match any of them. */
#define NAMED_RECORDS \
	"id = ?1 OR serial = ?1 OR " \
	"(length(?1) >= 8 AND id > lower(?1) AND id < lower(?1) || char(0x10ffff))"

/* Some of the records that a name matches. */
struct matches {
	size_t count;
	struct buffer lines;
};

struct search {
	struct log *log;
	enum amend_action action;
	enum defect_class doubted; /* of the one that was found; none if it does not tell */
	struct matches fit, unfit;
	struct record *found; /* the first that fits */
};

static void add_match(struct matches *matches, const struct record *record)
{
	if (matches->count++ == MOST_LISTED)
		buffer_add_text(&matches->lines, "\n  and more");
	if (matches->count > MOST_LISTED)
		return;
	buffer_format(&matches->lines, "\n  %s  %s  plan %s  serial %s  lot %s  %s",
		      record->id ?: "-", record->ended ?: "-", record->plan ?: "-",
		      record->serial ?: "-", record->lot ?: "-",
		      outcome_names[record->verdict.outcome]);
	for (size_t i = 0; i < record->amendment_count; i++)
		buffer_format(&matches->lines, ", then %s by %s",
			      outcome_names[record->amendments[i].outcome],
			      record->amendments[i].operator_name ?: "-");
}

/* A review may also be open beside a failure, or by the lot's profile alone. */
static bool find_review(struct search *search, const struct record *record, bool *open,
			struct error *error)
{
	struct lot lot;
	bool ok = log_read_lot_terms(search->log, record->lot, &lot, error);
	struct check_results results = record_check_results(record, lot_basis(&lot), &lot.arena);
	enum defect_class worst = CLASS_NONE;
	bool of_a_check = false, known = true;

	for (size_t i = 0; i < results.count; i++) {
		const struct check_result *each = &results.items[i];
		if (!each->doubted)
			continue;
		worst = each->doubted > worst ? each->doubted : worst;
		known &= each->doubt->defect_class != CLASS_NONE;
		of_a_check |= !each->failed && !text_equal(each->check, CHECK_VISUAL);
	}
	*open = record->final_outcome != OUTCOME_VOID &&
		(check_results_open_review(&results) || of_a_check);
	if (*open && !search->fit.count)
		search->doubted = known ? worst : CLASS_NONE;
	lot_finish(&lot);
	return ok;
}

static bool consider(void *data, struct record *record, struct error *error)
{
	struct search *search = data;
	bool fits = record->final_outcome != OUTCOME_VOID;

	if (fits && search->action == AMEND_RESOLVE && !find_review(search, record, &fits, error))
		return false;
	add_match(fits ? &search->fit : &search->unfit, record);
	if (fits && search->fit.count == 1)
		record_move(search->found, record);
	return true;
}

/* Other spellings of a serial are tried only if the name matches nothing as it stands. */
static bool each_named(struct log *log, const char *name, log_visitor *visit, void *data,
		       struct error *error)
{
	int64_t is_named;
	struct log_filter spellings = { .serial = name, .any_spelling = true };
	bool has_earlier;

	return database_integer(&log->database,
				"SELECT 1 FROM records WHERE " NAMED_RECORDS " LIMIT 1",
				PARAMETERS(name), &is_named, error) &&
	       (is_named ? log_each_where(log, NAMED_RECORDS, PARAMETERS(name), visit, data, error)
			 : log_each_latest(log, spellings, 0, &has_earlier, visit, data, error));
}

static bool check_one_fits(const struct search *search, const char *name, const char *verb,
			   struct error *error)
{
	if (search->fit.count == 1)
		return true;
	if (search->fit.count)
		return error_input(error,
				   "\"%s\" names %zu records; give the id of the one to %s:%s",
				   name, search->fit.count, verb, buffer_text(&search->fit.lines));
	if (!search->unfit.count)
		return error_input(
			error,
			"no record has the serial or id \"%s\" (the start of an id needs 8 "
			"characters); \"panelqc history\" lists them",
			name);
	if (search->action == AMEND_VOID)
		return error_input(error, "\"%s\" is already void:%s", name,
				   buffer_text(&search->unfit.lines));
	return error_input(error,
			   "\"%s\" has no open review; to change a verdict, void its record and "
			   "inspect the unit again:%s",
			   name, buffer_text(&search->unfit.lines));
}

/* A fail that has no class gets that of what is under review, if the record tells it. */
static bool find(struct log *log, const char *name, struct amendment *amendment,
		 struct record *found, struct error *error)
{
	struct search search = { log, amendment->action, .found = found };
	bool ok = each_named(log, name, consider, &search, error) &&
		  check_one_fits(&search, name, amend_action_names[search.action], error);

	if (amendment->outcome == OUTCOME_FAIL && !amendment->defect_class)
		amendment->defect_class = search.doubted;
	buffer_finish(&search.fit.lines);
	buffer_finish(&search.unfit.lines);
	return ok;
}

/* Which of a unit's records a photo or a note is likeliest to be about, in rising order. */
enum claim {
	CLAIM_NONE,
	CLAIM_VOID,
	CLAIM_UNFINISHED,
	CLAIM_PASSED,
	CLAIM_FINDINGS,
};

struct claims {
	struct search search;
	enum claim best;
	size_t best_count;
	bool units_differ;
};

static enum claim claim_of(const struct record *record)
{
	return record->final_outcome == OUTCOME_VOID       ? CLAIM_VOID
	       : !outcome_is_judged(record->final_outcome) ? CLAIM_UNFINISHED
	       : record->verdict.outcome == OUTCOME_PASS && record->final_outcome == OUTCOME_PASS
		       ? CLAIM_PASSED
		       : CLAIM_FINDINGS;
}

static bool weigh_claim(void *data, struct record *record, struct error *error)
{
	struct claims *claims = data;
	struct record *found = claims->search.found;
	enum claim claim = claim_of(record);

	(void)error;
	add_match(&claims->search.fit, record);
	claims->units_differ |= claim > CLAIM_VOID && claims->best > CLAIM_VOID &&
				(!text_equal(record->lot, found->lot) ||
				 !text_equal(serial_key(record->serial ?: "", &record->arena),
					     serial_key(found->serial ?: "", &record->arena)));
	claims->best_count += claim == claims->best;
	if (claim > claims->best) {
		claims->best = claim;
		claims->best_count = 1;
		record_move(found, record);
	}
	return true;
}

bool log_find_named(struct log *log, const char *name, struct record *found, struct error *error)
{
	struct claims claims = { { log, AMEND_VOID, .found = found } };
	bool ok = each_named(log, name, weigh_claim, &claims, error) &&
		  ((claims.best_count == 1 && !claims.units_differ) ||
		   check_one_fits(&claims.search, name, "attach to", error));

	buffer_finish(&claims.search.fit.lines);
	return ok;
}

bool log_insert_amendment(struct log *log, const json_t *json, struct error *error)
{
	struct arena arena = { 0 };
	struct amendment amendment;
	char *body = json_line(json);

	amendment_read(&amendment, json, &arena);
	bool ok = database_change(
		&log->database,
		"INSERT INTO amendments (id, record, action, verdict, class, time, body) "
		"VALUES (?, ?, ?, ?, ?, ?, ?)",
		PARAMETERS(amendment.id, amendment.record, amend_action_names[amendment.action],
			   outcome_names[amendment.outcome],
			   defect_class_name(amendment.defect_class), amendment.time, body),
		error);
	free(body);
	arena_finish(&arena);
	return ok;
}

static bool choose_class(struct log *log, const struct record *record, struct amendment *amendment,
			 struct error *error)
{
	if (amendment->outcome != OUTCOME_FAIL || amendment->defect_class)
		return true;
	struct profile *profile = log_load_profile(log, record->profile, record->panel, error);
	amendment->defect_class =
		profile ? record_review_class(record, profile, error) : CLASS_NONE;
	profile_destroy(profile);
	return amendment->defect_class ||
	       error_within(error, "give --class, since the record does not tell it");
}

/* Inside a transaction, whose lock keeps the search true until the row is in. */
static bool add_amendment(struct log *log, const char *name, struct amendment *amendment,
			  struct record *record, struct error *error)
{
	struct arena arena = { 0 };

	if (!find(log, name, amendment, record, error) || !log_note_lot(log, record->lot, error) ||
	    !choose_class(log, record, amendment, error))
		return false;
	amendment->beside_verdict =
		amendment->action == AMEND_RESOLVE && record->verdict.outcome != OUTCOME_REVIEW;
	amendment->id = log_new_id(&arena);
	amendment->record = arena_text(&arena, record->id);
	amendment->time = arena_string(&arena, clock_iso8601(clock_wall_ms()).text);
	json_t *json = amendment_to_json(amendment);
	bool ok = log_insert_amendment(log, json, error) &&
		  log_find_record(log, amendment->record, record, error);
	json_decref(json);
	arena_finish(&arena);
	return ok;
}

bool log_amend(struct log *log, const char *name, struct amendment amendment,
	       struct record *amended, struct error *error)
{
	struct database *database = &log->database;

	*amended = (struct record){ 0 };
	return database_begin(database, SURVIVES_POWER_CUT, error) &&
	       database_end(database, add_amendment(log, name, &amendment, amended, error), error);
}
