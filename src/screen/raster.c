/*
 * Writing every pixel of a large screen costs more than all its text and curves, so as few rows as
 * possible are drawn. A row that no shape touches is borrowed from the ground. A row is borrowed
 * from the last picture if it has the same ground as then, and all shapes on it are unchanged.
 * Of the others, rows that cross only the same upright edges are alike, and one is drawn for all.
 * cairo draws glyphs, dashes and slopes a little differently where the edge of a strip cuts them,
 * so the rows of each are tied together: all are drawn, or none.
 */
#include "screen/raster.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "pattern/likeness.h"

/* What is known of each row before any is drawn. */
struct survey {
	int height_px;
	struct likeness *likeness;
	bool *tied; /* to the row above */
	const struct picture **lenders; /* NULL for a row that must be drawn */
};

/* The row that `y` lies in, kept between 0 and the height. */
static int row_at(const struct survey *survey, double y)
{
	return fmax(0, fmin(floor(y), survey->height_px));
}

static void mark_distinct(struct survey *survey, double top, double bottom)
{
	int first = row_at(survey, top), end = row_at(survey, bottom + 1);

	likeness_mark_distinct(survey->likeness, first, end);
	for (int y = first + 1; y < end; y++)
		survey->tied[y] = true;
}

/* A fill's edge that runs between two rows leaves neither partly covered. */
static void mark_level(struct survey *survey, double y, double reach)
{
	if (reach || y != floor(y))
		mark_distinct(survey, y - reach, y + reach);
}

/* The rows along an upright line are alike, but for those at its ends. */
static void mark_line(struct survey *survey, const cairo_path_data_t *from,
		      const cairo_path_data_t *to, bool straight, double reach)
{
	double top = fmin(from->point.y, to->point.y), bottom = fmax(from->point.y, to->point.y);

	if (!straight || (from->point.x != to->point.x && top != bottom)) {
		mark_distinct(survey, top - reach, bottom + reach);
		return;
	}
	/* cairo keeps a path's points in 256ths of a pixel. */
	uint64_t edge = 2 * llround(256 * from->point.x) + (from->point.y == top);
	likeness_mark(survey->likeness, row_at(survey, top), row_at(survey, bottom), edge);
	mark_level(survey, top, reach);
	mark_level(survey, bottom, reach);
}

/* A curve stays between its control points. A fill closes each figure that its path left open. */
static void mark_path(struct survey *survey, const cairo_path_t *path, double reach)
{
	const cairo_path_data_t *end = path->data + path->num_data, *start = NULL, *from = NULL;

	for (const cairo_path_data_t *data = path->data, *next; data < end; data = next) {
		next = data + data->header.length;
		if (data->header.type == CAIRO_PATH_MOVE_TO || !start)
			start = from = data + 1;
		for (const cairo_path_data_t *to = data + 1; to < next; from = to++)
			mark_line(survey, from, to, data->header.type != CAIRO_PATH_CURVE_TO,
				  reach);
		if (next == end || next->header.type == CAIRO_PATH_MOVE_TO)
			mark_line(survey, from, start, true, reach);
	}
}

static void stop_borrowing(struct survey *survey, const struct picture *lender,
			   const struct shape *shape)
{
	for (int y = row_at(survey, shape->top), end = row_at(survey, shape->bottom + 1); y < end;
	     y++)
		if (survey->lenders[y] == lender)
			survey->lenders[y] = NULL;
}

static void survey_shapes(struct survey *survey, const struct sketch *sketch,
			  const struct picture *ground)
{
	for (int y = 0; y < survey->height_px; y++) {
		likeness_mark(survey->likeness, y, y + 1, ground->stored_row[y]);
		survey->lenders[y] = ground;
	}
	for (size_t i = 0; i < sketch->count; i++) {
		const struct shape *shape = &sketch->shapes[i];
		likeness_next_layer(survey->likeness);
		if (shape->path && !shape->style.dash)
			mark_path(survey, shape->path, shape_reach(shape));
		else
			mark_distinct(survey, shape->top, shape->bottom);
		stop_borrowing(survey, ground, shape);
	}
}

