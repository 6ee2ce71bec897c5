#include "measure/trace/stages.h"

#include <math.h>
#include <stdlib.h>

#include "base/translate.h"
#include "measure/trace/series.h"

/* A plateau must last this many times its edge: an exponential is then within 0.4 % of its end. */
#define SETTLED_LENGTH 1.6
#define BARE_LENGTH 0.6
#define MOST_DRIFT 0.008
/* Long after its edge, any movement is steady drift, four times as large over the whole plateau. */
#define LONG_LENGTH 8
#define MOST_LATE_DRIFT 0.003
/* Ripple below this share of the step leaves the plateaus plain to see. */
#define SMALL_RIPPLE 0.07
#define LARGE_RIPPLE 0.9
/* Averaging over this share of an edge lengthens it by under 2 %. */
#define HARMLESS_PERIOD 0.25
/* A pattern can only pass for ripple that is a good part of the step. */
#define PATTERN_RIPPLE 0.3
#define SHORTEST_HOLD_MS 4
#define MOST_UNEVEN_SHARE 0.2

static double plateau_length(const struct plateau *plateau)
{
	return plateau->span.end - plateau->span.first;
}

bool response_edge_settles(const struct edge *edge)
{
	double most_drift = MOST_DRIFT * fabs(edge_step(edge));
	bool is_long = plateau_length(edge->to) > LONG_LENGTH * edge_length(edge);

	return plateau_length(edge->to) >= SETTLED_LENGTH * edge_length(edge) &&
	       plateau_length(edge->from) >= 0.25 * edge_length(edge) &&
	       edge->to->drift <=
		       (is_long ? MOST_LATE_DRIFT * fabs(edge_step(edge)) : most_drift) &&
	       edge->from->drift <= 2 * most_drift;
}

bool response_edge_is_cut_off(const struct response *response, size_t index)
{
	const struct edge *edge = &response->edges[index];

	return response->edge_count > 2 && (index == 0 || index + 1 == response->edge_count) &&
	       !response_edge_settles(edge);
}

static void summarise(const struct response *response, struct direction *direction, bool rising)
{
	double *lengths = alloc_zeroed(response->edge_count + 1, sizeof(double));
	double *overshoots = alloc_zeroed(response->edge_count + 1, sizeof(double));

	free(direction->edges);
	*direction = (struct direction){ .name = rising ? KEPT("to white") : KEPT("to black") };
	for (size_t i = 0; i < response->edge_count; i++) {
		const struct edge *edge = &response->edges[i];
		if ((edge_step(edge) > 0) != rising || !edge->full ||
		    response_edge_is_cut_off(response, i))
			continue;
		lengths[direction->count] = edge_length(edge);
		overshoots[direction->count] = edge->overshoot;
		*ARRAY_APPEND(direction->edges, direction->count) = edge;
	}
	if (direction->count) {
		direction->length = series_median(lengths, direction->count);
		direction->overshoot = series_median(overshoots, direction->count);
	}
	for (size_t i = 0; i < direction->count; i++)
		if (!i || fabs(edge_length(direction->edges[i]) - direction->length) <
				  fabs(edge_length(direction->typical) - direction->length))
			direction->typical = direction->edges[i];
	free(lengths);
	free(overshoots);
}

static void add_plateaus(struct response *response, const float *values, struct span span)
{
	size_t length = span.end - span.first, count;
	struct plateau *found = plateaus_find(values + span.first, length, &count);

	if (response->recording->median_levels)
		plateaus_take_medians(found, count, values + span.first, length);
	for (struct plateau *plateau = found; count--; plateau++) {
		plateau->span.first += span.first;
		plateau->span.end += span.first;
		plateau->settled.first += span.first;
		plateau->settled.end += span.first;
		*ARRAY_APPEND(response->plateaus, response->plateau_count) = *plateau;
	}
	free(found);
}

static void find_edges(struct response *response, const float *values)
{
	const struct recording *recording = response->recording;
	const struct take whole = { { 0, recording->count }, 0, TAKE_WHITE };
	const struct take *take = recording->take_count ? recording->takes : &whole;
	const struct take *last = take + (recording->take_count ?: 1) - 1;

	free(response->plateaus);
	response->plateaus = NULL;
	response->plateau_count = response->edge_count = 0;
	for (const struct take *each = take; each <= last; each++)
		add_plateaus(response, values, each->span);
	response->edges =
		alloc_resize(response->edges, response->plateau_count + 1, sizeof(struct edge));
	for (size_t i = 1; i < response->plateau_count; i++) {
		const struct plateau *from = &response->plateaus[i - 1], *to = from + 1;
		while (take < last && take->span.end <= to->span.first)
			take++;
		/* The jump from one take to the next is no edge. */
		if (from->span.first < take->span.first)
			continue;
		struct edge *edge = &response->edges[response->edge_count++];
		*edge = edge_measure(values, from, to);
		edge->full = abs(take->to - take->from) == TAKE_WHITE;
	}
	levels_choose(response);
	summarise(response, &response->to_black, false);
	summarise(response, &response->to_white, true);
}

