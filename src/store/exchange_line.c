#include "store/exchange_line.h"

#include <stdlib.h>
#include <string.h>

#include "base/node.h"
#include "base/text.h"
#include "store/log_private.h"
#include "store/lots.h"

#define MOST_RECENT_LOTS 1000

/* What a line has beside its record. */
static const char *const carried_keys[] = { "profiles",      "lot_terms",   "amendments",
					    "final_verdict", "final_class", "hook",
					    "attachments",   NULL };

bool line_packer_start(struct line_packer *packer, struct log_filter filter, struct error *error)
{
	return filter.serial || filter.from || filter.until ||
	       database_texts(
		       &packer->log->database,
		       "SELECT name FROM lots WHERE (?1 IS NULL OR name = ?1) AND NOT EXISTS "
		       "(SELECT 1 FROM records WHERE lot = name) ORDER BY rowid",
		       PARAMETERS(filter.lot), &packer->empty_lots, &packer->arena, error);
}

/* *json is NULL for a lot that was never opened. */
static bool read_terms(struct line_packer *packer, const char *name, json_t **json,
		       struct error *error)
{
	struct lot_terms terms;
	json_t *amendments = log_find_lot(packer->log, name, &terms, error)
				     ? log_lot_amendments(packer->log, name, error)
				     : NULL;
	bool ok = amendments;

	*json = ok ? json_incref(terms.stored) : NULL;
	if (*json && json_array_size(amendments))
		json_object_set(*json, "amendments", amendments);
	json_decref(amendments);
	lot_terms_finish(&terms);
	return ok;
}

static void append(json_t *object, const char *key, json_t *item)
{
	if (!json_object_get(object, key))
		json_object_set_new(object, key, json_array());
	json_array_append(json_object_get(object, key), item);
}

static bool pack_empty_lots(struct line_packer *packer, json_t *profile, const char *digest,
			    struct error *error)
{
	for (size_t i = 0; i < packer->empty_lots.count; i++) {
		const char **name = &packer->empty_lots.items[i];
		json_t *terms = NULL;
		if (*name && !read_terms(packer, *name, &terms, error))
			return false;
		if (text_equal(json_text_at(terms, "profile"), digest)) {
			append(profile, "lots", terms);
			*name = NULL;
		}
		json_decref(terms);
	}
	return true;
}

static bool pack_profile(struct line_packer *packer, json_t *line, const char *digest,
			 struct error *error)
{
	json_t *profile;

	if (!digest || texts_have(packer->packed_digests, digest))
		return true;
	texts_add_once(&packer->packed_digests, digest, &packer->arena);
	bool ok = exchange_find(packer->log, ITEM_PROFILE, digest, &profile, error) &&
		  (!profile || pack_empty_lots(packer, profile, digest, error));
	if (ok && profile)
		append(line, "profiles", profile);
	json_decref(profile);
	return ok;
}

/* The records of several stations take turns, and so do their lots. It only lends *terms. */
static bool recall_terms(struct line_packer *packer, const char *name, json_t **terms,
			 struct error *error)
{
	if ((*terms = json_object_get(packer->terms, name)))
		return true;
	if (!read_terms(packer, name, terms, error))
		return false;
	packer->terms = packer->terms ?: json_object();
	if (json_object_size(packer->terms) == MOST_RECENT_LOTS)
		json_object_clear(packer->terms);
	json_put(packer->terms, name, *terms);
	return true;
}

bool line_pack(struct line_packer *packer, const struct record *record, struct error *error)
{
	json_t *attachments = json_object_get(record->stored, "attachments"), *terms = NULL;

	for (size_t i = 0; i < record->attachment_count; i++)
		if (!attachment_item_pack(packer->log, json_array_get(attachments, i), error))
			return false;
	if (record->lot && !recall_terms(packer, record->lot, &terms, error))
		return false;
	if (json_is_object(terms))
		json_object_set(record->stored, "lot_terms", terms);
	return pack_profile(packer, record->stored, json_text_at(terms, "profile"), error) &&
	       pack_profile(packer, record->stored, record->profile, error);
}

