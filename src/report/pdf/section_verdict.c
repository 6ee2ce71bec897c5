/* The head of a unit's report. */
#include <string.h>

#include "base/text.h"
#include "report/pdf/findings.h"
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
	if (record->of.soak && record_is_real(&record->of))
		return record->role == REPORT_NO_VERDICT ? RANK_NONE : RANK_SOAK;
	return !record->stands                ? RANK_NONE
	       : record_is_trial(&record->of) ? RANK_TRIAL
					      : RANK_INSPECTION;
}

static const char *time_of(const struct report_record *record)
{
	return record->of.counts_at ?: record->of.ended ?: "";
}

/* A unit that comes back in another lot is judged anew. Records arrive in any order. */
const struct report_record *section_deciding_record(const struct report *report)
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

bool section_shares_verdict(const struct report_record *record,
			    const struct report_record *deciding)
{
	return record == deciding ||
	       (record->counts && text_equal(record->of.lot, deciding->of.lot));
}

static bool has_soak(const struct report *report, enum outcome outcome)
{
	for (size_t i = 0; i < report->record_count; i++)
		if (rank_of(&report->records[i]) == RANK_SOAK &&
		    report->records[i].outcome == outcome)
			return true;
	return false;
}

static size_t count_others(const struct report *report, const struct report_record *deciding,
			   bool retests, enum outcome outcome)
{
	size_t count = 0;

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *record = &report->records[i];
		bool same_lot = text_equal(record->of.lot, deciding->of.lot);
		count += rank_of(record) != RANK_SOAK &&
			 (same_lot ? record->role == REPORT_RETEST || record->failed_repeat
				   : record->counts) &&
			 same_lot == retests &&
			 (record->failed_repeat ? record->of.final_outcome : record->outcome) ==
				 outcome;
	}
	return count;
}

static const char *describe_finding(struct sheet *sheet, const struct report_record *record)
{
	struct report_findings findings = findings_of(sheet, record);
	size_t count = record->failed_repeat ? 0 : findings.count;

	if (record->of.amendment_count)
		return sheet_format(
			sheet, "Decided after review: %s",
			wording_sentence(sheet, record_deciding_amendment(&record->of)->why));
	if (!count)
		return "Nothing that was inspected is beyond the limits of the datasheet.";
	const struct report_finding *gravest = findings.items;
	struct buffer text = { 0 };
	size_t length = strcspn(gravest->text, "\n");
	buffer_add(&text, gravest->text, length - (length && gravest->text[length - 1] == '.'));
	if (gravest->clause)
		buffer_format(&text, " (clause %s)", gravest->clause);
	buffer_add_text(&text, ".");
	if (count > 1)
		buffer_format(&text, " See %s below.",
			      wording_count(sheet, count - 1, "more finding"));
	else if (gravest->text[length])
		buffer_add_text(&text, " They break more rules: see below.");
	if (gravest->assumed)
		buffer_join(&text, "\n", gravest->assumed);
	return buffer_keep(&text, &sheet->arena);
}

/* The unit may have had its other checks in other records. */
static size_t count_not_measured(const struct report *report, const struct report_record *deciding)
{
	struct texts missing = deciding->of.verdict.not_measured;
	size_t count = 0;

	for (size_t i = 0; i < missing.count; i++) {
		bool measured = false;
		for (size_t j = 0; j < report->record_count; j++) {
			const struct report_record *other = &report->records[j];
			measured |= other->counts && text_equal(other->of.lot, deciding->of.lot) &&
				    verdict_find_measurement(&other->of.verdict, missing.items[i]);
		}
		count += !measured;
	}
	return count;
}

static const char *add_gaps(struct sheet *sheet, const struct report *report,
			    const struct report_record *deciding, const char *text)
{
	size_t missing = count_not_measured(report, deciding);
	bool looked_at = false, driven = false, cut_off = false, by_person = false;

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *other = &report->records[i];
		cut_off |=
			(other->outcome == OUTCOME_ABORTED || other->outcome == OUTCOME_ERROR) &&
			record_check_results(&other->of, (struct check_basis){ other->profile->of },
					     &sheet->arena)
				.would_not_pass;
		if (!section_shares_verdict(other, deciding))
			continue;
		struct check_results results =
			record_check_results(&other->of, (struct check_basis){ 0 }, &sheet->arena);
		looked_at |= check_results_settle(&results, CHECK_VISUAL);
		driven |= results.driven;
		by_person |= check_results_find(&results, CHECK_VISUAL) && !results.unattended;
	}
	if (cut_off)
		text = sheet_format(
			sheet, "%s\nAn inspection that was cut off had findings beyond a limit.",
			text);
	if (missing)
		text = sheet_format(sheet, "%s\nNot measured, and so not judged: %s.", text,
				    wording_count(sheet, missing, "limit"));
	if (record_is_unattended(&deciding->of) && !by_person)
		return sheet_format(sheet,
				    "%s\nA camera alone looked, for dots, lines and specks: not "
				    "for mura, colour or the surface.%s",
				    text, looked_at ? "" : " The visual check is not complete.");
	return sheet_format(sheet, "%s%s%s", text,
			    looked_at ? ""
				      : "\nNobody has looked for dots: it had no visual check.",
			    driven ? "" : "\nNo display was driven.");
}

