#include "report/pdf/sheet.h"

#include <cairo-pdf.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/paint.h"
#include "base/text.h"

#define A4_WIDTH 595.276
#define A4_HEIGHT 841.89
#define HEADER_TOP 34.0
#define FOOTER_TOP 800.0
#define HEADING_GAP 12.0

static const struct font_style heading_style = { 11.5, true }, subheading_style = { 9, true };
static const struct font_style margin_style = { SHEET_SMALL_SIZE };

void sheet_identify(struct sheet *sheet, const void *bytes, size_t length)
{
	if (sheet->content && length)
		SHA256Update(sheet->content, bytes, length);
}

/* Digits, since they are read out and typed without doubt in any language. */
static char *number_from(const char *prefix, const uint8_t digest[SHA256_DIGEST_LENGTH])
{
	struct buffer number = { 0 };

	buffer_add_text(&number, prefix ?: "");
	for (const uint8_t *at = digest; at < digest + 9; at += 3)
		buffer_format(&number, "%s%04d",
			      number.length && !text_ends_with(number.data, "-") ? "-" : "",
			      (at[0] << 16 | at[1] << 8 | at[2]) % 10000);
	return buffer_take(&number);
}

void sheet_text(struct sheet *sheet, struct font_style style, enum ink ink, double x, double y,
		const char *text)
{
	sheet_identify(sheet, text, strlen(text) + 1);
	if (!sheet->page_count)
		return;
	paint_colour(sheet->cairo, ink);
	font_draw(sheet->font, sheet->cairo, style, x, y + 1.05 * style.size, text);
}

void sheet_fill(struct sheet *sheet, enum ink ink, double x, double y, double width, double height)
{
	paint_colour(sheet->cairo, ink);
	cairo_rectangle(sheet->cairo, x, y, width, height);
	cairo_fill(sheet->cairo);
}

struct texts sheet_wrap(struct sheet *sheet, struct font_style style, const char *text,
			double width)
{
	struct texts lines = { 0 };

	for (char *unread = arena_string(&sheet->arena, text); unread;) {
		const char *rest = strsep(&unread, "\n");
		do {
			char *line = font_take_line(sheet->font, style, &rest, width, false);
			*ARENA_APPEND(&sheet->arena, lines.items, lines.count) =
				arena_take(&sheet->arena, line);
		} while (*rest);
	}
	return lines;
}

/* The left text gives way to the right one. */
static void draw_margin(struct sheet *sheet, double y, const char *left, const char *right,
			enum ink right_ink)
{
	double taken = font_width(sheet->font, margin_style, right);
	char *line =
		font_take_line(sheet->font, margin_style, &left, SHEET_WIDTH - taken - 16, true);
	SHA2_CTX *content = sheet->content;

	/* The footer has the time, which must not change the number. */
	sheet->content = NULL;
	sheet_text(sheet, margin_style, INK_QUIET, SHEET_LEFT, y, line);
	sheet_text(sheet, margin_style, right_ink, SHEET_LEFT + SHEET_WIDTH - taken, y, right);
	sheet->content = content;
	free(line);
}

static void end_page(struct sheet *sheet)
{
	sheet_fill(sheet, INK_RULE, SHEET_LEFT, FOOTER_TOP - 4, SHEET_WIDTH, 0.5);
	draw_margin(sheet, FOOTER_TOP, sheet->margins.footer,
		    sheet_format(sheet, "No. %s  ·  Page %d of %d", sheet->number, sheet->page,
				 sheet->page_count),
		    INK_QUIET);
	cairo_show_page(sheet->cairo);
}

static void turn_page(struct sheet *sheet)
{
	end_page(sheet);
	sheet->page++;
	sheet->y = SHEET_TOP;
	draw_margin(sheet, HEADER_TOP, sheet->margins.title, sheet->margins.warning ?: "",
		    INK_DOUBT);
	sheet_fill(sheet, INK_RULE, SHEET_LEFT, HEADER_TOP + 14, SHEET_WIDTH, 0.5);
}

void sheet_continue(struct sheet *sheet)
{
	turn_page(sheet);
	if (!sheet->topic)
		return;
	draw_margin(sheet, sheet->y, sheet_format(sheet, "%s, continued", sheet->topic), "",
		    INK_QUIET);
	sheet->y += 2 * margin_style.size;
}

