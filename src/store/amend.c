#include "store/amend.h"

#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "base/clock.h"
#include "store/log_private.h"

#define MOST_LISTED 20

/* Ids start with the time, so a few digits, such as a mistyped serial, would match any of them. */
#define NAMED_RECORDS \
	"id = ?1 OR serial = ?1 OR " \
	"(length(?1) >= 8 AND id > lower(?1) AND id < lower(?1) || char(0x10ffff))"

static const char *const action_names[] = { [AMEND_RESOLVE] = "resolve", [AMEND_VOID] = "void" };

static const char *field(const json_t *object, const char *key)
{
	return json_text_at(object, key) ?: "-";
}

static bool can_take(const json_t *record, enum amend_action action)
{
	const char *verdict = field(record, "final_verdict");
	return action == AMEND_RESOLVE ? !strcmp(verdict, "review") : strcmp(verdict, "void") != 0;
}

/* Some of the records that a name matches. */
struct matches {
	size_t count;
	struct buffer lines;
};

struct search {
	enum amend_action action;
	struct matches fit, unfit;
	json_t *found; /* the first that fits */
};

static void add_match(struct matches *matches, const json_t *record)
{
	size_t index;
	const json_t *amendment;

	if (matches->count++ == MOST_LISTED)
		buffer_add_text(&matches->lines, "\n  and more");
	if (matches->count > MOST_LISTED)
		return;
	buffer_format(&matches->lines, "\n  %s  %s  serial %s  lot %s  %s", field(record, "id"),
		      field(record, "ended"), field(record, "serial"), field(record, "lot"),
		      field(record, "verdict"));
	json_array_foreach(json_object_get(record, "amendments"), index, amendment)
		buffer_format(&matches->lines, ", then %s by %s", field(amendment, "verdict"),
			      field(amendment, "operator"));
}

static bool consider(void *data, json_t *record, struct error *error)
{
	(void)error;
	struct search *search = data;
	bool fits = can_take(record, search->action);
	add_match(fits ? &search->fit : &search->unfit, record);
	if (fits && !search->found)
		search->found = json_incref(record);
	return true;
}

static bool check_one_fits(const struct search *search, const char *name, struct error *error)
{
	if (search->fit.count == 1)
		return true;
	if (search->fit.count)
		return error_input(error,
				   "\"%s\" names %zu records; give the id of the one to %s:%s",
				   name, search->fit.count, action_names[search->action],
				   buffer_text(&search->fit.lines));
	if (!search->unfit.count)
		return error_input(
			error,
			"no record has the serial or id \"%s\" (the start of an id needs 8 "
			"characters); \"panelqc export\" lists them",
			name);
	if (search->action == AMEND_VOID)
		return error_input(error, "\"%s\" is already void:%s", name,
				   buffer_text(&search->unfit.lines));
	return error_input(error,
			   "\"%s\" has no open review; to change a verdict, void its record and "
			   "inspect the unit again:%s",
			   name, buffer_text(&search->unfit.lines));
}

static json_t *find_where(struct log *log, const char *condition, const char *name,
			  enum amend_action action, struct error *error)
{
	struct search search = { .action = action };
	bool ok = log_each_where(log, condition, PARAMETERS(name), consider, &search, error) &&
		  check_one_fits(&search, name, error);
	buffer_finish(&search.fit.lines);
	buffer_finish(&search.unfit.lines);
	if (ok)
		return search.found;
	json_decref(search.found);
	return NULL;
}

json_t *log_find_amendable(struct log *log, const char *name, enum amend_action action,
			   struct error *error)
{
	return find_where(log, NAMED_RECORDS, name, action, error);
}

static json_t *amendment_to_json(const char *record_id, const struct amendment *amendment)
{
	char *id = log_new_id();
	json_t *json = json_pack("{ss ss ss ss ss? so so so ss}", "id", id, "record", record_id,
				 "action", action_names[amendment->action], "verdict",
				 amendment->action == AMEND_VOID ? "void" : amendment->verdict,
				 "class", amendment->class_name, "why", json_text(amendment->why),
				 "operator", json_text(amendment->operator_name), "station",
				 json_text(amendment->station_name), "time",
				 clock_iso8601(clock_wall_ms()).text);
	free(id);
	return json;
}

bool log_insert_amendment(struct database *database, const json_t *amendment, struct error *error)
{
	char *body = json_line(amendment);
	bool ok = database_change(
		database,
		"INSERT INTO amendments (id, record, action, verdict, class, time, body) "
		"VALUES (?, ?, ?, ?, ?, ?, ?)",
		PARAMETERS(json_text_at(amendment, "id"), json_text_at(amendment, "record"),
			   json_text_at(amendment, "action"), json_text_at(amendment, "verdict"),
			   json_text_at(amendment, "class"), json_text_at(amendment, "time"), body),
		error);
	free(body);
	return ok;
}

static bool keep(void *data, json_t *record, struct error *error)
{
	(void)error;
	*(json_t **)data = json_incref(record);
	return true;
}

/* Inside a transaction, whose lock keeps the check true until the row is in. */
static bool add_amendment(struct log *log, const char *record_id, const struct amendment *amendment,
			  json_t **amended, struct error *error)
{
	json_t *record = find_where(log, "id = ?", record_id, amendment->action, error);
	if (!record)
		return false;
	json_decref(record);
	json_t *json = amendment_to_json(record_id, amendment);
	bool ok = log_insert_amendment(&log->database, json, error) &&
		  log_each_where(log, "id = ?", PARAMETERS(record_id), keep, amended, error);
	json_decref(json);
	return ok;
}

json_t *log_amend(struct log *log, const char *record_id, const struct amendment *amendment,
		  struct error *error)
{
	struct database *database = &log->database;
	json_t *amended = NULL;
	if (database_begin(database, SURVIVES_POWER_CUT, error) &&
	    database_end(database, add_amendment(log, record_id, amendment, &amended, error),
			 error))
		return amended;
	json_decref(amended);
	return NULL;
}
