/* The luminance at each ring in turn, and then their map, from which one can be taken again. */
#include <math.h>
#include <stdlib.h>

#include "base/translate.h"
#include "pattern/cells.h"
#include "station/measuring.h"

/* Two readings of the centre that differ by more than this fraction are worth a remark. */
#define CENTRE_AGREEMENT 0.1

struct points {
	struct target *rings;
	struct number *luminances; /* of the first `taken` rings, in the record's arena */
	size_t count, taken;
	size_t current; /* the one to read now; past the last, the map shows */
};

static void finish_points(void *state)
{
	free(((struct points *)state)->rings);
}

static struct points *points_of(const struct station *station)
{
	struct points *points = unit_step_state(station->unit, sizeof(*points), finish_points);
	struct canvas canvas = { station->settings.profile };

	if (!points->rings)
		points->count =
			pattern_targets(station_step(station)->pattern, &canvas, &points->rings);
	return points;
}

static bool go_to_point(struct station *station, size_t index, const struct action *action)
{
	points_of(station)->current = index;
	return flow_reopen_step(station, action);
}

static void want(const struct station *station, struct wanted_reading *wanted)
{
	const struct points *points = points_of(station);

	if (points->current == points->count) {
		*wanted = (struct wanted_reading){ 0 };
		return;
	}
	wanted->target = points->rings[points->current];
	wanted->point = points->current + 1;
}

/* The count of points if none is in the middle of the panel. */
static size_t centre_point(const struct points *points, const struct geometry *geometry)
{
	size_t at = 0;

	while (at < points->count && hypot(points->rings[at].x - geometry->width_px / 2.0,
					   points->rings[at].y - geometry->height_px / 2.0) > 1.5)
		at++;
	return at;
}

static void note_centre(struct unit *unit, struct number white, struct number centre)
{
	if (white.value && fabs(centre.value - white.value) > CENTRE_AGREEMENT * white.value)
		unit_deviate(unit, "the centre read %g cd/m², and later %g", white.value,
			     centre.value);
}

static bool take_light(struct station *station, const struct light *light, enum method method,
		       const struct action *action, struct error *error)
{
	struct points *points = points_of(station);
	struct readings own = { 0 };
	struct number white = station->unit->record.findings.readings.white.luminance;
	struct step_reading latest = { .point = points->current + 1, .by = method };
	size_t taken = points->taken + (points->current == points->taken);

	if (!measuring_read_light(light, true, &latest.light, error))
		return false;
	/* The unit's readings may point to the old list, and must not change if this is refused. */
	struct number *luminances =
		arena_zeroed(&station->unit->record.arena, taken, sizeof(*luminances));
	for (size_t i = 0; i < taken; i++)
		luminances[i] =
			i == points->current ? latest.light.luminance : points->luminances[i];
	if (taken == points->count)
		own.uniformity = (struct numbers){ luminances, taken };
	/* The centre point is also the panel's luminance. */
	if (points->current == centre_point(points, station_geometry(station)))
		own.white.luminance = latest.light.luminance;
	if (!measuring_store(station, &own, latest, action, error))
		return false;
	if (own.white.luminance.known)
		note_centre(station->unit, white, own.white.luminance);
	points->luminances = luminances;
	points->taken = taken;
	return go_to_point(station, taken, action);
}

static bool take_text(struct station *station, const char *text, const struct action *action,
		      struct error *error)
{
	if (points_of(station)->current == points_of(station)->count)
		return error_input(error, "every point has its reading; pass, or go back to one");
	return measuring_take_typed_light(station, text, action, error);
}

static bool pass(struct station *station, const struct action *action, struct error *error)
{
	const struct points *points = points_of(station);
	struct step_log *log = unit_log(station->unit);

	if (metering_is_possible(station) || !points->taken)
		return measure_pass(station, action, error);
	if (points->current < points->taken)
		return go_to_point(station, points->taken, action);
	if (!log->by_hand)
		return error_input(error, "point %zu needs its reading", points->current + 1);
	unit_deviate(station->unit, "%s was judged by eye, after %zu of its %zu points were read",
		     station_step(station)->name, points->taken, points->count);
	log->kept->method = METHOD_EYE;
	flow_pass(station, action);
	return true;
}

