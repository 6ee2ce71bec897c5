/* Readings against their limits. */
#pragma once

#include "judge/judge.h"
#include "judge/readings.h"

/* Fills the verdict's measurements, and adds a violation for each that fails or is in doubt. */
void measurements_judge(const struct standard *standard, const struct readings *readings,
			struct verdict *verdict);
