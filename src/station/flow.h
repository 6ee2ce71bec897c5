/* The moves of an inspection. Keys and control commands both come down to these. */
#pragma once

#include "station/station.h"

/* Begins a new scene. It calls no mode: the next key or view finds this one in the tables. */
void flow_enter(struct station *station, enum mode_id mode, int64_t now_ns);
/* Call it before leaving a step for another screen. What was typed is there again on return. */
void flow_suspend_typing(struct station *station);
/* Leaves a screen for the step itself. Always true, so that it can be a mode's `back`. */
bool flow_reopen_step(struct station *station, const struct action *action);
/* Covers the mode with the help or a script's pattern; with neither, uncovers it. */
void flow_cover(struct station *station, bool helping, const struct pattern *scripted,
		int64_t now_ns);
/* Turns the error, if one is set, into the notice, and clears it. */
void flow_complain(struct station *station, struct error *error);
/* Asks for the ended unit to be saved, and says what is to follow. */
void flow_save(struct station *station, bool then_quit);

/* Whether the operator has had time to see the scene. A script needs none. */
bool flow_was_seen(const struct station *station, const struct action *action);
/* NULL on the last step. */
const struct pattern *flow_next_pattern(const struct station *station);

/* Makes a unit that waits for NEED_START to be met. */
bool flow_start(struct station *station, const char *serial, struct error *error);
/* Forgets the waiting unit, and asks for another serial. */
void flow_drop_unit(struct station *station);
void flow_pass(struct station *station, const struct action *action);
/* Moves on from a skipped step, and drops its state. `why` is for a deviation, and may be NULL. */
void flow_skip(struct station *station, const char *why, const struct action *action);
/* Passes this step, and judges the unit without the rest. */
void flow_end(struct station *station, const struct action *action);
void flow_fail(struct station *station, const struct kind *kind, const struct action *action);
/* False on the first step. */
bool flow_back(struct station *station, const struct action *action);
/* The count that the unit belongs in. A retest is not one more unit passed or failed. */
unsigned *flow_tally_of_unit(struct station *station);
void flow_cut_off(struct station *station, enum outcome outcome, const char *reason,
		  int64_t now_ns);
