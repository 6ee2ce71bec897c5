#include "screen/screen.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/text.h"
#include "base/translate.h"
#include "screen/compact.h"
#include "screen/widgets.h"

#define ROW_HEIGHT 31.0
#define LEAST_ROW_HEIGHT 26.0
#define CHECK_HEIGHT 16.0
#define LEAST_REASON_SIZE 13

static const struct ink title_ink = { TEXT_TITLE, COLOUR_TEXT, true };
static const struct ink body_ink = { TEXT_BODY, COLOUR_TEXT };
static const struct ink quiet_ink = { TEXT_SMALL, COLOUR_QUIET };

static void draw_entry(struct pen *pen, struct box body, const struct view *view)
{
	bool zoned = view->shows_zones && !view->no_legend;

	if (!view->no_legend && !zoned)
		widget_legend(pen, &body, view);
	for (size_t i = view->row_count; i-- > 0 && !view->notice && body.height > 122;)
		widget_row(pen, box_take_bottom(&body, 24), quiet_ink,
			   (struct ink){ TEXT_BODY, COLOUR_TEXT }, &view->rows[i]);
	if (zoned)
		widget_zones(pen, &body);
	box_take_top(&body, fmax(0, (body.height - (view->notice ? 160 : 136)) / 2));
	pen_line(pen, box_take_top(&body, 44), title_ink, view->title);
	struct box field = box_take_top(&body, 54);
	widget_entry(pen, field, view->entry);
	if (view->keypad.kind)
		pen_hotspot(pen, field, ACTION_KEYPAD, KEYPAD_OPEN);
	box_take_top(&body, 8);
	pen_paragraph(pen, &body, (struct ink){ 16, view->notice ? COLOUR_REVIEW : COLOUR_QUIET },
		      4, view->notice ?: view->prompt);
}

static void draw_list(struct pen *pen, struct box body, const struct view *view)
{
	bool has_points = view->layout == VIEW_POINTS;
	const char *remark = view->notice ?: view->prompt;
	bool warns = view->notice || view->tone == TONE_REVIEW;
	struct ink ink = { 13, warns ? COLOUR_REVIEW : COLOUR_QUIET };

	pen_line(pen, box_take_top(&body, 36), title_ink, view->title);
	/* The remark may change with the selection, and the rows must not move when it does. */
	struct box foot = box_take_bottom(&body, remark ? has_points ? 17 : 34 : 0);
	/* The prompt may be the reason for the question, so it stays if there is room. */
	double both = pen_paragraph_height(pen, foot.width, ink, 2, view->notice) +
		      pen_paragraph_height(pen, foot.width, ink, 2, view->prompt);
	double spare = has_points ? 0 : fmax(0, body.height - view->row_count * ROW_HEIGHT);
	bool keeps_prompt = view->notice && view->prompt && both <= foot.height + spare;

	if (keeps_prompt)
		box_take_top(&foot, fmin(0, foot.height - both - 1));
	pen_paragraph(pen, &foot, ink, 2, remark);
	if (keeps_prompt)
		pen_paragraph(pen, &foot, (struct ink){ ink.size, COLOUR_QUIET }, 2, view->prompt);
	if (has_points)
		widget_points(pen,
			      body.width > 400 ? box_take_right(&body, body.width * 0.62)
					       : box_take_top(&body, body.height * 0.55),
			      view);
	/* Rows close up a little, if that spares the scrolling. */
	double each = floor(body.height / view->row_count);
	widget_list(pen, body, view, each < LEAST_ROW_HEIGHT ? ROW_HEIGHT : fmin(each, ROW_HEIGHT),
		    false);
}

static double widest_label(struct pen *pen, struct ink ink, const struct view *view, size_t first,
			   size_t count)
{
	double widest = 0;

	for (size_t i = first; i < MIN(first + count, view->row_count); i++)
		widest = fmax(widest, pen_width(pen, ink, view->rows[i].label));
	return widest + ink.size;
}

/* In as few columns as the height allows, at one size that lets them all fit. */
static void draw_checklist(struct pen *pen, struct box body, const struct view *view)
{
	size_t columns = (view->row_count - 1) / (size_t)fmax(1, body.height / CHECK_HEIGHT) + 1;
	size_t rows = (view->row_count - 1) / columns + 1;
	double height = fmin(20, body.height / rows), needed = 0;
	struct ink ink = { height * 0.75, COLOUR_QUIET };

	for (size_t first = 0; first < view->row_count; first += rows)
		needed += widest_label(pen, ink, view, first, rows);
	ink.size *= fmin(1, body.width / needed);
	for (size_t first = 0; first < view->row_count; first += rows) {
		struct box column = box_take_left(&body, widest_label(pen, ink, view, first, rows));
		for (size_t i = first; i < MIN(first + rows, view->row_count); i++)
			pen_line(pen, box_take_top(&column, height), ink, view->rows[i].label);
	}
}

