/* What the files behind log.h share. */
#pragma once

#include <sys/stat.h>

#include "store/database.h"
#include "store/log.h"
#include "store/presence.h"

struct log {
	struct database database;
	struct presence presence;
	bool unlocked; /* read with no locks, so good only while the file stays as it was opened */
	struct stat opened;
	int read_version; /* of a log that is only read, and may lack later tables; else 0 */
	json_t *watched; /* see watch.c; or NULL */
};

/* The record in one column of a row. NULL if it is not a JSON object. */
json_t *log_parse_body(const struct log *log, sqlite3_stmt *row, int column, struct error *error);
/* A list of those that a query gives for ?1 = `key`. NULL on failure. */
json_t *log_bodies(struct log *log, const char *sql, const char *key, struct error *error);
/* The records that an SQL condition selects, as log_each_record gives them. */
bool log_each_where(struct log *log, const char *condition, struct parameters parameters,
		    log_visitor *visit, void *data, struct error *error);
/* The record that `name` names for log_attach. */
bool log_find_named(struct log *log, const char *name, struct record *found, struct error *error);
/* Such a condition, and its parameters. */
const char *log_filter_sql(const struct log *log, struct log_filter filter, struct arena *arena);
#define FILTER_PARAMETERS(filter) \
	PARAMETERS((filter).serial, (filter).lot, (filter).from, (filter).until, (filter).verdict)
/* The condition that a record's serial is some spelling of ?1. */
const char *log_spellings_sql(const struct log *log);
/* All inside a transaction. The JSON is stored as it is. `text` is its json_line, or NULL. */
bool log_insert_record(struct log *log, json_t *json, const char *text, struct error *error);
bool log_insert_amendment(struct log *log, const json_t *json, struct error *error);
bool log_insert_lot_amendment(struct log *log, json_t *json, struct error *error);
bool log_insert_lot(struct log *log, json_t *json, struct error *error);
bool log_insert_attachment(struct log *log, const json_t *json, const struct attached_photo *photo,
			   struct error *error);
/* Inside a transaction. Gives a new attachment its id, time and digest, in the record's arena. */
bool log_add_attachment(struct log *log, struct record *record, struct attachment *attachment,
			struct error *error);
/*
 * Keeps what a station writes in the order of writing, on every log, though its clock goes back.
 * `latest` selects the latest time that a new item has to follow, given ?1 = `group`. If `time` is
 * not after that, *counts_at becomes one millisecond after it.
 */
bool log_keep_order(struct log *log, const char *latest, const char *group, const char *time,
		    const char **counts_at, struct arena *arena, struct error *error);
/* False if what was read may be torn by a station's write. */
bool log_check_undisturbed(const struct log *log, struct error *error);
/* SQLite keeps no checksums, and a profile's text with a piece missing could still be read. */
bool log_check_profile(const struct log *log, const char *digest, const char *source,
		       struct error *error);
bool log_digest_matches(const char *digest, const char *source);
/* Comes before any write that bears on this lot, which may be NULL. */
bool log_note_lot(struct log *log, const char *name, struct error *error);
/* A list of a lot's amendments as they were written, the oldest first. NULL on failure. */
json_t *log_lot_amendments(struct log *log, const char *name, struct error *error);
