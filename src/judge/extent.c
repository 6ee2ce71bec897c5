#include "judge/extent.h"

#include <math.h>
#include <sys/param.h>

#include "judge/circle.h"

/* Half of a doubled size, as a place. */
static int64_t half_of(int64_t doubled)
{
	return (MIN(doubled, SIZE_BEYOND) * PLACE_SCALE + 3) / 4;
}

static int64_t most_of(const struct defect *defect, enum dimension dimension)
{
	if (!defect->picked_row)
		return defect->size.doubled[dimension];
	return defect->picked_range ? size_range_most(defect->picked_range, dimension) : INT64_MAX;
}

struct extent extent_of(const struct defect *defect, const struct geometry *geometry,
			const struct distance *distance)
{
	bool is_chip = defect->kind->shape == SHAPE_CHIP;
	enum dimension a = is_chip ? DIMENSION_X : DIMENSION_L;
	enum dimension b = is_chip ? DIMENSION_Y : DIMENSION_W;
	const int64_t *doubled = defect->size.doubled;
	struct extent extent = { defect->place, defect->place };
	struct point half = { 0 };

	if (!distance->between_edges)
		return extent;
	if (defect->kind->shape == SHAPE_DOT) {
		bool is_stripe = defect->channel != CHANNEL_ALL && defect->channel != UNSTATED;
		half.x = geometry->pitch_x_mm * PLACE_SCALE / 2 / (is_stripe ? DOTS_PER_PIXEL : 1);
		half.y = geometry->pitch_y_mm * PLACE_SCALE / 2;
	} else if (is_chip && defect->side != UNSTATED && !defect->picked_row) {
		bool lies_across = defect->side == SIDE_TOP || defect->side == SIDE_BOTTOM;
		half.x = half_of(doubled[lies_across ? a : b]);
		half.y = half_of(doubled[lies_across ? b : a]);
	} else {
		extent.sure_radius = defect->picked_row ? 0 : half_of(MIN(doubled[a], doubled[b]));
		extent.possible_radius = half_of(MAX(most_of(defect, a), most_of(defect, b)));
	}
	extent.least = (struct point){ defect->place.x - half.x, defect->place.y - half.y };
	extent.most = (struct point){ defect->place.x + half.x, defect->place.y + half.y };
	return extent;
}

struct extent extent_around(const struct extent *a, const struct extent *b)
{
	return (struct extent){
		{ MIN(a->least.x, b->least.x), MIN(a->least.y, b->least.y) },
		{ MAX(a->most.x, b->most.x), MAX(a->most.y, b->most.y) },
		MAX(a->sure_radius, b->sure_radius),
		MAX(a->possible_radius, b->possible_radius),
	};
}

static struct point gap_between(const struct extent *a, const struct extent *b)
{
	return (struct point){ MAX(0, MAX(a->least.x - b->most.x, b->least.x - a->most.x)),
			       MAX(0, MAX(a->least.y - b->most.y, b->least.y - a->most.y)) };
}

enum truth extents_are_near(const struct extent *a, const struct extent *b,
			    const struct distance *distance)
{
	struct point gap = gap_between(a, b);
	int64_t limit = distance->mm * PLACE_SCALE;

	if (!step_is_shorter(gap, limit + a->possible_radius + b->possible_radius,
			     distance->includes_limit))
		return TRUTH_NO;
	return step_is_shorter(gap, limit + a->sure_radius + b->sure_radius,
			       distance->includes_limit)
		       ? TRUTH_YES
		       : TRUTH_UNSURE;
}

double extents_gap_mm(const struct extent *a, const struct extent *b, bool at_least)
{
	struct point gap = gap_between(a, b);
	int64_t radii = at_least ? a->possible_radius + b->possible_radius
				 : a->sure_radius + b->sure_radius;

	return fmax(0, sqrt(wide_to_double(wide_squares(gap.x, gap.y))) - radii) /
	       (PLACE_SCALE * DECIMAL_ONE);
}
