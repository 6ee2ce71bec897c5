/* Each unit that did not pass, with the clauses that it breaks. */
#include "report/pdf/sections.h"

static void add_unit(struct grid *grid, const struct report_record *record)
{
	const json_t *violations = json_object_get(record->json, "violations");
	const char *origin = wording_origin(record), *role = wording_role(record);
	const json_t *resolution = json_array_get(json_object_get(record->json, "amendments"), 0);
	const char *why = json_text_at(resolution, "why");

	for (size_t i = 0; i == 0 || i < json_array_size(violations); i++) {
		const json_t *violation = json_array_get(violations, i);
		grid_add_inked(grid, i ? INK_QUIET : INK_TEXT, record_field(record, "serial"));
		grid_add_inked(grid, wording_ink(record_field(record, "final_verdict")),
			       i ? NULL
				 : sheet_format(grid->sheet, "%s%s%s%s",
						wording_standing(grid->sheet, record),
						resolution ? "\nafter review" : "",
						role ? "\n" : "", role ?: ""));
		grid_add(grid, json_text_at(violation, "clause") ?: "none");
		grid_format(grid, "%s%s", json_text_at(violation, "text") ?: "",
			    why && !i
				    ? sheet_format(grid->sheet, "\nThe reviewer's reason: %s", why)
				    : "");
		grid_add_inked(grid, INK_DOUBT, i ? NULL : origin);
	}
}

static bool add_units(struct sheet *sheet, const struct report *report, const char *verdict)
{
	struct grid grid =
		GRID(sheet, { "Serial" }, { "Verdict" }, { "Clause" }, { "Finding" }, { "Source" });

	for (size_t i = 0; i < report->record_count; i++)
		if (report->records[i].counts && record_stands_as(&report->records[i], verdict))
			add_unit(&grid, &report->records[i]);
	return grid_draw(&grid);
}

void section_failures(struct sheet *sheet, const struct report *report)
{
	sheet_heading(sheet, "Failed units");
	if (!add_units(sheet, report, "fail"))
		sheet_paragraph(sheet, "No unit that counts has failed.");
	sheet_subheading(sheet, "Waiting for review");
	add_units(sheet, report, "review");
	sheet_subheading(sheet, NULL);
	section_defects(sheet, report, NULL);
}
