/* What the profile prescribes, and what it had to assume. */
#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "report/pdf/sections.h"

static void add_conditions(struct grid *grid, const char *purpose, struct report_terms terms)
{
	for (size_t i = 0; i < terms.count; i++) {
		grid_add(grid, i ? NULL : purpose);
		grid_add(grid, terms.items[i].label);
		grid_add(grid, terms.items[i].text);
		grid_add(grid, terms.items[i].source);
	}
}

static void name_profile(struct sheet *sheet, const struct report *report, size_t index)
{
	if (report->profile_count > 1)
		sheet_subheading(sheet, wording_profile(sheet, report->profiles[index]));
}

static void add_prescribed(struct sheet *sheet, const struct report_profile *profile)
{
	struct grid grid =
		GRID(sheet, { "For", GRID_LABEL }, { "Condition" }, { "Prescribed" }, { "Clause" });

	add_conditions(&grid, "Viewing", profile->viewing);
	add_conditions(&grid, "Measuring", profile->optical);
	if (grid_draw(&grid))
		sheet_note(sheet, "Any that the datasheet leaves open is among the assumed values. "
				  "The station checks only the warm-up.");
}

static bool is_same_choice(struct report_term a, struct report_term b)
{
	return !strcmp(a.text, b.text) && !strcmp(a.source ?: "", b.source ?: "");
}

/* A profile's keys as words: "kinds.dark-dot.class" is "dark dot: class". */
static const char *in_words(struct sheet *sheet, const char *place)
{
	struct buffer words = { 0 };
	const char *first = text_starts_with(place, "kinds.") ? strchr(place, '.') + 1 : place;
	size_t length = strlen(first) - (text_ends_with(first, ".is") ? 3 : 0);
	const char *last_dot = memrchr(first, '.', length);

	for (const char *at = first; at < first + length; at++) {
		if (at == last_dot)
			buffer_add_text(&words, ":");
		buffer_add(&words, strchr(".-", *at) ? " " : at, 1);
	}
	const char *text = sheet_format(sheet, "%s", buffer_text(&words));
	buffer_finish(&words);
	return text;
}

/* All the items that share the value and the reason of one; NULL unless it is the first of them. */
static const char *items_like(struct sheet *sheet, struct report_terms terms, size_t index)
{
	const char *labels = wording_capital(sheet, in_words(sheet, terms.items[index].label));

	for (size_t i = 0; i < terms.count; i++) {
		if (i == index || !is_same_choice(terms.items[i], terms.items[index]))
			continue;
		if (i < index)
			return NULL;
		labels = sheet_format(sheet, "%s; %s", labels,
				      in_words(sheet, terms.items[i].label));
	}
	return labels;
}

static void add_assumed(struct sheet *sheet, const struct report_profile *profile)
{
	struct grid grid = GRID(sheet, { "Item of the profile" }, { "Assumed" }, { "Why" });

	for (size_t i = 0; i < profile->assumed.count; i++) {
		const char *items = items_like(sheet, profile->assumed, i);
		if (!items)
			continue;
		grid_add(&grid, items);
		grid_add(&grid, profile->assumed.items[i].text);
		grid_add(&grid, wording_capital(sheet, profile->assumed.items[i].source));
	}
	if (!grid_draw(&grid))
		sheet_paragraph(sheet, "The profile assumes nothing.");
	sheet_note(sheet,
		   sheet_format(sheet,
				"The profile is the datasheet as the station reads it; an assumed "
				"value is its author's choice.\nSHA-256 of the profile used: %s",
				profile->digest));
}

void section_conditions(struct sheet *sheet, const struct report *report)
{
	sheet_heading(sheet, "Appendix: conditions of inspection");
	for (size_t i = 0; i < report->profile_count; i++) {
		name_profile(sheet, report, i);
		add_prescribed(sheet, report->profiles[i]);
	}
	sheet_heading(sheet, "Appendix: assumed values");
	for (size_t i = 0; i < report->profile_count; i++) {
		name_profile(sheet, report, i);
		add_assumed(sheet, report->profiles[i]);
	}
}