static double shortest_time(const struct response *response)
{
	return fmin(response->to_black.count ? response->to_black.length : INFINITY,
		    response->to_white.count ? response->to_white.length : INFINITY);
}

static bool has_plateaus(const struct response *response)
{
	size_t bare = 0, settled = 0;

	for (size_t i = 0; i < response->edge_count; i++) {
		bare += plateau_length(response->edges[i].to) <
			fmax(3, BARE_LENGTH * edge_length(&response->edges[i]));
		settled += response_edge_settles(&response->edges[i]);
	}
	if (!response->to_black.count && !response->to_white.count)
		return 2 * settled > response->edge_count;
	return 2 * bare <= response->edge_count;
}

/* A backlight keeps time. A pattern's holds may not, and each lasts a frame or more. */
static bool holds_unevenly(const struct response *response, double period)
{
	size_t cycles = 0, uneven = 0, brief = 0;

	for (size_t i = 2; i < response->edge_count; i++) {
		const struct edge *edge = &response->edges[i];
		double cycle = edge->start - edge[-2].start;
		brief += response_ms(response, edge->start - edge[-1].start) < SHORTEST_HOLD_MS;
		if (cycle < 1.75 * period) {
			cycles++;
			uneven += fabs(cycle - period) > 0.15 * period + 1;
		}
	}
	return has_plateaus(response) && 10 * brief <= cycles &&
	       uneven > MOST_UNEVEN_SHARE * cycles;
}

/* Finds the edges with the ripple left on them. True, and no ripple, if it was the pattern. */
static bool ripple_is_pattern(struct response *response)
{
	struct ripple *ripple = &response->ripple;

	if (ripple->share < PATTERN_RIPPLE ||
	    response_ms(response, ripple->period) < 2 * SHORTEST_HOLD_MS)
		return false;
	find_edges(response, response->recording->values);
	if (!holds_unevenly(response, ripple->period))
		return false;
	free(ripple->removed);
	*ripple = (struct ripple){ 0 };
	return true;
}

/* "white" or "black" if the light often heads there, but rests only at the other; else NULL. */
static const char *find_unsettled(const struct recording *recording)
{
	struct range range = series_range(recording->values, recording->count);
	double height = range.high - range.low;
	size_t at_end[2] = { 0 }, in_half[2] = { 0 };

	if (height <= 20 * series_noise(recording->values, recording->count))
		return NULL;
	for (size_t i = 0; i < recording->count; i++) {
		double from_middle = (recording->values[i] - range.low) / height - 0.5;
		in_half[from_middle > 0]++;
		at_end[from_middle > 0] += fabs(from_middle) > 0.47;
	}
	for (int white = 0; white < 2; white++)
		if (at_end[!white] > 3 * at_end[white] && 2 * at_end[!white] > in_half[!white] &&
		    20 * in_half[white] > recording->count)
			return white ? "white" : "black";
	return NULL;
}

static bool refuse_edgeless(const struct response *response, struct error *error)
{
	const struct recording *recording = response->recording;
	const char *unsettled = response->plateau_count ? find_unsettled(recording) : NULL;

	if (unsettled)
		return error_input(error,
				   "no plateau at %s: the light turns back before it settles "
				   "there; hold %s longer",
				   unsettled, unsettled);
	return error_input(error,
			   "no transition between two plateaus: the light on channel %d of %d is "
			   "steady, pulses or never settles; record a whole change between black "
			   "and white",
			   recording->channel, recording->channel_count);
}

bool response_measure(struct response *response, const struct recording *recording,
		      struct error *error)
{
	*response = (struct response){ .recording = recording, .ripple = ripple_find(recording) };
	struct ripple *ripple = &response->ripple;

	if (!ripple_is_pattern(response))
		find_edges(response, ripple->removed ?: recording->values);
	bool blurred = ripple->period > HARMLESS_PERIOD * shortest_time(response);
	if (ripple->share > LARGE_RIPPLE && (blurred || !has_plateaus(response)))
		return error_input(
			error,
			"no plateau: the light pulses at %.0f Hz, and this ripple is larger "
			"than the step; set the backlight to full brightness, with no "
			"PWM or strobing",
			1 / (ripple->period * recording->interval_s));
	if (blurred && ripple->share < SMALL_RIPPLE) {
		free(ripple->removed);
		ripple->removed = NULL;
		find_edges(response, recording->values);
	}
	if (response->edge_count >= PLATEAUS_MOST)
		return error_input(error,
				   "more than the limit of %d transitions; "
				   "save a shorter recording",
				   PLATEAUS_MOST);
	if (!response->edge_count)
		return refuse_edgeless(response, error);
	return has_plateaus(response) ||
	       error_input(error, "no plateau: the light does not settle at both black and white; "
				  "hold each for several times the response time");
}

void response_finish(struct response *response)
{
	free(response->ripple.removed);
	free(response->plateaus);
	free(response->edges);
	free(response->to_black.edges);
	free(response->to_white.edges);
}
