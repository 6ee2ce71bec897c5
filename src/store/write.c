#include <inttypes.h>
#include <sha2.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "store/likeness.h"
#include "store/log_private.h"

/* RFC 9562. The time at the front only keeps neighbours together in the index. */
const char *log_new_id(struct arena *arena)
{
	uint64_t time = clock_wall_ms(), random[2];
	sqlite3_randomness(sizeof(random), random);
	return arena_format(arena, "%08x-%04x-7%03x-%04x-%012" PRIx64, (uint32_t)(time >> 16),
			    (uint32_t)time & 0xffff, (uint32_t)random[0] & 0xfff,
			    (uint32_t)(random[1] >> 50) | 0x8000,
			    random[1] & UINT64_C(0xffffffffffff));
}

static bool change_alone(struct log *log, enum durability durability, const char *sql,
			 struct parameters parameters, struct error *error)
{
	struct database *database = &log->database;
	return database_begin(database, durability, error) &&
	       database_end(database, database_change(database, sql, parameters, error), error);
}

const char *log_keep_profile(struct log *log, const struct profile *profile, struct arena *arena,
			     struct error *error)
{
	char *digest = arena_zeroed(arena, SHA256_DIGEST_STRING_LENGTH, 1);

	SHA256Data((const uint8_t *)profile->source, strlen(profile->source), digest);
	if (!change_alone(log, SURVIVES_POWER_CUT,
			  "INSERT INTO profiles (digest, name, source) SELECT ?1, ?2, ?3 "
			  "WHERE NOT EXISTS (SELECT 1 FROM profiles WHERE digest = ?1)",
			  PARAMETERS(digest, profile->name, profile->source), error))
		return NULL;
	return digest;
}

bool log_note_hook(struct log *log, const char *record_id, const char *result, struct error *error)
{
	return change_alone(log, SURVIVES_CRASH,
			    "REPLACE INTO hook_results (record, result) VALUES (?, ?)",
			    PARAMETERS(record_id, result), error);
}

static bool check_record(const struct record *record, struct error *error)
{
	return (record->id && record->verdict.outcome) ||
	       error_station(error, "a record needs an id and a verdict");
}

/* `sql` takes the id, the owner and the body. */
static bool write_note(struct log *log, enum durability durability, const char *sql,
		       const struct record *record, struct error *error)
{
	json_t *json = record_to_json(record);
	char *body = json_line(json);
	bool ok = check_record(record, error) &&
		  change_alone(
			  log, durability, sql,
			  PARAMETERS(record->id, database_number(log->presence.token).text, body),
			  error);
	free(body);
	json_decref(json);
	return ok;
}

bool log_begin_unit(struct log *log, const struct record *record, struct error *error)
{
	return write_note(log, SURVIVES_POWER_CUT,
			  "REPLACE INTO open_units (id, owner, body) SELECT ?1, ?2, ?3 "
			  "WHERE NOT EXISTS (SELECT 1 FROM records WHERE id = ?1)",
			  record, error);
}

bool log_note_progress(struct log *log, const struct record *record, struct error *error)
{
	return write_note(log, SURVIVES_CRASH,
			  "UPDATE open_units SET body = ?3 WHERE id = ?1 AND owner = ?2", record,
			  error);
}

static bool insert(struct database *database, const struct record *record, const char *text,
		   struct error *error)
{
	char *body = text ? alloc_string(text) : json_line(record->stored);
	char *seconds = alloc_format("%.3f", record->seconds.value);
	bool ok = database_change(
		database,
		"INSERT INTO records (id, lot, serial, panel, verdict, class, ended, counts_at, "
		"station, retest_of, trial, seconds, body) "
		"VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
		PARAMETERS(record->id, record->lot, record->serial, record->panel,
			   outcome_names[record->verdict.outcome],
			   defect_class_name(record->verdict.defect_class), record->ended,
			   record->counts_at ?: record->ended, record->station, record->retest_of,
			   record_is_trial(record) ? "1" : "0", seconds, body),
		error);
	free(seconds);
	free(body);
	return ok &&
	       database_change(database, KEEP_LIKENESSES " AND sequence = last_insert_rowid()",
			       NO_PARAMETERS, error) &&
	       database_change(database,
			       "INSERT OR IGNORE INTO spellings SELECT serial_key(?1), ?1 "
			       "WHERE ?1 <> serial_key(?1)",
			       PARAMETERS(record->serial), error) &&
	       database_change(database, "DELETE FROM open_units WHERE id = ?",
			       PARAMETERS(record->id), error);
}

