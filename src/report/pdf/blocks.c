/* The blocks of running text, and room for figures. */
#include <math.h>

#include "report/pdf/sheet.h"

#define BANNER_PADDING 7.0
#define BANNER_INDENT 14.0
/* A text of up to this many lines is never split. */
#define UNBROKEN_LINES 6

static void add_text(struct sheet *sheet, struct font_style style, enum ink ink, const char *text)
{
	struct texts lines = sheet_wrap(sheet, style, text, SHEET_WIDTH);
	double step = style.size * SHEET_LEADING;

	sheet_need(sheet, fmin(lines.count, UNBROKEN_LINES) * step);
	for (size_t i = 0; i < lines.count; i++, sheet->y += step) {
		sheet_need(sheet, step);
		sheet_text(sheet, style, ink, SHEET_LEFT, sheet->y, lines.items[i]);
	}
}

void sheet_title(struct sheet *sheet, const char *kind, const char *name)
{
	struct font_style style = { 20, true };

	while (style.size > 11 && font_width(sheet->font, style, name) > SHEET_WIDTH)
		style.size--;
	add_text(sheet, (struct font_style){ 10.5 }, INK_ACCENT, kind);
	add_text(sheet, style, INK_TEXT, name);
	sheet_fill(sheet, INK_ACCENT, SHEET_LEFT, sheet->y + 3, SHEET_WIDTH, 1.2);
	sheet->y += 6 + SHEET_GAP;
}

void sheet_paragraph(struct sheet *sheet, const char *text)
{
	add_text(sheet, (struct font_style){ SHEET_TEXT_SIZE }, INK_TEXT, text);
	sheet->y += SHEET_GAP;
}

void sheet_note(struct sheet *sheet, const char *text)
{
	sheet->y -= SHEET_GAP / 2;
	add_text(sheet, (struct font_style){ SHEET_SMALL_SIZE }, INK_QUIET, text);
	sheet->y += SHEET_GAP;
}

void sheet_small_print(struct sheet *sheet, const char *text)
{
	add_text(sheet, (struct font_style){ SHEET_SMALL_SIZE }, INK_TEXT, text);
	sheet->y += SHEET_GAP / 4;
}

static enum ink tint(enum ink ink)
{
	uint32_t pale = 0;

	for (int shift = 0; shift < 24; shift += 8)
		pale |= (255 - (255 - ((uint32_t)ink >> shift & 0xff)) / 11) << shift;
	return pale;
}

static void add_strip(struct sheet *sheet, enum ink ink, double height)
{
	/* Strips overlap, or a viewer shows hairlines between them. */
	sheet_fill(sheet, tint(ink), SHEET_LEFT, sheet->y - 0.5, SHEET_WIDTH, height + 1);
	sheet_fill(sheet, ink, SHEET_LEFT, sheet->y - 1.5, 4, height + 2);
	sheet->y += height;
}

/* Line by line, so that even a text longer than a page flows on. */
static void add_banner_lines(struct sheet *sheet, enum ink ink, struct font_style style,
			     struct texts lines)
{
	double step = style.size * SHEET_LEADING;

	for (size_t i = 0; i < lines.count; i++) {
		sheet_need(sheet, step);
		add_strip(sheet, ink, step);
		sheet_text(sheet, style, style.bold ? ink : INK_TEXT, SHEET_LEFT + BANNER_INDENT,
			   sheet->y - step, lines.items[i]);
	}
}

void sheet_banner(struct sheet *sheet, enum ink ink, double size, const char *headline,
		  const char *text)
{
	struct font_style large = { size, true }, small = { fmin(size - 0.5, 9.5) };
	struct texts head = sheet_wrap(sheet, large, headline, SHEET_WIDTH - 2 * BANNER_INDENT);
	struct texts body = sheet_wrap(sheet, small, text, SHEET_WIDTH - 2 * BANNER_INDENT);
	double height = (head.count * large.size + fmin(body.count, UNBROKEN_LINES) * small.size) *
			SHEET_LEADING;

	sheet_need(sheet, height + 2 * BANNER_PADDING);
	sheet_fill(sheet, tint(ink), SHEET_LEFT, sheet->y - 1.5, SHEET_WIDTH, 2);
	add_strip(sheet, ink, BANNER_PADDING - 1.5);
	add_banner_lines(sheet, ink, large, head);
	add_banner_lines(sheet, ink, small, body);
	add_strip(sheet, ink, BANNER_PADDING);
	sheet->y += SHEET_GAP;
}

double sheet_fit_figure(struct sheet *sheet, double least, double most)
{
	double room = floor(sheet_room(sheet) - SHEET_NOTE_ROOM - 1);

	return room < least ? most : fmin(room, most);
}

double sheet_figure(struct sheet *sheet, double height)
{
	sheet_need(sheet, height + SHEET_NOTE_ROOM);
	double top = sheet->y;
	sheet->y += height + SHEET_GAP;
	return top;
}
