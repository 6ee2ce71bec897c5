/* How much the light of a steady field varies. */
#pragma once

#include "measure/trace/recording.h"

/* "frequency_hz", "percent_flicker", "flicker_index", "warnings" and "plot". NULL if refused. */
json_t *flicker_measure(const struct recording *recording, struct error *error);
