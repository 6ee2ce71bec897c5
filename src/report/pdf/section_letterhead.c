/* The top of the first page: who writes, about what, and under which number. */
#include <math.h>
#include <string.h>

#include "report/pdf/sections.h"

#define LOGO_WIDTH 130.0
#define LOGO_HEIGHT 32.0
#define LOGO_GAP 12.0

static void add_sender(struct sheet *sheet, const struct report_letterhead *head)
{
	const struct illustration *logo = &head->logo;
	struct font_style style = { 12, true };
	double width = logo->width_px ? illustration_fit(logo, LOGO_WIDTH, LOGO_HEIGHT) : 0;
	double height = logo->width_px ? illustration_height(logo, width) : 0, y = sheet->y;

	if (logo->width_px)
		illustration_draw(logo, sheet, SHEET_LEFT + SHEET_WIDTH - width, y, width);
	sheet_identify(sheet, logo->jpeg.data, logo->jpeg.length);
	/* Lines after the first are the address. */
	for (char *rest = arena_text(&sheet->arena, head->company); rest && *rest;
	     style = (struct font_style){ SHEET_SMALL_SIZE }) {
		struct texts lines = sheet_wrap(sheet, style, strsep(&rest, "\n"),
						SHEET_WIDTH - width - LOGO_GAP);
		for (size_t i = 0; i < lines.count; i++, y += style.size * SHEET_LEADING)
			sheet_text(sheet, style, INK_TEXT, SHEET_LEFT, y, lines.items[i]);
	}
	if (height > 0 || y > sheet->y)
		sheet->y = fmax(y, sheet->y + height) + SHEET_GAP / 2;
}

void section_letterhead(struct sheet *sheet, const struct report *report, const char *kind)
{
	struct font_style style = { 9 };
	const char *number = sheet_format(sheet, "Report no. %s", sheet->number);

	/* The figures show more of a record than the words do. */
	for (size_t i = 0; i < report->record_count; i++) {
		const char *id = report->records[i].of.id ?: "";
		sheet_identify(sheet, id, strlen(id));
	}
	add_sender(sheet, &report->letterhead);
	double y = sheet->y + 1.5;
	sheet_text(sheet, style, INK_TEXT,
		   SHEET_LEFT + SHEET_WIDTH - font_width(sheet->font, style, number), y, number);
	sheet_title(sheet, kind, report->name);
}
