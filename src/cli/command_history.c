#include <stdio.h>
#include <stdlib.h>

#include "base/text.h"
#include "cli/command.h"
#include "cli/common_options.h"
#include "cli/print.h"
#include "store/lots.h"

#define LATEST_OF_ALL 40
#define LATEST_OF_SOME 300
#define MOST_LINES 100000

struct history {
	struct log *log;
	struct log_filter filter;
	int most; /* 0 for all */
	bool has_earlier;
	size_t count;
	json_t *rows;
	struct record *runs;
};

static bool each_record(struct history *history, log_visitor *visit, struct error *error)
{
	return log_each_latest(history->log, history->filter, history->most, &history->has_earlier,
			       visit, history, error);
}

static bool write_element(void *data, struct record *record, struct error *error)
{
	struct history *history = data;
	char *line = json_line(record->stored);

	(void)error;
	printf("%s%s", history->count++ ? ", " : "[", line);
	free(line);
	return !ferror(stdout);
}

/* A record at a time, since there may be a great many. main() reports an output that failed. */
static bool show_json(struct history *history, struct error *error)
{
	if (!each_record(history, write_element, error))
		return !error->message;
	puts(history->count ? "]" : "[]");
	return true;
}

static bool add_row(void *data, struct record *record, struct error *error)
{
	struct history *history = data;

	(void)error;
	json_array_append_new(history->rows, history_row(record));
	history->count++;
	return true;
}

static bool show_table(struct history *history, struct error *error)
{
	history->rows = json_array();
	bool ok = each_record(history, add_row, error);

	if (ok && history->count)
		print_history_table(history->rows);
	json_decref(history->rows);
	return ok;
}

static bool keep_run(void *data, struct record *record, struct error *error)
{
	struct history *history = data;

	(void)error;
	record_move(ARRAY_APPEND(history->runs, history->count), record);
	return true;
}

/* 0 if some of the unit's runs may be left out, since the second must not be called the first. */
static size_t run_number(const struct history *history, size_t run)
{
	struct log_filter others = history->filter;

	others.serial = NULL;
	return history->has_earlier || !log_filter_is_empty(others) ? 0 : run + 1;
}

static size_t first_in_its_lot(const struct history *history, size_t run)
{
	size_t first = 0;

	while (!text_equal(history->runs[first].lot, history->runs[run].lot))
		first++;
	return first;
}

/* The serial may have several units in a lot that was never opened: one for each panel. */
static void print_standings(const struct history *history, const char *name, const struct lot *lot)
{
	bool has_verdict = false;

	for (const struct lot_unit *unit = lot->units; unit < lot->units + lot->unit_count;
	     unit++) {
		size_t number = 0;
		bool is_shown = false;
		for (size_t i = 0; i < history->count; i++) {
			const struct lot_record *run =
				lot_find_record(lot, history->runs[i].id ?: "");
			is_shown |= run && run->unit == unit;
			number = run == unit->record ? run_number(history, i) : number;
		}
		if (is_shown)
			print_standing(name, unit, number);
		has_verdict |= is_shown;
	}
	if (!has_verdict)
		print_standing(name, NULL, 0);
}

static bool show_story(struct history *history, struct error *error)
{
	bool ok = each_record(history, keep_run, error);
	const struct record *runs = history->runs;
	struct lot *lots = alloc_zeroed(history->count + 1, sizeof(*lots));

	for (size_t i = 0; ok && i < history->count; i++) {
		struct lot *lot = &lots[first_in_its_lot(history, i)];
		ok = lot != &lots[i] ||
		     log_read_unit(history->log, runs[i].lot, history->filter.serial, lot, error);
		print_run(&runs[i], run_number(history, i),
			  ok ? lot_find_record(lot, runs[i].id ?: "") : NULL);
	}
	for (size_t i = 0; ok && i < history->count; i++)
		if (first_in_its_lot(history, i) == i)
			print_standings(history, runs[i].lot, &lots[i]);
	for (size_t i = 0; i < history->count; i++) {
		lot_finish(&lots[i]);
		record_finish(&history->runs[i]);
	}
	free(lots);
	free(history->runs);
	return ok;
}

static bool read_options(const struct arguments *arguments, struct history *history,
			 struct arena *arena, struct error *error)
{
	const char *const *verdicts = &outcome_names[OUTCOME_VOID];
	struct log_filter *filter = &history->filter;
	int verdict = -1;

	filter->serial = arguments->operand_count ? arguments->operands[0] : NULL;
	filter->any_spelling = true;
	filter->lot = arguments_text(arguments, "lot", NULL);
	if (!options_read_days(arguments, &filter->from, &filter->until, arena, error) ||
	    !arguments_choice(arguments, "verdict", verdicts, &verdict, error))
		return false;
	filter->verdict = verdict < 0 ? NULL : verdicts[verdict];
	if (log_filter_is_empty(*filter))
		history->most = LATEST_OF_ALL;
	else if (!filter->serial && !arguments_flag(arguments, "json"))
		history->most = LATEST_OF_SOME;
	return arguments_int(arguments, "last", 1, MOST_LINES, &history->most, error);
}

static void print_ending(const struct history *history, bool as_json)
{
	char *latest =
		alloc_format("Only the latest %d %s shown; --last N shows more.", history->most,
			     history->most == 1 ? "record is" : "records are");

	if (history->has_earlier && as_json)
		print_problem(latest);
	else if (history->has_earlier)
		print_line("%s", latest);
	else if (!history->count && !as_json && history->filter.serial)
		print_line("No record of that serial matches. A lot's name goes after --lot.");
	else if (!history->count && !as_json)
		print_line(log_filter_is_empty(history->filter) ? "The log has no record yet."
								: "No record matches.");
	free(latest);
}

static enum exit_status run(const struct arguments *arguments, struct error *error)
{
	struct arena arena = { 0 };
	struct history history = { 0 };
	bool as_json = arguments_flag(arguments, "json");

	if (read_options(arguments, &history, &arena, error))
		history.log = options_open_log(arguments, LOG_READ, error);
	bool ok = history.log && log_hold_still(history.log, error) &&
		  (as_json                 ? show_json(&history, error)
		   : history.filter.serial ? show_story(&history, error)
					   : show_table(&history, error));
	if (ok)
		print_ending(&history, as_json);
	log_close(history.log);
	arena_finish(&arena);
	return ok ? EXIT_PASS : EXIT_BY_ERROR;
}

static const struct option_spec options[] = {
	{ "lot", "L", "only the records of this lot" },
	OPTIONS_DAYS,
	{ "verdict", "V", "only this final verdict: pass, fail, review, void, error or aborted" },
	{ "last", "N", "the latest N records (default: 40; with a filter, 300, or all as JSON)" },
	OPTION_LOG,
	OPTION_JSON,
	{ 0 },
};

const struct command command_history = {
	.name = "history",
	.group = GROUP_RECORDS,
	.summary = "List what was inspected, or tell one unit's whole story",
	.operands = "[SERIAL]",
	.most_operands = 1,
	.options = options,
	.example = "panelqc history --from today --verdict fail",
	.run = run,
};
