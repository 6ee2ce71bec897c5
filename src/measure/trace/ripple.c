#include "measure/trace/ripple.h"

#include <math.h>
#include <stdlib.h>

#include "measure/trace/series.h"
#include "measure/trace/tone.h"

#define WINDOWS 16
#define LEAST_AGREEING 3
#define LEAST_WINDOW 32
#define WINDOW_POINTS 2048
/* Anything slower is the pattern, not the backlight. */
#define LONGEST_PERIOD_S 0.025
/* Less moves an exponential's 10-90 % time by under 3 %. */
#define LEAST_SHARE 0.013
/* If averaging leaves less of the trace than this, what repeats is the steps themselves. */
#define LEAST_STEP_LEFT 0.03

/* The strongest tone on which several windows of this length agree. Those with an edge have none.
 */
static struct tone common_tone(const struct recording *recording, size_t length)
{
	struct tone tones[WINDOWS], best = { 0 };

	for (size_t i = 0; i < WINDOWS; i++) {
		size_t first = (double)(recording->count - length) * i / (WINDOWS - 1);
		tones[i] = tone_find(recording->values + first, length, WINDOW_POINTS);
	}
	for (size_t i = 0; i < WINDOWS; i++) {
		double periods[WINDOWS], swings[WINDOWS];
		size_t count = 0;
		for (size_t j = 0; j < WINDOWS; j++) {
			if (fabs(tones[j].period - tones[i].period) >= 0.05 * tones[i].period ||
			    tones[j].swing < tones[i].swing / 2)
				continue;
			periods[count] = tones[j].period;
			swings[count++] = tones[j].swing;
		}
		if (count >= LEAST_AGREEING && series_median(swings, count) > best.swing)
			best = (struct tone){ series_median(periods, count),
					      series_median(swings, count) };
	}
	return best;
}

/* Averaging again takes out what an error in the period let through. */
static double step_left(const float *removed, size_t count, double period)
{
	float *again = series_smooth(removed, count, period);
	struct range range = series_range(again, count);

	free(again);
	return range.high - range.low;
}

struct ripple ripple_find(const struct recording *recording)
{
	struct range whole = series_range(recording->values, recording->count);
	double height = whole.high - whole.low, steps_period = INFINITY;

	for (size_t length = recording->count / 4; length >= LEAST_WINDOW; length /= 2) {
		/* Ripple can only be seen between the edges. */
		if (length > steps_period / 2)
			continue;
		struct tone tone = common_tone(recording, length);
		if (tone.swing <= LEAST_SHARE * height / 2 ||
		    tone.period * recording->interval_s > LONGEST_PERIOD_S)
			continue;
		float *removed = series_smooth(recording->values, recording->count, tone.period);
		double step = step_left(removed, recording->count, tone.period);
		if (step <= LEAST_STEP_LEFT * height)
			steps_period = tone.period;
		else if (tone.swing >= LEAST_SHARE * step)
			return (struct ripple){ tone.period, tone.swing / step, removed };
		free(removed);
	}
	return (struct ripple){ 0 };
}
