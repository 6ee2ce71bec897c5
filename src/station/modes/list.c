#include "station/modes/list.h"
#include "base/translate.h"

enum list_answer list_press(struct station *station, size_t count, const struct action *action)
{
	size_t *selected = &station->selected;

	if (action->type == ACTION_DOWN)
		*selected = (*selected + 1) % count;
	if (action->type == ACTION_UP)
		*selected = (*selected + count - 1) % count;
	if (action->repeat || (size_t)action->number > count)
		return LIST_OPEN;
	if (action->type == ACTION_ENTER && action->number)
		*selected = action->number - 1;
	if (action->type == ACTION_ENTER || action->type == ACTION_RIGHT)
		return LIST_CHOSEN;
	if (action->type == ACTION_ESCAPE || action->type == ACTION_LEFT)
		return LIST_CANCELLED;
	return LIST_OPEN;
}

void list_describe(const struct station *station, struct view *view, const char *title,
		   const char *choose)
{
	view->layout = VIEW_LIST;
	view->title = title;
	view->selected_row = station->selected;
	view_add_key(view, ACTION_LEFT, N_("Cancel"));
	view_add_key(view, ACTION_UP, "");
	view_add_key(view, ACTION_DOWN, "");
	view_add_key(view, ACTION_RIGHT, choose);
}
