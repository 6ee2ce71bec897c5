#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "base/node.h"
#include "base/text.h"
#include "cli/amending.h"
#include "cli/lot_options.h"
#include "cli/print.h"
#include "store/lots.h"

#define EXAMPLE "panelqc lot open L-1042 --panel my-panel.yaml --size 1000"

/* Settings from the station file are there for every command, and so are no mistake. */
static bool refuse_options(const struct arguments *arguments, const char *const *taken,
			   struct error *error)
{
	for (size_t i = 0; i < arguments->option_count; i++) {
		const struct argument *option = &arguments->options[i];
		if (text_index(option->name, taken) < 0 && arguments_typed(arguments, option->name))
			return error_input(error, "lot %s does not take %s", arguments->operands[0],
					   option->origin);
	}
	return true;
}

static void show(const struct arguments *arguments, const struct lot *lot, bool with_pull)
{
	int *places = with_pull ? sampling_draw((uint32_t)lot->terms.seed.value,
						lot->terms.scheme.lot_size, lot->status.n)
				: NULL;

	if (arguments_flag(arguments, "json")) {
		json_t *json = lot_to_json(lot), *pull = places ? json_array() : NULL;
		for (int i = 0; places && i < lot->status.n; i++)
			json_array_append_new(pull, json_integer(places[i]));
		if (places)
			json_put(json, "pull", pull);
		print_json(json);
	} else {
		print_lot(lot);
		if (places)
			print_lot_pull(lot, places);
	}
	free(places);
}

static bool check_can_open(const struct arguments *arguments, const char *name, struct error *error)
{
	char *copy = alloc_string(name), *printable = text_printable(name);
	bool plain = *name && !strcmp(text_trim(copy), name) && !strcmp(printable, name);

	free(printable);
	free(copy);
	if (arguments_typed(arguments, "why"))
		return error_input(error, "lot open does not take --why");
	if (!plain)
		return error_input(error,
				   "\"%s\" cannot name a lot: give printable text with no blank at "
				   "either end",
				   name);
	if (!options_check_lot_name(name, error))
		return false;
	if (!arguments_find(arguments, "size"))
		return error_input(error, "lot open needs --size N; for example: " EXAMPLE);
	return true;
}

/* A supplier that was mistyped or left out would otherwise escape its history in silence. */
static bool warn_of_other_suppliers(struct log *log, const struct lot_terms *terms,
				    struct error *error)
{
	struct arena arena = { 0 };
	struct texts sentences = { 0 };
	bool ok = terms->scheme.severity == SEVERITY_TIGHTENED ||
		  log_strict_suppliers(log, terms, &sentences, &arena, error);

	for (size_t i = 0; i < sentences.count; i++)
		print_problem(sentences.items[i]);
	arena_finish(&arena);
	return ok;
}

static enum exit_status open_lot(const struct arguments *arguments, const char *name,
				 struct error *error)
{
	if (!check_can_open(arguments, name, error))
		return EXIT_BY_ERROR;
	struct profile *profile =
		profile_load(arguments_text(arguments, "panel", "generic"), error);
	struct lot_terms terms = { 0 };
	struct lot lot = { 0 };
	struct log *log = profile && lot_options_read(arguments, name, profile, &terms, error)
				  ? options_open_log(arguments, LOG_WRITE, error)
				  : NULL;
	bool ok = log && log_open_lot(log, &terms, profile, error) &&
		  log_read_lot(log, name, &lot, error);

	if (ok)
		show(arguments, &lot, true);
	ok = ok && warn_of_other_suppliers(log, &lot.terms, error);
	log_close(log);
	lot_finish(&lot);
	lot_terms_finish(&terms);
	profile_destroy(profile);
	return ok ? EXIT_PASS : EXIT_BY_ERROR;
}

static bool warn_of_stop(struct log *log, const struct lot *lot, struct error *error)
{
	struct switching switching = { 0 };
	bool ok = !switching_may_stop(lot) || log_follow_lots(log, &lot->terms, &switching, error);

	if (ok && switching.stopped) {
		char *warning =
			alloc_format("stop accepting %s: %s", lot->terms.panel, switching.why);
		print_problem(warning);
		free(warning);
	}
	switching_finish(&switching);
	return ok;
}

static enum exit_status show_status(const struct arguments *arguments, const char *name,
				    struct error *error)
{
	static const enum exit_status statuses[] = {
		[LOT_OPEN] = EXIT_REVIEW, [LOT_ACCEPT] = EXIT_PASS, [LOT_REJECT] = EXIT_FAIL
	};
	struct lot lot = { 0 };

