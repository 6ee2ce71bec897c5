/* Some rows of a picture, while they are being drawn. Whole pixels need no cairo. */
#pragma once

#include "pattern/picture.h"

/* From `top` to just above `bottom`; they lie one after another in the picture's storage. */
struct strip {
	struct picture *picture;
	int top, bottom;
};

/* Whether any of the area's rows is in the strip. */
bool strip_meets(struct strip strip, struct rectangle area);
/* Fills what the strip holds of the area. COLOR_NONE fills nothing. */
void strip_fill(struct strip strip, struct rectangle area, uint32_t color);
/* For text, curves and images: not smoothed, in `color`. cairo_destroy ends the drawing. */
NEVER_NULL cairo_t *strip_begin_drawing(struct strip strip, uint32_t color);
