#include "station/briefing.h"

#include "base/text.h"
#include "base/translate.h"
#include "station/mode.h"

#define BRIEFING_NS (2500 * NS_PER_MS)

/* The others have screens of their own. */
static bool shows_its_pattern(const struct plan_step *step)
{
	return step->task != TASK_WARM_UP && step->task != TASK_COSMETIC &&
	       !text_equal(step->check, CHECK_TOUCH);
}

bool briefing_is_due(const struct station *station)
{
	const struct plan_step *step = station_step(station);
	const struct step *kind = station->unit->steps[station->unit->step].kind;
	bool has_banner =
		station->settings.meter && kind->take_text && !kind->bare && !step->pattern->moves;

	/* Only a typed measure's pattern is bare, and no pattern tells what to measure on it. */
	if (step->measure)
		return station->only_glass && step->measure->pattern && !step->measure->light &&
		       !station_instrument(station);
	if (!station->only_glass || has_banner || !shows_its_pattern(step))
		return false;
	for (const struct plan_step *each = station->unit->plan->steps; each < step; each++)
		if (shows_its_pattern(each) &&
		    text_equal(each->pattern->name, step->pattern->name) &&
		    (each->task != step->task || !text_equal(each->prompt, step->prompt)))
			return true;
	return false;
}

int64_t briefing_ends_ns(const struct station *station)
{
	return (station->scene.on_glass_ns ?: station->now_ns) + BRIEFING_NS;
}

void briefing_describe(const struct station *station, struct view *view)
{
	bool is_bare = view->layout == VIEW_FIELD && !view->field.probed;

	view->layout = VIEW_NOTICE;
	view->title = view_format(view, translate("Next: %s"), view->title);
	view->panel.next_pattern = view->panel.pattern;
	view->panel.pattern = NULL;
	/* A bare field has no button for it, but its help has. */
	if (view->keypad.kind && is_bare)
		view->prompt = view_format(
			view, translate("%s For the keypad, tap the middle of the field."),
			translate(view->prompt));
	view->keypad = (struct view_keypad){ 0 };
	view->key_count = 0;
	view->expires_ns = briefing_ends_ns(station);
}
