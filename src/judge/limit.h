/* What can be measured on a panel, and what its datasheet asks of it. */
#pragma once

#include "base/decimal.h"
#include "judge/voice.h"

/* In rising order of gravity. */
enum defect_class {
	CLASS_NONE,
	CLASS_MINOR,
	CLASS_MAJOR,
	CLASS_CRITICAL,
};

/* NULL-ended, by enum defect_class; the first is "". */
extern const char *const defect_class_names[];

enum quantity {
	QUANTITY_LUMINANCE,
	QUANTITY_BLACK_LUMINANCE,
	QUANTITY_CONTRAST,
	QUANTITY_UNIFORMITY, /* min/max, in per cent */
	QUANTITY_UNIFORMITY_RATIO, /* max/min */
	QUANTITY_WHITE_X,
	QUANTITY_WHITE_Y,
	QUANTITY_RED_X,
	QUANTITY_RED_Y,
	QUANTITY_GREEN_X,
	QUANTITY_GREEN_Y,
	QUANTITY_BLUE_X,
	QUANTITY_BLUE_Y,
	QUANTITY_NTSC,
	QUANTITY_TO_BLACK,
	QUANTITY_TO_WHITE,
	QUANTITY_RESPONSE_SUM,
	QUANTITY_VIEW_LEFT,
	QUANTITY_VIEW_RIGHT,
	QUANTITY_VIEW_UP,
	QUANTITY_VIEW_DOWN,
	QUANTITY_VIEW_HORIZONTAL,
	QUANTITY_VIEW_VERTICAL,
	QUANTITY_TOUCH_ACCURACY, /* from here on, those of the touch panel */
	QUANTITY_TOUCH_LINEARITY_MM,
	QUANTITY_TOUCH_LINEARITY_PERCENT,
	QUANTITY_TOUCH_RATE,
	QUANTITY_TOUCH_RESPONSE,
	QUANTITY_COUNT
};

/* Limits fall into checks, by the equipment that they need. */
#define CHECK_VISUAL N_("visual")
#define CHECK_OPTICAL N_("optical")
#define CHECK_RESPONSE N_("response")
#define CHECK_VIEWING N_("viewing")
#define CHECK_TOUCH N_("touch")

/* NULL-ended: the built-in ones but `visual`. A standard's `checks` has its own too. */
extern const char *const measured_checks[];
/* NULL-ended: the kinds of defect that the touch tests find. */
extern const char *const touch_test_kinds[];

struct quantity_info {
	const char *name; /* in a verdict; with a point, it is that reading: "white.Y" */
	const char *key; /* in a profile */
	const char *label, *unit;
	int places; /* decimals worth showing */
	bool only_if_stated; /* it restates others, so only a datasheet that uses it shows it */
	const char *family; /* the label that it shares with its like in a Pareto; or NULL */
};

extern const struct quantity_info quantities[QUANTITY_COUNT];
/* How each is worked out, as a profile would write it; NULL for one that is read. */
extern const char *const quantity_formulas[QUANTITY_COUNT];

/* QUANTITY_COUNT if none has that name. */
enum quantity quantity_named(const char *name);
/* The check of a built-in quantity. verdict_check_of knows those of a profile's measures too. */
const char *quantity_check(const char *name);
bool quantity_is_response_time(enum quantity quantity);
bool quantity_is_colour(enum quantity quantity);

struct limit {
	bool has_min, has_typ, has_max;
	bool min_excluded, max_excluded; /* "more than", "less than" */
	decimal min, typ, max;
	const char *clause; /* may be NULL */
	enum defect_class defect_class;
	bool has_own_class; /* else it is its section's */
};

/* Each that excludes its bound follows the one that includes it. */
enum limit_relation {
	LIMIT_AT_LEAST,
	LIMIT_MORE_THAN,
	LIMIT_AT_MOST,
	LIMIT_LESS_THAN,
};

/* Whether it can fail a unit. */
bool limit_binds(const struct limit *limit);
/* Whether the datasheet gives any value, if only a typical one. */
bool limit_is_stated(const struct limit *limit);
/* "0.26 to 0.36", "at least 320 cd/m²"; NULL if it is not stated. */
const char *limit_in_words(const struct limit *limit, const char *unit, struct voice voice);
/* "at least 5 mm", of the amount "5 mm". */
const char *limit_relate(enum limit_relation relation, const char *amount, struct voice voice);
/*
 * Whether a value is more likely a slip than a reading: over four times the typical one, or under a
 * quarter of it. With no typical value the bounds stand in. Never so of a colour or an angle.
 */
bool limit_finds_implausible(const struct limit *limit, enum quantity quantity, double value);
/* The same of any positive quantity. One that `may_be_none` is never too far under a maximum. */
bool limit_is_far_from(const struct limit *limit, double value, bool may_be_none);
/* For showing and asking. The judge compares exactly. */
bool limit_holds(const struct limit *limit, double value);
/* What stands between a number and its unit. */
const char *unit_gap(const char *unit);
