#include <stdlib.h>

#include "base/paint.h"
#include "chart/trace_plot.h"

#define WIDTH 1400
#define MARGIN 36
#define TEXT_SIZE 19
#define LINE_HEIGHT (1.45 * TEXT_SIZE)
#define PLOT_HEIGHT 780
#define STEADY_PLOT_HEIGHT 480

struct sheet {
	cairo_t *cairo;
	struct font *font;
	double y;
};

static void paragraph(struct sheet *sheet, struct font_style style, uint32_t colour,
		      const char *text)
{
	paint_colour(sheet->cairo, colour);
	while (*text) {
		char *line = font_take_line(sheet->font, style, &text, WIDTH - 2 * MARGIN, false);
		font_draw(sheet->font, sheet->cairo, style, MARGIN, sheet->y + style.size, line);
		sheet->y += LINE_HEIGHT * style.size / TEXT_SIZE;
		free(line);
	}
}

/* Draws the picture, and gives the height that it needs. */
static int draw(cairo_surface_t *surface, struct font *font, const json_t *result,
		const char *title, const char *figures)
{
	struct sheet sheet = { cairo_create(surface), font, MARGIN };
	struct font_style plain = { TEXT_SIZE };
	const json_t *warnings = json_object_get(result, "warnings");
	const json_t *plot = json_object_get(result, "plot");
	double height = json_object_get(plot, "edges") ? PLOT_HEIGHT : STEADY_PLOT_HEIGHT;

	paint_colour(sheet.cairo, 0xffffff);
	cairo_paint(sheet.cairo);
	paragraph(&sheet, (struct font_style){ 1.4 * TEXT_SIZE, true }, 0x202428, title);
	paragraph(&sheet, plain, 0x505860, figures);
	for (size_t i = 0; i < json_array_size(warnings); i++) {
		char *text =
			alloc_format("Warning: %s", json_string_value(json_array_get(warnings, i)));
		paragraph(&sheet, plain, 0xb42318, text);
		free(text);
	}
	paragraph(&sheet, plain, 0x505860, json_text_at(result, "note") ?: "");
	paragraph(&sheet, plain, 0xb42318, json_text_at(result, "refusal") ?: "");
	trace_plot_draw(
		plot, sheet.cairo, font,
		(struct map_area){ MARGIN, sheet.y + TEXT_SIZE, WIDTH - 2 * MARGIN, height },
		TEXT_SIZE);
	cairo_destroy(sheet.cairo);
	return sheet.y + height + MARGIN;
}

bool trace_plot_write_png(const json_t *result, const char *title, const char *figures,
			  const char *path, struct error *error)
{
	struct font *font = font_create();
	cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1, 1);
	int height = draw(surface, font, result, title, figures);

	cairo_surface_destroy(surface);
	surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, height);
	draw(surface, font, result, title, figures);
	bool written = paint_write_png(surface, path, error);
	cairo_surface_destroy(surface);
	font_destroy(font);
	return written;
}
