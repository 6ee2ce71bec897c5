/*
 * An assumed value is known by the keys that lead to it, such as kinds.spot.rows.2.size. Those are
 * split into a section, the name of something in it, and the rest.
 */
#include "report/pdf/assumed.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "judge/rule.h"

struct keys {
	const char *section, *name, *rest; /* "" where there is none */
};

static struct keys split(struct sheet *sheet, const struct profile *profile,
			 const struct assumption *assumption)
{
	char *rest = arena_string(&sheet->arena, assumption->place);
	struct keys keys = { strsep(&rest, ".") };

	/* Only a rule's name may have a full stop in it. */
	for (size_t i = 0; rest && i < profile->standard.rule_count; i++) {
		const char *name = profile->standard.rules[i].name;
		if (name && text_same_name(keys.section, "rules") && text_starts_with(rest, name) &&
		    rest[strlen(name)] == '.')
			return (struct keys){ keys.section, name, rest + strlen(name) + 1 };
	}
	keys.name = strsep(&rest, ".") ?: "";
	keys.rest = rest ?: "";
	return keys;
}

static bool is(struct keys keys, const char *section, const char *name)
{
	return name && text_same_name(keys.section, section) && text_same_name(keys.name, name);
}

#define IS_ONE_OF(key, ...) (text_find_name(key, (const char *const[]){ __VA_ARGS__, NULL }) >= 0)

static const char *section_of(const struct measure *measure)
{
	return !measure_is_built_in(measure)               ? "measures"
	       : measure->input >= QUANTITY_TOUCH_ACCURACY ? "touch"
							   : "optical";
}

static bool names_measure(struct keys keys, const struct measure *measure)
{
	return is(keys, section_of(measure),
		  measure_is_built_in(measure) ? quantities[measure->input].key : measure->name);
}

static const char *label_of(const struct standard *standard, struct keys keys)
{
	for (size_t i = 0; i < standard->kind_count; i++)
		if (is(keys, "kinds", standard->kinds[i].name))
			return standard->kinds[i].label;
	for (size_t i = 0; i < standard->zone_count; i++)
		if (is(keys, "zones", standard->zones[i].name))
			return standard->zones[i].label;
	for (size_t i = 0; i < standard_quantity_count(standard); i++) {
		struct measure measure = standard_quantity(standard, i);
		if (names_measure(keys, &measure))
			return measure.label;
	}
	return text_same_name(keys.section, "rules") ? keys.name : NULL;
}

static const char *aspect_of(struct sheet *sheet, const char *key)
{
	static const char *const aspects[][2] = {
		{ "", "limit" },
		{ "allow", "number allowed" },
		{ "apart", "least distance" },
		{ "at", "places" },
		{ "centred", "size" },
		{ "class", "defect class" },
		{ "condition", "test condition" },
		{ "count", "way of counting" },
		{ "joined", "meaning of adjacent" },
		{ "max", "upper limit" },
		{ "members", "dots in a group" },
		{ "min", "lower limit" },
		{ "pattern", "test pattern" },
		{ "round", "rounding" },
		{ "rule", "treatment" },
		{ "typ", "typical value" },
		{ "whole-pixel", "dots in a whole pixel" },
	};
	const char *last = strrchr(key, '.');

	for (size_t i = 0; i < ARRAY_LENGTH(aspects); i++)
		if (text_same_name(key, aspects[i][0]))
			return aspects[i][1];
	if (!last)
		return wording_name(sheet, key);
	const char *first = sheet_format(sheet, "%.*s", (int)(last - key), key);
	if (text_same_name(last + 1, "is"))
		return wording_name(sheet, first);
	if (text_starts_with(key, "rows."))
		return sheet_format(sheet, "%s in row %s of the table", aspect_of(sheet, last + 1),
				    first + strlen("rows."));
	return sheet_format(sheet, "%s (%s)", aspect_of(sheet, first), aspect_of(sheet, last + 1));
}

