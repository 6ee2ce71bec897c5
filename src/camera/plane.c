#include "camera/plane.h"

#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/alloc.h"

bool glass_has(struct glass_shape glass, int x, int y)
{
	if (x < 0 || y < 0 || x >= glass.width_px || y >= glass.height_px)
		return false;
	if (!glass.round)
		return true;
	double across = (2.0 * x + 1) / glass.width_px - 1,
	       down = (2.0 * y + 1) / glass.height_px - 1;
	return across * across + down * down <= 1;
}

struct plane plane_create(int width, int height)
{
	return (struct plane){ width, height, alloc_large((size_t)width * height, sizeof(float)) };
}

void plane_finish(struct plane *plane)
{
	free(plane->values);
	*plane = (struct plane){ 0 };
}

void plane_negate(struct plane *plane)
{
	float *values = plane->values;
	size_t size = (size_t)plane->width * plane->height, i = 0;

	for (; i + LANES <= size; i += LANES)
		*(lanes *)(values + i) = -*(lanes *)(values + i);
	for (; i < size; i++)
		values[i] = -values[i];
}

bool values_exceed(const float *values, size_t count, float least)
{
	whole_lanes above = { 0 };
	size_t i = 0;

#pragma GCC unroll 4
	for (; i + LANES <= count; i += LANES)
		above |= *(const lanes *)(values + i) > least;
	for (; i < count; i++)
		above[0] |= values[i] > least;
	return above[0] | above[1] | above[2] | above[3];
}

static void take(struct patch *patch, const struct plane *plane, float least, bool *taken, int x,
		 int y)
{
	size_t index = (size_t)y * plane->width + x;

	if (!plane_has(plane, x, y) || !(plane->values[index] > least) || taken[index])
		return;
	taken[index] = true;
	*ARRAY_APPEND(patch->pixels, patch->count) = (struct pixel){ x, y };
	patch->first = (struct pixel){ MIN(patch->first.x, x), MIN(patch->first.y, y) };
	patch->last = (struct pixel){ MAX(patch->last.x, x), MAX(patch->last.y, y) };
}

void plane_each_patch(const struct plane *plane, float least,
		      bool (*visit)(void *data, const struct patch *patch), void *data)
{
	size_t size = (size_t)plane->width * plane->height;
	bool *taken = alloc_zeroed(size, sizeof(*taken)), goes_on = true;

	for (size_t i = 0, row_end = 0; i < size && goes_on; i++) {
		if (i == row_end) {
			row_end += plane->width;
			i = values_exceed(plane->values + i, plane->width, least) ? i : row_end - 1;
		}
		if (!(plane->values[i] > least) || taken[i])
			continue;
		struct pixel seed = { i % plane->width, i / plane->width };
		struct patch patch = { .first = seed, .last = seed };
		take(&patch, plane, least, taken, seed.x, seed.y);
		for (size_t next = 0; next < patch.count; next++)
			for (int near = 0; near < 9; near++)
				take(&patch, plane, least, taken,
				     patch.pixels[next].x + near % 3 - 1,
				     patch.pixels[next].y + near / 3 - 1);
		goes_on = visit(data, &patch);
		free(patch.pixels);
	}
	free(taken);
}

/*
 * Moves those below `limit` to the front, and counts them. It has no branch on a value, since the
 * processor would guess half of those wrong.
 */
static size_t partition(float *values, size_t count, float limit)
{
	size_t below = 0;

	for (size_t i = 0; i < count; i++) {
		float own = values[i];
		values[i] = values[below];
		values[below] = own;
		below += own < limit;
	}
	return below;
}

/* Hoare's selection, which takes linear time where sorting would not. */
float values_quantile(float *values, size_t count, float share)
{
	if (!count)
		return 0;
	size_t wanted = MIN((size_t)(share * count), count - 1);
	while (count > 1) {
		float pivot = values[wanted];
		size_t below = partition(values, count, pivot);
		if (wanted < below) {
			count = below;
			continue;
		}
		if (!below) { /* the pivot is the least, so its equals go first */
			below = partition(values, count, nextafterf(pivot, INFINITY));
			if (wanted < below || !below)
				return pivot;
		}
		values += below;
		count -= below;
		wanted -= below;
	}
	return *values;
}
