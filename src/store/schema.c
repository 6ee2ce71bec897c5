#include "store/schema.h"

#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "record/serial.h"
#include "store/likeness.h"

#define APPLICATION_ID 0x506e5143 /* "PnQC" */
#define RETRY_MS 10

/* REPLACE deletes without running a delete trigger, so an insert that would clash is stopped too.
 */
#define NEVER_CHANGES(table, clash) \
	"CREATE TRIGGER " table "_no_update BEFORE UPDATE ON " table \
	" BEGIN SELECT RAISE(ABORT, '" table " are never changed'); END;" \
	"CREATE TRIGGER " table "_no_delete BEFORE DELETE ON " table \
	" BEGIN SELECT RAISE(ABORT, '" table " are never deleted'); END;" \
	"CREATE TRIGGER " table "_no_replace BEFORE INSERT ON " table \
	" WHEN EXISTS (SELECT 1 FROM " table " WHERE " clash ")" \
	" BEGIN SELECT RAISE(ABORT, '" table " are never replaced'); END;"

/*
 * Entry N takes a log from version N to N + 1. Logs exist in the field: only ever append.
 * tests/logs/ has a log as each version wrote it. Those are never regenerated: a new version adds
 * its own, and must open all the others whole.
 */
/* clang-format off */
static const char *const migrations[] = {
	"CREATE TABLE records ("
	"sequence INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, lot TEXT, serial TEXT, panel TEXT, "
	"verdict TEXT NOT NULL, class TEXT, ended TEXT, counts_at TEXT, station TEXT, "
	"retest_of TEXT, trial INTEGER, seconds REAL, body TEXT NOT NULL);"
	"CREATE INDEX records_by_lot ON records (lot);"
	/* It holds all that counting reads, so a lot is a few pages and not one for each record. */
	"CREATE INDEX records_in_counting_order ON records (lot, counts_at, id, serial, panel, "
	"station, ended, retest_of, trial, seconds, verdict, class);"
	"CREATE INDEX records_by_serial ON records (serial);"
	"CREATE INDEX records_by_panel ON records (panel);"
	"CREATE INDEX records_by_verdict ON records (verdict, class);"
	NEVER_CHANGES("records", "id = NEW.id OR sequence = NEW.sequence")
	/* A record may have several of one action: stations that are apart cannot see each other's. */
	"CREATE TABLE amendments ("
	"sequence INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, record TEXT NOT NULL, "
	"action TEXT NOT NULL, verdict TEXT NOT NULL, class TEXT, time TEXT NOT NULL, "
	"body TEXT NOT NULL);"
	"CREATE INDEX amendments_by_record ON amendments (record);"
	NEVER_CHANGES("amendments", "id = NEW.id OR sequence = NEW.sequence")
	"CREATE TABLE profiles ("
	"digest TEXT PRIMARY KEY, name TEXT NOT NULL, source TEXT NOT NULL) WITHOUT ROWID;"
	NEVER_CHANGES("profiles", "digest = NEW.digest")
	"CREATE TABLE lots ("
	"sequence INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, panel TEXT NOT NULL, "
	"body TEXT NOT NULL);"
	NEVER_CHANGES("lots", "name = NEW.name OR sequence = NEW.sequence")
	"CREATE TABLE sync_servers ("
	"server TEXT PRIMARY KEY, seen INTEGER NOT NULL, seen_mark TEXT NOT NULL, "
	"received INTEGER NOT NULL, sent_lots INTEGER NOT NULL, sent_records INTEGER NOT NULL, "
	"sent_amendments INTEGER NOT NULL) WITHOUT ROWID;"
	"CREATE TABLE sync_refusals ("
	"server TEXT NOT NULL, kind TEXT NOT NULL, key TEXT NOT NULL, why TEXT NOT NULL, "
	"UNIQUE (server, kind, key));"
	"CREATE TABLE hook_results (record TEXT PRIMARY KEY, result TEXT NOT NULL) WITHOUT ROWID;"
	"CREATE TABLE open_units ("
	"id TEXT NOT NULL UNIQUE, owner INTEGER NOT NULL, body TEXT NOT NULL);",

	"CREATE TABLE lot_amendments ("
	"sequence INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, lot TEXT NOT NULL, "
	"counts_at TEXT NOT NULL, body TEXT NOT NULL);"
	NEVER_CHANGES("lot_amendments", "id = NEW.id OR sequence = NEW.sequence")
	"CREATE INDEX records_by_verdict_and_time ON records (verdict, ended);"
	"CREATE TABLE attachments ("
	"sequence INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, record TEXT NOT NULL, "
	"time TEXT NOT NULL, body TEXT NOT NULL);"
	"CREATE INDEX attachments_by_record ON attachments (record, time, id);"
	NEVER_CHANGES("attachments", "id = NEW.id OR sequence = NEW.sequence")
	"CREATE TABLE photos ("
	"sequence INTEGER PRIMARY KEY, digest TEXT NOT NULL UNIQUE, file BLOB NOT NULL);"
	NEVER_CHANGES("photos", "digest = NEW.digest OR sequence = NEW.sequence")
	/* Only of serials that differ from their key. The pattern spares the rest the function. */
	"CREATE TABLE spellings ("
	"unit TEXT NOT NULL, serial TEXT NOT NULL, PRIMARY KEY (unit, serial)) WITHOUT ROWID;"
	"INSERT OR IGNORE INTO spellings SELECT serial_key(serial), serial FROM records "
	"WHERE serial GLOB '*[^!-`{-~]*' AND serial <> serial_key(serial);"
	"ALTER TABLE sync_servers ADD COLUMN sent_lot_amendments INTEGER NOT NULL DEFAULT 0;"
	"ALTER TABLE sync_servers ADD COLUMN sent_attachments INTEGER NOT NULL DEFAULT 0;"
	/* Version 1 may have refused what is now understood, so such a sync starts afresh. */
	"DELETE FROM sync_servers WHERE server IN (SELECT server FROM sync_refusals);"
	"DELETE FROM sync_refusals;",

	/* As a column of `records` it would have this step write every body again. */
	"CREATE TABLE likenesses (sequence INTEGER PRIMARY KEY, likeness INTEGER);"
	KEEP_LIKENESSES,
};
/* clang-format on */

