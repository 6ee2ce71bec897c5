#include "pattern/field.h"

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

int field_part(int at, int size, int count)
{
	return (int)(((2 * (int64_t)at + 1) * count - 1) / (2 * size));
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
	return placed->field->row_kind(placed, y - placed->box.y);
}

void field_mark(const struct layer *layer, const struct scene *scene, struct likeness *likeness)
{
	struct placed_field placed = place(layer, scene);
	int bottom = MIN(placed.box.y + placed.box.height, scene->axes.y.size_px);
	for (int y = MAX(placed.box.y, 0); y < bottom; y++)
		likeness_mark(likeness, y, y + 1, kind_of_row(&placed, y));
}

/* Paints an area whose rows are all of one kind, so each colour is worked out once. */
static void paint_alike(const struct placed_field *placed, uint32_t kind, struct rectangle area,
			struct picture *picture)
{
	uint32_t *colors = alloc_resize(NULL, area.width, sizeof(*colors));
	bool opaque = true;
	for (int i = 0; i < area.width; i++) {
		colors[i] = placed->field->color_at(placed, area.x + i - placed->box.x, kind);
		opaque &= colors[i] != COLOR_NONE;
	}
	for (int y = area.y; y < area.y + area.height; y++) {
		uint32_t *pixels = picture->rows[y] + area.x;
		if (opaque)
			memcpy(pixels, colors, area.width * sizeof(*colors));
		for (int i = 0; !opaque && i < area.width; i++)
			if (colors[i] != COLOR_NONE)
				pixels[i] = colors[i];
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
		struct rectangle area = { left, y, right - left, 1 };
		while (++y < bottom && kind_of_row(&placed, y) == kind)
			area.height++;
		paint_alike(&placed, kind, area, strip.picture);
	}
}
