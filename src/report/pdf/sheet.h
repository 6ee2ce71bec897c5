/* Blocks that flow down A4 pages, one under the other. Lengths are in points. */
#pragma once

#include <sha2.h>
#include <stdint.h>

#include "base/arena.h"
#include "base/error.h"
#include "base/font.h"
#include "base/value.h"

#define SHEET_LEFT 50.0
#define SHEET_WIDTH 495.0
#define SHEET_TOP 66.0
#define SHEET_BOTTOM 782.0
#define SHEET_TEXT_SIZE 8.5
#define SHEET_SMALL_SIZE 7.5
#define SHEET_LEADING 1.4 /* a line's height, in text sizes */
#define SHEET_GAP 8.0 /* under a block */
#define SHEET_NOTE_ROOM \
	26.0 /* kept free under a table or a figure, so that its note stays with it */

enum ink {
	INK_TEXT = 0x1a2029,
	INK_QUIET = 0x5b6572,
	INK_RULE = 0xc9cfd6,
	INK_SHADE = 0xf0f2f5,
	INK_ACCENT = 0x1f4570,
	INK_GOOD = 0x1a7039,
	INK_BAD = 0xb3261e,
	INK_DOUBT = 0x935a00,
};

/* What every page repeats. `warning` may be NULL. */
struct sheet_margins {
	const char *title, *warning, *footer;
	const char *number_prefix; /* may be NULL too */
};

struct sheet {
	cairo_t *cairo;
	struct font *font;
	struct sheet_margins margins;
	/* It is made from all that the first run draws, and has only zeros until then. */
	const char *number;
	SHA2_CTX *content; /* NULL while what is drawn is no part of that */
	double y; /* the top of the next block */
	int page, page_count; /* the count is 0 while the pages are only being counted */
	const char *heading, *subheading; /* these wait for the block that they head */
	const char *topic; /* the heading or subheading that was drawn last */
	struct arena arena; /* for the texts of the blocks */
};

/* Calls `compose` twice, first to count the pages. Replaces the file whole or not at all. */
typedef void sheet_composer(struct sheet *sheet, const void *data);
bool sheet_write_pdf(const char *path, struct font *font, struct sheet_margins margins,
		     sheet_composer *compose, const void *data, struct error *error);

#define sheet_format(sheet, ...) arena_format(&(sheet)->arena, __VA_ARGS__)

/* A heading stays with the next block, and is left out if another heading comes first. */
void sheet_heading(struct sheet *sheet, const char *text);
void sheet_subheading(struct sheet *sheet, const char *text);
void sheet_title(struct sheet *sheet, const char *kind, const char *name);
void sheet_paragraph(struct sheet *sheet, const char *text);
/* Small print that explains the block above. */
void sheet_note(struct sheet *sheet, const char *text);
/* A paragraph in small print, for a page that has no room to spare. */
void sheet_small_print(struct sheet *sheet, const char *text);
/* A tinted box: a headline of this size over a text. */
void sheet_banner(struct sheet *sheet, enum ink ink, double size, const char *headline,
		  const char *text);
/* Takes room for a figure, all on one page, and gives its top. */
double sheet_figure(struct sheet *sheet, double height);

/* The height from `least` to `most` at which a figure still fits on this page; else `most`. */
double sheet_fit_figure(struct sheet *sheet, double least, double most);

/* For other kinds of block. */

/* Makes the number depend on something that is not drawn as text. */
void sheet_identify(struct sheet *sheet, const void *bytes, size_t length);
/* What is left of the page under the waiting headings. */
double sheet_room(struct sheet *sheet);
/* Turns the page unless `height` fits under the waiting headings, and then draws those. */
void sheet_need(struct sheet *sheet, double height);
/* In the middle of a block: the new page says what it continues. */
void sheet_continue(struct sheet *sheet);
/* A line feed starts a new line. Even an empty text has one. */
struct texts sheet_wrap(struct sheet *sheet, struct font_style style, const char *text,
			double width);
/* One line, whose top is `y`. */
void sheet_text(struct sheet *sheet, struct font_style style, enum ink ink, double x, double y,
		const char *text);
void sheet_fill(struct sheet *sheet, enum ink ink, double x, double y, double width, double height);
