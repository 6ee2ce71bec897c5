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
	enum defect_class defect_class; /* of a review: should it be resolved as a fail */
	char *clause; /* NULL where the datasheet has none */
	char *text;
	size_t position; /* in which it was found, to keep equals in order */
};

/* A quantity that was read, or that the datasheet states, or both. */
struct measurement {
	enum quantity quantity;
	struct limit limit; /* with a clause of its own */
	bool measured;
	bool has_value; /* false too for a ratio over 0 */
	double value; /* to show: the comparison was exact */
	int places; /* enough to tell the value from a limit that it misses */
	enum outcome outcome;
};

struct verdict {
	enum outcome outcome;
	enum defect_class defect_class; /* the worst one failed */
	struct violation *violations; /* gravest first */
	size_t violation_count;
	struct measurement *measurements; /* in the order of enum quantity */
	size_t measurement_count;
};

/*
 * `findings` is an object with "defects" and "readings". A defect with "failed": true is one that
 * the operator chose as the reason to fail: it fails whatever the standard allows of its kind.
 * On bad findings it gives false, and there is no verdict to finish.
 */
bool judge_unit(const struct standard *standard, const json_t *findings, struct verdict *verdict,
		struct error *error);
void verdict_finish(struct verdict *verdict);
/* With "verdict", "class", "violations", "metrics", "measurements" and "not_measured". */
NEVER_NULL json_t *verdict_to_json(const struct verdict *verdict);
const char *outcome_name(enum outcome outcome);
/* "350.0 cd/m²" */
void measurement_describe_value(struct buffer *text, const struct measurement *measurement);
/* An outcome's name, or "reported" where no limit binds. */
const char *measurement_result(const struct measurement *measurement);
