#include "station/measuring.h"

#include <string.h>
#include <sys/param.h>

#include "measure/scale.h"

#define LONGEST_RESPONSE_MS 10000
/* The radius of the nine-point rings, as a fraction of the shorter side. */
#define CENTRE_RADIUS 0.06

struct wanted_reading station_wanted_reading(const struct station *station)
{
	const struct geometry *geometry = station_geometry(station);
	double radius = CENTRE_RADIUS * MIN(geometry->width_px, geometry->height_px);

	if (!station_inspecting(station) || !step_of(station)->take_text)
		return (struct wanted_reading){ 0 };
	struct wanted_reading wanted = {
		task_names[station_step(station)->task] ?: "measure",
		step_of(station)->take_light,
		{ geometry->width_px / 2.0, geometry->height_px / 2.0, radius, radius },
	};
	if (step_of(station)->want)
		step_of(station)->want(station, &wanted);
	return wanted;
}

bool measuring_begun(const struct station *station)
{
	return unit_log(station->unit)->kept->reading_count;
}

struct verdict measuring_judge(const struct station *station, const struct readings *readings,
			       struct arena *arena)
{
	return judge_quietly(station_standard(station), &(struct findings){ .readings = *readings },
			     arena);
}

static const char *first_new_violation(const struct verdict *before, const struct verdict *after)
{
	for (size_t i = 0; i < after->violation_count; i++) {
		bool known = false;
		for (size_t j = 0; j < before->violation_count; j++)
			known |= !strcmp(before->violations[j].text, after->violations[i].text);
		if (!known)
			return after->violations[i].shown;
	}
	return NULL;
}

static void check_warm_up(struct station *station, int64_t now_ns)
{
	const struct profile *profile = station->settings.profile;
	struct unit *unit = station->unit;
	int lit_s = (now_ns - unit->started_ns) / NS_PER_S;

	if (unit->record.warm_up_s.known || !plan_step_needs_warmth(station_step(station)))
		return;
	unit->record.warm_up_s = number_whole(lit_s);
	if (!unit->record.prewarmed && lit_s < profile->warm_up_minutes * 60)
		unit_deviate(unit, "the warm-up of %d min was cut short", profile->warm_up_minutes);
}

static bool overlay_number(struct number *kept, struct number latest)
{
	bool changes = latest.known && (!kept->known || kept->value != latest.value);

	*kept = latest.known ? latest : *kept;
	return changes;
}

/* Puts in whatever `latest` has, and tells whether that changed anything. */
static bool overlay(struct readings *kept, const struct readings *latest)
{
#define NUMBER(member) overlay_number(&kept->member, latest->member)
/* NOLINTNEXTLINE(bugprone-macro-parentheses): a member's name cannot be in brackets. */
#define LIGHT(colour) NUMBER(colour.luminance), NUMBER(colour.x), NUMBER(colour.y)
	bool changes[] = { LIGHT(white),
			   LIGHT(black),
			   LIGHT(red),
			   LIGHT(green),
			   LIGHT(blue),
			   NUMBER(viewing.left),
			   NUMBER(viewing.right),
			   NUMBER(viewing.up),
			   NUMBER(viewing.down),
			   NUMBER(response.to_black_ms),
			   NUMBER(response.to_white_ms),
			   NUMBER(touch.response_ms) };
	bool changed = false;

	/* A trace's doubts, and the time that it lacks, go with its times. */
	if (latest->response.to_black_ms.known || latest->response.to_white_ms.known)
		kept->response = latest->response;
	if (latest->uniformity.items) {
		changed = kept->uniformity.items != latest->uniformity.items;
		kept->uniformity = latest->uniformity;
	}
	for (size_t i = 0; i < ARRAY_LENGTH(changes); i++)
		changed |= changes[i];
	return changed;
}

/* A step replaces what it read itself. What another step read still has its say. */
static struct readings with_readings(struct unit *unit, const struct readings *taken)
{
	struct readings all = unit->record.findings.readings;

