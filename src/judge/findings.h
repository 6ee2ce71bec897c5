/* Findings, checked and taken out of their JSON. */
#pragma once

#include "judge/defect.h"
#include "judge/readings.h"

#define FINDINGS_MAX_DEFECTS 10000
#define FINDINGS_MAX_BYTES (1 << 20)

/* Points into the standard and the JSON that it was read from. */
struct findings {
	struct defect *defects;
	size_t defect_count;
	struct readings readings;
};

/* Takes plain findings or a whole record. On failure there is nothing to finish. */
bool findings_read(struct findings *findings, const struct standard *standard, const json_t *json,
		   struct error *error);
void findings_finish(struct findings *findings);
/* Whether it is a record of the log, whose other keys are not findings. */
bool findings_are_record(const json_t *json);
