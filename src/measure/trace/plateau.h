/* The stretches of a trace in which the light rests at a level. */
#pragma once

#include "measure/trace/recording.h"

/* The search stops after finding more than this many. */
#define PLATEAUS_MOST 100000

struct plateau {
	struct span span; /* from reaching the level to leaving it */
	struct span settled; /* the part that gives the level */
	double level;
	double noise; /* the standard deviation there */
	double drift; /* from the first half of that part to the second, beyond what noise explains
		       */
};

/* In order, each at another level than the one before. The caller frees them. */
struct plateau *plateaus_find(const float *values, size_t count, size_t *plateau_count);
/* Makes each level the median of all from half way into its plateau to half way out of it. */
void plateaus_take_medians(struct plateau *plateaus, size_t plateau_count, const float *values,
			   size_t count);
