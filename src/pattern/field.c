#include "pattern/field.h"

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

int field_part(int at, int size, int count)
{
	return (int)(((2 * (int64_t)at + 1) * count - 1) / (2 * size));
}

int field_part_end(int at, int size, int count)
{
	return (int)((2 * (int64_t)size * (field_part(at, size, count) + 1) + count) / (2 * count));
}

static struct placed_field place(const struct layer *layer, const struct scene *scene)
{
	const struct field *field = (const struct field *)layer;
	struct axes axes = scene->axes;
	return (struct placed_field){
		.field = field,
		.scene = scene,
		.box = box_place(&layer->box, axes),
		.cell_width = length_whole_px(length_undirected(field->cell, axes), axes.x),
		.cell_height = length_whole_px(length_undirected(field->cell, axes), axes.y),
	};
}

static uint32_t kind_of_row(const struct placed_field *placed, int y)
{
	return placed->field->row_kind ? placed->field->row_kind(placed, y - placed->box.y) : 0;
}

/* The first row below `top` that is not of its kind, or `bottom`. */
static int end_of_kind(const struct placed_field *placed, uint32_t kind, int top, int bottom)
{
	int y = top + 1;
	while (y < bottom && kind_of_row(placed, y) == kind)
		y++;
	return y;
}

void field_mark(const struct layer *layer, const struct scene *scene, struct likeness *likeness)
{
	struct placed_field placed = place(layer, scene);
	int bottom = MIN(placed.box.y + placed.box.height, scene->axes.y.size_px);
	for (int y = MAX(placed.box.y, 0); y < bottom;) {
		int top = y;
		uint32_t kind = kind_of_row(&placed, top);
		y = end_of_kind(&placed, kind, top, bottom);
		likeness_mark(likeness, top, y, kind);
	}
}

/* Gives whether all of the colours are opaque. */
static bool work_out_row(const struct placed_field *placed, uint32_t kind, struct rectangle area,
			 uint32_t *colors)
{
	const struct field *field = placed->field;
	int first = area.x - placed->box.x;
	int known = field->period ? (int)MIN(field->period(placed), area.width) : area.width;
	bool opaque = true;
	for (int i = 0; i < known;) {
		uint32_t color = field->color_at(placed, first + i, kind);
		int end = field->run_end ? field->run_end(placed, first + i) - first : i + 1;
		for (end = MIN(end, known); i < end; i++)
			colors[i] = color;
		opaque &= color != COLOR_NONE;
	}
	for (; known < area.width; known *= 2)
		memcpy(colors + known, colors, MIN(known, area.width - known) * sizeof(*colors));
	return opaque;
}

static void paint_rows(const uint32_t *colors, int start, int end, struct rectangle area,
		       struct picture *picture)
{
	for (int y = area.y; y < area.y + area.height; y++)
		memcpy(picture->rows[y] + area.x + start, colors + start,
		       (end - start) * sizeof(*colors));
}

/* Paints an area whose rows are all of one kind, so each colour is worked out once. */
static void paint_alike(const struct placed_field *placed, uint32_t kind, struct rectangle area,
			struct picture *picture)
{
	uint32_t *colors = alloc_resize(NULL, area.width, sizeof(*colors));
	bool opaque = work_out_row(placed, kind, area, colors);
	for (int start = 0, end; start < area.width; start = end + 1) {
		end = opaque ? area.width : start;
		while (end < area.width && colors[end] != COLOR_NONE)
			end++;
		if (end > start)
			paint_rows(colors, start, end, area, picture);
	}
	free(colors);
}

void field_draw(const struct layer *layer, const struct scene *scene, struct strip strip)
{
	struct placed_field placed = place(layer, scene);
	struct rectangle box = placed.box;
	int left = MAX(box.x, 0), right = MIN(box.x + box.width, scene->axes.x.size_px);
	int bottom = MIN(box.y + box.height, strip.bottom);
	for (int y = MAX(box.y, strip.top); y < bottom && left < right;) {
		uint32_t kind = kind_of_row(&placed, y);
		int top = y;
		y = end_of_kind(&placed, kind, top, bottom);
		struct rectangle area = { left, top, right - left, y - top };
		paint_alike(&placed, kind, area, strip.picture);
	}
}