static void draw_notice(struct pen *pen, struct box body, const struct view *view)
{
	widget_row(pen, box_take_top(&body, 36), title_ink, (struct ink){ 26, COLOUR_REVIEW, true },
		   &(struct view_row){ view->title, view->countdown });
	pen_paragraph(pen, &body, (struct ink){ view->row_count ? 14 : TEXT_BODY, COLOUR_TEXT },
		      view->row_count ? 4 : 8, view->prompt);
	box_take_top(&body, 6);
	if (!text_equal(view->notice, view->prompt))
		pen_paragraph(pen, &body,
			      (struct ink){ view->row_count ? 14 : TEXT_BODY, COLOUR_REVIEW }, 3,
			      view->notice);
	pen_paragraph(pen, &body, quiet_ink, 1, view->last_reading);
	if (view->row_count)
		draw_checklist(pen, body, view);
}

static void draw_help(struct pen *pen, struct box body, const struct view *view)
{
	widget_legend(pen, &body, view);
	pen_line(pen, box_take_top(&body, 32), title_ink, view->title);
	pen_paragraph(pen, &body, (struct ink){ 15, COLOUR_TEXT }, 4, view->prompt);
	box_take_top(&body, 4);
	size_t columns = body.width > 400 ? 2 : 1;
	for (size_t i = 0; i < view->row_count && body.height >= 17; i += columns) {
		struct box strip = box_take_top(&body, 17);
		for (size_t at = i; at < MIN(i + columns, view->row_count); at++) {
			char *text = alloc_format(translate("%s: %s"), view->rows[at].label,
						  view->rows[at].detail);
			pen_line(pen, box_take_left(&strip, body.width / columns),
				 (struct ink){ 13, COLOUR_QUIET }, text);
			free(text);
		}
	}
	pen_hotspot(pen, pen->page, ACTION_HELP, 0);
}

static char *reason_text(const struct view_row *row)
{
	return row->detail ? alloc_format(translate("Clause %s: %s"), row->detail, row->label)
			   : alloc_string(row->label);
}

static bool reasons_fit(struct pen *pen, struct box body, struct ink ink, const struct view *view)
{
	int lines = 0;

	for (size_t i = 0; i < view->row_count && lines <= body.height; i++) {
		char *text = reason_text(&view->rows[i]);
		lines += pen_count_lines(pen, body.width, ink, text);
		free(text);
	}
	return lines * ink.size * LINE_SPACING <= body.height;
}

/* The type shrinks until all fit. Failing that, the first reasons are whole and the rest counted.
 */
static void draw_reasons(struct pen *pen, struct box body, const struct view *view)
{
	struct ink ink = body_ink;
	size_t left = 0;

	for (size_t i = 0; i < view->row_count; i++)
		left += view->rows[i].reasons;
	while (ink.size > LEAST_REASON_SIZE && !reasons_fit(pen, body, ink, view))
		ink.size--;
	for (size_t i = 0; i < view->row_count; i++) {
		char *text = reason_text(&view->rows[i]);
		/* One line stays free, for the next reason or the count of the rest. */
		int room = (int)(body.height / (ink.size * LINE_SPACING)) -
			   (left > view->rows[i].reasons);
		bool counted = i && left && pen_count_lines(pen, body.width, ink, text) > room;

		if (counted)
			alloc_replace(
				&text,
				alloc_format(translate("More reasons in the record: %zu"), left));
		pen_paragraph(pen, &body, ink, MAX(room, 1), text);
		free(text);
		if (counted)
			return;
		left -= view->rows[i].reasons;
	}
}

static void draw_caveat(struct pen *pen, struct box *page, const char *caveat)
{
	struct ink ink = { 13, COLOUR_REVIEW };
	double width = page->width - 2 * MARGIN, room = page->height / 2;

	/* Its end matters as much as its start, so it shrinks before it is cut. */
	while (ink.size > 10 && pen_paragraph_height(pen, width, ink, INT_MAX, caveat) > room)
		ink.size--;
	double height = fmin(pen_paragraph_height(pen, width, ink, INT_MAX, caveat),
			     fmax(room, pen_paragraph_height(pen, width, ink, 4, caveat)));
	struct box foot = box_inset(box_take_bottom(page, height + 2), MARGIN, 0);

	pen_paragraph(pen, &foot, ink, INT_MAX, caveat);
}

