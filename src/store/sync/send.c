/* From the log to the server. What the server holds already, receive.c compares. */
#include "store/sync/run.h"

#if WITH_POSTGRES
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "store/log_private.h"

/* Each gives a row's number, key and text. */
#define UNSENT(table, key) \
	"SELECT sequence, " key ", body FROM " table \
	" WHERE sequence > ? AND sequence <= ? ORDER BY sequence"
static const char *const unsent_sql[ITEM_KIND_COUNT] = {
	[ITEM_LOT] = UNSENT("lots", "name"),
	[ITEM_RECORD] = UNSENT("records", "id"),
	[ITEM_AMENDMENT] = UNSENT("amendments", "id"),
	[ITEM_LOT_AMENDMENT] = UNSENT("lot_amendments", "id"),
	[ITEM_ATTACHMENT] = UNSENT("attachments", "id"),
};

struct batch {
	struct sync_run *run;
	enum item_kind kind;
	struct buffer keys, bodies; /* arrays, as PostgreSQL reads them from text */
	json_t *refusals; /* the reason under each key */
	int row_count;
	int64_t last_row;
	bool full;
};

static void add_element(struct buffer *array, const char *text)
{
	buffer_add_text(array, array->length ? ",\"" : "{\"");
	while (*text) {
		size_t plain = strcspn(text, "\"\\");
		buffer_add(array, text, plain);
		text += plain;
		if (*text)
			buffer_add(array, (char[]){ '\\', *text++ }, 2);
	}
	buffer_add_text(array, "\"");
}

/* One bad text would make the server refuse the whole batch, every time. */
static bool check_row(enum item_kind kind, const char *key, const char *body, struct error *error)
{
	json_t *item = exchange_parse(body, error);
	bool ok = item && exchange_check(kind, item, error) &&
		  (!strcmp(key, exchange_key(kind, item)) ||
		   error_input(error, "it is filed under another name than its own"));

	json_decref(item);
	return ok;
}

/* The text to send, with an attachment's photo. The caller frees it; NULL on failure. */
static char *whole_text(const struct batch *batch, const char *body, struct error *error)
{
	if (batch->kind != ITEM_ATTACHMENT)
		return alloc_string(body);
	json_t *item = exchange_parse(body, error);
	char *text =
		item && attachment_item_pack(batch->run->log, item, error) ? json_line(item) : NULL;

	json_decref(item);
	return text;
}

/* Stops the query, with no error, once the batch is full. */
static bool add_row(void *data, sqlite3_stmt *row, struct error *error)
{
	struct batch *batch = data;
	const char *key = (const char *)sqlite3_column_text(row, 1) ?: "";
	char *body = whole_text(batch, (const char *)sqlite3_column_text(row, 2) ?: "", error);

	if (body && check_row(batch->kind, key, body, error)) {
		add_element(&batch->keys, key);
		add_element(&batch->bodies, body);
	} else {
		error_prefix(error, "%s %s in the log cannot be sent",
			     exchange_kind_name(batch->kind), key);
		json_object_set_new_nocheck(batch->refusals, key, json_text(error->message));
		error_clear(error);
	}
	free(body);
	batch->last_row = sqlite3_column_int64(row, 0);
	batch->full = ++batch->row_count == BATCH_ITEMS || batch->bodies.length >= BATCH_BYTES;
	return !batch->full;
}

static bool deposit(struct batch *batch, struct error *error)
{
	struct sync_run *run = batch->run;

	if (!batch->keys.length)
		return true;
	buffer_add_text(&batch->keys, "}");
	buffer_add_text(&batch->bodies, "}");
	char *sql = alloc_format("SELECT head_before, head, head_mark FROM %s($1, $2, $3)",
				 run->feed->deposit);
	bool ok = server_query(
		run->server, sql,
		PARAMETERS(exchange_kind_name(batch->kind), batch->keys.data, batch->bodies.data),
		error);
	free(sql);
	if (!ok)
		return false;
	int64_t before = strtoll(server_text(run->server, 0, 0), NULL, 10);
	int64_t head = strtoll(server_text(run->server, 0, 1), NULL, 10);
	run->result->sent.of[batch->kind] += head - before;
	sync_state_see(&run->state, head, server_text(run->server, 0, 2));
	/* With nobody else's entries in between, these need not come back. */
	if (run->state.received == before)
		run->state.received = head;
	return true;
}

static bool note_batch(const struct batch *batch, struct error *error)
{
	struct sync_run *run = batch->run;
	const char *key;
	const json_t *why;

	json_object_foreach(batch->refusals, key, why)
		if (!sync_state_refuse(run->log, &run->state, exchange_kind_name(batch->kind), key,
				       json_string_value(why), error))
			return false;
	run->state.sent[batch->kind] = batch->last_row;
	return sync_state_save(run->log, &run->state, error);
}

/* The log is neither locked nor being read while the server has the batch. */
static bool send_batch(struct sync_run *run, enum item_kind kind, const char *sql,
		       struct parameters parameters, struct error *error)
{
	struct batch batch = { .run = run, .kind = kind, .refusals = json_object() };
	bool ok = (database_query(&run->log->database, sql, parameters, add_row, &batch, error) ||
		   batch.full) &&
		  deposit(&batch, error) && turn_begin(&run->turn, error) &&
		  turn_end(&run->turn, note_batch(&batch, error), error);

	buffer_finish(&batch.keys);
	buffer_finish(&batch.bodies);
	json_decref(batch.refusals);
	return ok;
}

/* Profiles are few and have no numbers, so the two lists are compared each time. */
static bool send_profiles(struct sync_run *run, struct error *error)
{
	struct arena arena = { 0 };
	struct texts ours, theirs = { 0 };
	bool ok =
		database_texts(&run->log->database, "SELECT digest FROM profiles", NO_PARAMETERS,
			       &ours, &arena, error) &&
		server_query(run->server, "SELECT key FROM panelqc.entries WHERE kind = 'profile'",
			     NO_PARAMETERS, error);

	for (int row = 0; ok && row < server_row_count(run->server); row++)
		texts_add_once(&theirs, server_text(run->server, row, 0), &arena);
	for (size_t i = 0; ok && i < ours.count; i++)
		ok = texts_have(theirs, ours.items[i]) ||
		     send_batch(run, ITEM_PROFILE,
				"SELECT 0, digest, json_object('digest', digest, 'name', name, "
				"'source', source) FROM profiles WHERE digest = ?",
				PARAMETERS(ours.items[i]), error);
	arena_finish(&arena);
	return ok;
}

/* The ends are fixed first, so that nothing is sent ahead of what it refers to. */
bool sync_send(struct sync_run *run, struct error *error)
{
	int64_t last[ITEM_KIND_COUNT] = { 0 };
	bool ok = sync_state_last_rows(run->log, last, error);

	for (enum item_kind kind = run->feed->first_kind; ok && kind <= run->feed->last_kind;
	     kind++) {
		if (kind == ITEM_PROFILE) {
			ok = send_profiles(run, error);
			continue;
		}
		const int64_t *sent = &run->state.sent[kind], first = *sent;
		char *doing = alloc_format("Sending %ss", exchange_kind_name(kind));
		while (ok && *sent < last[kind]) {
			ok = send_batch(run, kind, unsent_sql[kind],
					PARAMETERS(database_number(*sent).text,
						   database_number(last[kind]).text),
					error);
			progress_show(run->progress, doing, *sent - first, last[kind] - first);
		}
		free(doing);
	}
	return ok;
}
#endif
