/* From rows, with rounded or uneven times and missing values, to evenly spaced samples. */
#pragma once

#include "measure/trace/recording.h"

/*
 * The recording comes with NaN for a missing value. `times` never fall, and are in units of the
 * recording's `interval_s`; without them, that is the interval already. They are overwritten.
 */
bool timebase_apply(struct recording *recording, double *times, struct error *error);
