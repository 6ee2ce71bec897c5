#include "measure/trace/stages.h"

#include <math.h>
#include <sys/param.h>

#include "base/translate.h"
#include "measure/trace/series.h"

#define LEAST_EDGE_SAMPLES 5
#define MOST_UNCERTAINTY 0.025
#define MOST_DISAGREEMENT 0.15
#define MOST_GAP_SHARE 0.04
#define MOST_PLATEAU_GAP_SHARE 0.6
#define MOST_OVERSHOOT 0.6
#define COARSEST_STEP 0.018
/* No panel is this slow, so the time column is more likely in milliseconds. */
#define UNLIKELY_MS 500

/* xgettext takes the format, as it does a KEPT one. */
#define WARN(list, ...) json_array_append_new(list, json_sprintf(__VA_ARGS__))

static void check_ripple(const struct response *response, json_t *list)
{
	const struct ripple *ripple = &response->ripple;
	double period_ms = response_ms(response, ripple->period);

	if (!ripple->period)
		return;
	if (ripple->removed)
		WARN(list,
		     "Backlight ripple at %.0f Hz, %.0f %% of the step, was averaged out, "
		     "which can lengthen the times; set the backlight to full brightness.",
		     1000 / period_ms, 100 * ripple->share);
	else
		WARN(list,
		     "Backlight ripple or hum at %.0f Hz, %.0f %% of the step, shifts the times; "
		     "set the backlight to full brightness and shield the sensor.",
		     1000 / period_ms, 100 * ripple->share);
}

static bool is_pinned(const float *values, const struct plateau *plateau, double rail)
{
	size_t count = 0;

	for (size_t i = plateau->settled.first; i < plateau->settled.end; i++)
		count += values[i] == rail;
	return count >= 0.4 * (plateau->settled.end - plateau->settled.first);
}

/* A clipped plateau lies on the trace's extreme, and lacks the noise that the rest of it has. */
static bool is_clipped(const struct recording *recording, const struct edge *edge, bool at_end,
		       struct range rails, double resolution)
{
	const struct plateau *plateau = at_end ? edge->to : edge->from;
	const struct plateau *other = at_end ? edge->from : edge->to;
	size_t length = edge_length(edge);
	double noise = series_noise(recording->values + other->settled.first,
				    other->settled.end - other->settled.first);

	/* An amplifier that saturates has the instrument's noise after it. */
	if (at_end && edge->cut_short && resolution < 0.01 * fabs(edge_step(edge)))
		return true;
	if (!is_pinned(recording->values, plateau,
		       plateau->level > other->level ? rails.high : rails.low))
		return false;
	if (length > 30)
		noise = fmax(noise, series_noise(recording->values + (size_t)edge->start, length));
	return noise >
	       fmax(fmax(0.9 * resolution, 1.6 * plateau->noise), 0.001 * fabs(edge_step(edge)));
}

static void check_converter(const struct response *response, json_t *list)
{
	const struct recording *recording = response->recording;
	const struct edge *edges[] = { response->to_black.typical, response->to_white.typical };
	struct range rails = series_extremes(recording->values, recording->count);
	double resolution = series_resolution(recording->values, recording->count);
	double step = response->white - response->black;
	bool clipped[2] = { false, false }, dithered = true;

	for (int white = 0; white < 2; white++) {
		if (!edges[white])
			continue;
		clipped[white] |= is_clipped(recording, edges[white], true, rails, resolution);
		clipped[!white] |= is_clipped(recording, edges[white], false, rails, resolution);
		dithered &= edges[white]->to->noise > 0.4 * resolution ||
			    edge_length(edges[white]) < LEAST_EDGE_SAMPLES;
	}
	if (clipped[0] || clipped[1])
		WARN(list,
		     "The trace is clipped or saturated at %s, which shortens the times; "
		     "lower the gain or move the offset.",
		     !clipped[0]   ? KEPT("white")
		     : !clipped[1] ? KEPT("black")
				   : KEPT("black and white"));
	else if (!dithered && resolution > COARSEST_STEP * step &&
		 (rails.high - rails.low) / resolution <
			 2 * fmax(response->to_black.length, response->to_white.length) / 3)
		WARN(list, "The step spans only %.0f levels of the converter; raise the gain.",
		     step / resolution);
}