static void draw_verdict(struct pen *pen, struct box page, const struct view *view)
{
	bool has_map = view->frame.map.marker_count;

	if (view->caveat)
		draw_caveat(pen, &page, view->caveat);
	struct box band = box_take_top(
		&page,
		page.height *
			(has_map || view->row_count > 2 || view->frame.lot_detail ? 0.44 : 0.54));
	uint32_t colour = view->tone == TONE_REVIEW ? COLOUR_GROUND : COLOUR_TEXT;

	pen_fill(pen, band, tone_colour(view->tone), 0);
	band = box_inset(band, MARGIN, fmax(4, (band.height - 104) / 2));
	pen_line(pen, box_take_bottom(&band, band.height * 0.28),
		 (struct ink){ 19, colour, false, ALIGN_CENTRE }, view->prompt);
	pen_line(pen, band,
		 (struct ink){ fmin(68, band.height * 0.92), colour, true, ALIGN_CENTRE },
		 view->title);
	box_take_top(&page, 4);
	page = box_inset(page, MARGIN, 3);
	if (has_map && page.width > 400)
		widget_map(pen, box_inset(box_take_right(&page, 168), 4, 4), view);
	else if (has_map)
		widget_map(pen, box_inset(box_take_bottom(&page, page.height / 2), 4, 4), view);
	draw_reasons(pen, page, view);
}

void screen_draw(struct screen *screen, const struct view *view, struct screen_size size,
		 struct font *font)
{
	struct pen pen;

	pen_init_over(&pen, screen, NULL, size, font);
	if (view->keypad.open || pen.text_px) {
		(view->keypad.open ? widget_keypad : compact_draw)(&pen, pen.page, view);
		pen_finish(&pen);
		return;
	}
	struct box page = pen.page;
	widget_top_bar(&pen, &page, view);
	widget_buttons(&pen, &page, view, page.width < 400 ? 2 : 4);
	widget_power(&pen, &page, view);
	if (view->layout == VIEW_VERDICT || (!view->notice && view->layout != VIEW_HELP))
		widget_lot(&pen, &page, view);
	struct box body = box_inset(page, MARGIN, 0);
	if (view->layout == VIEW_ENTRY)
		draw_entry(&pen, body, view);
	else if (view_is_list(view))
		draw_list(&pen, body, view);
	else if (view->layout == VIEW_NOTICE)
		draw_notice(&pen, body, view);
	else if (view->layout == VIEW_HELP)
		draw_help(&pen, body, view);
	else
		draw_verdict(&pen, page, view);
	pen_finish(&pen);
}

void screen_map_field(struct screen *screen, struct screen_size size)
{
	for (int cell = 0; cell < 9; cell++) {
		int column = cell % 3, row = cell / 3;
		enum action_type key = widget_zone_keys[row][column];
		for (int turn = 0; turn < size.quarter_turns; turn++) {
			int turned_column = 2 - row;
			row = column;
			column = turned_column;
		}
		int x = size.width_px * column / 3, y = size.height_px * row / 3;
		struct rectangle area = { x, y, size.width_px * (column + 1) / 3 - x,
					  size.height_px * (row + 1) / 3 - y };
		*ARRAY_APPEND(screen->hotspots, screen->hotspot_count) =
			(struct hotspot){ area, key };
	}
}

void screen_spare_probe(struct screen *screen, const struct view *view)
{
	size_t kept = 0;

	for (size_t i = 0; i < screen->hotspot_count; i++) {
		enum action_type key = screen->hotspots[i].key;
		for (size_t j = 0; j < view->key_count; j++)
			if (view->keys[j].key == key && (key == ACTION_LEFT || key == ACTION_RIGHT))
				screen->hotspots[kept++] = screen->hotspots[i];
	}
	screen->hotspot_count = kept;
	for (size_t i = 0; view->keypad.kind && i < kept; i++)
		if (screen->hotspots[i].key == ACTION_RIGHT)
			screen->hotspots[i] = (struct hotspot){ screen->hotspots[i].area,
								ACTION_KEYPAD, KEYPAD_OPEN };
}

const struct hotspot *screen_find(const struct screen *screen, int x, int y)
{
	for (size_t i = 0; i < screen->hotspot_count; i++) {
		const struct rectangle *area = &screen->hotspots[i].area;
		if (x >= area->x && x < area->x + area->width && y >= area->y &&
		    y < area->y + area->height)
			return &screen->hotspots[i];
	}
	return NULL;
}

void screen_finish(struct screen *screen)
{
	picture_unref(screen->picture);
	raster_finish(&screen->raster);
	free(screen->hotspots);
	*screen = (struct screen){ 0 };
}
