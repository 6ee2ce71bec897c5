#include "store/hook_results.h"

#include "store/log_private.h"

bool log_note_hook(struct log *log, const char *record_id, const char *result, struct error *error)
{
	struct database *database = &log->database;

	return database_begin(database, SURVIVES_CRASH, error) &&
	       database_end(
		       database,
		       database_change(database,
				       "REPLACE INTO hook_results (record, result) VALUES (?, ?)",
				       PARAMETERS(record_id, result), error),
		       error);
}
