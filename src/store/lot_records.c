/*
 * Lots' records from the log, for lot/ to count. The order and the verdicts come from an index.
 * Only a record that needs its results is looked into, and most of those are passes with the same
 * likeness, so the first of them is read and the rest share its results.
 */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "store/likeness.h"
#include "store/log_private.h"
#include "store/lots.h"

#define MOST_RECORDS_TO_SEARCH 1000
#define MOST_MODELS 16
#define AFTER_ALL_TIMES "~"

static const char *text_at(sqlite3_stmt *row, int column)
{
	return (const char *)sqlite3_column_text(row, column);
}

static enum outcome outcome_at(sqlite3_stmt *row, int column)
{
	int index = text_index(text_at(row, column), outcome_names);
	return index < 0 ? OUTCOME_NONE : index;
}

/* Most records have the panel and the station of the one before. */
static const char *keep_unless_same(const char *text, const char *before, struct arena *arena)
{
	return text_equal(text, before) ? before : arena_string(arena, text);
}

static bool add_row(void *data, sqlite3_stmt *row, struct error *error)
{
	struct lot *lot = data;
	struct arena *arena = &lot->arena;
	struct lot_record *record = ARRAY_APPEND(lot->records, lot->record_count);
	struct lot_record before = lot->record_count > 1 ? record[-1] : (struct lot_record){ 0 };

	(void)error;
	*record = (struct lot_record){
		.sequence = sqlite3_column_int64(row, 0),
		.id = arena_string(arena, text_at(row, 1)),
		.serial = arena_string(arena, text_at(row, 2) ?: text_at(row, 1)),
		.panel = keep_unless_same(text_at(row, 3) ?: "", before.panel, arena),
		.station = keep_unless_same(text_at(row, 4) ?: "", before.station, arena),
		.ended = arena_string(arena, text_at(row, 5) ?: ""),
		.retest_of = arena_text(arena, text_at(row, 6)),
		.trial = sqlite3_column_int(row, 7),
		.seconds = sqlite3_column_double(row, 8),
		.given = outcome_at(row, 9),
		.amended = sqlite3_column_type(row, 10) != SQLITE_NULL,
		.likeness = sqlite3_column_int64(row, 11),
	};
	record->outcome = sqlite3_column_int(row, 10) ? OUTCOME_VOID : record->given;
	return true;
}

/* The first pass of its kind in a lot. */
struct model {
	int64_t likeness;
	const char *findings; /* NULL if the lot does not tell such passes apart by them */
	const struct check_results *results;
};

struct models {
	struct model items[MOST_MODELS];
	size_t count;
};

static bool findings_matter(const struct lot *lot, int64_t likeness, const char *profile)
{
	bool judges_again =
		lot->terms.name && (!lot->profile || !text_equal(profile, lot->terms.profile));

	/* Under a waiver it matters which measures were read, even of those with no limit. */
	return (likeness & LIKENESS_HAS_FINDINGS && judges_again) ||
	       (likeness & LIKENESS_HAS_MEASURES && lot->amendment_count);
}

static bool read_findings(struct log *log, const struct lot_record *counted, const char **findings,
			  struct arena *arena, struct error *error)
{
	struct texts found;
	bool ok = database_texts(&log->database,
				 "SELECT json_extract(body, '$.panel', '$.mode', '$.defects', "
				 "'$.readings') FROM records WHERE sequence = ?",
				 PARAMETERS(database_number(counted->sequence).text), &found, arena,
				 error);

	*findings = found.count ? found.items[0] : NULL;
	return ok;
}

/* Leaves the record with no results if no model is like it. */
static bool copy_results(struct log *log, struct lot_record *counted, const struct models *models,
			 struct error *error)
{
	struct arena scratch = { 0 };
	const char *findings = NULL;
	bool ok = true;

	for (size_t i = 0; ok && !counted->results && i < models->count; i++) {
		const struct model *model = &models->items[i];
		if (model->likeness != counted->likeness)
			continue;
		if (model->findings && !findings)
			ok = read_findings(log, counted, &findings, &scratch, error);
		if (text_equal(model->findings, findings))
			counted->results = model->results;
	}
	arena_finish(&scratch);
	return ok;
}

static bool read_results(struct log *log, struct lot *lot, struct check_basis basis,
			 struct lot_record *counted, struct models *models, struct error *error)
{
	struct record record = { 0 };
	bool is_plain_pass = counted->given == OUTCOME_PASS && !counted->amended;

