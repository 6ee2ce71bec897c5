/* Finds a tone as the highest peak that stands out of a Hann-windowed FFT, or its fundamental. */
#include "measure/trace/stages.h"

#include <complex.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

#include "base/value.h"
#include "measure/trace/series.h"

#define LEAST_CYCLES 2.7
#define LEAST_PERIOD 2.5
#define NEIGHBOURS 24
/* How far a peak stands above the lower quartile of its neighbours; noise reaches about 6. */
#define PROMINENCE 9
#define MOST_HARMONIC 6

static void transform(double complex *points, size_t size)
{
	for (size_t i = 1, j = 0; i < size; i++) {
		size_t bit = size >> 1;
		for (; j & bit; bit >>= 1)
			j ^= bit;
		j ^= bit;
		if (i < j) {
			double complex swapped = points[i];
			points[i] = points[j];
			points[j] = swapped;
		}
	}
	for (size_t half = 1; half < size; half *= 2) {
		double complex turn = cexp(-I * M_PI / half);
		for (size_t start = 0; start < size; start += 2 * half) {
			double complex phase = 1;
			for (size_t i = start; i < start + half; i++, phase *= turn) {
				double complex odd = points[i + half] * phase;
				points[i + half] = points[i] - odd;
				points[i] += odd;
			}
		}
	}
}

struct spectrum {
	double *amplitudes;
	size_t size; /* of the transform; half as many amplitudes */
	double bins_per_cycle;
	size_t first, last; /* the bins in which a tone may lie */
};

static struct spectrum spectrum_of(const float *values, size_t points, size_t group)
{
	struct spectrum spectrum = { .size = 4 };
	double mean = series_mean(values, points * group);

	while (spectrum.size < 2 * points)
		spectrum.size *= 2;
	double complex *windowed = alloc_zeroed(spectrum.size, sizeof(*windowed));
	for (size_t i = 0; i < points; i++)
		windowed[i] = (series_mean(values + i * group, group) - mean) *
			      (1 - cos(2 * M_PI * (i + 0.5) / points));
	transform(windowed, spectrum.size);
	spectrum.amplitudes = alloc_zeroed(spectrum.size / 2, sizeof(double));
	for (size_t i = 0; i < spectrum.size / 2; i++)
		spectrum.amplitudes[i] = 2 * cabs(windowed[i]) / points;
	free(windowed);
	spectrum.bins_per_cycle = (double)spectrum.size / points;
	spectrum.first = LEAST_CYCLES * spectrum.bins_per_cycle;
	spectrum.last = spectrum.size / LEAST_PERIOD;
	return spectrum;
}

static bool is_peak(const struct spectrum *spectrum, size_t bin)
{
	const double *at = spectrum->amplitudes + bin;
	double near[2 * NEIGHBOURS + 1];
	size_t count = 0, lobe = 1.5 * spectrum->bins_per_cycle;

	/* A peak needs a dip below it, which the falling spectrum of an edge does not have. */
	if (bin < spectrum->first || bin > spectrum->last || at[0] <= at[-1] || at[0] < at[1] ||
	    spectrum->amplitudes[bin - lobe] > 0.6 * at[0])
		return false;
	for (int i = -NEIGHBOURS; i <= NEIGHBOURS; i++) {
		double place = bin + i * spectrum->bins_per_cycle;
		if (place >= 0 && place < spectrum->size / 2.0)
			near[count++] = spectrum->amplitudes[(size_t)place];
	}
	/* The harmonics of pulses fill more than half of the neighbours. */
	qsort(near, count, sizeof(*near), compare_doubles);
	return at[0] > PROMINENCE * near[count / 4];
}

/* Narrow pulses have harmonics as strong as their fundamental. */
static size_t fundamental_of(const struct spectrum *spectrum, size_t peak)
{
	for (int harmonic = MOST_HARMONIC; harmonic > 1; harmonic--)
		for (size_t bin = peak / harmonic; bin <= peak / harmonic + 1; bin++)
			if (spectrum->amplitudes[bin] > 0.4 * spectrum->amplitudes[peak] &&
			    is_peak(spectrum, bin))
				return bin;
	return peak;
}

struct tone tone_find(const float *values, size_t count, size_t most_points)
{
	size_t group = (count + most_points - 1) / most_points, peak = 0;
	struct spectrum spectrum = spectrum_of(values, count / group, group);
	struct tone tone = { 0 };

	for (size_t bin = spectrum.first; bin <= spectrum.last; bin++)
		if ((!peak || spectrum.amplitudes[bin] > spectrum.amplitudes[peak]) &&
		    is_peak(&spectrum, bin))
			peak = bin;
	if (peak) {
		size_t bin = fundamental_of(&spectrum, peak);
		const double *at = spectrum.amplitudes + bin;
		double offset = (at[1] - at[-1]) / (2 * (2 * at[0] - at[-1] - at[1]));
		tone.period = group * spectrum.size / (bin + offset);
		tone.swing = 2 * spectrum.amplitudes[peak];
	}
	free(spectrum.amplitudes);
	return tone;
}
