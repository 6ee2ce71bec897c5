#include "judge/judge.h"

#include <stdlib.h>

#include "judge/dots.h"
#include "judge/measurements.h"
#include "judge/rule.h"
#include "judge/violation.h"

static bool check_size_is_known(const struct standard *standard, struct error *error)
{
	for (size_t i = 0; i < standard->rule_count; i++)
		if (standard->rules[i].per_million && !standard->geometry.width_px)
			return error_input(error, "this profile's limits depend on the number of "
						  "pixels; give --size WxH");
	return true;
}

static void judge_defects(const struct standard *standard, struct findings *found,
			  struct verdict *verdict)
{
	dots_normalise(found, &standard->geometry);
	if (!found->defect_count)
		return;
	for (size_t i = 0; i < found->defect_count; i++)
		table_classify(&found->defects[i], &standard->geometry);
	/* From here on, the order in which they were found has left no trace. */
	qsort(found->defects, found->defect_count, sizeof(*found->defects), defect_compare);
	table_report(found->defects, found->defect_count, verdict);
	for (size_t i = 0; i < standard->rule_count; i++)
		rule_apply(&standard->rules[i], &standard->geometry, found->defects,
			   found->defect_count, verdict);
}

bool judge_unit(const struct standard *standard, const json_t *findings, struct verdict *verdict,
		struct error *error)
{
	*verdict = (struct verdict){ .outcome = OUTCOME_PASS };
	struct findings found;
	if (!check_size_is_known(standard, error) ||
	    !findings_read(&found, standard, findings, error))
		return false;
	judge_defects(standard, &found, verdict);
	measurements_judge(standard, &found.readings, verdict);
	violations_conclude(verdict);
	findings_finish(&found);
	return true;
}
