/*
 * What goes on the glass, in ordinary memory. Most pictures have few distinct rows, so rows that
 * are alike may share their pixels: a 4K white field is one row. A picture may also borrow rows
 * from others. It is shared by counting references, and does not change once it has been shared.
 */
#pragma once

#include <cairo.h>
#include <stdint.h>

#include "base/error.h"

#define CACHE_LINE_BYTES 64

/* The first cache line in some memory. Some processors copy far more slowly from anywhere else. */
static inline void *on_cache_line(void *memory)
{
	return (char *)memory + -(uintptr_t)memory % CACHE_LINE_BYTES;
}

/* What a pixel comes to on a panel without colours. */
static inline uint32_t color_gray(uint32_t color)
{
	return (3 * (color >> 16 & 0xff) + 6 * (color >> 8 & 0xff) + (color & 0xff)) / 10;
}

struct rectangle {
	int x, y, width, height;
};

struct picture {
	int width_px, height_px;
	uint32_t **rows; /* A pixel is 0xXXRRGGBB, and its top byte means nothing. */
	int *stored_row; /* Rows with the same number here have the same pixels. */
	int stored_count; /* one more than the highest such number */
	uint32_t *pixels; /* the rows that are not borrowed, from the top down, with no padding */
	int own_count; /* how many rows `pixels` has */
	struct row_storage **storage; /* what keeps each of `rows` alive */
	int references;
	/* Only for a character module; see cells.h. */
	uint8_t *codes; /* each cell's character, or 0; NULL if no cell has one */
	size_t code_count;
	bool backlight_off;
};

/* Black, with every row its own, so that picture_begin_drawing works on it. */
NEVER_NULL struct picture *picture_create(int width_px, int height_px);
/* Of one colour, with one row for all. */
NEVER_NULL struct picture *picture_create_plain(int width_px, int height_px, uint32_t pixel);
/*
 * Rows with the same `stored_row` share their pixels. With `lenders`, where `lenders[y]` is not
 * NULL, row y and the rows like it are that picture's row y, which outlives its lender. Unless
 * `black`, draw every pixel of the others.
 */
NEVER_NULL struct picture *picture_create_shared(int width_px, int height_px, const int *stored_row,
						 const struct picture *const *lenders, bool black);
/* A copy with every row its own, to draw over. */
NEVER_NULL struct picture *picture_copy(const struct picture *picture);
/* A copy in which only the rows from `top` to just above `bottom` may be drawn over. */
NEVER_NULL struct picture *picture_copy_rows(const struct picture *picture, int top, int bottom);
NEVER_NULL struct picture *picture_ref(struct picture *picture);
/* Takes NULL. */
void picture_unref(struct picture *picture);

/* For a picture from picture_create or picture_copy. cairo_destroy ends the drawing. */
NEVER_NULL cairo_t *picture_begin_drawing(struct picture *picture);
/* The same for some rows that lie one after another in storage, in the picture's coordinates. */
NEVER_NULL cairo_t *picture_begin_rows(struct picture *picture, int top, int count);
bool picture_write_png(const struct picture *picture, const char *path, struct error *error);
