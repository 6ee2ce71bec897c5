#include "store/database.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"

/* Escaped, so that no file name (":memory:", "a?b") means anything to SQLite. */
static char *uri_of(const char *path, const char *query)
{
	struct buffer uri = { 0 };
	buffer_add_text(&uri, path[0] == '/' ? "file:" : "file:./");
	for (const unsigned char *byte = (const unsigned char *)path; *byte; byte++)
		buffer_format(&uri, "%%%02x", *byte);
	buffer_format(&uri, "?%s", query);
	return buffer_take(&uri);
}

bool database_damaged(const struct database *database, const char *how, struct error *error)
{
	return error_station(
		error,
		"the log %s is damaged (%s); keep it for recovery, and restore a backup or name a "
		"new log with --log",
		database->path, how);
}

/* After a failed commit, only the write-ahead file still knows what the system said. */
static int system_errno(sqlite3 *handle)
{
	int number = sqlite3_system_errno(handle);
	sqlite3_file *journal = NULL;
	if (!number)
		sqlite3_file_control(handle, "main", SQLITE_FCNTL_JOURNAL_POINTER, &journal);
	if (journal && journal->pMethods)
		journal->pMethods->xFileControl(journal, SQLITE_FCNTL_LAST_ERRNO, &number);
	return number;
}

static const char *system_reason(sqlite3 *handle)
{
	int number = system_errno(handle);
	return number ? strerror(number) : sqlite3_errmsg(handle);
}

static void explain(const struct database *database, struct error *error)
{
	const char *path = database->path;
	switch (sqlite3_errcode(database->handle)) {
	case SQLITE_BUSY:
		error_set(
			error, ERROR_STATION,
			"the log %s is locked by another program (waited %d s); close that program",
			path, DATABASE_WAIT_MS / 1000);
		break;
	case SQLITE_FULL:
		error_set(error, ERROR_STATION,
			  "the log %s cannot be written: the disk is full; free some space", path);
		break;
	case SQLITE_READONLY:
		error_set(error, ERROR_STATION,
			  "the log %s cannot be written: it or its folder is read-only; allow "
			  "writing "
			  "or name another log with --log",
			  path);
		break;
	case SQLITE_CORRUPT:
		database_damaged(database, sqlite3_errmsg(database->handle), error);
		break;
	case SQLITE_NOTADB:
		error_set(
			error, ERROR_STATION,
			"%s is not a panelqc log, or its start is damaged; name another with --log",
			path);
		break;
	case SQLITE_CANTOPEN:
		error_set(
			error, ERROR_STATION,
			"the log %s cannot be opened: %s; check it and its folder, or name another "
			"with --log",
			path, system_reason(database->handle));
		break;
	case SQLITE_IOERR:
		error_set(error, ERROR_STATION,
			  "the log %s cannot be used: %s; the disk may be full or failing", path,
			  system_reason(database->handle));
		break;
	default:
		error_set(error, ERROR_STATION, "the log %s: %s", path,
			  sqlite3_errmsg(database->handle));
	}
}

static bool check(const struct database *database, int status, int wanted, struct error *error)
{
	if (status != wanted)
		explain(database, error);
	return status == wanted;
}

bool database_open(struct database *database, const char *path, const char *query,
		   struct error *error)
{
	char *uri = uri_of(path, query);
	database->path = alloc_string(path);
	/* Only one thread uses a connection, so SQLite need not lock it for every call. */
	int status = sqlite3_open_v2(uri, &database->handle,
				     SQLITE_OPEN_URI | SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE |
					     SQLITE_OPEN_NOMUTEX,
				     NULL);
	free(uri);
	if (!check(database, status, SQLITE_OK, error))
		return false;
	sqlite3_busy_timeout(database->handle, DATABASE_WAIT_MS);
	sqlite3_db_config(database->handle, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, NULL);
	return true;
}

void database_close(struct database *database)
{
	for (size_t i = 0; i < DATABASE_KEPT_STATEMENTS; i++)
		sqlite3_finalize(database->kept[i]);
	sqlite3_close(database->handle);
	free(database->path);
	*database = (struct database){ 0 };
}

bool database_run(struct database *database, const char *script, struct error *error)
{
	int status = sqlite3_exec(database->handle, script, NULL, NULL, NULL);
	return check(database, status, SQLITE_OK, error);
}

