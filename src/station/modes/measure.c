/* A pattern is on the glass for a meter. The operator has it read, types, or judges by eye. */
#include "base/translate.h"
#include "station/measuring.h"

static bool owes_reading(const struct station *station)
{
	return unit_log(station->unit)->owes_reading && !measuring_begun(station);
}

bool measure_pass(struct station *station, const struct action *action, struct error *error)
{
	if (metering_is_possible(station))
		return metering_begin(station, action, error);
	if (owes_reading(station) && action->source != SOURCE_CONTROL) {
		flow_enter(station, MODE_SKIP, action->time_ns);
		return true;
	}
	if (unit_log(station->unit)->lost && action->source == SOURCE_CONTROL)
		station->unit->caution =
			translate("The step passed, but its last reading was not taken.");
	if (!measuring_begun(station))
		unit_log(station->unit)->kept->method = METHOD_EYE;
	flow_pass(station, action);
	return true;
}

bool measure_intercept(struct station *station, const struct action *action)
{
	bool typing = station->entry.text.length;

	if (entry_press(&station->entry, action) || action->repeat)
		return true;
	if (typing && mode_key_cancels(action))
		return flow_reopen_step(station, action);
	if (typing && mode_key_confirms(action)) {
		measuring_confirm(station, step_of(station)->take_text, action);
		return true;
	}
	/* A probe that rests on a touch panel is a long press. */
	return action->type == ACTION_MENU && station->settings.meter;
}

/* The unit's latest luminance, so that a slip of the fingers shows on the next card. */
static const char *last_reading(const struct station *station, struct view *view)
{
	const struct unit *unit = station->unit;

	for (size_t step = unit->step + 1; step-- > 0;) {
		const struct record_step *kept = unit->steps[step].kept;
		if (kept->reading_count &&
		    kept->readings[kept->reading_count - 1].light.luminance.known)
			return view_format(
				view, translate("last: %g cd/m²"),
				kept->readings[kept->reading_count - 1].light.luminance.value);
	}
	return NULL;
}

static void add_keys(const struct station *station, struct view *view)
{
	const struct pattern *pattern = view->panel.pattern;

	if (station->entry.text.length) {
		view_add_key(view, ACTION_LEFT, N_("Clear"));
		view_add_key(view, ACTION_RIGHT, N_("Take it"));
	} else if (metering_is_possible(station)) {
		mode_add_pattern_keys(view, N_("Read"));
	} else if (measuring_begun(station) ||
		   (station->settings.meter && pattern && pattern->moves)) {
		mode_add_pattern_keys(view, N_("Next"));
	} else {
		mode_add_pattern_keys(view, owes_reading(station) ? N_("Skip") : N_("Pass by eye"));
	}
}

void measure_describe_entry(const struct station *station, struct view *view)
{
	mode_describe_entry(station, view, step_title(station_step(station), view),
			    step_of(station)->what_to_type);
	add_keys(station, view);
}

/* Until a meter is in use, this is an inspection field, and carries nothing. */
void measure_describe(const struct station *station, struct view *view)
{
	const struct plan_step *step = station_step(station);
	const char *what_to_type = step_of(station)->what_to_type;
	struct wanted_reading wanted = station_wanted_reading(station);
	bool typing = station->entry.text.length, by_meter = metering_is_possible(station);
	bool guided = station->settings.meter || typing || measuring_begun(station) ||
		      owes_reading(station);
	bool bare = step_of(station)->bare || step->pattern->moves;

	if (typing && (step->pattern->moves || (bare && station->notice))) {
		measure_describe_entry(station, view);
		return;
	}
	view->layout = guided && !bare ? VIEW_AIM : VIEW_FIELD;
	if (view->layout == VIEW_AIM)
		view->aim = (struct view_aim){ wanted.is_light, wanted.target };
	else
		view->field.probed = guided;
	view->panel.pattern = step->pattern;
	view->panel.next_pattern = by_meter ? step->pattern : flow_next_pattern(station);
	view->title = step_title(step, view);
	view->entry = buffer_text(&station->entry.text);
	view->keypad.kind = by_meter ? KEYPAD_NONE : KEYPAD_NUMBERS;
	view->judging = !guided;
	view->last_reading = wanted.is_light ? last_reading(station, view) : NULL;
	if (by_meter && !typing)
		view->prompt = N_("Put the meter on the centre.");
	else if (guided)
		view->prompt = what_to_type;
	else
		view->prompt = view_format(view, translate("%s. Or measure it. %s"),
					   translate(step->prompt), translate(what_to_type));
	add_keys(station, view);
}

const struct mode mode_measure = {
	.name = "step",
	.takes_text = true,
	.views_step = true,
	.describe = measure_describe,
	.intercept = measure_intercept,
	.pass = measure_pass,
};
