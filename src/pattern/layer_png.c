/* A PNG file, pixel for pixel. The image is the size of its box. */
#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/paint.h"
#include "base/shipped.h"
#include "pattern/layer.h"

#define PNG_MAX_BYTES (64 << 20)

struct png_layer {
	struct layer layer;
	uint32_t *pixels; /* as CAIRO_FORMAT_ARGB32 */
	int width_px, height_px;
};

static bool read_file(const char *path, bool shipped, struct buffer *content, struct error *error)
{
	if (!shipped)
		return file_read(path, PNG_MAX_BYTES, content, error);
	for (const struct shipped_file *file = shipped_files; file->path; file++) {
		if (strcmp(file->path, path) == 0) {
			buffer_add(content, file->content, file->end - file->content);
			return true;
		}
	}
	return error_input(error, "%s was not compiled in", path);
}

/* From the header alone, so that an image too large is refused before it takes any memory. */
static bool read_size(struct png_layer *self, const struct buffer *content, const char *path,
		      struct layer_reader *reader, struct error *error)
{
	static const char start[] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR";
	uint32_t size[2];
	if (content->length < sizeof(start) - 1 + sizeof(size) ||
	    memcmp(content->data, start, sizeof(start) - 1) != 0)
		return error_input(error, "%s is not a PNG file; save it as one", path);
	memcpy(size, content->data + sizeof(start) - 1, sizeof(size));
	uint32_t width = be32toh(size[0]), height = be32toh(size[1]);
	if (width > PANEL_MAX_PX || height > PANEL_MAX_PX ||
	    reader->pattern->image_px + width * height > PATTERN_MAX_IMAGE_PX)
		return error_input(error,
				   "%s is %ux%u; a pattern's images have at most %d pixels a side "
				   "and %d in all",
				   path, width, height, PANEL_MAX_PX, PATTERN_MAX_IMAGE_PX);
	reader->pattern->image_px += width * height;
	self->width_px = (int)width;
	self->height_px = (int)height;
	return true;
}

static cairo_surface_t *wrap_pixels(const struct png_layer *self)
{
	return cairo_image_surface_create_for_data((unsigned char *)self->pixels,
						   CAIRO_FORMAT_ARGB32, self->width_px,
						   self->height_px, self->width_px * 4);
}

static bool decode(struct png_layer *self, const struct buffer *content, const char *path,
		   struct arena *arena, struct error *error)
{
	cairo_surface_t *decoded = paint_read_png(content->data, content->length);
	bool whole = cairo_surface_status(decoded) == CAIRO_STATUS_SUCCESS;
	if (whole) {
		self->pixels = arena_zeroed(arena, self->height_px, self->width_px * 4);
		cairo_surface_t *kept = wrap_pixels(self);
		cairo_t *cairo = cairo_create(kept);
		cairo_set_source_surface(cairo, decoded, 0, 0);
		cairo_paint(cairo);
		cairo_destroy(cairo);
		cairo_surface_destroy(kept);
	}
	cairo_surface_destroy(decoded);
	return whole || error_input(error, "%s is damaged or cut short; save it again", path);
}

static void check_place(const struct extent *extent, const struct node *map, const char *keys)
{
	if (extent->before.unit && extent->after.unit)
		node_complain(map, "an image is never scaled: give %s, not both", keys);
}

static void read_png(struct layer *layer, const struct node *map, const struct node *value,
		     struct layer_reader *reader)
{
	struct png_layer *self = (struct png_layer *)layer;
	check_place(&layer->box.x, map, "\"left\" or \"right\"");
	check_place(&layer->box.y, map, "\"top\" or \"bottom\"");
	const char *name = node_text(value);
	if (!name)
		return;

	char *path = file_beside(value->file, name);
	struct buffer content = { 0 };
	struct error error = { 0 };
	if (!read_file(path, reader->shipped, &content, &error) ||
	    !read_size(self, &content, path, reader, &error) ||
	    !decode(self, &content, path, reader->arena, &error))
		node_complain_of(value, &error);
	layer->box.x.size = (struct length){ LENGTH_PX, self->width_px };
	layer->box.y.size = (struct length){ LENGTH_PX, self->height_px };
	buffer_finish(&content);
	free(path);
}

static void mark_png(const struct layer *layer, const struct scene *scene,
		     struct likeness *likeness)
{
	struct rectangle box = box_place(&layer->box, scene->axes);
	likeness_mark_distinct(likeness, box.y, box.y + box.height);
}

static void draw_png(const struct layer *layer, const struct scene *scene, struct strip strip)
{
	struct rectangle box = box_place(&layer->box, scene->axes);
	cairo_surface_t *image = wrap_pixels((const struct png_layer *)layer);
	cairo_t *cairo = strip_begin_drawing(strip, COLOR_NONE);
	cairo_set_source_surface(cairo, image, box.x, box.y);
	cairo_paint(cairo);
	cairo_destroy(cairo);
	cairo_surface_destroy(image);
}

const struct layer_type layer_png = {
	.keys = NAMES("png", "left", "right", "top", "bottom"),
	.size = sizeof(struct png_layer),
	.read = read_png,
	.mark = mark_png,
	.draw = draw_png,
};
