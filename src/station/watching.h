/* A camera's part in a unit: its survey before the first plain field, and then its finds. */
#pragma once

#include "station/mode.h"

/* Call it when the unit starts. */
void watching_begin(struct station *station);
/* With nobody there, goes on until the camera is needed or the unit ends. */
void watching_walk(struct station *station, int64_t now_ns);

/* The find that is asked about; NULL once each has its answer. */
const struct unit_find *watching_find(const struct station *station);
/* These two leave the scene as it is. */
void watching_answer(struct station *station, enum find_answer answer);
/* Takes back the last answer, or all that were given at once. False if there is none. */
bool watching_undo(struct station *station);
void watching_answer_the_rest(struct station *station, enum find_answer answer);
/* Begins a scene with the find that is next, or else with the sum of them. */
void watching_show_find(struct station *station, const struct action *action);
/* Has the unit surveyed again; or else goes on to the step itself. */
void watching_leave(struct station *station, bool again, const struct action *action);
/* The latter, as a mode's `pass`. */
bool watching_go_on(struct station *station, const struct action *action, struct error *error);

/* modes/survey.c and modes/find.c */
extern const struct mode mode_survey, mode_no_camera, mode_find, mode_finds_done;
