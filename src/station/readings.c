#include "station/readings.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "measure/trace.h"
#include "station/modes/typing.h"

/* Two readings of the centre that differ by more than this fraction are worth a remark. */
#define CENTRE_AGREEMENT 0.1
#define LONGEST_RESPONSE_MS 10000

static enum plan_task task_of(const struct station *station)
{
	return flow_step(station)->task;
}

static json_t *number(decimal value)
{
	return json_real(decimal_to_double(value));
}

size_t readings_targets(const struct station *station, struct target **targets)
{
	struct canvas canvas = { station->settings.profile };

	return pattern_targets(flow_step(station)->pattern, &canvas, targets);
}

static size_t point_count(const struct station *station)
{
	return pattern_target_count(flow_step(station)->pattern, station->settings.profile);
}

static struct step_log *step_log(const struct station *station)
{
	return &station->unit->steps[station->unit->step];
}

bool readings_complete(const struct station *station)
{
	if (task_of(station) == TASK_UNIFORMITY)
		return json_array_size(station->unit->points) == point_count(station);
	return readings_begun(station);
}

bool readings_begun(const struct station *station)
{
	if (task_of(station) == TASK_UNIFORMITY)
		return json_array_size(station->unit->points);
	return json_array_size(step_log(station)->readings);
}

bool readings_judge(const struct station *station, const json_t *readings, struct verdict *verdict,
		    struct error *error)
{
	json_t *findings = json_pack("{sO}", "readings", readings);
	bool judged = judge_unit(&station->settings.profile->standard, findings, verdict, error);

	json_decref(findings);
	return judged;
}

static const char *first_new_violation(const struct verdict *before, const struct verdict *after)
{
	for (size_t i = 0; i < after->violation_count; i++) {
		bool known = false;
		for (size_t j = 0; j < before->violation_count; j++)
			known |= !strcmp(before->violations[j].text, after->violations[i].text);
		if (!known)
			return after->violations[i].text;
	}
	return NULL;
}

/* Takes `changes`. A reading beyond its limit is said at once, while it can be taken again. */
static bool store(struct station *station, json_t *changes, struct error *error)
{
	json_t *readings = json_copy(station->unit->readings);
	struct verdict before = { 0 }, after = { 0 };

	json_object_update_new(readings, changes);
	bool good = readings_judge(station, station->unit->readings, &before, error) &&
		    readings_judge(station, readings, &after, error);
	if (good) {
		flow_notice(station, first_new_violation(&before, &after));
		json_object_update(station->unit->readings, readings);
	}
	verdict_finish(&before);
	verdict_finish(&after);
	json_decref(readings);
	return good;
}

static void check_warm_up(struct station *station, int64_t now_ns)
{
	const struct profile *profile = station->settings.profile;
	struct unit *unit = station->unit;
	int lit_s = (now_ns - unit->started_ns) / NS_PER_S;

	if (unit->has_readings)
		return;
	json_object_set_new(unit->identity, "warm_up_s", json_integer(lit_s));
	if (lit_s < profile->warm_up_minutes * 60)
		unit_deviate(unit, "the warm-up of %d min was cut short", profile->warm_up_minutes);
	unit->has_readings = true;
}

/* Every reading stays in its step's log, also one that a later one replaces. Takes `reading`. */
static void move_on(struct station *station, json_t *reading, const char *method,
		    const struct action *action)
{
	struct step_log *log = step_log(station);

	check_warm_up(station, action->time_ns);
	json_object_set_new(reading, "by", json_string(method));
	log->readings = log->readings ?: json_array();
	log->method =
		!json_array_size(log->readings) || !strcmp(log->method, method) ? method : "mixed";
	json_array_append_new(log->readings, reading);
	if (task_of(station) != TASK_UNIFORMITY) {
		flow_pass(station, action);
		return;
	}
	station->unit->point = json_array_size(station->unit->points);
	flow_enter(station, &mode_step, action->time_ns);
}

static bool take(struct station *station, json_t *reading, const char *method,
		 const struct action *action, struct error *error)
{
	const char *group = task_names[task_of(station)];
	json_t *judged = json_copy(reading);

	/* A luminance that is taken again alone must not make a colour unmeasured. */
	if (json_object_get(reading, "Y"))
		json_object_update_missing(judged, json_object_get(station->unit->readings, group));
	bool good = store(station, json_pack("{so}", group, judged), error);

	if (good)
		move_on(station, json_incref(reading), method, action);
	json_decref(reading);
	return good;
}

/* The count of points if none is in the middle of the panel. */
static size_t centre_point(const struct station *station)
{
	const struct geometry *geometry = &station->settings.profile->standard.geometry;
	struct target *targets;
	size_t count = readings_targets(station, &targets), centre = 0;

	while (centre < count && hypot(targets[centre].x - geometry->width_px / 2.0,
				       targets[centre].y - geometry->height_px / 2.0) > 1.5)
		centre++;
	free(targets);
	return centre;
}

/* The centre point is also the panel's luminance. */
static json_t *white_with_centre(struct station *station, json_t *luminance)
{
	json_t *white =
		json_copy(json_object_get(station->unit->readings, "white")) ?: json_object();
	double earlier = json_number_at(white, "Y"), now = json_number_value(luminance);

	if (earlier && fabs(now - earlier) > CENTRE_AGREEMENT * earlier)
		unit_deviate(station->unit,
			     "the centre read %g cd/m², and later %g, which is the one judged",
			     earlier, now);
	json_object_set(white, "Y", luminance);
	return white;
}

