/* One reading of light in the middle of a field: white, black or a primary. */
#include "base/translate.h"
#include "station/measuring.h"

static bool take_light(struct station *station, const struct light *light, enum method method,
		       const struct action *action, struct error *error)
{
	enum plan_task task = station_step(station)->task;
	struct readings taken = { 0 };
	struct light_reading *fields[] = { [TASK_WHITE] = &taken.white,
					   [TASK_BLACK] = &taken.black,
					   [TASK_RED] = &taken.red,
					   [TASK_GREEN] = &taken.green,
					   [TASK_BLUE] = &taken.blue };
	struct step_reading latest = { .by = method };

	if (!measuring_read_light(light, task != TASK_BLACK, &latest.light, error))
		return false;
	*fields[task] = latest.light;
	return measuring_take(station, &taken, latest, action, error);
}

const struct step step_lit = {
	.mode = &mode_measure,
	.take_text = measuring_take_typed_light,
	.what_to_type = N_("Type Y x y, with Y in cd/m²."),
	.take_light = take_light,
};

const struct step step_black = {
	.mode = &mode_measure,
	.take_text = measuring_take_typed_light,
	.what_to_type = N_("Type the luminance in cd/m²."),
	.take_light = take_light,
	.bare = true,
};
