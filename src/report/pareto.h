/* Why units failed, the most frequent reason first. Each unit counts once, for its gravest. */
#pragma once

#include "base/json.h"

/* Starts as { 0 }. */
struct pareto {
	struct pareto_reason *reasons;
	size_t reason_count, unit_count;
};

/* Takes a record as log_each_record gives it, and ignores it unless it stands as a fail. */
void pareto_add(struct pareto *pareto, const json_t *record);
/* An array; each row has "reason", "clause", "units", "percent" and "cumulative_percent". */
NEVER_NULL json_t *pareto_rows(struct pareto *pareto);
void pareto_finish(struct pareto *pareto);
