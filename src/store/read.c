#include <sha2.h>
#include <stdlib.h>
#include <string.h>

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

struct bodies {
	const struct log *log;
	json_t *list;
};

static bool add_body(void *data, sqlite3_stmt *row, struct error *error)
{
	struct bodies *found = data;

	return json_array_append_new(found->list, log_parse_body(found->log, row, 0, error)) == 0;
}

json_t *log_bodies(struct log *log, const char *sql, const char *key, struct error *error)
{
	struct bodies found = { log, json_array() };

	if (database_query(&log->database, sql, PARAMETERS(key), add_body, &found, error))
		return found.list;
	json_decref(found.list);
	return NULL;
}

struct tour {
	const struct log *log;
	log_visitor *visit;
	void *data;
};

static json_t *parse_list(const struct log *log, sqlite3_stmt *row, int column, const char *damage,
			  struct error *error)
{
	const char *text = (const char *)sqlite3_column_text(row, column);
	json_t *list = text ? json_loads(text, JSON_ALLOW_NUL, NULL) : json_array();
	if (!list)
		database_damaged(&log->database, damage, error);
	return list;
}

static bool visit_row(void *data, sqlite3_stmt *row, struct error *error)
{
	const struct tour *tour = data;
	json_t *body = log_parse_body(tour->log, row, 0, error);
	json_t *amendments =
		body ? parse_list(tour->log, row, 1, "an amendment cannot be read", error) : NULL;
	json_t *attachments =
		amendments ? parse_list(tour->log, row, 4, "an attachment cannot be read", error)
			   : NULL;
	struct record record = { 0 };

	if (attachments) {
		record_read(&record, body);
		record.stored_text = alloc_string((const char *)sqlite3_column_text(row, 0));
		record.sequence = sqlite3_column_int64(row, 3);
		record_attach(&record, amendments, (const char *)sqlite3_column_text(row, 2));
		record_read_attachments(&record, attachments);
	}
	bool ok = attachments && tour->visit(tour->data, &record, error);
	record_finish(&record);
	json_decref(attachments);
	json_decref(amendments);
	json_decref(body);
	return ok;
}

/* Those that were stored with their record may share a millisecond. */
#define ATTACHMENTS_OF_RECORD \
	"(SELECT '[' || group_concat(body) || ']' FROM (SELECT body FROM attachments WHERE " \
	"record = records.id ORDER BY time, iif(json_valid(body), json_extract(body, " \
	"'$.defect'), 0), id))"

bool log_each_where(struct log *log, const char *condition, struct parameters parameters,
		    log_visitor *visit, void *data, struct error *error)
{
	struct tour tour = { log, visit, data };
	/* Amendments are not ordered by arrival, so that logs which hold the same ones agree. */
	char *sql = alloc_format(
		"SELECT body, (SELECT '[' || group_concat(body) || ']' FROM "
		"(SELECT body FROM amendments WHERE record = records.id "
		"ORDER BY action = 'void', time, id)), "
		"(SELECT result FROM hook_results WHERE record = records.id), sequence, %s "
		"FROM records WHERE %s ORDER BY sequence",
		log->read_version == 1 ? "NULL" : ATTACHMENTS_OF_RECORD, condition);
	bool ok = database_query(&log->database, sql, parameters, visit_row, &tour, error);
	free(sql);
	/* A disturbed read can look like damage, so this message takes that one's place. */
	return log_check_undisturbed(log, error) && ok;
}

struct naming {
	struct measure_columns *columns;
	struct arena *arena;
};

static bool add_name(void *data, sqlite3_stmt *row, struct error *error)
{
	struct naming *naming = data;
	const char *name = (const char *)sqlite3_column_text(row, 0);
	const char *unit = (const char *)sqlite3_column_text(row, 1);

	(void)error;
	if (name && *name && quantity_named(name) == QUANTITY_COUNT)
		measure_columns_add(naming->columns, name, unit, naming->arena);
	return true;
}

bool log_name_measures(struct log *log, struct log_filter filter, struct measure_columns *columns,
		       struct arena *arena, struct error *error)
{
	const char *sql = arena_format(
		arena,
		"SELECT iif(list.key = 0, json_extract(item.value, '$.quantity'), item.key), "
		"iif(list.key = 0, json_extract(item.value, '$.unit'), NULL) "
		"FROM (SELECT body FROM records WHERE %s AND (instr(body, '\"quantity\"') OR "
		"instr(body, '\"measures\"')) AND json_valid(body) ORDER BY sequence LIMIT -1), "
		"json_each('[\"$.measurements\", \"$.readings.measures\"]') AS list, "
		"json_each(body, list.value) AS item "
		"WHERE iif(list.key = 0, item.type = 'object', typeof(item.key) = 'text')",
		log_filter_sql(log, filter, arena));

	return database_query(&log->database, sql, FILTER_PARAMETERS(filter), add_name,
			      &(struct naming){ columns, arena }, error);
}

static bool keep(void *data, struct record *record, struct error *error)
{
	(void)error;
	record_move(data, record);
	return true;
}

bool log_find_record(struct log *log, const char *id, struct record *record, struct error *error)
{
	return log_each_where(log, "id = ?", PARAMETERS(id), keep, record, error);
}

bool log_hold_still(struct log *log, struct error *error)
{
	return database_run(&log->database, "BEGIN", error);
}

bool log_last_ended(struct log *log, const char **ended, struct arena *arena, struct error *error)
{
	struct texts last;
	bool ok = database_texts(&log->database,
				 "SELECT ended FROM records ORDER BY sequence DESC LIMIT 1",
				 NO_PARAMETERS, &last, arena, error);

	*ended = last.count ? last.items[0] : NULL;
	return ok;
}

bool log_digest_matches(const char *digest, const char *source)
{
	char found[SHA256_DIGEST_STRING_LENGTH];

	return !strcmp(SHA256Data((const uint8_t *)source, strlen(source), found), digest);
}

bool log_check_profile(const struct log *log, const char *digest, const char *source,
		       struct error *error)
{
	return log_digest_matches(digest, source) ||
	       database_damaged(&log->database, "a profile does not match its digest", error);
}

struct profile *log_load_profile(struct log *log, const char *digest, const char *name,
				 struct error *error)
{
	struct profile *profile = NULL;
	struct arena arena = { 0 };
	struct texts found;
	bool ok = database_texts(&log->database, "SELECT source FROM profiles WHERE digest = ?",
				 PARAMETERS(digest), &found, &arena, error) &&
		  (found.count || error_station(error, "the log %s lacks the record's profile",
						log->database.path));

	if (ok && log_check_profile(log, digest, found.items[0], error))
		profile = profile_from_source(name ?: "", found.items[0], error);
	arena_finish(&arena);
	return profile;
}
