/* From dots as they were marked to dots as they count. */
#pragma once

#include "judge/findings.h"

/* Leaves each faulty sub-pixel once; a whole pixel becomes three dots, or one where its kind says
 * so. */
void dots_normalise(struct findings *findings, const struct geometry *geometry);
