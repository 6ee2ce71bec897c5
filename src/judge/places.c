/*
 * Zones are compared by probing. The edges of all zones, and a regular grid, cut the panel into
 * rectangles. A made-up defect in the middle of each is then tested against the zones.
 */
#include "judge/places.h"

#include <math.h>
#include <stdlib.h>

#define CUTS_OF_THE_PANEL 16 /* the bounds of round zones do not show where they cross */
#define BORDER 0.01 /* beyond the outermost edge */
#define SAME_EDGE 1e-6

/* Fractions of one side of the active area. */
struct edges {
	double at[CUTS_OF_THE_PANEL + 1 + 2 * STANDARD_MAX_ZONES + 2];
	size_t count;
};

static void add_edges(struct edges *edges, double first, double second)
{
	if (edges->count + 2 > ARRAY_LENGTH(edges->at))
		return;
	edges->at[edges->count++] = first;
	edges->at[edges->count++] = second;
}

/* Leaves the middle of each stretch between two edges, and a place beyond each end. */
static void take_middles(struct edges *edges)
{
	size_t count = 0;
	qsort(edges->at, edges->count, sizeof(*edges->at), compare_doubles);
	add_edges(edges, edges->at[0] - BORDER, edges->at[edges->count - 1] + BORDER);
	qsort(edges->at, edges->count, sizeof(*edges->at), compare_doubles);
	for (size_t i = 0; i + 1 < edges->count; i++)
		if (edges->at[i + 1] - edges->at[i] > SAME_EDGE)
			edges->at[count++] = (edges->at[i] + edges->at[i + 1]) / 2;
	edges->count = count;
}

static struct geometry settle(struct geometry geometry)
{
	if (!geometry.width_px) {
		geometry.width_px = 1920;
		geometry.height_px = 1080;
	}
	if (!geometry.pitch_x_mm)
		geometry.pitch_x_mm = geometry.pitch_y_mm = DECIMAL_ONE / 4;
	return geometry;
}

static void add_place(struct places *places, double x, double y)
{
	const struct geometry *geometry = &places->geometry;
	*ARRAY_APPEND(places->defects, places->count) = (struct defect){
		.place = { llround(x * geometry->width_px * geometry->pitch_x_mm * PLACE_SCALE),
			   llround(y * geometry->height_px * geometry->pitch_y_mm * PLACE_SCALE) },
		.in_mm = true,
		.on_grid = true,
	};
}

void places_init(struct places *places, const struct standard *standard)
{
	struct edges across = { 0 };
	*places = (struct places){ .geometry = settle(standard->geometry) };
	for (int i = 0; i <= CUTS_OF_THE_PANEL; i++)
		across.at[across.count++] = (double)i / CUTS_OF_THE_PANEL;
	struct edges down = across;
	for (size_t i = 0; i < standard->zone_count; i++) {
		struct zone_outline outline;
		if (!zone_outline(&standard->zones[i], &places->geometry, &outline))
			continue;
		add_edges(&across, outline.left, outline.right);
		add_edges(&down, outline.top, outline.bottom);
	}
	take_middles(&across);
	take_middles(&down);
	for (size_t x = 0; x < across.count; x++)
		for (size_t y = 0; y < down.count; y++)
			add_place(places, across.at[x], down.at[y]);
}

bool places_is_in(const struct places *places, size_t place, const struct zone *zone)
{
	return zone_holds(zone, &places->geometry, &places->defects[place]) == TRUTH_YES;
}

bool places_is_active(const struct places *places, size_t place)
{
	return places_is_in(places, place, &(struct zone){ .form = ZONE_INSET });
}
