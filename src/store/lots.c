#include "store/lots.h"

#include <stdlib.h>

#include "store/exchange.h"
#include "store/log_private.h"

#define LOT_TIME "coalesce(json_extract(body, '$.counts_at'), json_extract(body, '$.opened'))"

bool log_find_lot(struct log *log, const char *name, struct lot_terms *terms, struct error *error)
{
	json_t *json;
	bool ok = exchange_find(log, ITEM_LOT, name, &json, error);

	lot_terms_read(terms, json);
	json_decref(json);
	return ok;
}

bool log_lot_names(struct log *log, const char *panel, struct texts *names, struct arena *arena,
		   struct error *error)
{
	return database_texts(&log->database,
			      "SELECT name FROM lots WHERE ?1 IS NULL OR panel = ?1 "
			      "ORDER BY " LOT_TIME ", name",
			      PARAMETERS(panel), names, arena, error);
}

struct unopened_lots {
	struct unopened_lot *items;
	size_t count;
	struct arena *arena;
};

static bool add_unopened(void *data, sqlite3_stmt *row, struct error *error)
{
	struct unopened_lots *lots = data;

	(void)error;
	*ARENA_APPEND(lots->arena, lots->items, lots->count) = (struct unopened_lot){
		arena_text(lots->arena, (const char *)sqlite3_column_text(row, 0)),
		arena_text(lots->arena, (const char *)sqlite3_column_text(row, 1)),
		sqlite3_column_int64(row, 2),
	};
	return true;
}

bool log_unopened_lots(struct log *log, struct unopened_lot **lots, size_t *count,
		       struct arena *arena, struct error *error)
{
	struct unopened_lots found = { .arena = arena };
	/* It steps from one name to the next, so the records of opened lots are not walked. */
	bool ok = database_query(
		&log->database,
		"WITH RECURSIVE named (next) AS (SELECT min(lot) FROM records UNION ALL "
		"SELECT (SELECT min(lot) FROM records WHERE lot > next) FROM named WHERE next NOT "
		"NULL) "
		"SELECT lot, iif(min(panel) = max(panel), min(panel), NULL), count(*) FROM records "
		"WHERE lot IN (SELECT next FROM named EXCEPT SELECT name FROM lots) "
		"GROUP BY lot ORDER BY min(counts_at), lot",
		NO_PARAMETERS, add_unopened, &found, error);

	*lots = found.items;
	*count = found.count;
	return ok;
}

bool log_follow_lots(struct log *log, const struct lot_terms *like, struct switching *switching,
		     struct error *error)
{
	struct arena arena = { 0 };
	struct texts names;
	bool ok = log_lot_names(log, like->panel, &names, &arena, error);

	for (size_t i = 0; ok && i < names.count; i++) {
		struct lot lot = { 0 };
		ok = log_find_lot(log, names.items[i], &lot.terms, error);
		bool same = switching_same_supplier(lot.terms.supplier, like->supplier, &arena);
		lot_finish(&lot);
		if (ok && same && (ok = log_read_lot(log, names.items[i], &lot, error)))
			switching_add(switching, &lot);
		lot_finish(&lot);
	}
	arena_finish(&arena);
	return ok;
}

bool log_strict_suppliers(struct log *log, const struct lot_terms *like, struct texts *sentences,
			  struct arena *arena, struct error *error)
{
	struct texts suppliers;
	bool ok = database_texts(&log->database,
				 "SELECT DISTINCT json_extract(body, '$.supplier') FROM lots "
				 "WHERE panel = ?",
				 PARAMETERS(like->panel), &suppliers, arena, error);

	for (size_t i = 0; ok && i < suppliers.count; i++) {
		struct lot_terms other = { .panel = like->panel, .supplier = suppliers.items[i] };
		struct switching switching = { 0 };
		ok = switching_same_supplier(other.supplier, like->supplier, arena) ||
		     log_follow_lots(log, &other, &switching, error);
		if (ok && switching.severity == SEVERITY_TIGHTENED)
			texts_add_once(
				sentences,
				arena_format(arena,
					     "this panel's lots from %s are %s (%s); that does not "
					     "apply to this lot, which is from %s",
					     other.supplier ?: "no named supplier",
					     switching.stopped ? "stopped" : "tightened",
					     switching.why, like->supplier ?: "no named supplier"),
				arena);
		switching_finish(&switching);
	}
	return ok;
}

json_t *log_lot_amendments(struct log *log, const char *name, struct error *error)
{
	if (log->read_version == 1)
		return json_array();
	return log_bodies(log,
			  "SELECT body FROM lot_amendments WHERE lot = ? ORDER BY counts_at, id",
			  name, error);
}

