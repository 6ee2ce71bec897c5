#include "screen/widgets.h"

#include <math.h>
#include <sys/param.h>

#include "base/paint.h"
#include "base/text.h"
#include "base/translate.h"

#define TOP_BAR_HEIGHT 28.0
#define BUTTON_HEIGHT 40.0
#define GAP 3.0
#define KEYPAD_BUTTON_WIDTH 52.0

const enum action_type widget_zone_keys[3][3] = {
	{ ACTION_LEFT, ACTION_UP, ACTION_RIGHT },
	{ ACTION_LEFT, ACTION_HELP, ACTION_RIGHT },
	{ ACTION_LEFT, ACTION_DOWN, ACTION_RIGHT },
};

void widget_row(struct pen *pen, struct box box, struct ink label, struct ink detail,
		const struct view_row *row)
{
	if (row->detail) {
		double room = fmax(box.width * 0.45,
				   box.width - pen_width(pen, label, row->label) - MARGIN);
		detail.alignment = ALIGN_RIGHT;
		pen_line(pen,
			 box_take_right(&box, fmin(pen_width(pen, detail, row->detail) + 2, room)),
			 detail, row->detail);
		box.width -= MARGIN / 2;
	}
	pen_line(pen, box, label, row->label);
}

uint32_t widget_step_colour(const struct view *view, size_t index)
{
	enum tone tone = view->frame.steps[index].tone;

	if (index == view->frame.current_step)
		return COLOUR_TEXT;
	return tone == TONE_PLAIN ? COLOUR_LINE : tone_colour(tone);
}

static void draw_progress(struct pen *pen, struct box strip, const struct view *view)
{
	double width = strip.width / view->frame.step_count;

	for (size_t i = 0; i < view->frame.step_count; i++)
		pen_fill(pen, pen_inset(pen, box_take_left(&strip, width), fmin(1, width / 4), 0),
			 widget_step_colour(view, i), 0);
}

void widget_top_bar(struct pen *pen, struct box *page, const struct view *view)
{
	struct box bar = box_take_top(page, TOP_BAR_HEIGHT);

	pen_fill(pen, bar, COLOUR_RAISED, 0);
	widget_row(pen, box_inset(bar, MARGIN, 0), (struct ink){ TEXT_SMALL, COLOUR_TEXT, true },
		   (struct ink){ TEXT_SMALL, COLOUR_QUIET },
		   &(struct view_row){ view->frame.heading, view->frame.context });
	if (view->frame.step_count)
		draw_progress(pen, box_take_top(page, 4), view);
}

static void draw_arrow(struct pen *pen, struct box box, enum action_type key, uint32_t colour)
{
	static const int quarters[] = { [ACTION_DOWN] = 1, [ACTION_LEFT] = 2, [ACTION_UP] = 3 };
	double reach = box.width * 0.42;

	cairo_save(pen->cairo);
	cairo_translate(pen->cairo, box.x + box.width / 2, box.y + box.height / 2);
	cairo_rotate(pen->cairo, quarters[key] * M_PI_2);
	cairo_move_to(pen->cairo, reach * 0.85, 0);
	cairo_line_to(pen->cairo, -reach * 0.85, reach);
	cairo_line_to(pen->cairo, -reach * 0.85, -reach);
	paint_colour(pen->cairo, colour);
	sketch_fill(pen->cairo);
	cairo_restore(pen->cairo);
}

/* The key's arrow or name, and then its label, together in the middle of the box. */
static void draw_key(struct pen *pen, struct box box, const struct view_key *key, struct ink ink)
{
	struct ink name = { ink.size * 0.75, COLOUR_QUIET, true };
	/* A small button has room for the key or for its label. */
	if (!action_is_direction(key->key) && (!*key->label || box.width < 80)) {
		ink.alignment = ALIGN_CENTRE;
		pen_line(pen, box, ink, *key->label ? key->label : view_key_name(key->key));
		return;
	}
	double symbol = action_is_direction(key->key)
				? ink.size
				: pen_width(pen, name, view_key_name(key->key)) + 2;
	double label = *key->label ? pen_width(pen, ink, key->label) + 2 * GAP + 2 : 0;

	box = box_inset(box, fmax((box.width - symbol - label) / 2, GAP), 0);
	if (action_is_direction(key->key))
		draw_arrow(pen, box_take_left(&box, symbol), key->key, ink.colour);
	else
		pen_line(pen, box_take_left(&box, symbol), name, view_key_name(key->key));
	box_take_left(&box, 2 * GAP);
	pen_line(pen, box, ink, key->label);
}

