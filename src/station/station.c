#include "station/station.h"

#include <stdlib.h>

#include "base/translate.h"
#include "station/attention.h"
#include "station/briefing.h"
#include "station/marking.h"
#include "station/measuring.h"
#include "station/needed.h"
#include "station/steps/touch_test.h"
#include "station/watching.h"

void station_init(struct station *station, const struct station_settings *settings)
{
	*station = (struct station){ .settings = *settings,
				     .scene.mode = MODE_READY,
				     .attention.seed = settings->seed };
}

void station_finish(struct station *station)
{
	lot_status_finish(&station->lot);
	unit_destroy(station->unit);
	buffer_finish(&station->entry.text);
	free(station->tally.last_serial);
	buffer_finish(&station->other.heard.text);
	free(station->other.serial);
	free(station->notice);
	free(station->alert);
	free(station->meter.text);
}

const char *station_state_name(const struct station *station)
{
	return tables_mode(station)->name;
}

void station_tick(struct station *station, int64_t now_ns)
{
	station->now_ns = now_ns;
	if (station->scene.briefing && now_ns >= briefing_ends_ns(station))
		flow_cover(station, false, NULL, now_ns);
	watching_walk(station, now_ns);
	if (station->need == NEED_NOTHING && station_inspecting(station) && step_of(station)->tick)
		step_of(station)->tick(station, now_ns);
}

void station_follow_touch(struct station *station, enum touch_layer layer, int64_t now_ns)
{
	station->touch_layer = layer;
	/* A device that is there only while its panel has power is absent when a unit is planned.
	 */
	station->skipped_touch &= layer == TOUCH_LAYER_NONE;
	touch_test_end_if_due(station, now_ns);
}

bool station_is_awaiting(const struct station *station)
{
	return station_inspecting(station) &&
	       (station->scene.briefing || station_meter_job(station) ||
		station_wants_survey(station) || unit_log(station->unit)->awaited);
}

void station_plan_unit(struct station *station, struct texts settled)
{
	struct unit *waiting = station->unit;

	station->unit = unit_create(needed_plan(station, settled), waiting->record.serial);
	station->unit->may_be_retest = waiting->may_be_retest;
	unit_destroy(waiting);
}

bool station_carry_marks(struct station *station, const struct findings *earlier)
{
	if (marking_carry(station, earlier))
		return true;
	unit_hold(station->unit,
		  KEPT("a run that was cut off has marks that this profile cannot read"));
	return false;
}

void station_started(struct station *station, int64_t now_ns, int64_t wall_ms)
{
	struct unit *unit = station->unit;

	unit->started_ns = now_ns;
	unit->started_wall_ms = wall_ms;
	unit->record.prewarmed = station->settings.prewarmed;
	for (size_t i = 0; i < unit->plan->step_count; i++)
		unit->steps[i].kind = tables_step(station, i);
	alloc_replace(&station->tally.last_serial, alloc_string(unit->record.serial));
	marking_centre_cursor(station);
	attention_plant(station);
	watching_begin(station);
	station->need = NEED_NOTHING;
	station_notice(station, NULL);
	flow_enter(station, MODE_STEP, now_ns);
	station->scene.briefing =
		station->keys.last_source != SOURCE_CONTROL && briefing_is_due(station);
}

void station_not_started(struct station *station, const char *why)
{
	flow_drop_unit(station);
	station_notice(station, why);
}

void station_defer_unit(struct station *station, const char *why)
{
	char *serial = alloc_string(station->unit->record.serial);

	station_not_started(station, why);
	entry_offer(&station->entry, serial);
	free(serial);
}

void station_give_up_asking(struct station *station, const char *why)
{
	if (station->scene.mode == MODE_UNSAVED)
		return;
	station_not_started(station, why);
}

void station_ask_about_retest(struct station *station)
{
	station->need = NEED_NOTHING;
	flow_enter(station, MODE_RETEST, 0);
}

static void end_saving(struct station *station, enum mode_id mode, const char *notice)
{
	station->need = station->quit_when_saved ? NEED_QUIT : NEED_NOTHING;
	station_notice(station, notice);
	flow_enter(station, mode, station->unit->ended_ns);
}

void station_saved(struct station *station)
{
	++*flow_tally_of_unit(station);
	end_saving(station, MODE_VERDICT, NULL);
}

void station_not_saved(struct station *station, const char *why)
{
	end_saving(station, MODE_UNSAVED, why);
}

/* It starts the clock that station_hidden stops. */
void station_shown(struct station *station, int64_t time_ns)
{
	station->scene.views_step =
		tables_mode(station)->views_step && !station_is_covered(station);
	if (!station->scene.on_glass_ns)
		station->scene.on_glass_ns = time_ns;
}

void station_count_motion(struct station *station, struct motion motion)
{
	if (!station_inspecting(station) || station->scene.scripted || !motion.frames)
		return;
	struct motion *total = &unit_log(station->unit)->motion;
	total->frames += motion.frames;
	total->missed_frames += motion.missed_frames;
	total->synchronised = motion.synchronised;
}

void station_show_pattern(struct station *station, const struct pattern *pattern, int64_t now_ns)
{
	flow_cover(station, false, pattern, now_ns);
}

void station_alert(struct station *station, const char *text)
{
	alloc_replace(&station->alert, text ? alloc_string(text) : NULL);
}

void station_stop(struct station *station)
{
	station->need = NEED_QUIT;
}
