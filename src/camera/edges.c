/*
 * Each edge is compared with itself, along its length, and measured a little further out than its
 * stripes, where the next line's light reaches least. A bezel may hide half of the outermost
 * stripe, and a sensor's sparse red and blue cells then miss it in places. Its green cells are
 * denser and see some of every colour, so light in either is proof that the sub-pixel is lit.
 */
#include "camera/edges.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#define OUTWARDS_PX 0.1
#define SPREAD_PX 0.3
#define INNER_PX 3
#define RUNNING_REACH_PX 12
#define LEAST_GREEN 0.08f /* of the colour's own channel */
/* An edge is its own ground only down to here, or a dead outermost line would be taken for it. */
#define LEAST_SOUND 0.2f
#define TROUGHS 0.08f /* the share of an edge that may be defects, and not its own unevenness */
#define DEEPEST_TROUGH 0.25f /* what is darker is a defect, however much of the edge it takes */
#define OUTERMOST_STRIPE_PX 0.17 /* from the middle of a pixel */
/* A dead dot takes at least 1 / GAIN of an edge's light. The outermost stripe varies more. */
#define GAIN 1.8f
#define OUTERMOST_GAIN 1.3f
#define MOST_LACK 1.1f

struct edge edge_of(struct glass_shape glass, int side)
{
	int width = glass.width_px, height = glass.height_px;
	const struct edge edges[EDGE_COUNT] = {
		{ { 0, 0 }, { 1, 0 }, { 0, -1 }, width },
		{ { 0, height - 1 }, { 1, 0 }, { 0, 1 }, width },
		{ { 0, 0 }, { 0, 1 }, { -1, 0 }, height },
		{ { width - 1, 0 }, { 0, 1 }, { 1, 0 }, height },
	};

	return edges[side];
}

struct pixel edge_pixel(struct edge edge, int at)
{
	return (struct pixel){ edge.start.x + at * edge.along.x, edge.start.y + at * edge.along.y };
}

bool edge_is_along(struct edge edge, struct point stripe)
{
	return stripe.x * edge.outwards.x + stripe.y * edge.outwards.y > OUTERMOST_STRIPE_PX;
}

float edge_running_median(const float *values, int count, int at)
{
	float near[2 * RUNNING_REACH_PX + 1];
	int from = MAX(0, at - RUNNING_REACH_PX), to = MIN(count, at + RUNNING_REACH_PX + 1);

	memcpy(near, values + from, (to - from) * sizeof(*near));
	return values_median(near, to - from);
}

float edge_light(const struct field_view *field, enum channel channel, struct edge edge, int at,
		 double outwards)
{
	struct pixel pixel = edge_pixel(edge, at);
	struct point point = { pixel.x + outwards * edge.outwards.x + 0.5 + field->stripe.x,
			       pixel.y + outwards * edge.outwards.y + 0.5 + field->stripe.y };

	return exposure_around(field->exposure, channel, field->mapping, point, SPREAD_PX);
}

/* Raises `shares` to the edge's light over that of the pixels further in. Gives the level there. */
static float measure(const struct field_view *field, enum channel channel, struct edge edge,
		     float least, float *shares)
{
	float *inner = alloc_zeroed(edge.count, sizeof(*inner));

	for (int i = 0; i < edge.count; i++)
		inner[i] = (edge_light(field, channel, edge, i, -INNER_PX) +
			    edge_light(field, channel, edge, i, -INNER_PX - 2)) /
			   2;
	for (int i = 0; i < edge.count; i++) {
		float full = edge_running_median(inner, edge.count, i);
		if (full > least)
			shares[i] = fmaxf(shares[i],
					  edge_light(field, channel, edge, i, OUTWARDS_PX) / full);
	}
	float level = values_median(inner, edge.count);
	free(inner);
	return level;
}

/* An edge's light, and the least that a sound pixel has at each place along it. */
struct profile {
	float *shares, *least_sound;
	float *surplus; /* over the pixels beside it, measured as it is further in */
};

static struct profile profile_of(const struct plane *lack, const struct field_view *field,
				 struct edge edge)
{
	float *shares = alloc_zeroed(edge.count, 4 * sizeof(float)), *usual = shares + edge.count,
	      *ratios = usual + edge.count, *surplus = ratios + edge.count;
	float level = measure(field, field->channel, edge, 0, shares);

	for (int i = 0; i < edge.count; i++)
		ratios[i] = plane_at(lack, edge_pixel(edge, i).x, edge_pixel(edge, i).y);
	for (int i = 0; i < edge.count; i++)
		surplus[i] = edge_running_median(ratios, edge.count, i) - ratios[i];
	if (field->channel == CHANNEL_R || field->channel == CHANNEL_B)
		measure(field, CHANNEL_G, edge, LEAST_GREEN * level, shares);
	for (int i = 0; i < edge.count; i++) {
		usual[i] = fmaxf(edge_running_median(shares, edge.count, i), LEAST_SOUND);
		ratios[i] = shares[i] < DEEPEST_TROUGH * usual[i] ? 1 : shares[i] / usual[i];
	}
	float trough = fminf(values_quantile(ratios, edge.count, TROUGHS), 1);
	for (int i = 0; i < edge.count; i++)
		usual[i] = fmaxf(usual[i] * trough, LEAST_SOUND);
	return (struct profile){ shares, usual, surplus };
}

/* The rim of a round panel is a staircase, so each pixel there is mended by what it has beside it.
 */
static void mend_rim(struct plane *lack, const struct footprint *footprint,
		     struct glass_shape glass)
{
	for (int y = 0; y < lack->height; y++)
		for (int x = 0; x < lack->width; x++)
			for (int near = 0; near < 9 && glass_has(glass, x, y); near++)
				if (!glass_has(glass, x + 1 - near % 3, y + 1 - near / 3))
					plane_row(lack, y)[x] -= footprint->at[near / 3][near % 3];
}

void edges_mend(struct plane *lack, const struct field_view *field,
		const struct footprint *footprint)
{
	if (field->glass.round) {
		mend_rim(lack, footprint, field->glass);
		return;
	}
	struct profile profiles[EDGE_COUNT];
	for (int i = 0; i < EDGE_COUNT; i++)
		profiles[i] = profile_of(lack, field, edge_of(field->glass, i));
	for (int i = 0; i < EDGE_COUNT; i++) {
		struct edge edge = edge_of(field->glass, i);
		float gain = edge_is_along(edge, field->stripe) ? OUTERMOST_GAIN : GAIN;
		for (int at = 0; at < edge.count; at++) {
			struct pixel pixel = edge_pixel(edge, at);
			float share = profiles[i].shares[at], sound = profiles[i].least_sound[at];
			/* A corner is measured with its column, and is dimmed by its row as well.
			 */
			if (edge.along.y && (!at || at == edge.count - 1))
				sound *= profiles[at > 0].least_sound[pixel.x];
			plane_row(lack, pixel.y)[pixel.x] =
				share < sound ? footprint->at[1][1] *
							fminf(gain * (1 - share / sound), MOST_LACK)
					      : fminf(0, -profiles[i].surplus[at]);
		}
	}
	for (int i = 0; i < EDGE_COUNT; i++)
		free(profiles[i].shares);
}

bool edges_have(struct glass_shape glass, struct pixel pixel)
{
	for (int near = 0; near < 9; near++)
		if (!glass_has(glass, pixel.x + near % 3 - 1, pixel.y + near / 3 - 1))
			return true;
	return false;
}
