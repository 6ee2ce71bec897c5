#include "record/record.h"

void record_drop_stored(struct record *record)
{
	json_decref(record->stored);
	alloc_replace(&record->stored_text, NULL);
	record->stored = record->edid = record->trace = record->touch = NULL;
}

void record_finish(struct record *record)
{
	record_drop_stored(record);
	arena_finish(&record->arena);
	*record = (struct record){ 0 };
}

void record_move(struct record *to, struct record *from)
{
	record_finish(to);
	*to = *from;
	*from = (struct record){ 0 };
}

bool record_is_real(const struct record *record)
{
	return !record->preview && !record->demo;
}

bool record_is_trial(const struct record *record)
{
	return !record_is_real(record) || record->soak;
}

bool record_is_unattended(const struct record *record)
{
	return record->camera && record->camera->unattended;
}

bool record_has_findings(const struct record *record)
{
	return record->findings.mark_count || !readings_are_empty(&record->findings.readings);
}

const struct amendment *record_deciding_amendment(const struct record *record)
{
	const struct amendment *worst = NULL;

	for (size_t i = 0; i < record->amendment_count; i++) {
		const struct amendment *each = &record->amendments[i];
		if (!worst || each->action == AMEND_VOID ||
		    (worst->action != AMEND_VOID &&
		     (each->outcome > worst->outcome || each->defect_class > worst->defect_class)))
			worst = each;
	}
	return worst;
}

const struct violation *record_gravest(const struct record *record)
{
	static const struct violation none;

	return record->verdict.violation_count ? record->verdict.violations : &none;
}

enum defect_class record_review_class(const struct record *record, struct profile *profile,
				      struct error *error)
{
	struct arena arena = { 0 };
	struct verdict verdict = { 0 };
	bool judged = profile_fit_to_mode(profile, record->mode ?: "", error) &&
		      judge_unit(&profile->standard, &record->findings, &verdict, &arena, error);
	enum defect_class worst = judged ? CLASS_MINOR : CLASS_NONE;

	for (size_t i = 0; i < verdict.violation_count; i++)
		if (verdict.violations[i].defect_class > worst)
			worst = verdict.violations[i].defect_class;
	arena_finish(&arena);
	return worst;
}

bool amendment_check_fits(const struct amendment *amendment, enum outcome outcome,
			  struct error *error)
{
	return amendment->action == AMEND_VOID || outcome == OUTCOME_REVIEW ||
	       (amendment->beside_verdict && outcome_is_judged(outcome)) ||
	       error_input(error, "amendment %s resolves a record that is a %s, not a review",
			   amendment->id, outcome_names[outcome]);
}

bool attachment_check_fits(const struct attachment *attachment, const struct record *record,
			   struct error *error)
{
	size_t count = record->findings.mark_count;

	return !attachment->defect.known || attachment->defect.value < (double)count ||
	       error_input(error, "the attachment is for defect %.0f, but record %s has %zu",
			   attachment->defect.value + 1, record->id, count);
}
