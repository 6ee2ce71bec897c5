#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/command.h"
#include "cli/common_options.h"
#include "cli/print.h"
#include "store/exchange_import.h"
#include "store/lots.h"

static void print_result(const struct import_result *result, bool as_json)
{
	if (as_json) {
		print_json(json_pack("{sI so sI}", "read", (json_int_t)result->record_lines,
				     "added", item_counts_json(&result->added), "missing_profiles",
				     (json_int_t)result->missing_profiles));
	} else {
		char *added = item_counts_text(&result->added);
		print_line("Read %" PRId64 " record%s; added %s.", result->record_lines,
			   result->record_lines == 1 ? "" : "s", added);
		free(added);
	}
	if (!result->record_lines && !result->lot_count)
		print_problem("the file holds no record; did its export succeed?");
	if (result->missing_profiles)
		print_problem(
			"some records name a profile that is in neither the file nor the log, "
			"and a report needs it; import the whole export to add it");
}

static bool import_stream(const struct arguments *arguments, FILE *stream, const char *name,
			  struct error *error)
{
	struct log *log = options_open_log(arguments, LOG_WRITE, error);
	struct import_result result;
	struct progress progress;

	progress_init(&progress);
	if (log)
		log_watch_lots(log);
	bool ok = log && exchange_import(log, stream, name, &progress, &result, error);
	progress_finish(&progress);
	if (ok)
		print_result(&result, arguments_flag(arguments, "json"));
	print_changed_lots(log, arguments_flag(arguments, "json"));
	log_close(log);
	return ok;
}

static enum exit_status run(const struct arguments *arguments, struct error *error)
{
	const char *path = arguments->operands[0];
	bool is_piped = !strcmp(path, "-");
	FILE *stream = is_piped ? stdin : fopen(path, "re");
	bool ok =
		stream ? import_stream(arguments, stream, is_piped ? "standard input" : path, error)
		       : error_input(error, "%s: cannot be read: %m", path);

	if (stream && !is_piped)
		fclose(stream);
	return ok ? EXIT_PASS : EXIT_BY_ERROR;
}

static const struct option_spec options[] = { OPTION_LOG, OPTION_JSON, { 0 } };

const struct command command_import = {
	.name = "import",
	.group = GROUP_RECORDS,
	.summary = "Add the records of an export to the log",
	.operands = "FILE.jsonl|-",
	.least_operands = 1,
	.most_operands = 1,
	.options = options,
	.example = "panelqc import L42.jsonl --log office.db",
	.run = run,
};
