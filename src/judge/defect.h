/* One defect, checked and taken out of its JSON. */
#pragma once

#include "base/json.h"
#include "judge/size.h"
#include "judge/standard.h"

/* Places count sixths of a decimal, since a sub-pixel's centre lies on a sixth of the pitch. */
#define PLACE_SCALE 6
#define DOTS_PER_PIXEL 3
#define UNSTATED (-1)

enum channel {
	CHANNEL_R,
	CHANNEL_G,
	CHANNEL_B,
	CHANNEL_ALL,
	CHANNEL_COUNT
};
enum side {
	SIDE_LEFT,
	SIDE_RIGHT,
	SIDE_TOP,
	SIDE_BOTTOM,
	SIDE_COUNT
};

/* NULL-ended, as findings spell them. */
extern const char *const channel_names[], *const side_names[];

struct point {
	int64_t x, y;
};

/* Points into the standard and the JSON that it was read from. */
struct defect {
	const struct kind *kind;
	const char *note; /* NULL for none */
	const char *picked_row; /* the size is this row's, not a measurement; else NULL */
	const struct size_range *picked_range; /* the sizes that it may then have; or NULL */
	bool failed; /* the operator's reason to fail the unit */
	bool held; /* for a person to decide, whatever the standard allows of its kind */
	int channel, side; /* or UNSTATED */
	struct size size;
	unsigned dimensions; /* a bit for each one that is known */
	int column, line; /* its pixel, or UNSTATED */
	/* With no pitch, a pixel stands for a millimetre here, and only one of the two holds. */
	struct point place;
	bool in_mm, on_grid;

	/* What its kind's table makes of it. */
	const struct kind *marked_as; /* `kind`, before a row handed it over */
	const struct row *row;
	int fate; /* enum fate */
};

bool defect_read(struct defect *defect, const struct standard *standard, const json_t *json,
		 struct error *error);
/* Whether it is a dot whose sub-pixel, or whole pixel, is known. */
bool defect_is_known_dot(const struct defect *defect);
/* Puts its place at the centre of its pixel, or of its sub-pixel if it is a dot. */
void defect_centre(struct defect *defect, const struct geometry *geometry);
/* "pixel 400, 240 g" or "12, 30.5 mm"; nothing if it has no place. */
void defect_describe_place(struct buffer *text, const struct defect *defect);
/* A total order on all that a verdict can tell of two defects, for qsort. */
int defect_compare(const void *left, const void *right);