bool log_read_lot_terms(struct log *log, const char *name, struct lot *lot, struct error *error)
{
	int64_t has_profile;

	*lot = (struct lot){ 0 };
	if (!log_find_lot(log, name, &lot->terms, error))
		return false;
	if (!lot->terms.name)
		return true;
	json_t *list = log_lot_amendments(log, name, error);
	bool ok =
		list && database_integer(&log->database, "SELECT 1 FROM profiles WHERE digest = ?",
					 PARAMETERS(lot->terms.profile), &has_profile, error);
	for (size_t i = 0; i < json_array_size(list); i++)
		lot_amendment_read(ARENA_APPEND(&lot->arena, lot->amendments, lot->amendment_count),
				   json_array_get(list, i), &lot->arena);
	json_decref(list);
	if (ok && has_profile)
		lot->profile = log_load_profile(log, lot->terms.profile, lot->terms.panel, error);
	return ok && (lot->profile || !has_profile);
}

bool log_insert_lot_amendment(struct log *log, json_t *json, struct error *error)
{
	struct arena arena = { 0 };
	struct lot_amendment amendment;
	char *body = json_line(json);

	lot_amendment_read(&amendment, json, &arena);
	bool ok = log_note_lot(log, amendment.lot, error) &&
		  database_change(&log->database,
				  "INSERT INTO lot_amendments (id, lot, counts_at, body) "
				  "VALUES (?, ?, ?, ?)",
				  PARAMETERS(amendment.id, amendment.lot,
					     amendment.counts_at ?: amendment.time, body),
				  error);
	free(body);
	arena_finish(&arena);
	return ok;
}

static bool amend_lot(struct log *log, struct lot_amendment *amendment, struct error *error)
{
	struct lot lot;
	bool ok = log_read_opened_lot(log, amendment->lot, &lot, error) &&
		  lot_check_amendment(&lot, amendment, error);

	amendment->id = log_new_id(&lot.arena);
	amendment->time = arena_string(&lot.arena, clock_iso8601(clock_wall_ms()).text);
	ok = ok && log_keep_order(log, "SELECT max(counts_at) FROM lot_amendments WHERE lot = ?1",
				  amendment->lot, amendment->time, &amendment->counts_at,
				  &lot.arena, error);
	json_t *json = ok ? lot_amendment_to_json(amendment) : NULL;
	ok = ok && log_insert_lot_amendment(log, json, error);
	json_decref(json);
	lot_finish(&lot);
	return ok;
}

bool log_amend_lot(struct log *log, struct lot_amendment amendment, struct error *error)
{
	return database_begin(&log->database, SURVIVES_POWER_CUT, error) &&
	       database_end(&log->database, amend_lot(log, &amendment, error), error);
}

static bool check_new(struct log *log, const char *name, struct error *error)
{
	int64_t taken;

	return database_integer(&log->database, "SELECT 1 FROM lots WHERE name = ?",
				PARAMETERS(name), &taken, error) &&
	       (!taken || error_input(error,
				      "lot \"%s\" was opened before, and its terms never change; "
				      "\"panelqc lot status\" shows them",
				      name));
}

bool log_insert_lot(struct log *log, json_t *json, struct error *error)
{
	struct lot_terms terms;
	char *body = json_line(json);

	lot_terms_read(&terms, json);
	bool ok = check_new(log, terms.name, error) && log_note_lot(log, terms.name, error) &&
		  database_change(&log->database,
				  "INSERT INTO lots (name, panel, body) VALUES (?, ?, ?)",
				  PARAMETERS(terms.name, terms.panel, body), error);
	lot_terms_finish(&terms);
	free(body);
	return ok;
}

bool log_open_lot(struct log *log, struct lot_terms *terms, const struct profile *profile,
		  struct error *error)
{
	struct database *database = &log->database;
	struct switching switching = { 0 };
	bool ok = check_new(log, terms->name, error) &&
		  log_follow_lots(log, terms, &switching, error) &&
		  switching_apply(&switching, terms, error) &&
		  (terms->profile = log_keep_profile(log, profile, &terms->arena, error)) &&
		  log_keep_order(log, "SELECT max(" LOT_TIME ") FROM lots WHERE panel = ?1",
				 terms->panel, terms->opened, &terms->counts_at, &terms->arena,
				 error);
	json_t *json = lot_terms_to_json(terms);

	ok = ok && lot_terms_check(json, error) &&
	     database_begin(database, SURVIVES_POWER_CUT, error) &&
	     database_end(database, log_insert_lot(log, json, error), error);
	json_decref(json);
	switching_finish(&switching);
	return ok;
}
