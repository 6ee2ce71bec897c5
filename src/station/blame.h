/* Which steps a verdict comes from. */
#pragma once

#include "station/unit.h"

/*
 * Makes `fail` or `review` of each step that the operator went on from, if its own readings or
 * marks are behind such a violation. The marks from `own_marks` on are the station's, not a step's.
 */
void blame_steps(struct unit *unit, const struct standard *standard, const struct verdict *verdict,
		 size_t own_marks);
/* The result that this would give one step. It changes nothing. */
enum step_result blame_step(const struct unit *unit, const struct standard *standard,
			    const struct verdict *verdict, size_t index, size_t own_marks);
