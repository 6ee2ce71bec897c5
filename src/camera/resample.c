/*
 * From the camera's grid to the panel's. A Gaussian of under half a panel pixel first takes out the
 * stripes, and most of the moiré that they make with the sensor. It is separable: each row of light
 * is blurred down a ring of rows, and then along itself, four numbers to an instruction. Where the
 * camera has many pixels to one of the panel, they are binned first, so that the kernel stays short
 * and the time linear in the pixels. The panel is taken a tile at a time, and only the part of the
 * photo under that tile is blurred, so that the numbers stay in the processor's cache.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "camera/light.h"

#define STRIDE 4 /* sums kept in registers at once, which share the loads of a row and a weight */
#define MAX_REACH 6
#define TAPS (2 * MAX_REACH + 1)
#define LEAST_BINNED_SCALE 3.0
/* The mapping is as good as straight over so many panel pixels, or such a part of the width. */
#define LEAST_KNOT_PX 8
#define KNOTS 48
#define TILE_KNOTS 4 /* each way */
#define ROWS_AHEAD 3

struct blur {
	int cell, reach;
	float weights[MAX_REACH + 1]; /* by the distance from the middle */
};

/* A part of the photo, binned and blurred. Its rows have room for a whole number of strides. */
struct window {
	int left, top, width, height; /* in cells */
	struct plane light;
};

/* The ends of the stretches in one row of a tile, in cells. */
struct knots {
	struct point at[TILE_KNOTS + 1];
};

struct resampling {
	const struct exposure *exposure;
	enum channel channel;
	const struct mapping *mapping;
	struct point offset;
	struct blur blur;
	int knot_px;
	struct plane out;
};

static struct blur blur_for(double scale, const struct photo *photo)
{
	int most_cell = MIN(photo->width_px, photo->height_px);
	struct blur blur = { fmax(1, fmin(scale / LEAST_BINNED_SCALE, most_cell)) };
	double deviation = fmax(RESAMPLE_SPREAD * scale / blur.cell, 0.1), sum = 0;

	blur.reach = fmin(ceil(2.3 * deviation), MAX_REACH);
	for (int i = -blur.reach; i <= blur.reach; i++)
		sum += blur.weights[abs(i)] = exp(-i * i / (2 * deviation * deviation));
	for (int i = 0; i <= blur.reach; i++)
		blur.weights[i] /= sum * blur.cell;
	return blur;
}

/* `rows` points at the middle one. Each has room for a whole number of strides. */
static void weigh(const struct blur *blur, float *const *rows, float *out, int count)
{
	for (int x = 0; x < count; x += STRIDE * LANES) {
		lanes sums[STRIDE];
#pragma GCC unroll 4
		for (int j = 0; j < STRIDE; j++)
			sums[j] = ((lanes *)(rows[0] + x))[j] * blur->weights[0];
		for (int i = 1; i <= blur->reach; i++) {
			const lanes *before = (lanes *)(rows[-i] + x),
				    *after = (lanes *)(rows[i] + x);
#pragma GCC unroll 4
			for (int j = 0; j < STRIDE; j++)
				sums[j] += (before[j] + after[j]) * blur->weights[i];
		}
#pragma GCC unroll 4
		for (int j = 0; j < STRIDE; j++)
			((lanes *)(out + x))[j] = sums[j];
	}
}

/* The cells from `left` on; `row` has room for their pixels. Outside the photo it is dark. */
static void read_row(const struct resampling *resampling, int y, int left, int count, float *row)
{
	const struct exposure *exposure = resampling->exposure;
	int cell = resampling->blur.cell, from = MAX(left, 0);
	int to = MIN(left + count, exposure->photo.width_px / cell);
	bool is_in_photo = y >= 0 && y < exposure->photo.height_px / cell;

	memset(row, 0, (size_t)count * cell * sizeof(*row));
	for (int i = 0; is_in_photo && i < cell; i++) {
		exposure_prefetch(exposure, y * cell + i + ROWS_AHEAD, from * cell, to * cell);
		exposure_add_row(exposure, resampling->channel, y * cell + i, from * cell,
				 to * cell, row + (from - left) * cell);
	}
	for (int x = 0; cell > 1 && x < count; x++) {
		float sum = 0;
		for (int i = 0; i < cell; i++)
			sum += row[x * cell + i];
		row[x] = sum;
	}
}

static void blur_window(const struct resampling *resampling, struct window *window)
{
	const struct blur *blur = &resampling->blur;
	int reach = blur->reach, taps = 2 * reach + 1, wide = window->width + 2 * reach;
	size_t pitch = (size_t)wide * blur->cell + STRIDE * LANES;
	float *store = alloc_zeroed(pitch * (taps + 1), sizeof(float)),
	      *once = store + pitch * taps;
	float *ring[TAPS] = { 0 }, *shifted[TAPS] = { 0 };

	window->light = plane_create(roundup(window->width, STRIDE * LANES), window->height);
	for (int i = 0; i < taps; i++)
		shifted[i] = once + i;
	for (int y = 0; y < window->height + 2 * reach; y++) {
		read_row(resampling, window->top - reach + y, window->left - reach, wide,
			 store + pitch * (y % taps));
		if (y < 2 * reach)
			continue;
		for (int i = 0; i < taps; i++)
			ring[i] = store + pitch * ((y + 1 + i) % taps);
		weigh(blur, ring + reach, once, wide);
		weigh(blur, shifted + reach, plane_row(&window->light, y - 2 * reach),
		      window->width);
	}
	free(store);
}

