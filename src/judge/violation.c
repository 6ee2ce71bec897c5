/* A breach as a violation: its names and numbers, and the sentence that is made from them. */
#include <ctype.h>
#include <math.h>
#include <string.h>

#include "base/text.h"
#include "judge/judging.h"

#define MAX_PLACES 9

int violation_places(double value, double limit, int least)
{
	int places = least;
	while (places < MAX_PLACES && value != limit &&
	       fabs(value - limit) < pow(10, -places) / 1.9)
		places++;
	return places;
}

/* A kind's label as it stands in a sentence: "bright dots". */
static const char *noun(const struct kind *kind, bool plural, struct voice voice)
{
	const char *label = voice_word(voice, kind->label);
	char *word = arena_string(voice.arena, label), *end = word;

	if (voice.translated)
		return label;
	while (end[0] && end[1])
		end++;
	if (*word && islower((unsigned char)label[1]))
		*word = (char)tolower((unsigned char)*word);
	if (!plural || !isalpha((unsigned char)*end) || *end == 's')
		return word;
	return arena_format(voice.arena, "%s%s", word,
			    text_ends_with(label, "ch") || text_ends_with(label, "sh") ? "es"
										       : "s");
}

static const char *channel_word(int channel, struct voice voice)
{
	return voice.translated ? translate(channel_words[channel]) : channel_names[channel];
}

/* A row's sizes, in which only "or" is a word; or the label of a choice. */
static const char *sizes_in_words(const char *sizes, struct voice voice)
{
	const char *joint = strstr(sizes, " or ");

	if (!joint)
		return voice_word(voice, sizes);
	return voice_say(voice, "%s or %s",
			 arena_format(voice.arena, "%.*s", (int)(joint - sizes), sizes),
			 sizes_in_words(joint + strlen(" or "), voice));
}

/* "pixel 400, 240 g" or "12, 30.5 mm"; empty if it has no place. */
static const char *place_of(const struct defect *defect, struct voice voice)
{
	if (defect->column != UNSTATED && defect->channel != UNSTATED && !defect->colourless)
		return voice_say(voice, "pixel %d, %d %s", defect->column, defect->line,
				 channel_word(defect->channel, voice));
	if (defect->column != UNSTATED)
		return voice_say(voice, "pixel %d, %d", defect->column, defect->line);
	if (!defect->in_mm)
		return "";
	return arena_format(voice.arena, "%s, %s mm",
			    decimal_text(defect->place.x / PLACE_SCALE).text,
			    decimal_text(defect->place.y / PLACE_SCALE).text);
}

static const char *with_allowed_rows(const char *text, const struct kind *kind, struct voice voice)
{
	bool first = true;
	for (size_t i = 0; i < kind->row_count; i++) {
		if (kind->rows[i].fate != FATE_COUNTED && kind->rows[i].fate != FATE_IGNORED)
			continue;
		text = voice_say(voice, first ? N_("%s; allowed: %s") : N_("%s, or %s"), text,
				 sizes_in_words(kind->rows[i].size.text, voice));
		first = false;
	}
	return text;
}

static const char *with_fate(const char *text, const struct defect *defect, struct voice voice)
{
	static const char *const reasons[] = {
		[FATE_TOO_LARGE] = N_("too large"),
		[FATE_GAP] = N_("in no row of the table"),
		[FATE_UNPLACED] = N_("its limit depends on its zone, which is not known"),
		[FATE_UNMEASURED] = N_("its zone has other rows, so it must be measured"),
		[FATE_UNSURE] = N_("a row's formula has no answer for it"),
		[FATE_NO_RULE] = N_("the profile has no rule for it"),
		[FATE_HELD] = N_("for a person to decide"),
	};
	const struct kind *kind = defect->kind;
	const struct row *row = defect->row;
	const char *reason = reasons[defect->fate];

	if (defect->failed && !kind->rejects)
		return voice_say(voice, "%s, by the operator's judgement", text);
	if (row && text_equal(defect->picked_row, row->size.text))
		reason = row->consequence;
	else if (row)
		reason = voice_say(voice, "%s is %s", sizes_in_words(row->size.text, voice),
				   voice_word(voice, row->consequence));
	else if (kind->by_limit_sample && !defect->held)
		reason = N_("worse than the limit sample");
	if (reason)
		text = voice_say(voice, "%s: %s", text, voice_word(voice, reason));
	if (defect->fate == FATE_TOO_LARGE || defect->fate == FATE_GAP)
		return with_allowed_rows(text, kind, voice);
	return text;
}

