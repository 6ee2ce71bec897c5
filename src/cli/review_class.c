#include "cli/review_class.h"

#include <stdlib.h>

#include "judge/judge.h"
#include "profile/profile.h"

static struct profile *open_profile(struct log *log, const json_t *record, struct error *error)
{
	char *source = log_profile_source(log, json_text_at(record, "profile"), error);
	struct profile *profile =
		source ? profile_from_source(json_text_at(record, "panel") ?: "", source, error)
		       : NULL;

	free(source);
	if (profile && profile_fit_to_mode(profile, json_text_at(record, "mode") ?: "", error))
		return profile;
	profile_destroy(profile);
	return NULL;
}

/* Raises *worst to the class of this defect's kind, if it is for review. */
static bool weigh_defect(const struct standard *standard, json_t *defect, enum defect_class *worst,
			 struct error *error)
{
	json_t *findings = json_pack("{s[O]}", "defects", defect);
	struct verdict verdict;
	bool judged = judge_unit(standard, findings, &verdict, error);

	json_decref(findings);
	if (!judged)
		return false;
	const struct kind *kind = standard_find_kind(standard, json_text_at(defect, "kind"), error);
	if (kind && verdict.outcome == OUTCOME_REVIEW && kind->defect_class > *worst)
		*worst = kind->defect_class;
	verdict_finish(&verdict);
	return kind;
}

enum defect_class review_class(struct log *log, const json_t *record, struct error *error)
{
	struct profile *profile = open_profile(log, record, error);
	const json_t *defects = json_object_get(record, "defects");
	enum defect_class worst = CLASS_MINOR;
	bool ok = profile;

	for (size_t i = 0; ok && i < json_array_size(defects); i++)
		ok = weigh_defect(&profile->standard, json_array_get(defects, i), &worst, error);
	profile_destroy(profile);
	return ok ? worst : CLASS_NONE;
}
