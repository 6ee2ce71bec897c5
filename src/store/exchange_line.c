#include "store/exchange_line.h"

#include <string.h>

#include "base/node.h"
#include "base/text.h"
#include "store/log_private.h"

static bool pack_profile(struct line_packer *packer, json_t *record, const char *digest,
			 struct error *error)
{
	json_t *profile;

	if (!digest || json_object_get(packer->packed_digests, digest))
		return true;
	if (!exchange_find(packer->log, ITEM_PROFILE, digest, &profile, error))
		return false;
	json_object_set_new(packer->packed_digests, digest, json_true());
	if (!profile)
		return true;
	if (!json_object_get(record, "profiles"))
		json_object_set_new(record, "profiles", json_array());
	json_array_append_new(json_object_get(record, "profiles"), profile);
	return true;
}

static bool pack_terms(struct line_packer *packer, json_t *record, struct error *error)
{
	const char *lot = json_text_at(record, "lot");

	if (!lot)
		return true;
	if (!packer->lot || strcmp(lot, packer->lot) != 0) {
		alloc_replace(&packer->lot, alloc_string(lot));
		json_decref(packer->terms);
		if (!exchange_find(packer->log, ITEM_LOT, lot, &packer->terms, error))
			return false;
	}
	if (packer->terms)
		json_object_set(record, "lot_terms", packer->terms);
	return pack_profile(packer, record, json_text_at(packer->terms, "profile"), error);
}

bool line_pack(struct line_packer *packer, json_t *record, struct error *error)
{
	if (!packer->packed_digests)
		packer->packed_digests = json_object();
	return pack_terms(packer, record, error) &&
	       pack_profile(packer, record, json_text_at(record, "profile"), error);
}

void line_packer_finish(struct line_packer *packer)
{
	json_decref(packer->packed_digests);
	json_decref(packer->terms);
	alloc_replace(&packer->lot, NULL);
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
	json_t *record;
	const json_t *line;
};

static bool check_belongs(const json_t *record, enum item_kind kind, const json_t *item,
			  struct error *error)
{
	if (kind == ITEM_LOT && !text_equal(json_text_at(item, "lot"), json_text_at(record, "lot")))
		return error_input(error, "\"lot_terms\" are not those of the record's lot");
	if (kind != ITEM_AMENDMENT)
		return true;
	if (!text_equal(json_text_at(item, "record"), json_text_at(record, "id")))
		return error_input(error, "amendment %s is for another record",
				   json_text_at(item, "id"));
	return exchange_check_amends(item, json_text_at(record, "verdict"), error);
}

static bool unpack_item(const struct unpacking *job, enum item_kind kind, const json_t *item,
			struct error *error)
{
	return exchange_check(kind, item, error) && check_belongs(job->record, kind, item, error) &&
	       job->visit(job->data, kind, item, error);
}

static bool unpack_list(const struct unpacking *job, enum item_kind kind, const char *key,
			struct error *error)
{
	const json_t *list = json_object_get(job->line, key);

	if (list && !json_is_array(list) && !json_is_null(list))
		return error_input(error, "\"%s\" must be a list", key);
	for (size_t i = 0; i < json_array_size(list); i++)
		if (!unpack_item(job, kind, json_array_get(list, i), error))
			return false;
	return true;
}

/* Nothing keeps these two, so a change to one would otherwise be dropped in silence. */
static bool check_final(const json_t *line, struct error *error)
{
	const json_t *standing = log_standing(line, json_object_get(line, "amendments"));
	static const char *const keys[][2] = { { "final_verdict", "verdict" },
					       { "final_class", "class" } };

	for (size_t i = 0; i < ARRAY_LENGTH(keys); i++)
		if (json_object_get(line, keys[i][0]) &&
		    !text_equal(json_text_at(line, keys[i][0]), json_text_at(standing, keys[i][1])))
			return error_input(error,
					   "\"%s\" does not follow from \"%s\" and \"amendments\"",
					   keys[i][0], keys[i][1]);
	return true;
}

bool line_unpack(const char *line, item_visitor *visit, void *data, struct error *error)
{
	json_t *whole = exchange_parse(line, error);

	if (!whole) {
		error_prefix(error, "each line must be one record, as \"export --format jsonl\" "
				    "writes it");
		return false;
	}
	struct unpacking job = { visit, data, json_copy(whole), whole };
	const json_t *terms = json_object_get(whole, "lot_terms");
	const char *const *carried = NAMES("profiles", "lot_terms", "amendments", "final_verdict",
					   "final_class", "hook");
	while (*carried)
		json_object_del(job.record, *carried++);
	bool ok = unpack_list(&job, ITEM_PROFILE, "profiles", error) &&
		  (!terms || json_is_null(terms) || unpack_item(&job, ITEM_LOT, terms, error)) &&
		  unpack_item(&job, ITEM_RECORD, job.record, error) &&
		  unpack_list(&job, ITEM_AMENDMENT, "amendments", error) &&
		  check_final(whole, error);
	json_decref(job.record);
	json_decref(whole);
	return ok;
}