uint32_t widget_button_colour(const struct view *view, enum action_type key)
{
	if (view->judging && key == ACTION_RIGHT)
		return COLOUR_PASS;
	if (view->judging && key == ACTION_DOWN)
		return COLOUR_FAIL;
	if (view->layout == VIEW_VERDICT ||
	    key != (view->layout == VIEW_CURSOR ? ACTION_ENTER : ACTION_RIGHT))
		return COLOUR_RAISED;
	return view->tone == TONE_FAIL ? COLOUR_FAIL : COLOUR_ACCENT;
}

void widget_buttons(struct pen *pen, struct box *page, const struct view *view, size_t columns)
{
	/* A card on a meter's field is kept low. */
	double height = view->layout == VIEW_AIM ? 27 : BUTTON_HEIGHT;
	size_t rows = (view->key_count + columns - 1) / columns;
	struct box area =
		box_inset(box_take_bottom(page, rows * height + 2 * GAP), MARGIN - GAP, GAP);

	if (view->keypad.kind && !view->keypad.open)
		widget_keypad_button(pen, box_take_left(&area, KEYPAD_BUTTON_WIDTH));
	for (size_t first = 0; first < view->key_count; first += columns) {
		struct box row = box_take_top(&area, height);
		size_t count = MIN(columns, view->key_count - first);
		double width = row.width / count;
		for (const struct view_key *key = view->keys + first; count--; key++) {
			struct box cell = box_take_left(&row, width),
				   face = pen_inset(pen, cell, GAP, GAP);
			pen_fill(pen, face, widget_button_colour(view, key->key), 5);
			draw_key(pen, face, key,
				 (struct ink){ fmin(TEXT_BODY, height / 2), COLOUR_TEXT });
			pen_hotspot(pen, cell, key->key, 0);
		}
	}
}

void widget_legend(struct pen *pen, struct box *page, const struct view *view)
{
	struct box strip = box_take_bottom(page, 26);
	struct ink ink = { TEXT_SMALL, COLOUR_QUIET };
	const char *lead = translate("On a pattern:");

	pen_fill(pen, box_take_top(&strip, 1), COLOUR_RAISED, 0);
	if (strip.width > 400)
		pen_line(pen, box_take_left(&strip, pen_width(pen, ink, lead) + 2), ink, lead);
	ink.colour = COLOUR_TEXT;
	double width = strip.width / VIEW_LEGEND_KEYS;
	for (size_t i = 0; !view->no_legend && i < VIEW_LEGEND_KEYS; i++)
		draw_key(pen, box_take_left(&strip, width),
			 &(struct view_key){ view_legend[i].key, translate(view_legend[i].label) },
			 ink);
}

static void draw_zone(struct pen *pen, struct box zone, enum action_type key)
{
	const char *label = N_("Help");
	uint32_t colour = key == ACTION_RIGHT  ? COLOUR_PASS
			  : key == ACTION_DOWN ? COLOUR_FAIL
					       : COLOUR_RAISED;

	for (size_t i = 0; i < VIEW_LEGEND_KEYS; i++)
		label = view_legend[i].key == key ? view_legend[i].label : label;
	pen_fill(pen, box_inset(zone, 0.5, 0.5), colour, 0);
	pen_line(pen, box_inset(zone, 2, 0), (struct ink){ 13, COLOUR_TEXT, false, ALIGN_CENTRE },
		 translate(label));
}

