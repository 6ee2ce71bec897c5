#include "station/station.h"

#include <stdlib.h>

#include "base/clock.h"
#include "station/attention.h"
#include "station/commands.h"
#include "station/soak.h"

/* Some scanners end a code with two Enters; no person follows a scan this quickly. */
#define SCAN_TAIL_NS (500 * NS_PER_MS)

void station_init(struct station *station, const struct station_settings *settings)
{
	*station = (struct station){ .settings = *settings, .mode = &mode_ready };
}

void station_finish(struct station *station)
{
	unit_destroy(station->unit);
	buffer_finish(&station->entry);
	free(station->last_serial);
	json_decref(station->lot_status);
	free(station->notice);
	free(station->alert);
	free(station->meter_text);
	free(station->trace_path);
}

bool station_inspecting(const struct station *station)
{
	return station->unit && station->unit->started_ns && !station->unit->ended_ns;
}

const char *station_state_name(const struct station *station)
{
	return station->mode->name;
}

/* A scan where none is asked for must do nothing, and its Enter least of all. */
static bool swallow_scan(struct station *station, const struct action *action)
{
	if (action->type == ACTION_TEXT && !station->mode->takes_text) {
		station->scanned_ns = action->time_ns;
		station->scan_ended = false;
		return true;
	}
	if (action->type == ACTION_ENTER && !action->number && station->scanned_ns &&
	    (!station->scan_ended || action->time_ns - station->scanned_ns < SCAN_TAIL_NS)) {
		station->scanned_ns = action->time_ns;
		station->scan_ended = true;
		return true;
	}
	station->scanned_ns = 0;
	return false;
}

/* A key that is still held from the last scene must not act on this one. */
static bool is_left_over(struct station *station, const struct action *action)
{
	if (action->repeat || action->type == ACTION_LONG_RIGHT)
		return station->pressed_in_scene != station->scene;
	station->pressed_in_scene = station->scene;
	return false;
}

static void set_helping(struct station *station, bool helping, int64_t now_ns)
{
	station_hidden(station, now_ns);
	station->helping = helping;
	station->interlude = NULL;
	station->scene++;
}

static void press(struct station *station, const struct action *action)
{
	if (is_left_over(station, action) || swallow_scan(station, action))
		return;
	if (station->helping || station->interlude) {
		set_helping(station, false, action->time_ns);
		/* The first character of a serial is more than "any key". */
		if (action->type != ACTION_TEXT)
			return;
	}
	if (action->type == ACTION_HELP) {
		flow_help(station, action->time_ns);
		return;
	}
	if (station->mode != &mode_unsaved)
		flow_notice(station, NULL);
	station->mode->press(station, action);
}

static void quit(struct station *station, int64_t now_ns)
{
	station->quit_when_saved = true;
	if (station_inspecting(station))
		flow_cut_off(station, "aborted", "the station was stopped", now_ns);
	else
		station->need = station->mode == &mode_unsaved ? NEED_SAVE : NEED_QUIT;
}

bool station_act(struct station *station, const struct action *action, struct error *error)
{
	if (station->need != NEED_NOTHING)
		return error_station(error, "the station is busy or stopping");
	if (action->type == ACTION_QUIT)
		quit(station, action->time_ns);
	else if (action->source == SOURCE_CONTROL)
		return commands_obey(station, action, error);
	else
		press(station, action);
	return true;
}

void station_tick(struct station *station, int64_t now_ns)
{
	station->now_ns = now_ns;
	if (station->need == NEED_NOTHING)
		soak_tick(station, now_ns);
}

bool station_is_awaiting(const struct station *station)
{
	return station_meter_job(station) || soak_is_awaited(station);
}

void flow_help(struct station *station, int64_t now_ns)
{
	set_helping(station, true, now_ns);
}

void station_started(struct station *station, json_t *identity, int64_t now_ns, int64_t wall_ms)
{
	const struct geometry *geometry = &station->settings.profile->standard.geometry;
	struct unit *unit = station->unit;

	json_object_update_new(unit->identity, identity);
	unit->started_ns = now_ns;
	unit->started_wall_ms = wall_ms;
	alloc_replace(&station->last_serial, alloc_string(unit->serial));
	station->draft = (struct draft){ geometry->width_px / 2, geometry->height_px / 2 };
	attention_plant(station);
	flow_notice(station, NULL);
	station->need = NEED_NOTHING;
	flow_enter(station, &mode_step, now_ns);
}

void station_not_started(struct station *station, const char *why)
{
	unit_destroy(station->unit);
	station->unit = NULL;
	station->on_glass_ns = 0;
	station->need = station->settings.one_unit ? NEED_QUIT : NEED_NOTHING;
	buffer_truncate(&station->entry, 0);
	flow_enter(station, &mode_ready, 0);
	flow_notice(station, why);
}

void station_saved(struct station *station)
{
	const struct unit *unit = station->unit;

	if (unit->cut_off || unit->verdict.outcome == OUTCOME_REVIEW)
		station->others++;
	else if (unit->verdict.outcome == OUTCOME_PASS)
		station->passed++;
	else
		station->failed++;
	station->need = station->quit_when_saved ? NEED_QUIT : NEED_NOTHING;
	flow_notice(station, NULL);
	flow_enter(station, &mode_verdict, unit->ended_ns);
}

void station_not_saved(struct station *station, const char *why)
{
	station->need = station->quit_when_saved ? NEED_QUIT : NEED_NOTHING;
	flow_notice(station, why);
	flow_enter(station, &mode_unsaved, station->unit->ended_ns);
}

void station_shown(struct station *station, int64_t time_ns)
{
	if (!station->on_glass_ns)
		station->on_glass_ns = time_ns;
}

void station_hidden(struct station *station, int64_t time_ns)
{
	bool viewing = station_inspecting(station) && station->mode->views_step &&
		       !station->helping && !station->interlude;

	if (viewing && station->on_glass_ns && time_ns > station->on_glass_ns)
		station->unit->steps[station->unit->step].viewed_ns +=
			time_ns - station->on_glass_ns;
	station->on_glass_ns = 0;
}

void station_count_motion(struct station *station, struct motion motion)
{
	if (!station_inspecting(station) || station->interlude || !motion.frames)
		return;
	struct motion *total = &station->unit->steps[station->unit->step].motion;
	total->frames += motion.frames;
	total->missed_frames += motion.missed_frames;
	total->synchronised = motion.synchronised;
}

void station_fault(struct station *station, const char *why, int64_t now_ns)
{
	if (station_inspecting(station))
		flow_cut_off(station, "error", why, now_ns);
}

void station_show_interlude(struct station *station, const struct pattern *pattern, int64_t now_ns)
{
	set_helping(station, false, now_ns);
	station->interlude = pattern;
}
