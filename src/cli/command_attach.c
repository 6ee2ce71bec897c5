#include "base/date.h"
#include "base/file.h"
#include "base/photo.h"
#include "base/text.h"
#include "cli/command.h"
#include "cli/common_options.h"
#include "cli/print.h"

/* It is decoded now, while whoever took it can still take another. */
static bool read_photo(const char *path, struct attached_photo *photo, struct buffer *file,
		       struct arena *arena, struct error *error)
{
	struct photo decoded = { 0 };

	if (!file_read(path, ATTACHMENT_MOST_BYTES, file, error))
		return error_within(error, "the photo");
	*photo = (struct attached_photo){ .bytes = buffer_text(file), .size = (int)file->length };
	bool ok = attached_photo_identify(photo, arena, error) &&
		  photo_decode(&decoded, file->data, file->length, error);
	if (!ok)
		error_prefix(error, "%s", path);
	photo_finish(&decoded);
	return ok;
}

static bool read_attachment(const struct arguments *arguments, struct attachment *attachment,
			    struct buffer *file, struct arena *arena, struct error *error)
{
	const char *path = arguments->operand_count > 1 ? arguments->operands[1] : NULL;
	int defect = 0;

	*attachment = (struct attachment){ .note = arguments_text(arguments, "note", NULL),
					   .operator_name = options_operator(arguments),
					   .station = options_station(arguments, arena) };
	if (!path && !attachment->note)
		return error_input(error, "give a PHOTO, a --note, or both");
	if (attachment->note && !*text_trim(arena_string(arena, attachment->note)))
		return error_input(error, "--note is blank; give a few words, or leave it out");
	if (!arguments_int(arguments, "defect", 1, FINDINGS_MAX_DEFECTS, &defect, error))
		return false;
	if (defect)
		attachment->defect = number_whole(defect - 1);
	return !path || read_photo(path, &attachment->photo, file, arena, error);
}

static void print_result(const struct attachment *attachment, const struct record *record,
			 struct arena *arena)
{
	size_t defect = (size_t)attachment->defect.value;

	print_line("%s: attached %s%s (record %s: %s, %s)", record->serial ?: "-",
		   !attachment->photo.size ? "a note"
		   : attachment->note      ? "a photo and a note"
					   : "a photo",
		   attachment->defect.known
			   ? arena_format(arena, " to defect %zu, %s", defect + 1,
					  record->findings.marks[defect].kind ?: "-")
			   : "",
		   record->id, outcome_names[record->final_outcome],
		   date_local_time_text(record->ended).text);
}

static enum exit_status run(const struct arguments *arguments, struct error *error)
{
	struct arena arena = { 0 };
	struct buffer file = { 0 };
	struct attachment attachment;
	struct record record = { 0 };
	struct log *log = read_attachment(arguments, &attachment, &file, &arena, error)
				  ? options_open_log(arguments, LOG_AMEND, error)
				  : NULL;
	bool ok = log && log_attach(log, arguments->operands[0], attachment, &record, error);

	if (ok && arguments_flag(arguments, "json"))
		print_json(json_incref(record.stored));
	else if (ok)
		print_result(&attachment, &record, &arena);
	log_close(log);
	record_finish(&record);
	buffer_finish(&file);
	arena_finish(&arena);
	return ok ? EXIT_PASS : EXIT_BY_ERROR;
}

static const struct option_spec options[] = {
	{ "note", "TEXT", "a note, alone or as the photo's caption" },
	{ "defect", "N",
	  "the defect that it is about, as \"panelqc history SERIAL\" numbers them" },
	OPTION_OPERATOR,
	{ "station", "NAME", "where it is done (default: the host name)", OPTION_SETTING },
	OPTION_LOG,
	OPTION_JSON,
	{ 0 },
};

const struct command command_attach = {
	.name = "attach",
	.group = GROUP_RECORDS,
	.summary = "Add a photo or a note to a record, named by its serial or id",
	.operands = "RECORD [PHOTO]",
	.least_operands = 1,
	.most_operands = 2,
	.options = options,
	.example = "panelqc attach SN0042 crack.jpg --note \"as it came out of the tray\"",
	.run = run,
};
