/* One of the profile's own measures: typed, read by the meter, or printed by an instrument. */
#include <math.h>
#include <string.h>

#include "base/text.h"
#include "base/translate.h"
#include "measure/scale.h"
#include "station/measuring.h"

static const struct measure *measure_of(const struct station *station)
{
	return station_step(station)->measure;
}

static bool take_value(struct station *station, decimal value, struct step_reading latest,
		       const struct action *action, struct error *error)
{
	struct named_number taken = { measure_of(station)->name, number_of_decimal(value) };

	latest.measures = named_numbers_with(latest.measures, taken, &station->unit->record.arena);
	return measuring_take(station, &(struct readings){ .measures = latest.measures }, latest,
			      action, error);
}

static bool take_light(struct station *station, const struct light *light, enum method method,
		       const struct action *action, struct error *error)
{
	enum light_part part = measure_of(station)->light;
	struct step_reading latest = { .by = method };
	uint32_t colour = 0;

	pattern_plain_color(station_step(station)->pattern, &colour);
	if (!measuring_read_light(light, colour, &latest.light, error))
		return false;
	if (part == LIGHT_PART_LUMINANCE)
		return take_value(station, light->luminance, latest, action, error);
	if (!light->has_color)
		return error_input(error, "this step needs the colour too: Y x y");
	return take_value(station, part == LIGHT_PART_X ? light->x : light->y, latest, action,
			  error);
}

static bool take_typed(struct station *station, const char *text, const struct action *action,
		       struct error *error)
{
	decimal value;
	bool guessed;

	return scale_read(text, NULL, measure_of(station)->unit, &value, &guessed, error) &&
	       take_value(station, value, (struct step_reading){ .by = METHOD_TYPED }, action,
			  error);
}

/* Amperes that are taken for mA would pass any maximum, and the reverse would fail a good panel. */
static bool seems_in_other_unit(const struct measure *measure, decimal value)
{
	const struct limit *limit = &measure->limit;
	double min = fabs(decimal_to_double(limit->min)), typ = fabs(decimal_to_double(limit->typ)),
	       max = fabs(decimal_to_double(limit->max)), size = fabs(decimal_to_double(value));
	double most = fmax(min, fmax(typ, max)), least = limit->min > 0 ? min : typ ?: most;

	return scale_has_prefixes(measure->unit) && size && most &&
	       (size < least / MEASURING_SCALE_SLIP || size > most * MEASURING_SCALE_SLIP);
}

static bool take_printed(struct station *station, const char *text, const struct action *action,
			 struct error *error)
{
	const struct instrument_spec *instrument = station_instrument(station);
	const struct measure *measure = measure_of(station);
	struct step_reading latest = { .by = METHOD_INSTRUMENT, .instrument = instrument->command };
	decimal value;
	bool guessed;

	/* SCPI puts a comma between two values. */
	if (strchr(text, ','))
		return error_station(error, "the instrument printed \"%s\", not one number", text);
	if (!scale_read(text, instrument->unit, measure->unit, &value, &guessed, error))
		return error_within(error, "the instrument gave no reading");
	if (guessed && seems_in_other_unit(measure, value))
		return error_station(error,
				     "the instrument printed %s, which does not seem to be in %s; "
				     "state its unit: --instrument %s,UNIT=COMMAND",
				     text, measure->unit, measure->name);
	return take_value(station, value, latest, action, error);
}

/* Only on the way in, or Left could never get past this step. */
static void tick(struct station *station, int64_t now_ns)
{
	struct step_log *log = unit_log(station->unit);

	if (log->instrument_asked || !station_instrument(station) ||
	    station->scene.mode != MODE_STEP || station_is_covered(station))
		return;
	log->instrument_asked = true;
	metering_begin(station, &(struct action){ ACTION_PASS, station->keys.last_source, now_ns },
		       NULL);
}

static void want(const struct station *station, struct wanted_reading *wanted)
{
	const struct measure *measure = measure_of(station);

	wanted->measure = measure;
	if (!measure->light)
		return;
	wanted->target.x = measure->at.x * station_geometry(station)->width_px;
	wanted->target.y = measure->at.y * station_geometry(station)->height_px;
}