static void of_defect(struct violation *violation, const struct defect *defect, struct voice voice)
{
	const struct kind *kind = defect->kind;
	const char *place = place_of(defect, voice);
	const char *text = voice_word(voice, defect->marked_as->label);

	violation->defect_class = defect->row ? defect->row->defect_class : kind->defect_class;
	violation->clause = defect->row ? defect->row->clause : kind->clause;
	violation->kind = defect->marked_as->name;
	violation->reason = defect->marked_as->label;
	if (*place)
		text = voice_say(voice, "%s at %s", text, place);
	if (defect->note)
		text = voice_say(voice, "%s (%s)", text,
				 voice.translated ? translate_note(defect->note, voice.arena)
						  : defect->note);
	if (defect->marked_as != kind)
		text = voice_say(voice, "%s, judged as %s", text, noun(kind, false, voice));
	if (defect->picked_row) {
		text = voice_say(voice, "%s, size picked as \"%s\"", text,
				 sizes_in_words(defect->picked_row, voice));
	} else if (!defect->failed && !defect->held && kind->row_count) {
		struct buffer size = { 0 };
		size_describe(&size, &defect->size, kind->dimensions);
		text = voice_say(voice, "%s, %s", text, buffer_keep(&size, voice.arena));
		for (int i = 0; i < DIMENSION_COUNT; i++)
			if (kind->dimensions & 1u << i)
				violation->size[i] =
					number_of(decimal_to_double(defect->size.doubled[i]) / 2);
	}
	violation->text = arena_string(voice.arena, with_fate(text, defect, voice));
}

static void of_uncovered(struct violation *violation, const struct breach *breach,
			 struct voice voice)
{
	of_defect(violation, breach->defect, voice);
	violation->ground = GROUND_UNCOVERED;
	if (breach->bound > DECIMAL_ONE)
		violation->text = voice_say(voice, "%s, in a group of %s", violation->text,
					    decimal_text(breach->bound).text);
	violation->text =
		breach->amount == DECIMAL_ONE
			? voice_say(voice, "%s: no count of the profile takes it", violation->text)
			: voice_say(voice, "%s: no count of the profile takes it, nor %s more",
				    violation->text,
				    decimal_text(breach->amount - DECIMAL_ONE).text);
}

static void of_outgrown(struct violation *violation, const struct breach *breach,
			struct voice voice)
{
	violation->ground = GROUND_OUTGROWN;
	violation->kind = breach->defect->kind->name;
	violation->reason = breach->rule->name;
	violation->text =
		voice_say(voice,
			  breach->outcome == OUTCOME_FAIL
				  ? N_("%s: none allowed, and %s joined dots at %s contain one")
				  : N_("%s: %s joined dots at %s are a larger group than this rule "
				       "provides for"),
			  voice_word(voice, breach->rule->name), decimal_text(breach->amount).text,
			  place_of(breach->defect, voice));
}

static void of_unsure_groups(struct violation *violation, const struct rule *rule,
			     struct voice voice)
{
	violation->reason = rule->name;
	violation->text = voice_say(voice,
				    "%s: it is not known which are joined, since a place is "
				    "missing or an edge is not known",
				    voice_word(voice, rule->name));
}

/* Whether "2 bright dots" says all that the rule's name would. */
static bool is_plain(const struct rule *rule)
{
	const struct selection *selection = &rule->selection;
	return selection->term_count == 1 && selection->terms->weight == DECIMAL_ONE &&
	       !rule->grouping.joining && !selection->channels && !selection->sides &&
	       rule->aggregate != AGGREGATE_SUM;
}

/* Adds " of d ≤ 0.3 in area I on the left": which defects were counted. */
static const char *with_scope(const char *text, const struct breach *breach, struct voice voice)
{
	static const char *const sides[] = { N_("on the left"), N_("on the right"),
					     N_("on the top"), N_("on the bottom") };
	const struct rule *rule = breach->rule;
	const struct selection *selection = &rule->selection;
	const struct row *row = selection->term_count == 1 ? selection->terms->row : NULL;
	const struct zone *zone = selection->zone ?: row ? row->zone : NULL;
	bool is_part = breach->type == BREACH_TOTAL && breach->part != UNSTATED;

	if (row && row->size.box_count)
		text = voice_say(voice, "%s of %s", text, sizes_in_words(row->size.text, voice));
	if (selection->size.box_count)
		text = voice_say(voice, "%s of %s", text,
				 sizes_in_words(selection->size.text, voice));
	if (zone)
		text = voice_say(voice, "%s in %s", text, voice_word(voice, zone->label));
	if (is_part && rule->split == SPLIT_BY_SIDE)
		text = arena_format(voice.arena, "%s %s", text,
				    voice_word(voice, sides[breach->part]));
	if (is_part && rule->split == SPLIT_BY_CHANNEL)
		text = voice_say(voice, "%s in channel %s", text,
				 channel_word(breach->part, voice));
	return text;
}

