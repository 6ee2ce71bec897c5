#include <stdio.h>

#include "base/node.h"
#include "cli/command.h"
#include "cli/common_options.h"
#include "cli/print.h"
#include "store/lots.h"

static void print_summary(const struct yield_figures *figures)
{
	if (figures->roles.rehearsal)
		print_line("A rehearsal: there are only preview, sample or soak records.");
	if (figures->unit_count) {
		print_line("First-pass yield  %g%%: %d of %zu passed, %d failed, %d under review",
			   figures->percent.value, figures->passed, figures->unit_count,
			   figures->failed, figures->reviews);
		print_line("Seconds per unit  %.1f mean, %.1f median", figures->mean_s.value,
			   figures->median_s.value);
	} else {
		print_line("No unit has a verdict that counts there.");
	}
	print_uncounted(&figures->roles, 0);
	if (figures->pareto_count) {
		json_t *rows = pareto_to_json(figures);
		putchar('\n');
		print_table(rows,
			    NAMES("units", "percent", "cumulative_percent", "clause", "reason"));
		json_decref(rows);
	}
}

static enum exit_status run(const struct arguments *arguments, struct error *error)
{
	struct yield yield = { .scope.lot = arguments_text(arguments, "lot", NULL) };
	struct log *log = options_read_days(arguments, &yield.scope.from, &yield.scope.until,
					    &yield.arena, error)
				  ? options_open_log(arguments, LOG_READ, error)
				  : NULL;
	bool ok = log && log_read_yield(log, &yield, error);
	log_close(log);
	if (ok && arguments_flag(arguments, "json"))
		print_json(yield_to_json(&yield.figures));
	else if (ok)
		print_summary(&yield.figures);
	yield_finish(&yield);
	return ok ? EXIT_PASS : EXIT_BY_ERROR;
}

static const struct option_spec options[] = {
	{ "lot", "L", "only this lot, which need not have been opened" },
	OPTIONS_DAYS,
	OPTION_LOG,
	OPTION_JSON,
	{ 0 },
};

const struct command command_yield = {
	.name = "yield",
	.group = GROUP_RECORDS,
	.summary = "Show first-pass yield, the reasons for failing, and seconds per unit",
	.options = options,
	.example = "panelqc yield --from 2026-01-01 --to 2026-01-31",
	.run = run,
};
