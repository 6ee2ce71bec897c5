/* Findings, checked and taken out of their JSON. */
#pragma once

#include "base/json.h"
#include "judge/standard.h"

#define FINDINGS_MAX_DEFECTS 10000

struct defect {
	const struct kind *kind;
	const char *note; /* NULL for none */
	bool failed; /* the operator's reason to fail the unit */
};

/* Points into the standard and the JSON that it was read from. */
struct findings {
	struct defect *defects;
	size_t defect_count;
};

/* On failure there is nothing to finish. */
bool findings_read(struct findings *findings, const struct standard *standard, const json_t *json,
		   struct error *error);
void findings_finish(struct findings *findings);