static void borrow_unchanged(struct survey *survey, const struct raster *last,
			     const struct sketch *sketch, const struct picture *ground)
{
	uint32_t *const *now = ground->rows, *const *then = last->ground->rows;
	const struct picture **lenders = survey->lenders;
	bool same = false;

	for (int y = 0; y < survey->height_px; y++) {
		if (y == 0 || now[y] != now[y - 1] || then[y] != then[y - 1])
			same = now[y] == then[y] ||
			       !memcmp(now[y], then[y], ground->width_px * sizeof(uint32_t));
		if (same && !lenders[y])
			lenders[y] = last->picture;
	}
	for (size_t i = 0; i < sketch->count || i < last->sketch.count; i++) {
		const struct shape *new = i < sketch->count ? &sketch->shapes[i] : NULL;
		const struct shape *old = i < last->sketch.count ? &last->sketch.shapes[i] : NULL;
		bool kept = new &&old &&shape_equal(new, old);
		if (new && !kept)
			stop_borrowing(survey, last->picture, new);
		if (old && !kept)
			stop_borrowing(survey, last->picture, old);
	}
	for (int y = 1; y < survey->height_px; y++)
		if (survey->tied[y] && !lenders[y - 1])
			lenders[y] = NULL;
	for (int y = survey->height_px - 1; y > 0; y--)
		if (survey->tied[y] && !lenders[y])
			lenders[y - 1] = NULL;
}

cairo_t *raster_begin_rows(struct picture *picture, int top, int bottom)
{
	cairo_t *cairo = picture_begin_rows(picture, top, bottom - top);

	cairo_identity_matrix(cairo);
	cairo_surface_set_device_offset(cairo_get_target(cairo), 0, -top);
	return cairo;
}

static void draw_strip(const struct raster *raster, int top, int bottom)
{
	struct picture *picture = raster->picture;

	for (int y = top; y < bottom; y++)
		memcpy(picture->rows[y], raster->ground->rows[y],
		       picture->width_px * sizeof(uint32_t));
	cairo_t *cairo = raster_begin_rows(picture, top, bottom);
	if (raster->crisp)
		cairo_set_antialias(cairo, CAIRO_ANTIALIAS_NONE);
	for (size_t i = 0; i < raster->sketch.count; i++) {
		const struct shape *shape = &raster->sketch.shapes[i];
		if (shape->top < bottom && shape->bottom >= top)
			shape_draw(shape, cairo);
	}
	cairo_destroy(cairo);
}

/* A row is drawn where it first appears, in strips of as many as follow each other. */
static void draw_own_rows(const struct raster *raster)
{
	const struct picture *picture = raster->picture;

	for (int y = 0, drawn = 0; drawn < picture->own_count; y++) {
		int top = y;
		for (; drawn < picture->own_count &&
		       picture->rows[y] == picture->pixels + (size_t)drawn * picture->width_px;
		     y++)
			drawn++;
		if (y > top)
			draw_strip(raster, top, y);
	}
}

void raster_update(struct raster *raster, struct sketch sketch, struct picture *ground)
{
	int width_px = ground->width_px, height_px = ground->height_px;
	struct survey survey = {
		.height_px = height_px,
		.likeness = likeness_create(height_px),
		.tied = alloc_zeroed(height_px, sizeof(bool)),
		.lenders = alloc_zeroed(height_px, sizeof(struct picture *)),
	};

	survey_shapes(&survey, &sketch, ground);
	if (raster->picture && raster->picture->width_px == width_px &&
	    raster->picture->height_px == height_px)
		borrow_unchanged(&survey, raster, &sketch, ground);
	int *stored_row = likeness_take_rows(survey.likeness);
	struct picture *picture =
		picture_create_shared(width_px, height_px, stored_row, survey.lenders, false);

	free(stored_row);
	free(survey.lenders);
	free(survey.tied);
	bool crisp = raster->crisp;
	raster_finish(raster);
	*raster = (struct raster){ sketch, ground, picture, crisp };
	draw_own_rows(raster);
}

void raster_finish(struct raster *raster)
{
	sketch_finish(&raster->sketch);
	picture_unref(raster->ground);
	picture_unref(raster->picture);
	*raster = (struct raster){ 0 };
}
