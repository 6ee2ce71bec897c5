/* From the server to the log. */
#include "store/sync/run.h"

#if WITH_POSTGRES
#include <stdlib.h>
#include <string.h>

enum column {
	POSITION,
	MARK,
	KIND,
	KEY,
	BODY,
};

bool sync_query_feed(struct sync_run *run, const char *before, const char *after,
		     struct parameters parameters, struct error *error)
{
	char *sql = alloc_format("%s %s %s", before, run->feed->table, after);
	bool ok = server_query(run->server, sql, parameters, error);

	free(sql);
	return ok;
}

/* A text over the limit is cut just past it, and so refused without filling the memory. */
static bool fetch(struct sync_run *run, struct error *error)
{
	return sync_query_feed(
		run,
		"SELECT position, mark, kind, key, "
		"CASE WHEN octet_length(body) > $4::int THEN left(body, $4::int + 1) ELSE body END "
		"FROM (SELECT *, sum(octet_length(body)) OVER (ORDER BY position) AS bytes "
		"FROM (SELECT * FROM",
		"WHERE position > $1 ORDER BY position LIMIT $2) "
		"next) sized WHERE bytes - octet_length(body) < $3 ORDER BY position",
		PARAMETERS(database_number(run->state.received).text,
			   database_number(BATCH_ITEMS).text, database_number(BATCH_BYTES).text,
			   database_number(EXCHANGE_MOST_BYTES).text),
		error);
}

static bool accept_entry(struct sync_run *run, int row, struct error *error)
{
	const char *kind_name = server_text(run->server, row, KIND);
	int kind = 0;

	while (kind < ITEM_KIND_COUNT && strcmp(exchange_kind_name(kind), kind_name) != 0)
		kind++;
	if (kind == ITEM_KIND_COUNT)
		return error_input(error, "\"%s\" is not a kind that this panelqc knows",
				   kind_name);
	json_t *item = exchange_parse(server_text(run->server, row, BODY), error);
	bool ok =
		item && exchange_accept(run->log, kind, item, NULL, &run->result->received, error);
	json_decref(item);
	return ok;
}

static bool take_entry(struct sync_run *run, int row, struct error *error)
{
	const struct server *server = run->server;

	run->state.received = strtoll(server_text(server, row, POSITION), NULL, 10);
	sync_state_see(&run->state, run->state.received, server_text(server, row, MARK));
	if (accept_entry(run, row, error))
		return true;
	if (error->kind != ERROR_INPUT)
		return false;
	char *why = alloc_format("the server's entry %s was left out: %s",
				 server_text(server, row, POSITION), error->message);
	error_clear(error);
	bool ok = sync_state_refuse(run->log, &run->state, server_text(server, row, KIND),
				    server_text(server, row, KEY), why, error);
	free(why);
	return ok;
}

/* The entries and the note that they have come are committed together. */
static bool take_some(struct sync_run *run, int *row, struct error *error)
{
	int64_t before[ITEM_KIND_COUNT] = { 0 }, after[ITEM_KIND_COUNT] = { 0 };

	if (!sync_state_last_rows(run->log, before, error))
		return false;
	do {
		if (!take_entry(run, (*row)++, error))
			return false;
	} while (*row < server_row_count(run->server) && !turn_is_over(&run->turn));
	if (!sync_state_last_rows(run->log, after, error))
		return false;
	/* With no row of the log's own in between, these need not go back. */
	for (int kind = 0; kind < ITEM_KIND_COUNT; kind++)
		if (run->state.sent[kind] == before[kind])
			run->state.sent[kind] = after[kind];
	return sync_state_save(run->log, &run->state, error);
}

/* It stops at the end that it first saw, so busy stations cannot keep it running. */
bool sync_receive(struct sync_run *run, struct error *error)
{
	if (!sync_query_feed(run, "SELECT max(position) FROM", "", NO_PARAMETERS, error))
		return false;
	int64_t first = run->state.received;
	int64_t head = strtoll(server_text(run->server, 0, 0), NULL, 10);
	while (run->state.received < head) {
		if (!fetch(run, error))
			return false;
		if (server_row_count(run->server) == 0)
			return error_station(error, "the server lost entries during the sync; "
						    "run it again");
		for (int row = 0; row < server_row_count(run->server);)
			if (!turn_begin(&run->turn, error) ||
			    !turn_end(&run->turn, take_some(run, &row, error), error))
				return false;
		progress_show(run->progress, "Receiving", run->state.received - first,
			      head - first);
	}
	return true;
}
#endif