	/* An older log that is only read keeps no likenesses. */
	if (is_plain_pass && !counted->likeness &&
	    !database_integer(&log->database, "SELECT " LIKENESS " FROM records WHERE sequence = ?",
			      PARAMETERS(database_number(counted->sequence).text),
			      &counted->likeness, error))
		return false;
	bool may_share = is_plain_pass && counted->likeness;
	if (may_share && !copy_results(log, counted, models, error))
		return false;
	if (counted->results)
		return true;
	if (!log_find_record(log, counted->id, &record, error))
		return false;
	struct check_results *results = arena_zeroed(&lot->arena, 1, sizeof(*results));
	*results = record_check_results(&record, basis, &lot->arena);
	counted->results = results;
	counted->outcome = record.final_outcome;
	bool needs_findings = findings_matter(lot, counted->likeness, record.profile);
	record_finish(&record);
	if (!may_share || models->count == MOST_MODELS)
		return true;
	struct model *model = &models->items[models->count++];
	*model = (struct model){ counted->likeness, NULL, results };
	return !needs_findings || read_findings(log, counted, &model->findings, &lot->arena, error);
}

#define COUNTED_ROWS(likeness) \
	"SELECT sequence, id, serial, panel, station, ended, retest_of, trial, seconds, verdict, " \
	"(SELECT max(action = 'void') FROM amendments WHERE record = records.id), " likeness \
	" FROM records"

static const char *counted_rows_sql(const struct log *log)
{
	return log->read_version == 1 || log->read_version == 2
		       ? COUNTED_ROWS("NULL")
		       : COUNTED_ROWS("likeness") " LEFT JOIN likenesses USING (sequence)";
}

/*
 * A unit counts by its own records and those that they retest. One real verdict of the lot, on any
 * unit, comes along to show that it is no rehearsal.
 */
static bool add_rows_of_unit(struct log *log, const char *name, const char *serial, struct lot *lot,
			     struct error *error)
{
	const char *sql = arena_format(
		&lot->arena,
		"WITH own AS (SELECT id, retest_of FROM records WHERE %s) %s "
		"WHERE +lot IS ?2 AND id IN (SELECT id FROM own UNION SELECT retest_of FROM own "
		"UNION "
		"SELECT (SELECT id FROM records r WHERE lot IS ?2 AND NOT trial AND "
		"+verdict IN ('pass', 'fail', 'review') AND (?3 IS NULL OR +panel = ?3) AND NOT "
		"EXISTS "
		"(SELECT 1 FROM amendments WHERE record = r.id AND action = 'void'))) "
		"ORDER BY counts_at, id",
		log_spellings_sql(log), counted_rows_sql(log));

	return database_query(&log->database, sql, PARAMETERS(serial, name, lot->terms.panel),
			      add_row, lot, error);
}

static bool read_records(struct log *log, const char *name, const char *serial, struct lot *lot,
			 struct error *error)
{
	struct models models = { 0 };
	bool ok = log_read_lot_terms(log, name, lot, error) &&
		  (serial ? add_rows_of_unit(log, name, serial, lot, error)
			  : database_query(&log->database,
					   arena_format(&lot->arena,
							"%s WHERE lot IS ? ORDER BY counts_at, id",
							counted_rows_sql(log)),
					   PARAMETERS(name), add_row, lot, error));
	struct check_basis basis = lot_basis(lot);

	if (ok)
		lot_group(lot);
	for (size_t i = 0; ok && i < lot->record_count; i++)
		ok = !lot->records[i].needs_results ||
		     read_results(log, lot, basis, &lot->records[i], &models, error);
	return ok;
}

/* The savepoint makes all the reads one, which sees one moment and takes its lock once. */
bool log_read_unit(struct log *log, const char *name, const char *serial, struct lot *lot,
		   struct error *error)
{
	*lot = (struct lot){ 0 };
	if (!database_run(&log->database, "SAVEPOINT lot", error))
		return false;
	bool ok = read_records(log, name, serial, lot, error);
	sqlite3_exec(log->database.handle, "RELEASE lot", NULL, NULL, NULL);
	return log_check_undisturbed(log, error) && ok && lot_count(lot, error);
}

bool log_read_lot(struct log *log, const char *name, struct lot *lot, struct error *error)
{
	return log_read_unit(log, name, NULL, lot, error);
}