/* The cells that lie around the knots, with one to spare, as far as the photo has them. */
static struct window window_around(const struct resampling *resampling, const struct knots *rows,
				   int row_count, int stretches)
{
	const struct photo *photo = &resampling->exposure->photo;
	int width = photo->width_px / resampling->blur.cell;
	int height = photo->height_px / resampling->blur.cell;
	struct point least = { width, height }, most = { 0, 0 };

	for (int y = 0; y < row_count; y++)
		for (const struct point *at = rows[y].at; at <= rows[y].at + stretches; at++) {
			least = (struct point){ MIN(at->x, least.x), MIN(at->y, least.y) };
			most = (struct point){ MAX(at->x, most.x), MAX(at->y, most.y) };
		}
	/* A mapping that has gone wrong may give no number at all, and then there are none. */
	int left = MAX(least.x - 1, 0), top = MAX(least.y - 1, 0);
	int right = MIN(most.x + 3, width), bottom = MIN(most.y + 3, height);
	return (struct window){ left, top, MAX(right - left, 0), MAX(bottom - top, 0) };
}

static float value_between(const struct window *window, float x, float y)
{
	if (!(x >= 0 && y >= 0 && x < window->width - 1 && y < window->height - 1))
		return 0;
	int left = x, top = y;
	const float *upper = plane_row(&window->light, top) + left;
	const float *lower = upper + window->light.width;
	float right = x - left, above = upper[0] + right * (upper[1] - upper[0]);
	float below = lower[0] + right * (lower[1] - lower[0]);
	return above + (y - top) * (below - above);
}

/* The same for four places, which must be inside. */
static lanes values_between(const struct plane *light, lanes x, lanes y)
{
	whole_lanes left = __builtin_convertvector(x, whole_lanes);
	whole_lanes top = __builtin_convertvector(y, whole_lanes);
	lanes right = x - __builtin_convertvector(left, lanes), sides[2];
	whole_lanes at = top * light->width + left;

#pragma GCC unroll 2
	for (int i = 0; i < 2; i++) {
		const float *row = plane_row(light, i);
		lanes own = { row[at[0]], row[at[1]], row[at[2]], row[at[3]] };
		lanes next = { row[at[0] + 1], row[at[1] + 1], row[at[2] + 1], row[at[3] + 1] };
		sides[i] = own + right * (next - own);
	}
	return sides[0] + (y - __builtin_convertvector(top, lanes)) * (sides[1] - sides[0]);
}

static bool is_inside(const struct window *window, struct point at)
{
	return at.x >= 0.5 && at.y >= 0.5 && at.x < window->width - 1.5 &&
	       at.y < window->height - 1.5;
}

/* The first `count` of `steps` places on the straight way between two knots. */
static void read_stretch(const struct window *window, const struct point knots[2], int steps,
			 float *out, int count)
{
	struct point from = { knots[0].x - window->left, knots[0].y - window->top };
	struct point to = { knots[1].x - window->left, knots[1].y - window->top };
	float x = from.x, y = from.y, by_x = (to.x - from.x) / steps,
	      by_y = (to.y - from.y) / steps;
	int i = 0;

	if (is_inside(window, from) && is_inside(window, to))
		for (lanes step = { 0, 1, 2, 3 }; i + LANES <= count; i += LANES, step += LANES)
			*(lanes *)(out + i) =
				values_between(&window->light, x + step * by_x, y + step * by_y);
	for (; i < count; i++)
		out[i] = value_between(window, x + i * by_x, y + i * by_y);
}

static struct point knot_at(const struct resampling *resampling, int x, int y)
{
	struct point panel = { x + 0.5 + resampling->offset.x, y + 0.5 + resampling->offset.y };
	struct point photo = mapping_apply(resampling->mapping, panel);

	return (struct point){ photo.x / resampling->blur.cell - 0.5,
			       photo.y / resampling->blur.cell - 0.5 };
}

static void resample_tile(const struct resampling *resampling, int left, int top)
{
	const struct plane *out = &resampling->out;
	int knot_px = resampling->knot_px, height = MIN(TILE_KNOTS * knot_px, out->height - top);
	int stretches = MIN(TILE_KNOTS, howmany(out->width - left, knot_px));
	struct knots *rows = alloc_resize(NULL, height, sizeof(*rows));

	for (int y = 0; y < height; y++)
		for (int i = 0; i <= stretches; i++)
			rows[y].at[i] = knot_at(resampling, left + i * knot_px, top + y);
	struct window window = window_around(resampling, rows, height, stretches);
	blur_window(resampling, &window);
	for (int y = 0; y < height; y++)
		for (int i = 0, x = left; i < stretches; i++, x += knot_px)
			read_stretch(&window, rows[y].at + i, knot_px, plane_row(out, top + y) + x,
				     MIN(knot_px, out->width - x));
	plane_finish(&window.light);
	free(rows);
}

struct plane exposure_resample(const struct exposure *exposure, enum channel channel,
			       const struct mapping *mapping, struct glass_shape glass,
			       struct point offset)
{
	double scale = steps_scale(mapping_steps(mapping, mapping->panel_centre));
	struct resampling resampling = {
		exposure,
		channel,
		mapping,
		offset,
		.blur = blur_for(scale, &exposure->photo),
		.knot_px = MAX(LEAST_KNOT_PX, glass.width_px / KNOTS / LANES * LANES),
		.out = plane_create(glass.width_px, glass.height_px),
	};
	int tile_px = TILE_KNOTS * resampling.knot_px;

	for (int top = 0; top < glass.height_px; top += tile_px)
		for (int left = 0; left < glass.width_px; left += tile_px)
			resample_tile(&resampling, left, top);
	return resampling.out;
}
