#include "station/flow.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "station/attention.h"

void flow_enter(struct station *station, const struct mode *mode, int64_t now_ns)
{
	station_hidden(station, now_ns);
	if (mode == &mode_step && station->planted.untold) {
		station->planted.untold = false;
		mode = &mode_attention;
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
