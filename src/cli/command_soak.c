#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "cli/inspection.h"
#include "pattern/cells.h"

#define DEFAULT_EACH_NS (10 * NS_PER_S)
/* No faster than the flashes of the response-time pattern. */
#define SHORTEST_S 0.5
#define LONGEST_S (1000 * 3600.0)

static bool read_time(const struct arguments *arguments, const char *name, int64_t *time_ns,
		      struct error *error)
{
	static const struct {
		const char *name;
		int seconds;
	} units[] = { { "s", 1 }, { "m", 60 }, { "min", 60 }, { "h", 3600 }, { "d", 86400 } };
	const struct argument *given = arguments_find(arguments, name);
	double seconds = 0;
	decimal amount;

	if (!given)
		return true;
	size_t digits = strspn(given->value, "0123456789., ");
	char *number = alloc_substring(given->value, digits);
	for (size_t i = 0; i < ARRAY_LENGTH(units); i++)
		if (text_same_name(given->value + digits, units[i].name) &&
		    decimal_parse(number, &amount, error))
			seconds = decimal_to_double(amount) * units[i].seconds;
	free(number);
	if (seconds < SHORTEST_S || seconds > LONGEST_S)
		return error_input(
			error,
			"%s: \"%s\" is not a time from 0.5s to 1000h, such as 30s, 90min "
			"or 8h",
			given->origin, given->value);
	*time_ns = llround(seconds * NS_PER_S);
	return true;
}

static bool add_soak(struct inspection *inspection, const struct arguments *arguments,
		     struct soak_settings soak, struct error *error)
{
	if (arguments_flag(arguments, "sticking") &&
	    !(soak.held = catalog_pattern(inspection->catalog, "image-sticking", error)))
		return false;
	if (soak.held && !cells_check_pattern(soak.held, inspection->profile, error))
		return false;
	plan_drop_task(inspection->plan, TASK_DIM);
	if (!plan_check(inspection->plan, inspection->profile, error))
		return false;
	plan_insert(inspection->plan, 0,
		    (struct plan_step){ .name = "soak",
					.pattern = soak.held ?: inspection->plan->steps->pattern,
					.prompt = "" });
	inspection->settings.station.soak = soak;
	inspection->settings.station.attention_percent = 0;
	return true;
}

static enum exit_status run(const struct arguments *arguments, struct error *error)
{
	bool sticking = arguments_flag(arguments, "sticking");
	struct inspection inspection = { .default_plan = sticking ? "after-image" : "dots" };
	struct soak_settings soak = {
		.each_ns = DEFAULT_EACH_NS,
		.unattended = arguments_flag(arguments, "unattended"),
		.afresh = arguments_flag(arguments, "afresh"),
	};
	bool ready = read_time(arguments, "for", &soak.duration_ns, error) &&
		     read_time(arguments, "each", &soak.each_ns, error) &&
		     inspection_init(&inspection, arguments, error) &&
		     add_soak(&inspection, arguments, soak, error);
	enum exit_status status = ready ? inspection_run(&inspection, error) : EXIT_BY_ERROR;

	inspection_finish(&inspection);
	return status;
}

static const struct option_spec options[] = {
	{ "serial", "S", "the unit", OPTION_REQUIRED },
	{ "for", "TIME", "how long, such as 90min or 8h", OPTION_REQUIRED },
	OPTION_PANEL,
	{ "plan", "NAME", "the patterns to cycle, and then to look at (default: dots)" },
	{ "each", "TIME", "how long each of them shows (default: 10s)" },
	{ "sticking", NULL, "hold the image-sticking pattern instead, and then look at gray" },
	{ "unattended", NULL, "end as review when the time is over, and ask nobody" },
	{ "afresh", NULL, "do not resume a soak of this unit that was cut off" },
	INSPECTION_OPTIONS,
	{ 0 },
};

const struct command command_soak = {
	.name = "soak",
	.group = GROUP_INSPECT,
	.summary = "Cycle a plan for hours, or test for image sticking, and log the verdict",
	.options = options,
	.example = "panelqc soak --serial A17 --for 8h",
	.run = run,
};
