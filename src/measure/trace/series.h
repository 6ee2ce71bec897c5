/* Statistics of a run of samples. None takes more than linear time. */
#pragma once

#include <stddef.h>

struct range {
	double low, high;
};

/* Sorts the numbers. */
double series_median(double *numbers, size_t count);
double series_mean(const float *values, size_t count);
double series_deviation(const float *values, size_t count);
struct range series_extremes(const float *values, size_t count);
/* The extremes, but for the odd spike. */
struct range series_range(const float *values, size_t count);
/* The median of samples, which stay as they are. */
double series_middle(const float *values, size_t count);
/* The standard deviation of the noise from one sample to the next, whatever the signal does. */
double series_noise(const float *values, size_t count);
/* The smallest change between neighbours: the converter's step. 0 if there is none. */
double series_resolution(const float *values, size_t count);
/* A centred moving mean over `width` samples, which need not be whole. The caller frees it. */
float *series_smooth(const float *values, size_t count, double width);
