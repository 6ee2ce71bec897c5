#include "measure/trace/series.h"

#include <math.h>
#include <stdlib.h>

#include "base/value.h"

#define MOST_PROBES 20000
#define SPIKE_SHARE 0.002
#define NOISE_BLOCK 16

double series_median(double *numbers, size_t count)
{
	qsort(numbers, count, sizeof(*numbers), compare_doubles);
	return (numbers[(count - 1) / 2] + numbers[count / 2]) / 2;
}

double series_mean(const float *values, size_t count)
{
	double sum = 0;

	for (size_t i = 0; i < count; i++)
		sum += values[i];
	return sum / count;
}

double series_deviation(const float *values, size_t count)
{
	double mean = series_mean(values, count), sum = 0;

	for (size_t i = 0; i < count; i++)
		sum += (values[i] - mean) * (values[i] - mean);
	return sqrt(sum / count);
}

struct range series_extremes(const float *values, size_t count)
{
	float low = values[0], high = values[0];

	for (size_t i = 1; i < count; i++) {
		low = values[i] < low ? values[i] : low;
		high = values[i] > high ? values[i] : high;
	}
	return (struct range){ low, high };
}

/* Steps of the golden ratio cover the samples evenly, and cannot lock on to a period in them. */
static size_t probe_place(size_t probe, size_t count)
{
	return fmod(probe * 0.6180339887498949, 1) * count;
}

/* All of the samples, or MOST_PROBES of them. The caller frees them. */
static double *take_probes(const float *values, size_t count, size_t *probes)
{
	*probes = count < MOST_PROBES ? count : MOST_PROBES;
	double *taken = alloc_zeroed(*probes, sizeof(double));

	for (size_t i = 0; i < *probes; i++)
		taken[i] = values[*probes == count ? i : probe_place(i, count)];
	return taken;
}

struct range series_range(const float *values, size_t count)
{
	size_t probes;
	double *sorted = take_probes(values, count, &probes);
	size_t spikes = probes * SPIKE_SHARE;

	qsort(sorted, probes, sizeof(*sorted), compare_doubles);
	struct range range = { sorted[spikes], sorted[probes - 1 - spikes] };
	free(sorted);
	return range;
}

double series_middle(const float *values, size_t count)
{
	size_t probes;
	double *taken = take_probes(values, count, &probes);
	double median = series_median(taken, probes);

	free(taken);
	return median;
}

/* The median over blocks ignores edges; the mean within one sees noise of under a step. */
double series_noise(const float *values, size_t count)
{
	double blocks[501];

	if (count < NOISE_BLOCK + 2)
		return 0;
	for (size_t block = 0; block < ARRAY_LENGTH(blocks); block++) {
		const float *at = values + probe_place(block, count - NOISE_BLOCK - 1);
		blocks[block] = 0;
		for (size_t i = 0; i < NOISE_BLOCK; i++)
			blocks[block] += pow((double)at[i] - 2.0 * at[i + 1] + at[i + 2], 2);
	}
	return sqrt(series_median(blocks, ARRAY_LENGTH(blocks)) / NOISE_BLOCK / 6);
}

double series_resolution(const float *values, size_t count)
{
	float least = INFINITY;

	for (size_t i = 1; i < count; i++) {
		float change = fabsf(values[i] - values[i - 1]);
		least = change > 0 && change < least ? change : least;
	}
	return isinf(least) ? 0 : least;
}

float *series_smooth(const float *values, size_t count, double width)
{
	float *smooth = alloc_zeroed(count, sizeof(float));

	width = fmax(1, fmin(width, count - 3.0));
	/* Whole samples reach this far to each side, and the next counts in part. */
	size_t reach = (width - 1) / 2, first = reach + 1, last = count - reach - 2;
	double part = (width - 1) / 2 - reach, sum = 0, scale = 1 / width;
	for (size_t i = 0; i <= 2 * reach; i++)
		sum += values[i];
	for (size_t i = first; i <= last; i++) {
		double leaving = values[i - reach - 1];
		sum += values[i + reach] - leaving;
		smooth[i] = (sum + part * (leaving + values[i + reach + 1])) * scale;
	}
	for (size_t i = 0; i < first; i++) {
		smooth[i] = smooth[first];
		smooth[count - 1 - i] = smooth[last];
	}
	return smooth;
}
