/* Asks before a unit is given up. */
#include "base/translate.h"
#include "station/mode.h"

enum {
	ROW_ABORT,
	ROW_GO_ON,
	ROW_COUNT
};

static void press(struct station *station, const struct action *action)
{
	enum list_answer answer = list_press(station, ROW_COUNT, action);

	if (answer == LIST_CHOSEN && station->scene.selected == ROW_ABORT)
		flow_cut_off(station, OUTCOME_ABORTED, KEPT("aborted by the operator"),
			     action->time_ns);
	else if (answer != LIST_OPEN)
		flow_reopen_step(station, action);
}

static void describe(const struct station *station, struct view *view)
{
	list_describe(station, view, N_("Abort this unit?"), N_("Choose"));
	view_add_row(view, N_("Yes, abort it"), N_("no verdict"));
	view_add_row(view, N_("No, go on"), NULL);
}

const struct mode mode_abort = { .name = "abort", .press = press, .describe = describe };
