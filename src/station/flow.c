#include "station/flow.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "station/attention.h"
#include "station/briefing.h"
#include "station/needed.h"

static void resume_typing(struct station *station)
{
	struct step_log *log = unit_log(station->unit);

	if (log->typed)
		entry_restore(&station->entry, log->typed);
	log->typed = NULL;
}

void flow_suspend_typing(struct station *station)
{
	struct unit *unit = station->unit;

	if (station->entry.text.length)
		unit_log(unit)->typed = arena_string(&unit->record.arena, station->entry.text.data);
}

void flow_enter(struct station *station, enum mode_id mode, int64_t now_ns)
{
	flow_cover(station, false, NULL, now_ns);
	station->scene.mode = mode;
	station->scene.selected = 0;
	/* The first characters of a serial are what opens the ready screen. */
	if (mode != MODE_READY)
		entry_clear(&station->entry);
	if (mode == MODE_STEP && station_inspecting(station))
		resume_typing(station);
	/* A record lists only the steps that were reached. */
	if (station_inspecting(station) && station->unit->step == station->unit->record.step_count)
		station->unit->record.step_count++;
}

bool flow_reopen_step(struct station *station, const struct action *action)
{
	flow_enter(station, MODE_STEP, action->time_ns);
	return true;
}

void flow_cover(struct station *station, bool helping, const struct pattern *scripted,
		int64_t now_ns)
{
	station_hidden(station, now_ns);
	station->scene.briefing = false;
	station->scene.helping = helping;
	station->scene.scripted = scripted;
	station->scene.number++;
}

void station_notice(struct station *station, const char *text)
{
	alloc_replace(&station->notice, text ? alloc_string(text) : NULL);
}

void flow_complain(struct station *station, struct error *error)
{
	if (error->message)
		station_notice(station, error->message);
	error_clear(error);
}

void flow_save(struct station *station, bool then_quit)
{
	station->quit_when_saved = then_quit;
	station->need = NEED_SAVE;
}

void station_hidden(struct station *station, int64_t time_ns)
{
	struct scene *scene = &station->scene;

	if (station_inspecting(station) && scene->views_step && scene->on_glass_ns &&
	    time_ns > scene->on_glass_ns)
		unit_log(station->unit)->viewed_ns += time_ns - scene->on_glass_ns;
	scene->on_glass_ns = 0;
}

const struct pattern *flow_next_pattern(const struct station *station)
{
	bool last = station->unit->step + 1 == station->unit->plan->step_count;

	return last ? NULL : station_step(station)[1].pattern;
}

bool flow_was_seen(const struct station *station, const struct action *action)
{
	if (action->source == SOURCE_CONTROL)
		return true;
	return station->scene.on_glass_ns &&
	       action->time_ns - station->scene.on_glass_ns >= station->settings.min_view_ns;
}

static bool check_serial(const struct station *station, const char *serial, struct error *error)
{
	const regex_t *pattern = station->settings.serial_pattern;
	regmatch_t match;

	if (!*serial)
		return error_input(error, "a serial cannot be empty");
	if (strlen(serial) > SERIAL_MAX_BYTES)
		return error_input(error, "a serial has at most %d bytes", SERIAL_MAX_BYTES);
	if (!text_is_utf8(serial))
		return error_input(error, "the serial \"%s\" is not UTF-8", serial);
	if (pattern && (regexec(pattern, serial, 1, &match, 0) != 0 || match.rm_so != 0 ||
			serial[match.rm_eo]))
		return error_input(error,
				   "\"%s\" does not fit the serial pattern; "
				   "scan again, or check the scanner's keyboard layout",
				   serial);
	return true;
}

bool flow_start(struct station *station, const char *serial, struct error *error)
{
	char *copy = alloc_string(serial);
	const char *trimmed = text_trim(copy);
	bool good = check_serial(station, trimmed, error);

	if (good) {
		station->scene.on_glass_ns = 0;
		unit_destroy(station->unit);
		station->unit = unit_create(needed_plan(station, (struct texts){ 0 }), trimmed);
		station->need = NEED_START;
	}
	free(copy);
	return good;
}

