#include "judge/defect.h"

#include <stdlib.h>
#include <string.h>

#include "base/translate.h"
#include "judge/glass.h"

#define PLACE_MAX_MM 100000
#define USUAL_BORDER_MM 30 /* for a profile with no outline */

const char *const channel_names[] = { "r", "g", "b", "all", NULL };
const char *const channel_words[] = { N_("red"), N_("green"), N_("blue"), N_("whole pixel") };
const char *const side_names[] = { "left", "right", "top", "bottom", NULL };

const enum dimension mark_sizes[] = { DIMENSION_L, DIMENSION_W, DIMENSION_X,
				      DIMENSION_Y, DIMENSION_Z, 0 };
const char *const mark_size_names[DIMENSION_COUNT] = {
	[DIMENSION_W] = "width", [DIMENSION_L] = "length", [DIMENSION_X] = "x",
	[DIMENSION_Y] = "y",     [DIMENSION_Z] = "z",
};

bool findings_check_number(struct number number, const char *name, int least, int most,
			   decimal *value, struct error *error)
{
	if (number.value < least || number.value > most ||
	    !decimal_from_double(number.value, value))
		return error_input(error, KEPT("\"%s\" is %.15g, but must be from %d to %d"), name,
				   number.value, least, most);
	return true;
}

static unsigned parts_of_mean(const struct kind *kind)
{
	return kind->shape == SHAPE_CHIP ? 1u << DIMENSION_X | 1u << DIMENSION_Y
					 : 1u << DIMENSION_L | 1u << DIMENSION_W;
}

/* The picked row is its own kind's, or that of a kind which it can be judged as. */
static const struct size_choice *find_choice(const struct kind **kind, const char *label)
{
	const struct kind *own = *kind;
	for (size_t i = 0; i < own->choice_count; i++)
		if (strcmp(own->choices[i].label, label) == 0)
			return &own->choices[i];
	for (size_t i = 0; i < own->choice_count; i++) {
		const struct kind *other = own->choices[i].judge_as;
		for (size_t j = 0; other && j < other->choice_count; j++) {
			if (strcmp(other->choices[j].label, label) != 0)
				continue;
			*kind = other;
			return &other->choices[j];
		}
	}
	return NULL;
}

static bool take_picked_size(struct defect *defect, struct error *error)
{
	const struct size_choice *choice = find_choice(&defect->kind, defect->picked_row);
	if (defect->failed || (!choice && defect->dimensions))
		return true;
	if (!choice)
		return error_input(error, "\"%s\" is not a row of %s; give its size",
				   defect->picked_row, defect->kind->name);
	if (choice->judge_as)
		return error_input(
			error, "a %s of %s is judged as a %s: give its size, or a row of that kind",
			defect->kind->name, choice->label, choice->judge_as->name);
	defect->picked_range = choice->range;
	if (defect->dimensions)
		return true;
	defect->size = defect->kind->shape == SHAPE_CHIP
			       ? size_of_chip(choice->x, choice->y, choice->z)
			       : size_of_blemish(choice->length, choice->width);
	defect->dimensions = ALL_DIMENSIONS;
	return true;
}

static bool take_size(struct defect *defect, const struct geometry *geometry,
		      const struct mark *mark, struct error *error)
{
	decimal values[DIMENSION_COUNT] = { 0 };
	for (int i = DIMENSION_W; i < DIMENSION_COUNT; i++) {
		if (!findings_check_number(mark->sizes[i], mark_size_names[i], 0, SIZE_MAX_MM,
					   &values[i], error))
			return false;
		defect->dimensions |= mark->sizes[i].known ? 1u << i : 0;
	}
	/* The longer side is the length. Sizes beside a picked row only stand for that row. */
	if (!defect->picked_row && mark->sizes[DIMENSION_L].known &&
	    values[DIMENSION_W] > values[DIMENSION_L]) {
		decimal longer = values[DIMENSION_W];
		values[DIMENSION_W] = values[DIMENSION_L];
		values[DIMENSION_L] = longer;
	}
	defect->size = defect->kind->shape == SHAPE_CHIP
			       ? size_of_chip(values[DIMENSION_X], values[DIMENSION_Y],
					      values[DIMENSION_Z])
			       : size_of_blemish(values[DIMENSION_L], values[DIMENSION_W]);
	if (defect->picked_row && !take_picked_size(defect, error))
		return false;
	defect->size.side_mm = standard_side_mm(geometry, defect->side);
	return true;
}

