/* Readings, and what is worked out from them, against their limits. */
#include <math.h>
#include <string.h>

#include "base/translate.h"
#include "judge/judging.h"
#include "judge/values.h"

#define MOST_PLACES 9
/* What is worked out is shown to four figures. */
#define LEAST_FIGURES 1000

struct reading_job {
	struct judging *judging;
	const struct readings *readings;
	const struct values *values;
	/* The same again, each time with one superseded set in the place of its like. */
	const struct values **others;
};

/* One of the ends, which may be infinite; NAN if it has none. */
static double end_of(struct amount end)
{
	return end.state == AMOUNT_BETWEEN ? end.least : amount_to_double(end);
}

static enum truth meets_min(const struct limit *limit, struct amount value)
{
	return !limit->has_min ? TRUTH_YES
			       : amount_relate(value, RELATION_AT_LEAST + limit->min_excluded,
					       amount_of(limit->min));
}

static enum truth meets_max(const struct limit *limit, struct amount value)
{
	return !limit->has_max ? TRUTH_YES
			       : amount_relate(value, RELATION_AT_MOST - limit->max_excluded,
					       amount_of(limit->max));
}

/* A pass if the whole span is within the limit. A fail if none is; `value` is then its best end. */
static struct breach find_breach(const struct limit *limit, struct ends ends)
{
	if (!ends.least.state)
		return (struct breach){ BREACH_NO_VALUE, OUTCOME_REVIEW };
	if (meets_min(limit, ends.most) == TRUTH_NO)
		return (struct breach){ BREACH_READING, OUTCOME_FAIL, .bound = limit->min,
					.relation = LIMIT_AT_LEAST + limit->min_excluded,
					.value = end_of(ends.most) };
	if (meets_max(limit, ends.least) == TRUTH_NO)
		return (struct breach){ BREACH_READING, OUTCOME_FAIL, .bound = limit->max,
					.relation = LIMIT_AT_MOST + limit->max_excluded,
					.value = end_of(ends.least) };
	if (meets_min(limit, ends.least) == TRUTH_YES && meets_max(limit, ends.most) == TRUTH_YES)
		return (struct breach){ .outcome = OUTCOME_PASS };
	return (struct breach){ BREACH_UNDECIDED, OUTCOME_REVIEW };
}

/* A bad trace is the station's fault, so it no more fails a panel than passes one. */
static struct breach doubted_trace(const char *warning)
{
	return (struct breach){ BREACH_DOUBTED_TRACE, OUTCOME_REVIEW, .warning = warning };
}

/* Of a value that the meter's floor leaves open, the end that says most about its limit. */
static enum value_bound telling_end(const struct measure *measure, struct value value,
				    const struct breach *breach)
{
	const struct limit *limit = &measure->limit;
	double least = end_of(value.ends.least), most = end_of(value.ends.most);

	if (!value.below_floor || least == most)
		return BOUND_NONE;
	if (breach->type == BREACH_READING)
		return breach->relation < LIMIT_AT_MOST ? BOUND_AT_MOST : BOUND_AT_LEAST;
	if (!isfinite(least) || !isfinite(most))
		return isfinite(most) ? BOUND_AT_MOST : BOUND_AT_LEAST;
	return !measure->is.formula || (limit->has_max && !limit->has_min) ? BOUND_AT_MOST
									   : BOUND_AT_LEAST;
}

static double number_of_end(struct ends ends, enum value_bound bound)
{
	return end_of(bound == BOUND_AT_MOST ? ends.most : ends.least);
}

/* A profile's measure keeps every decimal that was read, and never looks like a bound it is not. */
static int places_for(const struct measure *measure, double number, const struct breach *breach)
{
	const struct limit *limit = &measure->limit;
	int places = measure->places;

	if (measure_is_built_in(measure))
		return breach->outcome == OUTCOME_FAIL
			       ? violation_places(number, decimal_to_double(breach->bound), places)
			       : places;
	while (places < MOST_PLACES && number_rounded(number, places).value != number &&
	       (!measure->is.formula || fabs(number) * pow(10, places) < LEAST_FIGURES))
		places++;
	if (limit->has_min)
		places = violation_places(number, decimal_to_double(limit->min), places);
	return limit->has_max ? violation_places(number, decimal_to_double(limit->max), places)
			      : places;
}

