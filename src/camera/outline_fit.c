/*
 * The light is read across each side at many places, the edge is found in each such section, and
 * the mapping is fitted to them. That is repeated with ever shorter sections. A lens's distortion
 * shows in how the sides bend.
 */
#include <math.h>
#include <sys/param.h>

#include "camera/outline.h"

#define SECTIONS 24 /* a side */
#define SAMPLES 48 /* a section */
#define TAPS 24 /* along the side, for each sample */
#define END_SAMPLES 10 /* these give the levels inside and outside */
#define FIRST_REACH 0.05 /* of the shorter side */
#define LEAST_REACH_PX 8.0 /* of the photo */
#define LEAST_REACH_IN_PIXELS 4.0 /* of the panel */
#define REACH_IN_BLURS 5
#define PASSES 4
#define LEAST_STEP 1.15f /* the light inside over that outside */
#define MOST_SCATTER 0.02 /* of the shorter side */
/* Two shares of an edge's step, and how many deviations apart a Gaussian blur puts them. */
#define SHOULDER_LOW 0.7f
#define SHOULDER_HIGH 0.9f
#define SHOULDER_DEVIATIONS 0.757

struct crossing {
	struct correspondence place;
	int side;
	float blur_px;
};

struct crossings {
	struct crossing items[4 * SECTIONS];
	size_t count;
};

static float mean_of(const float *values, int count)
{
	float sum = 0;

	for (int i = 0; i < count; i++)
		sum += values[i];
	return sum / count;
}

/* From the inside out. Beyond the photo, its last pixel goes on. */
static void read_section(const struct exposure *exposure, struct correspondence place,
			 double spacing, double length, float *light)
{
	const struct photo *photo = &exposure->photo;

	for (int i = 0; i < SAMPLES; i++) {
		light[i] = 0;
		for (int tap = 0; tap < TAPS; tap++) {
			double out = (i - SAMPLES / 2.0 + (tap * 5 % TAPS + 0.5) / TAPS) * spacing;
			double along = ((tap + 0.5) / TAPS - 0.5) * length;
			double x = place.photo.x + out * place.normal.x - along * place.normal.y;
			double y = place.photo.y + out * place.normal.y + along * place.normal.x;
			light[i] += exposure_at(exposure, CHANNEL_ALL,
						MAX(0, MIN(x, photo->width_px - 1)),
						MAX(0, MIN(y, photo->height_px - 1)));
		}
	}
}

/* Where the mean of `width` samples falls most to that of the next ones. */
static int steepest_fall(const float *light, int width, float *fall)
{
	int steepest = width;

	*fall = 0;
	for (int i = width; i <= SAMPLES - width; i++) {
		float own = mean_of(light + i - width, width) - mean_of(light + i, width);
		if (own > *fall) {
			*fall = own;
			steepest = i;
		}
	}
	return steepest;
}

/* How many samples inside `edge` the mean of `width` of them first reaches a level. */
static double depth_of_level(const float *light, int width, int edge, float level)
{
	float before = mean_of(light + edge, width);

	for (int i = edge - 1; i >= 0 && before < level; i--) {
		float own = mean_of(light + i, width);
		if (own >= level)
			return edge - i - (own - level) / (own - before);
		before = own;
	}
	return before < level ? edge : 0;
}

/*
 * The blur's deviation, in widths, less what taking means has added to it. The steepest fall shows
 * it, unless something sharp cuts off the light that spills outwards, as a mask or a retouched
 * surround does. The shoulder inside the edge shows it even then.
 */
static double blur_across(const float *light, int width, float inside, float outside)
{
	float fall, step = inside - outside;
	int edge = steepest_fall(light, width, &fall);
	double by_slope = step / fall / sqrt(2 * M_PI);
	double by_shoulder = (depth_of_level(light, width, edge, outside + SHOULDER_HIGH * step) -
			      depth_of_level(light, width, edge, outside + SHOULDER_LOW * step)) /
			     (SHOULDER_DEVIATIONS * width);

	return sqrt(
		fmax(0, fmax(by_slope * by_slope - 1.0 / 6, by_shoulder * by_shoulder - 1.0 / 12)));
}

/*
 * Moves the crossing onto the edge. In the last pass, that is where a sharp edge would let as much
 * light through, which neither blur nor the pixels' stripes shift.
 */
static bool find_edge(const float *light, double spacing, double pixel, bool is_last,
		      struct crossing *crossing)
{
	int width = is_last ? fmax(1, fmin(round(fmax(pixel, 1) / spacing), END_SAMPLES)) : 4;
	int end = is_last ? END_SAMPLES / width * width : width;
	float fall;
	double at = steepest_fall(light, width, &fall);
	float inside = mean_of(light + (is_last ? 0 : (int)at - end), end);
	float outside = mean_of(light + (is_last ? SAMPLES - end : (int)at), end);

	if (!(inside > LEAST_STEP * outside) || !(fall > 0))
		return false;
	if (is_last) {
		at = SAMPLES * (mean_of(light, SAMPLES) - outside) / (inside - outside);
		crossing->blur_px = width * spacing * blur_across(light, width, inside, outside);
	}
	crossing->place.photo.x += (at - SAMPLES / 2.0) * spacing * crossing->place.normal.x;
	crossing->place.photo.y += (at - SAMPLES / 2.0) * spacing * crossing->place.normal.y;
	return at > 0 && at < SAMPLES;
}