static bool check_pair(struct pair given, const char *key, int least, int most, struct point *pair,
		       struct error *error)
{
	return findings_check_number(given.x, key, least, most, &pair->x, error) &&
	       findings_check_number(given.y, key, least, most, &pair->y, error);
}

static bool take_pixel(struct defect *defect, const struct geometry *geometry, struct pair given,
		       struct error *error)
{
	struct point px;
	if (!check_pair(given, "px", 0, PANEL_MAX_PX - 1, &px, error))
		return false;
	if (px.x % DECIMAL_ONE || px.y % DECIMAL_ONE)
		return error_input(error, "\"px\" must be whole numbers; \"at\" takes millimetres");
	defect->column = px.x / DECIMAL_ONE;
	defect->line = px.y / DECIMAL_ONE;
	if (geometry->width_px &&
	    (defect->column >= geometry->width_px || defect->line >= geometry->height_px))
		return error_input(error, "pixel %d, %d is off the panel, whose last is %d, %d",
				   defect->column, defect->line, geometry->width_px - 1,
				   geometry->height_px - 1);
	defect_centre(defect, geometry);
	return true;
}

/* Datasheets show only in a drawing where the active area lies, so all the border may be on one
 * side. */
static bool is_on_module(decimal at, decimal active, decimal outline)
{
	decimal border = outline ? outline - active : USUAL_BORDER_MM * DECIMAL_ONE;
	return at >= -border && (!active || at <= active + border);
}

static bool find_pixel(struct defect *dot, const struct geometry *geometry, struct point at,
		       struct error *error)
{
	if (at.x < 0 || at.y < 0 || at.x >= geometry->pitch_x_mm * geometry->width_px ||
	    at.y >= geometry->pitch_y_mm * geometry->height_px)
		return error_input(error, "a dot must be in the active area");
	dot->column = at.x / geometry->pitch_x_mm;
	dot->line = at.y / geometry->pitch_y_mm;
	defect_centre(dot, geometry);
	return true;
}

static bool agrees_with_pixel(const struct defect *defect, const struct geometry *geometry,
			      struct point at)
{
	return llabs(at.x - defect->place.x / PLACE_SCALE) <= 2 * geometry->pitch_x_mm &&
	       llabs(at.y - defect->place.y / PLACE_SCALE) <= 2 * geometry->pitch_y_mm;
}

static bool take_at(struct defect *defect, const struct geometry *geometry, struct pair given,
		    struct error *error)
{
	struct point at;
	bool has_pitch = geometry->pitch_x_mm != 0, has_pixel = defect->column != UNSTATED;
	if (!check_pair(given, "at", -PLACE_MAX_MM, PLACE_MAX_MM, &at, error))
		return false;
	if (!is_on_module(at.x, geometry->pitch_x_mm * geometry->width_px,
			  geometry->outline_x_mm) ||
	    !is_on_module(at.y, geometry->pitch_y_mm * geometry->height_px, geometry->outline_y_mm))
		return error_input(error,
				   "%s, %s mm is off the module; \"at\" counts millimetres "
				   "from the active area's top left",
				   decimal_text(at.x).text, decimal_text(at.y).text);
	if (has_pixel && has_pitch && !agrees_with_pixel(defect, geometry, at))
		return error_input(error, "\"px\" and \"at\" are different places; give one");
	if (defect->kind->shape == SHAPE_DOT && has_pixel)
		return true;
	if (defect->kind->shape == SHAPE_DOT && has_pitch && geometry->width_px)
		return find_pixel(defect, geometry, at, error);
	defect->place = (struct point){ at.x * PLACE_SCALE, at.y * PLACE_SCALE };
	defect->in_mm = true;
	defect->on_grid = has_pitch;
	return true;
}

static bool check_on_glass(const struct defect *defect, const struct geometry *geometry,
			   struct error *error)
{
	if (defect->kind->shape != SHAPE_DOT || defect->column == UNSTATED || !geometry->width_px ||
	    glass_has_pixel(geometry, defect->column, defect->line))
		return true;
	return error_input(error, "pixel %d, %d is outside the round active area, so it has no dot",
			   defect->column, defect->line);
}

