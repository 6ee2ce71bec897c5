#include "base/sketch.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <wchar.h>

/* In line widths: cairo bevels a corner whose point would reach further. */
#define MITRE_REACH 5
/* A glyph is moved to a whole pixel and smoothed, and a bold one outgrows its measures. */
#define GLYPH_MARGIN_PX 2
#define GLYPH_MARGIN_EM 0.05

static const cairo_user_data_key_t sketch_key;

cairo_t *sketch_begin(struct sketch *sketch, int width_px, int height_px)
{
	/* Nothing is drawn on this surface. Unlike an image, it has a size without the memory. */
	cairo_surface_t *surface = cairo_recording_surface_create(
		CAIRO_CONTENT_COLOR, &(cairo_rectangle_t){ 0, 0, width_px, height_px });
	cairo_t *cairo = cairo_create(surface);

	cairo_surface_destroy(surface);
	cairo_set_user_data(cairo, &sketch_key, sketch, NULL);
	return cairo;
}

void sketch_finish(struct sketch *sketch)
{
	for (size_t i = 0; i < sketch->count; i++) {
		cairo_path_destroy(sketch->shapes[i].path);
		cairo_scaled_font_destroy(sketch->shapes[i].font);
		free(sketch->shapes[i].glyphs);
	}
	free(sketch->shapes);
	*sketch = (struct sketch){ 0 };
}

/* NULL if the context is not a sketch's, or has failed and would draw nothing. */
static struct shape *add_shape(cairo_t *cairo)
{
	struct sketch *sketch =
		cairo_status(cairo) ? NULL : cairo_get_user_data(cairo, &sketch_key);
	if (!sketch)
		return NULL;
	struct shape *shape = ARRAY_APPEND(sketch->shapes, sketch->count);
	struct shape_style *style = &shape->style;

	cairo_pattern_get_rgba(cairo_get_source(cairo), &style->red, &style->green, &style->blue,
			       NULL);
	cairo_get_matrix(cairo, &style->matrix);
	style->matrix.x0 = style->matrix.y0 = 0;
	return shape;
}

/* cairo_rectangle adds a move, three lines, a close and a move. These are the places of its points.
 */
enum {
	CORNER_0 = 1,
	CORNER_1 = 3,
	CORNER_2 = 5,
	CORNER_3 = 7,
	CLOSING = 8,
	RECTANGLE_LENGTH = 9
};

static bool is_block(const cairo_path_data_t *data)
{
	static const int corners[] = { CORNER_0, CORNER_1, CORNER_2, CORNER_3, CORNER_0 };
	double turns = 0;

	for (int i = 0; i < 4; i++) {
		const cairo_path_data_t *from = &data[corners[i]], *to = &data[corners[i + 1]];
		if (from[-1].header.type != (i ? CAIRO_PATH_LINE_TO : CAIRO_PATH_MOVE_TO) ||
		    from->point.x != floor(from->point.x) ||
		    from->point.y != floor(from->point.y) ||
		    (from->point.x == to->point.x) == (from->point.y == to->point.y))
			return false;
		turns += from->point.x * to->point.y - to->point.x * from->point.y;
	}
	/* One that runs the other way round would make a hole in those under it. */
	return turns > 0 && data[CLOSING].header.type == CAIRO_PATH_CLOSE_PATH;
}

static bool is_blocks(const cairo_path_t *path)
{
	int at = 0;

	while (at + RECTANGLE_LENGTH <= path->num_data && is_block(path->data + at))
		at += RECTANGLE_LENGTH;
	return path->num_data - at <= 2;
}

static bool add_path(cairo_t *cairo, bool stroked)
{
	struct shape *shape = add_shape(cairo);
	if (!shape)
		return false;
	if (stroked) {
		shape->style.line_width = cairo_get_line_width(cairo);
		shape->style.join = cairo_get_line_join(cairo);
		if (cairo_get_dash_count(cairo) == 1)
			cairo_get_dash(cairo, &shape->style.dash, NULL);
	}
	cairo_save(cairo);
	cairo_identity_matrix(cairo);
	shape->path = cairo_copy_path(cairo);
	shape->blocks = !stroked && is_blocks(shape->path);
	cairo_path_extents(cairo, NULL, &shape->top, NULL, &shape->bottom);
	cairo_restore(cairo);
	shape->top -= shape_reach(shape);
	shape->bottom += shape_reach(shape);
	return true;
}

void sketch_fill_preserve(cairo_t *cairo)
{
	if (!add_path(cairo, false))
		cairo_fill_preserve(cairo);
}

void sketch_fill(cairo_t *cairo)
{
	sketch_fill_preserve(cairo);
	cairo_new_path(cairo);
}

void sketch_stroke(cairo_t *cairo)
{
	if (cairo_get_line_width(cairo) <= 0 || !add_path(cairo, true))
		cairo_stroke(cairo);
	cairo_new_path(cairo);
}

