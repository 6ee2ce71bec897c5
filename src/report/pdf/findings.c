#include "report/pdf/findings.h"

#include <string.h>

#include "base/text.h"
#include "judge/rule.h"
#include "record/place.h"
#include "report/pdf/assumed.h"

#define MOST_PIXELS_NAMED 4

const struct kind *findings_kind(const struct report_record *record, const struct mark *mark)
{
	return standard_kind_named(&record->profile->of->standard, mark->kind ?: "");
}

bool findings_is_three_dots(const struct report_record *record, const struct mark *mark)
{
	const struct kind *kind = findings_kind(record, mark);

	return kind && kind->shape == SHAPE_DOT && kind->has_rule && !kind->whole_pixel_is_one &&
	       mark->has_channel && mark->channel == CHANNEL_ALL;
}

const char *findings_place(struct sheet *sheet, const struct report_record *record,
			   const struct mark *mark)
{
	static const char *const colours[] = { "red", "green", "blue", "whole pixel" };
	struct buffer text = { 0 };

	if (mark->px.x.known)
		buffer_add_text(&text,
				place_describe(&record->profile->of->standard.geometry,
					       mark->px.x.value, mark->px.y.value, &sheet->arena));
	else if (mark->at.x.known)
		buffer_format(&text, "%g, %g mm", mark->at.x.value, mark->at.y.value);
	if (mark->has_side)
		buffer_join(&text, ", ", sheet_format(sheet, "%s side", side_names[mark->side]));
	if (mark->has_channel)
		buffer_join(&text, ", ", colours[mark->channel]);
	return buffer_keep(&text, &sheet->arena);
}

const char *findings_name_mark(struct sheet *sheet, const struct report_record *record,
			       const struct mark *mark)
{
	const struct kind *kind = findings_kind(record, mark);
	const char *place = findings_place(sheet, record, mark);

	return sheet_format(sheet, "%s%s%s", kind ? kind->label : mark->kind ?: "",
			    !*place                                ? ""
			    : mark->px.x.known || mark->at.x.known ? " at "
								   : ", ",
			    place);
}

/* A record does not keep which rule or row a sentence came from, so the judge is asked again. */
static struct verdict judge_again(struct sheet *sheet, const struct report_record *record)
{
	if (!record->of.verdict.violation_count)
		return (struct verdict){ 0 };
	return judge_quietly(&record->profile->of->standard, &record->of.findings, &sheet->arena);
}

static const struct violation *with_basis(const struct verdict *again,
					  const struct violation *stored)
{
	const struct violation *alike = stored;

	for (size_t i = 0; i < again->violation_count; i++) {
		const struct violation *each = &again->violations[i];
		if (text_equal(each->text, stored->text))
			return each;
		if (alike == stored && text_equal(each->clause, stored->clause) &&
		    (!stored->reason || (text_equal(each->reason, stored->reason) &&
					 text_equal(each->rule, stored->rule))))
			alike = each;
	}
	return alike;
}

struct pixel {
	double x, y;
	unsigned channels; /* a bit for each dot that counts */
};

struct pixels {
	struct pixel *items;
	size_t count;
	bool one_has_several_dots;
};

/* None if a dot has no pixel. */
static struct pixels faulty_pixels(struct sheet *sheet, const struct report_record *record)
{
	struct pixels pixels = { 0 };

	for (size_t i = 0; i < record->of.findings.mark_count; i++) {
		const struct mark *mark = &record->of.findings.marks[i];
		const struct kind *kind = findings_kind(record, mark);
		if (!kind || kind->shape != SHAPE_DOT)
			continue;
		if (!mark->px.x.known)
			return (struct pixels){ 0 };
		size_t at = 0;
		while (at < pixels.count && (pixels.items[at].x != mark->px.x.value ||
					     pixels.items[at].y != mark->px.y.value))
			at++;
		if (at == pixels.count)
			*ARENA_APPEND(&sheet->arena, pixels.items, pixels.count) =
				(struct pixel){ mark->px.x.value, mark->px.y.value };
		pixels.items[at].channels |= findings_is_three_dots(record, mark)
						     ? (1u << CHANNEL_ALL) - 1
						     : 1u << mark->channel;
		pixels.one_has_several_dots |= __builtin_popcount(pixels.items[at].channels) > 1;
	}
	return pixels;
}

static void name_pixels(struct buffer *text, struct pixels pixels)
{
	if (pixels.count == 1)
		buffer_add_text(text, "One faulty pixel");
	else
		buffer_format(text, "%zu faulty pixels", pixels.count);
	for (size_t i = 0; pixels.count <= MOST_PIXELS_NAMED && i < pixels.count; i++)
		buffer_format(text, "%s at %.0f, %.0f", i ? " and" : ",", pixels.items[i].x,
			      pixels.items[i].y);
	buffer_add_text(text, ":");
}

