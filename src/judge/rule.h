/* A limit on several defects together: select, group, aggregate, compare. */
#pragma once

#include "judge/extent.h"
#include "judge/table.h"

#define RULE_MAX_WINDOW_PX 16

/* Spacing is kept between the two sides; where a rule has one side, its terms are on both. */
enum {
	TERM_OF = 1,
	TERM_FROM = 2,
	TERM_BOTH = 3
};

struct term {
	const struct kind *kind;
	const struct row *row; /* NULL for all that count */
	decimal weight;
	unsigned sides;
};

struct selection {
	struct term *terms;
	size_t term_count;
	bool with_ignored;
	struct size_range size;
	const struct zone *zone;
	unsigned channels, sides; /* a bit for each; 0 for any */
};

enum joining {
	JOINED_NOT,
	JOINED_PIXEL,
	JOINED_ACROSS,
	JOINED_DOWN,
	JOINED_EDGES,
	JOINED_CORNERS,
	JOINED_WINDOW, /* both fit in one window of pixels */
	JOINED_NEAR, /* within a distance; of any shape */
};

struct window {
	int width_px, height_px;
};

/* The `most` of "3 or more". With no "members" at all, it is SIZE_MAX. */
#define GROUP_OR_MORE 100000

struct grouping {
	enum joining joining;
	struct window window;
	struct distance distance;
	bool mixes_kinds;
	size_t least, most; /* members of the groups that are kept */
	bool counts_members; /* else a group is one */
};

enum aggregate {
	AGGREGATE_COUNT,
	AGGREGATE_SUM, /* of `summed` */
	AGGREGATE_CIRCLE, /* the count in any circle whose diameter is `distance` */
	AGGREGATE_WINDOW, /* the count in any `window` */
	AGGREGATE_SPACING,
};

enum rule_split {
	SPLIT_NOT,
	SPLIT_BY_SIDE,
	SPLIT_BY_CHANNEL
};
enum rounding {
	ROUND_DOWN,
	ROUND_NEAREST,
	ROUND_UP
};

struct rule {
	const char *name; /* NULL for one that stands in a row */
	const char *clause;
	enum defect_class defect_class;
	bool has_own_class; /* else it is that of what it counts */
	struct selection selection;
	struct grouping grouping;
	enum aggregate aggregate;
	enum rule_split split;
	const struct formula *summed;
	struct window window;
	struct distance distance;
	decimal allowed; /* the least, if it depends on the side */
	decimal allowed_on_side[SIDE_COUNT];
	const char *allowed_by_side; /* "side/8"; NULL if it does not */
	bool per_million; /* pixels */
	enum rounding rounding;
	struct origin origin;
};

bool rule_names_kind(const struct rule *rule, const struct kind *kind);