static bool has_gap(const struct recording *recording, const struct direction *direction)
{
	size_t gap = 0;

	for (size_t i = 0; i < direction->count; i++) {
		const struct edge *edge = direction->edges[i];
		double missing = 0;
		while (gap < recording->gap_count && recording->gaps[gap].end < edge->start)
			gap++;
		for (; gap < recording->gap_count && recording->gaps[gap].first <= edge->end; gap++)
			missing += recording->gaps[gap].end - recording->gaps[gap].first;
		if (missing > MOST_GAP_SHARE * edge_length(edge))
			return true;
	}
	return false;
}

/* What an instrument writes for a sample beyond its range is read as a gap, and filled in flat. */
static bool is_mostly_gaps(const struct recording *recording, const struct plateau *plateau)
{
	struct span span = plateau->settled;
	size_t missing = 0;

	for (const struct span *gap = recording->gaps;
	     gap && gap < recording->gaps + recording->gap_count; gap++)
		if (gap->end > span.first && gap->first < span.end)
			missing += MIN(gap->end, span.end) - MAX(gap->first, span.first);
	return missing > MOST_PLATEAU_GAP_SHARE * (span.end - span.first);
}

static void check_range(const struct response *response, json_t *list)
{
	const struct edge *edges[] = { response->to_black.typical, response->to_white.typical };

	for (size_t i = 0; i < ARRAY_LENGTH(edges); i++) {
		if (edges[i] && (is_mostly_gaps(response->recording, edges[i]->from) ||
				 is_mostly_gaps(response->recording, edges[i]->to))) {
			WARN(list, "A plateau's samples are missing or over range, which shortens "
				   "the times; lower the gain or move the offset.");
			return;
		}
	}
}

/* A rise that pauses for a frame looks like two edges to and from a grey. */
static void check_in_stages(const struct response *response, const struct direction *direction,
			    bool rising, json_t *list)
{
	for (size_t i = 1; !direction->count && i < response->edge_count; i++) {
		if ((edge_step(&response->edges[i - 1]) > 0) == rising &&
		    (edge_step(&response->edges[i]) > 0) == rising) {
			WARN(list,
			     "The change %s comes in stages, and is not timed; hold black and "
			     "white for longer.",
			     direction->name);
			return;
		}
	}
}

static void check_takes(const struct response *response, json_t *list)
{
	const struct recording *recording = response->recording;
	const struct take *take = recording->takes;
	size_t along = 0, against = 0;

	for (size_t i = 0; take && i < response->edge_count; i++) {
		const struct edge *edge = &response->edges[i];
		while (take->span.end <= edge->to->span.first)
			take++;
		*((edge_step(edge) > 0) == (take->to > take->from) ? &along : &against) +=
			edge->full;
	}
	if (against)
		WARN(list, "The light goes against the levels that its row names; %s.",
		     along ? KEPT("record it again") : KEPT("check --invert"));
	if (recording->lost_takes)
		WARN(list, "Rows that are cut short or damaged were left out; record it again.");
}

static void check_time_base(const struct response *response, json_t *list)
{
	const struct recording *recording = response->recording;
	double longest = fmax(response->to_black.length, response->to_white.length);

	if (recording->unit_guessed)
		WARN(list,
		     "The times name no unit, and were taken to be %g ms apart; to confirm or "
		     "correct that, give --interval, or label them t_us or t_ms.",
		     response_ms(response, 1));
	if (recording->interval_given || response_ms(response, longest) <= UNLIKELY_MS)
		return;
	if (recording->in_seconds)
		WARN(list, "The time column was read as seconds, which makes the "
			   "edges very slow; if that is wrong, give --interval.");
	else
		WARN(list, "The file's time base makes the edges very slow; to confirm or correct "
			   "it, give --interval.");
}

