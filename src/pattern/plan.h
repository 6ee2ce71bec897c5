/* The steps of an inspection, in order. */
#pragma once

#include "pattern/pattern.h"

#define PLAN_MAX_STEPS 200

struct plan_step {
	const char *name; /* in the record; the pattern's unless the plan names it */
	const struct pattern *pattern;
	const char *prompt; /* the pattern's look_for unless the plan has its own */
	/* The step as it is for other numbers of measuring points; plan_resolve chooses. */
	struct plan_step *by_points;
	size_t by_points_count;
};

struct plan {
	const char *name;
	const char *description;
	struct plan_step *steps; /* at least one */
	size_t step_count;
};

/*
 * The plan as it runs for one panel: the station works from this. Its patterns and texts remain the
 * catalog's; the rest goes with plan_destroy.
 */
NEVER_NULL struct plan *plan_resolve(const struct plan *plan, const struct profile *profile);
/* For a plan from plan_resolve. Takes NULL. */
void plan_destroy(struct plan *plan);
