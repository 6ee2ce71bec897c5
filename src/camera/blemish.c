/*
 * Lines come first, as long runs in a row or a column, and are erased, so that two that cross are
 * still two. What is left above the threshold falls into patches. The camera smears each pixel over
 * its neighbours, so a patch does not say which pixels are at fault: those are found by fitting a
 * footprint to each of its pixels, by least squares with no amount below 0.
 */
#include "camera/blemish.h"

#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#define LEAST_LINE_PX 32
#define LINE_CLEARANCE_PX 3
#define LINE_ERASED_PX 2
#define MAX_RESOLVED_PX 200
#define SWEEPS 40
/* Noise and moiré never reach this share of a whole pixel's contrast, if the proof holds. */
#define BEYOND_DOUBT 1.0f

struct search {
	struct plane *contrast;
	struct glass_shape glass;
	const struct footprint *footprint;
	float least;
	struct blemishes found;
	struct arena *arena;
};

static bool add(struct search *search, struct blemish blemish)
{
	search->found.overflowed = search->found.count == BLEMISH_MAX_COUNT;
	if (!search->found.overflowed)
		*ARENA_APPEND(search->arena, search->found.items, search->found.count) = blemish;
	return !search->found.overflowed;
}

static float mean_beside(const struct plane *contrast, const struct blemish *line, int aside)
{
	struct pixel move = { line->form == BLEMISH_COLUMN ? aside : 0,
			      line->form == BLEMISH_ROW ? aside : 0 };
	float sum = 0;
	int count = 0;

	for (int y = line->first.y; y <= line->last.y; y++)
		for (int x = line->first.x; x <= line->last.x; x++, count++)
			sum += plane_at(contrast, x + move.x, y + move.y);
	return sum / MAX(count, 1);
}

/* A run is a line where it is stronger than the runs next to it, and narrow. */
static void consider_run(struct search *search, enum blemish_form form, struct pixel first,
			 struct pixel last)
{
	struct blemish line = {
		form, { (first.x + last.x + 1) / 2.0, (first.y + last.y + 1) / 2.0 }, first, last
	};
	const struct plane *contrast = search->contrast;
	float own = mean_beside(contrast, &line, 0);

	line.amount = last.x - first.x + last.y - first.y + 1;
	if (own > mean_beside(contrast, &line, -1) && own >= mean_beside(contrast, &line, 1) &&
	    fmaxf(mean_beside(contrast, &line, -LINE_CLEARANCE_PX),
		  mean_beside(contrast, &line, LINE_CLEARANCE_PX)) < own / 2)
		add(search, line);
}

static void find_lines(struct search *search)
{
	struct plane *contrast = search->contrast;
	int *heights = alloc_zeroed(contrast->width + 1, sizeof(*heights));
	float least = fmaxf(search->least, 0.7f * search->footprint->at[1][1]);
	bool is_busy = false;

	for (int y = 0; y <= contrast->height; y++) {
		const float *row = plane_row(contrast, y);
		int count = y < contrast->height ? contrast->width : 0;
		bool was_busy = is_busy;
		is_busy = values_exceed(row, count, least);
		for (int x = 0, width = 0; (is_busy || was_busy) && x <= contrast->width; x++) {
			bool is_on = x < count && row[x] > least;
			if (!is_on && width >= LEAST_LINE_PX)
				consider_run(search, BLEMISH_ROW, (struct pixel){ x - width, y },
					     (struct pixel){ x - 1, y });
			if (!is_on && heights[x] >= LEAST_LINE_PX)
				consider_run(search, BLEMISH_COLUMN,
					     (struct pixel){ x, y - heights[x] },
					     (struct pixel){ x, y - 1 });
			width = is_on ? width + 1 : 0;
			heights[x] = is_on ? heights[x] + 1 : 0;
		}
	}
	free(heights);
	for (size_t i = 0; i < search->found.count; i++) {
		const struct blemish *line = &search->found.items[i];
		for (int y = line->first.y - LINE_ERASED_PX; y <= line->last.y + LINE_ERASED_PX;
		     y++)
			for (int x = line->first.x - LINE_ERASED_PX;
			     x <= line->last.x + LINE_ERASED_PX; x++)
				if (plane_has(contrast, x, y))
					plane_row(contrast, y)[x] = 0;
	}
}

