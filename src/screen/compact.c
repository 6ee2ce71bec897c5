#include "screen/compact.h"

#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/text.h"
#include "base/translate.h"
#include "screen/widgets.h"

#define TALL_LINES 10
#define PAD 2.0
#define ANY_LINES 99

static const struct ink plain = { .colour = COLOUR_TEXT }, quiet = { .colour = COLOUR_QUIET },
			warning = { .colour = COLOUR_REVIEW };

bool compact_is_tall(const struct pen *pen)
{
	return pen->page.height >= TALL_LINES * pen_line_height(pen, plain);
}

static int lines_in(const struct pen *pen, struct box box)
{
	return (int)(box.height / pen_line_height(pen, plain));
}

static int lines_of(struct pen *pen, struct box box, const char *text)
{
	return text ? pen_count_lines(pen, box.width, plain, text) : 0;
}

/* Fills the box, and gives the ink that shows on it. Without colours, it is white. */
static struct ink draw_bar(struct pen *pen, struct box box, uint32_t colour)
{
	bool light = pen->two_tone || colour == COLOUR_REVIEW;

	pen_fill(pen, box, pen->two_tone ? COLOUR_TEXT : colour, 0);
	return (struct ink){ .colour = light ? COLOUR_GROUND : COLOUR_TEXT };
}

/* The detail gets only the room that the label leaves, unless it must be seen. */
static void draw_pair(struct pen *pen, struct box box, struct ink ink, struct view_row row,
		      bool detail_first)
{
	double detail = row.detail ? pen_width(pen, ink, row.detail) : 0;
	double room = box.width - (detail_first ? 0 : pen_width(pen, ink, row.label) + 2 * PAD);

	if (row.detail && (room >= fmin(detail, 3 * pen->text_px) || detail_first)) {
		pen_line(pen, box_take_right(&box, fmin(detail, room)), ink, row.detail);
		box.width -= PAD;
	}
	if (box.width > pen->text_px)
		pen_line(pen, box, ink, row.label);
}

/* The caller frees it. In a list, Up and Down need no words. */
static char *key_text(const struct view *view, const struct view_key *key)
{
	static const char *const arrows[] = {
		[ACTION_LEFT] = "◀", [ACTION_RIGHT] = "▶", [ACTION_UP] = "▲", [ACTION_DOWN] = "▼"
	};
	const char *arrow = key->key < ARRAY_LENGTH(arrows) ? arrows[key->key] : NULL;
	bool scrolls = view_is_list(view) && (key->key == ACTION_UP || key->key == ACTION_DOWN);

	if (arrow)
		return alloc_format("%s%s", arrow, scrolls ? "" : key->label);
	return alloc_string(*key->label ? key->label : view_key_name(key->key));
}

static double key_width(struct pen *pen, const struct view *view, size_t index)
{
	char *text = key_text(view, &view->keys[index]);
	double width = pen_width(pen, plain, text) + PAD * (compact_is_tall(pen) ? 3 : 1);

	free(text);
	return width;
}

static bool offers_keypad(const struct view *view)
{
	return view->keypad.kind && !view->keypad.open;
}

/* Where the row of keys that starts at `first` ends, and how much of the page's width it leaves. */
static size_t end_of_row(struct pen *pen, const struct view *view, size_t first, double *spare)
{
	size_t end = first;

	*spare = pen->page.width;
	while (end < view->key_count && (end == first || key_width(pen, view, end) <= *spare))
		*spare -= key_width(pen, view, end++);
	return end;
}

static double key_height(const struct pen *pen)
{
	return round(pen_line_height(pen, plain) * (compact_is_tall(pen) ? 1.7 : 1));
}

static double keys_height(struct pen *pen, const struct view *view)
{
	double spare, height = 0;

	for (size_t i = 0; i < view->key_count; i = end_of_row(pen, view, i, &spare))
		height += key_height(pen);
	return height ? height + 1 : 0;
}