static void report(struct judging *judging, const struct measure *measure, struct value value,
		   struct breach breach)
{
	const struct limit *limit = &measure->limit;
	struct verdict *verdict = judging->verdict;
	struct arena *arena = judging->arena;
	struct voice shown = { arena, true };
	enum value_bound bound = telling_end(measure, value, &breach);
	double number = number_of_end(value.ends, bound);
	struct measurement *measurement =
		ARENA_APPEND(arena, verdict->measurements, verdict->measurement_count);

	*measurement = (struct measurement){
		arena_string(arena, measure->name),
		arena_string(arena, measure->label),
		arena_string(arena, measure->unit),
		.limit = limit_in_words(limit, measure->unit, (struct voice){ arena }),
		.clause = arena_text(arena, limit->clause),
		.outcome = breach.outcome,
		.shown = translate("no value"),
		.shown_label = arena_string(arena, translate(measure->label)),
		.shown_limit = limit_in_words(limit, measure->unit, shown),
	};
	if (value.complete && isfinite(number)) {
		int places = places_for(measure, number, &breach);
		measurement->value = number_rounded(number, places);
		measurement->bound = bound;
		measurement->figure = arena_format(arena, "%.*f%s%s", places, number,
						   unit_gap(measure->unit), measure->unit);
		measurement->shown = measurement_in_words(measurement, shown);
	}
	if (measure_is_built_in(measure) && measure->is.formula)
		verdict->metrics[measure->input] = measurement->value;
	breach.measure = measure;
	breach.measurement = measurement;
	breach.below_floor = value.below_floor;
	if (breach.outcome == OUTCOME_FAIL || breach.outcome == OUTCOME_REVIEW)
		violation_add(judging, breach);
}

/* Of two readings on either side of a limit, nothing says which is right. */
static struct breach heed_others(const struct reading_job *job, const struct measure *measure,
				 struct breach breach)
{
	if (breach.outcome != OUTCOME_PASS && breach.outcome != OUTCOME_FAIL)
		return breach;
	for (size_t i = 0; i < job->readings->superseded_count; i++) {
		struct value other = values_get(job->others[i], measure);
		struct breach its = find_breach(&measure->limit, other.ends);
		if (its.outcome == OUTCOME_REVIEW || its.outcome == breach.outcome)
			continue;
		double number = number_of_end(other.ends, telling_end(measure, other, &its));
		its.outcome = OUTCOME_NONE;
		return (struct breach){ BREACH_DISAGREEMENT, OUTCOME_REVIEW, .value = number,
					.places = places_for(measure, number, &its) };
	}
	return breach;
}

/* Swapped leads would pass any current. A limit that is meant for both signs has a minimum. */
static bool passes_by_its_sign(const struct limit *limit, struct value value)
{
	return !limit->has_min && limit->max > 0 && limit->typ >= 0 &&
	       amount_relate(value.ends.most, RELATION_AT_LEAST + limit->max_excluded,
			     amount_of(-limit->max)) == TRUTH_NO;
}

static struct breach judge_complete(const struct reading_job *job, const struct measure *measure,
				    struct value value, const char *warning)
{
	const struct limit *limit = &measure->limit;

	if (!limit_binds(limit))
		return (struct breach){ 0 };
	if (warning)
		return doubted_trace(warning);
	struct breach breach = heed_others(job, measure, find_breach(limit, value.ends));
	if (measure->input == QUANTITY_LUMINANCE && breach.outcome == OUTCOME_PASS &&
	    find_breach(limit, values_centre(job->values)).outcome == OUTCOME_FAIL)
		return (struct breach){ BREACH_GAINSAID, OUTCOME_REVIEW };
	if (breach.outcome == OUTCOME_PASS && passes_by_its_sign(limit, value))
		return (struct breach){ BREACH_SIGN, OUTCOME_REVIEW };
	return breach;
}

