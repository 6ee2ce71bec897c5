/* Voids and resolutions: who decided what, and why. */
#include "report/pdf/sections.h"

static void add_amendment(struct grid *grid, const struct report_record *record,
			  const json_t *amendment)
{
	struct sheet *sheet = grid->sheet;
	const json_t *gravest = json_array_get(json_object_get(record->json, "violations"), 0);
	const char *verdict = json_text_at(amendment, "verdict");
	const char *finding = json_text_at(gravest, "text");

	grid_format(grid, "%s\n%s", record_field(record, "serial"),
		    wording_time(sheet, record_field(record, "ended")));
	grid_format(grid, "%s%s%s",
		    wording_verdict(sheet, record_field(record, "verdict"),
				    json_text_at(record->json, "class")),
		    finding ? "\n" : "", finding ?: "");
	grid_add_inked(grid, wording_ink(verdict),
		       wording_verdict(sheet, verdict, json_text_at(amendment, "class")));
	grid_add(grid, json_text_at(amendment, "why"));
	grid_format(grid, "%s\n%s", json_text_at(amendment, "operator") ?: "",
		    wording_time(sheet, json_text_at(amendment, "time")));
}

void section_amendments(struct sheet *sheet, const struct report *report)
{
	struct grid grid = GRID(sheet, { "Record" }, { "Was" }, { "Now" }, { "Why" }, { "By" });
	size_t index;
	json_t *amendment;

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *record = &report->records[i];
		json_array_foreach(json_object_get(record->json, "amendments"), index, amendment)
			add_amendment(&grid, record, amendment);
	}
	sheet_heading(sheet, "Voids and resolutions");
	if (grid_draw(&grid))
		sheet_note(sheet,
			   "A void withdraws a record and outranks all else. Of two resolutions "
			   "of one review, the earlier stands.");
}
