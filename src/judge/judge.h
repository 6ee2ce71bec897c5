/* Findings and a standard in, a verdict out. Pure: it keeps no pointer to either. */
#pragma once

#include "judge/findings.h"
#include "judge/standard.h"
#include "judge/verdict.h"

/* The verdict's parts are in `arena`. False if the findings cannot be right for this standard. */
bool judge_unit(const struct standard *standard, const struct findings *findings,
		struct verdict *verdict, struct arena *arena, struct error *error);
/* For a caller who has no use for the error: the verdict is then empty, and has no outcome. */
struct verdict judge_quietly(const struct standard *standard, const struct findings *findings,
			     struct arena *arena);
