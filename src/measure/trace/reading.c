/* What the judge is told of a trace, with the doubts that matter only to a verdict. */
#include "measure/trace.h"

#include <math.h>
#include <string.h>

#include "base/translate.h"

#define SHORTEST_FRAME_MS 6
#define FASTEST_PANEL_MS 0.5
#define MOST_UNDER_TYPICAL 4
#define MOST_UNDER_MAXIMUM 16
#define REPEATED 3 /* So many edges one way are the pattern's. */

/* A dimmed backlight on a steady field is a clean square wave, but no panel's response. */
static bool outruns_frames(const json_t *transitions)
{
	size_t count = json_array_size(transitions);

	return count > 3 &&
	       json_number_at(json_array_get(transitions, count - 1), "at_ms") -
			       json_number_at(json_array_get(transitions, 0), "at_ms") <
		       SHORTEST_FRAME_MS * (count - 1);
}

static int count_edges(const json_t *transitions, const char *direction)
{
	int count = 0;

	for (size_t i = 0; i < json_array_size(transitions); i++) {
		const json_t *edge = json_array_get(transitions, i);
		count += json_is_true(json_object_get(edge, "full")) &&
			 !strcmp(json_text_at(edge, "direction"), direction);
	}
	return count;
}

/* A lamp's edge is as tall as the panel's, to a thousandth. Only its speed gives it away. */
static bool outruns_panel(struct number time_ms, const struct limit *limit, int edge_count)
{
	double least_ms = limit->has_typ   ? decimal_to_double(limit->typ) / MOST_UNDER_TYPICAL
			  : limit->has_max ? decimal_to_double(limit->max) / MOST_UNDER_MAXIMUM
					   : 0;

	return time_ms.known && edge_count < REPEATED &&
	       time_ms.value < fmax(least_ms, FASTEST_PANEL_MS);
}

static struct response_reading times_of(const json_t *figures, bool swapped)
{
	struct response_reading times = {
		json_to_number(json_object_get(figures, swapped ? "to_white_ms" : "to_black_ms")),
		json_to_number(json_object_get(figures, swapped ? "to_black_ms" : "to_white_ms")),
	};

	if (!times.to_black_ms.known)
		times.missing = KEPT("It has no edge to black; record both edges.");
	else if (!times.to_white_ms.known)
		times.missing = KEPT("It has no edge to white; record both edges.");
	return times;
}

bool trace_judge(const struct standard *standard, struct response_reading reading,
		 struct verdict *verdict, struct arena *arena, struct error *error)
{
	struct findings findings = { .readings.response = reading };
	struct standard times_only = *standard;

	times_only.measure_count = 0;
	for (enum quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
		if (!quantity_is_response_time(quantity))
			times_only.limits[quantity] = (struct limit){ 0 };
	return judge_unit(&times_only, &findings, verdict, arena, error);
}

/* OUTCOME_NONE for times that the judge refuses. */
static enum outcome outcome_of(const struct standard *standard, const json_t *figures, bool swapped)
{
	struct arena arena = { 0 };
	struct verdict verdict = { 0 };
	struct error error = { 0 };
	bool judged = trace_judge(standard, times_of(figures, swapped), &verdict, &arena, &error);

	error_clear(&error);
	arena_finish(&arena);
	return judged ? verdict.outcome : OUTCOME_NONE;
}

/* A unit that fails by its other edge needs no second recording. */
static bool may_be_lamp(const json_t *result, const struct standard *standard)
{
	struct response_reading times = times_of(result, false);
	const json_t *edges = json_object_get(result, "transitions");

	return (outruns_panel(times.to_black_ms, &standard->limits[QUANTITY_TO_BLACK],
			      count_edges(edges, "falling")) ||
		outruns_panel(times.to_white_ms, &standard->limits[QUANTITY_TO_WHITE],
			      count_edges(edges, "rising"))) &&
	       outcome_of(standard, result, false) == OUTCOME_PASS;
}

/* What nobody stated is a doubt only if the other choice would change the verdict. */
static void weigh_assumptions(const json_t *result, const struct standard *standard,
			      struct texts *warnings, struct arena *arena)
{
	const json_t *others = json_object_get(result, "other_channels");
	bool may_swap = !strcmp(json_text_at(result, "polarity"), "assumed");
	enum outcome outcome = outcome_of(standard, result, false);
	bool by_channel = false;
	bool by_polarity = may_swap && outcome_of(standard, result, true) != outcome;

	if (outcome == OUTCOME_REVIEW)
		return;
	for (size_t i = 0; i < json_array_size(others); i++) {
		const json_t *other = json_array_get(others, i);
		enum outcome its = outcome_of(standard, other, false);
		by_channel |= its != outcome;
		by_polarity |= may_swap && outcome_of(standard, other, true) != its;
	}
	if (by_channel)
		texts_add_once(
			warnings,
			KEPT("Another channel gives another verdict; say which is the sensor "
			     "with --channel."),
			arena);
	if (by_polarity)
		texts_add_once(
			warnings,
			KEPT("An inverted sensor would swap the times and change the verdict; "
			     "give --no-invert if more light reads higher, or else --invert."),
			arena);
}

struct response_reading trace_reading(const json_t *result, const struct standard *standard,
				      struct arena *arena)
{
	const json_t *warnings = json_object_get(result, "warnings");
	struct response_reading reading = times_of(result, false);

	reading.warnings.items = arena_zeroed(arena, 1, sizeof(const char *));
	for (size_t i = 0; i < json_array_size(warnings); i++)
		texts_add_once(&reading.warnings, json_string_value(json_array_get(warnings, i)),
			       arena);
	if (outruns_frames(json_object_get(result, "transitions")))
		texts_add_once(
			&reading.warnings,
			KEPT("The edges follow each other faster than a panel's frames: this may "
			     "be the backlight."),
			arena);
	else if (fmax(reading.to_black_ms.value, reading.to_white_ms.value) < FASTEST_PANEL_MS)
		texts_add_once(
			&reading.warnings,
			KEPT("The edges are faster than liquid crystal: check the unit of time."),
			arena);
	if (!reading.warnings.count)
		weigh_assumptions(result, standard, &reading.warnings, arena);
	if (!reading.warnings.count && may_be_lamp(result, standard))
		texts_add_once(
			&reading.warnings,
			N_("An edge is far faster than this panel's should be, and may be the "
			   "lamp's; record three flashes or more, with the lamp on throughout."),
			arena);
	return reading;
}
