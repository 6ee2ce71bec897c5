#include "pattern/task.h"

const char *const task_names[TASK_COUNT + 1] = {
	[TASK_DIM] = "dim",
	[TASK_LOOK] = "look",
	[TASK_COSMETIC] = "cosmetic",
	[TASK_UNLIT] = "unlit",
	[TASK_WARM_UP] = "warm-up",
	[TASK_WHITE] = "white",
	[TASK_BLACK] = "black",
	[TASK_RED] = "red",
	[TASK_GREEN] = "green",
	[TASK_BLUE] = "blue",
	[TASK_UNIFORMITY] = "uniformity",
	[TASK_VIEWING] = "viewing",
	[TASK_RESPONSE] = "response",
	[TASK_TOUCH_ACCURACY] = "touch-accuracy",
	[TASK_TOUCH_LINEARITY] = "touch-linearity",
	[TASK_TOUCH_COVERAGE] = "touch-coverage",
	[TASK_TOUCH_GHOSTS] = "touch-ghosts",
	[TASK_TOUCH_RESPONSE] = "touch-response",
};

/* The quantities that cannot be had without a task. */
static const struct {
	enum plan_task task;
	enum quantity first, last;
} needs[] = {
	{ TASK_WHITE, QUANTITY_LUMINANCE, QUANTITY_LUMINANCE },
	{ TASK_WHITE, QUANTITY_CONTRAST, QUANTITY_CONTRAST },
	{ TASK_WHITE, QUANTITY_WHITE_X, QUANTITY_WHITE_Y },
	{ TASK_BLACK, QUANTITY_BLACK_LUMINANCE, QUANTITY_CONTRAST },
	{ TASK_RED, QUANTITY_RED_X, QUANTITY_RED_Y },
	{ TASK_RED, QUANTITY_NTSC, QUANTITY_NTSC },
	{ TASK_GREEN, QUANTITY_GREEN_X, QUANTITY_GREEN_Y },
	{ TASK_GREEN, QUANTITY_NTSC, QUANTITY_NTSC },
	{ TASK_BLUE, QUANTITY_BLUE_X, QUANTITY_BLUE_Y },
	{ TASK_BLUE, QUANTITY_NTSC, QUANTITY_NTSC },
	{ TASK_UNIFORMITY, QUANTITY_UNIFORMITY, QUANTITY_UNIFORMITY_RATIO },
	{ TASK_VIEWING, QUANTITY_VIEW_LEFT, QUANTITY_VIEW_VERTICAL },
	{ TASK_RESPONSE, QUANTITY_TO_BLACK, QUANTITY_RESPONSE_SUM },
};

bool task_takes_readings(enum plan_task task)
{
	return task >= TASK_WHITE && task <= TASK_RESPONSE;
}

bool task_is_touch(enum plan_task task)
{
	return task >= TASK_TOUCH_ACCURACY && task <= TASK_TOUCH_RESPONSE;
}

bool task_reads_light(enum plan_task task)
{
	return task >= TASK_WHITE && task <= TASK_UNIFORMITY;
}

unsigned task_sought(enum plan_task task)
{
	if (task == TASK_UNLIT)
		return SOUGHT_UNLIT;
	return task == TASK_COSMETIC ? SOUGHT_ON_SURFACE : SOUGHT_ON_PATTERNS;
}

static bool has_ruled_kind(const struct standard *standard, unsigned sought)
{
	for (size_t i = 0; i < standard->kind_count; i++)
		if (standard->kinds[i].has_rule && standard->kinds[i].sought & sought)
			return true;
	return false;
}

bool task_is_ruled(enum plan_task task, const struct profile *profile)
{
	if (task == TASK_WARM_UP)
		return profile->warm_up_minutes || profile->optical_condition_count;
	if (task == TASK_TOUCH_RESPONSE)
		return profile_limits(profile, QUANTITY_TOUCH_RESPONSE);
	if (task_is_touch(task))
		return profile->has_touch;
	if (!task_takes_readings(task))
		return has_ruled_kind(&profile->standard, task_sought(task));
	for (size_t i = 0; i < ARRAY_LENGTH(needs); i++)
		for (enum quantity quantity = needs[i].first; quantity <= needs[i].last; quantity++)
			if (needs[i].task == task && profile_limits(profile, quantity))
				return true;
	return false;
}
