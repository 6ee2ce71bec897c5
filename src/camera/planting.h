/* Dots that the station shows on purpose, to see whether the camera finds them. */
#pragma once

#include <stdint.h>

#include "camera/find.h"

struct planting {
	struct pixel *pixels;
	size_t count;
};

/* One at random in each cell of a grid over the glass, one in each corner, and some on the edges.
 */
struct planting planting_scatter(struct glass_shape glass, uint64_t *seed, struct arena *arena);
/* Every `count`th of them, from the one at `first`. */
struct planting planting_share(struct planting planting, size_t first, size_t count,
			       struct arena *arena);

struct harvest {
	size_t planted; /* but for those that lay too near a real defect to tell */
	size_t exact; /* found at their pixel, and as that one dot */
	size_t near; /* found, but within a pixel or with more dots */
	size_t stray; /* finds that are neither planted nor real */
	size_t outermost_amiss; /* of those, and of the dots that are not exact: on the very edge */
};

/* Adds to `harvest` how a planted field's blemishes compare with its dots. `shown` has those of
 * other colours too. */
void planting_reap(struct planting planting, struct planting shown, struct blemishes seen,
		   struct finds real, struct glass_shape glass, struct harvest *harvest);
/* Whether most of its dots are among the blemishes. */
bool planting_shows(struct planting planting, struct blemishes seen);
