/* The operator fails the unit, and says why; or asks to skip the step. */
#include "base/translate.h"
#include "station/mode.h"

/* A kind that the datasheet counts or sizes is marked instead, so that the datasheet decides. */
static const struct kind *reason_at(const struct station *station, size_t index)
{
	const struct standard *standard = station_standard(station);

	for (size_t i = 0; i < standard->kind_count; i++)
		if ((standard->kinds[i].rejects || !standard->kinds[i].has_rule) && index-- == 0)
			return &standard->kinds[i];
	return NULL;
}

static void press(struct station *station, const struct action *action)
{
	size_t count = 0;

	while (reason_at(station, count))
		count++;
	enum list_answer answer = list_press(station, count + step_may_be_skipped(station), action);
	if (answer == LIST_CHOSEN && station->scene.selected == count)
		flow_enter(station, MODE_SKIP, action->time_ns);
	else if (answer == LIST_CHOSEN)
		flow_fail(station, reason_at(station, station->scene.selected), action);
	else if (answer == LIST_CANCELLED)
		flow_reopen_step(station, action);
}

static void describe(const struct station *station, struct view *view)
{
	list_describe(station, view, N_("Why does it fail?"), N_("Fail"));
	for (const struct kind *kind; (kind = reason_at(station, view->row_count));)
		view_add_row(view, kind->label, defect_class_name(kind->defect_class));
	if (step_may_be_skipped(station))
		view_add_row(view, N_("Skip this step"), N_("no failure"));
	const struct kind *selected = reason_at(station, station->scene.selected);

	view->tone = selected ? TONE_FAIL : TONE_PLAIN;
	view->prompt = selected ? selected->hint : NULL;
	if (!selected)
		view->keys[view->key_count - 1].label = N_("Choose");
}

const struct mode mode_reasons = { .name = "reasons", .press = press, .describe = describe };