#define CURRENT_VERSION ((int)ARRAY_LENGTH(migrations))

/* The version is 0 for an empty database. */
static bool read_version(struct database *database, int *version, struct error *error)
{
	int64_t row[3] = { 0 };
	if (!database_integer(
		    database,
		    "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master) "
		    "FROM pragma_application_id, pragma_user_version",
		    NO_PARAMETERS, row, error))
		return false;
	int64_t application = row[0], object_count = row[2];
	*version = (int)row[1];
	bool empty = !application && !*version && !object_count;
	if (!empty && (application != APPLICATION_ID || *version < 1))
		return error_station(error,
				     "%s is not a panelqc log but another program's database; name "
				     "another file with --log",
				     database->path);
	if (*version > CURRENT_VERSION)
		return error_station(
			error,
			"the log %s is from a newer panelqc (schema %d; this one knows up "
			"to %d); update panelqc, or name another log with --log",
			database->path, *version, CURRENT_VERSION);
	return true;
}

static void key_of_serial(sqlite3_context *context, int count, sqlite3_value **values)
{
	const char *serial = (const char *)sqlite3_value_text(values[0]);
	struct arena arena = { 0 };

	(void)count;
	sqlite3_result_text(context, serial ? serial_key(serial, &arena) : NULL, -1,
			    SQLITE_TRANSIENT);
	arena_finish(&arena);
}

static void add_functions(struct database *database)
{
	sqlite3_create_function(database->handle, "serial_key", 1,
				SQLITE_UTF8 | SQLITE_DETERMINISTIC, NULL, key_of_serial, NULL,
				NULL);
	sqlite3_create_function(database->handle, "likeness", 3, SQLITE_UTF8 | SQLITE_DETERMINISTIC,
				NULL, likeness_function, NULL, NULL);
}

bool schema_check(struct database *database, int *version, struct error *error)
{
	if (!read_version(database, version, error))
		return false;
	add_functions(database);
	if (*version == 0)
		return error_input(error, "the log %s is empty: no station has written to it",
				   database->path);
	return true;
}

static bool read_is_wal(void *data, sqlite3_stmt *row, struct error *error)
{
	const struct database *database = data;
	const char *mode = (const char *)sqlite3_column_text(row, 0);
	if (!mode || strcmp(mode, "wal") != 0)
		return error_station(
			error, "the log %s cannot keep a write-ahead file; put it on a local disk",
			database->path);
	return true;
}

/* When two stations make this change at once, SQLite turns one away without waiting. */
static bool use_write_ahead_log(struct database *database, struct error *error)
{
	int64_t deadline_ns = clock_now_ns() + DATABASE_WAIT_MS * NS_PER_MS;
	while (!database_query(database, "PRAGMA journal_mode = WAL", NO_PARAMETERS, read_is_wal,
			       database, error)) {
		if (sqlite3_errcode(database->handle) != SQLITE_BUSY ||
		    clock_now_ns() > deadline_ns)
			return false;
		error_clear(error);
		sqlite3_sleep(RETRY_MS);
	}
	return true;
}

static bool migrate(struct database *database, struct error *error)
{
	int version;
	if (!read_version(database, &version, error))
		return false;
	for (; version < CURRENT_VERSION; version++)
		if (!database_run(database, migrations[version], error))
			return false;
	char *stamp = alloc_format("PRAGMA application_id = %d; PRAGMA user_version = %d",
				   APPLICATION_ID, CURRENT_VERSION);
	bool ok = database_run(database, stamp, error);
	free(stamp);
	return ok;
}

bool schema_upgrade(struct database *database, struct error *error)
{
	/* The version is read again under the lock: another station may be doing the same. */
	int version;
	add_functions(database);
	return read_version(database, &version, error) && use_write_ahead_log(database, error) &&
	       database_begin(database, SURVIVES_POWER_CUT, error) &&
	       database_end(database, migrate(database, error), error);
}
