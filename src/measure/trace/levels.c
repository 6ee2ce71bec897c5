/*
 * Decides which levels are black and white. Usually they are the lowest and the highest. But a lamp
 * that is switched off lies below black, and its edge is not the panel's. So the other edges are
 * counted by the two levels that they join, a route. If the light goes back and forth on one such
 * route more often than between the extremes, that route is the flash. Where the counts leave room
 * for both readings, the response is marked as in doubt.
 */
#include "measure/trace/stages.h"

#include <math.h>
#include <stdlib.h>

#include "measure/trace/series.h"

/* An edge with less of the step from black to white starts or ends at a grey. */
#define FULL_STEP 0.9
/* Levels within this share of the whole range are the same one. */
#define SAME_LEVEL (1 / 12.0)
#define MOST_ROUTES 64
/* With fewer edges than this, a flash could as well be one visit to a grey. */
#define REPEATED 3
/* Where one way has a single edge, all must agree on black and white to this share of the step. */
#define MOST_MISMATCH 0.025
#define CLEARLY_SLOWER 1.25

struct route {
	struct range levels;
	size_t count, rises, settled;
	double longest; /* of its edges */
};

struct census {
	double reach; /* within which two levels are the same */
	struct route full; /* between the extremes */
	struct route busiest, second; /* of the others */
	double longest_other;
	double mismatch; /* the most by which the full edges' levels differ, in steps */
};

static struct range levels_of(const struct edge *edge)
{
	return (struct range){ fmin(edge->from->level, edge->to->level),
			       fmax(edge->from->level, edge->to->level) };
}

static double distance(const struct route *route, const struct edge *edge)
{
	struct range levels = levels_of(edge);

	return fmax(fabs(levels.low - route->levels.low), fabs(levels.high - route->levels.high));
}

static void count_edge(struct route *route, const struct edge *edge)
{
	if (!route->count++)
		route->levels = levels_of(edge);
	route->rises += edge_step(edge) > 0;
	route->settled += response_edge_settles(edge);
	route->longest = fmax(route->longest, edge_length(edge));
}

static bool goes_both_ways(const struct route *route, size_t times)
{
	return route->rises >= times && route->count - route->rises >= times;
}

static struct census take_census(const struct response *response, double reach)
{
	struct route routes[MOST_ROUTES] = { 0 };
	struct census census = { .reach = reach };
	double off_level = 0;

	for (size_t i = 0; i < response->edge_count; i++) {
		const struct edge *edge = &response->edges[i];
		struct route *route = routes;
		while (route < routes + MOST_ROUTES - 1 && route->count &&
		       distance(route, edge) > reach)
			route++;
		if (edge->full) {
			double apart = census.full.count ? distance(&census.full, edge) : 0;
			census.mismatch = fmax(census.mismatch, apart / fabs(edge_step(edge)));
			off_level = fmax(off_level, edge->off_level);
		}
		if (edge->full || !response_edge_is_cut_off(response, i))
			count_edge(edge->full ? &census.full : route, edge);
	}
	census.mismatch += off_level;
	for (size_t i = 0; i < MOST_ROUTES; i++) {
		census.longest_other = fmax(census.longest_other, routes[i].longest);
		if (routes[i].count > census.busiest.count) {
			census.second = census.busiest;
			census.busiest = routes[i];
		} else if (routes[i].count > census.second.count) {
			census.second = routes[i];
		}
	}
	return census;
}

/* The flash outnumbers all else, or is part of a pattern that goes round the greys too. */
static bool extremes_are_sure(const struct census *census)
{
	size_t full = census->full.count, other = census->busiest.count;

	if (full > 1 && !goes_both_ways(&census->full, 2) && census->full.settled == full &&
	    census->mismatch > MOST_MISMATCH)
		return false;
	if (goes_both_ways(&census->full, 2) &&
	    (2 * other <= full || (census->second.count >= 2 && 3 * other <= 4 * full)))
		return true;
	return !goes_both_ways(&census->busiest, 1) &&
	       (!full || census->longest_other <= CLEARLY_SLOWER * census->full.longest);
}

/* A lamp is darker than black, is off only before or after the flash, and outruns the panel. */
static bool is_lamp(const struct response *response, const struct census *census, size_t index)
{
	const struct edge *edge = &response->edges[index];
	const struct plateau *outer = index ? edge->to : edge->from;

	return (index == 0 || index + 1 == response->edge_count) &&
	       outer->level < census->busiest.levels.low &&
	       edge_length(edge) <= CLEARLY_SLOWER * census->busiest.longest;
}

/* The median of the plateaus near a level, so that drift over a long recording does not tell. */
static double level_near(const struct response *response, double near, double reach)
{
	double *levels = alloc_zeroed(response->plateau_count, sizeof(double));
	size_t count = 0;

	for (size_t i = 0; i < response->plateau_count; i++)
		if (fabs(response->plateaus[i].level - near) <= reach)
			levels[count++] = response->plateaus[i].level;
	double level = count ? series_median(levels, count) : near;
	free(levels);
	return level;
}

static void take_busiest(struct response *response, const struct census *census)
{
	response->black = level_near(response, census->busiest.levels.low, census->reach);
	response->white = level_near(response, census->busiest.levels.high, census->reach);
	response->third_level = census->busiest.count < REPEATED ? THIRD_IN_DOUBT : THIRD_LAMP_OFF;
	for (size_t i = 0; i < response->edge_count; i++) {
		struct edge *edge = &response->edges[i];
		edge->full = distance(&census->busiest, edge) <= census->reach;
		if (!edge->full && !is_lamp(response, census, i))
			response->third_level = THIRD_IN_DOUBT;
	}
}

void levels_choose(struct response *response)
{
	struct range range = { INFINITY, -INFINITY };

	response->third_level = THIRD_NONE;
	if (!response->plateau_count)
		return;
	for (size_t i = 0; i < response->plateau_count; i++) {
		range.low = fmin(range.low, response->plateaus[i].level);
		range.high = fmax(range.high, response->plateaus[i].level);
	}
	double reach = SAME_LEVEL * (range.high - range.low);
	response->black = level_near(response, range.low, reach);
	response->white = level_near(response, range.high, reach);
	for (struct edge *edge = response->edges; edge < response->edges + response->edge_count;
	     edge++)
		edge->full &=
			fabs(edge_step(edge)) >= FULL_STEP * (response->white - response->black);
	/* A file of takes says itself which of them go between black and white. */
	if (response->recording->take_count)
		return;
	struct census census = take_census(response, reach);
	if (extremes_are_sure(&census))
		return;
	if (goes_both_ways(&census.busiest, 1) && census.busiest.count > census.full.count &&
	    census.busiest.count > census.second.count &&
	    2 * census.busiest.settled > census.busiest.count)
		take_busiest(response, &census);
	else if (census.full.count)
		response->third_level = THIRD_IN_DOUBT;
}
