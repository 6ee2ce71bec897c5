#include "store/sync/state.h"

#include "store/log_private.h"

#define MOST_LISTED "20"

static bool read_state(void *data, sqlite3_stmt *row, struct error *error)
{
	struct sync_state *state = data;

	(void)error;
	sync_state_see(state, sqlite3_column_int64(row, 0),
		       (const char *)sqlite3_column_text(row, 1));
	state->received = sqlite3_column_int64(row, 2);
	for (int kind = ITEM_LOT; kind < ITEM_KIND_COUNT; kind++)
		state->sent[kind] = sqlite3_column_int64(row, 3 + kind - ITEM_LOT);
	return true;
}

bool sync_state_load(struct log *log, struct sync_state *state, struct error *error)
{
	return database_query(&log->database,
			      "SELECT seen, seen_mark, received, sent_lots, sent_records, "
			      "sent_amendments, sent_lot_amendments, sent_attachments FROM "
			      "sync_servers WHERE server = ?",
			      PARAMETERS(state->server), read_state, state, error);
}

void sync_state_see(struct sync_state *state, int64_t position, const char *mark)
{
	if (position <= state->seen)
		return;
	state->seen = position;
	alloc_replace(&state->seen_mark, alloc_string(mark));
}

void sync_state_finish(struct sync_state *state)
{
	alloc_replace(&state->server, NULL);
	alloc_replace(&state->seen_mark, NULL);
}

bool sync_state_save(struct log *log, const struct sync_state *state, struct error *error)
{
	return database_change(
		&log->database, "REPLACE INTO sync_servers VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
		PARAMETERS(state->server, database_number(state->seen).text, state->seen_mark ?: "",
			   database_number(state->received).text,
			   database_number(state->sent[ITEM_LOT]).text,
			   database_number(state->sent[ITEM_RECORD]).text,
			   database_number(state->sent[ITEM_AMENDMENT]).text,
			   database_number(state->sent[ITEM_LOT_AMENDMENT]).text,
			   database_number(state->sent[ITEM_ATTACHMENT]).text),
		error);
}

bool sync_state_reset(struct log *log, struct sync_state *state, struct error *error)
{
	alloc_replace(&state->seen_mark, NULL);
	*state = (struct sync_state){ .server = state->server };
	return database_change(&log->database, "DELETE FROM sync_refusals WHERE server = ?",
			       PARAMETERS(state->server), error) &&
	       sync_state_save(log, state, error);
}

bool sync_state_refuse(struct log *log, const struct sync_state *state, const char *kind,
		       const char *key, const char *why, struct error *error)
{
	return database_change(&log->database, "REPLACE INTO sync_refusals VALUES (?, ?, ?, ?)",
			       PARAMETERS(state->server, kind, key, why), error);
}

static bool add_reason(void *data, sqlite3_stmt *row, struct error *error)
{
	(void)error;
	json_array_append_new(data, json_text((const char *)sqlite3_column_text(row, 0)));
	return true;
}

bool sync_state_refusals(struct log *log, const struct sync_state *state, int64_t *count,
			 json_t *reasons, struct error *error)
{
	return database_integer(&log->database,
				"SELECT count(*) FROM sync_refusals WHERE server = ?",
				PARAMETERS(state->server), count, error) &&
	       (!reasons || database_query(&log->database,
					   "SELECT why FROM sync_refusals WHERE server = ? "
					   "ORDER BY rowid DESC LIMIT " MOST_LISTED,
					   PARAMETERS(state->server), add_reason, reasons, error));
}

bool sync_state_last_rows(struct log *log, int64_t last[ITEM_KIND_COUNT], struct error *error)
{
	return database_integer(&log->database,
				"SELECT 0, (SELECT max(sequence) FROM lots), "
				"(SELECT max(sequence) FROM records), "
				"(SELECT max(sequence) FROM amendments), "
				"(SELECT max(sequence) FROM lot_amendments), "
				"(SELECT max(sequence) FROM attachments)",
				NO_PARAMETERS, last, error);
}