struct assumed_item assumed_item(struct sheet *sheet, const struct profile *profile,
				 const struct assumption *assumption)
{
	static const char *const sections[][2] = { { "optical", "Optical measurements" },
						   { "touch", "Touch measurements" },
						   { "points", "Measuring points" },
						   { "viewing", "Visual inspection" },
						   { "characters", "Character module" } };
	struct keys keys = split(sheet, profile, assumption);
	const char *subject = label_of(&profile->standard, keys);

	if (subject)
		return (struct assumed_item){ aspect_of(sheet, keys.rest), subject };
	if (text_same_name(keys.section, "timing") && *keys.rest)
		return (struct assumed_item){ aspect_of(sheet, keys.rest),
					      sheet_format(sheet, "%s timing", keys.name) };
	subject = wording_name(sheet, keys.section);
	for (size_t i = 0; i < ARRAY_LENGTH(sections); i++)
		if (text_same_name(keys.section, sections[i][0]))
			subject = sections[i][1];
	const char *key = is(keys, "optical", "conditions") ? keys.rest
			  : *keys.name ? assumption->place + strlen(keys.section) + 1
				       : "value";
	return (struct assumed_item){ aspect_of(sheet, key), subject };
}

const char *assumed_value(struct sheet *sheet, const struct assumption *assumption)
{
	static const char *const plain[][2] = {
		{ "min: ", "at least " },
		{ "typ: ", "typically " },
		{ "max: ", "at most " },
		{ "], ", "; " },
		{ "[", "" },
		{ "]", "" },
		{ "{", "" },
		{ "}", "" },
		{ "<=", "≤" },
		{ ">=", "≥" },
		{ "mm x ", "mm × " },
		{ " x 1/", " × 1/" },
	};
	struct buffer text = { 0 };

	for (const char *at = assumption->value; *at;) {
		size_t i = 0;
		while (i < ARRAY_LENGTH(plain) && !text_starts_with(at, plain[i][0]))
			i++;
		if (i == ARRAY_LENGTH(plain)) {
			buffer_add(&text, at++, 1);
			continue;
		}
		buffer_add_text(&text, plain[i][1]);
		at += strlen(plain[i][0]);
	}
	return buffer_keep(&text, &sheet->arena);
}

/* One assumption, held against one violation. */
struct question {
	struct keys keys;
	const char *value;
	const struct report_record *record;
	const struct violation *violation;
};

static bool gives_class(const struct question *asked)
{
	return text_same_name(asked->value, defect_class_names[asked->violation->defect_class]);
}

static bool zone_rests(const struct question *asked, const struct zone *zone)
{
	for (size_t i = 0; zone && i < zone->part_count; i++)
		if (zone_rests(asked, zone->parts[i]))
			return true;
	for (size_t i = 0; zone && i < zone->outside_count; i++)
		if (is(asked->keys, "zones", zone->outside[i]->name))
			return true;
	return zone && is(asked->keys, "zones", zone->name);
}

static bool has_whole_pixel(const struct findings *findings, const struct kind *kind)
{
	for (size_t i = 0; i < findings->mark_count; i++) {
		const struct mark *mark = &findings->marks[i];
		unsigned channels = 0;
		for (size_t j = i; mark->px.x.known && j < findings->mark_count; j++) {
			const struct mark *other = &findings->marks[j];
			if (other->has_channel && other->px.x.value == mark->px.x.value &&
			    other->px.y.value == mark->px.y.value &&
			    text_same_name(other->kind ?: "", kind->name))
				channels |= 1u << other->channel;
		}
		if (channels >= (1u << CHANNEL_ALL) - 1)
			return true;
	}
	return false;
}

/* With no row, the defect was held against all of the table. */
static bool kind_rests(const struct question *asked, const struct kind *kind, const struct row *row,
		       const struct rule *rule)
{
	const char *key = asked->keys.rest;
	bool own_class = rule && rule->has_own_class;

	for (size_t i = 0; !row && kind->rows && i < kind->row_count; i++)
		if (zone_rests(asked, kind->rows[i].zone))
			return true;
	if (row && zone_rests(asked, row->zone))
		return true;
	if (!is(asked->keys, "kinds", kind->name))
		return zone_rests(asked, kind->only_in);
	if (text_same_name(key, "class"))
		return !own_class && !(row && row->has_own_class) && gives_class(asked);
	if (text_same_name(key, "whole-pixel"))
		return rule && has_whole_pixel(&asked->record->of.findings, kind);
	if (text_starts_with(key, "rows."))
		return (!row || atoi(key + strlen("rows.")) == row - kind->rows + 1) &&
		       !(text_ends_with(key, ".class") && (own_class || !gives_class(asked)));
	return !IS_ONE_OF(key, "label", "hint", "prompt", "sought");
}

static bool is_marked(const struct findings *findings, const struct kind *kind)
{
	for (size_t i = 0; i < findings->mark_count; i++)
		if (text_same_name(findings->marks[i].kind ?: "", kind->name))
			return true;
	return false;
}