void widget_zones(struct pen *pen, struct box *page)
{
	struct ink ink = { 12, COLOUR_QUIET, false, ALIGN_CENTRE };
	struct box box = page->width > 400 ? box_take_right(page, 162) : box_take_bottom(page, 130);

	page->width -= box.x > page->x ? MARGIN : 0;
	box = box_inset(box, (box.width - 162) / 2, fmax(0, (box.height - 126) / 2));
	pen_line(pen, box_take_top(&box, 20), ink, translate("On a pattern, tap:"));
	pen_line(pen, box_take_bottom(&box, 20), ink, translate("Hold a defect to mark it"));
	pen_fill(pen, box, COLOUR_QUIET, 0);
	box = box_inset(box, 1.5, 1.5);
	double width = box.width / 3, height = box.height / 3;
	draw_zone(pen, box_take_left(&box, width), widget_zone_keys[0][0]);
	draw_zone(pen, box_take_right(&box, width), widget_zone_keys[0][2]);
	for (int row = 0; row < 3; row++)
		draw_zone(pen, box_take_top(&box, height), widget_zone_keys[row][1]);
}

void widget_entry(struct pen *pen, struct box field, const char *text)
{
	struct ink ink = { field.height / 1.8, COLOUR_TEXT };
	bool compact = pen->text_px;

	pen_fill(pen, field, COLOUR_ACCENT, compact ? 0 : 7);
	pen_fill(pen, box_inset(field, 2 - compact, 2 - compact), COLOUR_GROUND, compact ? 0 : 5);
	field = box_inset(field, compact ? GAP : MARGIN, 0);
	double room = field.width - 8;
	ink.size = fmax(TEXT_BODY, ink.size * fmin(1, room / (pen_width(pen, ink, text) + 4)));
	/* The end is what is being typed, so it is the start that gives way. */
	while (*text && pen_width(pen, ink, text) + 2 > room)
		text_next_character(&text);
	pen_line(pen, box_take_left(&field, pen_width(pen, ink, text) + 2), ink, text);
	pen_fill(pen, box_inset(box_take_left(&field, compact ? 2 : 3), 0, field.height / 5),
		 COLOUR_ACCENT, 0);
}

static void draw_scroll_bar(struct pen *pen, struct box track, size_t first, size_t shown,
			    size_t count)
{
	pen_fill(pen, track, COLOUR_RAISED, 2);
	track.y += track.height * first / count;
	track.height *= (double)shown / count;
	pen_fill(pen, track, COLOUR_QUIET, fmin(2, track.height / 2));
}

static void draw_list_row(struct pen *pen, struct box box, const struct view_row *row,
			  bool selected, bool stacked)
{
	struct ink label = { stacked ? 15 : 19, COLOUR_TEXT, selected };
	struct ink detail = { stacked ? 12.5 : TEXT_SMALL, selected ? COLOUR_TEXT : COLOUR_QUIET };

	if (!stacked) {
		widget_row(pen, box_inset(box, 10, 0), label, detail, row);
		return;
	}
	box = box_inset(box, 6, 2);
	if (row->detail)
		pen_line(pen, box_take_bottom(&box, 15), detail, row->detail);
	pen_line(pen, box, label, row->label);
}

void widget_list(struct pen *pen, struct box box, const struct view *view, double row_height,
		 bool stacked)
{
	size_t shown = MIN(view->row_count, (size_t)fmax(1, box.height / row_height));
	size_t middle = view->selected_row == VIEW_NO_ROW ? 0 : view->selected_row;
	size_t first = middle - MIN(middle, shown / 2);

	first = MIN(first, view->row_count - shown);
	box.height = shown * row_height;
	if (shown < view->row_count) {
		draw_scroll_bar(pen, box_take_right(&box, 4), first, shown, view->row_count);
		box.width -= 4;
	}
	for (size_t i = first; i < first + shown; i++) {
		struct box row = box_take_top(&box, row_height);
		if (i == view->selected_row)
			pen_fill(pen, pen_inset(pen, row, 0, 1), tone_colour(view->tone), 5);
		else if (view->selected_row == VIEW_NO_ROW)
			pen_fill(pen, pen_inset(pen, row, 0, 1), COLOUR_RAISED, 5);
		draw_list_row(pen, row, &view->rows[i], i == view->selected_row, stacked);
		pen_hotspot(pen, row, ACTION_ENTER, i + 1);
	}
}

