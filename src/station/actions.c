/* Hands a key to the current mode, and turns a control command into the same moves. */
#include "base/translate.h"
#include "station/keypad.h"
#include "station/marking.h"
#include "station/measuring.h"
#include "station/watching.h"

/* Some scanners end a code with two Enters; no person follows a scan this quickly. */
#define SCAN_TAIL_NS (500 * NS_PER_MS)

/* A script may pass or go back from any screen. One that has no move of its own has its step's. */
static bool pass(struct station *station, const struct action *action, struct error *error)
{
	const struct mode *mode = tables_mode(station);

	mode = mode->pass ? mode : step_mode(station);
	if (mode->pass)
		return mode->pass(station, action, error);
	flow_pass(station, action);
	return true;
}

static bool back(struct station *station, const struct action *action)
{
	const struct mode *mode = tables_mode(station);

	return (mode->back ?: step_mode(station)->back ?: flow_back)(station, action);
}

static void press_on_pattern(struct station *station, const struct mode *mode,
			     const struct action *action)
{
	struct error error = { 0 };

	if ((mode->intercept && mode->intercept(station, action)) || action->repeat)
		return;
	bool marks =
		(action->type == ACTION_UP || action->type == ACTION_MENU) && !mode->no_marking;

	if (marks || action->type == ACTION_DOWN)
		flow_suspend_typing(station);
	if (action->type == ACTION_RIGHT && flow_was_seen(station, action) &&
	    !pass(station, action, &error))
		flow_complain(station, &error);
	else if (action->type == ACTION_DOWN)
		flow_enter(station, MODE_REASONS, action->time_ns);
	else if (marks)
		marking_begin(station, action);
	/* Going back from the first step is how a four-button jig aborts. */
	else if (action->type == ACTION_ESCAPE ||
		 (action->type == ACTION_LEFT && !back(station, action)))
		flow_enter(station, MODE_ABORT, action->time_ns);
}

/* The keys of a scan where none is asked for must do nothing, and its Enter least of all. */
static bool swallow_scan(struct station *station, const struct action *action)
{
	struct key_filter *keys = &station->keys;

	if (action->type == ACTION_TEXT && !tables_mode(station)->takes_text) {
		keys->scanned_ns = action->time_ns;
		keys->scan_ended = false;
		return true;
	}
	if (action->type == ACTION_ENTER && !action->number && keys->scanned_ns &&
	    (!keys->scan_ended || action->time_ns - keys->scanned_ns < SCAN_TAIL_NS)) {
		keys->scanned_ns = action->time_ns;
		keys->scan_ended = true;
		return true;
	}
	keys->scanned_ns = 0;
	return false;
}

/* A key that is still held from the last scene must not act on this one. */
static bool is_left_over(struct station *station, const struct action *action)
{
	if (action->repeat || action->type == ACTION_LONG_RIGHT)
		return station->keys.pressed_in_scene != station->scene.number;
	station->keys.pressed_in_scene = station->scene.number;
	return false;
}

static void press(struct station *station, const struct action *action)
{
	const struct mode *mode = tables_mode(station);

	if (is_left_over(station, action) || which_unit_watch(station, mode->takes_text, action) ||
	    swallow_scan(station, action))
		return;
	if (action->type == ACTION_KEYPAD) {
		keypad_press(station, action);
		return;
	}
	/* The field has not been seen yet, so Right does no more than bring it up. */
	if (station->scene.briefing)
		flow_cover(station, false, NULL, action->time_ns);
	if (station_is_covered(station)) {
		flow_cover(station, false, NULL, action->time_ns);
		/* The first character of a serial is more than "any key". */
		if (action->type != ACTION_TEXT)
			return;
	}
	if (action->type == ACTION_HELP) {
		flow_cover(station, true, NULL, action->time_ns);
		return;
	}
	if (station->scene.mode != MODE_UNSAVED)
		station_notice(station, NULL);
	if (mode->press)
		mode->press(station, action);
	else
		press_on_pattern(station, mode, action);
}

static bool start(struct station *station, const char *serial, struct error *error)
{
	if (station_inspecting(station))
		return error_input(error, "unit %s is under way; finish or abort it first",
				   station->unit->record.serial);
	if (station->scene.mode == MODE_UNSAVED)
		return error_station(error, "the record of unit %s is not saved yet",
				     station->unit->record.serial);
	if (!flow_start(station, serial, error))
		return false;
	station->unit->may_be_retest = true;
	return true;
}

