#include "station/flow.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "station/attention.h"
#include "station/marking.h"
#include "station/modes/measure.h"
#include "station/modes/touch.h"
#include "station/soak.h"

static const struct mode *mode_of_step(const struct station *station)
{
	enum plan_task task = flow_step(station)->task;

	if (soak_is_current(station))
		return &mode_soak;
	if (task_is_touch(task))
		return touch_mode(station);
	if (task == TASK_WARM_UP)
		return &mode_warm_up;
	return task_takes_readings(task) ? measure_mode(station) : &mode_step;
}

void flow_enter(struct station *station, const struct mode *mode, int64_t now_ns)
{
	station_hidden(station, now_ns);
	if (mode == &mode_step && station->planted.untold) {
		station->planted.untold = false;
		mode = &mode_attention;
	} else if (mode == &mode_step) {
		mode = mode_of_step(station);
	}
	if (mode != &mode_ready)
		buffer_truncate(&station->entry, 0);
	station->mode = mode;
	station->selected = 0;
	station->helping = false;
	station->interlude = NULL;
	station->scene++;
	if (station_inspecting(station))
		station->unit->steps[station->unit->step].reached = true;
}

void flow_notice(struct station *station, const char *text)
{
	alloc_replace(&station->notice, text ? alloc_string(text) : NULL);
}

const struct plan_step *flow_step(const struct station *station)
{
	return &station->settings.plan->steps[station->unit->step];
}

const struct pattern *flow_next_pattern(const struct station *station)
{
	bool last = station->unit->step + 1 == station->settings.plan->step_count;

	return last ? NULL : flow_step(station)[1].pattern;
}

bool flow_was_seen(const struct station *station, const struct action *action)
{
	if (action->source == SOURCE_CONTROL)
		return true;
	return station->on_glass_ns &&
	       action->time_ns - station->on_glass_ns >= station->settings.min_view_ns;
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
		station->on_glass_ns = 0;
		unit_destroy(station->unit);
		station->unit = unit_create(station->settings.plan, trimmed);
		station->need = NEED_START;
	}
	free(copy);
	return good;
}

static void settle_step(struct station *station, const char *result, const struct action *action)
{
	static const char *const sources[] = {
		[SOURCE_EVDEV] = "evdev",
		[SOURCE_TERMINAL] = "terminal",
		[SOURCE_WINDOW] = "window",
		[SOURCE_CONTROL] = "control",
	};
	struct step_log *log = &station->unit->steps[station->unit->step];

	station_hidden(station, action->time_ns);
	log->result = result;
	log->source = sources[action->source];
}

static void judge(struct station *station, int64_t now_ns)
{
	unit_judge(station->unit, &station->settings.profile->standard, now_ns);
	station->need = NEED_SAVE;
}

void flow_pass(struct station *station, const struct action *action)
{
	struct unit *unit = station->unit;

	if (attention_miss(station, action->time_ns))
		return;
	settle_step(station, "pass", action);
	if (unit->step + 1 == unit->plan->step_count) {
		judge(station, action->time_ns);
		return;
	}
	unit->step++;
	flow_enter(station, &mode_step, action->time_ns);
}

void flow_end(struct station *station, const struct action *action)
{
	settle_step(station, "pass", action);
	judge(station, action->time_ns);
}

void flow_fail(struct station *station, const struct kind *kind, const struct action *action)
{
	if (attention_excuse_fail(station, kind, action->time_ns))
		return;
	attention_leave(station);
	unit_add_defect(station->unit, json_pack("{ss so*}", "kind", kind->name, "failed",
						 kind->rejects ? NULL : json_true()));
	settle_step(station, "fail", action);
	judge(station, action->time_ns);
}

bool flow_back(struct station *station, const struct action *action)
{
	struct unit *unit = station->unit;

	if (unit->step == 0)
		return false;
	station_hidden(station, action->time_ns);
	attention_leave(station);
	unit->steps[--unit->step].result = NULL;
	flow_enter(station, &mode_step, action->time_ns);
	return true;
}

void flow_cut_off(struct station *station, const char *verdict, const char *reason, int64_t now_ns)
{
	station_hidden(station, now_ns);
	attention_leave(station);
	unit_cut_off(station->unit, verdict, reason, now_ns);
	station->need = NEED_SAVE;
}

bool flow_reopen_step(struct station *station, const struct action *action)
{
	flow_enter(station, &mode_step, action->time_ns);
	return true;
}

bool flow_obey_pass(struct station *station, const struct action *action, struct error *error)
{
	const struct mode *mode = station->mode->pass ? station->mode : mode_of_step(station);

	if (mode->pass)
		return mode->pass(station, action, error);
	flow_pass(station, action);
	return true;
}

bool flow_obey_back(struct station *station, const struct action *action)
{
	const struct mode *mode = station->mode->back ? station->mode : mode_of_step(station);

	return (mode->back ?: flow_back)(station, action);
}

void flow_press_on_step(struct station *station, const struct action *action)
{
	struct error error = { 0 };

	if (action->repeat)
		return;
	if (action->type == ACTION_RIGHT && flow_was_seen(station, action) &&
	    !flow_obey_pass(station, action, &error))
		flow_notice(station, error.message);
	else if (action->type == ACTION_DOWN)
		flow_enter(station, &mode_reasons, action->time_ns);
	else if (action->type == ACTION_UP || action->type == ACTION_MENU)
		marking_begin(station, action->type == ACTION_MENU ? action : NULL,
			      action->time_ns);
	/* Going back from the first step is how a four-button jig aborts. */
	else if (action->type == ACTION_ESCAPE ||
		 (action->type == ACTION_LEFT && !flow_obey_back(station, action)))
		flow_enter(station, &mode_abort, action->time_ns);
	error_clear(&error);
}
