/*
 * A failed or doubted reading belongs to its quantity's check, and a touch test's find to `touch`.
 * Whatever else was seen belongs to the check of the step at which the operator failed the unit,
 * or else to `visual`. A record that another profile judged is judged again by the lot's, and the
 * worse of the two stands. So is an old one whose violations do not say which are only in doubt.
 */
#include "record/checks.h"

#include <string.h>
#include <sys/param.h>

#include "base/node.h"
#include "base/text.h"

#define TOUCH_TESTS 4

/* An old record's steps name no check, so it follows from how the shipped plans named them. */
static const char *check_of_old_step(const struct record *record, const struct record_step *step)
{
	const char *name = step->name ?: "";

	if (text_starts_with(name, "touch-") || step->method == METHOD_TOUCH ||
	    step->method == METHOD_MOUSE || step->method == METHOD_SKIPPED)
		return CHECK_TOUCH;
	if (text_starts_with(name, CHECK_VIEWING))
		return CHECK_VIEWING;
	if (text_starts_with(name, CHECK_RESPONSE))
		return CHECK_RESPONSE;
	if (step->method || text_equal(record->plan, CHECK_OPTICAL) ||
	    text_index(name, NAMES("warm-up", "uniformity")) >= 0 ||
	    text_ends_with(name, "-level") || text_ends_with(name, "-primary"))
		return CHECK_OPTICAL;
	return CHECK_VISUAL;
}

static const char *check_of_step(const struct record *record, const struct record_step *step)
{
	return step->check ?: record->checks.items ? NULL : check_of_old_step(record, step);
}

/* What the operator did at a step, whatever the judge then made of its findings. */
static enum step_result answer_to(const struct record_step *step)
{
	if (!step->judged)
		return step->result;
	return step->method == METHOD_SKIPPED ? STEP_SKIPPED : STEP_PASS;
}

static bool skipped_a_look(const struct record *record)
{
	for (size_t i = 0; i < record->step_count; i++)
		if (answer_to(&record->steps[i]) == STEP_SKIPPED &&
		    text_equal(record->steps[i].check, CHECK_VISUAL))
			return true;
	return false;
}

/* A record that was made elsewhere, with no steps, is taken for a look at the panel. */
static bool looked_to_the_end(const struct record *record)
{
	bool looked = !record->step_count;

	for (size_t i = 0; i < record->step_count; i++) {
		const struct record_step *step = &record->steps[i];
		bool visual = text_equal(check_of_step(record, step), CHECK_VISUAL);
		if (answer_to(step) != STEP_PASS && (visual || answer_to(step) != STEP_SKIPPED))
			return false;
		looked |= visual;
	}
	return looked;
}

/* A mouse tests no touch panel, except that it stands for one in a preview. */
static bool touch_tests_ran(const struct record *record)
{
	for (size_t i = 0; i < record->step_count; i++)
		if (record->steps[i].method == METHOD_MOUSE && !record->preview)
			return false;
	return json_object_size(record->touch) >= TOUCH_TESTS;
}

static bool is_of(const struct verdict *verdict, const char *quantity, const char *check)
{
	return quantity && !strcmp(verdict_check_of(verdict, quantity), check);
}

/* A check that the profile names wants each of its measures, even one with no limit. */
static bool lacks_a_measure(const struct verdict *verdict, const char *check, struct texts waived)
{
	for (size_t i = 0; i < verdict->measure_count; i++) {
		const struct measure_check *each = &verdict->measures[i];
		if (each->name && text_equal(each->check, check) &&
		    !texts_have(waived, each->name) &&
		    !verdict_find_measurement(verdict, each->name))
			return true;
	}
	return false;
}

static bool was_measured(const struct record *record, const struct verdict *verdict,
			 const char *check, struct texts waived)
{
	bool measured = false;

	if (!verdict->measurement_count && !record->touch)
		return false;
	for (size_t i = 0; i < verdict->not_measured.count; i++)
		if (is_of(verdict, verdict->not_measured.items[i], check) &&
		    !texts_have(waived, verdict->not_measured.items[i]))
			return false;
	if (!strcmp(check, CHECK_TOUCH))
		return touch_tests_ran(record);
	if (text_index(check, measured_checks) < 0 && lacks_a_measure(verdict, check, waived))
		return false;
	for (size_t i = 0; i < verdict->measurement_count; i++)
		measured |= is_of(verdict, verdict->measurements[i].quantity, check);
	return measured;
}

