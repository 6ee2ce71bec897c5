/* How the lot stands, in the operator's words. */
#pragma once

#include "station/state.h"

/* Fills in the lot's lines and tone. Only for a lot that was opened. */
void progress_describe(const struct station *station, struct view *view);
/* "visual, optical", translated. */
NEVER_NULL const char *progress_name_checks(struct texts checks, struct view *view);
/* A plan's name in the operator's language. One that is made of checks has ":" and "+" in it. */
const char *progress_name_plan(const char *name, struct view *view);
