#include "station/keypad.h"

#include "station/mode.h"

void keypad_press(struct station *station, const struct action *action)
{
	struct keypad *keypad = &station->keypad;

	if (action->number == KEYPAD_SHIFT) {
		keypad->shifted = !keypad->shifted;
		return;
	}
	flow_cover(station, false, NULL, action->time_ns);
	*keypad = (struct keypad){ action->number == KEYPAD_OPEN, .scene = station->scene.number };
}

/* Within a unit it comes back by itself, but never onto a field that carries nothing else. */
static bool is_open(const struct station *station, const struct view *view)
{
	if (!station->keypad.wanted || station_is_covered(station))
		return false;
	return station->keypad.scene == station->scene.number ||
	       (station_inspecting(station) && view->layout != VIEW_FIELD);
}

void keypad_describe(const struct station *station, struct view *view)
{
	if (station->touch_layer == TOUCH_LAYER_NONE || station->scene.scripted)
		view->keypad.kind = KEYPAD_NONE;
	if (!view->keypad.kind || !is_open(station, view))
		return;
	view->keypad.open = true;
	view->keypad.shifted = station->keypad.shifted;
	/* A second tap on "Take it" must not leave a step. A probed field has no other Right. */
	if (station->scene.mode == MODE_STEP && !*view->entry &&
	    !(view->layout == VIEW_FIELD && view->field.probed))
		view_withdraw_key(view, ACTION_RIGHT);
	if (view->layout == VIEW_ENTRY)
		return;
	struct wanted_reading wanted = station_wanted_reading(station);

	view->judging = false;
	view->prompt = step_of(station)->what_to_type ?: view->prompt;
	view->layout = view->panel.pattern->moves ? VIEW_ENTRY : VIEW_AIM;
	view->aim = (struct view_aim){ wanted.is_light, wanted.target };
	if (view->layout == VIEW_ENTRY)
		view->panel.pattern = NULL;
}
