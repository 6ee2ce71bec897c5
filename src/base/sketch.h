/* A drawing kept as a list of shapes in device pixels, to be compared and drawn in parts. */
#pragma once

#include <cairo.h>
#include <stdbool.h>

#include "base/alloc.h"

/* All of cairo's state that a shape depends on. It has no padding, so memcmp can compare it. */
struct shape_style {
	double red, green, blue;
	cairo_matrix_t matrix; /* of a stroke's pen, or of the glyphs */
	double line_width, dash; /* 0 unless it is stroked, or dashed */
	cairo_line_join_t join;
	int glyph_count;
};

struct shape {
	struct shape_style style;
	cairo_path_t *path; /* NULL for text */
	bool blocks; /* It only fills rectangles of whole pixels. */
	cairo_scaled_font_t *font;
	cairo_glyph_t *glyphs;
	double top, bottom; /* It leaves the rows outside these alone. */
};

struct sketch {
	struct shape *shapes;
	size_t count;
};

/* What the functions below draw on this context goes into `sketch`. cairo_destroy ends it. */
NEVER_NULL cairo_t *sketch_begin(struct sketch *sketch, int width_px, int height_px);
void sketch_finish(struct sketch *sketch);

/*
 * Whatever may appear on a screen is drawn with these, in opaque colours and with no clip. On any
 * other context, such as a PDF's, they are the cairo functions of the same names.
 */
void sketch_fill(cairo_t *cairo);
void sketch_fill_preserve(cairo_t *cairo);
void sketch_stroke(cairo_t *cairo);
void sketch_show_text(cairo_t *cairo, const char *text);
void sketch_show_glyphs(cairo_t *cairo, const cairo_glyph_t *glyphs, int count);

bool shape_equal(const struct shape *a, const struct shape *b);
/* How far from its path or its glyphs a shape can leave a mark, in pixels. */
double shape_reach(const struct shape *shape);
/* The context is on an RGB24 image, which its device offset may move up or down. */
void shape_draw(const struct shape *shape, cairo_t *cairo);
