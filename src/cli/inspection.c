#include "cli/inspection.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "base/clock.h"
#include "base/text.h"
#include "base/translate.h"
#include "cli/print.h"
#include "measure/scale.h"
#include "store/lots.h"

#define DEFAULT_MIN_VIEW_S 0.3
#define DEFAULT_SETTLE_S 0.5
#define DEFAULT_VERDICT_S 3
#define DEFAULT_HOOK_TIMEOUT_S 10

static void print_record(void *data, const struct record *record)
{
	(void)data;
	print_json(json_incref(record->stored));
	fflush(stdout);
}

static bool read_serial_pattern(const struct arguments *arguments, struct inspection *held,
				struct station_settings *station, struct error *error)
{
	const struct argument *pattern = arguments_find(arguments, "serial-pattern");
	char cause[128];

	if (!pattern)
		return true;
	int status = regcomp(&held->serial_pattern, pattern->value, REG_EXTENDED);
	if (status == 0) {
		station->serial_pattern = &held->serial_pattern;
		return true;
	}
	regerror(status, &held->serial_pattern, cause, sizeof(cause));
	return error_input(error, "%s: \"%s\" is not a regular expression: %s", pattern->origin,
			   pattern->value, cause);
}

static bool read_checks(const struct arguments *arguments, struct inspection *held,
			struct texts *checks, struct error *error)
{
	for (size_t i = 0; i < arguments->option_count; i++) {
		const struct argument *given = &arguments->options[i];
		if (strcmp(given->name, "check") != 0)
			continue;
		for (char *rest = arena_string(&held->arena, given->value); rest;) {
			const char *check = profile_find_check(
				held->profile, text_trim(strsep(&rest, ",")), error);
			if (!check)
				return error_within(error, "%s", given->origin);
			texts_add_once(checks, check, &held->arena);
		}
	}
	return true;
}

static struct plan *load_plan(const struct inspection *held, const char *name, struct error *error)
{
	const struct plan *plan = catalog_plan(held->catalog, name, error);

	return plan ? plan_resolve(plan, held->profile) : NULL;
}

static bool limit_plan(struct plan *plan, struct texts checks, struct error *error)
{
	size_t whole = plan->step_count;

	plan_keep_checks(plan, checks);
	if (!plan->step_count)
		return error_input(error,
				   "the plan %s has no step of the checks that --check names",
				   plan->name);
	if (plan->step_count < whole)
		plan_name_by_checks(plan, plan->name);
	return true;
}

static bool read_plans(const struct arguments *arguments, struct inspection *held,
		       struct texts checks, struct error *error)
{
	const char *named = arguments_text(arguments, "plan", NULL);

	held->plan = load_plan(held, named ?: held->default_plan, error);
	if (!held->plan)
		return false;
	/* A plan that was written for any panel knows nothing of this one's own checks. */
	for (size_t i = 0; named && i < checks.count; i++)
		if (text_index(checks.items[i], measured_checks) < 0 &&
		    !plan_has_check(held->plan, checks.items[i]))
			plan_add_measures(held->plan, checks.items[i]);
	if (named || !held->by_checks)
		return !checks.count || limit_plan(held->plan, checks, error);
	held->every_check = load_plan(held, CHECK_VISUAL, error);
	if (!held->every_check)
		return false;
	held->every_check->description = N_("The steps of the checks that are needed here");
	plan_add_measuring(held->every_check, held->plan);
	for (const char *const *check = held->profile->standard.checks; *check; check++)
		plan_add_measures(held->every_check, *check);
	if (!checks.count)
		return true;
	if (!limit_plan(held->every_check, checks, error))
		return false;
	plan_name_by_checks(held->every_check, NULL);
	plan_destroy(held->plan);
	held->plan = plan_copy(held->every_check);
	return true;
}

static bool give_patterns(const struct inspection *held, struct plan *plan, struct error *error)
{
	return !plan || catalog_give_patterns(held->catalog, plan, held->profile, error);
}

static bool add_instrument(const char *text, struct inspection *held,
			   struct station_settings *station, struct error *error)
{
	struct instrument_spec spec;
	int power;

