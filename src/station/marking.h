/* Marking a defect: a place, a kind, perhaps a size, in whichever order the step calls for. */
#pragma once

#include "station/flow.h"

extern const struct mode mode_cursor, mode_mark_kind, mode_mark_size, mode_mark_text;

/* Opens the cursor, or in a cosmetic step the list of kinds. `place` is a pointer's, or NULL. */
void marking_begin(struct station *station, const struct action *place, int64_t now_ns);
/* Asks for what the draft still lacks, or else adds it to the unit. */
void marking_continue(struct station *station, int64_t now_ns);
/* Adds the draft with these further fields, which it takes, and returns to the step. */
void marking_finish(struct station *station, json_t *fields, int64_t now_ns);
/* Adds a defect as a script gave it. */
bool marking_add(struct station *station, json_t *defect, struct error *error);

/* Where the current step has the operator look: a mask of enum kind_sought. */
unsigned marking_sought(const struct station *station);
/* Turns the view into the step's pattern under the cursor and the marks so far. */
void marking_describe_overlay(const struct station *station, struct view *view);
/* "Bright dot at 400, 240 px". */
const char *marking_describe_mark(const struct station *station, size_t index, struct view *view);
