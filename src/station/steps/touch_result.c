/* A touch test has ended. Nothing of it counts until the operator goes on, or fails the unit. */
#include <stdlib.h>

#include "base/text.h"
#include "base/translate.h"
#include "station/measuring.h"
#include "station/steps/touch_test.h"

/* How its notes begin, which tells the defects that a test found from those that were marked. */
#define NOTE_START "Touch test: "
/* Taps that miss by more than this bring up the matrix that would correct them. */
#define WORTH_CALIBRATING_MM 1.0

struct finding {
	const char *kind, *note, *title, *advice;
	bool placed;
	struct touch_point place;
};

static struct touch_step *touch_step_of(const struct station *station)
{
	return unit_log(station->unit)->state;
}

/* Its kind is NULL if the test found no defect. */
static struct finding finding_of(const struct touch_step *step)
{
	const struct touch_attempt *attempt = &step->attempt;
	struct touch_point place;

	if (attempt->test == TOUCH_GHOSTS && (attempt->done || step->stuck))
		return (struct finding){ "touch-ghost",
					 KEPT("Touch test: a touch was sensed with hands off"),
					 N_("Ghost touch"),
					 N_("If something touched the glass, do it again. Going on "
					    "records a ghost touch."),
					 attempt->done,
					 attempt->ghosts[0] };
	if (!touch_find_untouched(attempt, &place))
		return (struct finding){ 0 };
	if (!attempt->touched)
		return (struct finding){
			"no-touch", KEPT("Touch test: nothing was sensed"),
			N_("No touch was sensed"),
			N_("If you have not tried yet, resume. Going on records that "
			   "the touch panel does not respond.")
		};
	return (struct finding){
		"touch-dead-zone",
		KEPT("Touch test: this place gave no touch"),
		N_("Not all was touched"),
		N_("Resume to touch what is bright. Going on records a dead zone."),
		true,
		place
	};
}

/* The station failed before the test was through, so what is missing says nothing of the panel. */
static bool was_cut_short(const struct station *station)
{
	const struct touch_step *step = touch_step_of(station);
	struct touch_point place;

	return touch_find_untouched(&step->attempt, &place) &&
	       (step->interrupted || station->touch_layer == TOUCH_LAYER_NONE);
}

static struct touch_reading reading_of(const struct touch_step *step)
{
	struct touch_reading reading = touch_readings(&step->attempt);

	if (step->by_mouse)
		reading.rate_hz = (struct number){ 0 };
	return reading;
}

static const char *matrix_text(struct calibration calibration, struct arena *arena)
{
	return arena_take(arena, calibration_text(&calibration));
}

/* NULL if the test gives none. */
static const char *fitted_matrix(const struct station *station, struct arena *arena)
{
	const struct touch_step *step = touch_step_of(station);
	double matrix[6];

	if (step->by_mouse || !touch_fit_matrix(&step->attempt, matrix))
		return NULL;
	return matrix_text(calibration_then(&station->settings.calibration, matrix), arena);
}

static void log_attempt(struct station *station)
{
	const struct touch_step *step = touch_step_of(station);
	struct calibration used = station->settings.calibration;
	struct arena *arena = &station->unit->record.arena;
	struct step_reading reading = {
		.touch = reading_of(step),
		.by = step->by_mouse ? METHOD_MOUSE : METHOD_TOUCH,
		.found = was_cut_short(station) ? NULL : finding_of(step).kind,
		.matrix = used.given ? matrix_text(used, arena) : NULL,
		.fitted_matrix = fitted_matrix(station, arena),
	};

	unit_log_reading(station->unit, reading);
}

static int pixel_of(double place, int size_px)
{
	return place <= 0 ? 0 : place >= 1 ? size_px - 1 : (int)(place * size_px);
}

static struct mark mark_of(const struct station *station, const struct finding *finding)
{
	const struct geometry *geometry = station_geometry(station);
	bool is_known = standard_kind_named(station_standard(station), finding->kind);
	/* What a profile allows of "other" was never meant for a touch panel's faults. */
	struct mark mark = { is_known ? finding->kind : KIND_OTHER, finding->note,
			     .review = !is_known };

	if (finding->placed)
		mark.px = (struct pair){
			number_whole(pixel_of(finding->place.x, geometry->width_px)),
			number_whole(pixel_of(finding->place.y, geometry->height_px))
		};
	return mark;
}

static void update(struct number *kept, struct number latest)
{
	*kept = latest.known ? latest : *kept;
}