void widget_map(struct pen *pen, struct box box, const struct view *view)
{
	static const struct map_style style = { COLOUR_RAISED, COLOUR_QUIET, COLOUR_QUIET, 11,
						3.5 };

	defect_map_draw(&view->frame.map, pen->cairo, pen->font,
			(struct map_area){ box.x, box.y, box.width, box.height }, &style);
}

void widget_card(struct pen *pen, struct box card)
{
	pen_fill(pen, card, COLOUR_LINE, 0);
	pen_fill(pen, box_inset(card, 1, 1), COLOUR_GROUND, 0);
}

void widget_points(struct pen *pen, struct box box, const struct view *view)
{
	static const struct map_style style = { COLOUR_RAISED, COLOUR_QUIET, COLOUR_QUIET, 15 };

	box = box_inset(box, GAP, GAP);
	point_map_draw(&view->points, pen->cairo, pen->font,
		       (struct map_area){ box.x, box.y, box.width, box.height }, &style);
}

static void draw_lot_detail(struct pen *pen, struct box *page, const char *text, uint32_t ground,
			    uint32_t colour)
{
	struct ink ink = { 13, colour, false, ALIGN_CENTRE };
	double widths = pen_width(pen, ink, text) / (page->width - 2 * MARGIN);
	/* Wrapping wastes the end of each line but the last. */
	int lines = widths < 0.99 ? 1 : (int)fmin(4, ceil(widths / 0.88));
	struct box strip = box_take_bottom(page, lines * ink.size * LINE_SPACING + 3);

	pen_fill(pen, (struct box){ strip.x, strip.y - 1, strip.width, strip.height + 1 }, ground,
		 0);
	strip = box_inset(strip, MARGIN, 0);
	pen_paragraph(pen, &strip, ink, lines, text);
}

/* Green would be read as a pass. */
void widget_power(struct pen *pen, struct box *page, const struct view *view)
{
	if (!view->frame.power)
		return;
	struct box strip = box_take_bottom(page, 22);
	pen_fill(pen, strip, view->frame.safe_to_unplug ? COLOUR_TEXT : COLOUR_REVIEW, 0);
	pen_line(pen, box_inset(strip, MARGIN, 0),
		 (struct ink){ 15, COLOUR_GROUND, true, ALIGN_CENTRE }, view->frame.power);
}

void widget_lot(struct pen *pen, struct box *page, const struct view *view)
{
	bool decided = view->frame.lot_tone != TONE_PLAIN;
	const char *alert = view->frame.alert ?: view->layout == VIEW_VERDICT ? view->notice : NULL;

	if (alert) {
		struct box warning = box_take_bottom(page, 20);
		pen_fill(pen, warning, COLOUR_REVIEW, 0);
		pen_line(pen, box_inset(warning, MARGIN, 0),
			 (struct ink){ TEXT_SMALL, COLOUR_GROUND }, alert);
	}
	if (!view->frame.lot_progress || !view->frame.shows_lot)
		return;
	uint32_t ground = decided ? tone_colour(view->frame.lot_tone) : COLOUR_RAISED;
	uint32_t colour = view->frame.lot_tone == TONE_REVIEW ? COLOUR_GROUND : COLOUR_TEXT;
	if (view->frame.lot_detail)
		draw_lot_detail(pen, page, view->frame.lot_detail, ground, colour);
	struct box strip = box_take_bottom(page, view->frame.lot_detail ? 22 : 24);
	pen_fill(pen, strip, ground, 0);
	pen_line(pen, box_inset(strip, MARGIN, 0),
		 (struct ink){ 16, colour, decided, ALIGN_CENTRE }, view->frame.lot_progress);
}
