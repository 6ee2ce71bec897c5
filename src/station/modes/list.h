/* The keys of a list, whichever list it is. */
#pragma once

#include "station/flow.h"

enum list_answer {
	LIST_OPEN,
	LIST_CHOSEN, /* station->selected */
	LIST_CANCELLED,
};

/* A tap on a row is ACTION_ENTER, with the row's number from 1. */
enum list_answer list_press(struct station *station, size_t count, const struct action *action);
/* `choose` is what Right is called. The caller adds the rows. */
void list_describe(const struct station *station, struct view *view, const char *title,
		   const char *choose);
