#include "station/marking.h"

#include <math.h>
#include <string.h>
#include <sys/param.h>

#include "base/translate.h"
#include "judge/defect.h"
#include "judge/glass.h"
#include "pattern/cells.h"
#include "station/attention.h"

/* Two touches of one dot land this far apart at most. */
#define FINGERTIP_MM 3.0
/* For a panel of unknown size. */
#define USUAL_PITCH_MM 0.2
/* The magnifier reaches half as far, within what makes cells that can be told apart. */
#define LEAST_MAGNIFIED_PX 5
#define MOST_MAGNIFIED_PX 12

static double fingertip_px(const struct station *station)
{
	decimal pitch_mm = station_geometry(station)->pitch_x_mm;

	return FINGERTIP_MM / (pitch_mm ? decimal_to_double(pitch_mm) : USUAL_PITCH_MM);
}

unsigned marking_sought(const struct station *station)
{
	return task_sought(station_step(station)->task);
}

void marking_centre_cursor(struct station *station)
{
	const struct geometry *geometry = station_geometry(station);

	station->draft = (struct draft){ geometry->width_px / 2, geometry->height_px / 2 };
}

void marking_begin(struct station *station, const struct action *action)
{
	struct draft *draft = &station->draft;
	bool pointed = action->type == ACTION_MENU;

	*draft = (struct draft){ pointed ? action->x : draft->x, pointed ? action->y : draft->y };
	glass_pull_in(station_geometry(station), &draft->x, &draft->y);
	draft->touched = pointed;
	draft->anchor_x = draft->x;
	draft->anchor_y = draft->y;
	flow_enter(station,
		   marking_sought(station) == SOUGHT_ON_PATTERNS ? MODE_CURSOR : MODE_MARK_KIND,
		   action->time_ns);
}

bool marking_may_repeat(const struct station *station, size_t index, struct place *place)
{
	const struct unit *unit = station->unit;
	const struct draft *draft = &station->draft;

	return unit_marked_elsewhere(unit, index) &&
	       !station->settings.profile->characters.columns &&
	       place_of_mark(station_geometry(station), &unit->record.findings.marks[index],
			     place) &&
	       hypot(place->x - draft->x - 0.5, place->y - draft->y - 0.5) <= fingertip_px(station);
}

/* Right on an earlier mark, the list of kinds offers that mark itself. */
static bool needs_asking_if_same(const struct station *station)
{
	const struct draft *draft = &station->draft;
	double least = INFINITY;
	struct place place;

	for (size_t i = 0; i < unit_count_marks(station->unit); i++)
		if (marking_may_repeat(station, i, &place))
			least = fmin(least,
				     hypot(place.x - draft->x - 0.5, place.y - draft->y - 0.5));
	return least > SAME_PLACE_PX && isfinite(least);
}

void marking_place(struct station *station, int64_t now_ns)
{
	station->draft.placed = true;
	if (!station->draft.kind && needs_asking_if_same(station))
		flow_enter(station, MODE_MARK_SAME, now_ns);
	else
		marking_continue(station, now_ns);
}

void marking_continue(struct station *station, int64_t now_ns)
{
	struct draft *draft = &station->draft;
	const struct kind *kind = draft->kind;

	if (!kind)
		flow_enter(station, MODE_MARK_KIND, now_ns);
	else if (kind->shape != SHAPE_CHECK && !draft->placed)
		flow_enter(station, MODE_CURSOR, now_ns);
	else if (kind->choice_count)
		flow_enter(station, MODE_MARK_SIZE, now_ns);
	else if (kind->dimensions || !strcmp(kind->name, KIND_OTHER))
		flow_enter(station, MODE_MARK_TEXT, now_ns);
	else
		marking_finish(station, (struct mark){ 0 }, now_ns);
}

static struct number centre_mm(int pixel, decimal pitch_mm)
{
	return number_rounded((pixel + 0.5) * decimal_to_double(pitch_mm), 2);
}

static void place_mark(const struct station *station, struct mark *mark, struct arena *arena)
{
	const struct geometry *geometry = station_geometry(station);
	const struct characters *module = &station->settings.profile->characters;
	const struct draft *draft = &station->draft;
	enum kind_shape shape = draft->kind->shape;

	if (module->columns && !mark->note)
		mark->note = cells_describe_dot(module, draft->x, draft->y, arena);
	/* A module's dots are unevenly spaced, so only "px" names one. */
	if (shape == SHAPE_DOT || !geometry->pitch_x_mm || module->columns)
		mark->px = (struct pair){ number_whole(draft->x), number_whole(draft->y) };
	else
		mark->at = (struct pair){ centre_mm(draft->x, geometry->pitch_x_mm),
					  centre_mm(draft->y, geometry->pitch_y_mm) };
	mark->has_channel = shape == SHAPE_DOT && !geometry->monochrome;
	mark->channel = draft->channel;
	mark->has_side = shape == SHAPE_CHIP;
	mark->side = place_nearest_side(geometry, draft->x, draft->y);
}

