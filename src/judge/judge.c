#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "judge/judging.h"

static bool check_size_is_known(const struct standard *standard, struct error *error)
{
	for (size_t i = 0; i < standard->rule_count; i++)
		if (standard->rules[i].per_million && !standard->geometry.width_px)
			return error_input(error, "this profile's limits depend on the number of "
						  "pixels; give --size WxH");
	return true;
}

static bool take_marks(struct judging *judging, const struct findings *findings,
		       struct error *error)
{
	if (findings->mark_count > FINDINGS_MAX_DEFECTS)
		return error_input(error, "%zu defects are too many; the limit is %d",
				   findings->mark_count, FINDINGS_MAX_DEFECTS);
	for (size_t i = 0; i < findings->mark_count; i++) {
		struct defect *defect = ARRAY_APPEND(judging->defects, judging->defect_count);
		if (defect_from_mark(defect, judging->standard, &findings->marks[i], error))
			continue;
		if (findings->mark_count > 1)
			error_prefix(error, "defect %zu", i + 1);
		return false;
	}
	return true;
}

static void judge_defects(struct judging *judging)
{
	const struct standard *standard = judging->standard;

	dots_normalise(judging);
	for (size_t i = 0; i < judging->defect_count; i++)
		table_classify(&judging->defects[i], &standard->geometry);
	/* From here on, the order in which they were found has left no trace. */
	qsort(judging->defects, judging->defect_count, sizeof(*judging->defects), defect_compare);
	for (size_t i = 0; i < judging->defect_count; i++)
		judging->defects[i].number = i;
	table_report(judging);
	reach_find(judging);
	cover_begin(judging);
	rules_apply(judging);
	cover_report(judging);
}

/* Equals keep the order in which they were reported, except that readings follow defects. */
static int gravest_first(const void *left, const void *right)
{
	const struct violation *a = *(struct violation *const *)left;
	const struct violation *b = *(struct violation *const *)right;

	return (int)b->outcome - (int)a->outcome ?: (int)b->defect_class - (int)a->defect_class
		       ?: strverscmp(a->clause ?: "", b->clause ?: "")
		       ?: !!a->quantity - !!b->quantity ?: (a > b) - (a < b);
}

static void conclude(struct verdict *verdict, struct arena *arena)
{
	size_t count = verdict->violation_count;
	const struct violation **order = arena_zeroed(arena, count, sizeof(*order));

	for (size_t i = 0; i < count; i++)
		order[i] = &verdict->violations[i];
	qsort(order, count, sizeof(*order), gravest_first);
	verdict->violations = arena_zeroed(arena, count, sizeof(*verdict->violations));
	for (size_t i = 0; i < count; i++)
		verdict->violations[i] = *order[i];
	verdict->outcome = count ? order[0]->outcome : OUTCOME_PASS;
	verdict->defect_class = verdict->outcome == OUTCOME_FAIL ? order[0]->defect_class : 0;
}

static bool judge_as_marked(const struct standard *standard, const struct findings *findings,
			    struct verdict *found, struct arena *arena, struct error *error)
{
	struct judging judging = { .standard = standard, .verdict = found, .arena = arena };
	bool good = check_size_is_known(standard, error) &&
		    measurements_judge(&judging, &findings->readings, error) &&
		    take_marks(&judging, findings, error);

	if (good && judging.defect_count)
		judge_defects(&judging);
	free(judging.reaching);
	free(judging.defects);
	return good;
}

static bool fails_alike(const struct verdict *verdict, const struct violation *violation)
{
	for (size_t i = 0; i < verdict->violation_count; i++)
		if (verdict->violations[i].outcome == OUTCOME_FAIL &&
		    text_equal(verdict->violations[i].reason, violation->reason))
			return true;
	return false;
}

/* A failure that goes away without the unconfirmed marks is only a doubt. */
static void doubt_unconfirmed(const struct standard *standard, const struct findings *all,
			      struct verdict *found, struct arena *arena)
{
	struct findings sure = { .readings = all->readings };
	struct verdict without = { 0 };
	struct error error = { 0 };
	struct arena scratch = { 0 };

	for (size_t i = 0; i < all->mark_count; i++)
		if (!all->marks[i].unconfirmed)
			*ARENA_APPEND(&scratch, sure.marks, sure.mark_count) = all->marks[i];
	if (sure.mark_count < all->mark_count &&
	    judge_as_marked(standard, &sure, &without, arena, &error)) {
		for (size_t i = 0; i < found->violation_count; i++)
			if (!fails_alike(&without, &found->violations[i]))
				found->violations[i].outcome = OUTCOME_REVIEW;
		/* Nor may such a mark hide a failure, as by joining two dots into a group. */
		for (size_t i = 0; i < without.violation_count; i++)
			if (without.violations[i].outcome == OUTCOME_FAIL &&
			    !fails_alike(found, &without.violations[i]))
				*ARENA_APPEND(arena, found->violations, found->violation_count) =
					without.violations[i];
	}
	error_clear(&error);
	arena_finish(&scratch);
}

bool judge_unit(const struct standard *standard, const struct findings *findings,
		struct verdict *verdict, struct arena *arena, struct error *error)
{
	struct verdict found = { 0 };

	if (!judge_as_marked(standard, findings, &found, arena, error))
		return false;
	if (found.violation_count)
		doubt_unconfirmed(standard, findings, &found, arena);
	conclude(&found, arena);
	*verdict = found;
	return true;
}

struct verdict judge_quietly(const struct standard *standard, const struct findings *findings,
			     struct arena *arena)
{
	struct verdict verdict = { 0 };
	struct error error = { 0 };

	judge_unit(standard, findings, &verdict, arena, &error);
	error_clear(&error);
	return verdict;
}