static bool check_complete(const struct defect *defect, struct error *error)
{
	const struct kind *kind = defect->kind;
	unsigned needed = kind->dimensions;
	if (defect->failed || defect->held || kind->rejects)
		return true;
	if (kind->shape == SHAPE_DOT && kind->has_rule && defect->column == UNSTATED)
		return error_input(error, "a %s needs \"px\": [X, Y]", kind->name);
	if (kind->shape == SHAPE_DOT && kind->has_rule && defect->channel == UNSTATED)
		return error_input(error, "a %s needs a \"channel\": r, g, b or all", kind->name);
	if (needed & 1u << DIMENSION_D)
		needed |= parts_of_mean(kind);
	for (int i = DIMENSION_W; i < DIMENSION_COUNT; i++)
		if (needed & ~defect->dimensions & 1u << i)
			return error_input(error, "a %s is judged by its size, and needs \"%s\"",
					   kind->name, mark_size_names[i]);
	return true;
}

static const char *unless_empty(const char *text)
{
	return text && *text ? text : NULL;
}

bool defect_from_mark(struct defect *defect, const struct standard *standard,
		      const struct mark *mark, struct error *error)
{
	const struct geometry *geometry = &standard->geometry;

	if (!mark->kind)
		return error_input(error, "a defect needs a \"kind\", such as \"no-display\"");
	*defect = (struct defect){
		.kind = standard_find_kind(standard, mark->kind, error),
		.note = unless_empty(mark->note),
		.picked_row = unless_empty(mark->row),
		.failed = mark->failed,
		.held = mark->review,
		.channel = mark->has_channel ? (int)mark->channel : UNSTATED,
		.side = mark->has_side ? (int)mark->side : UNSTATED,
		.column = UNSTATED,
		.line = UNSTATED,
	};
	defect->marked_as = defect->kind;
	defect->colourless =
		geometry->monochrome && defect->kind && defect->kind->shape == SHAPE_DOT;
	if (defect->colourless)
		defect->channel = CHANNEL_ALL;
	return defect->kind && take_size(defect, geometry, mark, error) &&
	       (!mark->px.x.known || take_pixel(defect, geometry, mark->px, error)) &&
	       (!mark->at.x.known || take_at(defect, geometry, mark->at, error)) &&
	       check_on_glass(defect, geometry, error) && check_complete(defect, error);
}

bool defect_is_known_dot(const struct defect *defect)
{
	return defect->kind->shape == SHAPE_DOT && !defect->failed && !defect->held &&
	       defect->column != UNSTATED && defect->channel != UNSTATED;
}

bool defects_share_a_pixel(const struct defect *a, const struct defect *b)
{
	return defect_is_known_dot(a) && defect_is_known_dot(b) && a->kind == b->kind &&
	       a->column == b->column && a->line == b->line;
}

void defect_centre(struct defect *defect, const struct geometry *geometry)
{
	bool is_stripe = defect->kind->shape == SHAPE_DOT && defect->channel != UNSTATED &&
			 defect->channel != CHANNEL_ALL;
	int sixths = is_stripe ? 2 * defect->channel + 1 : PLACE_SCALE / 2;
	defect->place = (struct point){
		(defect->column * PLACE_SCALE + sixths) * (geometry->pitch_x_mm ?: DECIMAL_ONE),
		(defect->line * PLACE_SCALE + PLACE_SCALE / 2) *
			(geometry->pitch_y_mm ?: DECIMAL_ONE),
	};
	defect->in_mm = geometry->pitch_x_mm != 0;
	defect->on_grid = true;
}

#define ORDER_BY(field) \
	do { \
		if (a->field != b->field) \
			return a->field < b->field ? -1 : 1; \
	} while (0)

static int compare_judged(const struct defect *a, const struct defect *b)
{
	ORDER_BY(kind);
	ORDER_BY(failed);
	ORDER_BY(held);
	ORDER_BY(fate);
	ORDER_BY(row);
	return 0;
}

static int compare_places(const struct defect *a, const struct defect *b)
{
	ORDER_BY(line);
	ORDER_BY(column);
	ORDER_BY(channel);
	ORDER_BY(in_mm);
	ORDER_BY(place.y);
	ORDER_BY(place.x);
	ORDER_BY(side);
	return 0;
}

static int compare_the_rest(const struct defect *a, const struct defect *b)
{
	ORDER_BY(marked_as);
	for (int i = 0; i < DIMENSION_COUNT; i++)
		ORDER_BY(size.doubled[i]);
	return strcmp(a->picked_row ?: "", b->picked_row ?: "")
		       ?: strcmp(a->note ?: "", b->note ?: "");
}

int defect_compare(const void *left, const void *right)
{
	return compare_judged(left, right) ?: compare_places(left, right) ?: compare_the_rest(left, right);
}
