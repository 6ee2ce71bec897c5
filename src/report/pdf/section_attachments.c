/* A record's photos, in rows with their captions, and its notes. */
#include <math.h>
#include <string.h>

#include "base/text.h"
#include "report/pdf/findings.h"
#include "report/pdf/sections.h"

#define INDENT 5.0
#define GUTTER 8.0
#define ROW_WIDTH (SHEET_WIDTH - 2 * INDENT)
#define PHOTO_SIDE ((ROW_WIDTH - GUTTER) / 2)
/* For a record that has only one photo, and in a unit's own report. */
#define LARGE_WIDTH 400.0
#define LARGE_HEIGHT 260.0
#define HEIGHT_IN_A_LOT 200.0
/* Photos shrink by up to this much, rather than leave the rest of a page empty. */
#define LEAST_PERCENT 70
#define CROP_SIDE ((ROW_WIDTH - 4 * GUTTER) / 5)
#define CAPTION_GAP 2.0
#define CAPTION_STEP (SHEET_SMALL_SIZE * SHEET_LEADING)
/* A longer note stands under the photos, where it can flow on to the next page. */
#define CAPTION_LINES 9

static const struct font_style caption_style = { SHEET_SMALL_SIZE };

struct tile {
	const struct illustration *picture;
	double side, width, height;
	struct texts caption;
};

struct gallery {
	const struct report_record *record;
	struct tile *tiles;
	size_t tile_count;
	struct texts notes;
	bool large, of_lot;
};

static const char *title_of(struct sheet *sheet, const struct report_record *record,
			    const struct attachment *attachment, const char *what)
{
	const struct findings *findings = &record->of.findings;
	struct number defect = attachment->defect;

	if (!defect.known || defect.value < 0 || defect.value >= findings->mark_count)
		return what;
	const struct mark *mark = &findings->marks[(size_t)defect.value];
	const char *name = findings_name_mark(sheet, record, mark);

	/* A camera's note says what to look for in its photo. */
	if (text_equal(mark->by, MARKED_BY_CAMERA) && mark->note && !strstr(name, mark->note))
		return sheet_format(sheet, "%s: %s (%s)", what, name, mark->note);
	return sheet_format(sheet, "%s: %s", what, name);
}

static const char *with_note(struct sheet *sheet, const char *title, const char *joint,
			     const struct attachment *attachment)
{
	const char *author = attachment->operator_name;

	if (!attachment->note)
		return title;
	return sheet_format(sheet, "%s%s“%s” (%s%s%s)", title, joint, attachment->note,
			    author ?: "", author ? ", " : "",
			    wording_date(sheet, attachment->time ?: ""));
}

static void add_photo(struct sheet *sheet, struct gallery *gallery, size_t index)
{
	const struct attachment *attachment = &gallery->record->of.attachments[index];
	const struct report_photo *photo = &gallery->record->photos[index];
	const char *title = title_of(sheet, gallery->record, attachment,
				     sheet_format(sheet, "Photo %zu", gallery->tile_count + 1));
	struct tile tile = { &photo->picture, photo->picture.is_crop ? CROP_SIDE : PHOTO_SIDE };
	bool large = gallery->large && !photo->picture.is_crop;

	tile.width = illustration_fit(tile.picture, large ? LARGE_WIDTH : tile.side,
				      photo->picture.is_crop ? tile.side
				      : gallery->of_lot      ? HEIGHT_IN_A_LOT
							     : LARGE_HEIGHT);
	tile.side = large && gallery->of_lot ? LARGE_WIDTH : fmax(tile.side, tile.width);
	tile.height = illustration_height(tile.picture, tile.width);
	tile.caption = sheet_wrap(sheet, caption_style, with_note(sheet, title, "\n", attachment),
				  tile.side);
	if (tile.caption.count > CAPTION_LINES) {
		tile.caption = sheet_wrap(sheet, caption_style, title, tile.side);
		*ARENA_APPEND(&sheet->arena, gallery->notes.items, gallery->notes.count) =
			with_note(sheet, title, ". ", attachment);
	}
	*ARENA_APPEND(&sheet->arena, gallery->tiles, gallery->tile_count) = tile;
}

static struct gallery *lay_out(struct sheet *sheet, const struct report_record *record, bool of_lot)
{
	struct gallery *gallery = arena_zeroed(&sheet->arena, 1, sizeof(*gallery));
	size_t photos = 0;