static void draw_keys(struct pen *pen, struct box *page, const struct view *view)
{
	struct box area = box_take_bottom(page, keys_height(pen, view));
	bool faces = compact_is_tall(pen);
	double spare;

	if (view->key_count)
		pen_fill(pen, box_take_top(&area, 1), faces ? COLOUR_GROUND : COLOUR_QUIET, 0);
	for (size_t first = 0, end; first < view->key_count; first = end) {
		struct box row = box_take_top(&area, key_height(pen));
		end = end_of_row(pen, view, first, &spare);
		for (size_t i = first; i < end; i++) {
			struct box cell = box_take_left(
				&row, floor(key_width(pen, view, i) + spare / (end - first)));
			char *text = key_text(view, &view->keys[i]);
			if (faces)
				pen_fill(pen, box_inset(cell, 1, 1),
					 widget_button_colour(view, view->keys[i].key), 0);
			pen_line(pen, cell,
				 (struct ink){ .colour = COLOUR_TEXT, .alignment = ALIGN_CENTRE },
				 text);
			pen_hotspot(pen, cell, view->keys[i].key, 0);
			free(text);
		}
	}
}

static void draw_foot(struct pen *pen, struct box foot, struct ink ink, const char *text)
{
	if (foot.height)
		pen_fill(pen, (struct box){ foot.x, foot.y - 1, foot.width, 1 }, COLOUR_QUIET, 0);
	pen_paragraph(pen, &foot, ink, ANY_LINES, text);
}

static void draw_list(struct pen *pen, struct box body, const struct view *view)
{
	double line = pen_line_height(pen, plain);
	double height = lines_in(pen, body) > 6 ? round(1.4 * line) : line;
	size_t selected = view->selected_row == VIEW_NO_ROW ? 0 : view->selected_row;
	const char *remark = view->notice ?: view->prompt;
	/* That the panel is on matters more than the rows, which can scroll. */
	struct box power = box_take_bottom(&body, MAX(0, MIN(lines_of(pen, body, view->frame.power),
							     lines_in(pen, body) - 1)) *
							  line);
	draw_foot(pen, power, warning, view->frame.power);
	int room = lines_in(pen, body) - (int)MIN(view->row_count, view->notice ? 1 : 3);
	struct box foot = box_take_bottom(&body, remark ? MAX(0, MIN(room, 3)) * line : 0);
	draw_foot(pen, foot, view->notice ? warning : quiet, remark);

	size_t shown = MIN(view->row_count, (size_t)fmax(1, body.height / height));
	size_t first = MIN(selected - MIN(selected, shown / 2), view->row_count - shown);
	for (size_t i = first; i < first + shown; i++) {
		struct box row = box_take_top(&body, height);
		struct ink ink = i == view->selected_row
					 ? draw_bar(pen, row, tone_colour(view->tone))
					 : plain;
		draw_pair(pen, box_inset(row, PAD, 0), ink, view->rows[i], false);
		pen_hotspot(pen, row, ACTION_ENTER, i + 1);
	}
}

static void draw_rows(struct pen *pen, struct box *body, const struct view *view)
{
	for (size_t i = 0; i < view->row_count; i++) {
		const struct view_row *row = &view->rows[i];
		char *text = !row->detail ? alloc_string(row->label)
			     : view->layout == VIEW_VERDICT
				     ? alloc_format("%s (%s)", row->label, row->detail)
				     : alloc_format("%s: %s", row->label, row->detail);
		pen_paragraph(pen, body, plain, ANY_LINES, text);
		free(text);
	}
}

/* What a decided lot has to say; 0 for an open one, which can wait. */
static int lot_lines(struct pen *pen, struct box box, const struct view *view)
{
	const struct view_frame *frame = &view->frame;

	if (!frame->shows_lot || frame->lot_tone == TONE_PLAIN)
		return 0;
	return lines_of(pen, box, frame->lot_progress) +
	       (frame->lot_tone == TONE_PASS ? lines_of(pen, box, frame->lot_detail) : 0);
}

