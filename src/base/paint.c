#include "base/paint.h"

#include <math.h>
#include <string.h>

#include "base/file.h"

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

void paint_stop_smoothing_text(cairo_t *cairo)
{
	cairo_font_options_t *options = cairo_font_options_create();

	cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_NONE);
	cairo_set_font_options(cairo, options);
	cairo_font_options_destroy(options);
}

struct unread {
	const char *bytes;
	size_t length;
};

static cairo_status_t take_bytes(void *source, unsigned char *bytes, unsigned length)
{
	struct unread *unread = source;

	if (length > unread->length)
		return CAIRO_STATUS_READ_ERROR;
	memcpy(bytes, unread->bytes, length);
	unread->bytes += length;
	unread->length -= length;
	return CAIRO_STATUS_SUCCESS;
}

cairo_surface_t *paint_read_png(const void *bytes, size_t length)
{
	return cairo_image_surface_create_from_png_stream(take_bytes,
							  &(struct unread){ bytes, length });
}

cairo_status_t paint_write_bytes(void *stream, const unsigned char *bytes, unsigned length)
{
	fwrite(bytes, 1, length, stream);
	return CAIRO_STATUS_SUCCESS;
}

bool paint_write_png(cairo_surface_t *surface, const char *path, struct error *error)
{
	struct output_file file;
	if (!output_file_open(&file, path, error))
		return false;

	cairo_status_t status =
		cairo_surface_write_to_png_stream(surface, paint_write_bytes, file.stream);
	if (status == CAIRO_STATUS_SUCCESS)
		return output_file_commit(&file, error);
	output_file_discard(&file);
	return error_station(error, "cannot write %s: %s", path, cairo_status_to_string(status));
}