	for (size_t i = 0; i < record->of.attachment_count; i++)
		photos += record->photos[i].picture.width_px && !record->photos[i].picture.is_crop;
	gallery->record = record;
	gallery->of_lot = of_lot;
	gallery->large = !of_lot || photos == 1;
	for (size_t i = 0; i < record->of.attachment_count; i++) {
		const struct attachment *attachment = &record->of.attachments[i];
		const char *problem = record->photos[i].problem, *digest = attachment->photo.digest;
		sheet_identify(sheet, digest, digest ? strlen(digest) : 0);
		if (record->photos[i].picture.width_px) {
			add_photo(sheet, gallery, i);
			continue;
		}
		const char *title = title_of(
			sheet, record, attachment,
			problem ? sheet_format(sheet, "A photo cannot be shown (%s)", problem)
				: "Note");
		*ARENA_APPEND(&sheet->arena, gallery->notes.items, gallery->notes.count) =
			with_note(sheet, title, strchr(title, ':') ? ". " : ": ", attachment);
	}
	return gallery;
}

/* Gives the end of the row that starts at `first`. */
static size_t measure_row(const struct gallery *gallery, size_t first, int percent, double *height)
{
	size_t end = first;

	*height = 0;
	for (double x = 0; end < gallery->tile_count; end++) {
		const struct tile *tile = &gallery->tiles[end];
		if (x + tile->side > ROW_WIDTH + 0.01)
			break;
		x += tile->side + GUTTER;
		*height = fmax(*height, tile->height * percent / 100 + CAPTION_GAP +
						tile->caption.count * CAPTION_STEP + GUTTER);
	}
	return end;
}

static int percent_that_fits(struct sheet *sheet, const struct gallery *gallery, size_t first)
{
	for (int percent = 100; percent >= LEAST_PERCENT; percent--) {
		double height;
		measure_row(gallery, first, percent, &height);
		if (height <= sheet_room(sheet))
			return percent;
	}
	return 100;
}

static void need(struct sheet *sheet, const struct gallery *gallery, double height)
{
	const char *topic = sheet->topic;

	if (!sheet->heading && !sheet->subheading && height > sheet_room(sheet)) {
		sheet->topic = sheet_format(sheet, "Photos and notes on %s",
					    gallery->record->of.serial ?: "");
		sheet_continue(sheet);
		sheet->topic = topic;
	}
	sheet_need(sheet, height);
}

static void draw_tile(struct sheet *sheet, const struct tile *tile, double x, int percent)
{
	double width = tile->width * percent / 100, height = tile->height * percent / 100;

	/* A frame, or a photo of a white field would have no edge. */
	sheet_fill(sheet, INK_RULE, x - 0.5, sheet->y - 0.5, width + 1, height + 1);
	illustration_draw(tile->picture, sheet, x, sheet->y, width);
	for (size_t i = 0; i < tile->caption.count; i++)
		sheet_text(sheet, caption_style, INK_TEXT, x,
			   sheet->y + height + CAPTION_GAP + i * CAPTION_STEP,
			   tile->caption.items[i]);
}

static void draw(struct sheet *sheet, const void *data)
{
	const struct gallery *gallery = data;

	for (size_t i = 0; i < gallery->tile_count;) {
		double height, x = SHEET_LEFT + INDENT;
		int percent = percent_that_fits(sheet, gallery, i);
		size_t end = measure_row(gallery, i, percent, &height);
		need(sheet, gallery, height);
		sheet->y += GUTTER / 2;
		for (; i < end; x += gallery->tiles[i++].side + GUTTER)
			draw_tile(sheet, &gallery->tiles[i], x, percent);
		sheet->y += height - GUTTER / 2;
	}
	for (size_t i = 0; i < gallery->notes.count; i++, sheet->y += GUTTER / 2) {
		struct texts lines =
			sheet_wrap(sheet, caption_style, gallery->notes.items[i], ROW_WIDTH);
		for (size_t j = 0; j < lines.count; j++, sheet->y += CAPTION_STEP) {
			need(sheet, gallery, CAPTION_STEP);
			sheet_text(sheet, caption_style, INK_TEXT, SHEET_LEFT + INDENT, sheet->y,
				   lines.items[j]);
		}
	}
}

void section_attachments_in(struct grid *grid, const struct report_record *record, bool of_lot)
{
	if (!record->of.attachment_count)
		return;
	struct gallery *gallery = lay_out(grid->sheet, record, of_lot);
	double height = 0;
	/* In a unit's own report the findings stay on the first page, even if the photos cannot. */
	if (of_lot)
		measure_row(gallery, 0, LEAST_PERCENT, &height);
	grid_add_inset(grid, (struct grid_inset){ draw, gallery, fmax(height, CAPTION_STEP) });
}

void section_attachments(struct sheet *sheet, const struct report_record *record,
			 const char *subheading)
{
	if (!record->of.attachment_count)
		return;
	sheet_subheading(sheet, subheading);
	draw(sheet, lay_out(sheet, record, false));
	sheet->y += SHEET_GAP / 2;
}