static void add_banner(struct sheet *sheet, const struct report *report,
		       const struct report_record *record)
{
	const char *headline = "Unit waiting for review", *text = describe_finding(sheet, record);
	const char *class_name = defect_class_name(record->defect_class);
	enum ink ink = wording_ink(record->outcome);

	if (record->outcome == OUTCOME_FAIL) {
		headline = class_name ? sheet_format(sheet, "Unit failed: %s defect", class_name)
				      : "Unit failed";
		if (count_others(report, record, true, OUTCOME_PASS))
			text = sheet_format(sheet,
					    "%s\nIt passed a retest, which does not change the "
					    "first verdict.",
					    text);
	} else if (count_others(report, record, true, OUTCOME_FAIL)) {
		headline = sheet_format(sheet, "Unit %s, but failed a retest",
					record->outcome == OUTCOME_PASS ? "passed" : "for review");
		text = sheet_format(sheet, "At the first inspection: %s", text);
		ink = INK_DOUBT;
	} else if (has_soak(report, OUTCOME_FAIL)) {
		headline = sheet_format(sheet, "Unit %s, but failed a soak",
					record->outcome == OUTCOME_PASS ? "passed" : "for review");
		text = sheet_format(sheet, "At the inspection: %s", text);
		ink = INK_DOUBT;
	} else if (record->outcome == OUTCOME_PASS) {
		headline = "Unit passed";
	}
	if (rank_of(record) == RANK_SOAK)
		text = sheet_format(
			sheet, "%s\nThis is the verdict of a soak; no inspection counts.", text);
	else if (has_soak(report, OUTCOME_REVIEW))
		text = sheet_format(sheet, "%s\nA soak is waiting for review.", text);
	if (record->outcome != OUTCOME_FAIL && count_others(report, record, true, OUTCOME_REVIEW))
		text = sheet_format(sheet, "%s\nA retest is waiting for review.", text);
	if (count_others(report, record, false, OUTCOME_FAIL))
		text = sheet_format(sheet,
				    "%s\nThis serial also has a failure outside this lot: see "
				    "its history.",
				    text);
	if (record->outcome == OUTCOME_REVIEW && record_is_unattended(&record->of))
		text = sheet_format(
			sheet, "%s\nA camera alone looked, and nobody has wiped the glass.", text);
	if (record->review_is_open)
		text = sheet_format(sheet, "%s\nA review that could make it graver is still open.",
				    text);
	if (record->outcome == OUTCOME_PASS)
		text = add_gaps(sheet, report, record, text);
	sheet_banner(sheet, ink, HEADLINE_SIZE, headline, text);
}

/* Of all the inspections that make up the verdict: a unit may have had its checks apart. */
static const char *values_of(struct sheet *sheet, const struct report *report,
			     const struct report_record *deciding, size_t offset)
{
	struct texts seen = { 0 };

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *record = &report->records[i];
		const char *value = *(const char **)((char *)&record->of + offset);
		if (value && section_shares_verdict(record, deciding))
			texts_add_once(&seen,
				       offset == offsetof(struct record, ended)
					       ? wording_time(sheet, value)
					       : value,
				       &sheet->arena);
	}
	return texts_join(seen, ", ", &sheet->arena);
}

#define VALUES(member) values_of(sheet, report, record, offsetof(struct record, member))

void section_verdict(struct sheet *sheet, const struct report *report)
{
	const struct report_record *record = section_deciding_record(report);
	struct grid facts = GRID_OF_FACTS(sheet);

	if (record)
		add_banner(sheet, report, record);
	else
		sheet_banner(sheet, INK_QUIET, HEADLINE_SIZE, "No verdict",
			     "None of this unit's inspections counts: see its history.");
	record = record ?: &report->records[report->record_count - 1];
	grid_add_fact(&facts, "Panel", record->profile->of->title);
	grid_add_fact(&facts, "Lot", record->of.lot);
	grid_add_fact(&facts, "Inspected", VALUES(ended));
	grid_add_fact(&facts, "Inspected by", VALUES(operator_name));
	grid_add_fact(&facts, "Station", VALUES(station));
	grid_add_fact(&facts, "Test plan", VALUES(plan));
	facts.dense = !report->full && section_summary_suffices(report);
	grid_draw(&facts);
}
