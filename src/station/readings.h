/* A step's readings, from a meter, the keys or a trace, on their way into the unit. */
#pragma once

#include "station/flow.h"

/* The rings of the current step's pattern. The caller frees *targets. */
size_t readings_targets(const struct station *station, struct target **targets);
/* Whether the current step has all that it asks for, and whether it has any of it. */
bool readings_complete(const struct station *station);
bool readings_begun(const struct station *station);

/*
 * Each stores a reading and moves on, to the next point or step. A reading that cannot be right is
 * refused, and changes nothing.
 */
bool readings_take_light(struct station *station, const struct light *light,
			 const struct action *action, struct error *error);
bool readings_take_typed(struct station *station, const char *text, const struct action *action,
			 struct error *error);
bool readings_take_trace(struct station *station, const char *path, json_t *trace,
			 const struct action *action, struct error *error);

/* Moves on without a new reading: the step keeps those that it has, or is judged by eye. */
bool readings_pass(struct station *station, const struct action *action, struct error *error);
/* To the previous point, or else the previous step. False on the first step. */
bool readings_back(struct station *station, const struct action *action);

/* The readings so far, judged alone. The caller finishes the verdict. */
bool readings_judge(const struct station *station, const json_t *readings, struct verdict *verdict,
		    struct error *error);
