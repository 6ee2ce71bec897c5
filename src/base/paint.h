/* What cairo leaves to its callers. */
#pragma once

#include <cairo.h>
#include <stdint.h>

#include "base/error.h"

/* Makes a colour, given as 0xRRGGBB, the source. */
void paint_colour(cairo_t *cairo, uint32_t colour);
/* Adds an ellipse to the path; one with no width or height adds nothing. */
void paint_trace_ellipse(cairo_t *cairo, double x, double y, double radius_x, double radius_y);
void paint_stop_smoothing_text(cairo_t *cairo);
/* Its status says whether the PNG was whole. */
cairo_surface_t *paint_read_png(const void *bytes, size_t length);
/* A cairo_write_func_t for an output_file's stream, whose commit reports a failed write. */
cairo_status_t paint_write_bytes(void *stream, const unsigned char *bytes, unsigned length);
/* Of an RGB24 image. Replaces the file whole or not at all. */
bool paint_write_png(cairo_surface_t *surface, const char *path, struct error *error);
