#include "station/mode.h"

#include <string.h>

#include "base/translate.h"

const struct step *step_of(const struct station *station)
{
	return unit_log(station->unit)->kind;
}

const struct mode *step_mode(const struct station *station)
{
	const struct step *step = step_of(station);

	return (step->other_mode ? step->other_mode(station) : NULL) ?: step->mode;
}

bool mode_key_confirms(const struct action *action)
{
	return action->type == ACTION_RIGHT || action->type == ACTION_ENTER;
}

bool mode_key_cancels(const struct action *action)
{
	return action->type == ACTION_LEFT || action->type == ACTION_ESCAPE;
}

void mode_add_pattern_keys(struct view *view, const char *right)
{
	view_add_key(view, ACTION_LEFT, N_("Back"));
	view_add_key(view, ACTION_UP, N_("Mark"));
	view_add_key(view, ACTION_DOWN, N_("Fail"));
	view_add_key(view, ACTION_RIGHT, right);
}

void mode_describe_notice(struct view *view, const char *title, const char *prompt)
{
	view->layout = VIEW_NOTICE;
	view->title = title;
	view->prompt = prompt;
}

void mode_describe_entry(const struct station *station, struct view *view, const char *title,
			 const char *prompt)
{
	view->layout = VIEW_ENTRY;
	view->title = title;
	view->prompt = prompt;
	view->entry = buffer_text(&station->entry.text);
	view->keypad.kind = KEYPAD_NUMBERS;
	view->no_legend = true;
}

enum list_answer list_press(struct station *station, size_t count, const struct action *action)
{
	size_t *selected = &station->scene.selected;

	if (action->type == ACTION_DOWN)
		*selected = (*selected + 1) % count;
	if (action->type == ACTION_UP)
		*selected = (*selected + count - 1) % count;
	if (action->repeat || (size_t)action->number > count)
		return LIST_OPEN;
	if (action->type == ACTION_ENTER && action->number)
		*selected = action->number - 1;
	if (mode_key_confirms(action))
		return LIST_CHOSEN;
	if (mode_key_cancels(action))
		return LIST_CANCELLED;
	return LIST_OPEN;
}

void list_describe(const struct station *station, struct view *view, const char *title,
		   const char *choose)
{
	view->layout = VIEW_LIST;
	view->title = title;
	view->selected_row = station->scene.selected;
	view_add_key(view, ACTION_LEFT, N_("Cancel"));
	view_add_key(view, ACTION_UP, "");
	view_add_key(view, ACTION_DOWN, "");
	view_add_key(view, ACTION_RIGHT, choose);
}

/* A question counts its rows from 1, so that a new scene has none selected. */
size_t question_row(const struct station *station)
{
	return station->scene.selected ? station->scene.selected - 1 : VIEW_NO_ROW;
}

enum list_answer question_press(struct station *station, size_t count, const struct action *action)
{
	size_t *selected = &station->scene.selected;

	if (action->type == ACTION_DOWN)
		*selected = *selected % count + 1;
	if (action->type == ACTION_UP)
		*selected = *selected > 1 ? *selected - 1 : count;
	if (action->repeat || (size_t)action->number > count)
		return LIST_OPEN;
	if (mode_key_cancels(action))
		return LIST_CANCELLED;
	/* The second half of a double tap was meant for the screen before. */
	if (!mode_key_confirms(action) || (action->number && !flow_was_seen(station, action)))
		return LIST_OPEN;
	*selected = (size_t)action->number ?: *selected;
	if (!*selected)
		station_notice(station, N_("Pick a row first"));
	return *selected ? LIST_CHOSEN : LIST_OPEN;
}

void question_describe(const struct station *station, struct view *view, const char *title,
		       const char *choose)
{
	list_describe(station, view, title, choose);
	view->selected_row = question_row(station);
	view->keys[0].label = N_("Back");
}

bool step_may_be_skipped(const struct station *station)
{
	const struct unit *unit = station->unit;
	bool soaking = station->settings.soak.duration_ns && unit->step == 0;

	return !soaking && !unit_log(unit)->kept->reading_count &&
	       step_mode(station) == step_of(station)->mode;
}

const char *step_title(const struct plan_step *step, struct view *view)
{
	char *words = arena_string(&view->arena, step->name);

	if (step->measure)
		return translate(step->measure->label);
	if (!strcmp(step->name, step->pattern->name))
		return translate(step->name);
	for (char *dash = words; (dash = strchr(dash, '-'));)
		*dash = ' ';
	return translate(words);
}