void sketch_show_glyphs(cairo_t *cairo, const cairo_glyph_t *glyphs, int count)
{
	struct shape *shape = count ? add_shape(cairo) : NULL;
	cairo_matrix_t font_matrix;
	cairo_text_extents_t ink;

	if (!shape) {
		cairo_show_glyphs(cairo, glyphs, count);
		return;
	}
	cairo_get_font_matrix(cairo, &font_matrix);
	cairo_matrix_multiply(&shape->style.matrix, &font_matrix, &shape->style.matrix);
	shape->font = cairo_scaled_font_reference(cairo_get_scaled_font(cairo));
	shape->style.glyph_count = count;
	shape->glyphs = alloc_zeroed(count, sizeof(*glyphs));
	for (int i = 0; i < count; i++) {
		cairo_glyph_t *glyph = &shape->glyphs[i];
		glyph->index = glyphs[i].index;
		glyph->x = glyphs[i].x;
		glyph->y = glyphs[i].y;
		cairo_user_to_device(cairo, &glyph->x, &glyph->y);
	}
	cairo_glyph_extents(cairo, glyphs, count, &ink);
	ink.x_bearing += glyphs->x;
	ink.y_bearing += glyphs->y;
	cairo_user_to_device(cairo, &ink.x_bearing, &ink.y_bearing);
	cairo_user_to_device_distance(cairo, &ink.width, &ink.height);
	shape->top = ink.y_bearing + fmin(0, ink.height) - shape_reach(shape);
	shape->bottom = ink.y_bearing + fmax(0, ink.height) + shape_reach(shape);
}

void sketch_show_text(cairo_t *cairo, const char *text)
{
	cairo_glyph_t *glyphs = NULL;
	double x, y;
	int count;

	cairo_get_current_point(cairo, &x, &y);
	if (!cairo_get_user_data(cairo, &sketch_key))
		cairo_show_text(cairo, text);
	else if (!cairo_scaled_font_text_to_glyphs(cairo_get_scaled_font(cairo), x, y, text, -1,
						   &glyphs, &count, NULL, NULL, NULL))
		sketch_show_glyphs(cairo, glyphs, count);
	cairo_glyph_free(glyphs);
}

static bool paths_equal(const cairo_path_t *a, const cairo_path_t *b)
{
	if (a->num_data != b->num_data)
		return false;
	for (int i = 0; i < a->num_data; i += a->data[i].header.length) {
		size_t point_bytes = (a->data[i].header.length - 1) * sizeof(*a->data);
		if (a->data[i].header.type != b->data[i].header.type ||
		    memcmp(&a->data[i + 1], &b->data[i + 1], point_bytes) != 0)
			return false;
	}
	return true;
}

bool shape_equal(const struct shape *a, const struct shape *b)
{
	/* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): 0 and -0 only cost a redraw. */
	if (a->font != b->font || memcmp(&a->style, &b->style, sizeof(a->style)) != 0)
		return false;
	return a->path ? paths_equal(a->path, b->path)
		       : !memcmp(a->glyphs, b->glyphs, a->style.glyph_count * sizeof(*a->glyphs));
}

double shape_reach(const struct shape *shape)
{
	const struct shape_style *style = &shape->style;
	double scale = hypot(style->matrix.yx, style->matrix.yy);

	if (!shape->path)
		return GLYPH_MARGIN_PX + GLYPH_MARGIN_EM * scale;
	return style->line_width * scale * (style->join == CAIRO_LINE_JOIN_MITER ? MITRE_REACH : 1);
}

static int within(double value, int most)
{
	return value < 0 ? 0 : value > most ? most : (int)value;
}

/* Most of a screen is such blocks, and cairo takes longer to get ready than they take to fill. */
static void fill_blocks(const struct shape *shape, cairo_surface_t *image)
{
	const struct shape_style *style = &shape->style;
	uint32_t colour = 0xff000000 | lround(255 * style->red) << 16 |
			  lround(255 * style->green) << 8 | lround(255 * style->blue);
	int width = cairo_image_surface_get_width(image);
	int height = cairo_image_surface_get_height(image);
	size_t stride = cairo_image_surface_get_stride(image) / sizeof(wchar_t);
	wchar_t *pixels = (void *)cairo_image_surface_get_data(image);
	double down;

	_Static_assert(sizeof(wchar_t) == sizeof(colour), "wmemset fills pixels");
	cairo_surface_get_device_offset(image, NULL, &down);
	for (int at = 0; at + RECTANGLE_LENGTH <= shape->path->num_data; at += RECTANGLE_LENGTH) {
		const cairo_path_data_t *a = &shape->path->data[at + CORNER_0];
		const cairo_path_data_t *b = &shape->path->data[at + CORNER_2];
		int left = within(MIN(a->point.x, b->point.x), width);
		int right = within(MAX(a->point.x, b->point.x), width);
		int bottom = within(MAX(a->point.y, b->point.y) + down, height);
		for (int y = within(MIN(a->point.y, b->point.y) + down, height); y < bottom; y++)
			wmemset(pixels + y * stride + left, (wchar_t)colour, right - left);
	}
	cairo_surface_mark_dirty(image);
}

void shape_draw(const struct shape *shape, cairo_t *cairo)
{
	const struct shape_style *style = &shape->style;

	if (shape->blocks) {
		fill_blocks(shape, cairo_get_target(cairo));
		return;
	}
	cairo_identity_matrix(cairo);
	cairo_set_source_rgb(cairo, style->red, style->green, style->blue);
	if (!shape->path) {
		cairo_set_scaled_font(cairo, shape->font);
		cairo_set_font_matrix(cairo, &style->matrix);
		cairo_show_glyphs(cairo, shape->glyphs, style->glyph_count);
		return;
	}
	cairo_append_path(cairo, shape->path);
	if (!style->line_width) {
		cairo_fill(cairo);
		return;
	}
	cairo_set_matrix(cairo, &style->matrix);
	cairo_set_line_width(cairo, style->line_width);
	cairo_set_line_join(cairo, style->join);
	cairo_set_dash(cairo, &style->dash, style->dash > 0, 0);
	cairo_stroke(cairo);
}
