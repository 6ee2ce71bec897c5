#include "base/photo.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/paint.h"

#define PNG_SIGNATURE "\x89PNG\r\n\x1a\n"
#define PNG_SIZE_AT 16
#define PNG_CHUNK_FRAME 12 /* its length, its name and its checksum */
#define MAX_SIDE_PX 32767 /* cairo's */

struct photo photo_create(int width_px, int height_px, int channel_count, int white)
{
	size_t pixel_bytes = (size_t)channel_count * (white > UINT8_MAX ? 2 : 1);

	return (struct photo){ width_px, height_px, channel_count, white,
			       .samples = alloc_large((size_t)width_px * height_px, pixel_bytes) };
}

void photo_finish(struct photo *photo)
{
	free(photo->samples);
	*photo = (struct photo){ 0 };
}

bool photo_check_size(uint32_t width_px, uint32_t height_px, struct error *error)
{
	if (!width_px || !height_px)
		return error_input(error, "the picture has no pixels");
	if ((uint64_t)width_px * height_px > PHOTO_MAX_PIXELS || width_px > MAX_SIDE_PX ||
	    height_px > MAX_SIDE_PX)
		return error_input(error,
				   "the picture has %u x %u pixels; the most is %d megapixels, and "
				   "%d a side",
				   width_px, height_px, PHOTO_MAX_PIXELS / 1000000, MAX_SIDE_PX);
	return true;
}

static bool begins_with(const void *bytes, size_t length, const char *signature)
{
	return length >= strlen(signature) && !memcmp(bytes, signature, strlen(signature));
}

enum photo_format photo_format_of(const void *bytes, size_t length)
{
	if (begins_with(bytes, length, "\xff\xd8\xff"))
		return PHOTO_JPEG;
	if (begins_with(bytes, length, PNG_SIGNATURE))
		return PHOTO_PNG;
	return begins_with(bytes, length, "P5") ? PHOTO_PGM : PHOTO_UNKNOWN;
}

struct unread {
	const uint8_t *at, *end;
};

static uint32_t big_endian(const uint8_t *bytes)
{
	return (uint32_t)bytes[0] << 24 | bytes[1] << 16 | bytes[2] << 8 | bytes[3];
}

static void copy_on_white(struct photo *photo, cairo_surface_t *png)
{
	cairo_surface_t *flat =
		cairo_image_surface_create(CAIRO_FORMAT_RGB24, photo->width_px, photo->height_px);
	cairo_t *cairo = cairo_create(flat);
	uint8_t *out = photo->samples;

	cairo_set_source_rgb(cairo, 1, 1, 1);
	cairo_paint(cairo);
	cairo_set_source_surface(cairo, png, 0, 0);
	cairo_paint(cairo);
	cairo_destroy(cairo);
	cairo_surface_flush(flat);
	const uint32_t *pixels = (const void *)cairo_image_surface_get_data(flat);
	if (!pixels)
		abort();
	for (size_t i = 0; i < (size_t)photo->width_px * photo->height_px; i++)
		for (int shift = 16; shift >= 0; shift -= 8)
			*out++ = pixels[i] >> shift;
	cairo_surface_destroy(flat);
}

/* False if one runs past the end: libpng would set aside all the memory that it claims. */
static bool read_chunks(struct unread rest, int *orientation)
{
	*orientation = 1;
	for (rest.at += strlen(PNG_SIGNATURE); rest.end - rest.at >= PNG_CHUNK_FRAME;) {
		size_t length = big_endian(rest.at);
		if (length > (size_t)(rest.end - rest.at) - PNG_CHUNK_FRAME)
			break;
		if (!memcmp(rest.at + 4, "IEND", 4))
			return true;
		if (!memcmp(rest.at + 4, "eXIf", 4))
			*orientation = photo_exif_orientation(rest.at + 8, length);
		rest.at += length + PNG_CHUNK_FRAME;
	}
	return false;
}

