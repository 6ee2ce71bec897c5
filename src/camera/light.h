/* A photo as amounts of light, from 0 to 1, in one of the camera's colours or their mean. */
#pragma once

#include "base/photo.h"
#include "camera/mapping.h"
#include "camera/plane.h"
#include "judge/findings.h"

struct exposure {
	struct photo photo;
	float *light; /* of each value that a sample can have */
};

/* Takes the photo over. */
struct exposure exposure_of(struct photo *photo);
void exposure_finish(struct exposure *exposure);

/* Adds a row's light to `sums`, one for each of its pixels from `left` to just before `right`. */
void exposure_add_row(const struct exposure *exposure, enum channel channel, int y, int left,
		      int right, float *sums);
/* Has the processor fetch such a piece of a row from memory, while it works on another. */
void exposure_prefetch(const struct exposure *exposure, int y, int left, int right);
/* 0 outside the photo. */
float exposure_at(const struct exposure *exposure, enum channel channel, int x, int y);
/* The light in each square of `cell` by `cell` pixels. */
struct plane exposure_binned(const struct exposure *exposure, enum channel channel, int cell);
/* The share of the glass at which this channel is at the top of its range. */
double exposure_clipped(const struct exposure *exposure, enum channel channel,
			const struct mapping *mapping, struct glass_shape glass);

/*
 * Where, on the panel, the light that `lit` has more than `dark` is centred, within `reach` panel
 * pixels of `near`. False if there is none.
 */
bool exposure_centre(const struct exposure *lit, const struct exposure *dark, enum channel channel,
		     const struct mapping *mapping, struct point near, double reach,
		     struct point *centre);

/* The light around a place on the panel, by a Gaussian whose deviation is `spread` panel pixels. */
float exposure_around(const struct exposure *exposure, enum channel channel,
		      const struct mapping *mapping, struct point place, double spread);

/* An enlarged, upright picture of the panel's pixels within `reach` of `centre`, as a JPEG. */
void exposure_crop(const struct exposure *exposure, const struct mapping *mapping,
		   struct point centre, double reach, struct buffer *jpeg);

/* resample.c */

/* How far a panel pixel's light is gathered from: a Gaussian's deviation, in panel pixels. */
#define RESAMPLE_SPREAD 0.42

/* The light of each panel pixel, taken `offset` from its middle, where its stripe is. */
struct plane exposure_resample(const struct exposure *exposure, enum channel channel,
			       const struct mapping *mapping, struct glass_shape glass,
			       struct point offset);