void sheet_heading(struct sheet *sheet, const char *text)
{
	sheet->heading = text;
	sheet->subheading = NULL;
}

void sheet_subheading(struct sheet *sheet, const char *text)
{
	sheet->subheading = text;
}

static double heading_height(struct sheet *sheet, struct font_style style, const char *text)
{
	if (!text)
		return 0;
	return sheet_wrap(sheet, style, text, SHEET_WIDTH).count * style.size * SHEET_LEADING +
	       HEADING_GAP + 4;
}

static void draw_heading(struct sheet *sheet, struct font_style style, enum ink ink,
			 const char *text)
{
	struct texts lines = sheet_wrap(sheet, style, text, SHEET_WIDTH);

	for (size_t i = 0; i < lines.count; i++, sheet->y += style.size * SHEET_LEADING)
		sheet_text(sheet, style, ink, SHEET_LEFT, sheet->y, lines.items[i]);
	sheet->y += 4;
	sheet->topic = text;
}

static void add_bookmark(struct sheet *sheet)
{
	if (sheet->page_count)
		cairo_pdf_surface_add_outline(
			cairo_get_target(sheet->cairo), CAIRO_PDF_OUTLINE_ROOT, sheet->heading,
			sheet_format(sheet, "page=%d pos=[0 %d]", sheet->page, (int)sheet->y), 0);
}

double sheet_room(struct sheet *sheet)
{
	return SHEET_BOTTOM - sheet->y - heading_height(sheet, heading_style, sheet->heading) -
	       heading_height(sheet, subheading_style, sheet->subheading);
}

void sheet_need(struct sheet *sheet, double height)
{
	if (height > sheet_room(sheet) && sheet->y > SHEET_TOP)
		turn_page(sheet);
	if (sheet->y > SHEET_TOP && (sheet->heading || sheet->subheading))
		sheet->y += sheet->heading ? HEADING_GAP : HEADING_GAP / 2;
	if (sheet->heading) {
		add_bookmark(sheet);
		draw_heading(sheet, heading_style, INK_ACCENT, sheet->heading);
	}
	if (sheet->subheading)
		draw_heading(sheet, subheading_style, INK_TEXT, sheet->subheading);
	sheet->heading = sheet->subheading = NULL;
}

/* Gives the number of pages. */
static int run(struct sheet sheet, cairo_surface_t *surface, sheet_composer *compose,
	       const void *data, cairo_status_t *status)
{
	sheet.cairo = cairo_create(surface);
	compose(&sheet, data);
	end_page(&sheet);
	*status = cairo_status(sheet.cairo);
	cairo_destroy(sheet.cairo);
	cairo_surface_finish(surface);
	*status = *status ?: cairo_surface_status(surface);
	cairo_surface_destroy(surface);
	arena_finish(&sheet.arena);
	return sheet.page;
}

bool sheet_write_pdf(const char *path, struct font *font, struct sheet_margins margins,
		     sheet_composer *compose, const void *data, struct error *error)
{
	struct sheet sheet = { .font = font, .margins = margins, .y = SHEET_TOP - 20, .page = 1 };
	struct output_file file;
	cairo_status_t status;
	uint8_t digest[SHA256_DIGEST_LENGTH] = { 0 };
	SHA2_CTX content;

	if (!output_file_open(&file, path, error))
		return false;
	char *number = number_from(margins.number_prefix, digest);
	SHA256Init(&content);
	sheet.content = &content;
	sheet.number = number;
	sheet.page_count = run(sheet, cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1), compose,
			       data, &status);
	SHA256Final(digest, &content);
	free(number);
	sheet.content = NULL;
	sheet.number = number = number_from(margins.number_prefix, digest);

	cairo_surface_t *pdf = cairo_pdf_surface_create_for_stream(paint_write_bytes, file.stream,
								   A4_WIDTH, A4_HEIGHT);
	char *title = text_printable(margins.title);
	cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_TITLE, title);
	free(title);
	run(sheet, pdf, compose, data, &status);
	free(number);
	if (status == CAIRO_STATUS_SUCCESS)
		return output_file_commit(&file, error);
	output_file_discard(&file);
	return error_station(error, "cannot write %s: %s", path, cairo_status_to_string(status));
}
