/* The parts of a view that every mode shares, and the help. */
#include "base/translate.h"
#include "record/place.h"
#include "station/blame.h"
#include "station/briefing.h"
#include "station/keypad.h"
#include "station/mode.h"
#include "station/needed.h"
#include "station/progress.h"

/* Each has the result that the record would give it if the unit ended now. */
static void add_steps(const struct station *station, struct view *view)
{
	static const enum tone tones[] = { [STEP_PASS] = TONE_PASS,
					   [STEP_FAIL] = TONE_FAIL,
					   [STEP_REVIEW] = TONE_REVIEW,
					   [STEP_SKIPPED] = TONE_SKIPPED };
	const struct standard *standard = station_standard(station);
	const struct unit *unit = station->unit;
	struct verdict so_far = judge_quietly(standard, &unit->record.findings, &view->arena);

	for (size_t i = 0; i < unit->plan->step_count; i++) {
		const struct plan_step *step = &unit->plan->steps[i];
		enum step_result result =
			blame_step(unit, standard, &so_far, i, unit_count_marks(unit));
		*ARENA_APPEND(&view->arena, view->frame.steps, view->frame.step_count) =
			(struct view_step){ step->name, step_title(step, view), step->pattern,
					    tones[result] };
	}
}

static void add_frame(const struct station *station, struct view *view)
{
	const struct station_settings *settings = &station->settings;
	const struct unit *unit = station->unit;

	view->frame.heading = settings->profile->title;
	view->frame.context = settings->lot ? view_format(view, translate("Lot %s"), settings->lot)
					    : settings->operator_name;
	view->notice = station->notice;
	if (station->lot.n)
		progress_describe(station, view);
	if (unit && station->scene.mode != MODE_READY && station->scene.mode != MODE_UNSAVED) {
		view->frame.map = place_start_map(&settings->profile->standard, &view->arena);
		for (size_t i = 0; i < unit_count_marks(unit); i++)
			place_add_to_map(&view->frame.map, station_geometry(station),
					 &unit->record.findings.marks[i], &view->arena);
	}
	if (!station_inspecting(station)) {
		view->frame.alert = station->alert;
		view->frame.shows_lot = true;
		return;
	}
	view->frame.heading = unit->record.serial;
	view->frame.context = view_format(view, translate("Step %zu of %zu"), unit->step + 1,
					  unit->plan->step_count);
	if (unit_count_marks(unit))
		view->frame.context =
			view_format(view, translate("%zu marked, step %zu of %zu"),
				    unit_count_marks(unit), unit->step + 1, unit->plan->step_count);
	view->frame.current_step = unit->step;
	add_steps(station, view);
}

static void turn_into_help(const struct station *station, struct view *view)
{
	const struct profile *profile = station->settings.profile;

	view->layout = VIEW_HELP;
	view->tone = TONE_PLAIN;
	view->panel.pattern = NULL;
	view->row_count = view->key_count = 0;
	if (!station_inspecting(station)) {
		struct plan *plan = needed_plan(station, (struct texts){ 0 });
		view->title = view_format(view, translate("Plan: %s"),
					  progress_name_plan(plan->name, view));
		view->prompt = plan->description;
		plan_destroy(plan);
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
	view->notice = translate_kept(view->notice, &view->arena);
	for (size_t i = 0; i < view->row_count; i++) {
		view->rows[i].label = translate(view->rows[i].label);
		view->rows[i].detail = translate(view->rows[i].detail);
	}
	for (size_t i = 0; i < view->key_count; i++)
		view->keys[i].label = translate(view->keys[i].label);
}

void station_describe(const struct station *station, struct view *view)
{
	*view = (struct view){ 0 };
	add_frame(station, view);
	tables_mode(station)->describe(station, view);
	keypad_describe(station, view);
	view->shows_zones = station->touch_layer != TOUCH_LAYER_NONE &&
			    !station->settings.profile->characters.columns;
	if (station_is_covered(station)) {
		view->panel.lighting = LIGHTING_FULL;
		view->judging = false;
		view->entry = NULL;
		view->panel.planted = NULL;
		view->panel.picture = NULL;
		view->photo = (struct view_photo){ 0 };
	}
	if (station->scene.briefing)
		briefing_describe(station, view);
	if (station->scene.helping)
		turn_into_help(station, view);
	if (station->scene.scripted) {
		view->layout = VIEW_FIELD;
		view->field = (struct view_field){ 0 };
		view->panel.pattern = station->scene.scripted;
		view->title = station->scene.scripted->name;
		view->prompt = station->scene.scripted->look_for;
		view->key_count = 0;
	}
	translate_view(view);
}
