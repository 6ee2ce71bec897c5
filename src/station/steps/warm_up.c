/* The datasheet's conditions for measuring, and the time that the panel still needs. */
#include "base/translate.h"
#include "station/mode.h"

static const char *how_to_read(enum metering meter)
{
	if (meter == METERING_AUTOMATIC)
		return N_("On each field, aim the meter and press Right. Black has no prompt.");
	return N_("On each field, type the reading and Enter, or pass it by eye.");
}

static int64_t time_left_ns(const struct station *station)
{
	return station->unit->started_ns +
	       station->settings.profile->warm_up_minutes * 60 * NS_PER_S - station->now_ns;
}

/* Once there is a reading, the record has said how warm the panel was. */
static bool may_state_warmth(const struct station *station)
{
	return time_left_ns(station) > 0 && !station->unit->record.warm_up_s.known;
}

static bool intercept(struct station *station, const struct action *action)
{
	if (action->type != ACTION_UP || action->repeat || !may_state_warmth(station))
		return false;
	station->unit->record.prewarmed = !station->unit->record.prewarmed;
	return true;
}

/* It is a reading that is taken too soon that makes the deviation. */
static bool pass(struct station *station, const struct action *action, struct error *error)
{
	(void)error;
	if (time_left_ns(station) > 0 && !station->unit->record.prewarmed)
		flow_skip(station, NULL, action);
	else
		flow_pass(station, action);
	return true;
}

static void describe(const struct station *station, struct view *view)
{
	const struct profile *profile = station->settings.profile;
	bool prewarmed = station->unit->record.prewarmed;
	int64_t left_ns = prewarmed ? 0 : time_left_ns(station);
	int left_s = left_ns > 0 ? (left_ns + NS_PER_S - 1) / NS_PER_S : 0;

	mode_describe_notice(view, left_s ? N_("Warming up") : N_("Ready to measure"),
			     how_to_read(station->settings.meter));
	view->panel.next_pattern = flow_next_pattern(station);
	if (prewarmed)
		view->prompt = view_format(
			view, translate("The record says that it was warmed up elsewhere. %s"),
			translate(view->prompt));
	if (left_s) {
		view->prompt = view_format(
			view, translate("A reading before %d min is noted in the record. %s"),
			profile->warm_up_minutes, translate(view->prompt));
		view->countdown = view_format(view, "%d:%02d", left_s / 60, left_s % 60);
		view->expires_ns = station->now_ns + left_ns - (left_s - 1) * NS_PER_S;
	}
	for (size_t i = 0; i < profile->optical_condition_count; i++)
		view_add_row(view,
			     view_format(view, translate("%s: %s"),
					 translate(profile->optical_conditions[i].label),
					 translate(profile->optical_conditions[i].text)),
			     NULL);
	view_add_key(view, ACTION_LEFT, N_("Back"));
	if (may_state_warmth(station))
		view_add_key(view, ACTION_UP, prewarmed ? N_("Not warm") : N_("Is warm"));
	view_add_key(view, ACTION_DOWN, N_("Fail"));
	view_add_key(view, ACTION_RIGHT, left_s ? N_("Go on now") : N_("Go on"));
}

static const struct mode mode_warm_up = {
	.name = "step",
	.views_step = true,
	.intercept = intercept,
	.pass = pass,
	.describe = describe,
};

const struct step step_warm_up = { .mode = &mode_warm_up };
