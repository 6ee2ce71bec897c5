/* Lists of records: those of a lot that do not count, all of a lot's, and a unit's history. */
#include "base/text.h"
#include "report/pdf/sections.h"

/* A record that covers only some of a unit's checks points to the one with the unit's verdict. */
static const char *point_to_verdict(struct sheet *sheet, const struct report *report,
				    const struct report_record *record)
{
	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *other = &report->records[i];
		if (other->stands && other->unit == record->unit &&
		    text_equal(other->of.lot, record->of.lot))
			return sheet_format(sheet, "unit's verdict: see no. %zu", i + 1);
	}
	return NULL;
}

static void add_remarks(struct grid *grid, const struct report *report,
			const struct report_record *record)
{
	const char *role = wording_role(record), *origin = wording_origin(record);

	if (!role && record->of.amendment_count)
		role = "after review";
	else if (!role && !record->stands)
		role = point_to_verdict(grid->sheet, report, record);
	grid_add(grid, role);
	grid_add_inked(grid, INK_DOUBT, origin);
}

void section_uncounted(struct sheet *sheet, const struct report *report)
{
	struct grid grid = GRID(sheet, { "Serial" }, { "Time" }, { "Inspector" }, { "Kind" },
				{ "Result" }, { "Finding or reason" });

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *record = &report->records[i];
		if (record->counts || record->outcome == OUTCOME_VOID)
			continue;
		grid_add(&grid, record->of.serial);
		grid_add(&grid, wording_time(sheet, record->of.ended));
		grid_add(&grid, record->of.operator_name);
		grid_add(&grid,
			 record->role == REPORT_NO_VERDICT ? "unfinished" : wording_role(record));
		wording_add_final(&grid, record);
		grid_add(&grid, wording_capital(
					sheet, record->of.reason
						       ?: wording_finding(
								  record_gravest(&record->of)->text,
								  &sheet->arena)));
	}
	sheet_heading(sheet, "Retests and other records that do not count");
	if (grid_draw(&grid))
		sheet_note(sheet, "A retest never changes a unit's first verdict. Of two stations' "
				  "independent verdicts, the worse overrules the other.");
}

void section_register(struct sheet *sheet, const struct report *report)
{
	struct grid grid =
		GRID(sheet, { "No.", GRID_NUMBER }, { report->of_lot ? "Serial" : "Lot" },
		     { "Time" }, { "Inspector" }, { "Verdict" }, { "Marks", GRID_NUMBER },
		     { "Remark" }, { "Source" });

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *record = &report->records[i];
		grid_format(&grid, "%zu", i + 1);
		grid_add(&grid, report->of_lot ? record->of.serial : record->of.lot);
		grid_add(&grid, wording_time(sheet, record->of.ended));
		grid_add(&grid, record->of.operator_name);
		wording_add_final(&grid, record);
		grid_format(&grid, "%zu", record->of.findings.mark_count);
		add_remarks(&grid, report, record);
	}
	sheet_heading(sheet, report->of_lot ? "Appendix: every record of the lot" : "History");
	grid_draw(&grid);
}