	overlay(&all, taken);
	for (size_t i = 0; i < taken->measures.count; i++)
		all.measures = named_numbers_with(all.measures, taken->measures.items[i],
						  &unit->record.arena);
	all.superseded = NULL;
	all.superseded_count = 0;
	for (size_t i = 0; i < unit->plan->step_count; i++) {
		struct readings own = unit->steps[i].own, as_it_read = all;
		if (i == unit->step)
			overlay(&own, taken);
		if (overlay(&as_it_read, &own))
			*ARENA_APPEND(&unit->record.arena, all.superseded, all.superseded_count) =
				own;
	}
	return all;
}

struct value {
	struct measure measure;
	struct number number; /* not known if there is none */
};

/* A warp may well be 0, but a panel that is on draws something. */
static bool is_drawn_from_a_supply(const struct measure *measure)
{
	int power;

	return scale_between(measure->unit, "A", &power) ||
	       scale_between(measure->unit, "W", &power);
}

/* A maximum alone would pass a loose lead, swapped leads, and amperes typed for mA. */
static bool is_next_to_nothing(const struct measure *measure, double value, enum method by)
{
	const struct limit *limit = &measure->limit;
	double usual = decimal_to_double(limit->has_typ ? limit->typ : limit->max);

	if (limit->has_min || usual <= 0 || !scale_has_prefixes(measure->unit))
		return false;
	return value < usual / MEASURING_SCALE_SLIP &&
	       (limit->has_typ || value < 0 || is_drawn_from_a_supply(measure) ||
		(value && by == METHOD_TYPED));
}

static bool is_unlikely(struct value value)
{
	return value.number.known && measure_finds_implausible(&value.measure, value.number.value);
}

static bool has_value(const struct verdict *verdict, struct value value)
{
	const struct measurement *found = verdict_find_measurement(verdict, value.measure.name);

	return found && found->value.value == value.number.value;
}

/* A point of the uniformity is a luminance. Any other reading goes by the values that it brings. */
static struct value find_unlikely(const struct station *station, const struct step_reading *latest,
				  const struct verdict *before, const struct verdict *after)
{
	const struct standard *standard = station_standard(station);
	const struct measure *own = station_step(station)->measure;
	struct value value = { standard_quantity(standard, QUANTITY_LUMINANCE),
			       latest->light.luminance };

	if (latest->point)
		return is_unlikely(value) ? value : (struct value){ 0 };
	if (own && is_next_to_nothing(own, latest->measures.items->number.value, latest->by))
		return (struct value){ *own, latest->measures.items->number };
	for (size_t i = 0; i < after->measurement_count; i++) {
		value = (struct value){ standard_quantity_named(standard,
								after->measurements[i].quantity),
					after->measurements[i].value };
		if (is_unlikely(value) && !has_value(before, value))
			return value;
	}
	return (struct value){ 0 };
}

static struct unlikely_reading put_in_words(struct value value, struct voice voice)
{
	const struct limit *limit = &value.measure.limit;
	const char *unit = value.measure.unit, *gap = unit_gap(unit);
	const char *typical =
		arena_format(voice.arena, "%s%s%s", decimal_text(limit->typ).text, gap, unit);

	return (struct unlikely_reading){
		arena_format(voice.arena, "%s %.10g%s%s", voice_word(voice, value.measure.label),
			     value.number.value, gap, unit),
		limit->has_typ ? voice_say(voice, "That is far from the typical %s.", typical)
			       : voice_say(voice, "That is far from the datasheet's limit, %s.",
					   limit_in_words(limit, unit, voice)),
	};
}

/* False if the operator is asked first. Nobody mistypes a trace, and a script is only warned,
 * unless a value that nobody has seen would pass. */
static bool admit_unlikely(struct station *station, struct value value, enum method by,
			   const struct action *action, struct error *error)
{
	struct unit *unit = station->unit;
	struct arena *arena = &unit->record.arena;
	struct unlikely_reading kept = put_in_words(value, (struct voice){ arena });
	struct unlikely_reading shown = put_in_words(value, (struct voice){ arena, true });

	if (action->source != SOURCE_CONTROL && by != METHOD_TRACE &&
	    !station->unlikely.confirmed) {
		station->unlikely = shown;
		if (by == METHOD_TYPED)
			station->unlikely.typed =
				arena_string(arena, buffer_text(&station->entry.text));
		unit_lose_reading(unit, "an unlikely reading was not kept: %s. %s", kept.value,
				  kept.why);
		flow_enter(station, MODE_UNLIKELY, action->time_ns);
		return false;
	}
	if (by == METHOD_INSTRUMENT && action->source == SOURCE_CONTROL &&
	    limit_binds(&value.measure.limit) &&
	    limit_holds(&value.measure.limit, value.number.value))
		return error_station(error, "%s. %s Check the instrument and its leads.",
				     kept.value, kept.why);
	unit_deviate(unit, "%s took an unlikely reading: %s. %s", station_step(station)->name,
		     kept.value, kept.why);
	if (action->source == SOURCE_CONTROL)
		unit->caution = arena_format(arena, "%s. %s", shown.value, shown.why);
	return true;
}