void flow_drop_unit(struct station *station)
{
	unit_destroy(station->unit);
	station->unit = NULL;
	station->need = station->settings.one_unit ? NEED_QUIT : NEED_NOTHING;
	entry_clear(&station->entry);
	flow_enter(station, MODE_READY, 0);
}

static void settle_step(struct station *station, enum step_result result,
			const struct action *action)
{
	static const char *const sources[] = {
		[SOURCE_EVDEV] = "evdev",
		[SOURCE_TERMINAL] = "terminal",
		[SOURCE_WINDOW] = "window",
		[SOURCE_CONTROL] = "control",
	};
	struct step_log *log = unit_log(station->unit);

	station_hidden(station, action->time_ns);
	log->kept->result = result;
	log->kept->source = sources[action->source];
}

static void judge(struct station *station, int64_t now_ns)
{
	unit_judge(station->unit, station_standard(station), now_ns);
	station->need = NEED_SAVE;
}

static void go_on(struct station *station, enum step_result result, const struct action *action)
{
	struct unit *unit = station->unit;

	settle_step(station, result, action);
	if (unit->step + 1 == unit->plan->step_count) {
		judge(station, action->time_ns);
		return;
	}
	unit->step++;
	flow_reopen_step(station, action);
	station->scene.briefing = action->source != SOURCE_CONTROL && briefing_is_due(station);
}

void flow_pass(struct station *station, const struct action *action)
{
	if (attention_miss(station))
		flow_enter(station, MODE_ATTENTION, action->time_ns);
	else
		go_on(station, STEP_PASS, action);
}

void flow_skip(struct station *station, const char *why, const struct action *action)
{
	struct step_log *log = unit_log(station->unit);
	/* A result from before the operator came back to this step stands. */
	bool stands = log->kept->method;

	if (!stands) {
		log->kept->method = METHOD_SKIPPED;
		log->skipped = why;
	}
	attention_leave(station);
	unit_drop_step_state(station->unit);
	go_on(station, stands ? STEP_PASS : STEP_SKIPPED, action);
}

void flow_end(struct station *station, const struct action *action)
{
	settle_step(station, STEP_PASS, action);
	judge(station, action->time_ns);
}

void flow_fail(struct station *station, const struct kind *kind, const struct action *action)
{
	if (attention_excuse_fail(station, kind)) {
		flow_enter(station, MODE_ATTENTION, action->time_ns);
		return;
	}
	attention_leave(station);
	unit_add_mark(station->unit, (struct mark){ kind->name, .failed = !kind->rejects });
	settle_step(station, STEP_FAIL, action);
	judge(station, action->time_ns);
}

bool flow_back(struct station *station, const struct action *action)
{
	struct unit *unit = station->unit;

	if (unit->step == 0)
		return false;
	station_hidden(station, action->time_ns);
	attention_leave(station);
	struct step_log *log = &unit->steps[--unit->step];

	log->kept->result = STEP_OPEN;
	log->skipped = NULL;
	if (log->kept->method == METHOD_SKIPPED ||
	    (log->kept->method == METHOD_EYE && !log->kept->reading_count))
		log->kept->method = METHOD_NONE;
	return flow_reopen_step(station, action);
}

unsigned *flow_tally_of_unit(struct station *station)
{
	const struct unit *unit = station->unit;
	enum outcome outcome = unit->record.verdict.outcome;

	if (unit->standing.first_verdict || unit->standing.counts_as > outcome)
		return &station->tally.others;
	if (outcome == OUTCOME_PASS)
		return &station->tally.passed;
	return outcome == OUTCOME_FAIL ? &station->tally.failed : &station->tally.others;
}

void flow_cut_off(struct station *station, enum outcome outcome, const char *reason, int64_t now_ns)
{
	station_hidden(station, now_ns);
	attention_leave(station);
	unit_cut_off(station->unit, station_standard(station), outcome, reason, now_ns);
	station->need = NEED_SAVE;
}

void station_fault(struct station *station, const char *why, int64_t now_ns)
{
	if (station_inspecting(station))
		flow_cut_off(station, OUTCOME_ERROR, why, now_ns);
}