static bool take_point(struct station *station, json_t *reading, const char *method,
		       const struct action *action, struct error *error)
{
	struct unit *unit = station->unit;
	json_t *points = json_copy(unit->points), *changes = json_object();
	json_t *luminance = json_object_get(reading, "Y");

	if (json_array_set(points, unit->point, luminance) != 0)
		json_array_append(points, luminance);
	if (json_array_size(points) == point_count(station))
		json_object_set(changes, "uniformity", points);
	if (unit->point == centre_point(station))
		json_object_set_new(changes, "white", white_with_centre(station, luminance));
	bool good = store(station, changes, error);
	if (good) {
		json_decref(unit->points);
		unit->points = json_incref(points);
		json_object_set_new(reading, "point", json_integer(unit->point + 1));
		move_on(station, json_incref(reading), method, action);
	}
	json_decref(points);
	json_decref(reading);
	return good;
}

static bool take_light(struct station *station, const struct light *light, const char *method,
		       const struct action *action, struct error *error)
{
	enum plan_task task = task_of(station);

	if (!light_check(light, error))
		return false;
	/* A capped meter must not fail a panel. A dark panel is failed as "no display". */
	if (task != TASK_BLACK && !light->luminance)
		return error_input(error, "a lit field cannot read 0: is the meter's cap on?");
	json_t *reading = json_pack("{so so* so*}", "Y", number(light->luminance), "x",
				    light->has_color ? number(light->x) : NULL, "y",
				    light->has_color ? number(light->y) : NULL);
	if (task == TASK_UNIFORMITY)
		return take_point(station, reading, method, action, error);
	return take(station, reading, method, action, error);
}

bool readings_take_light(struct station *station, const struct light *light,
			 const struct action *action, struct error *error)
{
	return take_light(station, light, "meter", action, error);
}

static bool take_typed_light(struct station *station, const char *text, const struct action *action,
			     struct error *error)
{
	decimal values[3] = { 0 };
	size_t count = typing_numbers(text, 1, 3, values, error);

	if (count == 2)
		return error_input(error, "give Y alone, or Y x y");
	return count &&
	       take_light(station, &(struct light){ values[0], count == 3, values[1], values[2] },
			  "typed", action, error);
}

static bool take_typed_times(struct station *station, const char *text, const struct action *action,
			     struct error *error)
{
	decimal times[2];

	if (!typing_numbers(text, 2, 2, times, error))
		return false;
	for (size_t i = 0; i < ARRAY_LENGTH(times); i++)
		if (times[i] <= 0 || times[i] > LONGEST_RESPONSE_MS * DECIMAL_ONE)
			return error_input(error, "a response time is over 0 and at most %d ms",
					   LONGEST_RESPONSE_MS);
	json_object_del(station->unit->identity, "trace");
	return take(station,
		    json_pack("{so so}", "to_black_ms", number(times[0]), "to_white_ms",
			      number(times[1])),
		    "typed", action, error);
}

bool readings_take_typed(struct station *station, const char *text, const struct action *action,
			 struct error *error)
{
	decimal angles[4];

	if (task_of(station) == TASK_RESPONSE)
		return take_typed_times(station, text, action, error);
	if (task_of(station) == TASK_UNIFORMITY && station->unit->point == point_count(station))
		return error_input(error, "every point has its reading; pass, or go back to one");
	if (task_of(station) != TASK_VIEWING)
		return take_typed_light(station, text, action, error);
	return typing_numbers(text, 4, 4, angles, error) &&
	       take(station,
		    json_pack("{so so so so}", "left", number(angles[0]), "right",
			      number(angles[1]), "up", number(angles[2]), "down",
			      number(angles[3])),
		    "typed", action, error);
}

bool readings_take_trace(struct station *station, const char *path, json_t *trace,
			 const struct action *action, struct error *error)
{
	if (!json_is_number(json_object_get(trace, "to_black_ms")) &&
	    !json_is_number(json_object_get(trace, "to_white_ms")))
		return error_input(error, "%s has no edge between black and white", path);
	json_t *reading = trace_reading(trace);
	/* A long recording has thousands. */
	json_object_del(trace, "transitions");
	json_object_set_new(trace, "file", json_text(path));
	if (!take(station, reading, "trace", action, error))
		return false;
	json_object_set(station->unit->identity, "trace", trace);
	return true;
}

bool readings_pass(struct station *station, const struct action *action, struct error *error)
{
	struct unit *unit = station->unit;
	size_t taken = json_array_size(unit->points);

	if (task_of(station) == TASK_UNIFORMITY && unit->point < taken) {
		unit->point = taken;
		flow_enter(station, &mode_step, action->time_ns);
		return true;
	}
	bool partial = readings_begun(station) && !readings_complete(station);
	if (partial && !step_log(station)->by_hand)
		return error_input(error, "point %zu needs its reading", unit->point + 1);
	if (partial)
		unit_deviate(unit, "%s was judged by eye, after %zu of its %zu points were read",
			     flow_step(station)->name, taken, point_count(station));
	if (!readings_complete(station))
		step_log(station)->method = "eye";
	flow_pass(station, action);
	return true;
}

bool readings_back(struct station *station, const struct action *action)
{
	if (task_of(station) != TASK_UNIFORMITY || !station->unit->point)
		return flow_back(station, action);
	station->unit->point--;
	flow_enter(station, &mode_step, action->time_ns);
	return true;
}