/* A lamp that is switched before or after the flashes makes an edge that outruns the panel's. */
static bool fastest_is_outermost(const struct response *response, const struct direction *direction)
{
	const struct edge *fastest = direction->edges[0];

	for (size_t i = 1; i < direction->count; i++)
		if (edge_length(direction->edges[i]) < edge_length(fastest))
			fastest = direction->edges[i];
	return fastest == response->edges || fastest == response->edges + response->edge_count - 1;
}

static void check_direction(const struct response *response, const struct direction *direction,
			    json_t *list)
{
	size_t unsettled = 0, astray = 0;

	if (!direction->count)
		return;
	double uncertainty = direction->typical->uncertainty;
	for (size_t i = 0; i < direction->count; i++) {
		unsettled += !response_edge_settles(direction->edges[i]);
		astray += fabs(edge_length(direction->edges[i]) - direction->length) >
			  MOST_DISAGREEMENT * direction->length + 3 * uncertainty + 1;
	}
	uncertainty /= sqrt(direction->count) * direction->length;
	if (direction->length < LEAST_EDGE_SAMPLES)
		WARN(list,
		     "The edge %s is only %.1f samples long, too few to time it; sample faster.",
		     direction->name, direction->length);
	else if (uncertainty > MOST_UNCERTAINTY)
		WARN(list,
		     "Noise makes the time %s uncertain by about %.0f %%; "
		     "raise the gain, or record more transitions.",
		     direction->name, 200 * uncertainty);
	if (2 * unsettled >= direction->count)
		WARN(list,
		     "The light does not settle on a plateau around the edge %s, so its levels are "
		     "in doubt; hold black and white for longer.",
		     direction->name);
	/* A third level explains it, and has its own warning. */
	if (4 * astray > direction->count && response->third_level != THIRD_IN_DOUBT)
		WARN(list, "The %zu edges %s disagree by more than %.0f %%; %s.", direction->count,
		     direction->name, 100 * MOST_DISAGREEMENT,
		     fastest_is_outermost(response, direction)
			     ? KEPT("the fastest is at an end, and may be the lamp's: keep the "
				    "lamp on "
				    "throughout")
			     : KEPT("hold the sensor still"));
	if (direction->overshoot > MOST_OVERSHOOT)
		WARN(list, "The edge %s overshoots by %.0f %%, more like a pulse than a step.",
		     direction->name, 100 * direction->overshoot);
	if (has_gap(response->recording, direction))
		WARN(list, "Samples are missing in an edge %s; record it again.", direction->name);
}

json_t *warnings_list(const struct response *response)
{
	json_t *list = json_array();

	if (response->third_level == THIRD_IN_DOUBT)
		WARN(list,
		     "The light rests at more than two levels, so black and white can be read "
		     "in two ways; record response-flash alone, with the lamp on throughout.");
	if (!response->to_black.count && !response->to_white.count) {
		WARN(list,
		     "No edge goes all the way between black and white; record response-flash.");
	} else {
		check_in_stages(response, &response->to_black, false, list);
		check_in_stages(response, &response->to_white, true, list);
	}
	if (response->recording->droop_s)
		WARN(list,
		     "AC coupling makes the plateaus droop, with a time constant of %.0f ms. The "
		     "times are estimates with that undone; couple the sensor DC.",
		     1000 * response->recording->droop_s);
	check_takes(response, list);
	check_ripple(response, list);
	check_converter(response, list);
	check_range(response, list);
	check_direction(response, &response->to_black, list);
	check_direction(response, &response->to_white, list);
	check_time_base(response, list);
	return list;
}

const char *warnings_note(const struct response *response)
{
	return response->third_level == THIRD_LAMP_OFF
		       ? "A level below black, before or after the flashes, was taken for the lamp "
			 "being off, and is not timed."
		       : NULL;
}
