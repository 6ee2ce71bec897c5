/* Layers that run through levels: an even ramp, and one bar for each data line. */
#include "pattern/field.h"

#define CHANNEL_BITS 8

struct ramp_layer {
	struct field field;
	uint32_t from, to;
};

/* The first pixel is `from` and the last is `to`; those between take the nearest level. */
static uint32_t ramp_color(const struct placed_field *placed, int at, int size)
{
	const struct ramp_layer *self = (const struct ramp_layer *)placed->field;
	uint32_t last = size > 1 ? size - 1 : 1, color = COLOR_BLACK;
	for (int shift = 0; shift < 24; shift += CHANNEL_BITS) {
		uint32_t from = self->from >> shift & 0xff, to = self->to >> shift & 0xff;
		color |= (from * (last - at) + to * at + last / 2) / last << shift;
	}
	return color;
}

static uint32_t color_across(const struct placed_field *placed, int x, uint32_t kind)
{
	(void)kind;
	return ramp_color(placed, x, placed->box.width);
}

/* In a ramp that runs down, a row's colour serves as its kind. */
static uint32_t kind_down(const struct placed_field *placed, int y)
{
	return ramp_color(placed, y, placed->box.height);
}

static uint32_t color_down(const struct placed_field *placed, int x, uint32_t kind)
{
	(void)placed;
	(void)x;
	return kind;
}

static void read_opaque(const struct node *node, uint32_t *color)
{
	if (color_read(node, color) && *color == COLOR_NONE)
		node_complain(node, "\"none\" has no levels; give a colour");
}

static void read_ramp(struct layer *layer, const struct node *map, const struct node *value,
		      struct layer_reader *reader)
{
	struct ramp_layer *self = (struct ramp_layer *)layer;
	(void)reader;
	if (value->type == NODE_LIST && value->count == 2) {
		read_opaque(&value->children[0], &self->from);
		read_opaque(&value->children[1], &self->to);
	} else {
		node_complain(value, "a ramp needs its two ends, as in [black, white]");
	}
	int down = 0;
	node_choice(node_get(map, "direction"), NAMES("right", "down"), &down);
	self->field.row_kind = down ? kind_down : NULL;
	self->field.color_at = down ? color_down : color_across;
}

static uint32_t bit_color(const struct placed_field *placed, int x, uint32_t kind)
{
	(void)kind;
	int depth = placed->scene->canvas->profile->depth_bits;
	if (depth < 1 || depth > CHANNEL_BITS)
		depth = CHANNEL_BITS;
	uint32_t bit_of_each_channel = 0x808080 >> field_part(x, placed->box.width, depth);
	return ((const struct ramp_layer *)placed->field)->to & (COLOR_BLACK | bit_of_each_channel);
}

static void read_bits(struct layer *layer, const struct node *map, const struct node *value,
		      struct layer_reader *reader)
{
	(void)map, (void)reader;
	struct ramp_layer *self = (struct ramp_layer *)layer;
	read_opaque(value, &self->to);
	self->field.color_at = bit_color;
}

const struct layer_type layer_ramp = {
	.keys = NAMES("ramp", BOX_KEYS, "direction"),
	.size = sizeof(struct ramp_layer),
	.read = read_ramp,
	.mark = field_mark,
	.draw = field_draw,
};

const struct layer_type layer_bits = {
	.keys = NAMES("bits", BOX_KEYS),
	.size = sizeof(struct ramp_layer),
	.read = read_bits,
	.mark = field_mark,
	.draw = field_draw,
};
