#include "judge/circle.h"

#include <math.h>

#include "judge/wide.h"

/* Far above the error of a few operations on doubles: what is nearer than this is done exactly. */
#define MARGIN 1e-6

static struct point from(struct point origin, struct point point)
{
	return (struct point){ point.x - origin.x, point.y - origin.y };
}

bool step_is_shorter(struct point step, int64_t limit, bool or_equal)
{
	double square = (double)step.x * step.x + (double)step.y * step.y;
	double limit_square = (double)limit * limit;

	if (fabs(square - limit_square) > MARGIN * limit_square)
		return square < limit_square;

	int order = wide_compare(wide_squares(step.x, step.y), wide_product(limit, limit));
	return order < 0 || (order == 0 && or_equal);
}

bool circle_exists(const struct circle *circle)
{
	return step_is_shorter(from(circle->p, circle->q), circle->diameter, true);
}

/* With p at the origin, r is inside if r·(r - q) |q| <= (q × r) sqrt(diameter² - |q|²). */
static bool holds_exactly(struct point q, struct point r, int64_t diameter)
{
	struct wide dot = wide_add(wide_product(r.x, r.x - q.x), wide_product(r.y, r.y - q.y));
	struct wide cross = wide_subtract(wide_product(q.x, r.y), wide_product(q.y, r.x));
	struct wide chord = wide_squares(q.x, q.y);
	struct wide rest = wide_subtract(wide_product(diameter, diameter), chord);
	/* Squaring as v |v| keeps the order of both sides, whatever their signs. */
	return wide_compare(wide_multiply(wide_multiply(dot, wide_absolute(dot)), chord),
			    wide_multiply(wide_multiply(cross, wide_absolute(cross)), rest)) <= 0;
}

bool circle_holds(const struct circle *circle, struct point point)
{
	struct point q = from(circle->p, circle->q), r = from(circle->p, point);
	if (!q.x && !q.y)
		return step_is_shorter((struct point){ 2 * r.x, 2 * r.y }, circle->diameter, true);
	if ((!r.x && !r.y) || (r.x == q.x && r.y == q.y))
		return true;
	double diameter = circle->diameter, chord = (double)q.x * q.x + (double)q.y * q.y;
	double rise = sqrt(fmax(diameter * diameter - chord, 0) / chord);
	double x = 2.0 * r.x - q.x + rise * q.y, y = 2.0 * r.y - q.y - rise * q.x;
	double ratio = (x * x + y * y) / (diameter * diameter);
	return fabs(ratio - 1) > MARGIN ? ratio < 1 : holds_exactly(q, r, circle->diameter);
}
