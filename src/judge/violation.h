/* The wording and the order of violations. */
#pragma once

#include "base/buffer.h"
#include "judge/judge.h"

/* Takes the text and leaves the buffer empty. A review has no class, whichever is given. */
void violation_add(struct verdict *verdict, enum outcome outcome, enum defect_class defect_class,
		   const char *clause, struct buffer *text);
/* A kind's label as it stands in a sentence: "bright dots". */
void violation_add_noun(struct buffer *text, const struct kind *kind, bool plural);
/* The fewest decimals, from `least`, at which a value does not read as the limit that it is not. */
int violation_places(double value, double limit, int least);
/* Puts the gravest first, and takes the verdict's outcome and class from it. */
void violations_conclude(struct verdict *verdict);
