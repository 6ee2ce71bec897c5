#include "judge/zone.h"

#include <math.h>
#include <sys/param.h>

#include "judge/glass.h"
#include "judge/wide.h"

#define STEP_ACROSS 4 /* an outline, in the units of a place: more than rounding can take back */

/* One direction of the active area, in the units of a place. */
struct axis {
	int64_t pixel, extent;
};

struct bounds {
	int64_t left, right, top, bottom;
};

static struct axis axis_of(int size_px, decimal pitch_mm)
{
	int64_t pixel = (pitch_mm ?: DECIMAL_ONE) * PLACE_SCALE;
	return (struct axis){ pixel, pixel * size_px };
}

/* Rounded up: places are whole numbers, so an inset that ends between two loses nothing. */
static int64_t measure(struct span span, struct axis axis)
{
	if (span.unit == SPAN_MM || !span.amount)
		return span.amount * PLACE_SCALE;
	int64_t whole = span.unit == SPAN_PX ? axis.pixel : axis.extent;
	return whole / span.divisor * span.amount +
	       (whole % span.divisor * span.amount + span.divisor - 1) / span.divisor;
}

static bool is_settled(const struct zone *zone, const struct geometry *geometry)
{
	bool needs_pitch = zone->width.unit == SPAN_MM || zone->height.unit == SPAN_MM ||
			   zone->centre_x.unit == SPAN_MM || zone->centre_y.unit == SPAN_MM;
	for (int side = 0; side < SIDE_COUNT; side++)
		needs_pitch |= zone->inset[side].unit == SPAN_MM;
	return geometry->width_px && (geometry->pitch_x_mm || !needs_pitch);
}

/* Doubled, so that a centre and a half width are whole. */
static struct bounds doubled_bounds(const struct zone *zone, const struct geometry *geometry)
{
	struct axis x = axis_of(geometry->width_px, geometry->pitch_x_mm);
	struct axis y = axis_of(geometry->height_px, geometry->pitch_y_mm);
	if (zone->form == ZONE_INSET)
		return (struct bounds){
			2 * measure(zone->inset[SIDE_LEFT], x),
			2 * (x.extent - measure(zone->inset[SIDE_RIGHT], x)),
			2 * measure(zone->inset[SIDE_TOP], y),
			2 * (y.extent - measure(zone->inset[SIDE_BOTTOM], y)),
		};
	struct point centre = { x.extent, y.extent };
	struct point size = { measure(zone->width, x), measure(zone->height, y) };
	if (zone->form == ZONE_CIRCLE) {
		centre = (struct point){ 2 * measure(zone->centre_x, x),
					 2 * measure(zone->centre_y, y) };
		size.x = size.y = measure(zone->width, x.extent < y.extent ? x : y);
	}
	return (struct bounds){ centre.x - size.x, centre.x + size.x, centre.y - size.y,
				centre.y + size.y };
}

/*
 * On a round panel, a circle also bounds an inset, at the least of its margins from the rim. The
 * rim itself bounds a centred rectangle, unless that is meant to reach beyond the active area.
 */
static bool find_rim(const struct zone *zone, const struct geometry *geometry, struct bounds *rim)
{
	if (!geometry->round || zone->form == ZONE_CIRCLE)
		return false;
	struct bounds own = doubled_bounds(zone, geometry);
	int64_t x = axis_of(geometry->width_px, geometry->pitch_x_mm).extent;
	int64_t y = axis_of(geometry->height_px, geometry->pitch_y_mm).extent;
	int64_t margin = MIN(MIN(own.left, 2 * x - own.right), MIN(own.top, 2 * y - own.bottom));
	int64_t radius = MAX(0, MIN(x, y) - (zone->form == ZONE_INSET ? margin : 0));

	*rim = (struct bounds){ x - radius, x + radius, y - radius, y + radius };
	return zone->form == ZONE_INSET || margin >= 0;
}

static bool circle_holds(struct bounds circle, int64_t x, int64_t y)
{
	int64_t radius = (circle.right - circle.left) / 2;
	struct wide reach = wide_squares(x - circle.left - radius, y - circle.top - radius);

	return wide_compare(reach, wide_product(radius, radius)) <= 0;
}

/* A pixel that the rim cuts is active, wherever its centre lies. */
static bool rim_holds(struct bounds rim, const struct geometry *geometry,
		      const struct defect *defect, int64_t x, int64_t y)
{
	bool is_whole = rim.left <= 0 || rim.top <= 0;

	return circle_holds(rim, x, y) ||
	       (is_whole && defect->kind && defect->column != UNSTATED && !defect->shift.x &&
		!defect->shift.y && glass_has_pixel(geometry, defect->column, defect->line));
}

static enum truth encloses(const struct zone *zone, const struct geometry *geometry,
			   const struct defect *defect)
{
	if (zone->form == ZONE_EVERYWHERE)
		return TRUTH_YES;
	if (!defect->on_grid || !is_settled(zone, geometry))
		return TRUTH_UNSURE;
	struct bounds bounds = doubled_bounds(zone, geometry), rim;
	int64_t x = 2 * (defect->place.x + defect->shift.x);
	int64_t y = 2 * (defect->place.y + defect->shift.y);
	if (x < bounds.left || x > bounds.right || y < bounds.top || y > bounds.bottom)
		return TRUTH_NO;
	if (find_rim(zone, geometry, &rim) && !rim_holds(rim, geometry, defect, x, y))
		return TRUTH_NO;
	return zone->form != ZONE_CIRCLE || circle_holds(bounds, x, y) ? TRUTH_YES : TRUTH_NO;
}

