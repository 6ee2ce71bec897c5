/* The parts of a view that every mode shares, and the help. */
#include "base/translate.h"
#include "station/flow.h"
#include "station/lot_progress.h"
#include "station/place.h"

static void add_legend(struct view *view)
{
	static const struct view_key legend[] = {
		{ ACTION_RIGHT, N_("Pass") },
		{ ACTION_DOWN, N_("Fail") },
		{ ACTION_UP, N_("Mark") },
		{ ACTION_LEFT, N_("Back") },
	};

	for (size_t i = 0; i < ARRAY_LENGTH(legend); i++)
		*ARENA_APPEND(&view->arena, view->legend, view->legend_count) = legend[i];
}

static void add_frame(const struct station *station, struct view *view)
{
	const struct station_settings *settings = &station->settings;
	const struct unit *unit = station->unit;

	view->heading = settings->profile->title;
	view->context = settings->lot ? view_format(view, translate("Lot %s"), settings->lot)
				      : settings->operator_name;
	view->notice = station->notice;
	view->lot_status = station->lot_status;
	if (unit && station->mode != &mode_ready && station->mode != &mode_unsaved) {
		view->map = place_start_map(&settings->profile->standard, &view->arena);
		place_add_to_map(&view->map, &settings->profile->standard.geometry, unit->defects,
				 &view->arena);
	}
	if (!unit || !station_inspecting(station)) {
		view->alert = station->alert;
		lot_progress_describe(station->lot_status, view);
		return;
	}
	view->heading = unit->serial;
	view->context = view_format(view, translate("Step %zu of %zu"), unit->step + 1,
				    unit->plan->step_count);
	if (json_array_size(unit->defects))
		view->context = view_format(view, translate("%zu marked, step %zu of %zu"),
					    json_array_size(unit->defects), unit->step + 1,
					    unit->plan->step_count);
	view->current_step = unit->step;
	view->step_pattern = unit->plan->steps[unit->step].pattern;
	for (size_t i = 0; i < unit->plan->step_count; i++)
		*ARENA_APPEND(&view->arena, view->steps, view->step_count) =
			(struct view_step){ unit->plan->steps[i].name,
					    unit->steps[i].result && !unit->steps[i].skipped };
}

static void turn_into_help(const struct station *station, struct view *view)
{
	const struct profile *profile = station->settings.profile;

	view->layout = VIEW_HELP;
	view->tone = TONE_PLAIN;
	view->pattern = NULL;
	view->row_count = view->key_count = 0;
	if (!station_inspecting(station)) {
		view->title =
			view_format(view, translate("Plan: %s"), station->settings.plan->name);
		view->prompt = station->settings.plan->description;
	}
	for (size_t i = 0; i < profile->viewing_count; i++)
		view_add_row(view, profile->viewing[i].label, profile->viewing[i].text);
	view_add_key(view, ACTION_HELP,
		     station_inspecting(station) ? N_("Any key returns; then Esc aborts the unit")
						 : N_("Any key returns"));
}

/* Fixed texts are translated here, and formats where they are filled in. */
static void translate_view(struct view *view)
{
	view->title = translate(view->title);
	view->prompt = translate(view->prompt);
	view->notice = translate(view->notice);
	view->touch.way_out = translate(view->touch.way_out);
	for (size_t i = 0; i < view->row_count; i++) {
		view->rows[i].label = translate(view->rows[i].label);
		view->rows[i].detail = translate(view->rows[i].detail);
	}
	for (size_t i = 0; i < view->key_count; i++)
		view->keys[i].label = translate(view->keys[i].label);
	for (size_t i = 0; i < view->legend_count; i++)
		view->legend[i].label = translate(view->legend[i].label);
}

void station_describe(const struct station *station, struct view *view)
{
	*view = (struct view){ 0 };
	add_frame(station, view);
	add_legend(view);
	station->mode->describe(station, view);
	if (station->helping || station->interlude) {
		view->overlay.shown = view->unlit = view->dimmed = view->judging = view->probed =
			false;
		view->entry = NULL;
		view->planted = NULL;
	}
	if (station->helping)
		turn_into_help(station, view);
	if (station->interlude) {
		view->layout = VIEW_FIELD;
		view->pattern = station->interlude;
		view->title = station->interlude->name;
		view->prompt = station->interlude->look_for;
		view->key_count = 0;
	}
	translate_view(view);
}
