/* All that one inspection of a unit found. */
#include <string.h>

#include "report/pdf/sections.h"

static void add_facts(struct sheet *sheet, const struct report_record *record)
{
	struct grid facts = GRID_OF_FACTS(sheet);

	grid_add_fact(&facts, "Record", record_field(record, "id"));
	grid_add_fact(&facts, "Station", record_field(record, "station"));
	grid_add_fact(&facts, "Profile", wording_profile(sheet, record->profile));
	grid_add_fact(&facts, "Test plan", record_field(record, "plan"));
	grid_add_fact(&facts, "Output",
		      sheet_format(sheet, "%s, %s, %s", record_field(record, "output"),
				   record_field(record, "mode"), record_field(record, "format")));
	grid_add_fact(&facts, "Duration",
		      sheet_format(sheet, "%.1f s", json_number_at(record->json, "seconds")));
	grid_add_fact(&facts, "Meter", record_field(record, "meter"));
	grid_add_fact(&facts, "Source", wording_origin(record));
	grid_add_fact(&facts, "Cut off", record_field(record, "reason"));
	grid_draw(&facts);
}

static void add_findings(struct sheet *sheet, const struct report_record *record)
{
	struct grid grid = GRID(sheet, { "Clause" }, { "Finding" });
	size_t index;
	json_t *violation;

	json_array_foreach(json_object_get(record->json, "violations"), index, violation) {
		grid_add(&grid, json_text_at(violation, "clause") ?: "none");
		grid_add(&grid, json_text_at(violation, "text"));
	}
	sheet_subheading(sheet, "Findings");
	grid_draw(&grid);
}

static void add_limit(struct grid *grid, struct report_limit limit)
{
	grid_add(grid, limit.label);
	grid_add(grid, limit.text);
	grid_add(grid, limit.clause);
}

static void add_measurements(struct sheet *sheet, const struct report_record *record)
{
	struct grid grid = GRID(sheet, { "Quantity" }, { "Limit" }, { "Clause" },
				{ "Measured", GRID_NUMBER }, { "Result" });
	size_t index;
	json_t *item;

	json_array_foreach(json_object_get(record->json, "measurements"), index, item) {
		struct report_limit limit = section_limit(record, json_text_at(item, "quantity"));
		const char *result = json_text_at(item, "result") ?: "";
		add_limit(&grid, limit);
		grid_add(&grid, json_is_number(json_object_get(item, "value"))
					? section_value(sheet, limit, json_number_at(item, "value"),
							json_text_at(item, "unit"))
					: "no value");
		grid_add_inked(&grid, wording_ink(result),
			       strcmp(result, "reported") ? wording_capital(sheet, result)
							  : "No limit");
	}
	json_array_foreach(json_object_get(record->json, "not_measured"), index, item) {
		add_limit(&grid, section_limit(record, json_string_value(item)));
		grid_add(&grid, NULL);
		grid_add_inked(&grid, INK_QUIET, "Not measured");
	}
	sheet_subheading(sheet, "Measurements");
	grid_draw(&grid);
}

static void add_deviations(struct sheet *sheet, const struct report_record *record)
{
	struct grid grid = GRID(sheet, { 0 });
	size_t index;
	json_t *deviation;

	json_array_foreach(json_object_get(record->json, "deviations"), index, deviation)
		grid_add(&grid, wording_sentence(sheet, json_string_value(deviation)));
	sheet_subheading(sheet, "Deviations from the procedure");
	grid_draw(&grid);
}

static void add_steps(struct sheet *sheet, const struct report_record *record)
{
	struct grid grid = GRID(sheet, { "Step" }, { "Answer" }, { "Given by" }, { "Method" },
				{ "Marks", GRID_NUMBER }, { "Seconds", GRID_NUMBER });
	size_t index;
	json_t *step;

	json_array_foreach(json_object_get(record->json, "steps"), index, step) {
		size_t marks = json_array_size(json_object_get(step, "defects"));
		grid_add(&grid, json_text_at(step, "name"));
		grid_add(&grid, json_text_at(step, "result"));
		grid_add(&grid, json_text_at(step, "source"));
		grid_add(&grid, json_text_at(step, "method"));
		grid_add(&grid, marks ? sheet_format(sheet, "%zu", marks) : NULL);
		grid_format(&grid, "%.1f", json_number_at(step, "seconds"));
	}
	sheet_subheading(sheet, "Steps");
	if (grid_draw(&grid))
		sheet_note(sheet,
			   "A step that was passed may still have marks or readings that fail "
			   "the unit.");
}

void section_inspection(struct sheet *sheet, const struct report *report, size_t index)
{
	const struct report_record *record = &report->records[index];
	const char *role = wording_role(record);

	sheet_heading(sheet, sheet_format(sheet, "Inspection %zu of %zu: %s%s", index + 1,
					  report->record_count, wording_standing(sheet, record),
					  role ? sheet_format(sheet, " (%s)", role) : ""));
	add_facts(sheet, record);
	add_findings(sheet, record);
	section_defects(sheet, report, record);
	sheet_subheading(sheet, "Defect map");
	if (record->counts || record->defect_count)
		section_map(sheet, report, record->profile, record);
	add_measurements(sheet, record);
	section_figures(sheet, record);
	add_deviations(sheet, record);
	add_steps(sheet, record);
}
