#include "camera/planting.h"

#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "camera/edges.h"

#define WANTED_DOTS 144
#define LEAST_CELL_PX 9
#define GAP_PX 3 /* kept free at each side of a cell, so that no two dots blend */
#define ON_EDGE_ONE_IN 3
#define REAL_REACH_PX 5

/* Knuth's linear congruential generator. */
static int draw(uint64_t *seed, int count)
{
	*seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
	return (*seed >> 33) % count;
}

static int place_in_cell(uint64_t *seed, int cell, int cells, int size, bool on_edge)
{
	int from = cell * size / cells + GAP_PX, to = (cell + 1) * size / cells - GAP_PX;

	if (on_edge && (cell == 0 || cell == cells - 1))
		return cell ? size - 1 : 0;
	return from + draw(seed, to - from);
}

struct planting planting_scatter(struct glass_shape glass, uint64_t *seed, struct arena *arena)
{
	double side =
		fmax(sqrt((double)glass.width_px * glass.height_px / WANTED_DOTS), LEAST_CELL_PX);
	int columns = fmax(2, glass.width_px / side), rows = fmax(2, glass.height_px / side);
	struct planting planting = { 0 };

	for (int i = 0; i < columns * rows; i++) {
		int column = i % columns, row = i / columns;
		bool corner = column % (columns - 1) == 0 && row % (rows - 1) == 0;
		bool on_edge = corner || !draw(seed, ON_EDGE_ONE_IN);
		struct pixel pixel = {
			place_in_cell(seed, column, columns, glass.width_px, on_edge), 0
		};
		pixel.y = place_in_cell(seed, row, rows, glass.height_px, on_edge);
		if (glass_has(glass, pixel.x, pixel.y))
			*ARENA_APPEND(arena, planting.pixels, planting.count) = pixel;
	}
	for (size_t i = planting.count; i > 1; i--) {
		struct pixel *other = &planting.pixels[draw(seed, i)],
			     last = planting.pixels[i - 1];
		planting.pixels[i - 1] = *other;
		*other = last;
	}
	return planting;
}

struct planting planting_share(struct planting planting, size_t first, size_t count,
			       struct arena *arena)
{
	struct planting share = { 0 };

	for (size_t i = first; i < planting.count; i += count)
		*ARENA_APPEND(arena, share.pixels, share.count) = planting.pixels[i];
	return share;
}

static bool is_near_real(struct finds real, struct pixel pixel)
{
	for (size_t i = 0; i < real.count; i++) {
		struct blemish bounds = { .first = real.items[i].first,
					  .last = real.items[i].last };
		/* A line may run on where it is too faint to find. */
		bool is_line = real.items[i].kind == FIND_DARK_LINE ||
			       real.items[i].kind == FIND_BRIGHT_LINE;
		if (is_line && bounds.first.x == bounds.last.x)
			bounds.first.y = bounds.last.y = pixel.y;
		else if (is_line)
			bounds.first.x = bounds.last.x = pixel.x;
		if (blemish_is_near(&bounds, pixel, REAL_REACH_PX))
			return true;
	}
	return false;
}

static bool holds(const struct blemish *blemish, struct pixel pixel)
{
	for (size_t i = 0; i < blemish->dot_count; i++)
		if (abs(blemish->dots[i].x - pixel.x) <= 1 &&
		    abs(blemish->dots[i].y - pixel.y) <= 1)
			return true;
	return false;
}

static const struct blemish *blemish_at(struct blemishes seen, struct pixel pixel)
{
	for (const struct blemish *each = seen.items; each < seen.items + seen.count; each++)
		if (holds(each, pixel))
			return each;
	return NULL;
}

void planting_reap(struct planting planting, struct planting shown, struct blemishes seen,
		   struct finds real, struct glass_shape glass, struct harvest *harvest)
{
	for (const struct pixel *each = planting.pixels; each < planting.pixels + planting.count;
	     each++) {
		const struct blemish *found = blemish_at(seen, *each);
		if (is_near_real(real, *each))
			continue;
		bool exact = found && found->dot_count == 1 && same_pixel(found->dots[0], *each);
		harvest->planted++;
		harvest->outermost_amiss += !exact && edges_have(glass, *each);
		harvest->exact += exact;
		harvest->near += found && !exact;
	}
	for (const struct blemish *each = seen.items; each < seen.items + seen.count; each++) {
		struct pixel middle = { each->centre.x, each->centre.y };
		bool known = blemish_is_void(each) || is_near_real(real, middle);
		for (size_t i = 0; i < shown.count && !known; i++)
			known = holds(each, shown.pixels[i]);
		harvest->stray += !known;
		harvest->outermost_amiss += !known && edges_have(glass, middle);
	}
}

bool planting_shows(struct planting planting, struct blemishes seen)
{
	size_t count = 0;

	for (size_t i = 0; i < planting.count; i++)
		count += blemish_at(seen, planting.pixels[i]) != NULL;
	return 2 * count > planting.count;
}