static bool is_rule_on_dots(const struct standard *standard, const struct violation *violation)
{
	if (!violation->rule_number)
		return false;
	const struct selection *selection = &standard->rules[violation->rule_number - 1].selection;
	for (size_t i = 0; i < selection->term_count; i++)
		if (selection->terms[i].kind->shape != SHAPE_DOT)
			return false;
	return true;
}

/* The judge quotes a formula as the profile writes it. */
static const char *in_words(struct sheet *sheet, const struct standard *standard,
			    const struct violation *violation)
{
	const char *text = wording_finding(violation->text, &sheet->arena);
	const char *formula = standard_quantity_named(standard, violation->quantity ?: "").is.text;
	const char *at = formula ? strstr(text, sheet_format(sheet, ": %s ", formula)) : NULL;

	if (!at)
		return text;
	return sheet_format(sheet, "%.*s: %s%s", (int)(at - text), text,
			    wording_formula(sheet, standard, formula),
			    at + strlen(": ") + strlen(formula));
}

static struct report_finding of_violation(struct sheet *sheet, const struct report_record *record,
					  const struct violation *stored,
					  const struct violation *basis)
{
	struct texts assumed = { 0 };

	assumed_behind(sheet, record, basis, &assumed);
	return (struct report_finding){ stored->clause,
					in_words(sheet, &record->profile->of->standard, stored),
					assumed_sentence(sheet, assumed) };
}

/* Its sentences are today's: an old record has one for each pair of the pixel's dots. */
static struct report_finding of_pixels(struct sheet *sheet, const struct report_record *record,
				       const struct verdict *again, struct pixels pixels)
{
	struct texts assumed = { 0 }, clauses = { 0 };
	struct buffer text = { 0 };
	const char *joint = " ";

	name_pixels(&text, pixels);
	for (size_t i = 0; i < again->violation_count; i++) {
		const struct violation *each = &again->violations[i];
		if (!is_rule_on_dots(&record->profile->of->standard, each))
			continue;
		buffer_format(&text, "%s%s", joint,
			      wording_sentence(sheet, wording_finding(each->text, &sheet->arena)));
		joint = pixels.count > 1 ? "\n" : " ";
		assumed_behind(sheet, record, each, &assumed);
		if (each->clause)
			texts_add_once(&clauses, each->clause, &sheet->arena);
	}
	return (struct report_finding){ clauses.count ? texts_join(clauses, ", ", &sheet->arena)
						      : NULL,
					buffer_keep(&text, &sheet->arena),
					assumed_sentence(sheet, assumed) };
}

struct report_findings findings_of(struct sheet *sheet, const struct report_record *record)
{
	const struct standard *standard = &record->profile->of->standard;
	const struct verdict *stored = &record->of.verdict;
	struct report_findings findings = { 0 };
	struct verdict again = judge_again(sheet, record);

	if (record->by_lot)
		*ARENA_APPEND(&sheet->arena, findings.items, findings.count) =
			(struct report_finding){ record->by_lot->clause,
						 in_words(sheet, standard, record->by_lot) };
	struct pixels pixels = faulty_pixels(sheet, record);
	bool may_merge = pixels.count == 1 || pixels.one_has_several_dots;
	size_t on_pixel = 0;
	for (size_t i = 0; may_merge && i < stored->violation_count; i++)
		on_pixel += is_rule_on_dots(standard, with_basis(&again, &stored->violations[i]));
	bool told = false;
	for (size_t i = 0; i < stored->violation_count; i++) {
		const struct violation *basis = with_basis(&again, &stored->violations[i]);
		bool merges = on_pixel > 1 && is_rule_on_dots(standard, basis);
		if (merges && told)
			continue;
		told |= merges;
		*ARENA_APPEND(&sheet->arena, findings.items, findings.count) =
			merges ? of_pixels(sheet, record, &again, pixels)
			       : of_violation(sheet, record, &stored->violations[i], basis);
	}
	return findings;
}

bool findings_rest_on_assumed(struct sheet *sheet, const struct report_record *record)
{
	struct verdict again = judge_again(sheet, record);
	bool failed = false;

	for (size_t i = 0; i < again.violation_count; i++) {
		const struct violation *each = &again.violations[i];
		struct texts assumed = { 0 };
		if (each->outcome != OUTCOME_FAIL || each->defect_class != record->defect_class)
			continue;
		assumed_behind(sheet, record, each, &assumed);
		if (!assumed.count)
			return false;
		failed = true;
	}
	return failed;
}
