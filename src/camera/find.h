/* A defect as a camera reports it. */
#pragma once

#include "camera/blemish.h"
#include "judge/findings.h"

enum find_kind {
	FIND_DARK_DOT,
	FIND_BRIGHT_DOT,
	FIND_SPECK, /* dark in every colour, and not in the shape of pixels */
	FIND_DARK_LINE,
	FIND_BRIGHT_LINE,
	FIND_REGION, /* a large part is dark or lit */
};

/* A JPEG of the place, enlarged and upright. Joined dots share one. */
struct evidence {
	const void *jpeg; /* NULL where there are too many finds to keep one for each */
	size_t length;
	double reach_px; /* panel pixels from its middle to its edge */
	bool is_of_comb; /* Only every other pixel of the edge was lit. */
};

struct find {
	enum find_kind kind;
	struct pixel px; /* its middle, if it is more than a dot */
	enum channel channel;
	bool may_be_dust; /* it is dark in every colour */
	struct pixel first, last; /* the corners of its bounds */
	double diameter_px; /* of a speck: that of a black disc which takes as much light */
	struct point photo_px;
	struct evidence evidence;
	bool is_faint; /* a line that shows only over its whole length */
};

struct finds {
	struct find *items;
	size_t count;
};

/* What one field showed. */
struct sighting {
	enum channel channel;
	struct blemishes blemishes;
	struct evidence *evidence; /* one for each */
};

/* Each is of one field for each of the panel's `count` colours. `white` may have no blemish. */
struct finds finds_gather(const struct sighting *dark, const struct sighting *bright, size_t count,
			  const struct sighting *white, const struct mapping *mapping,
			  struct arena *arena);
/* Adds these fields' streaks as faint lines of this kind, but for those that are found already. */
void finds_add_streaks(struct finds *finds, const struct sighting *streaks, size_t count,
		       enum find_kind kind, const struct mapping *mapping, struct arena *arena);
