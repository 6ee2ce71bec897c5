/* What a panel is judged by: the part of a profile that the judge reads. */
#pragma once

#include "base/decimal.h"

#define PANEL_MAX_PX 16384

/* In rising order of gravity. */
enum defect_class {
	CLASS_NONE,
	CLASS_MINOR,
	CLASS_MAJOR,
	CLASS_CRITICAL,
};

struct geometry {
	int width_px, height_px; /* 0 in a profile for any size, until profile_fit */
	decimal pitch_x_mm, pitch_y_mm; /* of a whole pixel; 0 when unknown */
};

struct kind {
	const char *name; /* "no-display" */
	const char *label; /* for the operator: "No display" */
	const char *clause; /* NULL where the datasheet has none */
	enum defect_class defect_class;
	bool rejects; /* one such defect fails the unit, whatever its size and place */
};

struct standard {
	struct geometry geometry;
	struct kind *kinds; /* no-display first */
	size_t kind_count;
};

/* NULL, with an error that names the nearest kind, if the standard has none of that name. */
const struct kind *standard_find_kind(const struct standard *standard, const char *name,
				      struct error *error);
/* "minor", "major", "critical"; NULL for CLASS_NONE. */
const char *defect_class_name(enum defect_class defect_class);
