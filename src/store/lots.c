#include "store/lots.h"

#include <stdlib.h>
#include <string.h>

#include "store/counts_at.h"
#include "store/log_private.h"

#define LARGEST_LOT 1000000000
#define LOT_TIME "coalesce(json_extract(body, '$.counts_at'), json_extract(body, '$.opened'))"

struct collection {
	const struct log *log;
	json_t *lots;
};

static bool collect(void *data, sqlite3_stmt *row, struct error *error)
{
	struct collection *collection = data;
	json_t *terms = log_parse_body(collection->log, row, 0, error);
	return terms && json_array_append_new(collection->lots, terms) == 0;
}

static json_t *select_lots(struct log *log, const char *sql, const char *parameter,
			   struct error *error)
{
	struct collection collection = { log, json_array() };
	if (database_query(&log->database, sql, PARAMETERS(parameter), collect, &collection, error))
		return collection.lots;
	json_decref(collection.lots);
	return NULL;
}

bool log_find_lot(struct log *log, const char *name, json_t **terms, struct error *error)
{
	json_t *lots = select_lots(log, "SELECT body FROM lots WHERE name = ?", name, error);
	bool ok = lots != NULL;
	*terms = json_incref(json_array_get(lots, 0));
	json_decref(lots);
	return ok;
}

json_t *log_lots(struct log *log, const char *panel, struct error *error)
{
	return select_lots(log,
			   "SELECT body FROM lots WHERE ?1 IS NULL OR panel = ?1 ORDER BY " LOT_TIME
			   ", name",
			   panel, error);
}

static bool insert(struct log *log, const json_t *terms, struct error *error)
{
	const char *name = json_text_at(terms, "lot");
	json_t *earlier;
	if (!log_find_lot(log, name, &earlier, error))
		return false;
	if (earlier) {
		json_decref(earlier);
		return error_input(
			error, "lot \"%s\" was opened before, and its terms never change", name);
	}
	char *body = json_line(terms);
	bool ok = database_change(&log->database,
				  "INSERT INTO lots (name, panel, body) VALUES (?, ?, ?)",
				  PARAMETERS(name, json_text_at(terms, "panel"), body), error);
	free(body);
	return ok;
}

bool log_add_lot(struct log *log, const json_t *terms, struct error *error)
{
	struct database *database = &log->database;
	if (!lot_terms_check(terms, error))
		return false;
	if (!sqlite3_get_autocommit(database->handle))
		return insert(log, terms, error);
	return database_begin(database, SURVIVES_POWER_CUT, error) &&
	       database_end(database, insert(log, terms, error), error);
}

bool log_open_lot(struct log *log, json_t *terms, struct error *error)
{
	return counts_at_keep_order(&log->database,
				    "SELECT max(" LOT_TIME ") FROM lots WHERE panel = ?1",
				    json_text_at(terms, "panel"), terms, "opened", error) &&
	       log_add_lot(log, terms, error);
}

/* By value, since 1 and 1.0 are one AQL. */
static bool aqls_agree(const json_t *a, const json_t *b)
{
	const char *key;
	const json_t *aql;
	json_object_foreach((json_t *)a, key, aql)
		if (json_number_value(aql) != json_number_at(b, key))
			return false;
	return json_object_size(a) == json_object_size(b);
}

bool lot_terms_agree(const json_t *a, const json_t *b)
{
	static const char *const keys[] = { "panel", "size", "level", "severity" };
	for (size_t i = 0; i < ARRAY_LENGTH(keys); i++)
		if (!json_equal(json_object_get(a, keys[i]), json_object_get(b, keys[i])))
			return false;
	return aqls_agree(json_object_get(a, "aql"), json_object_get(b, "aql"));
}

static bool is_among(const char *text, const char *const *names)
{
	for (; text && *names; names++)
		if (!strcmp(text, *names))
			return true;
	return false;
}

static bool is_text(const json_t *value)
{
	return json_is_string(value) &&
	       strlen(json_string_value(value)) == json_string_length(value);
}

static bool is_name(const json_t *value)
{
	return is_text(value) && json_string_length(value) > 0;
}

static bool is_optional_text(const json_t *value)
{
	return !value || json_is_null(value) || is_text(value);
}

static bool is_whole(const json_t *value, json_int_t least, json_int_t most)
{
	return json_is_integer(value) && json_integer_value(value) >= least &&
	       json_integer_value(value) <= most;
}

static bool is_size(const json_t *value)
{
	return is_whole(value, 1, LARGEST_LOT);
}

static bool is_seed(const json_t *value)
{
	return is_whole(value, 0, UINT32_MAX);
}

static bool is_level(const json_t *value)
{
	static const char *const levels[] = { "S-1", "S-2", "S-3", "S-4", "I", "II", "III", NULL };
	return is_among(json_string_value(value), levels);
}

static bool is_severity(const json_t *value)
{
	static const char *const severities[] = { "normal", "tightened", "reduced", NULL };
	return is_among(json_string_value(value), severities);
}

/* A lot is kept for good, so one that has no plan must not get in. */
static bool is_aql(const json_t *value)
{
	static const double aqls[] = { 0.01, 0.015, 0.025, 0.04, 0.065, 0.1, 0.15, 0.25,
				       0.4,  0.65,  1,     1.5,  2.5,   4,   6.5,  10 };
	for (size_t i = 0; i < ARRAY_LENGTH(aqls); i++)
		if (json_number_value(value) == aqls[i])
			return true;
	return false;
}

static bool are_aqls(const json_t *value)
{
	static const char *const classes[] = { "critical", "major", "minor", "total", NULL };
	const char *key;
	const json_t *aql;
	json_object_foreach((json_t *)value, key, aql)
		if (!is_among(key, classes) || !is_aql(aql))
			return false;
	return json_object_size(value) > 0;
}

static bool are_deadlines(const json_t *value)
{
	size_t index;
	const json_t *deadline;
	json_array_foreach(value, index, deadline)
		if (!json_text_at(deadline, "what") || !json_text_at(deadline, "text"))
			return false;
	return !value || json_is_array(value);
}

bool lot_terms_check(const json_t *terms, struct error *error)
{
	static const struct {
		const char *key;
		bool (*holds)(const json_t *value);
		const char *wanted;
	} fields[] = {
		{ "lot", is_name, "a name" },
		{ "panel", is_name, "a name" },
		{ "size", is_size, "a whole number from 1 to a thousand million" },
		{ "level", is_level, "S-1 to S-4, I, II or III" },
		{ "severity", is_severity, "normal, tightened or reduced" },
		{ "aql", are_aqls, "standard AQLs under critical, major, minor or total" },
		{ "seed", is_seed, "a whole number from 0 to 4294967295" },
		{ "opened", is_name, "a time" },
		{ "deadlines", are_deadlines, "a list, each with \"what\" and \"text\"" },
		{ "counts_at", is_optional_text, "a time" },
		{ "profile", is_optional_text, "text" },
		{ "severity_why", is_optional_text, "text" },
		{ "supplier", is_optional_text, "text" },
		{ "order", is_optional_text, "text" },
		{ "received", is_optional_text, "a date" },
		{ "operator", is_optional_text, "text" },
		{ "station", is_optional_text, "text" },
	};
	for (size_t i = 0; i < ARRAY_LENGTH(fields); i++)
		if (!fields[i].holds(json_object_get(terms, fields[i].key)))
			return error_input(error, "a lot's \"%s\" must be %s", fields[i].key,
					   fields[i].wanted);
	return true;
}
