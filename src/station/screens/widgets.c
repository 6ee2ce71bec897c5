#include "station/screens/widgets.h"

#include <math.h>
#include <sys/param.h>

#define TOP_BAR_HEIGHT 28.0
#define BUTTON_HEIGHT 40.0
#define GAP 3.0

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

static void draw_progress(struct pen *pen, struct box strip, const struct view *view)
{
	double width = strip.width / view->step_count;

	for (size_t i = 0; i < view->step_count; i++) {
		uint32_t colour = view->steps[i].done ? COLOUR_PASS : COLOUR_LINE;
		pen_fill(pen, box_inset(box_take_left(&strip, width), fmin(1, width / 4), 0),
			 i == view->current_step ? COLOUR_TEXT : colour, 0);
	}
}

void widget_top_bar(struct pen *pen, struct box *page, const struct view *view)
{
	struct box bar = box_take_top(page, TOP_BAR_HEIGHT);

	pen_fill(pen, bar, COLOUR_RAISED, 0);
	widget_row(pen, box_inset(bar, MARGIN, 0), (struct ink){ TEXT_SMALL, COLOUR_TEXT, true },
		   (struct ink){ TEXT_SMALL, COLOUR_QUIET },
		   &(struct view_row){ view->heading, view->context });
	if (view->step_count)
		draw_progress(pen, box_take_top(page, 4), view);
}

static bool is_arrow(enum action_type key)
{
	return key == ACTION_RIGHT || key == ACTION_LEFT || key == ACTION_UP || key == ACTION_DOWN;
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
	pen_colour(pen, colour);
	cairo_fill(pen->cairo);
	cairo_restore(pen->cairo);
}

/* The key's arrow or name, and then its label, together in the middle of the box. */
static void draw_key(struct pen *pen, struct box box, const struct view_key *key, struct ink ink)
{
	struct ink name = { ink.size * 0.75, COLOUR_QUIET, true };
	double symbol =
		is_arrow(key->key) ? ink.size : pen_width(pen, name, view_key_name(key->key)) + 2;
	double label = *key->label ? pen_width(pen, ink, key->label) + 2 * GAP + 2 : 0;

	box = box_inset(box, fmax((box.width - symbol - label) / 2, GAP), 0);
	if (is_arrow(key->key))
		draw_arrow(pen, box_take_left(&box, symbol), key->key, ink.colour);
	else
		pen_line(pen, box_take_left(&box, symbol), name, view_key_name(key->key));
	box_take_left(&box, 2 * GAP);
	pen_line(pen, box, ink, key->label);
}

static uint32_t button_colour(const struct view *view, enum action_type key)
{
	if (view->layout == VIEW_FIELD && view->tone == TONE_PLAIN && key == ACTION_RIGHT)
		return COLOUR_PASS;
	if (view->layout == VIEW_FIELD && view->tone == TONE_PLAIN && key == ACTION_DOWN)
		return COLOUR_FAIL;
	if (view->layout == VIEW_VERDICT || key != ACTION_RIGHT)
		return COLOUR_RAISED;
	return view->tone == TONE_FAIL ? COLOUR_FAIL : COLOUR_ACCENT;
}

void widget_buttons(struct pen *pen, struct box *page, const struct view *view, size_t columns)
{
	size_t rows = (view->key_count + columns - 1) / columns;
	struct box area =
		box_inset(box_take_bottom(page, rows * BUTTON_HEIGHT + 2 * GAP), MARGIN - GAP, GAP);

	for (size_t first = 0; first < view->key_count; first += columns) {
		struct box row = box_take_top(&area, BUTTON_HEIGHT);
		size_t count = MIN(columns, view->key_count - first);
		double width = row.width / count;
		for (const struct view_key *key = view->keys + first; count--; key++) {
			struct box cell = box_take_left(&row, width),
				   face = box_inset(cell, GAP, GAP);
			pen_fill(pen, face, button_colour(view, key->key), 5);
			draw_key(pen, face, key, (struct ink){ TEXT_BODY, COLOUR_TEXT });
			pen_hotspot(pen, cell, key->key, 0);
		}
	}
}

void widget_legend(struct pen *pen, struct box *page, const struct view *view)
{
	struct box strip = box_take_bottom(page, 26);
	struct ink ink = { TEXT_SMALL, COLOUR_QUIET };
	const char *lead = "On a pattern:";

	pen_fill(pen, box_take_top(&strip, 1), COLOUR_RAISED, 0);
	if (strip.width > 400)
		pen_line(pen, box_take_left(&strip, pen_width(pen, ink, lead) + 2), ink, lead);
	ink.colour = COLOUR_TEXT;
	double width = strip.width / view->legend_count;
	for (size_t i = 0; i < view->legend_count; i++)
		draw_key(pen, box_take_left(&strip, width), &view->legend[i], ink);
}
