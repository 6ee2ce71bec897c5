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
};

/* The record in one column of a row. NULL if it is not a JSON object. */
json_t *log_parse_body(const struct log *log, sqlite3_stmt *row, int column, struct error *error);
/* The records that an SQL condition selects, as log_each_record gives them. */
bool log_each_where(struct log *log, const char *condition, struct parameters parameters,
		    log_visitor *visit, void *data, struct error *error);
/* The amendment whose verdict stands, of a list in log_each_record's order, or else the record. */
const json_t *log_standing(const json_t *record, const json_t *amendments);
/* Both inside a transaction. */
bool log_insert_record(struct database *database, const json_t *record, struct error *error);
bool log_insert_amendment(struct database *database, const json_t *amendment, struct error *error);
/* False if what was read may be torn by a station's write. */
bool log_check_undisturbed(const struct log *log, struct error *error);
/* SQLite keeps no checksums, and a profile's text with a piece missing could still be read. */
bool log_check_profile(const struct log *log, const char *digest, const char *source,
		       struct error *error);
