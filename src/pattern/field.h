/* Layers that give each pixel of their box a colour by a formula, and have few kinds of row. */
#pragma once

#include "pattern/layer.h"

/* A field on one panel. Its formulas count x and y from the top left of the box. */
struct placed_field {
	const struct field *field;
	const struct scene *scene;
	struct rectangle box;
	int cell_width, cell_height; /* the field's `cell`, in whole pixels */
};

/* Embedded first in the layer's own struct; its type's `read` sets the formulas. */
struct field {
	struct layer layer;
	struct length cell; /* for a field that repeats */
	uint32_t (*row_kind)(const struct placed_field *placed, int y); /* NULL if all are alike */
	uint32_t (*color_at)(const struct placed_field *placed, int x, uint32_t row_kind);
	/* A shortcut, or NULL. It gives the first x after this one that may have another colour. */
	int (*run_end)(const struct placed_field *placed, int x);
	/* A shortcut, or NULL. It gives the number of pixels after which a row repeats. */
	int64_t (*period)(const struct placed_field *placed);
};

/* These serve as the `mark` and `draw` of a field's layer_type. */
void field_mark(const struct layer *layer, const struct scene *scene, struct likeness *likeness);
void field_draw(const struct layer *layer, const struct scene *scene, struct strip strip);

/* Which of `count` equal parts of `size` holds the pixel `at`, with edges as nearest_edge's. */
int field_part(int at, int size, int count);
/* The first pixel of the part after that one. */
int field_part_end(int at, int size, int count);
