#include "measure/trace/channels.h"

#include <math.h>
#include <stdlib.h>

#include "base/translate.h"
#include "measure/trace/series.h"
#include "measure/trace/stages.h"

/* Two sensors on one real panel differ by up to a fifth. */
#define MOST_RATIO 1.25
/* Noise alone spans about half as many deviations. */
#define LIVE_DEVIATIONS 12
#define LIVE_CONVERTER_STEPS 4
/* No pattern flashes this fast, and the mains is faster. */
#define SLOWEST_HUM_HZ 45
#define HUM_POINTS 65536
/* Averaging over its period leaves less than this share of a hum. */
#define MOST_HUM_LEFT 0.05

static double height_of(const float *values, size_t count)
{
	struct range range = series_range(values, count);

	return range.high - range.low;
}

bool channels_is_live(const struct recording *recording)
{
	const float *values = recording->values;
	size_t count = recording->count;
	double height = height_of(values, count);

	if (height <= LIVE_DEVIATIONS * series_noise(values, count) ||
	    height <= LIVE_CONVERTER_STEPS * series_resolution(values, count))
		return false;
	double period = tone_find(values, count, HUM_POINTS).period;
	size_t margin = ceil(period);
	if (!period || period * recording->interval_s * SLOWEST_HUM_HZ > 1 || 2 * margin >= count)
		return true;
	float *smooth = series_smooth(values, count, period);
	double left = height_of(smooth + margin, count - 2 * margin);
	free(smooth);
	return left > MOST_HUM_LEFT * height;
}

static void warn(json_t *result, json_t *sentence)
{
	/* It goes first, as the wrong channel would explain every other warning. */
	json_array_insert_new(json_object_get(result, "warnings"), 0, sentence);
}

void channels_compare(json_t *result, const struct trace_settings *settings, const json_t *found)
{
	static const char *const figures[] = { "to_black_ms", "to_white_ms", "frequency_hz",
					       "percent_flicker" };
	int channel = settings->channel;
	json_t *other = json_pack("{si}", "channel", channel);
	bool agrees = found;

	for (size_t i = 0; i < ARRAY_LENGTH(figures); i++) {
		double own = json_number_at(result, figures[i]);
		double its = json_number_at(found, figures[i]);
		agrees &= fmax(own, its) <= MOST_RATIO * fmin(own, its);
		if (json_object_get(result, figures[i]))
			json_object_set(other, figures[i],
					json_object_get(found, figures[i]) ?: json_null());
	}
	json_array_append_new(json_object_get(result, "other_channels"), other);
	/* Median levels can part channels that agree, and never give a verdict. */
	if (!agrees && !settings->median_levels)
		warn(result,
		     json_sprintf(KEPT("Channel 1 was measured, but channel %d %s; say which is "
				       "the sensor, as in --channel %d."),
				  channel,
				  found ? KEPT("gives other figures")
					: KEPT("changes too, and cannot be measured"),
				  channel));
}

void channels_warn_unread(json_t *result)
{
	warn(result,
	     json_string(KEPT("Channel 1 was measured, and not all the others could be compared "
			      "with it; say which is the sensor, as in --channel 1.")));
}