	if (!instrument_spec_parse(text, &spec, &held->arena, error))
		return false;
	const struct measure *measure =
		standard_find_measure(&held->profile->standard, spec.measure, error);
	if (!measure)
		return false;
	spec.measure = measure->name;
	if (measure->is.formula)
		return error_input(error, "%s is worked out, and takes no instrument",
				   measure->name);
	if (spec.unit && !scale_between(spec.unit, measure->unit, &power))
		return error_input(error, "%s is in %s, which \"%s\" cannot be converted to",
				   measure->name, *measure->unit ? measure->unit : "no unit",
				   spec.unit);
	for (size_t i = 0; i < station->instrument_count; i++)
		if (station->instruments[i].measure == measure->name)
			return error_input(error, "%s has an instrument already", measure->name);
	*ARENA_APPEND(&held->arena, station->instruments, station->instrument_count) = spec;
	return true;
}

static bool add_instruments(const struct arguments *arguments, struct inspection *held,
			    struct station_settings *station, struct error *error)
{
	for (size_t i = 0; i < arguments->option_count; i++) {
		const struct argument *given = &arguments->options[i];
		if (!strcmp(given->name, "instrument") &&
		    !add_instrument(given->value, held, station, error))
			return error_within(error, "%s", given->origin);
	}
	return true;
}

static bool read_station(const struct arguments *arguments, struct inspection *held,
			 struct station_settings *station, struct error *error)
{
	double min_view_s = DEFAULT_MIN_VIEW_S;
	int attention_percent = 0;
	time_t now = time(NULL);
	struct tm local;

	strftime(held->first_number, sizeof(held->first_number), "%Y%m%d-%H%M-001",
		 localtime_r(&now, &local));
	const char *language = arguments_text(arguments, "language", NULL);
	if (language && !translate_choose(language))
		return error_input(error, "%s: \"%s\" is not en or zh_CN",
				   arguments_find(arguments, "language")->origin, language);
	if (!options_check_lot_name(arguments_text(arguments, "lot", NULL), error) ||
	    !arguments_number(arguments, "min-view", 0, 3600, &min_view_s, error) ||
	    !arguments_int(arguments, "attention", 0, 100, &attention_percent, error))
		return false;
	struct texts checks = { 0 };
	if (!read_checks(arguments, held, &checks, error) ||
	    !read_plans(arguments, held, checks, error) ||
	    !give_patterns(held, held->plan, error) ||
	    !give_patterns(held, held->every_check, error))
		return false;
	*station = (struct station_settings){
		.attention_percent = attention_percent,
		.seed = clock_now_ns(),
		.profile = held->profile,
		.plan = held->plan,
		.every_check = held->every_check,
		.checks = checks,
		.prewarmed = arguments_flag(arguments, "prewarmed"),
		.lot = arguments_text(arguments, "lot", NULL),
		.operator_name = options_operator(arguments),
		.min_view_ns = min_view_s * NS_PER_S,
		.first_number = held->first_number,
		.one_unit = arguments_find(arguments, "serial"),
		.camera = held->takes_camera ? arguments_text(arguments, "camera", NULL) : NULL,
		.unattended = held->takes_camera && arguments_flag(arguments, "unattended"),
	};
	if (station->unattended && !station->camera)
		return error_input(error, "--unattended needs a --camera to look at the panel");
	return add_instruments(arguments, held, station, error) &&
	       read_serial_pattern(arguments, held, station, error);
}

static bool read_instruments(const struct arguments *arguments,
			     struct instrument_settings *instruments, struct error *error)
{
	double settle_s = DEFAULT_SETTLE_S;
	bool good = arguments_number(arguments, "settle", 0, 3600, &settle_s, error);

	instruments->meter = arguments_text(arguments, "meter", NULL);
	instruments->settle_ns = settle_s * NS_PER_S;
	return good && trace_options_read(arguments, &instruments->trace, error);
}

static bool read_hook(const struct arguments *arguments, struct hook_settings *hook,
		      struct error *error)
{
	double timeout_s = DEFAULT_HOOK_TIMEOUT_S;
	bool good = arguments_number(arguments, "hook-timeout", 0.01, 3600, &timeout_s, error);

