/* What a panel is judged by: the part of a profile that the judge reads. */
#pragma once

#include "judge/findings.h"
#include "judge/measure.h"

#define PANEL_MAX_PX 16384

struct geometry {
	int width_px, height_px; /* 0 in a profile for any size, until profile_fit */
	decimal pitch_x_mm, pitch_y_mm; /* of a whole pixel; 0 when unknown */
	decimal outline_x_mm, outline_y_mm; /* of the whole module; 0 when unknown */
	bool monochrome; /* a dot is a whole pixel */
	bool round; /* only the inscribed circle is active; see glass.h */
};

/* What must be known of a defect before it can be judged. */
enum kind_shape {
	SHAPE_CHECK, /* nothing: yes or no */
	SHAPE_PATCH, /* nothing, but it has a place */
	SHAPE_DOT, /* "px" and "channel" */
	SHAPE_ROUND, /* "length" and "width" */
	SHAPE_LINE, /* "length" and "width" */
	SHAPE_CHIP, /* "x", "y", "z" and "side" */
};

/* Where the operator looks for a kind. */
enum kind_sought {
	SOUGHT_ON_PATTERNS = 1,
	SOUGHT_ON_SURFACE = 2, /* in the cosmetic step: glass, bezel, touch surface */
	SOUGHT_UNLIT = 4,
};

/* A row's count in pieces, so that a screen can word it in its own language. */
struct count_words {
	const char *allowed; /* "3"; NULL if the row has no one count */
	const char *within; /* "20 mm", or NULL */
	enum count_per {
		PER_PANEL,
		PER_SIDE,
		PER_COLOUR,
		PER_MILLION_PIXELS
	} per;
};

/* One way to size a defect without measuring it: a row of its kind's table, or what lies outside.
 */
struct size_choice {
	const char *label; /* "0.15 < d ≤ 0.30" */
	const char *consequence; /* "3 allowed" */
	struct count_words count;
	bool depends_on_zone;
	const struct size_range *range; /* NULL where it is no row */
	const struct kind *judge_as; /* the row hands over to this kind; else NULL */
	decimal length, width, x, y, z; /* a size in the row: its largest, where it has one */
	bool is_one_of_many; /* the row has no one largest shape, so that size is no gauge */
};

struct kind {
	const char *name; /* "no-display" */
	const char *label; /* for the operator: "No display" */
	const char *clause; /* NULL where the datasheet has none */
	enum defect_class defect_class;
	bool rejects; /* one such defect fails the unit, whatever its size and place */
	bool has_rule; /* the standard decides on it; else it is for review */
	enum kind_shape shape;
	unsigned sought;
	const char *hint; /* what it is, for a list of kinds; or NULL */
	const char *prompt; /* what the operator must know while looking for it; or NULL */
	struct size_choice *choices; /* in the table's order */
	size_t choice_count;
	bool always_reviewed; /* even where a rule counts it */
	bool always_ignored;
	bool by_limit_sample; /* it is marked only when it is worse than the agreed sample */
	bool whole_pixel_is_one; /* a dot of all three channels is one dot, not three */
	const struct zone *only_in; /* elsewhere it does not count; NULL for anywhere */
	struct row *rows; /* its size table */
	size_t row_count;
	unsigned dimensions; /* a bit for each enum dimension that a row or a rule reads */
	struct origin origin;
};

/* A zone's edge, to draw, in fractions of the active area from its top left. */
struct zone_outline {
	const char *name;
	bool round; /* the ellipse in these bounds */
	double left, top, right, bottom;
};

struct standard {
	struct geometry geometry;
	struct kind *kinds; /* no-display first */
	size_t kind_count;
	struct zone_outline *outlines; /* for any size, after profile_fit */
	size_t outline_count;
	struct zone *zones;
	size_t zone_count;
	struct rule *rules;
	size_t rule_count;
	struct rule *waivers; /* the counts that allow any number: they only take defects */
	size_t waiver_count;
	struct limit limits[QUANTITY_COUNT];
	struct working workings[QUANTITY_COUNT];
	struct measure *measures; /* the profile's own, in its order */
	size_t measure_count;
	const struct measure **working_order; /* the same, each after those that it reads */
	const char *const *checks; /* NULL-ended: measured_checks, and those that measures add */
	decimal meter_floor; /* in cd/m²; a reading below it says only that. 0 for none */
	size_t point_count; /* of a uniformity reading; 0 for any number */
	size_t centre_point; /* the one that is also the luminance, from 1; 0 for none */
};

/* NULL, with an error that names the nearest kind, if the standard has none of that name. */
const struct kind *standard_find_kind(const struct standard *standard, const char *name,
				      struct error *error);
/* The same, for a caller who has no use for the error. */
const struct kind *standard_kind_named(const struct standard *standard, const char *name);
/* One of the profile's own. NULL, with an error that names those that there are. */
const struct measure *standard_find_measure(const struct standard *standard, const char *name,
					    struct error *error);
/* The built-in quantities, by enum quantity, and then the profile's measures. */
size_t standard_quantity_count(const struct standard *standard);
struct measure standard_quantity(const struct standard *standard, size_t index);
/* By its name in a verdict. An unknown one has that for a label, and no limit. */
struct measure standard_quantity_named(const struct standard *standard, const char *name);
/* Of the outline, or else of the active area. `side` is an enum side, or negative for any. */
struct side_length standard_side_mm(const struct geometry *geometry, int side);
/* "minor", "major", "critical"; NULL for CLASS_NONE. */
const char *defect_class_name(enum defect_class defect_class);
