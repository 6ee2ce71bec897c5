/* The head of a unit's report. */
#include <string.h>

#include "base/text.h"
#include "report/pdf/sections.h"

#define HEADLINE_SIZE 17

/* In rising order. A soak is no first verdict, and a trial never displaces a real one. */
enum rank {
	RANK_NONE,
	RANK_TRIAL,
	RANK_SOAK,
	RANK_INSPECTION
};

static enum rank rank_of(const struct report_record *record)
{
	const char *origin = wording_origin(record);

	if (text_equal(origin, "soak"))
		return record->role == REPORT_NO_VERDICT ? RANK_NONE : RANK_SOAK;
	return !record->counts ? RANK_NONE : origin ? RANK_TRIAL : RANK_INSPECTION;
}

static const char *time_of(const struct report_record *record)
{
	return json_text_at(record->json, "counts_at") ?: record_field(record, "ended");
}

/* A unit that comes back in another lot is judged anew. Records arrive in any order. */
static const struct report_record *deciding_record(const struct report *report)
{
	const struct report_record *last = NULL;
	enum rank highest = RANK_TRIAL;

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *record = &report->records[i];
		enum rank rank = rank_of(record);
		if (rank > highest ||
		    (rank == highest && (!last || strcmp(time_of(record), time_of(last)) >= 0))) {
			last = record;
			highest = rank;
		}
	}
	return last;
}

static bool has_soak(const struct report *report, const char *verdict)
{
	for (size_t i = 0; i < report->record_count; i++)
		if (rank_of(&report->records[i]) == RANK_SOAK &&
		    record_stands_as(&report->records[i], verdict))
			return true;
	return false;
}

static size_t count_others(const struct report *report, const struct report_record *deciding,
			   bool retests, const char *verdict)
{
	size_t count = 0;

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *record = &report->records[i];
		bool same_lot = !strcmp(record_field(record, "lot"), record_field(deciding, "lot"));
		count += rank_of(record) != RANK_SOAK &&
			 (same_lot ? record->role == REPORT_RETEST : record->counts) &&
			 same_lot == retests && record_stands_as(record, verdict);
	}
	return count;
}

static const char *describe_finding(struct sheet *sheet, const struct report_record *record)
{
	const json_t *violations = json_object_get(record->json, "violations");
	const json_t *gravest = json_array_get(violations, 0);
	const json_t *resolution = json_array_get(json_object_get(record->json, "amendments"), 0);
	const char *clause = json_text_at(gravest, "clause");
	size_t count = json_array_size(violations);

	if (resolution)
		return sheet_format(sheet, "Decided after review: %s",
				    wording_sentence(sheet, json_text_at(resolution, "why")));
	if (!count)
		return "Nothing that was inspected is beyond the limits of the datasheet.";
	return sheet_format(sheet, "%s%s.%s", json_text_at(gravest, "text") ?: "",
			    clause ? sheet_format(sheet, " (clause %s)", clause) : "",
			    count > 1
				    ? sheet_format(sheet, " See %s below.",
						   wording_count(sheet, count - 1, "more finding"))
				    : "");
}

static void add_banner(struct sheet *sheet, const struct report *report,
		       const struct report_record *record)
{
	const char *headline = "Unit waiting for review", *text = describe_finding(sheet, record);
	const char *class_name = json_text_at(record->json, "final_class");
	size_t missing = json_array_size(json_object_get(record->json, "not_measured"));
	enum ink ink = wording_ink(record_field(record, "final_verdict"));

	if (record_stands_as(record, "fail")) {
		headline = class_name ? sheet_format(sheet, "Unit failed: %s defect", class_name)
				      : "Unit failed";
		if (count_others(report, record, true, "pass"))
			text = sheet_format(sheet,
					    "%s\nIt passed a retest, which does not change the "
					    "first verdict.",
					    text);
	} else if (count_others(report, record, true, "fail")) {
		headline = sheet_format(sheet, "Unit %s, but failed a retest",
					record_stands_as(record, "pass") ? "passed" : "for review");
		text = sheet_format(sheet, "At the first inspection: %s", text);
		ink = INK_DOUBT;
	} else if (has_soak(report, "fail")) {
		headline = sheet_format(sheet, "Unit %s, but failed a soak",
					record_stands_as(record, "pass") ? "passed" : "for review");
		text = sheet_format(sheet, "At the inspection: %s", text);
		ink = INK_DOUBT;
	} else if (record_stands_as(record, "pass")) {
		headline = "Unit passed";
	}
	if (rank_of(record) == RANK_SOAK)
		text = sheet_format(
			sheet, "%s\nThis is the verdict of a soak; no inspection counts.", text);
	else if (has_soak(report, "review"))
		text = sheet_format(sheet, "%s\nA soak is waiting for review.", text);
	if (!record_stands_as(record, "fail") && count_others(report, record, true, "review"))
		text = sheet_format(sheet, "%s\nA retest is waiting for review.", text);
	if (count_others(report, record, false, "fail"))
		text = sheet_format(sheet,
				    "%s\nThis serial also has a failure outside this lot: see "
				    "its history.",
				    text);
	if (missing && record_stands_as(record, "pass"))
		text = sheet_format(sheet, "%s\nNot measured, and so not judged: %s.", text,
				    wording_count(sheet, missing, "limit"));
	sheet_banner(sheet, ink, HEADLINE_SIZE, headline, text);
}

void section_verdict(struct sheet *sheet, const struct report *report)
{
	const struct report_record *record = deciding_record(report);
	struct grid facts = GRID_OF_FACTS(sheet);

	if (record)
		add_banner(sheet, report, record);
	else
		sheet_banner(sheet, INK_QUIET, HEADLINE_SIZE, "No verdict",
			     "None of this unit's inspections counts: see its history.");
	record = record ?: &report->records[report->record_count - 1];
	grid_add_fact(&facts, "Panel", record->profile->title);
	grid_add_fact(&facts, "Lot", record_field(record, "lot"));
	grid_add_fact(&facts, "Inspected", wording_time(sheet, record_field(record, "ended")));
	grid_add_fact(&facts, "Inspected by", record_field(record, "operator"));
	grid_draw(&facts);
	sheet_note(sheet, "Clauses in this report are those of the supplier's datasheet.");
}
