/* The log refused a record. The verdict stays unsaid until it is on the disk. */
#include "base/translate.h"
#include "station/mode.h"

static void press(struct station *station, const struct action *action)
{
	if (!action->repeat && (action->type == ACTION_RIGHT || action->type == ACTION_ESCAPE))
		flow_save(station, action->type == ACTION_ESCAPE);
}

static void describe(const struct station *station, struct view *view)
{
	view->layout = VIEW_VERDICT;
	view->tone = TONE_FAULT;
	view->title = N_("NOT SAVED");
	view->prompt =
		view_format(view, translate("%s has no verdict yet"), station->unit->record.serial);
	view->notice = NULL;
	view_add_row(view, translate_kept(station->notice, &view->arena), NULL);
	view_add_key(view, ACTION_ESCAPE, N_("Quit"));
	view_add_key(view, ACTION_RIGHT, N_("Try again"));
}

const struct mode mode_unsaved = { .name = "unsaved", .press = press, .describe = describe };
