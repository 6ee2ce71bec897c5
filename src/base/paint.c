#include "base/paint.h"

#include <endian.h>
#include <math.h>
#include <png.h>
#include <string.h>
#include <zlib.h>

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

static void give_up(png_structp png, const char *message)
{
	(void)message;
	png_longjmp(png, 1);
}

static void put_bytes(png_structp png, png_bytep bytes, size_t length)
{
	paint_write_bytes(png_get_io_ptr(png), bytes, length);
}

/* Cairo's own writer cannot be told to hurry, and takes seconds to pack a photo. */
static bool encode_png(png_structp png, png_infop info, cairo_surface_t *surface, FILE *stream)
{
	if (setjmp(png_jmpbuf(png)))
		return false;
	int height = cairo_image_surface_get_height(surface);
	png_set_write_fn(png, stream, put_bytes, NULL);
	png_set_IHDR(png, info, cairo_image_surface_get_width(surface), height, 8,
		     PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
		     PNG_FILTER_TYPE_DEFAULT);
	png_set_filter(png, PNG_FILTER_TYPE_DEFAULT, PNG_FILTER_UP);
	png_set_compression_level(png, 1);
	png_set_compression_strategy(png, Z_RLE);
	png_write_info(png, info);
	png_set_filler(png, 0, BYTE_ORDER == LITTLE_ENDIAN ? PNG_FILLER_AFTER : PNG_FILLER_BEFORE);
	if (BYTE_ORDER == LITTLE_ENDIAN)
		png_set_bgr(png);
	for (int y = 0; y < height; y++)
		png_write_row(png, cairo_image_surface_get_data(surface) +
					   (size_t)y * cairo_image_surface_get_stride(surface));
	png_write_end(png, info);
	return true;
}

bool paint_write_png(cairo_surface_t *surface, const char *path, struct error *error)
{
	cairo_status_t status = cairo_surface_status(surface);
	struct output_file file;

	if (status != CAIRO_STATUS_SUCCESS)
		return error_station(error, "cannot write %s: %s", path,
				     cairo_status_to_string(status));
	if (!output_file_open(&file, path, error))
		return false;
	cairo_surface_flush(surface);
	png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, give_up, NULL);
	png_infop info = png_create_info_struct(png);
	bool encoded = info && encode_png(png, info, surface, file.stream);
	png_destroy_write_struct(&png, &info);
	if (encoded)
		return output_file_commit(&file, error);
	output_file_discard(&file);
	return error_station(error, "cannot write %s: the picture cannot be made a PNG", path);
}
