/*
 * The screens' one look. A pen draws upright, in units that make the smallest panel 480 by 272,
 * so one layout fits every size and rotation. On a round panel its page is a rectangle inside the
 * glass. A compact pen draws in whole pixels instead, with one size of text; see compact.h.
 */
#pragma once

#include "screen/screen.h"

enum colour {
	COLOUR_GROUND = 0x10151c,
	COLOUR_RAISED = 0x222b37,
	COLOUR_LINE = 0x46546a,
	COLOUR_TEXT = 0xf4f7fa,
	COLOUR_QUIET = 0xa9b6c6,
	COLOUR_ACCENT = 0x2f7fe0,
	COLOUR_PASS = 0x15893f,
	COLOUR_FAIL = 0xcf2a27,
	COLOUR_REVIEW = 0xf2b21d,
	COLOUR_FAULT = 0x5d5a8f,
	COLOUR_SKIPPED = 0xa98be8,
};

#define MARGIN 12.0
#define TEXT_SMALL 14.0
#define TEXT_BODY 17.0
#define TEXT_TITLE 21.0
#define LINE_SPACING 1.25

struct box {
	double x, y, width, height;
};

enum alignment {
	ALIGN_LEFT,
	ALIGN_CENTRE,
	ALIGN_RIGHT,
};

struct ink {
	double size;
	uint32_t colour;
	bool bold;
	enum alignment alignment;
};

struct pen {
	struct screen *screen;
	struct picture *ground;
	struct sketch sketch;
	cairo_t *cairo; /* Draw on it with the functions of sketch.h. */
	struct font *font;
	struct box page;
	int text_px; /* of a compact pen; else 0 */
	bool two_tone; /* all that it draws turns black or white */
};

/* Starts a picture whose page is at least `least_width` by `least_height` units. */
void pen_init(struct pen *pen, struct screen *screen, struct screen_size size, struct font *font,
	      double least_width, double least_height);
/* Starts a screen for the panel, over `ground`, or over the plain ground if that is NULL. */
void pen_init_over(struct pen *pen, struct screen *screen, struct picture *ground,
		   struct screen_size size, struct font *font);
/* Gives the screen its picture. */
void pen_finish(struct pen *pen);

/* These cut a strip off `box` and give it. */
struct box box_take_top(struct box *box, double height);
struct box box_take_bottom(struct box *box, double height);
struct box box_take_left(struct box *box, double width);
struct box box_take_right(struct box *box, double width);
struct box box_inset(struct box box, double x, double y);

/* Insets by whole pixels, so that the gaps between filled neighbours are alike. */
struct box pen_inset(struct pen *pen, struct box box, double x, double y);
void pen_fill(struct pen *pen, struct box box, uint32_t colour, double corner_radius);
double pen_line_height(const struct pen *pen, struct ink ink);
double pen_width(struct pen *pen, struct ink ink, const char *text);
/* One line, in the middle of the box's height. It shrinks a little to fit, and is then cut. */
void pen_line(struct pen *pen, struct box box, struct ink ink, const char *text);
/* Wrapped lines from the top of `box`, which loses the room that they take. */
void pen_paragraph(struct pen *pen, struct box *box, struct ink ink, int most_lines,
		   const char *text);
void pen_hotspot(struct pen *pen, struct box box, enum action_type key, int number);
uint32_t tone_colour(enum tone tone);
/* Black or white, whichever shows on this pixel. */
uint32_t colour_against(uint32_t pixel);
/* The unit of what is drawn in the panel's own pixels. It grows with the panel, to stay visible. */
int glass_unit_px(const struct picture *picture);
int pen_count_lines(struct pen *pen, double width, struct ink ink, const char *text);
/* The room to keep for pen_paragraph: one line at least. */
double pen_paragraph_height(struct pen *pen, double width, struct ink ink, int most_lines,
			    const char *text);