static struct texts completed(const struct record *record, const struct verdict *verdict,
			      struct texts waived, struct arena *arena)
{
	struct texts checks = { arena_zeroed(arena, 1, sizeof(*checks.items)) };

	if (!outcome_is_judged(record->verdict.outcome))
		return checks;
	if (looked_to_the_end(record))
		texts_add_once(&checks, CHECK_VISUAL, arena);
	for (const char *const *check = measured_checks; *check; check++)
		if (was_measured(record, verdict, *check, waived))
			texts_add_once(&checks, *check, arena);
	for (size_t i = 0; i < verdict->measure_count; i++) {
		const char *check = verdict->measures[i].check;
		if (check && !texts_have(checks, check) &&
		    was_measured(record, verdict, check, waived))
			texts_add_once(&checks, check, arena);
	}
	return checks;
}

struct texts record_completed_checks(const struct record *record, struct arena *arena)
{
	struct record fresh = *record;

	/* Its steps name their checks, as those of any record with `checks` do. */
	fresh.checks.items = &fresh.id;
	return completed(&fresh, &record->verdict, (struct texts){ 0 }, arena);
}

const struct check_result *check_results_find(const struct check_results *results,
					      const char *check)
{
	for (size_t i = 0; i < results->count; i++)
		if (text_equal(results->items[i].check, check))
			return &results->items[i];
	return NULL;
}

bool check_results_settle(const struct check_results *results, const char *check)
{
	const struct check_result *result = check_results_find(results, check);

	return result && (result->complete || result->failed);
}

static struct check_result worst_of(const struct check_results *results)
{
	struct check_result worst = { 0 };

	for (size_t i = 0; i < results->count; i++) {
		worst.failed = MAX(worst.failed, results->items[i].failed);
		worst.doubted = MAX(worst.doubted, results->items[i].doubted);
	}
	return worst;
}

enum defect_class check_results_open_review(const struct check_results *results)
{
	struct check_result worst = worst_of(results);

	return worst.doubted > worst.failed ? worst.doubted : CLASS_NONE;
}

struct sorting {
	const struct record *record;
	struct check_results results;
	const char *seen_in; /* the check of whatever no quantity or touch test accounts for */
	bool keeps_old_reasons; /* so that judging an old record again leaves its Pareto as it was
				 */
	struct arena *arena;
};

static struct check_result *attempt(struct sorting *job, const char *check)
{
	struct check_results *results = &job->results;
	const struct check_result *known = check_results_find(results, check);

	if (known)
		return &results->items[known - results->items];
	struct check_result *result = ARENA_APPEND(job->arena, results->items, results->count);
	result->check = arena_text(job->arena, check);
	return result;
}

static void note_attempts(struct sorting *job)
{
	const struct record *record = job->record;

	for (size_t i = 0; i < record->checks.count; i++)
		attempt(job, record->checks.items[i]);
	if (!record->step_count && !record->checks.count)
		attempt(job, CHECK_VISUAL);
	for (size_t i = 0; i < record->step_count; i++) {
		const char *check = check_of_step(record, &record->steps[i]);
		if (check)
			attempt(job, check);
		if (answer_to(&record->steps[i]) == STEP_FAIL)
			job->seen_in = check;
	}
	if (!job->seen_in && check_results_find(&job->results, CHECK_VISUAL))
		job->seen_in = CHECK_VISUAL;
	else if (!record->step_count)
		job->seen_in = record->checks.count ? record->checks.items[0] : CHECK_VISUAL;
}

/* One that names no class is taken at its worst. */
static void note(struct sorting *job, const char *check, enum outcome outcome,
		 enum defect_class defect_class, const struct violation *violation)
{
	struct check_result *result = attempt(job, check);
	enum defect_class *worst = outcome == OUTCOME_FAIL ? &result->failed : &result->doubted;
	struct violation *kept = arena_zeroed(job->arena, 1, sizeof(*kept));

