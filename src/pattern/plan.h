/* The steps of an inspection, in order. */
#pragma once

#include "pattern/pattern.h"

struct plan_step {
	const char *name; /* in the record; the pattern's unless the plan names it */
	const struct pattern *pattern;
	const char *prompt; /* the pattern's look_for unless the plan has its own */
};

struct plan {
	const char *name;
	const char *description;
	struct plan_step *steps; /* at least one */
	size_t step_count;
};
