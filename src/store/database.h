/* One SQLite connection, with SQLite's failures put in the words of a station. */
#pragma once

#include <sqlite3.h>
#include <stdint.h>

#include "base/error.h"
#include "base/value.h"

#define DATABASE_WAIT_MS 5000

#define DATABASE_KEPT_STATEMENTS 32

struct database {
	sqlite3 *handle;
	char *path; /* as the user gave it */
	sqlite3_stmt *kept[DATABASE_KEPT_STATEMENTS]; /* prepared, and not in use */
	size_t next_kept;
};

/* `query` is that of an SQLite URI: "mode=rw". Close the database even on failure. */
bool database_open(struct database *database, const char *path, const char *query,
		   struct error *error);
void database_close(struct database *database);

/* Says that the log is damaged in this way, and what to do. It is false. */
bool database_damaged(const struct database *database, const char *how, struct error *error);

/* Statements with no parameters. */
bool database_run(struct database *database, const char *script, struct error *error);

/* The values of ?1, ?2 and so on. NULL is SQL's. They must outlive the statement. */
struct parameters {
	const char *const *texts;
	int count;
	const void *blob; /* if not NULL, one more after the texts */
	int blob_size;
};

#define PARAMETERS(...) \
	((struct parameters){ (const char *const[]){ __VA_ARGS__ }, \
			      ARRAY_LENGTH(((const char *const[]){ __VA_ARGS__ })) })
#define NO_PARAMETERS ((struct parameters){ 0 })

/* Is given each row in turn. False, with an error, stops the query. */
typedef bool row_reader(void *data, sqlite3_stmt *row, struct error *error);
bool database_query(struct database *database, const char *sql, struct parameters parameters,
		    row_reader *read_row, void *data, struct error *error);
/* One statement that gives no rows. */
bool database_change(struct database *database, const char *sql, struct parameters parameters,
		     struct error *error);
/* The last row: `value` needs a place for each column. With no row, the first is 0. */
bool database_integer(struct database *database, const char *sql, struct parameters parameters,
		      int64_t *value, struct error *error);
/* The first column of every row, each of which may be NULL. */
bool database_texts(struct database *database, const char *sql, struct parameters parameters,
		    struct texts *texts, struct arena *arena, struct error *error);

/* A number as a parameter. The text lasts to the end of the expression that holds the call. */
struct number_text {
	char text[24];
};
struct number_text database_number(int64_t number);

enum durability {
	SURVIVES_CRASH,
	SURVIVES_POWER_CUT,
};

/* Starts a transaction that writes. */
bool database_begin(struct database *database, enum durability durability, struct error *error);
/* Commits if `ok`, else rolls back. True if it committed. */
bool database_end(struct database *database, bool ok, struct error *error);
