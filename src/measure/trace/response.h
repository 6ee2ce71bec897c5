/* A recording's edges, and the two response times that they come to. */
#pragma once

#include "measure/trace/edge.h"
#include "measure/trace/ripple.h"

/* The edges that go all the way between black and white, one way. */
struct direction {
	const char *name; /* "to black" */
	const struct edge **edges;
	size_t count;
	double length, overshoot; /* their medians */
	const struct edge *typical; /* the one nearest that length; NULL without any */
};

struct response {
	const struct recording *recording;
	struct ripple
		ripple; /* `removed` is NULL if the edges were timed with the ripple on them */
	struct plateau *plateaus;
	struct edge *edges;
	size_t edge_count;
	double black, white;
	struct direction to_black, to_white;
};

/* Finish the response even on failure. */
bool response_measure(struct response *response, const struct recording *recording,
		      struct error *error);
void response_finish(struct response *response);

/* Whether both of its plateaus last long enough, and lie flat enough, to give their levels. */
bool response_edge_settles(const struct edge *edge);
bool response_edge_is_full(const struct response *response, const struct edge *edge);

static inline double response_ms(const struct response *response, double samples)
{
	return samples * response->recording->interval_s * 1000;
}
