/* Keys on the screen, as large as the room allows, for a gloved finger. */
#include <math.h>
#include <string.h>

#include "base/paint.h"
#include "base/translate.h"
#include "screen/widgets.h"

#define GAP 2.0
#define CLOSE_WIDTH 46.0

/* In a row of keys, these stand for the ones that type nothing. A key given twice is wider. */
#define ERASE "\b"
#define SHIFT "\t"
#define CONFIRM "\n"

static const char *const numbers[] = { "789" ERASE, "456-", "123 ", "0." CONFIRM CONFIRM, NULL };
static const char *const sizes[] = { "789" ERASE, "456x", "123 ", "0." CONFIRM CONFIRM, NULL };
#define LAST_WIDE_ROW SHIFT SHIFT "   " ERASE ERASE CONFIRM CONFIRM CONFIRM
#define LAST_NARROW_ROW SHIFT SHIFT ERASE ERASE CONFIRM CONFIRM CONFIRM
/* By whether the page is narrow, and whether they are shifted. */
static const char *const letters[2][2][8] = {
	{ { "1234567890", "QWERTYUIOP", "ASDFGHJKL-", "ZXCVBNM./_", LAST_WIDE_ROW },
	  { "#+:,*()=&@", "qwertyuiop", "asdfghjkl-", "zxcvbnm./_", LAST_WIDE_ROW } },
	{ { "1234567", "890-./_", "ABCDEFG", "HIJKLMN", "OPQRSTU", "VWXYZ  ", LAST_NARROW_ROW },
	  { "#+:,*()", "=&@-./_", "abcdefg", "hijklmn", "opqrstu", "vwxyz  ", LAST_NARROW_ROW } },
};

/* It is square, as so many round corners would cost more than the rest of the screen. */
static void draw_face(struct pen *pen, struct box cell, uint32_t colour)
{
	double gap = pen->text_px ? 1 : GAP;

	/* An edge would leave no room for the letter. */
	if (!pen->two_tone || cell.height >= pen->text_px + 6)
		pen_fill(pen, pen_inset(pen, cell, gap, gap), colour, 0);
}

static void draw_cross(struct pen *pen, double x, double y, double reach, uint32_t colour)
{
	for (int side = -1; side <= 1; side += 2) {
		cairo_move_to(pen->cairo, x - reach, y - side * reach);
		cairo_line_to(pen->cairo, x + reach, y + side * reach);
	}
	paint_colour(pen->cairo, colour);
	cairo_set_line_width(pen->cairo, 2);
	sketch_stroke(pen->cairo);
}

static void draw_erase_sign(struct pen *pen, double x, double y)
{
	cairo_move_to(pen->cairo, x - 14, y);
	cairo_rel_line_to(pen->cairo, 9, -9);
	cairo_rel_line_to(pen->cairo, 17, 0);
	cairo_rel_line_to(pen->cairo, 0, 18);
	cairo_rel_line_to(pen->cairo, -17, 0);
	paint_colour(pen->cairo, COLOUR_TEXT);
	sketch_fill(pen->cairo);
	draw_cross(pen, x + 2, y, 4, COLOUR_RAISED);
}

/* What Right is called; NULL if the view does not offer it. */
static const char *confirming_label(const struct view *view)
{
	for (size_t i = 0; i < view->key_count; i++)
		if (view->keys[i].key == ACTION_RIGHT)
			return view->keys[i].label;
	return NULL;
}

static void draw_key(struct pen *pen, struct box cell, char key, const struct view *view)
{
	struct box face = pen->text_px ? cell : box_inset(cell, 2 * GAP, GAP);
	struct ink word = { TEXT_BODY, COLOUR_TEXT, false, ALIGN_CENTRE };
	const char *confirm = key == *CONFIRM ? confirming_label(view) : NULL;

	draw_face(pen, cell, confirm ? COLOUR_ACCENT : COLOUR_RAISED);
	if (confirm) {
		pen_line(pen, face, word, confirm);
		pen_hotspot(pen, cell, ACTION_RIGHT, 0);
	} else if (key == *CONFIRM) {
		word.colour = COLOUR_LINE;
		pen_line(pen, face, word, translate("Take it"));
	} else if (key == *ERASE) {
		if (pen->text_px)
			pen_line(pen, face, word, "←");
		else
			draw_erase_sign(pen, face.x + face.width / 2, face.y + face.height / 2);
		pen_hotspot(pen, cell, ACTION_ERASE, 0);
	} else if (key == *SHIFT) {
		pen_line(pen, face, word,
			 pen->text_px           ? view->keypad.shifted ? "ABC" : "abc"
			 : view->keypad.shifted ? "ABC 123"
						: "abc #+");
		pen_hotspot(pen, cell, ACTION_KEYPAD, KEYPAD_SHIFT);
	} else {
		word.size = key == ' ' ? TEXT_SMALL : TEXT_TITLE;
		pen_line(pen, face, word, key == ' ' ? translate("Space") : (char[]){ key, '\0' });
		pen_hotspot(pen, cell, ACTION_TEXT, key);
	}
}

static void draw_keys(struct pen *pen, struct box box, const char *const *rows,
		      const struct view *view)
{
	size_t count = 0;

	while (rows[count])
		count++;
	double height = box.height / count;
	for (; *rows; rows++) {
		struct box row = box_take_top(&box, height);
		double width = row.width / strlen(*rows);

		for (const char *key = *rows; *key;) {
			size_t span = strspn(key, (char[]){ *key, '\0' });

			draw_key(pen, box_take_left(&row, span * width), *key, view);
			key += span;
		}
	}
}

