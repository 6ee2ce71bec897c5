/*
 * A reading is behind the violations of the quantities that it goes into. A mark may break a limit
 * only together with others, so the unit is judged again without one step's marks: they are behind
 * every violation that then goes away or reads differently.
 */
#include "station/blame.h"

#include <string.h>
#include <sys/param.h>

static bool goes_into(const struct step_reading *reading, enum plan_task task,
		      enum quantity quantity)
{
	switch (quantity) {
	case QUANTITY_LUMINANCE:
		return task == TASK_WHITE || task == TASK_UNIFORMITY;
	case QUANTITY_TOUCH_ACCURACY:
		return reading->touch.accuracy_mm.known;
	case QUANTITY_TOUCH_LINEARITY_MM:
		return reading->touch.linearity_mm.known;
	case QUANTITY_TOUCH_LINEARITY_PERCENT:
		return reading->touch.linearity_percent.known;
	case QUANTITY_TOUCH_RATE:
		return reading->touch.rate_hz.known;
	default:
		return task_reads(task, quantity);
	}
}

static enum outcome outcome_of_readings(const struct unit *unit, const struct verdict *verdict,
					size_t index)
{
	const struct record_step *step = &unit->record.steps[index];
	enum outcome worst = OUTCOME_PASS;

	for (size_t i = 0; step->reading_count && i < verdict->violation_count; i++) {
		const struct violation *each = &verdict->violations[i];
		if (!each->quantity)
			continue;
		struct measure measure =
			standard_quantity_named(unit->plan->standard, each->quantity);
		if (measure_is_built_in(&measure)
			    ? goes_into(&step->readings[step->reading_count - 1],
					unit->plan->steps[index].task, measure.input)
			    : plan_step_feeds(&unit->plan->steps[index], &measure))
			worst = MAX(worst, each->outcome);
	}
	return worst;
}

static size_t count_alike(const struct verdict *verdict, const struct violation *violation)
{
	size_t count = 0;

	for (size_t i = 0; i < verdict->violation_count; i++)
		count += !strcmp(verdict->violations[i].text, violation->text);
	return count;
}

/* Violations come gravest first. */
static enum outcome gravest_lost(const struct verdict *with, const struct verdict *without)
{
	for (size_t i = 0; i < with->violation_count; i++) {
		const struct violation *each = &with->violations[i];
		if (count_alike(without, each) < count_alike(with, each))
			return each->outcome;
	}
	return OUTCOME_PASS;
}

static enum outcome outcome_of_marks(const struct unit *unit, const struct standard *standard,
				     const struct verdict *verdict, size_t index, size_t own_marks)
{
	const struct findings *all = &unit->record.findings;
	struct findings rest = { .readings = all->readings };
	enum outcome outcome = OUTCOME_PASS;
	struct arena arena = { 0 };

	for (size_t i = 0; i < all->mark_count; i++)
		if (i < unit->carried_count || i >= own_marks || unit->mark_steps[i] != index)
			*ARENA_APPEND(&arena, rest.marks, rest.mark_count) = all->marks[i];
	if (rest.mark_count < all->mark_count) {
		struct verdict without = judge_quietly(standard, &rest, &arena);
		outcome = without.outcome ? gravest_lost(verdict, &without) : OUTCOME_PASS;
	}
	arena_finish(&arena);
	return outcome;
}

enum step_result blame_step(const struct unit *unit, const struct standard *standard,
			    const struct verdict *verdict, size_t index, size_t own_marks)
{
	enum step_result result = unit->record.steps[index].result;

	if (!verdict->violation_count || (result != STEP_PASS && result != STEP_SKIPPED))
		return result;
	enum outcome read = outcome_of_readings(unit, verdict, index);
	enum outcome marked = outcome_of_marks(unit, standard, verdict, index, own_marks);

	if (MAX(read, marked) == OUTCOME_PASS)
		return result;
	return MAX(read, marked) == OUTCOME_FAIL ? STEP_FAIL : STEP_REVIEW;
}

void blame_steps(struct unit *unit, const struct standard *standard, const struct verdict *verdict,
		 size_t own_marks)
{
	for (size_t i = 0; i < unit->record.step_count; i++) {
		struct record_step *step = &unit->record.steps[i];
		enum step_result result = blame_step(unit, standard, verdict, i, own_marks);
		step->judged |= result != step->result;
		step->result = result;
	}
}
