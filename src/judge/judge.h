/* Findings and a standard in, a verdict out. Pure: it keeps no pointer to either. */
#pragma once

#include "base/json.h"
#include "judge/standard.h"

/* In rising order: fail outranks review. */
enum outcome {
	OUTCOME_PASS,
	OUTCOME_REVIEW,
	OUTCOME_FAIL,
};

struct violation {
	enum outcome outcome; /* review or fail */
	enum defect_class defect_class; /* CLASS_NONE for a review */
	char *clause; /* NULL where the datasheet has none */
	char *text;
};

struct verdict {
	enum outcome outcome;
	enum defect_class defect_class; /* the worst one failed */
	struct violation *violations; /* gravest first */
	size_t violation_count;
};

/*
 * `findings` is an object with "defects" and "readings". A defect with "failed": true is one that
 * the operator chose as the reason to fail: it fails whatever the standard allows of its kind.
 * On bad findings it gives false, and there is no verdict to finish.
 */
bool judge_unit(const struct standard *standard, const json_t *findings, struct verdict *verdict,
		struct error *error);
/* Whether one defect is good input, as judge_unit would find among others. */
bool judge_check_defect(const struct standard *standard, const json_t *defect, struct error *error);
void verdict_finish(struct verdict *verdict);
/* An object with "verdict", "class" and "violations". */
NEVER_NULL json_t *verdict_to_json(const struct verdict *verdict);
const char *outcome_name(enum outcome outcome);