	if ((defect_class ?: CLASS_CRITICAL) <= *worst)
		return;
	*worst = defect_class ?: CLASS_CRITICAL;
	*kept = (struct violation){ .clause = arena_text(job->arena, violation->clause),
				    .reason = job->keeps_old_reasons
						      ? NULL
						      : arena_text(job->arena, violation->reason),
				    .text = arena_text(job->arena, violation->text),
				    .defect_class = defect_class };
	*(outcome == OUTCOME_FAIL ? &result->failure : &result->doubt) = kept;
}

static void note_violations(struct sorting *job, const struct verdict *verdict)
{
	bool tested_touch = check_results_find(&job->results, CHECK_TOUCH);

	for (size_t i = 0; i < verdict->violation_count; i++) {
		const struct violation *each = &verdict->violations[i];
		bool of_touch = tested_touch && text_index(each->kind, touch_test_kinds) >= 0;
		if (each->outcome == OUTCOME_FAIL || each->outcome == OUTCOME_REVIEW)
			note(job,
			     each->quantity ? verdict_check_of(verdict, each->quantity)
			     : of_touch     ? CHECK_TOUCH
					    : job->seen_in,
			     each->outcome, each->defect_class, each);
	}
}

/* Whatever the violations say or lack, a record is never better than its own verdict. */
static void note_verdict(struct sorting *job)
{
	const struct verdict *own = &job->record->verdict;
	struct check_result worst = worst_of(&job->results);
	const char *check = job->seen_in;

	if (own->outcome == OUTCOME_FAIL ? worst.failed >= (own->defect_class ?: CLASS_CRITICAL)
					 : own->outcome != OUTCOME_REVIEW || worst.doubted)
		return;
	for (size_t i = own->measurement_count; i-- > 0;)
		if (own->measurements[i].outcome == own->outcome && own->measurements[i].quantity)
			check = verdict_check_of(own, own->measurements[i].quantity);
	note(job, check, own->outcome, own->defect_class, record_gravest(job->record));
}

/* A profile for any size is read afresh, since it takes its size for good. */
static bool judge_again(const struct record *record, const struct profile *profile,
			struct verdict *verdict, struct arena *arena, struct error *error)
{
	if (profile->standard.geometry.width_px)
		return judge_unit(&profile->standard, &record->findings, verdict, arena, error);
	struct profile *sized = profile_from_source(profile->name, profile->source, error);
	bool judged = sized && profile_fit_to_mode(sized, record->mode ?: "", error) &&
		      judge_unit(&sized->standard, &record->findings, verdict, arena, error);
	profile_destroy(sized);
	return judged;
}

/* A profile has no say on a measure that it lacks. The record's own verdict on that stands. */
static struct record without_unknown_measures(struct record record, const struct standard *standard,
					      struct arena *arena)
{
	struct named_numbers all = record.findings.readings.measures, known = { 0 };

	for (size_t i = 0; i < all.count; i++)
		for (size_t j = 0; j < standard->measure_count; j++)
			if (text_same_name(all.items[i].name, standard->measures[j].name))
				*ARENA_APPEND(arena, known.items, known.count) = all.items[i];
	record.findings.readings.measures = known;
	return record;
}

static bool would_not_pass(const struct record *record, const struct profile *profile)
{
	struct arena arena = { 0 };
	struct error error = { 0 };
	struct verdict verdict;
	struct record readable =
		profile ? without_unknown_measures(*record, &profile->standard, &arena) : *record;
	bool passes = !record_has_findings(record) ||
		      (profile && judge_again(&readable, profile, &verdict, &arena, &error) &&
		       verdict.outcome == OUTCOME_PASS);

	error_clear(&error);
	arena_finish(&arena);
	return !passes;
}

/* Gives the verdict that says which limits were not measured. */
static struct verdict note_second_judgement(struct sorting *job, struct check_basis basis,
					    struct arena *scratch)
{
	const struct record *record = job->record;
	struct verdict second = record->verdict;
	struct error error = { 0 };
	bool other = !text_equal(record->profile, basis.digest);
	bool unclear = record->verdict.violation_count && !record_gravest(record)->outcome;