bool log_insert_record(struct log *log, json_t *json, const char *text, struct error *error)
{
	struct record record;

	record_read(&record, json);
	bool ok = log_note_lot(log, record.lot, error) &&
		  insert(&log->database, &record, text, error);
	record_finish(&record);
	return ok;
}

bool log_keep_order(struct log *log, const char *latest, const char *group, const char *time,
		    const char **counts_at, struct arena *arena, struct error *error)
{
	struct texts later;
	/* Nested twice: with the condition directly on it, max() would walk the whole group. */
	const char *sql =
		arena_format(arena,
			     "SELECT strftime('%%Y-%%m-%%dT%%H:%%M:%%fZ', time, '+0.001 seconds') "
			     "FROM (SELECT (%s) AS time) WHERE time >= ?2",
			     latest);
	bool ok =
		database_texts(&log->database, sql, PARAMETERS(group, time), &later, arena, error);

	*counts_at = later.count ? later.items[0] : NULL;
	return ok;
}

static bool insert_with_attachments(struct log *log, struct record *record, struct error *error)
{
	bool ok = insert(&log->database, record, NULL, error);

	for (size_t i = 0; ok && i < record->attachment_count; i++) {
		struct attachment *attachment = &record->attachments[i];
		attachment->operator_name = record->operator_name;
		attachment->station = record->station;
		ok = log_add_attachment(log, record, attachment, error);
	}
	return ok;
}

bool log_finish_unit(struct log *log, struct record *record, struct error *error)
{
	struct database *database = &log->database;

	if (!check_record(record, error) ||
	    !log_keep_order(log, "SELECT max(counts_at) FROM records WHERE lot IS ?1", record->lot,
			    record->ended, &record->counts_at, &record->arena, error))
		return false;
	json_decref(record->stored);
	record->stored = record_to_json(record);
	return database_begin(database, SURVIVES_POWER_CUT, error) &&
	       database_end(database, insert_with_attachments(log, record, error), error);
}

struct recovery {
	const struct log *log;
	json_t *notes;
};

static bool collect_if_abandoned(void *data, sqlite3_stmt *row, struct error *error)
{
	struct recovery *recovery = data;
	if (presence_is_live(&recovery->log->presence, sqlite3_column_int64(row, 0)))
		return true;
	json_t *note = log_parse_body(recovery->log, row, 1, error);
	return note && json_array_append_new(recovery->notes, note) == 0;
}

static bool record_abandoned(struct log *log, struct texts *serials, struct arena *arena,
			     struct error *error)
{
	struct recovery recovery = { log, json_array() };
	bool ok =
		database_query(&log->database, "SELECT owner, body FROM open_units ORDER BY rowid",
			       NO_PARAMETERS, collect_if_abandoned, &recovery, error);

	for (size_t i = 0; ok && i < json_array_size(recovery.notes); i++) {
		struct record record;
		record_read(&record, json_array_get(recovery.notes, i));
		ok = insert(&log->database, &record, NULL, error);
		*ARENA_APPEND(arena, serials->items, serials->count) =
			arena_string(arena, record.serial ?: "");
		record_finish(&record);
	}
	json_decref(recovery.notes);
	return ok;
}

bool log_recover(struct log *log, struct texts *serials, struct arena *arena, struct error *error)
{
	return database_begin(&log->database, SURVIVES_POWER_CUT, error) &&
	       database_end(&log->database, record_abandoned(log, serials, arena, error), error);
}
