/*
 * A camera's look at one unit: a run of pictures for the glass, each answered with a photo, from
 * which come the defects and the proof that the camera could see them. It does no I/O.
 */
#pragma once

#include "base/photo.h"
#include "camera/planting.h"
#include "pattern/picture.h"

/* Why the camera's word does not count. */
enum refusal {
	REFUSAL_NONE,
	REFUSAL_SMALL_PANEL,
	REFUSAL_NOTHING_SEEN,
	REFUSAL_NO_PATTERN,
	REFUSAL_OUT_OF_VIEW,
	REFUSAL_FEW_PIXELS,
	REFUSAL_CLIPPED,
	REFUSAL_DIM,
	REFUSAL_GLARE,
	REFUSAL_STALE,
	REFUSAL_UNSTEADY,
	REFUSAL_MOVED,
	REFUSAL_BLURRED,
	REFUSAL_ERASED,
	REFUSAL_NOISY,
	REFUSAL_CROWDED,
	REFUSAL_EDGE_HIDDEN,
};

/* A word for a record, "out-of-focus", and a sentence with the way out, not yet translated. */
const char *refusal_name(enum refusal refusal);
const char *refusal_advice(enum refusal refusal);

struct survey_result {
	enum refusal refusal;
	double scale; /* camera pixels a panel pixel, where they are fewest; 0 until it is known */
	struct point corners[4]; /* the panel's in the photo, clockwise from its own top left */
	struct harvest proof;
	struct finds finds; /* none with a refusal */
};

struct survey;

/* `seed` chooses where the dots are planted. */
NEVER_NULL struct survey *survey_create(struct glass_shape glass, bool monochrome, uint64_t seed);
/* Takes NULL. */
void survey_destroy(struct survey *survey);

/* What to show and shoot next, for the caller to let go of; NULL once the survey has its result. */
struct picture *survey_next_picture(const struct survey *survey);
/* Takes over the photo of that picture. Every photo must have the same exposure, fit for white. */
void survey_take(struct survey *survey, struct photo *photo);
/* From 0 to 1. */
double survey_progress(const struct survey *survey);
/* It lasts as long as the survey. */
const struct survey_result *survey_result(const struct survey *survey);
