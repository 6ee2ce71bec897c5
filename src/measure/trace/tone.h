/* The strongest repeating part of a run of samples. */
#pragma once

#include <stddef.h>

struct tone {
	double period; /* in samples; 0 if nothing stands out of the noise */
	double swing; /* peak to peak, of the strongest harmonic */
};

/* It must repeat three times. More than `most_points`, a power of two, are averaged down to that.
 */
struct tone tone_find(const float *values, size_t count, size_t most_points);