/* A formula may give an area, or anything else. */
static bool sums_millimetres(const struct rule *rule)
{
	return rule->aggregate == AGGREGATE_SUM && rule->summed->operation == FORMULA_INPUT;
}

/* "2 allowed on each side". */
static const char *allowance_of(const struct breach *breach, struct voice voice)
{
	static const char *const roundings[] = { N_("rounded down"), N_("rounded to the nearest"),
						 N_("rounded up") };
	const struct rule *rule = breach->rule;
	const char *bound = arena_format(voice.arena, "%s%s", decimal_text(breach->bound).text,
					 sums_millimetres(rule) ? " mm" : "");

	if (rule->allowed_by_side)
		return voice_say(
			voice, "%s allowed",
			arena_format(voice.arena, "%s (%s)", bound, rule->allowed_by_side));
	if (breach->type == BREACH_CROWD || breach->type == BREACH_CROWD_UNPLACED)
		return rule->aggregate == AGGREGATE_WINDOW
			       ? voice_say(voice, "%s allowed within %d x %d pixels", bound,
					   rule->window.width_px, rule->window.height_px)
			       : voice_say(voice, "%s allowed within a circle of %s mm", bound,
					   decimal_text(rule->distance.mm).text);
	if (rule->per_million)
		return voice_say(voice, "%s allowed (%s per million pixels, %s)", bound,
				 decimal_text(rule->allowed).text,
				 voice_word(voice, roundings[rule->rounding]));
	return voice_say(voice,
			 rule->split == SPLIT_BY_SIDE      ? N_("%s allowed on each side")
			 : rule->split == SPLIT_BY_CHANNEL ? N_("%s allowed of each colour")
							   : N_("%s allowed"),
			 bound);
}

static const char *count_sentence(const struct breach *breach, const char *found,
				  struct voice voice)
{
	const char *allowed = allowance_of(breach, voice);

	if (breach->type == BREACH_ENDLESS_SUM && !sums_millimetres(breach->rule))
		return voice_say(voice,
				 "A size was picked, or gives the sum's formula no value, %s",
				 allowed);
	if (breach->type == BREACH_ENDLESS_SUM)
		return voice_say(voice, "A size was picked, and must be measured for a sum, %s",
				 allowed);
	if (breach->type == BREACH_CROWD)
		return voice_say(voice, "%s together near %s, %s", found,
				 place_of(breach->defect, voice), allowed);
	if (breach->type == BREACH_CROWD_UNPLACED)
		return voice_say(voice, "%s, %s: the place of %zu is missing", found, allowed,
				 breach->unplaced);
	if (breach->outcome == OUTCOME_REVIEW)
		return voice_say(
			voice,
			"%s at worst, %s: a place, side or channel is missing, or a size undecided",
			found, allowed);
	return voice_say(voice, "%s, %s", found, allowed);
}

static void of_count(struct violation *violation, const struct breach *breach, struct voice voice)
{
	const struct rule *rule = breach->rule;
	struct decimal_text amount = decimal_text(breach->amount);
	const char *found;

	if (is_plain(rule)) {
		const char *counted =
			noun(rule->selection.terms->kind, breach->amount != DECIMAL_ONE, voice);
		violation->reason = with_scope(counted, breach, voice);
		found = voice_say(voice, "%s %s", amount.text, violation->reason);
	} else {
		violation->reason = rule->name;
		found = voice_say(voice, sums_millimetres(rule) ? N_("%s: %s mm") : N_("%s: %s"),
				  voice_word(voice, rule->name), amount.text);
		found = with_scope(found, breach, voice);
	}
	if (breach->type != BREACH_ENDLESS_SUM)
		violation->value = number_of(decimal_to_double(breach->amount));
	violation->text = count_sentence(breach, found, voice);
}