	if (!refuse_options(arguments, NAMES("pull", "json", "log", "config"), error))
		return EXIT_BY_ERROR;
	struct log *log = options_open_log(arguments, LOG_READ, error);
	bool ok = log && log_read_opened_lot(log, name, &lot, error);
	if (ok)
		show(arguments, &lot, arguments_flag(arguments, "pull"));
	enum exit_status status = ok && warn_of_stop(log, &lot, error)
					  ? statuses[lot.status.decision]
					  : EXIT_BY_ERROR;
	lot_finish(&lot);
	log_close(log);
	return status;
}

static void add_remarks(json_t *row, struct lot *lot)
{
	const struct lot_status *status = &lot->status;
	const struct lot_amendment *closing = lot_disposition(lot);
	struct buffer remarks = { 0 };

	if (closing)
		buffer_format(&remarks, "closed as %s", disposition_names[closing->disposition]);
	if (status->hold_cause)
		buffer_join(&remarks, "; ", status->hold_cause);
	int left_out = status->failures_left_out;
	for (size_t i = 0; i < status->class_count; i++)
		left_out += status->classes[i].name != AQL_TOTAL || status->class_count == 1
				    ? status->classes[i].beyond
				    : 0;
	if (status->decision == LOT_ACCEPT && left_out)
		buffer_join(&remarks, "; ",
			    arena_format(&lot->arena, "%d failed but not counted", left_out));
	if (status->decision == LOT_ACCEPT && *lot_name_gaps(status, &lot->arena))
		buffer_join(&remarks, "; ", lot_name_gaps(status, &lot->arena));
	json_put(row, "decision",
		 arena_format(&lot->arena, "%s%s%s", lot_decision_names[status->decision],
			      status->held.count ? " (held)" : "",
			      status->roles.rehearsal ? " (rehearsal)" : ""));
	json_put(row, "remarks", remarks.data);
	buffer_finish(&remarks);
}

static bool add_rows(struct log *log, json_t *rows, bool for_people, struct error *error)
{
	struct arena arena = { 0 };
	struct texts names;
	bool ok = log_lot_names(log, NULL, &names, &arena, error);

	for (size_t i = 0; ok && i < names.count; i++) {
		struct lot lot;
		ok = log_read_lot(log, names.items[i], &lot, error);
		json_t *row = ok ? lot_to_json(&lot) : NULL;
		if (ok && for_people)
			add_remarks(row, &lot);
		json_array_append_new(rows, row);
		lot_finish(&lot);
	}
	arena_finish(&arena);
	return ok;
}

static json_t *unopened_row(const struct unopened_lot *lot, bool for_people, struct arena *arena)
{
	json_t *row = json_object();
	const char *several = for_people ? "(several)" : NULL;

	json_put(row, "lot", lot->name);
	json_put(row, "panel", lot->panel ?: several);
	json_object_set_new(row, "opened", json_null());
	json_object_set_new(row, "records", json_integer(lot->record_count));
	if (for_people)
		json_put(row, "remarks",
			 arena_format(arena, "never opened; %" PRId64 " record%s",
				      lot->record_count, lot->record_count == 1 ? "" : "s"));
	return row;
}

/* In JSON only on request: scripts count on each lot having its terms and a decision. */
static bool add_unopened_rows(struct log *log, json_t *rows, bool for_people, struct error *error)
{
	struct arena arena = { 0 };
	struct unopened_lot *lots;
	size_t count;
	bool ok = log_unopened_lots(log, &lots, &count, &arena, error);

	for (size_t i = 0; i < count; i++)
		json_array_append_new(rows, unopened_row(&lots[i], for_people, &arena));
	arena_finish(&arena);
	return ok;
}

static enum exit_status list_lots(const struct arguments *arguments, struct error *error)
{
	bool as_json = arguments_flag(arguments, "json");

	if (!refuse_options(arguments, NAMES("all", "json", "log", "config"), error))
		return EXIT_BY_ERROR;
	struct log *log = options_open_log(arguments, LOG_READ, error);
	json_t *rows = json_array();
	bool ok = log && add_rows(log, rows, !as_json, error) &&
		  ((as_json && !arguments_flag(arguments, "all")) ||
		   add_unopened_rows(log, rows, !as_json, error));

	log_close(log);
	if (ok && as_json)
		print_json(json_incref(rows));
	else if (ok && json_array_size(rows))
		print_table(rows, NAMES("lot", "panel", "received", "size", "severity", "n",
					"inspected", "decision", "remarks"));
	else if (ok)
		print_line("No lot has been opened.");
	json_decref(rows);
	return ok ? EXIT_PASS : EXIT_BY_ERROR;
}

static bool read_amendment(const struct arguments *arguments, struct lot_amendment *amendment,
			   struct error *error)
{
	const char *word = arguments->operands[2];