enum truth zone_holds(const struct zone *zone, const struct geometry *geometry,
		      const struct defect *defect)
{
	if (!zone)
		return TRUTH_YES;
	enum truth holds = zone->part_count ? TRUTH_NO : encloses(zone, geometry, defect);
	for (size_t i = 0; i < zone->part_count; i++) {
		enum truth in_part = zone_holds(zone->parts[i], geometry, defect);
		holds = MAX(holds, in_part);
	}
	for (size_t i = 0; i < zone->outside_count; i++) {
		enum truth outside = TRUTH_YES - encloses(zone->outside[i], geometry, defect);
		holds = MIN(holds, outside);
	}
	return holds;
}

uint32_t zones_holding(const struct standard *standard, const struct geometry *geometry,
		       const struct defect *defect)
{
	uint32_t zones = 0;
	for (size_t i = 0; i < standard->zone_count; i++)
		if (zone_holds(&standard->zones[i], geometry, defect) == TRUTH_YES)
			zones |= UINT32_C(1) << i;
	return zones;
}

uint32_t zone_bits(const struct standard *standard, const struct zone *zone)
{
	uint32_t bits = zone->part_count ? 0 : UINT32_C(1) << (zone - standard->zones);
	for (size_t i = 0; i < zone->part_count; i++)
		bits |= zone_bits(standard, zone->parts[i]);
	return bits;
}

static struct bounds seen_from(struct point place, struct bounds doubled)
{
	return (struct bounds){ doubled.left / 2 - place.x, doubled.right / 2 - place.x,
				doubled.top / 2 - place.y, doubled.bottom / 2 - place.y };
}

/* These two take bounds that are measured from the place. */
static size_t cross_circle(struct bounds to, struct point *shifts)
{
	double x = (double)(to.left + to.right) / 2, y = (double)(to.top + to.bottom) / 2;
	double to_centre = hypot(x, y), way = to_centre - (double)(to.right - to.left) / 2;

	way += way > 0 ? STEP_ACROSS : -STEP_ACROSS;
	*shifts = to_centre ? (struct point){ llround(x / to_centre * way),
					      llround(y / to_centre * way) }
			    : (struct point){ llround(way), 0 };
	return 1;
}

static size_t cross_rectangle(struct bounds to, struct point *shifts)
{
	if (to.left > 0 || to.right < 0 || to.top > 0 || to.bottom < 0) {
		*shifts = (struct point){
			MAX(to.left + STEP_ACROSS, MIN(0, to.right - STEP_ACROSS)),
			MAX(to.top + STEP_ACROSS, MIN(0, to.bottom - STEP_ACROSS)),
		};
		return 1;
	}
	shifts[SIDE_LEFT] = (struct point){ to.left - STEP_ACROSS, 0 };
	shifts[SIDE_RIGHT] = (struct point){ to.right + STEP_ACROSS, 0 };
	shifts[SIDE_TOP] = (struct point){ 0, to.top - STEP_ACROSS };
	shifts[SIDE_BOTTOM] = (struct point){ 0, to.bottom + STEP_ACROSS };
	return SIDE_COUNT;
}

size_t zone_crossings(const struct zone *zone, const struct geometry *geometry, struct point place,
		      struct point shifts[ZONE_MAX_CROSSINGS])
{
	if (zone->form == ZONE_EVERYWHERE || !is_settled(zone, geometry))
		return 0;
	struct bounds to = seen_from(place, doubled_bounds(zone, geometry)), rim;
	size_t count =
		zone->form == ZONE_CIRCLE ? cross_circle(to, shifts) : cross_rectangle(to, shifts);
	if (find_rim(zone, geometry, &rim))
		count += cross_circle(seen_from(place, rim), shifts + count);
	return count;
}

bool zone_outline(const struct zone *zone, const struct geometry *geometry,
		  struct zone_outline *outline)
{
	if (zone->form == ZONE_EVERYWHERE || !is_settled(zone, geometry))
		return false;
	struct bounds bounds = doubled_bounds(zone, geometry), rim;
	/* Unequal margins cut the circle, and the rectangle shows where. */
	bool follows_rim = zone->form == ZONE_INSET && find_rim(zone, geometry, &rim) &&
			   bounds.left + bounds.right == rim.left + rim.right &&
			   bounds.top + bounds.bottom == rim.top + rim.bottom &&
			   MIN(bounds.right - bounds.left, bounds.bottom - bounds.top) >=
				   0.99 * (rim.right - rim.left);
	if (follows_rim)
		bounds = rim;
	double width = 2.0 * axis_of(geometry->width_px, geometry->pitch_x_mm).extent;
	double height = 2.0 * axis_of(geometry->height_px, geometry->pitch_y_mm).extent;
	*outline = (struct zone_outline){
		.name = zone->name,
		.round = zone->form == ZONE_CIRCLE || follows_rim,
		.left = bounds.left / width,
		.right = bounds.right / width,
		.top = bounds.top / height,
		.bottom = bounds.bottom / height,
	};
	return true;
}