	*hook = (struct hook_settings){ arguments_text(arguments, "hook", NULL),
					timeout_s * NS_PER_S };
	return good;
}

static bool read_swapping(const struct arguments *arguments, struct session_settings *settings,
			  struct error *error)
{
	double verdict_s = DEFAULT_VERDICT_S;
	int swapping = SWAP_AUTO;
	bool good = arguments_number(arguments, "verdict-time", 0, 3600, &verdict_s, error) &&
		    arguments_choice(arguments, "swap", NAMES("hot", "cold"), &swapping, error);

	settings->rig.swapping = swapping;
	settings->verdict_ns = verdict_s * NS_PER_S;
	return good;
}

/* A lot keeps the limits that it was opened with, but its panels need today's care. */
static void heed_shipped_profile(struct profile *kept, struct arena *arena)
{
	struct error error = { 0 };
	struct profile *shipped = text_index(kept->name, profile_shipped_names(arena)) >= 0
					  ? profile_load(kept->name, &error)
					  : NULL;

	if (shipped && text_equal(shipped->title, kept->title))
		kept->hot_plug &= shipped->hot_plug;
	profile_destroy(shipped);
	error_clear(&error);
}

/* A lot that was opened knows its panel, and the log has that panel's profile. */
static struct profile *load_profile(const struct arguments *arguments, struct inspection *held,
				    struct error *error)
{
	const char *panel = arguments_text(arguments, "panel", NULL);
	const char *lot = arguments_text(arguments, "lot", NULL);
	struct lot_terms terms = { 0 };
	struct profile *profile = NULL;

	if (!lot || panel)
		return profile_load(panel ?: "generic", error);
	held->log = options_open_log(arguments, LOG_WRITE, error);
	/* An imported lot need not bring a profile. */
	if (held->log && log_find_lot(held->log, lot, &terms, error))
		profile = terms.profile
				  ? log_load_profile(held->log, terms.profile, terms.panel, error)
				  : profile_load(terms.panel ?: "generic", error);
	if (profile && profile->hot_plug)
		heed_shipped_profile(profile, &held->arena);
	lot_terms_finish(&terms);
	return profile;
}

bool inspection_init(struct inspection *held, const struct arguments *arguments,
		     struct error *error)
{
	struct session_settings *settings = &held->settings;
	bool answers_on_stdout = !strcmp(arguments_text(arguments, "control", ""), "-");

	held->profile = load_profile(arguments, held, error);
	held->catalog = held->profile ? options_open_catalog(arguments, error) : NULL;
	if (!held->catalog || !rig_options_read(arguments, held->profile, &settings->rig, error) ||
	    !read_station(arguments, held, &settings->station, error) ||
	    !read_instruments(arguments, &settings->instruments, error) ||
	    !read_swapping(arguments, settings, error) ||
	    !read_hook(arguments, &settings->hook, error))
		return false;
	held->log = held->log ?: options_open_log(arguments, LOG_WRITE, error);
	settings->logbook = (struct logbook){
		.log = held->log,
		.station_name = options_station(arguments, &held->arena),
		.demo = arguments_flag(arguments, "sample"),
	};
	settings->catalog = held->catalog;
	settings->serial = arguments_text(arguments, "serial", NULL);
	settings->recorded =
		arguments_flag(arguments, "json") && !answers_on_stdout ? print_record : NULL;
	return held->log;
}

enum exit_status inspection_run(const struct inspection *held, struct error *error)
{
	enum outcome ending;

	return session_run(&held->settings, &ending, error) ? exit_status_of(ending)
							    : EXIT_BY_ERROR;
}

void inspection_finish(struct inspection *held)
{
	if (held->settings.station.serial_pattern)
		regfree(&held->serial_pattern);
	log_close(held->log);
	arena_finish(&held->arena);
	plan_destroy(held->plan);
	plan_destroy(held->every_check);
	catalog_destroy(held->catalog);
	profile_destroy(held->profile);
}
