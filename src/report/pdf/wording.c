#include "report/pdf/wording.h"

#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "report/pdf/assumed.h"

#define MOST_LISTED 6
#define MOST_PLACES 9

struct report_limit wording_limit(struct sheet *sheet, const struct report_record *record,
				  const char *quantity)
{
	struct measure measure =
		standard_quantity_named(&record->profile->of->standard, quantity ?: "");
	const char *text =
		limit_in_words(&measure.limit, measure.unit, (struct voice){ &sheet->arena }) ?: "";

	if (assumed_limit(sheet, record->profile->of, measure.name))
		text = sheet_format(sheet, "%s (assumed)", text);
	return (struct report_limit){ measure.name,
				      measure.label,
				      text,
				      measure.limit.clause,
				      measure.places,
				      measure.limit,
				      measure_is_built_in(&measure) };
}

int wording_places(double value, int least)
{
	while (least < MOST_PLACES && number_rounded(value, least).value != value)
		least++;
	return least;
}

const char *wording_bound(struct sheet *sheet, enum value_bound bound, const char *value)
{
	if (!bound)
		return value;
	return sheet_format(sheet, "%s" NO_BREAK_SPACE "%s", bound == BOUND_AT_LEAST ? "≥" : "≤",
			    value);
}

const char *wording_value(struct sheet *sheet, struct report_limit limit, double value,
			  const char *unit)
{
	return sheet_format(sheet, "%.*f%s%s", wording_places(value, limit.places), value,
			    unit_gap(unit ?: ""), unit ?: "");
}

const char *wording_reading(struct sheet *sheet, struct report_limit limit,
			    const struct measurement *measurement)
{
	return wording_bound(
		sheet, measurement->bound,
		wording_value(sheet, limit, measurement->value.value, measurement->unit));
}

const char *wording_role(const struct report_record *record)
{
	static const char *const roles[] = {
		[REPORT_NO_VERDICT] = "not counted",
		[REPORT_BEYOND_SAMPLE] = "beyond the sample",
		[REPORT_RETEST] = "retest",
		[REPORT_OVERRULED] = "overruled",
		[REPORT_OTHER_PANEL] = "another panel",
		[REPORT_TRIAL] = "trial",
	};
	if (record->failed_repeat)
		return "its finding is from a retest";
	if (record->role == REPORT_TRIAL && record->of.soak)
		return "soak";
	return roles[record->role];
}

const char *wording_time(struct sheet *sheet, const char *iso8601)
{
	if (!iso8601 || strspn(iso8601, "0123456789-T:") < strlen("2026-01-31T08:15"))
		return iso8601 ?: "";
	return sheet_format(sheet, "%.10s %.5s", iso8601, iso8601 + 11);
}

const char *wording_count(struct sheet *sheet, size_t count, const char *noun)
{
	return sheet_format(sheet, "%zu %s%s", count, noun, count == 1 ? "" : "s");
}

const char *wording_capital(struct sheet *sheet, const char *text)
{
	return text_capitalise(arena_string(&sheet->arena, text ?: ""));
}

const char *wording_verdict(struct sheet *sheet, enum outcome outcome,
			    enum defect_class defect_class)
{
	return sheet_format(sheet, "%s%s%s", wording_capital(sheet, outcome_names[outcome]),
			    defect_class ? ", " : "", defect_class_names[defect_class]);
}

const char *wording_final(struct sheet *sheet, const struct report_record *record)
{
	return wording_verdict(sheet, record->outcome, record->defect_class);
}

enum ink wording_ink(enum outcome outcome)
{
	return outcome == OUTCOME_PASS     ? INK_GOOD
	       : outcome == OUTCOME_FAIL   ? INK_BAD
	       : outcome == OUTCOME_REVIEW ? INK_DOUBT
					   : INK_QUIET;
}

enum ink wording_decision_ink(enum lot_decision decision)
{
	return decision == LOT_ACCEPT ? INK_GOOD : decision == LOT_REJECT ? INK_BAD : INK_DOUBT;
}

const char *wording_origin(const struct report_record *record)
{
	if (record->of.demo)
		return record->of.preview ? "sample script, preview" : "sample script";
	return record->of.preview ? "preview" : record->of.soak ? "soak" : NULL;
}

static const char *list(struct sheet *sheet, struct texts texts)
{
	if (texts.count <= MOST_LISTED)
		return texts_join(texts, ", ", &sheet->arena);
	return sheet_format(
		sheet, "%s and %zu more",
		texts_join((struct texts){ texts.items, MOST_LISTED }, ", ", &sheet->arena),
		texts.count - MOST_LISTED);
}

const char *wording_values(struct sheet *sheet, const struct report *report, size_t offset)
{
	struct texts seen = { 0 };

	for (size_t i = 0; i < report->record_count; i++) {
		const char *text = *(const char **)((char *)&report->records[i].of + offset);
		if (text && *text)
			texts_add_once(&seen, text, &sheet->arena);
	}
	return list(sheet, seen);
}

const char *wording_panels(struct sheet *sheet, const struct report *report)
{
	struct texts seen = { 0 };

	for (size_t i = 0; i < report->profile_count; i++)
		texts_add_once(&seen, report->profiles[i]->of->title, &sheet->arena);
	return list(sheet, seen);
}

void wording_add_final(struct grid *grid, const struct report_record *record)
{
	grid_add_inked(grid, wording_ink(record->outcome), wording_final(grid->sheet, record));
}

const char *wording_sentence(struct sheet *sheet, const char *text)
{
	text = wording_capital(sheet, text);
	return !*text || text_ends_with(text, ".") ? text : sheet_format(sheet, "%s.", text);
}

const char *wording_date(struct sheet *sheet, const char *iso8601)
{
	return sheet_format(sheet, "%.*s", (int)strcspn(iso8601, "T"), iso8601);
}

const char *wording_profile(struct sheet *sheet, const struct report_profile *profile)
{
	return sheet_format(sheet, "%s, profile %.12s", profile->of->title, profile->digest);
}
