/* What stands out in the contrast of one field. */
#pragma once

#include "base/arena.h"
#include "camera/contrast.h"
#include "camera/mapping.h"

#define BLEMISH_MAX_COUNT 2000

enum blemish_form {
	BLEMISH_DOTS, /* one pixel, or a few that touch */
	BLEMISH_ROW,
	BLEMISH_COLUMN,
	BLEMISH_REGION, /* too large to tell its pixels apart */
};

struct blemish {
	enum blemish_form form;
	struct point centre;
	struct pixel first, last; /* the corners of its bounds */
	struct pixel *dots; /* the pixels that it is made of; none for a line or a region */
	size_t dot_count;
	float amount; /* in whole dead or lit pixels */
};

struct blemishes {
	struct blemish *items;
	size_t count;
	bool overflowed; /* there were more than BLEMISH_MAX_COUNT */
};

/* Finds what has at least `share` of one whole pixel's contrast. It erases lines from the plane. */
struct blemishes blemishes_find(struct plane *contrast, struct glass_shape glass,
				const struct footprint *footprint, float share,
				struct arena *arena);
bool blemish_has_dot(const struct blemish *blemish, struct pixel pixel);
/* A closer look has found all of its dots sound. */
bool blemish_is_void(const struct blemish *blemish);
/* Whether the pixel is within `reach` pixels of its bounds. */
bool blemish_is_near(const struct blemish *blemish, struct pixel pixel, int reach);
