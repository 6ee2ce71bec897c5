/* A pattern is on the glass, and the operator judges it. */
#include "station/flow.h"

static void press(struct station *station, const struct action *action)
{
	if (action->repeat)
		return;
	if (action->type == ACTION_RIGHT && flow_was_seen(station, action))
		flow_pass(station, action);
	else if (action->type == ACTION_DOWN)
		flow_enter(station, &mode_reasons, action->time_ns);
	/* Going back from the first step is how a four-button jig aborts. */
	else if (action->type == ACTION_ESCAPE ||
		 (action->type == ACTION_LEFT && !flow_back(station, action)))
		flow_enter(station, &mode_abort, action->time_ns);
}

static void describe(const struct station *station, struct view *view)
{
	const struct plan_step *step = flow_step(station);
	bool last = station->unit->step + 1 == station->settings.plan->step_count;

	view->layout = VIEW_FIELD;
	view->pattern = step->pattern;
	view->next_pattern = last ? NULL : step[1].pattern;
	view->title = step->name;
	view->prompt = step->prompt;
	for (size_t i = 0; i < view->legend_count; i++)
		view_add_key(view, view->legend[i].key, view->legend[i].label);
}

const struct mode mode_step = {
	.name = "step",
	.views_step = true,
	.press = press,
	.describe = describe,
};
