/* The sentence on a reading that is beyond its limit or in doubt. */
#include "judge/judging.h"

/* "at most 100.0 cd/m²", of a value that is too low whatever else is read. */
static const char *best_case(const struct breach *breach, struct voice voice)
{
	const char *unit = breach->measure->unit;

	return limit_relate(breach->relation < LIMIT_AT_MOST ? LIMIT_AT_MOST : LIMIT_AT_LEAST,
			    arena_format(voice.arena, "%.*f%s%s", breach->places, breach->value,
					 unit_gap(unit), unit),
			    voice);
}

static const char *why_no_value(const struct measure *measure, struct voice voice)
{
	const char *label = voice_word(voice, measure->label);

	if (measure->input == QUANTITY_CONTRAST)
		return voice_say(voice,
				 "%s cannot be worked out: black reads 0, below the meter's range",
				 label);
	if (measure_is_built_in(measure))
		return voice_say(voice, "%s cannot be worked out: a point reads 0", label);
	return voice_say(voice,
			 "%s cannot be worked out: %s divides by 0, or has no root or logarithm",
			 label, measure->is.text);
}

void violation_of_reading(struct violation *violation, const struct breach *breach,
			  struct voice voice)
{
	const struct measure *measure = breach->measure;
	const char *label = voice_word(voice, measure->label);
	const char *found = measurement_in_words(breach->measurement, voice);
	const char *limit = limit_in_words(&measure->limit, measure->unit, voice);
	const char *bound = arena_format(voice.arena, "%s%s%s", decimal_text(breach->bound).text,
					 unit_gap(measure->unit), measure->unit);

	violation->quantity = breach->measurement->quantity;
	violation->reason = measure->family ?: measure->label;
	violation->value = breach->measurement->value;
	if (breach->type == BREACH_READING)
		violation->text = voice_say(voice, "%s is %s, %s required", label, found,
					    limit_relate(breach->relation, bound, voice));
	else if (breach->type == BREACH_PARTIAL_READING)
		violation->text = voice_say(voice, "%s is %s by the readings so far, %s required",
					    label, best_case(breach, voice),
					    limit_relate(breach->relation, bound, voice));
	else if (breach->type == BREACH_SUSPECT)
		violation->text = voice_say(
			voice,
			"%s did not pass in a run that was cut off, and was not measured again",
			label);
	else if (breach->type == BREACH_STRADDLE)
		violation->text = voice_say(voice,
					    "%s is beyond its limit at some of the uniformity's "
					    "points; measure white at the centre",
					    label);
	else if (breach->type == BREACH_GAINSAID)
		violation->text = voice_say(
			voice, "%s is %s, but beyond its limit by the uniformity's points", label,
			found);
	else if (breach->type == BREACH_SIGN)
		violation->text = voice_say(
			voice, "%s is %s, and only its sign keeps it within its limit, %s", label,
			found, limit);
	else if (breach->type == BREACH_DISAGREEMENT)
		violation->text = voice_say(
			voice, "%s read both %s and %s, and only one is within its limit, %s",
			label, arena_format(voice.arena, "%.*f", breach->places, breach->value),
			found, limit);
	else if (breach->type == BREACH_DOUBTED_TRACE)
		violation->text =
			voice_say(voice, "%s cannot be judged, as the trace is in doubt: %s", label,
				  voice.translated ? translate_kept(breach->warning, voice.arena)
						   : breach->warning);
	else if (breach->type == BREACH_UNDECIDED)
		violation->text = voice_say(
			voice,
			breach->below_floor
				? N_("%s is %s, %s required: the meter's floor leaves it open")
				: N_("%s is %s, too near to tell from its limit, %s"),
			label, found, limit);
	else
		violation->text = why_no_value(measure, voice);
}