/* It must be one line that is safe in a terminal, with no key that would then stand twice. */
static bool can_be_continued(const char *text)
{
	for (const char *const *key = carried_keys; *key; key++)
		if (strstr(text, *key))
			return false;
	return text_starts_with(text, "{\"") && text_ends_with(text, "}") &&
	       !strpbrk(text, "\t\n\r\x7f\xc2");
}

/* Writing a record's JSON anew would take a third of an export's time, so its text is reused. */
char *line_text(const struct record *record)
{
	const char *text = record->stored_text, *key;
	json_t *value;

	if (!can_be_continued(text))
		return json_line(record->stored);
	json_t *carried = json_object();
	json_object_foreach(record->stored, key, value)
		if (text_index(key, carried_keys) >= 0)
			json_object_set(carried, key, value);
	char *rest = json_line(carried);
	char *line = alloc_format("%.*s, %s", (int)strlen(text) - 1, text, rest + 1);
	free(rest);
	json_decref(carried);
	return line;
}

bool line_pack_rest(struct line_packer *packer, json_t *last, json_t *more_lines,
		    struct error *error)
{
	bool ok = true;

	for (size_t i = 0; ok && i < packer->empty_lots.count; i++) {
		const char **name = &packer->empty_lots.items[i];
		json_t *terms, *own_line;
		if (!*name)
			continue;
		ok = read_terms(packer, *name, &terms, error);
		const char *digest = json_text_at(terms, "profile");
		ok = ok && (!last || pack_profile(packer, last, digest, error));
		if (ok && *name) {
			*name = NULL;
			own_line = json_pack("{sO}", "lot_terms", terms);
			json_array_append_new(more_lines, own_line);
			ok = pack_profile(packer, own_line, digest, error);
		}
		json_decref(terms);
	}
	return ok;
}

void line_packer_finish(struct line_packer *packer)
{
	arena_finish(&packer->arena);
	json_decref(packer->terms);
}

/* Records are never deleted, so the last number is the count. */
bool line_count(struct log *log, int64_t *count, struct error *error)
{
	return database_integer(&log->database, "SELECT max(sequence) FROM records", NO_PARAMETERS,
				count, error);
}

struct unpacking {
	item_visitor *visit;
	void *data;
	struct record record;
	const json_t *line;
};

static bool check_belongs(struct record *record, enum item_kind kind, const json_t *item,
			  struct error *error)
{
	struct amendment amendment;
	struct attachment attachment;

	if (kind != ITEM_AMENDMENT && kind != ITEM_ATTACHMENT)
		return true;
	if (!text_equal(json_text_at(item, "record"), record->id))
		return error_input(error, "%s %s is for another record", exchange_kind_name(kind),
				   exchange_key(kind, item));
	if (kind == ITEM_ATTACHMENT) {
		attachment_read(&attachment, item, &record->arena);
		return attachment_check_fits(&attachment, record, error);
	}
	amendment_read(&amendment, item, &record->arena);
	return amendment_check_fits(&amendment, record->verdict.outcome, error);
}

static bool unpack_item(struct unpacking *job, enum item_kind kind, json_t *item,
			struct error *error)
{
	return exchange_check(kind, item, error) &&
	       check_belongs(&job->record, kind, item, error) &&
	       job->visit(job->data, kind, item, error);
}

static bool unpack_list(struct unpacking *job, enum item_kind kind, const json_t *owner,
			const char *key, struct error *error)
{
	const json_t *list = json_object_get(owner, key);

	if (list && !json_is_array(list) && !json_is_null(list))
		return error_input(error, "\"%s\" must be a list", key);
	for (size_t i = 0; i < json_array_size(list); i++)
		if (!unpack_item(job, kind, json_array_get(list, i), error))
			return false;
	return true;
}

