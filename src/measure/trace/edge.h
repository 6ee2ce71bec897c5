/* The change of light from one plateau to the next. */
#pragma once

#include "measure/trace/plateau.h"

struct edge {
	const struct plateau *from, *to;
	double start, end; /* where it passes 10 % and 90 % of the way, in samples */
	double uncertainty; /* that noise gives its length: a standard deviation, in samples */
	double overshoot; /* over the step */
	bool cut_short; /* it slows as if to settle, then stops dead */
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
