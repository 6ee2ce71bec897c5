#include "report/pdf/sections.h"

#define LOT_KIND "Lot inspection report"
#define UNIT_KIND "Unit inspection report"

static void compose_lot(struct sheet *sheet, const void *data)
{
	const struct report *report = data;

	section_letterhead(sheet, report, LOT_KIND);
	section_origin(sheet, report);
	section_decision(sheet, report);
	section_plan(sheet, report);
	sheet_heading(sheet, "Defect map");
	for (size_t i = 0; i < report->profile_count; i++)
		section_map(sheet, report, report->profiles[i], NULL);
	section_pareto(sheet, report);
	section_failures(sheet, report);
	section_optical(sheet, report);
	section_gaps(sheet, report);
	section_amendments(sheet, report);
	section_uncounted(sheet, report);
	section_other_attachments(sheet, report);
	section_signatures(sheet);
	section_conditions(sheet, report);
	section_register(sheet, report);
}

static void compose_unit(struct sheet *sheet, const void *data)
{
	const struct report *report = data;

	section_letterhead(sheet, report, UNIT_KIND);
	section_origin(sheet, report);
	section_verdict(sheet, report);
	if (!report->full && section_summary_suffices(report)) {
		section_summary(sheet, report);
		section_signatures_in_line(sheet);
		return;
	}
	sheet_note(sheet, "Clauses in this report are those of the supplier's datasheet.");
	if (report->full || report->record_count > 1)
		section_register(sheet, report);
	section_amendments(sheet, report);
	for (size_t i = 0; i < report->record_count; i++)
		section_inspection(sheet, report, i);
	section_signatures(sheet);
	section_conditions(sheet, report);
}

bool report_write(const struct report *report, struct font *font, const char *path,
		  struct error *error)
{
	return section_write(report, report->of_lot ? LOT_KIND : UNIT_KIND,
			     report->of_lot ? compose_lot : compose_unit, font, path, error);
}