/* Moves one pixel's amount to where it best explains `rest`, the contrast still unexplained. */
static void adjust(const struct search *search, struct plane *rest, struct pixel origin,
		   struct pixel pixel, float *amount)
{
	float *cells[9], weights[9], fit = 0, norm = 0;

	for (int i = 0; i < 9; i++) {
		int x = pixel.x + i % 3 - 1, y = pixel.y + i / 3 - 1;
		cells[i] = &plane_row(rest, y - origin.y)[x - origin.x];
		weights[i] =
			glass_has(search->glass, x, y) ? search->footprint->at[i / 3][i % 3] : 0;
		fit += weights[i] * *cells[i];
		norm += weights[i] * weights[i];
	}
	float change = fmaxf(fit / norm, -*amount);
	*amount += change;
	for (int i = 0; i < 9; i++)
		*cells[i] -= change * weights[i];
}

static void resolve(const struct search *search, const struct patch *patch, struct blemish *blemish)
{
	struct pixel origin = { patch->first.x - 1, patch->first.y - 1 };
	struct plane rest =
		plane_create(patch->last.x - origin.x + 2, patch->last.y - origin.y + 2);
	float amounts[MAX_RESOLVED_PX] = { 0 }, most = 0;

	for (int y = 0; y < rest.height; y++)
		for (int x = 0; x < rest.width; x++)
			plane_row(&rest, y)[x] =
				plane_at(search->contrast, origin.x + x, origin.y + y);
	for (int sweep = 0; sweep < SWEEPS; sweep++)
		for (size_t i = 0; i < patch->count; i++)
			adjust(search, &rest, origin, patch->pixels[i], &amounts[i]);
	plane_finish(&rest);
	blemish->amount = 0;
	for (size_t i = 0; i < patch->count; i++) {
		blemish->amount += amounts[i];
		most = fmaxf(most, amounts[i]);
	}
	for (size_t i = 0; i < patch->count; i++)
		if (amounts[i] >= fminf(most, 0.55f))
			*ARENA_APPEND(search->arena, blemish->dots, blemish->dot_count) =
				patch->pixels[i];
	blemish->form = BLEMISH_DOTS;
}

static bool consider_patch(void *data, const struct patch *patch)
{
	struct search *search = data;
	struct blemish blemish = { BLEMISH_REGION, .first = patch->first, .last = patch->last };
	struct pixel peak = patch->first;
	float highest = 0;

	for (const struct pixel *each = patch->pixels; each < patch->pixels + patch->count;
	     each++) {
		float value = plane_at(search->contrast, each->x, each->y);
		blemish.amount += value;
		blemish.centre.x += value * (each->x + 0.5);
		blemish.centre.y += value * (each->y + 0.5);
		if (value > highest) {
			highest = value;
			peak = *each;
		}
	}
	if (highest < BEYOND_DOUBT * search->footprint->at[1][1] &&
	    contrast_standing(search->contrast, search->glass, peak) < search->least)
		return true;
	blemish.centre = (struct point){ blemish.centre.x / blemish.amount,
					 blemish.centre.y / blemish.amount };
	if (patch->count <= MAX_RESOLVED_PX)
		resolve(search, patch, &blemish);
	return add(search, blemish);
}

struct blemishes blemishes_find(struct plane *contrast, struct glass_shape glass,
				const struct footprint *footprint, float share, struct arena *arena)
{
	struct search search = { contrast, glass, footprint, share * footprint->at[1][1],
				 .arena = arena };

	find_lines(&search);
	plane_each_patch(contrast, search.least, consider_patch, &search);
	return search.found;
}

bool blemish_has_dot(const struct blemish *blemish, struct pixel pixel)
{
	for (size_t i = 0; i < blemish->dot_count; i++)
		if (same_pixel(blemish->dots[i], pixel))
			return true;
	return false;
}

bool blemish_is_void(const struct blemish *blemish)
{
	return blemish->form == BLEMISH_DOTS && !blemish->dot_count;
}

bool blemish_is_near(const struct blemish *blemish, struct pixel pixel, int reach)
{
	return pixel.x >= blemish->first.x - reach && pixel.x <= blemish->last.x + reach &&
	       pixel.y >= blemish->first.y - reach && pixel.y <= blemish->last.y + reach;
}