	if (!refuse_options(arguments, NAMES("why", "operator", "station", "json", "log", "config"),
			    error))
		return false;
	if (!amendment->why)
		return error_input(error, "lot %s needs --why TEXT, which the log keeps",
				   arguments->operands[0]);
	if (amendment->action == LOT_WAIVE)
		amendment->waived = word;
	for (int i = DISPOSITION_ACCEPT; !amendment->waived && disposition_names[i]; i++)
		if (text_same_name(word, disposition_names[i]))
			amendment->disposition = i;
	if (!amendment->waived && !amendment->disposition)
		return error_input(
			error, "a lot is closed as accept, return, sort or concession, not \"%s\"",
			word);
	return amending_check_why(amendment->why, error);
}

static enum exit_status amend_lot(const struct arguments *arguments, enum lot_action action,
				  struct error *error)
{
	struct arena arena = { 0 };
	struct lot lot = { 0 };
	struct lot_amendment amendment = { .lot = arguments->operands[1],
					   .action = action,
					   .why = arguments_text(arguments, "why", NULL),
					   .operator_name = options_operator(arguments),
					   .station = options_station(arguments, &arena) };
	struct log *log = read_amendment(arguments, &amendment, error)
				  ? options_open_log(arguments, LOG_AMEND, error)
				  : NULL;
	if (log)
		log_watch_lots(log);
	bool ok = log && log_amend_lot(log, amendment, error) &&
		  log_read_lot(log, amendment.lot, &lot, error);
	if (ok)
		show(arguments, &lot, false);
	if (ok && amendment.disposition == DISPOSITION_ACCEPT && lot.status.decision != LOT_ACCEPT)
		print_problem("the lot is closed as accept, though its inspection does not accept "
			      "it; the word for that is concession");
	print_changed_lots(log, arguments_flag(arguments, "json"));
	log_close(log);
	lot_finish(&lot);
	arena_finish(&arena);
	return ok ? EXIT_PASS : EXIT_BY_ERROR;
}

static enum exit_status run(const struct arguments *arguments, struct error *error)
{
	const char *action = arguments->operands[0];
	size_t more = arguments->operand_count - 1;

	if (more == 1 && !strcmp(action, "open"))
		return open_lot(arguments, arguments->operands[1], error);
	if (more == 1 && !strcmp(action, "status"))
		return show_status(arguments, arguments->operands[1], error);
	if (more == 0 && !strcmp(action, "list"))
		return list_lots(arguments, error);
	if (more == 2 && !strcmp(action, "waive"))
		return amend_lot(arguments, LOT_WAIVE, error);
	if (more == 2 && !strcmp(action, "close"))
		return amend_lot(arguments, LOT_CLOSE, error);
	error_set(error, ERROR_INPUT,
		  "lot takes \"open LOT\", \"status LOT\", \"list\", \"waive LOT CHECK\" or "
		  "\"close LOT accept|return|sort|concession\"; for example: " EXAMPLE);
	return EXIT_BY_ERROR;
}

static const struct option_spec options[] = {
	OPTION_PANEL,
	{ "size", "N", "how many units the lot has" },
	{ "aql", "CLASS=A,...",
	  "for critical, major, minor or total, in place of the profile's; A may be none",
	  OPTION_REPEATS },
	{ "check", "CHECK=N,...",
	  "also measure N units, or those of S-1 to S-4: optical=5,touch=S-2", OPTION_REPEATS },
	{ "exact-serials", NULL,
	  "serials that differ in letter case or blanks are different units" },
	{ "level", "LEVEL", "I, II, III or S-1 to S-4 (default: the profile's, or II)" },
	{ "severity", "S", "normal, tightened or reduced (default: by the switching rules)" },
	{ "supplier", "NAME", "who delivered the lot" },
	{ "order", "NUMBER", "the purchase order" },
	{ "received", "DATE", "as 2026-01-31; deadlines run from it (default: today)" },
	{ "seed", "N", "decides the units to pull (default: at random)" },
	{ "pull", NULL, "with status: list the units to pull again" },
	{ "all", NULL, "with list --json: also the lots that were never opened" },
	{ "why", "TEXT", "with waive and close: the reason, which the log keeps" },
	OPTION_OPERATOR,
	{ "station", "NAME", "where it is done (default: the host name)", OPTION_SETTING },
	OPTION_LOG,
	OPTION_JSON,
	{ 0 },
};

const struct command command_lot = {
	.name = "lot",
	.group = GROUP_INSPECT,
	.summary = "Give a lot its sampling plan, and see whether it is accepted",
	.operands =
		"open LOT | status LOT | list | waive LOT CHECK|QUANTITY | close LOT DISPOSITION",
	.least_operands = 1,
	.most_operands = 3,
	.options = options,
	.example = EXAMPLE,
	.run = run,
};