static void draw_close(struct pen *pen, struct box cell)
{
	draw_face(pen, cell, COLOUR_RAISED);
	draw_cross(pen, cell.x + cell.width / 2, cell.y + cell.height / 2, 7, COLOUR_TEXT);
	pen_hotspot(pen, cell, ACTION_KEYPAD, KEYPAD_CLOSE);
}

/* The entry, and beside it the key that puts the keypad away. */
static void draw_field(struct pen *pen, struct box strip, const struct view *view)
{
	draw_close(pen, box_take_right(&strip, CLOSE_WIDTH));
	widget_entry(pen, box_inset(strip, GAP, GAP), view->entry);
}

static void draw_letters(struct pen *pen, struct box box, const struct view *view)
{
	bool narrow = box.width < 400;
	struct box words = box_inset(box_take_top(&box, narrow ? 54 : 20), 2 * GAP, 0);

	if (view->notice && narrow)
		pen_paragraph(pen, &words, (struct ink){ 13, COLOUR_REVIEW }, 3, view->notice);
	else
		pen_line(pen, words,
			 (struct ink){ TEXT_SMALL, view->notice ? COLOUR_REVIEW : COLOUR_TEXT,
				       !view->notice },
			 view->notice ?: view->title);
	draw_field(pen, box_take_top(&box, narrow ? 50 : 40), view);
	draw_keys(pen, box, letters[narrow][view->keypad.shifted], view);
}

static void draw_numbers(struct pen *pen, struct box box, const struct view *view)
{
	bool wide = box.width > 400, roomy = wide || box.height > 350;
	struct box keys = wide ? box_take_right(&box, box.width / 2)
			       : box_take_bottom(&box, box.height * 0.63);
	struct ink remark = { roomy ? 16 : 12, view->notice ? COLOUR_REVIEW : COLOUR_QUIET };

	box = box_inset(box, roomy ? 3 * GAP : 0, 0);
	pen_line(pen, box_inset(box_take_top(&box, roomy ? 44 : 20), 2 * GAP, 0),
		 (struct ink){ roomy ? TEXT_TITLE : TEXT_SMALL, COLOUR_TEXT, true }, view->title);
	struct box field =
		wide ? box_take_top(&box, 54) : box_take_bottom(&box, fmin(42, box.height));
	const char *words = view->notice ?: view->prompt;

	box = box_inset(box, 2 * GAP, wide ? 3 * GAP : 0);
	/* Until something is typed, a long notice has the field's room too. */
	if (!wide && view->notice && !*view->entry &&
	    pen_paragraph_height(pen, box.width, remark, 7, words) > box.height + 1) {
		draw_close(pen, box_take_right(&field, CLOSE_WIDTH));
		box.width -= CLOSE_WIDTH - GAP;
		box.height += field.height;
	} else {
		draw_field(pen, field, view);
	}
	pen_paragraph(pen, &box, remark, 7, words);
	draw_keys(pen, keys, view->keypad.kind == KEYPAD_SIZES ? sizes : numbers, view);
}

static void draw_compact(struct pen *pen, struct box box, const struct view *view)
{
	struct ink ink = { .colour = view->notice ? COLOUR_REVIEW : COLOUR_TEXT };
	double line = pen_line_height(pen, ink);

	pen_fill(pen, box, COLOUR_GROUND, 0);
	if (box.height > 8 * line)
		pen_paragraph(pen, &box, ink, view->notice ? 2 : 1, view->notice ?: view->title);
	struct box field = box_take_top(&box, round(fmax(line + 2, box.height / 7)));
	struct box close = box_take_right(&field, 2 * line);
	widget_entry(pen, field, view->entry);
	pen_line(pen, close, (struct ink){ .colour = COLOUR_TEXT, .alignment = ALIGN_CENTRE }, "×");
	pen_hotspot(pen, close, ACTION_KEYPAD, KEYPAD_CLOSE);
	draw_keys(pen, box,
		  view->keypad.kind == KEYPAD_LETTERS ? letters[false][view->keypad.shifted]
		  : view->keypad.kind == KEYPAD_SIZES ? sizes
						      : numbers,
		  view);
}

void widget_keypad(struct pen *pen, struct box box, const struct view *view)
{
	if (pen->text_px) {
		draw_compact(pen, box, view);
		return;
	}
	(view->keypad.kind == KEYPAD_LETTERS ? draw_letters
					     : draw_numbers)(pen, box_inset(box, GAP, GAP), view);
}

void widget_keypad_button(struct pen *pen, struct box cell)
{
	double x = round(cell.x + cell.width / 2) - 13, y = round(cell.y + cell.height / 2) - 7;

	pen_fill(pen, pen_inset(pen, cell, 3, 3), COLOUR_RAISED, 5);
	for (int row = 0; row < 2; row++)
		for (int column = 0; column < 5; column++)
			cairo_rectangle(pen->cairo, x + 5.5 * column, y + 5.5 * row, 4, 4);
	cairo_rectangle(pen->cairo, x + 5.5, y + 11, 15, 3.5);
	paint_colour(pen->cairo, COLOUR_TEXT);
	sketch_fill(pen->cairo);
	pen_hotspot(pen, cell, ACTION_KEYPAD, KEYPAD_OPEN);
}