/*
 * Only a dot is known by its place alone: two chips with no place may well be alike. But after a
 * soak is resumed, the same look finds the same things again.
 */
static bool is_marked(const struct unit *unit, const struct defect *read, const struct mark *mark)
{
	bool is_placed = read->in_mm || read->on_grid;
	size_t count = defect_is_known_dot(read) ? unit_count_marks(unit)
		       : is_placed               ? unit->carried_count
						 : 0;

	for (size_t i = 0; i < count; i++)
		if (mark_equal(&unit->record.findings.marks[i], mark))
			return true;
	return false;
}

enum marked marking_add(struct station *station, const struct mark *mark, struct error *error)
{
	const struct standard *standard = station_standard(station);
	struct unit *unit = station->unit;
	struct defect read;
	struct place place;

	if (!defect_from_mark(&read, standard, mark, error))
		return MARK_REFUSED;
	/* One place is kept for the reason of a fail. */
	if (unit_count_marks(unit) + 1 >= FINDINGS_MAX_DEFECTS) {
		error_set(error, ERROR_INPUT, "a unit can have no more marks; fail it instead");
		return MARK_REFUSED;
	}
	bool caught =
		place_of_mark(&standard->geometry, mark, &place) && attention_catch(station, place);
	struct mark named = *mark;

	named.kind = standard_kind_named(standard, mark->kind)->name;
	if (caught || is_marked(unit, &read, &named))
		unit_add_blank_mark(unit);
	else
		unit_add_mark(unit, named);
	return caught ? MARK_WAS_PLANTED : MARK_TAKEN;
}

bool marking_carry(struct station *station, const struct findings *earlier)
{
	struct error error = { 0 };
	struct defect read;
	bool good = true;

	for (size_t i = 0; good && i < earlier->mark_count; i++)
		good = defect_from_mark(&read, station_standard(station), &earlier->marks[i],
					&error);
	error_clear(&error);
	for (size_t i = 0; good && i < earlier->mark_count; i++)
		unit_add_mark(station->unit, earlier->marks[i]);
	station->unit->carried_count = unit_count_marks(station->unit);
	return good;
}

void marking_finish(struct station *station, struct mark mark, int64_t now_ns)
{
	struct arena arena = { 0 };
	struct error error = { 0 };

	mark.kind = station->draft.kind->name;
	if (station->draft.kind->shape != SHAPE_CHECK)
		place_mark(station, &mark, &arena);
	enum marked marked = marking_add(station, &mark, &error);
	if (marked == MARK_REFUSED)
		flow_complain(station, &error);
	else
		flow_enter(station, marked == MARK_TAKEN ? MODE_STEP : MODE_ATTENTION, now_ns);
	arena_finish(&arena);
}

struct mark marking_sized(enum kind_shape shape, const decimal *sizes)
{
	struct mark mark = { 0 };
	bool chip = shape == SHAPE_CHIP;

	mark.sizes[chip ? DIMENSION_X : DIMENSION_L] = number_of_decimal(sizes[0]);
	mark.sizes[chip ? DIMENSION_Y : DIMENSION_W] = number_of_decimal(sizes[1]);
	if (chip)
		mark.sizes[DIMENSION_Z] = number_of_decimal(sizes[2]);
	return mark;
}

void marking_describe_cursor(const struct station *station, struct view *view)
{
	const struct draft *draft = &station->draft;

	view->panel.pattern = station_step(station)->pattern;
	view->layout = view_is_list(view) ? VIEW_CURSOR_LIST : VIEW_CURSOR;
	view->cursor =
		(struct view_cursor){ draft->x, draft->y, .geometry = station_geometry(station) };
	view->cursor.anchor_x = view_is_list(view) ? draft->x : draft->anchor_x;
	view->cursor.anchor_y = view_is_list(view) ? draft->y : draft->anchor_y;
	if (draft->touched && !view_is_list(view))
		view->cursor.magnified_px =
			MAX(LEAST_MAGNIFIED_PX,
			    MIN(lround(fingertip_px(station) / 2), MOST_MAGNIFIED_PX));
	view->panel.planted = attention_dot(station);
}

const char *marking_describe_mark(const struct station *station, size_t index, struct view *view)
{
	const struct characters *module = &station->settings.profile->characters;
	const struct mark *mark = &station->unit->record.findings.marks[index];
	const char *label = standard_kind_named(station_standard(station), mark->kind)->label;
	struct place place;

	if (!place_of_mark(station_geometry(station), mark, &place))
		return label;
	int x = place.x, y = place.y;
	if (!module->columns)
		return view_format(view, translate("%s at %d, %d"), translate(label), x, y);
	return view_format(
		view, translate("%s at %s"), translate(label),
		translate_kept(cells_describe_dot(module, x, y, &view->arena), &view->arena));
}