bool measuring_store(struct station *station, const struct readings *taken,
		     struct step_reading latest, const struct action *action, struct error *error)
{
	struct unit *unit = station->unit;
	struct readings *kept = &unit->record.findings.readings, all = with_readings(unit, taken);
	struct record_step *step = unit_log(unit)->kept;
	struct arena arena = { 0 };
	struct verdict before = measuring_judge(station, kept, &arena), after = { 0 };
	bool good = judge_unit(station_standard(station), &(struct findings){ .readings = all },
			       &after, &arena, error);
	struct value unlikely = find_unlikely(station, &latest, &before, &after);

	if (good && unlikely.number.known)
		good = admit_unlikely(station, unlikely, latest.by, action, error);
	if (good) {
		station_notice(station, first_new_violation(&before, &after));
		*kept = all;
		overlay(&unit_log(unit)->own, taken);
		check_warm_up(station, action->time_ns);
		step->method = !step->reading_count || step->method == latest.by ? latest.by
										 : METHOD_MIXED;
		unit_log_reading(unit, latest);
	}
	arena_finish(&arena);
	return good;
}

bool measuring_take(struct station *station, const struct readings *taken,
		    struct step_reading latest, const struct action *action, struct error *error)
{
	if (!measuring_store(station, taken, latest, action, error))
		return false;
	flow_pass(station, action);
	return true;
}

bool measuring_read_light(const struct light *light, bool lit, struct light_reading *reading,
			  struct error *error)
{
	if (!light_check(light, error))
		return false;
	/* A capped meter must not fail a panel. A dark panel is failed as "no display". */
	if (lit && !light->luminance)
		return error_input(error, "a lit field cannot read 0: is the meter's cap on?");
	*reading = (struct light_reading){ number_of_decimal(light->luminance) };
	if (light->has_color) {
		reading->x = number_of_decimal(light->x);
		reading->y = number_of_decimal(light->y);
	}
	return true;
}

bool measuring_read_times(const char *text, size_t count, decimal *times, struct error *error)
{
	if (!entry_numbers(text, count, count, times, error))
		return false;
	for (size_t i = 0; i < count; i++)
		if (times[i] <= 0 || times[i] > LONGEST_RESPONSE_MS * DECIMAL_ONE)
			return error_input(error, "a response time is over 0 and at most %d ms",
					   LONGEST_RESPONSE_MS);
	return true;
}

bool measuring_take_typed_light(struct station *station, const char *text,
				const struct action *action, struct error *error)
{
	decimal values[3] = { 0 };
	size_t count = entry_numbers(text, 1, 3, values, error);
	struct light light = { values[0], count == 3, values[1], values[2] };

	if (count == 2)
		return error_input(error, "give Y alone, or Y x y");
	return count && step_of(station)->take_light(station, &light, METHOD_TYPED, action, error);
}

bool measuring_offer(struct station *station, step_take_text *take, const char *text,
		     const struct action *action, struct error *error)
{
	if (take(station, text, action, error))
		return true;
	/* Stray keys are no reading. */
	if (error->message && strpbrk(text, "0123456789") && station_wanted_reading(station).name)
		unit_lose_reading(station->unit, "the reading \"%s\" was refused: %s", text,
				  error->message);
	return false;
}

void measuring_confirm(struct station *station, step_take_text *take, const struct action *action)
{
	struct error error = { 0 };

	if (!measuring_offer(station, take, buffer_text(&station->entry.text), action, &error))
		flow_complain(station, &error);
}
