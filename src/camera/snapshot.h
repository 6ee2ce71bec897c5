/*
 * What one photo of a plain field suggests. Unlike a survey it has no proof, so it says what it
 * assumed, and what may have hidden a dot. It does no I/O.
 */
#pragma once

#include "camera/find.h"
#include "camera/outline.h"

/* Camera pixels a panel pixel, each way. About 2 are needed to tell one pixel from the next. */
#define SNAPSHOT_SOUND_SCALE 1.9

/* The first three are the channels'. */
enum field_colour {
	FIELD_RED,
	FIELD_GREEN,
	FIELD_BLUE,
	FIELD_WHITE, /* or a gray */
	FIELD_BLACK,
};

struct subject {
	struct glass_shape glass;
	double pixel_aspect; /* a pixel's width over its height */
	bool monochrome;
	enum field_colour colour;
};

struct snapshot {
	struct point corners[4]; /* the panel's in the photo, clockwise from its top left */
	struct mapping mapping;
	bool is_whole_frame; /* no outline was seen */
	bool is_turned; /* the panel's top is taken to be at the photo's right */
	double scale; /* camera pixels a panel pixel, where they are fewest */
	int within_px; /* an estimate of how far off a place may be; 0 for a whole frame */
	int margin_px; /* so many of the outermost pixels were not searched */
	int corner_px; /* nor a triangle in each corner, so far along its edges */
	struct finds finds;
	struct texts warnings;
};

/* False, with the cause, if the photo is of no use. */
bool snapshot_examine(struct snapshot *snapshot, const struct exposure *exposure,
		      const struct subject *subject, struct arena *arena, struct error *error);

/* snapshot_search.c */

struct snapshot_search {
	struct finds finds;
	int margin_px, corner_px;
	bool is_crowded;
	bool is_noisy; /* a dead sub-pixel would not stand out everywhere */
	size_t hot_pixels, glares, faint_specks; /* what was left out */
};

struct snapshot_search snapshot_search(const struct exposure *exposure,
				       const struct subject *subject, const struct outline *outline,
				       struct arena *arena);

/* snapshot_marked.c */

/* The photo as a PNG, with the panel's outline and a numbered ring for each find. */
bool snapshot_write_marked(const struct snapshot *snapshot, const struct photo *photo,
			   const char *path, struct error *error);
