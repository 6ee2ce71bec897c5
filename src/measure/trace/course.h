/* The samples around an edge, read as progress from 0 to 1. */
#pragma once

#include <stddef.h>

struct course {
	const float *values;
	size_t first, end;
	double origin, scale;
};

/* Where it passes a threshold, in samples. */
struct crossing {
	double at;
	double spread; /* its standard deviation for noise as large as the step */
};

static inline double course_progress(const struct course *course, size_t at)
{
	return (course->values[at] - course->origin) * course->scale;
}
