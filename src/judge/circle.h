/* Circles of a given diameter, decided exactly. A circle holds the points on it. */
#pragma once

#include "judge/defect.h"

/* One of the two circles through `p` and `q`; swapping them gives the other. */
struct circle {
	struct point p, q; /* the centre itself, if they are the same */
	int64_t diameter;
};

/* Whether the straight way of `step` is shorter than the limit. */
bool step_is_shorter(struct point step, int64_t limit, bool or_equal);
/* False if the points are further apart than the diameter. */
bool circle_exists(const struct circle *circle);
bool circle_holds(const struct circle *circle, struct point point);
