#include "camera/contrast.h"

#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/alloc.h"

#define BLOCK_PX 16
#define NEAR_BLOCKS 2
#define LEAST_OF_NEAR 0.8f
/* A lens, and the angle of view, may dim a corner to under half. */
#define LEAST_OF_ALL 0.3f
#define LEAST_FULL 1e-6f /* so that nothing is divided by 0 */
#define DIRECTIONS 4

/* A quarter of the pixels do, and they are staggered so that no moiré has them all in step. */
static float block_median(const struct plane *field, struct glass_shape glass, int column, int row)
{
	float values[BLOCK_PX * BLOCK_PX / 4];
	int left = MAX(0, MIN(column * BLOCK_PX, field->width - BLOCK_PX));
	int top = MAX(0, MIN(row * BLOCK_PX, field->height - BLOCK_PX));
	size_t count = 0;

	for (int y = top; y < MIN(top + BLOCK_PX, field->height); y++)
		for (int x = left + y % 4; x < MIN(left + BLOCK_PX, field->width); x += 4)
			if (!glass.round || glass_has(glass, x, y))
				values[count++] = plane_row(field, y)[x];
	return count < ARRAY_LENGTH(values) / 3 ? NAN : values_median(values, count);
}

/* A block's own level, unless a defect takes that far from the median of the blocks near it. */
static float level_of_block(const struct plane *blocks, int column, int row, bool lit)
{
	float values[(2 * NEAR_BLOCKS + 1) * (2 * NEAR_BLOCKS + 1)],
		own = plane_at(blocks, column, row);
	size_t count = 0, agreeing = 0;

	for (int y = MAX(row - NEAR_BLOCKS, 0); y <= MIN(row + NEAR_BLOCKS, blocks->height - 1);
	     y++)
		for (int x = MAX(column - NEAR_BLOCKS, 0);
		     x <= MIN(column + NEAR_BLOCKS, blocks->width - 1); x++) {
			float near = plane_row(blocks, y)[x];
			if (!isnan(near))
				values[count++] = near;
			agreeing += lit ? own >= LEAST_OF_NEAR * near : own * LEAST_OF_NEAR <= near;
		}
	/* If most of them agree with it, so does their median, which then need not be sought. */
	return 2 * agreeing > count ? own : values_median(values, count);
}

struct ground ground_of(const struct plane *field, struct glass_shape glass, bool lit)
{
	struct plane raw = plane_create((field->width + BLOCK_PX - 1) / BLOCK_PX,
					(field->height + BLOCK_PX - 1) / BLOCK_PX);
	struct ground ground = { plane_create(raw.width, raw.height) };
	size_t size = (size_t)raw.width * raw.height, count = 0;

	for (size_t i = 0; i < size; i++) {
		raw.values[i] = block_median(field, glass, i % raw.width, i / raw.width);
		if (!isnan(raw.values[i]))
			ground.blocks.values[count++] = raw.values[i];
	}
	ground.median = values_median(ground.blocks.values, count);
	float least = lit ? LEAST_OF_ALL * values_quantile(ground.blocks.values, count, 0.8f) : 0;
	for (size_t i = 0; i < size; i++)
		ground.blocks.values[i] =
			fmaxf(level_of_block(&raw, i % raw.width, i / raw.width, lit), least);
	plane_finish(&raw);
	return ground;
}

void ground_finish(struct ground *ground)
{
	plane_finish(&ground->blocks);
}

/* The block before a pixel, and how far the pixel is from its middle towards the next one's. */
static int block_before(int pixel, int count, float *share)
{
	float place = fmaxf(0, fminf((pixel + 0.5f) / BLOCK_PX - 0.5f, count - 1));
	int before = place;

	*share = place - before;
	return before;
}

/* `row` begins half a block left of the field, and has room for one block more than there are. */
static void ground_row(const struct ground *ground, int y, float *row)
{
	const struct plane *blocks = &ground->blocks;
	float down, left = 0;
	int above = block_before(y, blocks->height, &down);
	const float *upper = plane_row(blocks, above);
	const float *lower = plane_row(blocks, MIN(above + 1, blocks->height - 1));

	/* From the middle of each block to that of the next. The outermost halves are level. */
	for (int i = 0; i <= blocks->width; i++, row += BLOCK_PX) {
		float right = i < blocks->width ? upper[i] + down * (lower[i] - upper[i]) : left;
		float slope = i ? (right - left) / BLOCK_PX : 0;
#pragma GCC unroll 4
		for (int x = 0; x < BLOCK_PX; x += LANES)
			*(lanes *)(row + x) = right + slope * ((lanes){ 0.5, 1.5, 2.5, 3.5 } +
							       (float)(x - BLOCK_PX));
		left = right;
	}
}

