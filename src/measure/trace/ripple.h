/* A backlight's ripple, or mains hum, riding on the steps of a trace. */
#pragma once

#include "measure/trace/recording.h"

struct ripple {
	double period; /* in samples; 0 if there is none that matters */
	double share; /* peak to peak, over the step */
	float *removed; /* the samples, averaged over one period. The caller frees them. */
};

struct ripple ripple_find(const struct recording *recording);