/* A lot's acceptance is never shown without what it leaves out. */
static void draw_lot(struct pen *pen, struct box *body, const struct view *view)
{
	const struct view_frame *frame = &view->frame;
	int room = lines_in(pen, *body);
	int detail = frame->lot_tone == TONE_PASS ? lines_of(pen, *body, frame->lot_detail) : 0;

	if (!frame->shows_lot || (detail && room < 2))
		return;
	pen_paragraph(pen, body, plain, MAX(1, room - detail), frame->lot_progress);
	pen_paragraph(pen, body, quiet, ANY_LINES, frame->lot_detail);
}

/* With no room for the keys, a tap in the left third is Left, as on a field, and any other Right.
 */
static void map_unseen_keys(struct pen *pen)
{
	struct box page = pen->page;

	pen_hotspot(pen, box_take_left(&page, page.width / 3), ACTION_LEFT, 0);
	pen_hotspot(pen, page, ACTION_RIGHT, 0);
}

/* The keys give way to what a verdict has to say. */
static void draw_verdict(struct pen *pen, struct box page, const struct view *view)
{
	const char *alert = view->frame.alert ?: view->notice;
	int text_px = pen->text_px, times = compact_is_tall(pen) ? 2 : 1;
	struct box band =
		box_take_top(&page, (times + (times > 1)) * pen_line_height(pen, plain) + 1);
	struct ink ink = draw_bar(pen, band, tone_colour(view->tone));

	if (times > 1) {
		ink.alignment = ALIGN_CENTRE;
		pen_line(pen, box_take_bottom(&band, pen_line_height(pen, plain) + 1), ink,
			 view->prompt);
	}
	pen->text_px *= times;
	draw_pair(pen, box_inset(band, PAD, 0), ink,
		  (struct view_row){ view->title, times > 1 ? NULL : view->prompt }, false);
	pen->text_px = text_px;
	int needed =
		lines_of(pen, page, view->caveat) + lines_of(pen, page, alert) +
		lines_of(pen, page, view->frame.power) + lot_lines(pen, page, view) +
		(view->row_count && !compact_is_tall(pen) ? lines_of(pen, page, view->rows[0].label)
							  : 0);
	bool has_keys =
		needed * pen_line_height(pen, plain) + keys_height(pen, view) <= page.height;
	if (has_keys)
		draw_keys(pen, &page, view);
	else
		map_unseen_keys(pen);
	/* Only a pass can mislead by what it leaves out, so any other verdict keeps room for why.
	 */
	int why = view->tone != TONE_PASS && view->row_count
			  ? MIN(lines_of(pen, page, view->rows[0].label), 2)
			  : 0;
	int kept = why ? why + 1 : 0;
	pen_paragraph(pen, &page, warning, MAX(1, lines_in(pen, page) - kept), view->caveat);
	pen_paragraph(pen, &page, warning, ANY_LINES, view->frame.power);
	pen_paragraph(pen, &page, warning, ANY_LINES, alert);
	int for_lot = MAX(0, MIN(lot_lines(pen, page, view), lines_in(pen, page) - why));
	page.height -= for_lot * pen_line_height(pen, plain);
	draw_rows(pen, &page, view);
	page.height += for_lot * pen_line_height(pen, plain);
	draw_lot(pen, &page, view);
	if (view->frame.map.marker_count && lines_in(pen, page) >= 3)
		widget_map(pen, box_inset(page, 2 * PAD, 2 * PAD), view);
}

/* It has two lines or is left out, and no key is parted from its word. */
static void draw_legend(struct pen *pen, struct box *body, const struct view *view)
{
	const char *lead = translate("On a pattern:");

	if (view->no_legend || lines_in(pen, *body) < 2)
		return;
	struct box line = box_take_top(body, pen_line_height(pen, quiet));
	pen_line(pen, box_take_left(&line, pen_width(pen, quiet, lead) + 2 * PAD), quiet, lead);
	for (size_t i = 0; i < VIEW_LEGEND_KEYS; i++) {
		char *text = key_text(view, &(struct view_key){ view_legend[i].key,
								translate(view_legend[i].label) });
		if (pen_width(pen, quiet, text) > line.width)
			line = box_take_top(body, line.height);
		pen_line(pen, box_take_left(&line, pen_width(pen, quiet, text) + 2 * PAD), quiet,
			 text);
		free(text);
	}
}