static bool void_unit(struct station *station, const char *why, struct error *error)
{
	if (!void_is_possible(station))
		return error_input(error,
				   "only a unit whose verdict is on the screen can be voided here; "
				   "see \"panelqc void\" for any other");
	void_request(station, why, true);
	return true;
}

static bool fail(struct station *station, const struct action *action, struct error *error)
{
	const struct kind *kind =
		standard_find_kind(station_standard(station), action->text, error);

	if (kind)
		flow_fail(station, kind, action);
	return kind;
}

static bool skip(struct station *station, const struct action *action, struct error *error)
{
	if (unit_is_held_by_camera(station->unit))
		return error_input(error, "the camera's part of step %s cannot be skipped",
				   station_step(station)->name);
	if (!step_may_be_skipped(station))
		return error_input(error, "step %s has begun, and can no longer be skipped",
				   station_step(station)->name);
	flow_skip(station, "it was skipped", action);
	return true;
}

/* After a script's mark or undo, a field that is being judged stays as it is. */
static bool return_to_step(struct station *station, const struct action *action)
{
	if (station->scene.mode == MODE_STEP)
		flow_suspend_typing(station);
	return tables_mode(station)->judges_field || flow_reopen_step(station, action);
}

static bool mark(struct station *station, const struct action *action, struct error *error)
{
	json_t *json = json_parse_text("mark", action->text, error);
	struct arena arena = { 0 };
	struct mark given;
	enum marked marked = json && mark_read(&given, json, &arena, error)
				     ? marking_add(station, &given, error)
				     : MARK_REFUSED;

	json_decref(json);
	arena_finish(&arena);
	if (marked == MARK_WAS_PLANTED)
		flow_enter(station, MODE_ATTENTION, action->time_ns);
	else if (marked == MARK_TAKEN)
		return_to_step(station, action);
	return marked != MARK_REFUSED;
}

static bool take(struct station *station, step_take_text *taker, const char *what,
		 const struct action *action, struct error *error)
{
	if (!taker)
		return error_input(error, "step %s takes no %s", station_step(station)->name, what);
	return measuring_offer(station, taker, action->text, action, error);
}

static bool obey(struct station *station, const struct action *action, struct error *error)
{
	if (action->type == ACTION_SERIAL)
		return start(station, action->text, error);
	if (action->type == ACTION_VOID)
		return void_unit(station, action->text, error);
	if (!station_inspecting(station))
		return error_input(error, "no unit is under way; send \"serial TEXT\" first");

	station_notice(station, NULL);
	station->unit->caution = NULL;
	if (station->scene.briefing)
		flow_cover(station, false, NULL, action->time_ns);
	switch (action->type) {
	case ACTION_PASS:
		return pass(station, action, error);
	case ACTION_READING:
		return take(station, step_of(station)->take_text, "reading", action, error);
	case ACTION_TRACE:
		return take(station, step_of(station)->take_trace, "trace", action, error);
	case ACTION_MARK:
		return mark(station, action, error);
	case ACTION_UNDO:
		if (unit_is_held_by_camera(station->unit) &&
		    station->unit->watch.phase == WATCH_FINDS && watching_undo(station)) {
			watching_show_find(station, action);
			return true;
		}
		return unit_undo_mark(station->unit)
			       ? return_to_step(station, action)
			       : error_input(error, "there is no mark to undo");
	case ACTION_FAIL:
		return fail(station, action, error);
	case ACTION_SKIP:
		return skip(station, action, error);
	case ACTION_BACK:
		return back(station, action) || error_input(error, "this is the first step");
	case ACTION_ABORT:
		if (station->scene.mode == MODE_METER_TROUBLE)
			station_fault(station, station->meter.text, action->time_ns);
		else
			flow_cut_off(station, OUTCOME_ABORTED, KEPT("aborted by the script"),
				     action->time_ns);
		return true;
	default:
		return error_input(error, "that is no command for a unit");
	}
}

static void quit(struct station *station, int64_t now_ns)
{
	if (station_inspecting(station))
		flow_cut_off(station, OUTCOME_ABORTED, KEPT("the station was stopped"), now_ns);
	if (station->need == NEED_SAVE || station->scene.mode == MODE_UNSAVED)
		flow_save(station, true);
	else
		station->need = NEED_QUIT;
}

bool station_act(struct station *station, const struct action *action, struct error *error)
{
	if (station->need != NEED_NOTHING)
		return error_station(error, "the station is busy or stopping");
	station->keys.last_source = action->source;
	if (action->type == ACTION_QUIT)
		quit(station, action->time_ns);
	else if (action->source == SOURCE_CONTROL)
		return obey(station, action, error);
	else
		press(station, action);
	return true;
}
