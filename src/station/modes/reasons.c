/* The operator fails the unit, and says why. */
#include "station/modes/list.h"

static void press(struct station *station, const struct action *action)
{
	const struct standard *standard = &station->settings.profile->standard;
	enum list_answer answer = list_press(station, standard->kind_count, action);

	if (answer == LIST_CHOSEN)
		flow_fail(station, &standard->kinds[station->selected], action);
	else if (answer == LIST_CANCELLED)
		flow_enter(station, &mode_step, action->time_ns);
}

static void describe(const struct station *station, struct view *view)
{
	const struct standard *standard = &station->settings.profile->standard;

	list_describe(station, view, "Why does it fail?", "Fail");
	view->tone = TONE_FAIL;
	for (size_t i = 0; i < standard->kind_count; i++)
		view_add_row(view, standard->kinds[i].label,
			     defect_class_name(standard->kinds[i].defect_class));
}

const struct mode mode_reasons = { .name = "reasons", .press = press, .describe = describe };
