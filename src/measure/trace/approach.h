/* An edge that nears its level as an exponential does, timed by all of its samples. */
#pragma once

#include "measure/trace/course.h"

/*
 * An edge is flattest at 90 %, so noise moves that crossing most. If an exponential explains the
 * samples from `from` on, to within `noise` (a share of the step), the crossing becomes that
 * curve's. Any other shape leaves it as it is.
 */
void approach_refine(const struct course *course, double from, double noise,
		     struct crossing *at_90);
