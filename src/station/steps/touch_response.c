/* The station cannot know when a finger landed, so the response time comes from an instrument. */
#include "base/translate.h"
#include "station/measuring.h"

static bool take_text(struct station *station, const char *text, const struct action *action,
		      struct error *error)
{
	decimal time_ms;

	if (!measuring_read_times(text, 1, &time_ms, error))
		return false;
	struct readings taken = { .touch.response_ms = number_of_decimal(time_ms) };
	struct step_reading latest = { .touch = taken.touch, .by = METHOD_TYPED };
	return measuring_take(station, &taken, latest, action, error);
}

static bool pass(struct station *station, const struct action *action, struct error *error)
{
	(void)error;
	flow_skip(station, "it was skipped", action);
	return true;
}

static void describe(const struct station *station, struct view *view)
{
	bool typing = station->entry.text.length;

	mode_describe_entry(station, view, N_("Touch response time"),
			    N_("If an instrument has measured it, type the average in ms."));
	view_add_key(view, ACTION_LEFT, typing ? N_("Clear") : N_("Back"));
	if (!typing)
		view_add_key(view, ACTION_DOWN, N_("Fail"));
	view_add_key(view, ACTION_RIGHT, typing ? N_("Take it") : N_("Skip"));
}

static const struct mode mode_touch_response = {
	.name = "step",
	.takes_text = true,
	.no_marking = true,
	.intercept = measure_intercept,
	.pass = pass,
	.describe = describe,
};

const struct step step_touch_response = { .mode = &mode_touch_response, .take_text = take_text };
