#include "store/exchange_import.h"

#include <inttypes.h>
#include <stdlib.h>

#include "store/exchange_line.h"
#include "store/exchange_reader.h"
#include "store/exchange_turn.h"
#include "store/log_private.h"

/* What is new waits in a temporary file, which takes no lock on the log and no memory. */
#define MAKE_STAGE \
	"PRAGMA temp_store = FILE;" \
	"CREATE TEMP TABLE staged (kind INTEGER, key TEXT, line INTEGER, body TEXT, " \
	"UNIQUE (kind, key));" \
	"CREATE INDEX temp.staged_by_line ON staged (line);" \
	"CREATE TEMP TABLE named_profiles (digest TEXT PRIMARY KEY)"
#define DROP_STAGE "DROP TABLE temp.staged; DROP TABLE temp.named_profiles"
#define LINES_A_TRANSACTION 1000 /* an open one keeps the stations' write-ahead file growing */

struct import {
	struct log *log;
	const char *name;
	struct line_reader reader;
	struct import_result *result;
	struct progress *progress;
	struct turn turn;
	struct item_counts added; /* with those of the turn under way */
	int64_t staged_count, copied_count;
};

struct comparison {
	enum item_kind kind;
	json_t *item;
	bool found;
};

static bool compare_staged(void *data, sqlite3_stmt *row, struct error *error)
{
	struct comparison *comparison = data;
	json_t *held = exchange_parse((const char *)sqlite3_column_text(row, 1), error);
	char *where = alloc_format("on line %lld", sqlite3_column_int64(row, 0));
	bool ok = held && exchange_agree(comparison->kind, comparison->item, held, where, error);

	comparison->found = true;
	free(where);
	json_decref(held);
	return ok;
}

static bool stage_new(struct import *import, enum item_kind kind, json_t *item, struct error *error)
{
	struct database *database = &import->log->database;
	struct comparison comparison = { kind, item, false };
	const char *key = exchange_key(kind, item);

	if (!database_query(database, "SELECT line, body FROM staged WHERE kind = ? AND key = ?",
			    PARAMETERS(database_number(kind).text, key), compare_staged,
			    &comparison, error))
		return false;
	if (comparison.found)
		return true;
	char *body = json_line(item);
	bool ok = exchange_check_length(body, error) &&
		  database_change(database, "INSERT INTO staged VALUES (?, ?, ?, ?)",
				  PARAMETERS(database_number(kind).text, key,
					     database_number(import->reader.number).text, body),
				  error);
	import->staged_count++;
	free(body);
	return ok;
}

static bool stage_item(void *data, enum item_kind kind, json_t *item, struct error *error)
{
	struct import *import = data;
	const char *digest = json_text_at(item, "profile");
	bool is_new;

	import->result->record_lines += kind == ITEM_RECORD;
	import->result->lot_count += kind == ITEM_LOT;
	if (digest && !database_change(&import->log->database,
				       "INSERT OR IGNORE INTO named_profiles VALUES (?)",
				       PARAMETERS(digest), error))
		return false;
	return exchange_is_new(import->log, kind, item, &is_new, error) &&
	       (!is_new || stage_new(import, kind, item, error));
}

static bool stage_some(struct import *import, bool *at_end, struct error *error)
{
	for (int i = 0; i < LINES_A_TRANSACTION; i++) {
		const char *line;
		if (!line_reader_next(&import->reader, &line, error))
			return false;
		*at_end = !line;
		if (!line)
			break;
		if (!line_unpack(line, stage_item, import, error))
			return false;
		progress_show(import->progress, "Checking records", import->result->record_lines,
			      0);
	}
	return true;
}

static void add_advice(struct error *error, const char *advice)
{
	alloc_replace(&error->message, alloc_format("%s\n%s", error->message, advice));
}

static bool stage(struct import *import, struct error *error)
{
	struct database *database = &import->log->database;

	for (bool at_end = false; !at_end;) {
		if (database_run(database, "BEGIN", error) &&
		    database_end(database, stage_some(import, &at_end, error), error))
			continue;
		if (error->kind == ERROR_INPUT)
			error_prefix(error, "%s:%" PRId64, import->name, import->reader.number);
		else
			add_advice(error, "an import also needs room in $TMPDIR, or /var/tmp");
		add_advice(error, "nothing was imported");
		return false;
	}
	return true;
}

static bool copy_row(void *data, sqlite3_stmt *row, struct error *error)
{
	struct import *import = data;
	const char *text = (const char *)sqlite3_column_text(row, 2);
	json_t *item = exchange_parse(text, error);
	bool ok = item && exchange_accept(import->log, sqlite3_column_int(row, 0), item, text,
					  &import->added, error);
	if (!ok && error->kind == ERROR_INPUT)
		error_prefix(error, "%s:%lld", import->name, sqlite3_column_int64(row, 1));
	import->copied_count++;
	json_decref(item);
	return ok;
}

/* A turn ends between lines, so that no record is ever seen without its amendments. */
static bool copy_some(struct import *import, struct error *error)
{
	bool ok = true;

	while (ok && import->copied_count < import->staged_count && !turn_is_over(&import->turn))
		ok = database_query(&import->log->database,
				    "SELECT kind, line, body FROM staged WHERE line = "
				    "(SELECT line FROM staged WHERE rowid = ? + 1) ORDER BY rowid",
				    PARAMETERS(database_number(import->copied_count).text),
				    copy_row, import, error);
	return ok;
}

static bool copy(struct import *import, struct error *error)
{
	while (import->copied_count < import->staged_count) {
		if (!turn_begin(&import->turn, error) ||
		    !turn_end(&import->turn, copy_some(import, error), error)) {
			add_advice(error, "the import is incomplete; run it again to add the rest");
			return false;
		}
		import->result->added = import->added;
		progress_show(import->progress, "Adding", import->copied_count,
			      import->staged_count);
	}
	return true;
}

bool exchange_import(struct log *log, FILE *stream, const char *name, struct progress *progress,
		     struct import_result *result, struct error *error)
{
	struct import import = { .log = log,
				 .name = name,
				 .reader.stream = stream,
				 .result = result,
				 .progress = progress,
				 .turn.log = log };

	*result = (struct import_result){ 0 };
	bool ok = database_run(&log->database, MAKE_STAGE, error) && stage(&import, error) &&
		  copy(&import, error) &&
		  database_integer(&log->database,
				   "SELECT count(*) FROM named_profiles "
				   "WHERE digest NOT IN (SELECT digest FROM profiles)",
				   NO_PARAMETERS, &result->missing_profiles, error);
	sqlite3_exec(log->database.handle, DROP_STAGE, NULL, NULL, NULL);
	line_reader_finish(&import.reader);
	return ok;
}