/* Preparing a statement takes longer than running most of ours. */
static int take_statement(struct database *database, const char *sql, sqlite3_stmt **statement)
{
	for (size_t i = 0; i < DATABASE_KEPT_STATEMENTS; i++) {
		*statement = database->kept[i];
		if (*statement && !strcmp(sqlite3_sql(*statement), sql)) {
			database->kept[i] = NULL;
			return SQLITE_OK;
		}
	}
	return sqlite3_prepare_v2(database->handle, sql, -1, statement, NULL);
}

static void keep_statement(struct database *database, sqlite3_stmt *statement)
{
	size_t slot = 0;

	while (slot < DATABASE_KEPT_STATEMENTS && database->kept[slot])
		slot++;
	if (slot == DATABASE_KEPT_STATEMENTS)
		slot = database->next_kept++ % DATABASE_KEPT_STATEMENTS;
	sqlite3_finalize(database->kept[slot]);
	sqlite3_reset(statement);
	sqlite3_clear_bindings(statement);
	database->kept[slot] = statement;
}

bool database_query(struct database *database, const char *sql, struct parameters parameters,
		    row_reader *read_row, void *data, struct error *error)
{
	sqlite3_stmt *statement;
	int status = take_statement(database, sql, &statement);
	for (int i = 0; i < parameters.count && status == SQLITE_OK; i++)
		status =
			sqlite3_bind_text(statement, i + 1, parameters.texts[i], -1, SQLITE_STATIC);
	if (parameters.blob && status == SQLITE_OK)
		status = sqlite3_bind_blob(statement, parameters.count + 1, parameters.blob,
					   parameters.blob_size, SQLITE_STATIC);
	bool ok = check(database, status, SQLITE_OK, error);
	while (ok && (status = sqlite3_step(statement)) == SQLITE_ROW)
		ok = !read_row || read_row(data, statement, error);
	ok = ok && check(database, status, SQLITE_DONE, error);
	if (ok)
		keep_statement(database, statement);
	else
		sqlite3_finalize(statement);
	return ok;
}

bool database_change(struct database *database, const char *sql, struct parameters parameters,
		     struct error *error)
{
	return database_query(database, sql, parameters, NULL, NULL, error);
}

static bool read_integer(void *data, sqlite3_stmt *row, struct error *error)
{
	(void)error;
	for (int i = 0; i < sqlite3_column_count(row); i++)
		((int64_t *)data)[i] = sqlite3_column_int64(row, i);
	return true;
}

bool database_integer(struct database *database, const char *sql, struct parameters parameters,
		      int64_t *value, struct error *error)
{
	*value = 0;
	return database_query(database, sql, parameters, read_integer, value, error);
}

struct column {
	struct texts texts;
	struct arena *arena;
};

static bool add_text(void *data, sqlite3_stmt *row, struct error *error)
{
	struct column *column = data;

	(void)error;
	*ARENA_APPEND(column->arena, column->texts.items, column->texts.count) =
		arena_text(column->arena, (const char *)sqlite3_column_text(row, 0));
	return true;
}

bool database_texts(struct database *database, const char *sql, struct parameters parameters,
		    struct texts *texts, struct arena *arena, struct error *error)
{
	struct column column = { .arena = arena };
	bool ok = database_query(database, sql, parameters, add_text, &column, error);

	*texts = column.texts;
	return ok;
}

struct number_text database_number(int64_t number)
{
	struct number_text digits;
	snprintf(digits.text, sizeof(digits.text), "%" PRId64, number);
	return digits;
}

/* SQLite would go on writing to a deleted file, and every verdict would vanish with it. */
static bool check_still_there(const struct database *database, struct error *error)
{
	int moved = 0;
	sqlite3_file_control(database->handle, "main", SQLITE_FCNTL_HAS_MOVED, &moved);
	if (moved)
		return error_station(
			error,
			"the log %s was moved or deleted while in use; put it back, or "
			"start the station again",
			database->path);
	return true;
}

bool database_begin(struct database *database, enum durability durability, struct error *error)
{
	/* With a write-ahead log, NORMAL can lose the latest commits but never damages the file. */
	return database_run(database,
			    durability == SURVIVES_POWER_CUT ? "PRAGMA synchronous = FULL"
							     : "PRAGMA synchronous = NORMAL",
			    error) &&
	       database_run(database, "BEGIN IMMEDIATE", error);
}

bool database_end(struct database *database, bool ok, struct error *error)
{
	if (ok && check_still_there(database, error) && database_run(database, "COMMIT", error))
		return true;
	if (!sqlite3_get_autocommit(database->handle))
		sqlite3_exec(database->handle, "ROLLBACK", NULL, NULL, NULL);
	return false;
}
