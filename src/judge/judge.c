#include "judge/judge.h"

#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "judge/findings.h"

static char *describe(const struct defect *defect)
{
	struct buffer text = { 0 };
	buffer_add_text(&text, defect->kind->label);
	if (defect->note)
		buffer_format(&text, " (%s)", defect->note);
	if (!defect->kind->rejects)
		buffer_add_text(&text, defect->failed ? ", by the operator's judgement"
						      : ": the profile has no rule for it");
	return buffer_take(&text);
}

static struct violation judge_defect(const struct defect *defect)
{
	const struct kind *kind = defect->kind;
	bool fails = kind->rejects || defect->failed;
	return (struct violation){
		.outcome = fails ? OUTCOME_FAIL : OUTCOME_REVIEW,
		.defect_class = fails ? kind->defect_class : CLASS_NONE,
		.clause = kind->clause ? alloc_string(kind->clause) : NULL,
		.text = describe(defect),
	};
}

/* A total order, so that the order in which defects were found leaves no trace. */
static int gravest_first(const void *left, const void *right)
{
	const struct violation *a = left, *b = right;
	if (a->outcome != b->outcome)
		return (int)b->outcome - (int)a->outcome;
	if (a->defect_class != b->defect_class)
		return (int)b->defect_class - (int)a->defect_class;
	int by_clause = strverscmp(a->clause ? a->clause : "", b->clause ? b->clause : "");
	return by_clause ? by_clause : strcmp(a->text, b->text);
}

static void conclude(struct verdict *verdict)
{
	if (verdict->violation_count == 0)
		return;
	qsort(verdict->violations, verdict->violation_count, sizeof(*verdict->violations),
	      gravest_first);
	verdict->outcome = verdict->violations[0].outcome;
	verdict->defect_class = verdict->violations[0].defect_class;
}

bool judge_unit(const struct standard *standard, const json_t *findings, struct verdict *verdict,
		struct error *error)
{
	*verdict = (struct verdict){ .outcome = OUTCOME_PASS };
	struct findings found;
	if (!findings_read(&found, standard, findings, error))
		return false;
	for (size_t i = 0; i < found.defect_count; i++)
		*ARRAY_APPEND(verdict->violations, verdict->violation_count) =
			judge_defect(&found.defects[i]);
	conclude(verdict);
	findings_finish(&found);
	return true;
}

bool judge_check_defect(const struct standard *standard, const json_t *defect, struct error *error)
{
	struct defect read;
	return defect_read(&read, standard, defect, error);
}