/* Takes the place of whatever an earlier attempt at this step found. */
static void keep(struct station *station)
{
	struct unit *unit = station->unit;
	struct record *record = &unit->record;
	struct touch_step *step = touch_step_of(station);
	struct finding finding = finding_of(step);
	struct touch_reading *kept = &record->findings.readings.touch, latest = reading_of(step);

	for (size_t i = unit_count_marks(unit); i-- > 0;)
		if (unit->mark_steps[i] == unit->step &&
		    text_starts_with(record->findings.marks[i].note ?: "", NOTE_START))
			unit_remove_mark(unit, i);
	if (finding.kind)
		unit_add_mark(unit, mark_of(station, &finding));
	update(&kept->accuracy_mm, latest.accuracy_mm);
	update(&kept->linearity_mm, latest.linearity_mm);
	update(&kept->linearity_percent, latest.linearity_percent);
	update(&kept->rate_hz, latest.rate_hz);
	record->touch = record->touch ?: json_object();
	json_object_update_new(record->touch, touch_figure(&step->attempt, false));
	unit_log(unit)->kept->method = step->by_mouse ? METHOD_MOUSE : METHOD_TOUCH;
	log_attempt(station);
}

static bool pass(struct station *station, const struct action *action, struct error *error)
{
	const struct touch_attempt *attempt = &touch_step_of(station)->attempt;

	(void)error;
	if (was_cut_short(station)) {
		flow_skip(station, "the station lost the touch device", action);
	} else if (action->source == SOURCE_CONTROL && !attempt->touched &&
		   attempt->test != TOUCH_GHOSTS) {
		flow_skip(station, "it was skipped", action);
	} else {
		keep(station);
		unit_drop_step_state(station->unit);
		flow_pass(station, action);
	}
	return true;
}

/* Resumes an unfinished test, and repeats a finished one. */
static bool again(struct station *station, const struct action *action)
{
	struct touch_step *step = touch_step_of(station);
	struct touch_point place;

	if (touch_find_untouched(&step->attempt, &place)) {
		step->ended = step->interrupted = false;
	} else {
		log_attempt(station);
		unit_drop_step_state(station->unit);
	}
	return flow_reopen_step(station, action);
}

/* A unit that is failed from here keeps the result too. */
static bool intercept(struct station *station, const struct action *action)
{
	if (action->type == ACTION_DOWN && !action->repeat && !was_cut_short(station))
		keep(station);
	return false;
}

static void describe_readings(const struct station *station, struct view *view)
{
	struct readings readings = { .touch = reading_of(touch_step_of(station)) };
	struct number accuracy = readings.touch.accuracy_mm;
	const char *matrix = fitted_matrix(station, &view->arena);
	struct verdict verdict = measuring_judge(station, &readings, &view->arena);
	bool limited = false;

	for (size_t i = 0; i < verdict.measurement_count; i++) {
		const struct measurement *each = &verdict.measurements[i];
		const char *row = each->limit ? view_format(view, "%s: %s (%s)", each->shown_label,
							    each->shown, each->shown_limit)
					      : view_format(view, translate("%s: %s (no limit)"),
							    each->shown_label, each->shown);
		view_add_row(view, row, NULL);
		limited |= each->outcome != OUTCOME_NONE;
	}
	view->title = limited ? N_("Within the limits") : N_("Measured");
	view->tone = limited ? TONE_PASS : TONE_PLAIN;
	if (verdict.violation_count) {
		view->title = N_("Beyond a limit");
		view->tone = TONE_FAIL;
		view->prompt = N_("If your hand slipped, do it again. Going on keeps this result.");
	}
	if (matrix && (!accuracy.known || accuracy.value > WORTH_CALIBRATING_MM))
		view_add_row(
			view,
			view_format(
				view,
				translate("To calibrate a resistive panel: --touch-matrix \"%s\""),
				matrix),
			NULL);
}

static void describe(const struct station *station, struct view *view)
{
	const struct touch_step *step = touch_step_of(station);
	struct finding finding = finding_of(step);
	struct touch_point place;

	view->layout = VIEW_TOUCH_RESULT;
	view->no_legend = true;
	view->touch.attempt = &step->attempt;
	view_add_key(view, ACTION_LEFT,
		     touch_find_untouched(&step->attempt, &place) ? N_("Resume") : N_("Again"));
	view_add_key(view, ACTION_DOWN, N_("Fail"));
	view_add_key(view, ACTION_RIGHT, N_("Go on"));
	if (was_cut_short(station)) {
		view->title = N_("The touch device was lost");
		view->prompt = N_("That is not the panel's fault. Resume, or go on and leave this "
				  "step not measured.");
		view->tone = TONE_FAULT;
		return;
	}
	describe_readings(station, view);
	if (finding.kind) {
		view->title = finding.title;
		view->prompt = finding.advice;
		view->tone = view->tone == TONE_FAIL ? TONE_FAIL : TONE_REVIEW;
	} else if (step->attempt.test == TOUCH_COVERAGE || step->attempt.test == TOUCH_GHOSTS) {
		view->title = step->attempt.test == TOUCH_GHOSTS ? N_("No ghost touch")
								 : N_("Every square responds");
		view->tone = TONE_PASS;
	}
}

const struct mode mode_touch_result = {
	.name = "result",
	.intercept = intercept,
	.no_marking = true,
	.pass = pass,
	.back = again,
	.describe = describe,
};
