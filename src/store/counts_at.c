#include "store/counts_at.h"

#include <stdlib.h>

static bool set_time(void *data, sqlite3_stmt *row, struct error *error)
{
	(void)error;
	const char *time = (const char *)sqlite3_column_text(row, 0);
	if (time)
		json_object_set_new(data, "counts_at", json_text(time));
	return true;
}

bool counts_at_keep_order(struct database *database, const char *latest, const char *group,
			  json_t *object, const char *key, struct error *error)
{
	/* Nested twice: with the condition directly on it, max() would walk the whole group. */
	char *sql =
		alloc_format("SELECT strftime('%%Y-%%m-%%dT%%H:%%M:%%fZ', time, '+0.001 seconds') "
			     "FROM (SELECT (%s) AS time) WHERE time >= ?2",
			     latest);
	bool ok = database_query(database, sql, PARAMETERS(group, json_text_at(object, key)),
				 set_time, object, error);
	free(sql);
	return ok;
}
