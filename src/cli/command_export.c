#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/node.h"
#include "base/progress.h"
#include "base/text.h"
#include "cli/command.h"
#include "cli/common_options.h"
#include "cli/print.h"
#include "report/record_csv.h"
#include "store/exchange_line.h"

#define NO_MATCH "no record matches (lots and serials must match exactly)"

enum format {
	FORMAT_JSONL,
	FORMAT_CSV
};

struct export_job {
	struct log *log;
	struct log_filter filter;
	int format;
	FILE *stream;
	const char *stream_name;
	struct line_packer packer;
	json_t *last_line; /* held back, since the last one takes the lots that have no record */
	char *last_text; /* that line, should another follow */
	struct row_counts counts;
	struct measure_columns measures;
	struct arena arena;
	bool has_lot;
	struct progress progress;
	int64_t record_count, total;
	bool reader_left; /* as `head` does; that is no failure */
};

static bool check_stream(struct export_job *job, struct error *error)
{
	if (!ferror(job->stream))
		return true;
	job->reader_left = errno == EPIPE && job->stream == stdout;
	if (!job->reader_left)
		error_set(error, ERROR_STATION, "%s: cannot be written: %m", job->stream_name);
	return false;
}

/* Frees `line`, which is the text of `json`, or NULL. */
static void write_line(struct export_job *job, const json_t *json, char *line)
{
	if (line && strlen(line) > EXCHANGE_MOST_LINE_BYTES)
		print_problem(arena_format(
			&job->arena,
			"record %s has more photos than an import takes; sync can carry it",
			json_text_at(json, "id")));
	if (line)
		fprintf(job->stream, "%s\n", line);
	free(line);
}

static bool write_record(void *data, struct record *record, struct error *error)
{
	struct export_job *job = data;
	progress_show(&job->progress, "Exporting records", ++job->record_count, job->total);
	if (job->format == FORMAT_CSV) {
		record_csv_write_row(job->stream, record, row_counts_find(&job->counts, record),
				     job->measures);
	} else {
		if (!line_pack(&job->packer, record, error))
			return false;
		write_line(job, job->last_line, job->last_text);
		job->last_text = line_text(record);
		json_decref(job->last_line);
		job->last_line = json_incref(record->stored);
	}
	return check_stream(job, error);
}

static bool write_lines(struct export_job *job, struct error *error)
{
	json_t *more = json_array();
	bool ok = line_packer_start(&job->packer, job->filter, error) &&
		  log_each_record(job->log, job->filter, write_record, job, error) &&
		  line_pack_rest(&job->packer, job->last_line, more, error);

	free(job->last_text);
	if (job->last_line)
		write_line(job, job->last_line, json_line(job->last_line));
	for (size_t i = 0; i < json_array_size(more); i++)
		write_line(job, json_array_get(more, i), json_line(json_array_get(more, i)));
	job->has_lot = json_array_size(more);
	json_decref(job->last_line);
	json_decref(more);
	return ok && check_stream(job, error);
}

/* Of a damaged log, the rows that can be read are still given, and reading them tells of it. */
static bool write_table(struct export_job *job, struct error *error)
{
	struct error trouble = { 0 };

	if (!log_name_measures(job->log, job->filter, &job->measures, &job->arena, &trouble)) {
		error_prefix(&trouble, "some measures may have no column");
		print_problem(trouble.message);
		error_clear(&trouble);
	}
	record_csv_write_header(job->stream, job->measures);
	return log_each_record(job->log, job->filter, write_record, job, error);
}

static bool export_to_stream(struct export_job *job, FILE *stream, const char *name,
			     struct error *error)
{
	job->stream = stream;
	job->stream_name = name;
	if (!isatty(fileno(stream)))
		progress_init(&job->progress);
	job->packer.log = job->counts.log = job->log;
	bool filtered = !log_filter_is_empty(job->filter);
	bool ok = log_hold_still(job->log, error) &&
		  (filtered || line_count(job->log, &job->total, error)) &&
		  (job->format == FORMAT_CSV ? write_table(job, error) : write_lines(job, error));
	progress_finish(&job->progress);
	if (ok && job->counts.trouble.message) {
		error_prefix(&job->counts.trouble, "some rows do not say whether they count");
		print_problem(job->counts.trouble.message);
	}
	row_counts_finish(&job->counts);
	line_packer_finish(&job->packer);
	return ok;
}

static bool matched_nothing(const struct export_job *job)
{
	return !job->record_count && !job->has_lot && !log_filter_is_empty(job->filter);
}

static bool export_to(struct export_job *job, const char *path, struct error *error)
{
	if (strcmp(path, "-") == 0)
		return export_to_stream(job, stdout, "standard output", error);
	struct output_file file;
	if (!output_file_open(&file, path, error))
		return false;
	bool written = export_to_stream(job, file.stream, path, error);
	if (written && !matched_nothing(job))
		return output_file_commit(&file, error);
	if (written)
		error_set(error, ERROR_INPUT, NO_MATCH ", so %s is not written", path);
	output_file_discard(&file);
	return false;
}

static bool names_csv(const char *path)
{
	const char *ending = strrchr(path, '.');
	return ending && text_same_name(ending, ".csv");
}

static enum exit_status run(const struct arguments *arguments, struct error *error)
{
	const char *path = arguments_text(arguments, "out", "-");
	struct export_job job = {
		.filter.lot = arguments_text(arguments, "lot", NULL),
		.filter.serial = arguments_text(arguments, "serial", NULL),
		.format = names_csv(path) ? FORMAT_CSV : FORMAT_JSONL,
	};
	if (!arguments_choice(arguments, "format", NAMES("jsonl", "csv"), &job.format, error))
		return EXIT_BY_ERROR;
	if (options_read_days(arguments, &job.filter.from, &job.filter.until, &job.arena, error))
		job.log = options_open_log(arguments, LOG_READ, error);
	bool ok = job.log && export_to(&job, path, error);
	log_close(job.log);
	if (ok && matched_nothing(&job))
		print_problem(NO_MATCH);
	arena_finish(&job.arena);
	return ok || job.reader_left ? EXIT_PASS : EXIT_BY_ERROR;
}

static const struct option_spec options[] = {
	{ "lot", "L", "only the records of this lot" },
	{ "serial", "S", "only the records of this unit" },
	OPTIONS_DAYS,
	{ "format", "FORMAT", "jsonl or csv (default: jsonl, or csv for a FILE.csv)" },
	{ "out", "FILE", "write to this file instead of standard output", .letter = 'o' },
	OPTION_LOG,
	{ 0 },
};

const struct command command_export = {
	.name = "export",
	.group = GROUP_RECORDS,
	.summary = "Write the log's records as JSON Lines or CSV",
	.options = options,
	.example = "panelqc export --lot L42 --format csv -o L42.csv",
	.run = run,
};
