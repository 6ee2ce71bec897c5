/* The head of a lot's report: its decision or its yield, and what the lot is. */
#include <string.h>

#include "report/pdf/sections.h"

#define HEADLINE_SIZE 17

static size_t count_units(const struct report *report, const char *key)
{
	return json_number_at(report->yield, key);
}

static const char *describe_units(struct sheet *sheet, const struct report *report)
{
	size_t passed = count_units(report, "passed"), failed = count_units(report, "failed");
	size_t waiting = count_units(report, "reviews");

	if (!count_units(report, "units"))
		return "none";
	return sheet_format(sheet, "%zu: %zu passed, %zu failed%s", passed + failed + waiting,
			    passed, failed,
			    waiting ? sheet_format(sheet, ", %zu for review", waiting) : "");
}

static void add_decision(struct sheet *sheet, const json_t *status)
{
	const char *decision = json_text_at(status, "decision") ?: "open";
	const char *headline = !strcmp(decision, "accept")   ? "Lot accepted"
			       : !strcmp(decision, "reject") ? "Lot rejected"
							     : "Lot not yet decided";

	sheet_banner(sheet, wording_ink(decision), HEADLINE_SIZE, headline,
		     wording_sentence(sheet, json_text_at(status, "why")));
}

static void add_yield(struct sheet *sheet, const struct report *report)
{
	const json_t *percent = json_object_get(report->yield, "first_pass_yield_percent");

	sheet_banner(sheet, INK_ACCENT, HEADLINE_SIZE,
		     json_is_number(percent) ? sheet_format(sheet, "First-pass yield %g %%",
							    json_number_value(percent))
					     : "No unit has a verdict",
		     sheet_format(sheet,
				  "%zu of %s passed at the first inspection. This lot has no "
				  "sampling plan, so it is neither accepted nor rejected.",
				  count_units(report, "passed"),
				  wording_count(sheet, count_units(report, "units"), "unit")));
}

static const char *describe_period(struct sheet *sheet, const struct report *report)
{
	const char *first = NULL, *last = "";

	for (size_t i = 0; i < report->record_count; i++) {
		const char *ended = record_field(&report->records[i], "ended");
		if (*ended && (!first || strcmp(ended, first) < 0))
			first = ended;
		if (strcmp(ended, last) > 0)
			last = ended;
	}
	if (!first)
		return NULL;
	first = wording_date(sheet, first);
	last = wording_date(sheet, last);
	return strcmp(first, last) ? sheet_format(sheet, "%s to %s", first, last) : first;
}

static const char *describe_rest(struct sheet *sheet, const struct report *report)
{
	static const struct {
		const char *key, *noun;
	} kinds[] = { { "voided", "void record" },
		      { "retests", "retest" },
		      { "not_judged", "unfinished inspection" },
		      { "other_panel", "other-panel record" },
		      { "trials", "trial" } };
	const char *text = "";

	for (size_t i = 0; i < ARRAY_LENGTH(kinds); i++) {
		size_t count = json_number_at(report->yield, kinds[i].key);
		if (count)
			text = sheet_format(sheet, "%s%s%s", text, *text ? ", " : "",
					    wording_count(sheet, count, kinds[i].noun));
	}
	return text;
}

void section_decision(struct sheet *sheet, const struct report *report)
{
	const json_t *status = report->status;
	const json_t *pace = json_object_get(report->yield, "seconds_per_unit");
	struct grid facts = GRID_OF_FACTS(sheet);

	if (status)
		add_decision(sheet, status);
	else
		add_yield(sheet, report);
	grid_add_fact(&facts, "Panel", report->panel ?: wording_panels(sheet, report));
	grid_add_fact(&facts, "Supplier", json_text_at(status, "supplier"));
	grid_add_fact(&facts, "Order", json_text_at(status, "order"));
	grid_add_fact(&facts, "Received", json_text_at(status, "received"));
	if (status)
		grid_add_fact(&facts, "Lot size",
			      wording_count(sheet, json_number_at(status, "size"), "unit"));
	grid_add_fact(&facts, "Inspected on", describe_period(sheet, report));
	grid_add_fact(&facts, "Units judged", describe_units(sheet, report));
	grid_add_fact(&facts, "Inspected by", wording_values(sheet, report, "operator"));
	grid_add_fact(&facts, "Station", wording_values(sheet, report, "station"));
	grid_add_fact(&facts, "Test plan", wording_values(sheet, report, "plan"));
	grid_add_fact(&facts, "Set aside", describe_rest(sheet, report));
	if (!status && json_is_object(pace))
		grid_add_fact(&facts, "Time per unit",
			      sheet_format(sheet, "%.1f s mean, %.1f s median",
					   json_number_at(pace, "mean"),
					   json_number_at(pace, "median")));
	grid_draw(&facts);
}
