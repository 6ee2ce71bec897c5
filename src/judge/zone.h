/* Parts of the panel that have limits of their own. A zone's edge belongs to it. */
#pragma once

#include "judge/defect.h"

#define STANDARD_MAX_ZONES 32 /* a set of them is a uint32_t */
#define ZONE_MAX_CROSSINGS (SIDE_COUNT + 1) /* its sides, and the rim of a round panel */

/* A length along one side of the active area. */
struct span {
	enum {
		SPAN_FRACTION,
		SPAN_PX,
		SPAN_MM
	} unit;
	int64_t amount; /* a decimal of millimetres; else over `divisor` */
	int64_t divisor;
};

struct zone {
	const char *name; /* "I" */
	const char *label; /* "area I" */
	enum {
		ZONE_EVERYWHERE,
		ZONE_INSET,
		ZONE_CENTRED,
		ZONE_CIRCLE
	} form;
	struct span inset[SIDE_COUNT];
	struct span width, height; /* of a centred rectangle; a circle's diameter is `width` */
	struct span centre_x, centre_y; /* of a circle */
	const struct zone **outside; /* it leaves out whatever their outlines enclose */
	size_t outside_count;
	const struct zone *
		*parts; /* of "A + B", which has no form and is not in the standard's list */
	size_t part_count;
};

/* Unsure if the findings or the profile lack what would tell. A NULL zone holds everything. */
enum truth zone_holds(const struct zone *zone, const struct geometry *geometry,
		      const struct defect *defect);
/* A bit for each of the standard's zones that certainly holds it. */
uint32_t zones_holding(const struct standard *standard, const struct geometry *geometry,
		       const struct defect *defect);
/* The same bits, for a zone or for its parts. */
uint32_t zone_bits(const struct standard *standard, const struct zone *zone);
/* The shortest ways from a place to just across the zone's outline. Gives how many there are. */
size_t zone_crossings(const struct zone *zone, const struct geometry *geometry, struct point place,
		      struct point shifts[ZONE_MAX_CROSSINGS]);
/* False if it has no outline, or the geometry does not settle it. */
bool zone_outline(const struct zone *zone, const struct geometry *geometry,
		  struct zone_outline *outline);