static bool back(struct station *station, const struct action *action)
{
	size_t current = points_of(station)->current;

	return current ? go_to_point(station, current - 1, action) : flow_back(station, action);
}

static void describe(const struct station *station, struct view *view)
{
	const struct characters *module = &station->settings.profile->characters;
	const struct points *points = points_of(station);
	const struct target *ring = &points->rings[points->current];
	bool by_meter = metering_is_possible(station) && !station->entry.text.length;

	measure_describe(station, view);
	/* Once a point is read, the others are owed, and Right does not go on. */
	if (points->taken && points->current == points->taken && !by_meter &&
	    !unit_log(station->unit)->by_hand)
		view->keys[view->key_count - 1].label = N_("Take it");
	if (station->settings.meter || points->taken)
		view->title =
			view_format(view, translate("%s, point %zu of %zu"), translate(view->title),
				    points->current + 1, points->count);
	if (module->columns && !view->judging && view->layout != VIEW_ENTRY)
		view->prompt = view_format(
			view, translate("Put the meter on %s. %s"),
			translate_kept(cells_describe_cell(module, ring->x, ring->y, &view->arena),
				       &view->arena),
			by_meter ? "" : translate(view->prompt));
	else if (by_meter)
		view->prompt = N_("Put the meter on the marked ring.");
}

static const struct mode mode_point = {
	.name = "step",
	.takes_text = true,
	.views_step = true,
	.describe = describe,
	.intercept = measure_intercept,
	.pass = pass,
	.back = back,
};

static void press_on_map(struct station *station, const struct action *action)
{
	enum list_answer answer = list_press(station, points_of(station)->count + 1, action);

	if (answer == LIST_CANCELLED)
		back(station, action);
	else if (answer == LIST_CHOSEN && station->scene.selected)
		go_to_point(station, station->scene.selected - 1, action);
	else if (answer == LIST_CHOSEN && flow_was_seen(station, action))
		flow_pass(station, action);
}

static void describe_result(const struct station *station, struct view *view)
{
	struct verdict verdict =
		measuring_judge(station, &station->unit->record.findings.readings, &view->arena);

	for (size_t i = 0; i < verdict.measurement_count; i++) {
		const struct measurement *measured = &verdict.measurements[i];
		enum quantity quantity = quantity_named(measured->quantity);
		if (quantity != QUANTITY_UNIFORMITY && quantity != QUANTITY_UNIFORMITY_RATIO)
			continue;
		view->title = view_format(view, "%s %s", measured->shown_label, measured->shown);
		view->prompt = measured->limit ? view_format(view, translate("Datasheet: %s."),
							     measured->shown_limit)
					       : NULL;
	}
}

static void describe_map(const struct station *station, struct view *view)
{
	const struct geometry *geometry = station_geometry(station);
	const struct points *points = points_of(station);
	size_t selected = station->scene.selected;

	list_describe(station, view, N_("Uniformity"), selected ? N_("Again") : N_("Next"));
	view->layout = VIEW_POINTS;
	view->keys[0].label = N_("Back");
	describe_result(station, view);
	view_add_row(view, N_("Next step"), NULL);
	view->points = (struct point_map){ view->frame.map.aspect, .selected = selected,
					   .round = view->frame.map.round };
	for (size_t i = 0; i < points->count; i++) {
		double luminance = points->luminances[i].value;
		view_add_row(view, view_format(view, translate("Point %zu"), i + 1),
			     view_format(view, "%.4g", luminance));
		*ARENA_APPEND(&view->arena, view->points.points, view->points.count) =
			(struct map_point){ points->rings[i].x / geometry->width_px,
					    points->rings[i].y / geometry->height_px, luminance };
	}
}

static const struct mode mode_map = {
	.name = "result",
	.describe = describe_map,
	.press = press_on_map,
	.back = back,
};

static const struct mode *other_mode(const struct station *station)
{
	return points_of(station)->current == points_of(station)->count ? &mode_map : NULL;
}

const struct step step_uniformity = {
	.mode = &mode_point,
	.other_mode = other_mode,
	.take_text = take_text,
	.what_to_type = N_("Type the luminance in cd/m²."),
	.take_light = take_light,
	.want = want,
};
