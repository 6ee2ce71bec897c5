#include "report/pdf/sections.h"

void section_pareto(struct sheet *sheet, const struct report *report)
{
	const json_t *rows = json_object_get(report->yield, "pareto");
	double most = json_number_at(json_array_get(rows, 0), "units");
	struct grid grid =
		GRID(sheet, { "Reason" }, { "Clause" }, { "Units", GRID_NUMBER }, { "", GRID_BAR },
		     { "Share", GRID_NUMBER }, { "Cumulative", GRID_NUMBER });
	size_t index;
	json_t *row;

	json_array_foreach(rows, index, row) {
		grid_add(&grid, json_text_at(row, "reason"));
		grid_add(&grid, json_text_at(row, "clause"));
		grid_format(&grid, "%.0f", json_number_at(row, "units"));
		grid_add_bar(&grid, json_number_at(row, "units") / most);
		grid_format(&grid, "%.1f %%", json_number_at(row, "percent"));
		grid_format(&grid, "%.1f %%", json_number_at(row, "cumulative_percent"));
	}
	sheet_heading(sheet, "Reasons for failing (Pareto)");
	if (grid_draw(&grid))
		sheet_note(sheet, "Each failed unit is counted once, for its gravest finding.");
}
