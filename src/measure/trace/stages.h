/*
 * The stages that turn a recording into figures, in the order in which they run. Ripple is found as
 * a tone and averaged out. Plateaus are found in what is left, and the edge between each two is
 * timed. The response is the median edge each way, and the warnings say why it might be wrong.
 */
#pragma once

#include "measure/trace/recording.h"

/* The strongest repeating part of a run of samples. */
struct tone {
	double period; /* in samples; 0 if nothing stands out of the noise */
	double swing; /* peak to peak, of the strongest harmonic */
};

/* A tone must repeat three times. A longer run is averaged down to `most_points`, a power of 2. */
struct tone tone_find(const float *values, size_t count, size_t most_points);

/* If AC coupling makes a sound card's plateaus droop, levels them again and sets `droop_s`. */
void droop_undo(struct recording *recording);

/* A backlight's ripple, or mains hum, riding on the steps of a trace. */
struct ripple {
	double period; /* in samples; 0 if there is none that matters */
	double share; /* peak to peak, as a share of the step */
	float *removed; /* the samples, averaged over one period. The caller frees them. */
};

struct ripple ripple_find(const struct recording *recording);

/* plateaus_find stops after finding more than this many. */
#define PLATEAUS_MOST 100000

/* A stretch of a trace in which the light rests at a level. */
struct plateau {
	struct span span; /* from reaching the level to leaving it */
	struct span settled; /* the part that gives the level */
	double level;
	double noise; /* the standard deviation there */
	double drift; /* between that part's two halves, beyond what noise explains */
};

/* Gives the plateaus in order, each at another level than the last. The caller frees them. */
struct plateau *plateaus_find(const float *values, size_t count, size_t *plateau_count);
/* Makes each level the median of all from half way into its plateau to half way out of it. */
void plateaus_take_medians(struct plateau *plateaus, size_t plateau_count, const float *values,
			   size_t count);

/* The samples around an edge, read as progress from 0 to 1. */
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

/*
 * An edge is flattest at 90 %, so noise moves that crossing most. If an exponential explains the
 * samples from `from` on, to within `noise` (a share of the step), the crossing becomes that
 * curve's. Any other shape leaves it as it is.
 */
void approach_refine(const struct course *course, double from, double noise,
		     struct crossing *at_90);

/* The change of light from one plateau to the next. */
struct edge {
	const struct plateau *from, *to;
	double start, end; /* where it passes 10 % and 90 % of the way, in samples */
	double uncertainty; /* the standard deviation that noise gives its length, in samples */
	double overshoot; /* as a share of the step */
	double off_level; /* likewise: how far from its levels the light rests beside it */
	bool cut_short; /* it slows as if to settle, then stops dead */
	bool full; /* it goes all the way between black and white */
};

struct edge edge_measure(const float *values, const struct plateau *from, const struct plateau *to);

static inline double edge_length(const struct edge *edge)
{
	return edge->end - edge->start;
}

static inline double edge_step(const struct edge *edge)
{
	return edge->to->level - edge->from->level;
}

/* The edges that go all the way between black and white, one way. */
struct direction {
	const char *name; /* "to black" */
	const struct edge **edges;
	size_t count;
	double length, overshoot; /* their medians */
	const struct edge *typical; /* the one nearest that length; NULL without any */
};

/* What a level besides black and white was taken for. */
enum third_level {
	THIRD_NONE, /* there is none, or it is plainly a grey */
	THIRD_LAMP_OFF,
	THIRD_IN_DOUBT, /* it might be the true black or white */
};

/* A recording's edges, and the two response times that they come to. */
struct response {
	const struct recording *recording;
	struct ripple ripple; /* its `removed` is NULL if the edges were timed with it on them */
	struct plateau *plateaus;
	struct edge *edges;
	size_t plateau_count, edge_count;
	double black, white;
	enum third_level third_level;
	struct direction to_black, to_white;
};

/* Finish the response even on failure. */
bool response_measure(struct response *response, const struct recording *recording,
		      struct error *error);
void response_finish(struct response *response);

/* Whether both of its plateaus last long enough, and lie flat enough, to give their levels. */
bool response_edge_settles(const struct edge *edge);
/* Whether the start or end of the recording cuts into it. It is left out if there are others. */
bool response_edge_is_cut_off(const struct response *response, size_t index);

/* Sets black, white and the third level, and leaves `full` only on the edges that are. */
void levels_choose(struct response *response);

static inline double response_ms(const struct response *response, double samples)
{
	return samples * response->recording->interval_s * 1000;
}

/* The reasons to doubt the times, as sentences with a cause and a way out. Often there are none. */
NEVER_NULL json_t *warnings_list(const struct response *response);
/* What was left out, with no doubt about the times. NULL if nothing was. */
const char *warnings_note(const struct response *response);

/* Measures how much a steady field's light varies, as trace_measure describes. NULL if refused. */
json_t *flicker_measure(const struct recording *recording, struct error *error);