/* With `of_record`, they must be the terms of the line's own lot. */
static bool unpack_lot(struct unpacking *job, json_t *carried, bool of_record, struct error *error)
{
	json_t *terms = json_copy(carried), *amendment;
	const char *name = exchange_key(ITEM_LOT, terms);
	size_t index;

	json_object_del(terms, "amendments");
	bool ok = exchange_check(ITEM_LOT, terms, error) &&
		  (!of_record || text_equal(name, job->record.lot) ||
		   error_input(error, "\"lot_terms\" are not those of the record's lot"));
	json_array_foreach(json_object_get(carried, "amendments"), index, amendment)
		ok = ok && (text_equal(json_text_at(amendment, "lot"), name) ||
			    error_input(error, "an amendment of lot %s is for another lot", name));
	ok = ok && job->visit(job->data, ITEM_LOT, terms, error) &&
	     unpack_list(job, ITEM_LOT_AMENDMENT, carried, "amendments", error);
	json_decref(terms);
	return ok;
}

static bool unpack_profiles(struct unpacking *job, struct error *error)
{
	json_t *profile, *terms;
	size_t i, j;

	if (!unpack_list(job, ITEM_PROFILE, job->line, "profiles", error))
		return false;
	json_array_foreach(json_object_get(job->line, "profiles"), i, profile)
		json_array_foreach(json_object_get(profile, "lots"), j, terms)
			if (!unpack_lot(job, terms, false, error))
				return false;
	return true;
}

/* Nothing keeps these two, so a change to one would otherwise be dropped in silence. */
static bool check_final(struct unpacking *job, struct error *error)
{
	static const char *const keys[][2] = { { "final_verdict", "verdict" },
					       { "final_class", "class" } };

	const json_t *first = json_array_get(json_object_get(job->line, "amendments"), 0);

	record_attach(&job->record, json_object_get(job->line, "amendments"), NULL);
	/* An older export has the earlier of two resolutions there, not the worse. */
	for (size_t i = 0; i < ARRAY_LENGTH(keys); i++)
		if (json_object_get(job->line, keys[i][0]) &&
		    !text_equal(json_text_at(job->line, keys[i][0]),
				json_text_at(job->record.stored, keys[i][0])) &&
		    !(job->record.amendment_count > 1 &&
		      job->record.final_outcome != OUTCOME_VOID &&
		      text_equal(json_text_at(job->line, keys[i][0]),
				 json_text_at(first, keys[i][1]))))
			return error_input(error,
					   "\"%s\" does not follow from \"%s\" and \"amendments\"",
					   keys[i][0], keys[i][1]);
	return true;
}

bool line_unpack(const char *line, item_visitor *visit, void *data, struct error *error)
{
	json_t *whole = exchange_parse_line(line, error);

	if (!whole)
		return error_within(error,
				    "each line must be one record, as \"export --format jsonl\" "
				    "writes it");
	struct unpacking job = { visit, data, .line = whole };
	json_t *body = json_copy(whole), *terms = json_object_get(whole, "lot_terms");
	for (const char *const *key = carried_keys; *key; key++)
		json_object_del(body, *key);
	record_read(&job.record, body);
	bool has_terms = terms && !json_is_null(terms);
	bool has_record = json_object_size(body) || !has_terms;
	bool ok =
		unpack_profiles(&job, error) &&
		(!has_terms || unpack_lot(&job, terms, has_record, error)) &&
		(!has_record || (unpack_item(&job, ITEM_RECORD, body, error) &&
				 unpack_list(&job, ITEM_AMENDMENT, whole, "amendments", error) &&
				 unpack_list(&job, ITEM_ATTACHMENT, whole, "attachments", error) &&
				 check_final(&job, error)));
	record_finish(&job.record);
	json_decref(body);
	json_decref(whole);
	return ok;
}