static void compare(struct plane *field, const struct ground *own, const struct ground *lit,
		    float sign, struct glass_shape glass)
{
	int pitch = (own->blocks.width + 1) * BLOCK_PX, width = field->width;
	float *store = alloc_zeroed(pitch, 2 * sizeof(float));
	const float *level = store + BLOCK_PX / 2, *full = lit == own ? level : level + pitch;

	for (int y = 0; y < field->height; y++) {
		float *row = plane_row(field, y);
		int i = 0;
		ground_row(own, y, store);
		if (lit != own)
			ground_row(lit, y, store + pitch);
		for (; i + LANES <= width; i += LANES)
			*(lanes *)(row + i) = sign *
					      (*(lanes *)(row + i) - *(const lanes *)(level + i)) /
					      (*(const lanes *)(full + i) + LEAST_FULL);
		for (; i < width; i++)
			row[i] = sign * (row[i] - level[i]) / (full[i] + LEAST_FULL);
		for (int x = 0; glass.round && x < field->width; x++)
			row[x] *= glass_has(glass, x, y);
	}
	free(store);
}

void contrast_lack(struct plane *field, const struct ground *ground, struct glass_shape glass)
{
	compare(field, ground, ground, -1, glass);
}

void contrast_excess(struct plane *field, const struct ground *own, const struct ground *lit,
		     struct glass_shape glass)
{
	compare(field, own, lit, 1, glass);
}

struct footprint footprint_around(const struct plane *contrast, const struct pixel *pixels,
				  size_t count)
{
	struct footprint footprint;
	float *values = alloc_zeroed(count, sizeof(*values));

	for (int near = 0; near < 9; near++) {
		for (size_t i = 0; i < count; i++)
			values[i] = plane_at(contrast, pixels[i].x + near % 3 - 1,
					     pixels[i].y + near / 3 - 1);
		footprint.at[near / 3][near % 3] = fmaxf(0, values_median(values, count));
	}
	free(values);
	return footprint;
}

/* The pixels a little way off to both sides, in one direction. */
struct course {
	float median, spread; /* the spread is infinite if too few are on the glass */
};

static struct course course_through(const struct plane *contrast, struct glass_shape glass,
				    struct pixel pixel, int direction)
{
	static const struct pixel moves[DIRECTIONS] = { { 1, 0 }, { 0, 1 }, { 1, 1 }, { 1, -1 } };
	static const int distances[] = { -4, -3, -2, 2, 3, 4 };
	float values[ARRAY_LENGTH(distances)], squares = 0;
	size_t count = 0;

	for (size_t i = 0; i < ARRAY_LENGTH(distances); i++) {
		int x = pixel.x + distances[i] * moves[direction].x,
		    y = pixel.y + distances[i] * moves[direction].y;
		if (glass_has(glass, x, y))
			values[count++] = plane_at(contrast, x, y);
	}
	if (count < 2)
		return (struct course){ -INFINITY, INFINITY };
	float median = (values_quantile(values, count, 0.49f) + values_median(values, count)) / 2;
	for (size_t i = 0; i < count; i++)
		squares += (values[i] - median) * (values[i] - median);
	return (struct course){ median, squares / (count - 1) };
}

float contrast_standing(const struct plane *contrast, struct glass_shape glass, struct pixel pixel)
{
	float highest = -INFINITY;

	for (int i = 0; i < DIRECTIONS; i++)
		highest = fmaxf(highest, course_through(contrast, glass, pixel, i).median);
	return plane_at(contrast, pixel.x, pixel.y) - highest;
}

float contrast_beyond_moire(const struct plane *contrast, struct glass_shape glass,
			    struct pixel pixel)
{
	struct course steadiest = { 0, INFINITY };

	for (int i = 0; i < DIRECTIONS; i++) {
		struct course course = course_through(contrast, glass, pixel, i);
		steadiest = course.spread < steadiest.spread ? course : steadiest;
	}
	return plane_at(contrast, pixel.x, pixel.y) - steadiest.median;
}