static void turn_upright(struct photo *photo, int orientation)
{
	if (orientation == 1)
		return;
	struct photo stored = *photo;
	size_t row_bytes = (size_t)stored.width_px * stored.channel_count;

	*photo = photo_create(orientation >= 5 ? stored.height_px : stored.width_px,
			      orientation >= 5 ? stored.width_px : stored.height_px,
			      stored.channel_count, stored.white);
	for (int y = 0; y < stored.height_px; y++)
		photo_place_row(photo, orientation, y, (uint8_t *)stored.samples + y * row_bytes);
	photo_finish(&stored);
}

static bool decode_png(struct photo *photo, struct unread rest, struct error *error)
{
	int orientation;
	bool has_size = rest.end - rest.at >= PNG_SIZE_AT + 8 &&
			!memcmp(rest.at + PNG_SIZE_AT - 4, "IHDR", 4);

	if (has_size && !photo_check_size(big_endian(rest.at + PNG_SIZE_AT),
					  big_endian(rest.at + PNG_SIZE_AT + 4), error))
		return false;
	if (!has_size || !read_chunks(rest, &orientation))
		return error_input(error, "the PNG is damaged or cut short");
	cairo_surface_t *png = paint_read_png(rest.at, rest.end - rest.at);
	bool whole = cairo_surface_status(png) == CAIRO_STATUS_SUCCESS;
	if (whole) {
		*photo = photo_create(cairo_image_surface_get_width(png),
				      cairo_image_surface_get_height(png), 3, UINT8_MAX);
		copy_on_white(photo, png);
		turn_upright(photo, orientation);
	}
	cairo_surface_destroy(png);
	return whole || error_input(error, "the PNG is damaged or cut short");
}

/* 0 if there is none. It takes the one blank that follows. */
static uint32_t read_pgm_number(struct unread *rest)
{
	uint32_t number = 0;

	for (bool comment = false; rest->at < rest->end; rest->at++) {
		comment = *rest->at == '#' || (comment && *rest->at != '\n');
		if (!comment && !isspace(*rest->at))
			break;
	}
	while (rest->at < rest->end && isdigit(*rest->at) && number < UINT32_MAX / 10 - 1)
		number = 10 * number + (*rest->at++ - '0');
	return rest->at < rest->end && isspace(*rest->at++) ? number : 0;
}

/* A deep PGM comes from a sensor's raw data. */
static bool decode_pgm(struct photo *photo, struct unread rest, struct error *error)
{
	rest.at += strlen("P5");
	uint32_t width_px = read_pgm_number(&rest), height_px = read_pgm_number(&rest);
	uint32_t white = read_pgm_number(&rest);
	bool deep = white > UINT8_MAX;

	if (!white || white > UINT16_MAX)
		return error_input(error, "the PGM's header is damaged");
	if (!photo_check_size(width_px, height_px, error))
		return false;
	size_t count = (size_t)width_px * height_px;
	if ((size_t)(rest.end - rest.at) < count << deep)
		return error_input(error, "the PGM is cut short");
	*photo = photo_create(width_px, height_px, 1, deep ? white : UINT8_MAX);
	photo->linear = deep;
	for (size_t i = 0; i < count; i++) {
		uint32_t sample = deep ? rest.at[2 * i] << 8 | rest.at[2 * i + 1] : rest.at[i];
		sample = sample < white ? sample : white;
		if (deep)
			((uint16_t *)photo->samples)[i] = sample;
		else
			((uint8_t *)photo->samples)[i] = sample * UINT8_MAX / white;
	}
	return true;
}

bool photo_decode(struct photo *photo, const void *bytes, size_t length, struct error *error)
{
	*photo = (struct photo){ 0 };
	if (!length)
		return error_input(error, "the file is empty");
	struct unread rest = { bytes, (const uint8_t *)bytes + length };
	switch (photo_format_of(bytes, length)) {
	case PHOTO_JPEG:
		return photo_decode_jpeg(photo, bytes, length, error);
	case PHOTO_PNG:
		return decode_png(photo, rest, error);
	case PHOTO_PGM:
		return decode_pgm(photo, rest, error);
	default:
		return error_input(error, "it is not a JPEG, a PNG or a binary PGM");
	}
}