static bool needs_times(const struct measure *measure)
{
	return measure_needs(measure, QUANTITY_TO_BLACK) ||
	       measure_needs(measure, QUANTITY_TO_WHITE);
}

/* What was read may fail it already. A trace was meant to give both times, so one is in doubt. */
static struct breach judge_incomplete(const struct reading_job *job, const struct measure *measure,
				      struct value value, const char *warning)
{
	const struct readings *readings = job->readings;
	struct breach breach = find_breach(&measure->limit, value.ends);

	if (breach.outcome == OUTCOME_FAIL) {
		breach.type = BREACH_PARTIAL_READING;
		breach.places = places_for(measure, breach.value, &breach);
		return warning ? doubted_trace(warning) : breach;
	}
	/* Points stand in for the centre only where they agree. */
	if (value.lacks_only_white && breach.type == BREACH_UNDECIDED)
		return (struct breach){ BREACH_STRADDLE, OUTCOME_REVIEW };
	if (readings->response.missing && needs_times(measure))
		return doubted_trace(readings->response.missing);
	if (texts_have(readings->suspect, measure->name))
		return (struct breach){ BREACH_SUSPECT, OUTCOME_REVIEW };
	return (struct breach){ 0 };
}

/* A time's own warning, or one about the whole trace, explains more than the other edge's. */
static const char *warning_for(const struct measure *measure, struct texts warnings,
			       struct arena *arena)
{
	const char *own = measure->input == QUANTITY_TO_BLACK ? " to black" : " to white";
	const char *other = measure->input == QUANTITY_TO_BLACK ? " to white" : " to black";

	if (!warnings.count || !needs_times(measure))
		return NULL;
	for (size_t i = 0; i < warnings.count; i++)
		if (measure->is.formula || strstr(warnings.items[i], own) ||
		    !strstr(warnings.items[i], other))
			return warnings.items[i];
	return arena_format(arena, KEPT("The other edge casts doubt on both. %s"),
			    warnings.items[0]);
}

static void judge_measure(const struct reading_job *job, const struct measure *measure)
{
	struct judging *judging = job->judging;
	struct verdict *verdict = judging->verdict;
	struct arena *arena = judging->arena;
	struct value value = values_get(job->values, measure);
	const char *warning = warning_for(measure, job->readings->response.warnings, arena);
	bool restates = measure_is_built_in(measure) && quantities[measure->input].only_if_stated;

	if (!measure_is_built_in(measure))
		*ARENA_APPEND(arena, verdict->measures, verdict->measure_count) =
			(struct measure_check){ arena_string(arena, measure->name),
						arena_string(arena, measure->check) };
	if (value.complete && (!restates || limit_is_stated(&measure->limit))) {
		report(judging, measure, value, judge_complete(job, measure, value, warning));
	} else if (limit_binds(&measure->limit)) {
		struct breach breach = judge_incomplete(job, measure, value, warning);
		texts_add_once(&verdict->not_measured, measure->name, arena);
		if (breach.outcome)
			report(judging, measure, value, breach);
	}
}

bool measurements_judge(struct judging *judging, const struct readings *readings,
			struct error *error)
{
	const struct standard *standard = judging->standard;
	struct arena scratch = { 0 };
	struct reading_job job = {
		judging, readings, values_find(standard, readings, NULL, &scratch, error),
		arena_zeroed(&scratch, readings->superseded_count, sizeof(*job.others))
	};
	bool good = job.values;

	for (size_t i = 0; good && i < readings->superseded_count; i++) {
		job.others[i] =
			values_find(standard, readings, &readings->superseded[i], &scratch, error);
		good = job.others[i];
	}
	for (size_t i = 0; good && i < standard_quantity_count(standard); i++) {
		struct measure measure = standard_quantity(standard, i);
		judge_measure(&job, &measure);
	}
	arena_finish(&scratch);
	return good;
}
