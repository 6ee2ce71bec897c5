#include "store/exchange.h"

#include <stdlib.h>
#include <string.h>

#include "lot/terms.h"
#include "record/fields.h"
#include "store/log_private.h"

struct profile_item {
	const char *digest, *name, *source;
};

static const struct shape profile_shape =
	SHAPE("the profile", profile_item,
	      FIELD(profile_item, "digest", digest, .demand = &demand_key, .required = true),
	      FIELD(profile_item, "name", name, .demand = &demand_name, .required = true),
	      FIELD(profile_item, "source", source, .demand = &demand_name, .required = true));

static bool check_profile(const json_t *json, struct error *error)
{
	return fields_check(&profile_shape, json, error) &&
	       (log_digest_matches(json_text_at(json, "digest"), json_text_at(json, "source")) ||
		error_input(error, "the text of profile %s does not match its digest",
			    json_text_at(json, "name")));
}

static bool add_profile(struct log *log, json_t *json, struct error *error)
{
	return database_change(&log->database,
			       "INSERT INTO profiles (digest, name, source) VALUES (?, ?, ?)",
			       PARAMETERS(json_text_at(json, "digest"), json_text_at(json, "name"),
					  json_text_at(json, "source")),
			       error);
}

static bool add_amendment(struct log *log, json_t *json, struct error *error)
{
	struct arena arena = { 0 };
	struct amendment amendment;
	struct record record = { 0 };

	amendment_read(&amendment, json, &arena);
	bool ok = log_find_record(log, amendment.record, &record, error) &&
		  (!record.id || amendment_check_fits(&amendment, record.verdict.outcome, error)) &&
		  log_note_lot(log, record.lot, error) && log_insert_amendment(log, json, error);
	record_finish(&record);
	arena_finish(&arena);
	return ok;
}

static const struct {
	const char *name, *key;
	bool (*check)(const json_t *item, struct error *error);
	bool (*add)(struct log *log, json_t *item, struct error *error); /* but for a record */
	const char *find_sql;
} kinds[ITEM_KIND_COUNT] = {
	[ITEM_PROFILE] = { "profile", "digest", check_profile, add_profile,
			   "SELECT json_object('digest', digest, 'name', name, 'source', source) "
			   "FROM profiles WHERE digest = ?" },
	[ITEM_LOT] = { "lot", "lot", lot_terms_check, log_insert_lot,
		       "SELECT body FROM lots WHERE name = ?" },
	[ITEM_RECORD] = { "record", "id", record_check, NULL,
			  "SELECT body FROM records WHERE id = ?" },
	[ITEM_AMENDMENT] = { "amendment", "id", amendment_check, add_amendment,
			     "SELECT body FROM amendments WHERE id = ?" },
	[ITEM_LOT_AMENDMENT] = { "lot-amendment", "id", lot_amendment_check,
				 log_insert_lot_amendment,
				 "SELECT body FROM lot_amendments WHERE id = ?" },
	[ITEM_ATTACHMENT] = { "attachment", "id", attachment_item_check, attachment_item_add,
			      "SELECT body FROM attachments WHERE id = ?" },
};

bool exchange_check(enum item_kind kind, const json_t *item, struct error *error)
{
	return kinds[kind].check(item, error);
}

const char *exchange_kind_name(enum item_kind kind)
{
	return kinds[kind].name;
}

const char *exchange_key(enum item_kind kind, const json_t *item)
{
	return json_text_at(item, kinds[kind].key);
}

/* To the digits that the log keeps. Tools that rewrite JSON turn 350.0 into 350. */
static bool same_number(const json_t *a, const json_t *b)
{
	char first[32], second[32];

	snprintf(first, sizeof(first), "%.15g", json_number_value(a) + 0.0);
	snprintf(second, sizeof(second), "%.15g", json_number_value(b) + 0.0);
	return !strcmp(first, second);
}

static const char *differing_key(const json_t *a, const json_t *b);