	if (!basis.profile || !text_equal(record->panel, basis.profile->name) ||
	    !(other || unclear) || !record_has_findings(record))
		return second;
	job->keeps_old_reasons = unclear;
	struct record readable =
		without_unknown_measures(*record, &basis.profile->standard, scratch);
	if (judge_again(&readable, basis.profile, &second, scratch, &error)) {
		note_violations(job, &second);
	} else if (other) {
		struct violation doubt = { .text = arena_format(
						   scratch, "The lot's profile cannot judge it: %s",
						   error.message),
					   .reason = "Not judged by the lot's profile" };
		note(job, job->seen_in, OUTCOME_REVIEW, CLASS_NONE, &doubt);
		second.outcome = MAX(second.outcome, OUTCOME_REVIEW);
	}
	job->results.stricter = other && (second.outcome > record->verdict.outcome ||
					  second.defect_class > record->verdict.defect_class);
	error_clear(&error);
	return second;
}

static void note_completed(struct sorting *job, const struct verdict *verdict,
			   struct check_basis basis, struct arena *scratch)
{
	const struct record *record = job->record;
	struct texts found = completed(record, verdict, basis.waived, scratch);
	bool judged_again = verdict->measurements != record->verdict.measurements;

	for (size_t i = 0; i < job->results.count; i++) {
		struct check_result *result = &job->results.items[i];
		bool visual = text_equal(result->check, CHECK_VISUAL);
		/* The look ends at a failure, and nothing more of it is owed. */
		result->complete = !result->check || texts_have(found, result->check) ||
				   (visual && record->verdict.outcome == OUTCOME_FAIL &&
				    !skipped_a_look(record)) ||
				   (texts_have(record->checks, result->check) &&
				    (visual || !judged_again || !verdict->measurement_count));
	}
}

static void apply_resolutions(struct sorting *job)
{
	const struct record *record = job->record;
	const struct amendment *deciding = record_deciding_amendment(record);
	struct check_results *results = &job->results;
	unsigned resolved_as = 0;

	for (size_t i = 0; i < results->count; i++)
		results->items[i].classes = 1u << results->items[i].failed;
	if (!deciding || deciding->action != AMEND_RESOLVE)
		return;
	for (size_t i = 0; i < record->amendment_count; i++)
		resolved_as |= 1u << record->amendments[i].defect_class;
	/* The review may be one that only another log's profile for the lot finds. */
	if (!worst_of(results).doubted)
		note(job, job->seen_in, OUTCOME_REVIEW, CLASS_NONE, record_gravest(record));
	for (struct check_result *each = results->items; each < results->items + results->count;
	     each++) {
		enum defect_class given = deciding->defect_class ?: CLASS_CRITICAL;
		if (each->doubted && deciding->outcome == OUTCOME_FAIL && given > each->failed) {
			each->failed = given;
			each->failure = each->doubt;
		}
		each->classes |= each->doubted ? resolved_as : 0;
		each->doubted = CLASS_NONE;
	}
}

struct check_results record_check_results(const struct record *record, struct check_basis basis,
					  struct arena *arena)
{
	struct sorting job = { record, .arena = arena };
	struct arena scratch = { 0 };

	job.results.driven = !text_equal(record->output, "none");
	job.results.unattended = record_is_unattended(record);
	job.results.unproved = record->camera && record->camera->why &&
			       !text_equal(record->camera->proof, PROOF_NOT_USED);
	job.results.marked = record->findings.mark_count;
	note_attempts(&job);
	if (!outcome_is_judged(record->verdict.outcome)) {
		job.results.would_not_pass = would_not_pass(record, basis.profile);
		return job.results;
	}
	if (!job.results.count)
		attempt(&job, NULL);
	note_violations(&job, &record->verdict);
	struct verdict second = note_second_judgement(&job, basis, &scratch);
	note_verdict(&job);
	apply_resolutions(&job);
	note_completed(&job, &second, basis, &scratch);
	arena_finish(&scratch);
	return job.results;
}