/* What has come to a lot since some position. */
enum growth {
	GROWTH_RECORDS,
	GROWTH_REORDERED, /* by anything but new serials at its end */
	GROWTH_PASSES, /* by the lot's own profile */
	GROWTH_FIGURES
};

static bool find_growth(struct log *log, const char *lot, const char *digest,
			struct log_position *position, int64_t *growth, struct error *error)
{
	struct database *database = &log->database;
	struct log_position before = *position;

	if (!database_integer(database, "SELECT max(sequence) FROM records", NO_PARAMETERS,
			      &position->records, error) ||
	    !database_integer(database,
			      "SELECT (SELECT count(*) FROM lot_amendments) + "
			      "ifnull(max(sequence), 0) FROM amendments",
			      NO_PARAMETERS, &position->amendments, error))
		return false;
	/* The search reads every new record, of any lot; counting the lot afresh does not. */
	growth[GROWTH_REORDERED] = position->amendments != before.amendments ||
				   position->records - before.records > MOST_RECORDS_TO_SEARCH;
	/* Each + keeps SQLite from an index that would walk the whole lot. */
	return growth[GROWTH_REORDERED] ||
	       database_integer(
		       database,
		       "SELECT count(*), max(counts_at IS NULL OR EXISTS (SELECT 1 FROM records "
		       "WHERE lot = ?1 AND counts_at >= r.counts_at AND +sequence < r.sequence) "
		       "OR EXISTS (SELECT 1 FROM records WHERE serial = r.serial AND +lot = ?1 AND "
		       "+sequence < r.sequence) OR retest_of NOT NULL), "
		       "sum(verdict = 'pass' AND json_extract(body, '$.profile') IS ?3) "
		       "FROM records r WHERE sequence > ?2 AND sequence <= ?4 AND +lot = ?1",
		       PARAMETERS(lot, database_number(before.records).text, digest,
				  database_number(position->records).text),
		       growth, error);
}

bool log_update_status(struct log *log, const char *name, struct lot_status *status,
		       struct log_position *position, struct error *error)
{
	int64_t growth[GROWTH_FIGURES] = { 0 };
	struct lot lot = { 0 };
	int64_t opened;

	if (!database_integer(&log->database, "SELECT 1 FROM lots WHERE name = ?", PARAMETERS(name),
			      &opened, error))
		return false;
	if (!opened)
		return true;
	if (!find_growth(log, name, status->profile, position, growth, error))
		return false;
	if (!growth[GROWTH_REORDERED] &&
	    lot_outgrows(status, (int)growth[GROWTH_RECORDS],
			 growth[GROWTH_PASSES] == growth[GROWTH_RECORDS]))
		return true;
	bool ok = log_read_lot(log, name, &lot, error);
	lot_status_finish(status);
	if (ok) {
		*status = lot.status;
		lot.status = (struct lot_status){ 0 };
	}
	lot_finish(&lot);
	return ok;
}

/* The whole lot is counted, so that a retest within the dates is not taken for a first pass. */
static bool add_to_yield(struct log *log, const char *name, struct yield *yield,
			 struct error *error)
{
	struct lot lot;
	bool ok = log_read_lot(log, name, &lot, error);

	if (ok)
		yield_add(yield, &lot);
	lot_finish(&lot);
	return ok;
}

bool log_read_yield(struct log *log, struct yield *yield, struct error *error)
{
	struct yield_scope scope = yield->scope;
	struct texts lots = { &scope.lot, 1 };
	bool ok = scope.lot ||
		  database_texts(&log->database,
				 "SELECT DISTINCT lot FROM records WHERE ended >= ? AND ended < ?",
				 PARAMETERS(scope.from ?: "", scope.until ?: AFTER_ALL_TIMES),
				 &lots, &yield->arena, error);

	for (size_t i = 0; ok && i < lots.count; i++)
		ok = add_to_yield(log, lots.items[i], yield, error);
	yield_conclude(yield);
	return ok;
}

bool log_read_opened_lot(struct log *log, const char *name, struct lot *lot, struct error *error)
{
	return log_read_lot(log, name, lot, error) &&
	       (lot->terms.name ||
		error_input(error,
			    "lot \"%s\" was never opened; \"panelqc lot open\" gives it a plan, "
			    "and \"panelqc lot list\" shows all lots",
			    name));
}
