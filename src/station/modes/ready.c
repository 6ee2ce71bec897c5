/* Before a unit: its serial is scanned, typed or counted up. */
#include "base/translate.h"
#include "station/mode.h"
#include "station/needed.h"
#include "station/progress.h"

#define LONGEST_SCAN_NS NS_PER_S

/* Up offers the serial after the last one; Down offers that one again, for a retest. */
static void offer_number(struct station *station, bool up)
{
	const char *last = station->tally.last_serial;
	bool fresh = !station->entry.text.length;

	if (fresh)
		entry_offer(&station->entry, last ?: station->settings.first_number);
	if (!fresh || (up && last))
		entry_count(&station->entry, up);
}

/* Stray keys cannot be told from a scanner that stalled, so neither part is taken for the serial.
 */
static void start(struct station *station)
{
	struct entry *entry = &station->entry;
	struct error error = { 0 };

	if (!entry->offered && entry_has_stray_keys(entry) &&
	    entry->last_typed_ns - entry->first_typed_ns >= LONGEST_SCAN_NS)
		station_notice(station, N_("A key was pressed before the scan. Scan it again."));
	else if (flow_start(station, entry->text.data, &error))
		return;
	flow_complain(station, &error);
	entry_clear(entry);
}

void ready_edit_serial(struct station *station, const struct action *action)
{
	struct entry *entry = &station->entry;

	if (mode_key_confirms(action) && entry->text.length && !action->repeat)
		start(station);
	if (action->type == ACTION_UP || action->type == ACTION_DOWN)
		offer_number(station, action->type == ACTION_UP);
	else if (!entry_press(entry, action))
		return;
	if (entry->text.length && station->scene.mode != MODE_READY)
		flow_enter(station, MODE_READY, action->time_ns);
}

const char *ready_describe_tally(const struct tally *tally, struct view *view)
{
	const char *text =
		view_format(view, translate("%u passed, %u failed"), tally->passed, tally->failed);

	return tally->others ? view_format(view, translate("%s, %u other"), text, tally->others)
			     : text;
}

static void press(struct station *station, const struct action *action)
{
	bool empty = !station->entry.text.length;

	if (action->type == ACTION_ESCAPE && empty && !action->repeat)
		station->need = NEED_QUIT;
	else if (mode_key_cancels(action))
		entry_clear(&station->entry);
	else if (action->type == ACTION_RIGHT && empty)
		station_notice(station,
			       N_("Scan or type a serial first, or press Up for a number."));
	else
		ready_edit_serial(station, action);
}

static void describe(const struct station *station, struct view *view)
{
	struct plan *plan = needed_plan(station, (struct texts){ 0 });

	view->layout = VIEW_ENTRY;
	view->title = N_("Scan or type a serial");
	view->entry = buffer_text(&station->entry.text);
	view->keypad.kind = KEYPAD_LETTERS;
	view->panel.next_pattern = plan->steps[0].pattern;
	view_add_row(view,
		     view_format(view, translate("Plan: %s, %zu %s"),
				 progress_name_plan(plan->name, view), plan->step_count,
				 plan->step_count == 1 ? translate("step") : translate("steps")),
		     ready_describe_tally(&station->tally, view));
	plan_destroy(plan);
	if (station->entry.text.length)
		view_add_key(view, ACTION_LEFT, N_("Clear"));
	else
		view_add_key(view, ACTION_ESCAPE, N_("Quit"));
	view_add_key(view, ACTION_UP, N_("Number"));
	if (station->entry.text.length)
		view_add_key(view, ACTION_DOWN, N_("Number"));
	else
		view_add_key(view, ACTION_HELP, N_("Help"));
	view_add_key(view, ACTION_RIGHT, N_("Start"));
}

const struct mode mode_ready = {
	.name = "ready",
	.takes_text = true,
	.press = press,
	.describe = describe,
};

/* The log knows something of the serial. Nothing is logged until the operator goes on. */
static void press_on_retest(struct station *station, const struct action *action)
{
	if (action->type == ACTION_TEXT) {
		ready_edit_serial(station, action);
	} else if (action->repeat) {
		return;
	} else if (action->type == ACTION_RIGHT && flow_was_seen(station, action)) {
		station->unit->may_be_retest = true;
		station->need = NEED_START;
	} else if (mode_key_cancels(action)) {
		flow_drop_unit(station);
	}
}

static void describe_retest(const struct station *station, struct view *view)
{
	bool repeats = station->unit->repeats;

	mode_describe_notice(view, repeats ? N_("Inspected before") : N_("Before you start"),
			     station->unit->warning);
	view_add_key(view, ACTION_LEFT, N_("Cancel"));
	view_add_key(view, ACTION_RIGHT, repeats ? N_("Inspect it again") : N_("Start"));
}

const struct mode mode_retest = {
	.name = "retest",
	.takes_text = true,
	.press = press_on_retest,
	.describe = describe_retest,
};
