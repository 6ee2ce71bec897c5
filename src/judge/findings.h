/* What was found on a unit, as the operator, a meter or a file gave it. The judge checks it. */
#pragma once

#include "base/value.h"
#include "judge/size.h"

#define FINDINGS_MAX_DEFECTS 10000
#define MARKED_BY_CAMERA "camera"

/* The first three are in the order of a pixel's stripes. */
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
extern const char *const channel_words[]; /* as an operator is told them */
/* The sizes that a mark can give, in the order that is shown and ended by 0, and their names. */
extern const enum dimension mark_sizes[];
extern const char *const mark_size_names[DIMENSION_COUNT];

/* One defect as it was marked. Only the kind is always there. */
struct mark {
	const char *kind, *note, *step;
	struct pair px, at; /* in native pixels, and in millimetres */
	struct pair photo_px; /* where `panelqc find` saw it in its photo; the judge ignores it */
	bool has_channel, has_side;
	enum channel channel;
	enum side side;
	struct number sizes[DIMENSION_COUNT];
	const char *row; /* of the kind's table, if the size was picked and not measured */
	bool failed; /* the operator's reason to fail the unit, whatever its kind is allowed */
	bool review; /* for a person to decide, likewise */
	const char *by; /* MARKED_BY_CAMERA; NULL for a person or a script */
	bool unconfirmed; /* nobody has looked, so a limit that only this breaks is for review */
};

struct light_reading {
	struct number luminance, x, y;
};

struct response_reading {
	struct number to_black_ms, to_white_ms;
	struct texts warnings; /* doubts about the trace */
	const char *missing; /* why a trace gave only one of the times; or NULL */
};

struct viewing_reading {
	struct number left, right, up, down;
};

struct touch_reading {
	struct number accuracy_mm, linearity_mm, linearity_percent, rate_hz, response_ms;
};

struct readings {
	struct light_reading white, black, red, green, blue;
	struct numbers uniformity; /* the luminance at each point */
	struct viewing_reading viewing;
	struct response_reading response;
	struct touch_reading touch;
	struct named_numbers measures; /* the profile's own, but for those that are worked out */
	/* What other steps read of the same quantities. A reading that was retaken is not here. */
	struct readings *superseded;
	size_t superseded_count;
	struct texts suspect; /* quantities that did not pass in a run that was cut off */
};

struct findings {
	struct mark *marks;
	size_t mark_count;
	struct readings readings;
};
