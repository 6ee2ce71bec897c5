#include "store/lot_rows.h"

#include "store/log_private.h"

#define MOST_RECORDS_TO_SEARCH 1000

struct tour {
	lot_row_visitor *visit;
	void *data;
};

static const char *text_at(sqlite3_stmt *row, int column)
{
	return (const char *)sqlite3_column_text(row, column);
}

static bool visit_row(void *data, sqlite3_stmt *row, struct error *error)
{
	(void)error;
	const struct tour *tour = data;
	bool amended = sqlite3_column_type(row, 10) != SQLITE_NULL;
	struct lot_row lot_row = {
		.id = text_at(row, 0),
		.serial = text_at(row, 1) ?: text_at(row, 0),
		.panel = text_at(row, 2) ?: "",
		.station = text_at(row, 3) ?: "",
		.ended = text_at(row, 4) ?: "",
		.retest_of = text_at(row, 5),
		.trial = sqlite3_column_int(row, 6),
		.seconds = sqlite3_column_double(row, 7),
		.verdict = text_at(row, amended ? 10 : 8),
		.class_name = text_at(row, amended ? 11 : 9),
	};
	tour->visit(tour->data, &lot_row);
	return true;
}

bool log_each_lot_row(struct log *log, const char *lot, lot_row_visitor *visit, void *data,
		      struct error *error)
{
	struct tour tour = { visit, data };
	/* The amendment that stands is the one that read.c picks. */
	bool ok = database_query(
		&log->database,
		"SELECT r.id, serial, panel, station, ended, retest_of, trial, seconds, r.verdict, "
		"r.class, a.verdict, a.class FROM records r LEFT JOIN amendments a "
		"ON a.record = r.id AND a.sequence = (SELECT sequence FROM amendments "
		"WHERE record = a.record ORDER BY action <> 'void', time, id LIMIT 1) "
		"WHERE lot IS ? ORDER BY counts_at, r.id",
		PARAMETERS(lot), visit_row, &tour, error);
	return log_check_undisturbed(log, error) && ok;
}

bool log_lot_only_grew(struct log *log, const char *lot, struct log_position *position,
		       bool *only_grew, struct error *error)
{
	struct database *database = &log->database;
	struct log_position now;
	int64_t reordered;

	*only_grew = false;
	if (!database_integer(database, "SELECT max(sequence) FROM records", NO_PARAMETERS,
			      &now.records, error) ||
	    !database_integer(database, "SELECT max(sequence) FROM amendments", NO_PARAMETERS,
			      &now.amendments, error))
		return false;
	/* The search reads every new record, of any lot; counting the lot afresh does not. */
	if (now.records - position->records > MOST_RECORDS_TO_SEARCH) {
		*position = now;
		return true;
	}
	/* Each + keeps SQLite from an index that would walk the whole lot. */
	if (!database_integer(
		    database,
		    "SELECT 1 FROM records r WHERE sequence > ?2 AND +lot = ?1 AND ("
		    "counts_at IS NULL OR EXISTS (SELECT 1 FROM records WHERE lot = ?1 AND "
		    "counts_at >= r.counts_at AND +sequence < r.sequence) "
		    "OR EXISTS (SELECT 1 FROM records WHERE serial = r.serial AND +lot = ?1 AND "
		    "+sequence < r.sequence)) LIMIT 1",
		    PARAMETERS(lot, database_number(position->records).text), &reordered, error))
		return false;
	*only_grew = !reordered && now.amendments == position->amendments;
	*position = now;
	return true;
}

static bool append_name(void *data, sqlite3_stmt *row, struct error *error)
{
	(void)error;
	json_array_append_new(data, json_text(text_at(row, 0)));
	return true;
}

json_t *log_lots_between(struct log *log, const char *from, const char *until, struct error *error)
{
	json_t *names = json_array();
	if (database_query(&log->database,
			   "SELECT DISTINCT lot FROM records WHERE ended >= ? AND ended < ?",
			   PARAMETERS(from, until), append_name, names, error))
		return names;
	json_decref(names);
	return NULL;
}

bool log_visit_record(struct log *log, const char *id, log_visitor *visit, void *data,
		      struct error *error)
{
	return log_each_where(log, "id = ?", PARAMETERS(id), visit, data, error);
}
