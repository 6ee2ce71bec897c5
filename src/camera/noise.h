/* What a field's contrast has that is no defect, where no planted dots say what one looks like. */
#pragma once

#include "camera/blemish.h"

/* A corner is cut off from so many margins along one edge to as many along the other. */
#define NOISE_CORNER_MARGINS 4

/* Deviations, which a few defects do not raise. */
struct noise {
	float plain;
	float beyond_moire; /* of each pixel from its neighbours, along the way that any moiré runs
			     */
	float crest; /* No deviation, but the height that all but a few pixels stay below. */
};

struct noise noise_of(const struct plane *contrast, struct glass_shape glass);
/* Near one pixel of a blemish, and outside its bounds. */
struct noise noise_around(const struct plane *contrast, struct glass_shape glass,
			  const struct blemish *blemish, struct pixel pixel);
/*
 * Sets the outermost `margin` pixels to 0, since the surround reaches into them, and cuts off the
 * corners, which may be rounded. Further in, it takes out what runs along an edge and is less than
 * `most_shading`: a bezel's shadow, or the halo of a camera's sharpening.
 */
void noise_clear_rim(struct plane *contrast, struct glass_shape glass, int margin,
		     float most_shading);
