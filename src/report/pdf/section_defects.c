/* Each defect as it was marked. */
#include "report/pdf/sections.h"

static void add_defect(struct grid *grid, const struct report_defect *defect)
{
	grid_add(grid, defect->kind);
	grid_add(grid, defect->clause);
	grid_add(grid, defect->place);
	if (defect->size_is_row)
		grid_format(grid, "%s\n(table row, not measured)", defect->size);
	else
		grid_add(grid, defect->size);
	grid_format(grid, "%s%s%s", defect->failed ? "Failed by the inspector" : "",
		    defect->failed && defect->note ? "\n" : "", defect->note ?: "");
}

void section_defects(struct sheet *sheet, const struct report *report,
		     const struct report_record *only)
{
	struct grid grid = GRID(sheet, { "Serial" }, { "Defect" }, { "Clause" }, { "Place" },
				{ "Size" }, { "Note" });

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *record = &report->records[i];
		if (only ? record != only : !record->counts || record_stands_as(record, "pass"))
			continue;
		for (size_t j = 0; j < record->defect_count; j++) {
			const struct report_defect *defect = &record->defects[j];
			/* The list of failed units has said all there is of a yes/no check. */
			if (!only && !*defect->place && !*defect->size && !defect->note)
				continue;
			grid_add(&grid, only ? NULL : record_field(record, "serial"));
			add_defect(&grid, defect);
		}
	}
	if (!grid.cell_count)
		return;
	sheet_subheading(sheet, only ? "Defects marked" : "Defects marked on these units");
	grid_draw(&grid);
	sheet_note(sheet, "Places are across and down from the top left of the active area. Not "
			  "every mark is beyond a limit.");
}
