#include "judge/defect.h"

#include <stdlib.h>
#include <string.h>

#include "judge/input.h"

#define PLACE_MAX_MM 100000
#define USUAL_BORDER_MM 30 /* for a profile with no outline */

const char *const channel_names[] = { "r", "g", "b", "all", NULL };
const char *const side_names[] = { "left", "right", "top", "bottom", NULL };

static const char *const dimension_keys[DIMENSION_COUNT] = {
	[DIMENSION_W] = "width", [DIMENSION_L] = "length", [DIMENSION_X] = "x",
	[DIMENSION_Y] = "y",     [DIMENSION_Z] = "z",
};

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
	defect->dimensions = (1u << DIMENSION_COUNT) - 1;
	return true;
}

static bool read_size(struct defect *defect, const json_t *json, struct error *error)
{
	decimal values[DIMENSION_COUNT] = { 0 };
	for (int i = DIMENSION_W; i < DIMENSION_COUNT; i++) {
		const json_t *value = input_get(json, dimension_keys[i]);
		if (value &&
		    !input_number(value, dimension_keys[i], 0, SIZE_MAX_MM, &values[i], error))
			return false;
		defect->dimensions |= value ? 1u << i : 0;
	}
	defect->size = defect->kind->shape == SHAPE_CHIP
			       ? size_of_chip(values[DIMENSION_X], values[DIMENSION_Y],
					      values[DIMENSION_Z])
			       : size_of_blemish(values[DIMENSION_L], values[DIMENSION_W]);
	return !defect->picked_row || take_picked_size(defect, error);
}

static bool read_pair(const json_t *json, const char *key, int least, int most, struct point *pair,
		      struct error *error)
{
	if (json_array_size(json) != 2)
		return error_input(error, "\"%s\" must be two numbers, [X, Y]", key);
	return input_number(json_array_get(json, 0), key, least, most, &pair->x, error) &&
	       input_number(json_array_get(json, 1), key, least, most, &pair->y, error);
}

static bool read_pixel(struct defect *defect, const struct geometry *geometry, const json_t *json,
		       struct error *error)
{
	struct point px;
	if (!read_pair(json, "px", 0, PANEL_MAX_PX - 1, &px, error))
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

static bool read_at(struct defect *defect, const struct geometry *geometry, const json_t *json,
		    struct error *error)
{
	struct point at;
	bool has_pitch = geometry->pitch_x_mm != 0, has_pixel = defect->column != UNSTATED;
	if (!read_pair(json, "at", -PLACE_MAX_MM, PLACE_MAX_MM, &at, error))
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
					   kind->name, dimension_keys[i]);
	return true;
}

static bool read_flag(const json_t *json, const char *key, bool *flag, struct error *error)
{
	const json_t *value = input_get(json, key);
	*flag = json_is_true(value);
	return !value || json_is_boolean(value) ||
	       error_input(error, "\"%s\" must be true or false", key);
}

static bool read_words(struct defect *defect, const struct standard *standard, const json_t *json,
		       struct error *error)
{
	const char *kind = json_text_at(json, "kind"), *step;
	if (!kind)
		return error_input(error, "a defect needs a \"kind\", such as \"no-display\"");
	if (!read_flag(json, "failed", &defect->failed, error) ||
	    !read_flag(json, "review", &defect->held, error))
		return false;
	defect->kind = defect->marked_as = standard_find_kind(standard, kind, error);
	return defect->kind && input_text(json, "note", &defect->note, error) &&
	       input_text(json, "row", &defect->picked_row, error) &&
	       input_text(json, "step", &step, error) &&
	       input_choice(json, "channel", channel_names, &defect->channel, error) &&
	       input_choice(json, "side", side_names, &defect->side, error);
}

bool defect_read(struct defect *defect, const struct standard *standard, const json_t *json,
		 struct error *error)
{
	static const char *const keys[] = { "kind",   "px",     "at",     "channel",
					    "length", "width",  "x",      "y",
					    "z",      "side",   "row",    "step",
					    "note",   "failed", "review", NULL };
	const json_t *px = input_get(json, "px"), *at = input_get(json, "at");
	*defect = (struct defect){
		.channel = UNSTATED, .side = UNSTATED, .column = UNSTATED, .line = UNSTATED
	};
	return input_check_keys(json, "a defect", keys, error) &&
	       read_words(defect, standard, json, error) && read_size(defect, json, error) &&
	       (!px || read_pixel(defect, &standard->geometry, px, error)) &&
	       (!at || read_at(defect, &standard->geometry, at, error)) &&
	       check_complete(defect, error);
}

bool defect_is_known_dot(const struct defect *defect)
{
	return defect->kind->shape == SHAPE_DOT && !defect->failed && !defect->held &&
	       defect->column != UNSTATED && defect->channel != UNSTATED;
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

void defect_describe_place(struct buffer *text, const struct defect *defect)
{
	if (defect->column != UNSTATED)
		buffer_format(text, "pixel %d, %d", defect->column, defect->line);
	else if (defect->in_mm)
		buffer_format(text, "%s, %s mm", decimal_text(defect->place.x / PLACE_SCALE).text,
			      decimal_text(defect->place.y / PLACE_SCALE).text);
	if (defect->column != UNSTATED && defect->channel != UNSTATED)
		buffer_format(text, " %s", channel_names[defect->channel]);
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