/* No eye can judge a current. A bare field does not say that Right skips, so there it is asked. */
static bool pass(struct station *station, const struct action *action, struct error *error)
{
	const struct measure *measure = measure_of(station);

	if (measure->light || metering_is_possible(station) || measuring_begun(station))
		return measure_pass(station, action, error);
	if (action->source != SOURCE_CONTROL &&
	    (measure->pattern || unit_log(station->unit)->owes_reading))
		flow_enter(station, MODE_SKIP, action->time_ns);
	else
		flow_skip(station, "it was skipped", action);
	return true;
}

static const char *how_to_give(const struct station *station, struct view *view)
{
	const struct measure *measure = measure_of(station);

	if (metering_is_possible(station) && !station->entry.text.length)
		return station_instrument(station) ? translate("The instrument reads it.")
						   : translate("Put the meter on the mark.");
	if (measure->light == LIGHT_PART_LUMINANCE)
		return translate("Type the luminance in cd/m².");
	if (measure->light)
		return translate("Type Y x y, with Y in cd/m².");
	return *measure->unit ? view_format(view, translate("Type the value in %s."), measure->unit)
			      : translate("Type the value.");
}

static void add_sentence(struct buffer *words, const char *text)
{
	if (!text || !*text)
		return;
	buffer_join(words, " ", text);
	if (!strchr(".?!", text[strlen(text) - 1]) && !text_ends_with(text, "。"))
		buffer_add_text(words, ".");
}

/* The unit comes first, since a small card cuts a long text short. */
static const char *compose_prompt(const struct station *station, struct view *view)
{
	const struct measure *measure = measure_of(station);
	struct buffer words = { 0 };

	add_sentence(&words, how_to_give(station, view));
	add_sentence(&words, translate(measure->prompt));
	if (measure->condition)
		add_sentence(&words, view_format(view, translate("Condition: %s."),
						 translate(measure->condition)));
	return buffer_keep(&words, &view->arena);
}

static const char *label_of_right(const struct station *station)
{
	if (station->entry.text.length)
		return N_("Take it");
	if (metering_is_possible(station))
		return N_("Read");
	if (measuring_begun(station))
		return N_("Next");
	return measure_of(station)->light && !unit_log(station->unit)->owes_reading
		       ? N_("Pass by eye")
		       : N_("Skip");
}

static void describe(const struct station *station, struct view *view)
{
	const struct plan_step *step = station_step(station);
	const struct record_step *kept = unit_log(station->unit)->kept;
	const struct measure *measure = step->measure;
	bool typing = station->entry.text.length, by_itself = metering_is_possible(station);
	/* A card would change the current that the panel draws. */
	bool bare = step->pattern->moves || (!measure->light && !typing && !by_itself);

	mode_describe_entry(station, view, step_title(step, view), compose_prompt(station, view));
	view_add_key(view, ACTION_LEFT, typing ? N_("Clear") : N_("Back"));
	if (!typing)
		view_add_key(view, ACTION_DOWN, N_("Fail"));
	view_add_key(view, ACTION_RIGHT, label_of_right(station));
	if (kept->reading_count)
		view->last_reading = view_format(
			view, translate("last: %.10g %s"),
			kept->readings[kept->reading_count - 1].measures.items->number.value,
			measure->unit);
	view->panel.next_pattern = by_itself ? step->pattern : flow_next_pattern(station);
	if ((!measure->pattern && !measure->light) || (typing && step->pattern->moves))
		return;
	view->panel.pattern = step->pattern;
	view->layout = bare ? VIEW_FIELD : VIEW_AIM;
	view->keypad.kind = by_itself ? KEYPAD_NONE : KEYPAD_NUMBERS;
	if (!bare)
		view->aim =
			(struct view_aim){ measure->light, station_wanted_reading(station).target };
}

static const struct mode mode_own_measure = {
	.name = "step",
	.takes_text = true,
	.views_step = true,
	.no_marking = true,
	.describe = describe,
	.intercept = measure_intercept,
	.pass = pass,
};

const struct step step_measure = {
	.mode = &mode_own_measure,
	.tick = tick,
	.take_text = take_typed,
	.take_printed = take_printed,
	.want = want,
};

const struct step step_light_measure = {
	.mode = &mode_own_measure,
	.tick = tick,
	.take_text = measuring_take_typed_light,
	.take_light = take_light,
	.take_printed = take_printed,
	.want = want,
};
