/* The screens of a step that takes readings. */
#pragma once

#include "station/readings.h"

extern const struct mode mode_warm_up, mode_measure, mode_times, mode_points, mode_metering,
	mode_zero, mode_trouble;

/* Which of them the current step opens on. */
const struct mode *measure_mode(const struct station *station);
/* The ring that the meter belongs on now; the middle of the panel if there are none. */
struct target measure_target(const struct station *station);
/* Has the session read a trace file for the current step. */
bool measure_ask_for_trace(struct station *station, const char *path, const struct action *action,
			   struct error *error);
