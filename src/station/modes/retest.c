/* The serial has a verdict already. Nothing is logged until the operator goes on. */
#include "base/translate.h"
#include "station/modes/serial_entry.h"

static void press(struct station *station, const struct action *action)
{
	if (action->type == ACTION_TEXT) {
		serial_entry_press(station, action);
	} else if (action->repeat) {
		return;
	} else if (action->type == ACTION_RIGHT && flow_was_seen(station, action)) {
		station->unit->may_be_retest = true;
		station->need = NEED_START;
	} else if (action->type == ACTION_LEFT || action->type == ACTION_ESCAPE) {
		station_not_started(station, NULL);
	}
}

static void describe(const struct station *station, struct view *view)
{
	view->layout = VIEW_NOTICE;
	view->title = N_("Inspected before");
	view->prompt = station->unit->warning;
	view_add_key(view, ACTION_LEFT, N_("Cancel"));
	view_add_key(view, ACTION_RIGHT, N_("Inspect it again"));
}

static const struct mode mode_retest = {
	.name = "retest",
	.takes_text = true,
	.press = press,
	.describe = describe,
};

void station_ask_about_retest(struct station *station)
{
	station->need = NEED_NOTHING;
	flow_enter(station, &mode_retest, 0);
}