static void draw_words(struct pen *pen, struct box body, const struct view *view)
{
	if (view->layout == VIEW_ENTRY) {
		struct box field = box_take_top(&body, key_height(pen) + 2);
		widget_entry(pen, field, view->entry);
		if (offers_keypad(view))
			pen_hotspot(pen, field, ACTION_KEYPAD, KEYPAD_OPEN);
	}
	pen_paragraph(pen, &body, warning, ANY_LINES, view->frame.power);
	pen_paragraph(pen, &body, warning, ANY_LINES, view->frame.alert);
	pen_paragraph(pen, &body, warning, ANY_LINES, view->notice);
	draw_lot(pen, &body, view);
	if (view->layout == VIEW_TOUCH_RESULT)
		draw_rows(pen, &body, view);
	if (!text_equal(view->notice, view->prompt))
		pen_paragraph(pen, &body, plain, ANY_LINES, view->prompt);
	pen_paragraph(pen, &body, quiet, ANY_LINES, view->last_reading);
	if (view->layout == VIEW_ENTRY || view->layout == VIEW_HELP)
		draw_legend(pen, &body, view);
	if (view->layout != VIEW_TOUCH_RESULT)
		draw_rows(pen, &body, view);
}

/* Which panel to plug in, and when, must not be cut off. The title and the keys give way. */
static bool swap_needs_all(struct pen *pen, struct box box, const struct view *view)
{
	if (view->layout != VIEW_ENTRY || !view->frame.power || !view->notice)
		return false;
	box.height -= keys_height(pen, view) + key_height(pen) + 2;
	return lines_in(pen, box) <
	       1 + lines_of(pen, box, view->frame.power) + lines_of(pen, box, view->notice);
}

void compact_draw(struct pen *pen, struct box box, const struct view *view)
{
	double line = pen_line_height(pen, plain);

	pen_fill(pen, box, COLOUR_GROUND, 0);
	if (view->layout == VIEW_VERDICT) {
		draw_verdict(pen, box, view);
		return;
	}
	if (swap_needs_all(pen, box, view)) {
		draw_words(pen, box, view);
		pen_hotspot(pen, pen->page, ACTION_RIGHT, 0);
		return;
	}
	draw_keys(pen, &box, view);
	int title_lines = MAX(1, MIN(lines_of(pen, box, view->title), lines_in(pen, box) / 2));
	struct box title = box_take_top(&box, title_lines * line);
	if (title_lines > 1 && !view->countdown)
		pen_paragraph(pen, &title, plain, title_lines, view->title);
	else
		draw_pair(pen, title, plain, (struct view_row){ view->title, view->countdown },
			  true);
	if (view->layout != VIEW_ENTRY)
		pen_fill(pen, box_take_top(&box, 1), COLOUR_QUIET, 0);
	(view_is_list(view) ? draw_list : draw_words)(pen, box, view);
	if (view->layout == VIEW_HELP)
		pen_hotspot(pen, pen->page, ACTION_HELP, 0);
}

double compact_card_height(struct pen *pen, const struct view *view, int lines)
{
	return lines * pen_line_height(pen, plain) + keys_height(pen, view) + 1;
}

void compact_draw_card(struct pen *pen, struct box card, const struct view *view,
		       const struct view_row *line, const char *remark)
{
	pen_fill(pen, card, COLOUR_GROUND, 0);
	pen_fill(pen, card.y > 0 ? box_take_top(&card, 1) : box_take_bottom(&card, 1), COLOUR_QUIET,
		 0);
	/* A notice matters more than the keys. */
	if (card.height + 1 >= compact_card_height(pen, view, view->notice && remark ? 2 : 1))
		draw_keys(pen, &card, view);
	if (offers_keypad(view))
		pen_hotspot(pen, card, ACTION_KEYPAD, KEYPAD_OPEN);
	draw_pair(pen, box_take_top(&card, pen_line_height(pen, plain)), plain, *line, true);
	pen_paragraph(pen, &card, view->notice ? warning : quiet, ANY_LINES, remark);
}