static bool same_value(const json_t *a, const json_t *b)
{
	if (json_is_object(a) && json_is_object(b))
		return !differing_key(a, b);
	if (json_is_array(a) && json_is_array(b)) {
		bool same = json_array_size(a) == json_array_size(b);
		for (size_t i = 0; same && i < json_array_size(a); i++)
			same = same_value(json_array_get(a, i), json_array_get(b, i));
		return same;
	}
	if (json_equal(a, b))
		return true;
	return json_is_number(a) && json_is_number(b) && (json_is_real(a) || json_is_real(b)) &&
	       same_number(a, b);
}

static const char *differing_key(const json_t *a, const json_t *b)
{
	const char *key;
	const json_t *value;

	json_object_foreach((json_t *)a, key, value)
		if (!same_value(value, json_object_get(b, key)))
			return key;
	json_object_foreach((json_t *)b, key, value)
		if (!json_object_get(a, key))
			return key;
	return NULL;
}

static bool lots_agree(json_t *a, json_t *b)
{
	struct lot_terms first, second;

	lot_terms_read(&first, a);
	lot_terms_read(&second, b);
	bool agree = lot_terms_agree(&first, &second);
	lot_terms_finish(&first);
	lot_terms_finish(&second);
	return agree;
}

/*
 * A copy with what has to agree. A digest vouches for a photo's file, and an older import took a
 * line's attachments for a part of its record.
 */
static json_t *comparable(enum item_kind kind, json_t *item)
{
	json_t *copy =
		kind == ITEM_ATTACHMENT ? attachment_item_without_file(item) : json_copy(item);

	if (kind == ITEM_RECORD)
		json_object_del(copy, "attachments");
	return copy;
}

bool exchange_agree(enum item_kind kind, json_t *item, json_t *held, const char *where,
		    struct error *error)
{
	const char *key = exchange_key(kind, item);

	/* The digest vouches for the text, and one text may go by several names. */
	if (kind == ITEM_PROFILE)
		return true;
	if (kind == ITEM_LOT)
		return lots_agree(item, held) ||
		       error_input(error,
				   "lot %s conflicts with the one %s: it was opened with another "
				   "panel, size, level, severity, AQL or check; to take its "
				   "records alone, import them without \"lot_terms\"",
				   key, where);
	json_t *ours = comparable(kind, item), *theirs = comparable(kind, held);
	const char *field = differing_key(ours, theirs);
	bool agree = !field || error_input(error, "%s %s conflicts with the one %s: \"%s\" differs",
					   kinds[kind].name, key, where, field);
	json_decref(ours);
	json_decref(theirs);
	return agree;
}

bool exchange_find(struct log *log, enum item_kind kind, const char *key, json_t **item,
		   struct error *error)
{
	json_t *list = log_bodies(log, kinds[kind].find_sql, key, error);
	json_t *found = json_array_get(list, 0);
	bool ok = list && (!found || kind != ITEM_PROFILE ||
			   log_check_profile(log, key, json_text_at(found, "source") ?: "", error));

	*item = ok ? json_incref(found) : NULL;
	json_decref(list);
	return ok;
}

bool exchange_is_new(struct log *log, enum item_kind kind, json_t *item, bool *is_new,
		     struct error *error)
{
	json_t *held;
	bool ok = exchange_find(log, kind, exchange_key(kind, item), &held, error) &&
		  (!held || exchange_agree(kind, item, held, "in the log", error));

	*is_new = !held;
	json_decref(held);
	return ok;
}

bool exchange_accept(struct log *log, enum item_kind kind, json_t *item, const char *text,
		     struct item_counts *added, struct error *error)
{
	bool is_new;

	if (!exchange_check(kind, item, error) || !exchange_is_new(log, kind, item, &is_new, error))
		return false;
	if (is_new && !(kind == ITEM_RECORD ? log_insert_record(log, item, text, error)
					    : kinds[kind].add(log, item, error)))
		return false;
	added->of[kind] += is_new;
	return true;
}