static bool rule_rests(const struct question *asked, const struct rule *rule)
{
	const struct selection *selection = &rule->selection;

	for (size_t i = 0; i < selection->term_count; i++) {
		const struct term *term = &selection->terms[i];
		/* What is counted by size may have been marked as another kind. */
		if ((term->kind->row_count || is_marked(&asked->record->of.findings, term->kind)) &&
		    kind_rests(asked, term->kind, term->row, rule))
			return true;
	}
	return is(asked->keys, "rules", rule->name) || zone_rests(asked, selection->zone);
}

static bool measure_rests(const struct question *asked, const struct measure *measure)
{
	const struct number *bound = &asked->violation->limit;
	struct keys keys = asked->keys;
	bool of_light = measure_is_built_in(measure) ? measure->input < QUANTITY_TOUCH_ACCURACY
						     : measure->light != LIGHT_PART_NONE;

	if (is(keys, section_of(measure), "class"))
		return !measure->limit.has_own_class;
	if (is(keys, "optical", "conditions") || is(keys, "optical", "warm-up"))
		return of_light;
	if (text_same_name(keys.section, "points"))
		return measure->input == QUANTITY_UNIFORMITY ||
		       measure->input == QUANTITY_UNIFORMITY_RATIO ||
		       measure_needs(measure, INPUT_DIMMEST) ||
		       measure_needs(measure, INPUT_BRIGHTEST);
	if (!names_measure(keys, measure))
		return false;
	if (bound->known && measure->limit.has_min && measure->limit.has_max &&
	    IS_ONE_OF(keys.rest, "min", "max"))
		return bound->value == decimal_to_double(text_same_name(keys.rest, "min")
								 ? measure->limit.min
								 : measure->limit.max);
	return !IS_ONE_OF(keys.rest, "typ", "label", "prompt");
}

static bool violation_rests(const struct question *asked, const struct standard *standard)
{
	const struct violation *violation = asked->violation;

	if (violation->quantity) {
		struct measure measure = standard_quantity_named(standard, violation->quantity);
		return measure_rests(asked, &measure);
	}
	if (violation->rule_number)
		return rule_rests(asked, &standard->rules[violation->rule_number - 1]);
	if (!violation->kind_number)
		return false;
	const struct kind *kind = &standard->kinds[violation->kind_number - 1];
	size_t number = violation->row_number;
	return kind_rests(asked, kind, number ? &kind->rows[number - 1] : NULL, NULL);
}

void assumed_behind(struct sheet *sheet, const struct report_record *record,
		    const struct violation *violation, struct texts *phrases)
{
	const struct profile *profile = record->profile->of;

	for (size_t i = 0; i < profile->assumption_count; i++) {
		const struct assumption *each = &profile->assumptions[i];
		struct question asked = { split(sheet, profile, each), each->value, record,
					  violation };
		if (!violation_rests(&asked, &profile->standard))
			continue;
		struct assumed_item item = assumed_item(sheet, profile, each);
		const char *what = text_same_name(asked.keys.section, "zones") ||
						   text_same_name(asked.keys.section, "points")
					   ? sheet_format(sheet, "%s of %s", item.aspect,
							  wording_lower(sheet, item.subject))
					   : wording_lower(sheet, item.aspect);
		texts_add_once(
			phrases,
			sheet_format(sheet, "%s: %s%s", what, assumed_value(sheet, each),
				     each->why ? sheet_format(sheet, " (%s)", each->why) : ""),
			&sheet->arena);
	}
}

const char *assumed_sentence(struct sheet *sheet, struct texts phrases)
{
	struct buffer text = { 0 };

	for (size_t i = 0; i < phrases.count; i++)
		buffer_format(&text, "%sAssumed %s.", i ? "\n" : "", phrases.items[i]);
	return phrases.count ? buffer_keep(&text, &sheet->arena) : NULL;
}

bool assumed_limit(struct sheet *sheet, const struct profile *profile, const char *quantity)
{
	struct measure measure = standard_quantity_named(&profile->standard, quantity);

	for (size_t i = 0; measure.limit.defect_class && i < profile->assumption_count; i++) {
		struct keys keys = split(sheet, profile, &profile->assumptions[i]);
		if (names_measure(keys, &measure) &&
		    IS_ONE_OF(keys.rest, "", "min", "max", "above", "below"))
			return true;
	}
	return false;
}
