/* Notes and photos on records. A photo has a table of its own, which only its readers touch. */
#include <sha2.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/photo.h"
#include "base/text.h"
#include "store/log_private.h"

/* An export has a record on one line. This leaves room in it for other stations' photos. */
#define MOST_MEGABYTES_ON_A_RECORD 100

bool attached_photo_identify(struct attached_photo *photo, struct arena *arena, struct error *error)
{
	enum photo_format format = photo_format_of(photo->bytes, photo->size);

	if (format != PHOTO_JPEG && format != PHOTO_PNG)
		return error_input(error, "not a JPEG or a PNG; save the photo as one of those");
	if (photo->size > ATTACHMENT_MOST_BYTES)
		return error_input(error, "larger than %d MB; save the photo smaller",
				   ATTACHMENT_MOST_MEGABYTES);
	photo->type = format == PHOTO_JPEG ? "image/jpeg" : "image/png";
	photo->digest = SHA256Data(photo->bytes, photo->size,
				   arena_zeroed(arena, SHA256_DIGEST_STRING_LENGTH, 1));
	return true;
}

bool log_insert_attachment(struct log *log, const json_t *json, const struct attached_photo *photo,
			   struct error *error)
{
	char *body = json_line(json);
	bool ok = database_change(
		&log->database,
		"INSERT INTO attachments (id, record, time, body) VALUES (?, ?, ?, ?)",
		PARAMETERS(json_text_at(json, "id"), json_text_at(json, "record"),
			   json_text_at(json, "time"), body),
		error);
	struct parameters file = PARAMETERS(photo->digest);

	free(body);
	file.blob = photo->bytes;
	file.blob_size = photo->size;
	return ok && (!photo->size ||
		      database_change(&log->database,
				      "INSERT INTO photos (digest, file) SELECT ?1, ?2 "
				      "WHERE NOT EXISTS (SELECT 1 FROM photos WHERE digest = ?1)",
				      file, error));
}

bool log_add_attachment(struct log *log, struct record *record, struct attachment *attachment,
			struct error *error)
{
	struct arena *arena = &record->arena;

	if (attachment->photo.size && !attached_photo_identify(&attachment->photo, arena, error))
		return false;
	attachment->id = log_new_id(arena);
	attachment->record = record->id;
	attachment->time = arena_string(arena, clock_iso8601(clock_wall_ms()).text);
	json_t *json = attachment_to_json(attachment);
	bool ok = attachment_check(json, error) &&
		  log_insert_attachment(log, json, &attachment->photo, error);
	json_decref(json);
	return ok;
}

static bool check_room(const struct record *record, const struct attached_photo *photo,
		       struct error *error)
{
	int64_t size = photo->size;

	for (size_t i = 0; i < record->attachment_count; i++)
		size += record->attachments[i].photo.size;
	return !photo->size || size <= MOST_MEGABYTES_ON_A_RECORD << 20 ||
	       error_input(error, "a record's photos may have %d MB in all; save this one smaller",
			   MOST_MEGABYTES_ON_A_RECORD);
}

/* Nothing can be removed, so a command that is run twice must not print a photo twice for good. */
static bool check_is_new(const struct record *record, const struct attachment *attachment,
			 struct error *error)
{
	for (size_t i = 0; attachment->photo.size && i < record->attachment_count; i++) {
		const struct attachment *kept = &record->attachments[i];
		if (text_equal(kept->photo.digest, attachment->photo.digest) &&
		    text_equal(kept->note, attachment->note) &&
		    kept->defect.known == attachment->defect.known &&
		    kept->defect.value == attachment->defect.value)
			return error_input(error, "record %s has this photo already", record->id);
	}
	return true;
}

static bool attach_to_named(struct log *log, const char *name, struct attachment *attachment,
			    struct record *record, struct error *error)
{
	struct record found = { 0 };
	bool ok = log_find_named(log, name, &found, error) &&
		  attachment_check_fits(attachment, &found, error) &&
		  check_is_new(&found, attachment, error) &&
		  check_room(&found, &attachment->photo, error) &&
		  log_add_attachment(log, &found, attachment, error) &&
		  log_find_record(log, found.id, record, error);

	record_finish(&found);
	return ok;
}

bool log_attach(struct log *log, const char *name, struct attachment attachment,
		struct record *record, struct error *error)
{
	struct database *database = &log->database;

	*record = (struct record){ 0 };
	return database_begin(database, SURVIVES_POWER_CUT, error) &&
	       database_end(database, attach_to_named(log, name, &attachment, record, error),
			    error);
}

static bool add_file(void *data, sqlite3_stmt *row, struct error *error)
{
	const void *bytes = sqlite3_column_blob(row, 0);

	(void)error;
	if (bytes)
		buffer_add(data, bytes, sqlite3_column_bytes(row, 0));
	return true;
}

bool log_read_photo(struct log *log, const struct attached_photo *photo, struct buffer *file,
		    struct error *error)
{
	char found[SHA256_DIGEST_STRING_LENGTH];

	if (!database_query(&log->database, "SELECT file FROM photos WHERE digest = ?",
			    PARAMETERS(photo->digest), add_file, file, error))
		return false;
	SHA256Data((const uint8_t *)buffer_text(file), file->length, found);
	return text_equal(found, photo->digest) ||
	       database_damaged(&log->database, "a photo does not match its digest", error);
}