static void of_spacing(struct violation *violation, const struct breach *breach, struct voice voice)
{
	const struct rule *rule = breach->rule;
	const char *least = limit_relate(
		LIMIT_AT_LEAST + rule->distance.includes_limit,
		arena_format(voice.arena, "%s mm", decimal_text(breach->bound).text), voice);

	if (breach->type != BREACH_PAIR && breach->type != BREACH_PAIR_UNSURE) {
		violation->reason = rule->name ?: rule->selection.terms->kind->label;
		violation->text =
			voice_say(voice,
				  breach->type == BREACH_MORE_PAIRS
					  ? N_("%s: further pairs, too, are not %s apart")
					  : N_("%s: a place is missing or a size undecided, so it "
					       "is not known whether all are %s apart"),
				  voice_word(voice, violation->reason), least);
		return;
	}
	int places = violation_places(breach->value, decimal_to_double(breach->bound), 2);
	violation->kind = breach->defect->kind->name;
	violation->reason = breach->defect->kind->label;
	violation->value = number_rounded(breach->value, places);
	if (breach->type == BREACH_PAIR && defects_share_a_pixel(breach->defect, breach->other)) {
		violation->text = voice_say(
			voice, "Pixel %d, %d has %s %s side by side; dots must be %s apart",
			breach->defect->column, breach->defect->line,
			decimal_text(breach->amount).text, noun(breach->defect->kind, true, voice),
			least);
		return;
	}
	violation->text = voice_say(
		voice,
		breach->type == BREACH_PAIR_UNSURE ? N_("%s at %s and %s at %s may be only %.*f mm "
							"apart edge to edge, %s required")
		: rule->distance.between_edges
			? N_("%s at %s and %s at %s are %.*f mm apart edge to edge, %s required")
			: N_("%s at %s and %s at %s are %.*f mm apart, %s required"),
		voice_word(voice, violation->reason), place_of(breach->defect, voice),
		noun(breach->other->kind, false, voice), place_of(breach->other, voice), places,
		breach->value, least);
}

static struct violation describe(const struct breach *breach, bool supposed, struct voice voice)
{
	struct violation violation = { .outcome = breach->outcome };

	if (breach->type == BREACH_OUTGROWN)
		of_outgrown(&violation, breach, voice);
	else if (breach->type == BREACH_GROUPS_UNSURE)
		of_unsure_groups(&violation, breach->rule, voice);
	else if (breach->rule && breach->rule->aggregate == AGGREGATE_SPACING)
		of_spacing(&violation, breach, voice);
	else if (breach->rule)
		of_count(&violation, breach, voice);
	else if (breach->measurement)
		violation_of_reading(&violation, breach, voice);
	else if (breach->type == BREACH_UNCOVERED)
		of_uncovered(&violation, breach, voice);
	else
		of_defect(&violation, breach->defect, voice);
	if (supposed) {
		violation.outcome = OUTCOME_REVIEW;
		violation.ground = GROUND_REACH;
		violation.text =
			voice_say(voice, "%s, if what reaches across a zone's edge counts there",
				  violation.text);
	}
	return violation;
}

static void note_basis(struct violation *violation, const struct standard *standard,
		       const struct breach *breach)
{
	const struct defect *defect = breach->defect;

	for (size_t i = 0; i < standard->rule_count; i++)
		if (&standard->rules[i] == breach->rule)
			violation->rule_number = i + 1;
	if (!defect || breach->rule)
		return;
	violation->kind_number = defect->kind - standard->kinds + 1;
	violation->row_number = defect->row ? defect->row - defect->kind->rows + 1 : 0;
}

void violation_add(struct judging *judging, struct breach breach)
{
	struct arena *arena = judging->arena;
	const struct rule *rule = breach.rule;
	struct violation violation = describe(&breach, judging->supposing, (struct voice){ arena });

	violation.shown =
		translate_is_active()
			? describe(&breach, judging->supposing, (struct voice){ arena, true }).text
			: violation.text;
	if ((rule && breach.type != BREACH_OUTGROWN) || breach.type == BREACH_READING ||
	    breach.type == BREACH_PARTIAL_READING)
		violation.limit = number_of(decimal_to_double(breach.bound));
	if (rule) {
		violation.defect_class = rule->defect_class;
		violation.clause = rule->clause;
		violation.rule = rule->name;
		if (!violation.kind && rule->selection.term_count == 1)
			violation.kind = rule->selection.terms->kind->name;
	} else if (breach.measurement) {
		violation.defect_class = breach.measure->limit.defect_class;
		violation.clause = breach.measurement->clause;
	}
	note_basis(&violation, judging->standard, &breach);
	violation.clause = arena_text(arena, violation.clause);
	violation.kind = arena_text(arena, violation.kind);
	violation.rule = arena_text(arena, violation.rule);
	violation.reason = text_capitalise(arena_string(arena, violation.reason ?: ""));
	*ARENA_APPEND(arena, judging->verdict->violations, judging->verdict->violation_count) =
		violation;
}
