#include "base/base64.h"
#include "base/text.h"
#include "store/exchange.h"
#include "store/log_private.h"

#define FILE_KEY "base64"

bool attachment_item_pack(struct log *log, json_t *item, struct error *error)
{
	json_t *photo = json_object_get(item, "photo");
	struct attached_photo wanted = { .digest = json_text_at(photo, "sha256") };
	struct buffer file = { 0 }, text = { 0 };

	if (!wanted.digest)
		return true;
	bool ok = log_read_photo(log, &wanted, &file, error);
	base64_encode(file.data, file.length, &text);
	json_object_set_new(photo, FILE_KEY, json_stringn_nocheck(buffer_text(&text), text.length));
	buffer_finish(&text);
	buffer_finish(&file);
	return ok;
}

json_t *attachment_item_without_file(json_t *item)
{
	json_t *copy = json_copy(item), *photo = json_copy(json_object_get(item, "photo"));

	json_object_del(photo, FILE_KEY);
	if (photo)
		json_object_set_new(copy, "photo", photo);
	return copy;
}

static bool decode_file(const json_t *item, struct buffer *file, struct error *error)
{
	const json_t *text = json_object_get(json_object_get(item, "photo"), FILE_KEY);

	if (!json_is_string(text))
		return error_input(error,
				   "its photo has no \"" FILE_KEY "\"; \"export\" writes that");
	return base64_decode(json_string_value(text), json_string_length(text), file) ||
	       error_input(error, "its photo's \"" FILE_KEY "\" is damaged");
}

static bool check_file(const json_t *item, const struct attached_photo *stated, struct arena *arena,
		       struct error *error)
{
	struct buffer file = { 0 };
	bool ok = decode_file(item, &file, error);
	struct attached_photo found = { .bytes = buffer_text(&file), .size = (int)file.length };

	ok = ok && attached_photo_identify(&found, arena, error) &&
	     ((text_equal(found.digest, stated->digest) && text_equal(found.type, stated->type) &&
	       found.size == stated->size) ||
	      error_input(error,
			  "its photo does not match its \"sha256\", \"type\" and \"bytes\""));
	buffer_finish(&file);
	return ok;
}

bool attachment_item_check(const json_t *item, struct error *error)
{
	struct arena arena = { 0 };
	struct attachment attachment;

	if (!attachment_check(item, error))
		return false;
	attachment_read(&attachment, item, &arena);
	bool ok = !attachment.photo.digest || check_file(item, &attachment.photo, &arena, error) ||
		  error_within(error, "attachment %s", attachment.id);
	arena_finish(&arena);
	return ok;
}

bool attachment_item_add(struct log *log, json_t *item, struct error *error)
{
	struct arena arena = { 0 };
	struct attachment attachment;
	struct record record = { 0 };
	struct buffer file = { 0 };
	json_t *kept = attachment_item_without_file(item);

	attachment_read(&attachment, kept, &arena);
	bool ok = log_find_record(log, attachment.record, &record, error) &&
		  (!record.id || attachment_check_fits(&attachment, &record, error)) &&
		  (!attachment.photo.size || decode_file(item, &file, error));
	attachment.photo.bytes = file.data;
	ok = ok && log_insert_attachment(log, kept, &attachment.photo, error);
	json_decref(kept);
	buffer_finish(&file);
	record_finish(&record);
	arena_finish(&arena);
	return ok;
}
