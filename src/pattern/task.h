/* What the operator does in a step of a plan, and whether a profile has a rule that needs it. */
#pragma once

#include "profile/profile.h"

enum plan_task {
	TASK_LOOK,
	TASK_COSMETIC,
	TASK_UNLIT,
	TASK_DIM,
	TASK_WARM_UP,
	/* These take readings, and are named as their key in the findings. */
	TASK_WHITE,
	TASK_BLACK,
	TASK_RED,
	TASK_GREEN,
	TASK_BLUE,
	TASK_UNIFORMITY,
	TASK_VIEWING,
	TASK_RESPONSE,
	/* The first four are in the order of enum touch_test. */
	TASK_TOUCH_ACCURACY,
	TASK_TOUCH_LINEARITY,
	TASK_TOUCH_COVERAGE,
	TASK_TOUCH_GHOSTS,
	TASK_TOUCH_RESPONSE,
	TASK_COUNT
};

/* NULL-ended. */
extern const char *const task_names[TASK_COUNT + 1];

bool task_takes_readings(enum plan_task task);
bool task_is_touch(enum plan_task task);
/* Whether a luminance meter can give them. */
bool task_reads_light(enum plan_task task);
/* Where it has the operator look: one of enum kind_sought. */
unsigned task_sought(enum plan_task task);
bool task_is_ruled(enum plan_task task, const struct profile *profile);
