/* The parts that the reports are composed of, one file each. */
#pragma once

#include "report/pdf/wording.h"

/* Both reports. */

/* Writes a report of this kind, with a warning on each page if a record is no real inspection. */
bool section_write(const struct report *report, const char *kind, sheet_composer *compose,
		   struct font *font, const char *path, struct error *error);
void section_letterhead(struct sheet *sheet, const struct report *report, const char *kind);
/* The first page's form of that warning. */
void section_origin(struct sheet *sheet, const struct report *report);
/* The defects of `only`; or for NULL, of all the records that count and have this profile. */
void section_map(struct sheet *sheet, const struct report *report,
		 const struct report_profile *profile, const struct report_record *only);
/* What was marked on `only`; or for NULL, on the units that count and did not pass. */
void section_defects(struct sheet *sheet, const struct report *report,
		     const struct report_record *only);
/* A record's photos and notes: under the last row of a table, or under a subheading. */
void section_attachments_in(struct grid *grid, const struct report_record *record, bool of_lot);
void section_attachments(struct sheet *sheet, const struct report_record *record,
			 const char *subheading);
void section_amendments(struct sheet *sheet, const struct report *report);
void section_conditions(struct sheet *sheet, const struct report *report);
void section_register(struct sheet *sheet, const struct report *report);
void section_signatures(struct sheet *sheet);

/* A lot's. */

void section_decision(struct sheet *sheet, const struct report *report);
void section_plan(struct sheet *sheet, const struct report *report);
void section_pareto(struct sheet *sheet, const struct report *report);
void section_failures(struct sheet *sheet, const struct report *report);
/* Those of the records that section_failures leaves out. */
void section_other_attachments(struct sheet *sheet, const struct report *report);
void section_optical(struct sheet *sheet, const struct report *report);
void section_gaps(struct sheet *sheet, const struct report *report);
void section_uncounted(struct sheet *sheet, const struct report *report);

/* A unit's. */

/* The one that gives the headline; NULL if none counts. */
const struct report_record *section_deciding_record(const struct report *report);
/* Whether it is that record, or another check of the same verdict. */
bool section_shares_verdict(const struct report_record *record,
			    const struct report_record *deciding);
void section_verdict(struct sheet *sheet, const struct report *report);
/* Whether the unit passed, and no record of it has anything against it. */
bool section_summary_suffices(const struct report *report);
void section_summary(struct sheet *sheet, const struct report *report);
void section_signatures_in_line(struct sheet *sheet);
void section_inspection(struct sheet *sheet, const struct report *report, size_t index);
void section_figures(struct sheet *sheet, const struct report_record *record);
void section_touch(struct sheet *sheet, const struct report_record *record);