static struct point corner_of(struct glass_shape glass, int index)
{
	return (struct point){ (index + 1) & 2 ? glass.width_px : 0,
			       index & 2 ? glass.height_px : 0 };
}

static void cross_side(struct crossings *crossings, const struct exposure *exposure,
		       const struct mapping *mapping, struct glass_shape glass, int side,
		       double reach_px, bool is_last)
{
	struct point from = corner_of(glass, side), to = corner_of(glass, side + 1);
	double side_px = point_distance(mapping_apply(mapping, from), mapping_apply(mapping, to));

	for (int i = 0; i < SECTIONS; i++) {
		double share = (i + 1.0) / (SECTIONS + 1);
		struct point panel = { from.x + share * (to.x - from.x),
				       from.y + share * (to.y - from.y) };
		struct steps steps = mapping_steps(mapping, panel);
		struct point along = side % 2 ? steps.down : steps.across;
		struct point out = side % 2 ? steps.across : steps.down;
		double length = hypot(along.x, along.y) * (side < 2 ? 1 : -1);
		struct crossing crossing = { { panel,
					       mapping_apply(mapping, panel),
					       { along.y / length, -along.x / length } },
					     side };
		double pixel = fabs(out.x * along.y - out.y * along.x) / fabs(length);
		double spacing = 2 * reach_px / SAMPLES;
		float light[SAMPLES];
		if (!isfinite(side_px + pixel + crossing.place.photo.x + crossing.place.photo.y))
			continue;
		/* A whole number of samples to a pixel keeps its stripes out of the means. */
		spacing = pixel > spacing ? pixel / floor(pixel / spacing) : spacing;
		read_section(exposure, crossing.place, spacing, side_px / (SECTIONS + 1) / 2,
			     light);
		if (find_edge(light, spacing, pixel, is_last, &crossing))
			crossings->items[crossings->count++] = crossing;
	}
}

static float miss_of(const struct mapping *mapping, struct correspondence place)
{
	struct point now = mapping_apply(mapping, place.panel);

	return fabs((place.photo.x - now.x) * place.normal.x +
		    (place.photo.y - now.y) * place.normal.y);
}

/* A finger, a label or a glint spoils some crossings, so those far from the fit are left out. */
static bool fit_to(struct outline *outline, const struct crossings *crossings)
{
	double most = INFINITY;

	for (int round = 0; round < 3; round++) {
		struct correspondence places[4 * SECTIONS];
		float misses[4 * SECTIONS];
		size_t count = 0, on_side[4] = { 0 };
		for (size_t i = 0; i < crossings->count; i++)
			if (miss_of(&outline->mapping, crossings->items[i].place) < most) {
				places[count++] = crossings->items[i].place;
				on_side[crossings->items[i].side]++;
			}
		if (MIN(MIN(on_side[0], on_side[1]), MIN(on_side[2], on_side[3])) < SECTIONS / 2 ||
		    !mapping_fit(&outline->mapping, MAPPING_BARREL, places, count))
			return false;
		for (size_t i = 0; i < crossings->count; i++)
			misses[i] = miss_of(&outline->mapping, crossings->items[i].place);
		outline->scatter_px = 1.48 * values_median(misses, crossings->count);
		most = 4 * outline->scatter_px + 1;
	}
	return true;
}

static double blur_of(const struct crossings *crossings)
{
	float blurs[4 * SECTIONS];

	for (size_t i = 0; i < crossings->count; i++)
		blurs[i] = crossings->items[i].blur_px;
	return values_median(blurs, crossings->count);
}

bool outline_fit(struct outline *outline, const struct exposure *exposure, struct glass_shape glass,
		 const struct point corners[4])
{
	struct mapping *mapping = &outline->mapping;
	struct correspondence pairs[4];
	double shorter = INFINITY;

	*outline = (struct outline){ outline_of_frame(&exposure->photo, glass).mapping };
	for (int i = 0; i < 4; i++) {
		pairs[i] = (struct correspondence){ corner_of(glass, i), corners[i] };
		shorter = fmin(shorter, point_distance(corners[i], corners[(i + 1) % 4]));
	}
	if (!mapping_fit(mapping, MAPPING_AFFINE, pairs, 4) ||
	    !mapping_fit(mapping, MAPPING_PERSPECTIVE, pairs, 4))
		return false;
	for (int pass = 0; pass < PASSES; pass++) {
		struct crossings crossings = { 0 };
		double scale = steps_scale(mapping_steps(mapping, mapping->panel_centre));
		double least = fmax(LEAST_REACH_PX, LEAST_REACH_IN_PIXELS * scale);
		double wanted =
			pass < 2 ? FIRST_REACH * shorter / (1 + 2 * pass)
				 : REACH_IN_BLURS * outline->blur_px + 2 * outline->scatter_px;
		for (int side = 0; side < 4; side++)
			cross_side(&crossings, exposure, mapping, glass, side,
				   fmin(fmax(least, wanted), shorter / 2), pass >= 2);
		if (!fit_to(outline, &crossings))
			return false;
		outline->blur_px = blur_of(&crossings);
	}
	return outline->scatter_px < 1 + MOST_SCATTER * shorter;
}
