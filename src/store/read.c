#include "store/log_private.h"

json_t *log_parse_body(const struct log *log, sqlite3_stmt *row, int column, struct error *error)
{
	const char *body = (const char *)sqlite3_column_text(row, column);
	json_t *record = body ? json_loads(body, JSON_ALLOW_NUL, NULL) : NULL;
	if (json_is_object(record))
		return record;
	json_decref(record);
	database_damaged(&log->database, "a record cannot be read", error);
	return NULL;
}

struct tour {
	const struct log *log;
	log_visitor *visit;
	void *data;
};

static bool visit_row(void *data, sqlite3_stmt *row, struct error *error)
{
	const struct tour *tour = data;
	json_t *record = log_parse_body(tour->log, row, 0, error);
	bool ok = record && tour->visit(tour->data, record, error);
	json_decref(record);
	return ok;
}

/* A query for each index, since one with ORs would use none. A serial is the narrower filter. */
static bool query_records(struct log *log, struct log_filter filter, struct tour *tour,
			  struct error *error)
{
	if (filter.serial)
		return database_query(&log->database,
				      "SELECT body FROM records WHERE serial = ?1 AND "
				      "(?2 IS NULL OR lot = ?2) ORDER BY sequence",
				      PARAMETERS(filter.serial, filter.lot), visit_row, tour,
				      error);
	if (filter.lot)
		return database_query(&log->database,
				      "SELECT body FROM records WHERE lot = ? ORDER BY sequence",
				      PARAMETERS(filter.lot), visit_row, tour, error);
	return database_query(&log->database, "SELECT body FROM records ORDER BY sequence",
			      NO_PARAMETERS, visit_row, tour, error);
}

bool log_each_record(struct log *log, struct log_filter filter, log_visitor *visit, void *data,
		     struct error *error)
{
	struct tour tour = { log, visit, data };
	bool ok = query_records(log, filter, &tour, error);
	/* A disturbed read can look like damage, so this message takes that one's place. */
	return log_check_undisturbed(log, error) && ok;
}

static bool copy_text(void *data, sqlite3_stmt *row, struct error *error)
{
	(void)error;
	const char *text = (const char *)sqlite3_column_text(row, 0);
	alloc_replace(data, text ? alloc_string(text) : NULL);
	return true;
}

bool log_last_ended(struct log *log, char **ended, struct error *error)
{
	*ended = NULL;
	return database_query(&log->database,
			      "SELECT ended FROM records ORDER BY sequence DESC LIMIT 1",
			      NO_PARAMETERS, copy_text, ended, error);
}
