/*
 * What goes on the glass, in ordinary memory. Most patterns have a few distinct rows, so rows that
 * are alike may share their pixels: a 4K white field is one row. A picture is shared by counting
 * references, and does not change once it has been shared.
 */
#pragma once

#include <cairo.h>
#include <stdint.h>

#include "base/error.h"

struct rectangle {
	int x, y, width, height;
};

struct picture {
	int width_px, height_px;
	uint32_t **rows; /* 0xXXRRGGBB: the top byte means nothing */
	uint32_t *pixels; /* the storage that `rows` point into: whole rows, with no padding */
	int *stored_row; /* which row of the storage each of `rows` is */
	int stored_count;
	size_t mapped_bytes; /* 0 if `pixels` is on the heap */
	int references;
	/* Only for a character module; see cells.h. */
	uint8_t *codes; /* each cell's character, or 0; NULL if no cell has one */
	size_t code_count;
	bool backlight_off;
};

/* Black, with every row its own, so that picture_begin_drawing works on it. */
NEVER_NULL struct picture *picture_create(int width_px, int height_px);
/* Row y is kept in row `stored_row[y]` of the storage. Unless `black`, draw every pixel. */
NEVER_NULL struct picture *picture_create_shared(int width_px, int height_px, const int *stored_row,
						 bool black);
/* A copy with every row its own, to draw over. */
NEVER_NULL struct picture *picture_copy(const struct picture *picture);
NEVER_NULL struct picture *picture_ref(struct picture *picture);
/* Takes NULL. */
void picture_unref(struct picture *picture);

/* For a picture from picture_create or picture_copy. cairo_destroy ends the drawing. */
NEVER_NULL cairo_t *picture_begin_drawing(struct picture *picture);
/* The same for some rows that lie one after another in storage, in the picture's coordinates. */
NEVER_NULL cairo_t *picture_begin_rows(struct picture *picture, int top, int count);
bool picture_write_png(const struct picture *picture, const char *path, struct error *error);
