/* A record's fields in the words of a report. Texts last as long as the sheet. */
#pragma once

#include "report/pdf/grid.h"
#include "report/pdf/report.h"

/* Never NULL. */
const char *record_field(const struct report_record *record, const char *key);
/* Whether this is the verdict that stands after amendments. */
bool record_stands_as(const struct report_record *record, const char *verdict);

/* "2026-01-31 08:15". */
const char *wording_time(struct sheet *sheet, const char *iso8601);
const char *wording_date(struct sheet *sheet, const char *iso8601);
/* "1 unit", "2 units". */
const char *wording_count(struct sheet *sheet, size_t count, const char *noun);
const char *wording_capital(struct sheet *sheet, const char *text);
/* With a capital and a full stop. */
const char *wording_sentence(struct sheet *sheet, const char *text);
/* "Fail, minor". `class_name` may be NULL. */
const char *wording_verdict(struct sheet *sheet, const char *verdict, const char *class_name);
const char *wording_standing(struct sheet *sheet, const struct report_record *record);
/* Of a verdict or a decision. */
enum ink wording_ink(const char *verdict);
/* "sample script", "preview", both, or NULL for a real inspection. */
const char *wording_origin(const struct report_record *record);
/* Why it does not count towards the decision: "retest". NULL if it does. */
const char *wording_role(const struct report_record *record);
/* The different values of a field among the report's records; a long list is cut short. */
const char *wording_values(struct sheet *sheet, const struct report *report, const char *key);
/* The titles of the report's profiles; NULL if it has none. */
const char *wording_panels(struct sheet *sheet, const struct report *report);
/* Tells it from other versions of the same profile. */
const char *wording_profile(struct sheet *sheet, const struct report_profile *profile);

/* Adds a cell with the verdict that stands. */
void wording_add_standing(struct grid *grid, const struct report_record *record);
