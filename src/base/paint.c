#include "base/paint.h"

#include <math.h>

void paint_colour(cairo_t *cairo, uint32_t colour)
{
	cairo_set_source_rgb(cairo, (colour >> 16 & 0xff) / 255.0, (colour >> 8 & 0xff) / 255.0,
			     (colour & 0xff) / 255.0);
}

void paint_trace_ellipse(cairo_t *cairo, double x, double y, double radius_x, double radius_y)
{
	if (radius_x <= 0 || radius_y <= 0)
		return;
	cairo_save(cairo);
	cairo_translate(cairo, x, y);
	cairo_scale(cairo, radius_x, radius_y);
	cairo_new_sub_path(cairo);
	cairo_arc(cairo, 0, 0, 1, 0, 2 * M_PI);
	cairo_restore(cairo);
}
