/* Lists of records: those of a lot that do not count, all of a lot's, and a unit's history. */
#include "report/pdf/sections.h"

static void add_remarks(struct grid *grid, const struct report_record *record)
{
	bool amended = json_array_size(json_object_get(record->json, "amendments"));
	const char *role = wording_role(record), *origin = wording_origin(record);

	if (!role && amended)
		role = "after review";
	grid_add(grid, role);
	grid_add_inked(grid, INK_DOUBT, origin);
}

void section_uncounted(struct sheet *sheet, const struct report *report)
{
	struct grid grid = GRID(sheet, { "Serial" }, { "Time" }, { "Inspector" }, { "Kind" },
				{ "Result" }, { "Finding or reason" });

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *record = &report->records[i];
		const json_t *gravest =
			json_array_get(json_object_get(record->json, "violations"), 0);
		if (record->counts || record_stands_as(record, "void"))
			continue;
		grid_add(&grid, record_field(record, "serial"));
		grid_add(&grid, wording_time(sheet, record_field(record, "ended")));
		grid_add(&grid, record_field(record, "operator"));
		grid_add(&grid,
			 record->role == REPORT_NO_VERDICT ? "unfinished" : wording_role(record));
		wording_add_standing(&grid, record);
		grid_add(&grid, wording_capital(sheet, json_text_at(record->json, "reason")
							       ?: json_text_at(gravest, "text")));
	}
	sheet_heading(sheet, "Retests and other records that do not count");
	if (grid_draw(&grid))
		sheet_note(sheet, "A retest never changes a unit's first verdict. Of two stations' "
				  "independent verdicts, the worse overrules the other.");
}

/* `key` is the field that tells the records apart. */
static void add_records(struct sheet *sheet, const struct report *report, const char *title,
			const char *key)
{
	struct grid grid =
		GRID(sheet, { "No.", GRID_NUMBER }, { title }, { "Time" }, { "Inspector" },
		     { "Verdict" }, { "Marks", GRID_NUMBER }, { "Remark" }, { "Source" });

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *record = &report->records[i];
		grid_format(&grid, "%zu", i + 1);
		grid_add(&grid, record_field(record, key));
		grid_add(&grid, wording_time(sheet, record_field(record, "ended")));
		grid_add(&grid, record_field(record, "operator"));
		wording_add_standing(&grid, record);
		grid_format(&grid, "%zu", record->defect_count);
		add_remarks(&grid, record);
	}
	grid_draw(&grid);
}

void section_register(struct sheet *sheet, const struct report *report)
{
	sheet_heading(sheet, "Appendix: every record of the lot");
	add_records(sheet, report, "Serial", "serial");
}

void section_history(struct sheet *sheet, const struct report *report)
{
	sheet_heading(sheet, "History");
	add_records(sheet, report, "Lot", "lot");
}
