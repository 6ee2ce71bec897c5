/* The sampling plan, and the supplier's deadlines. */
#include "report/pdf/sections.h"

static void add_number(struct grid *grid, const json_t *object, const char *key)
{
	const json_t *number = json_object_get(object, key);

	grid_add(grid, json_is_number(number)
			       ? sheet_format(grid->sheet, "%.9g", json_number_value(number))
			       : NULL);
}

static void add_classes(struct sheet *sheet, const json_t *status)
{
	static const char *const numbers[] = { "n", "ac", "re", "inspected", "defective" };
	struct grid grid =
		GRID(sheet, { "Class" }, { "AQL", GRID_NUMBER }, { "Sample", GRID_NUMBER },
		     { "Accept (Ac)", GRID_NUMBER }, { "Reject (Re)", GRID_NUMBER },
		     { "Inspected", GRID_NUMBER }, { "Defective", GRID_NUMBER }, { "Result" });
	const char *name;
	json_t *plan;

	json_object_foreach(json_object_get(status, "classes"), name, plan) {
		const char *decision = json_text_at(plan, "decision");
		double aql = json_number_at(plan, "aql");
		grid_add(&grid, wording_capital(sheet, name));
		/* The standard prints two digits: 0.040, 1.0, 10. */
		grid_format(&grid, aql < 10 ? "%#.2g" : "%g", aql);
		for (size_t i = 0; i < ARRAY_LENGTH(numbers); i++)
			add_number(&grid, plan, numbers[i]);
		grid_add_inked(&grid, wording_ink(decision), wording_capital(sheet, decision));
	}
	grid_draw(&grid);
}

static void explain_rest(struct sheet *sheet, const json_t *status)
{
	bool has_total = json_object_get(json_object_get(status, "classes"), "total");
	size_t beyond = json_number_at(status, "beyond_sample");
	const char *name;
	json_t *failed;

	json_object_foreach(json_object_get(status, "without_aql"), name, failed) {
		const char *taker = json_text_at(failed, "counted_as");
		sheet_paragraph(
			sheet,
			sheet_format(
				sheet, "%s failed as %s, which has no AQL: %s%s.",
				wording_count(sheet, json_number_at(failed, "defective"), "unit"),
				name,
				taker       ? "counted as "
				: has_total ? "counted in the total only"
					    : "not counted against the lot",
				taker ?: ""));
	}
	if (beyond)
		sheet_paragraph(sheet, sheet_format(sheet,
						    "Beyond the sample: %s, included in the "
						    "results below but not in the decision.",
						    wording_count(sheet, beyond, "unit")));
}

static void add_deadlines(struct sheet *sheet, const json_t *status)
{
	struct grid grid = GRID(sheet, { "Deadline" }, { "Last day" }, { "Within" }, { "Clause" });
	size_t index;
	json_t *deadline;

	json_array_foreach(json_object_get(status, "deadlines"), index, deadline) {
		grid_add(&grid, wording_capital(sheet, json_text_at(deadline, "what")));
		grid_add(&grid, json_text_at(deadline, "date") ?: "not fixed");
		grid_add(&grid, json_text_at(deadline, "text"));
		grid_add(&grid, json_text_at(deadline, "clause"));
	}
	grid_draw(&grid);
}

void section_plan(struct sheet *sheet, const struct report *report)
{
	const json_t *status = report->status;
	const char *clause = report->sampling_clause, *why = json_text_at(status, "severity_why");

	if (!status)
		return;
	sheet_heading(sheet, "Sampling plan");
	sheet_paragraph(
		sheet,
		sheet_format(
			sheet,
			"MIL-STD-105E, single sampling, level %s, code letter %s, %s "
			"inspection%s.%s",
			json_text_at(status, "level") ?: "", json_text_at(status, "letter") ?: "",
			json_text_at(status, "severity") ?: "",
			why ? sheet_format(sheet, " (%s)", why) : "",
			clause ? sheet_format(sheet, " The datasheet treats sampling in clause %s.",
					      clause)
			       : ""));
	add_classes(sheet, status);
	sheet_note(sheet,
		   "A unit counts once, by its first verdict and in its worst class. Each class is "
		   "judged on its own sample.\nAll clauses in this report are those of the "
		   "supplier's datasheet.");
	explain_rest(sheet, status);
	add_deadlines(sheet, status);
}
