/* Rings around points: plain ones, and the numbered targets that a meter is aimed at. */
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/paint.h"
#include "base/text.h"
#include "judge/glass.h"
#include "pattern/ring.h"

#define MAX_POINTS 99
#define SMALLEST_NUMBER_PX 11
/* In ems: room for a digit, and the height of one. */
#define DIGIT_WIDTH 0.7
#define DIGIT_HEIGHT 0.73

struct point {
	struct length x, y;
};

struct rings_layer {
	struct layer layer;
	struct ring_style style;
	struct point *points;
	size_t count;
	bool profile_points, any_points;
};

static void read_point(const struct node *node, struct point *point)
{
	if (node->type != NODE_LIST || node->count != 2) {
		node_complain(node, "a point is two lengths from the top left, as in [25%%, 10mm]; "
				    "put quotes around one with a decimal comma");
		return;
	}
	length_read(&node->children[0], &point->x);
	length_read(&node->children[1], &point->y);
}

static void read_points(struct rings_layer *self, const struct node *list,
			struct layer_reader *reader)
{
	if (!layer_check_list(list, MAX_POINTS, "points"))
		return;
	self->points = arena_zeroed(reader->arena, list->count, sizeof(*self->points));
	NODE_FOR_EACH(node, list)
		read_point(node, &self->points[self->count++]);
}

static void read_rings(struct layer *layer, const struct node *map, const struct node *value,
		       struct layer_reader *reader)
{
	struct rings_layer *self = (struct rings_layer *)layer;
	read_points(self, value, reader);
	ring_read_style(map, &self->style);
	self->style.color = COLOR_BLACK;
	color_read(node_get(map, "color"), &self->style.color);
	const struct node *from_profile = node_get(map, "profile-points");
	self->any_points = from_profile && from_profile->type == NODE_SCALAR &&
			   text_same_name(from_profile->text, "always");
	self->profile_points = self->any_points;
	if (!self->any_points)
		node_bool(from_profile, &self->profile_points);
}

static size_t count_of(const struct rings_layer *self, const struct scene *scene)
{
	return self->any_points ? scene->canvas->profile->point_count ?: self->count : self->count;
}

static struct ring place_ring(const struct rings_layer *self, const struct scene *scene, size_t i)
{
	const struct profile *profile = scene->canvas->profile;
	struct point point;
	if (self->profile_points && profile->point_count == count_of(self, scene))
		point = (struct point){ { LENGTH_FRACTION, profile->points[i].x },
					{ LENGTH_FRACTION, profile->points[i].y } };
	else
		point = self->points[i];
	return ring_place(&self->style, length_px(point.x, scene->axes.x),
			  length_px(point.y, scene->axes.y), scene->axes);
}

static void mark_rings(const struct layer *layer, const struct scene *scene,
		       struct likeness *likeness)
{
	const struct rings_layer *self = (const struct rings_layer *)layer;
	for (size_t i = 0; i < count_of(self, scene); i++) {
		struct ring ring = place_ring(self, scene, i);
		ring_mark(&ring, scene, likeness);
	}
}

static void draw_rings(const struct layer *layer, const struct scene *scene, struct strip strip)
{
	const struct rings_layer *self = (const struct rings_layer *)layer;
	for (size_t i = 0; i < count_of(self, scene); i++) {
		struct ring ring = place_ring(self, scene, i);
		ring_draw(&ring, strip, self->style.color);
	}
}

static bool overlap(struct rectangle a, struct rectangle b)
{
	return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height &&
	       b.y < a.y + a.height;
}

static bool is_free(const struct rectangle *rings, size_t count, const struct scene *scene,
		    struct rectangle box)
{
	for (int corner = 0; corner < 4; corner++)
		if (!glass_holds(&scene->canvas->profile->standard.geometry,
				 box.x + (corner % 2 ? box.width : 0),
				 box.y + (corner < 2 ? 0 : box.height)))
			return false;
	for (size_t i = 0; i < count; i++)
		if (overlap(box, rings[i]))
			return false;
	return true;
}

/* The caller frees them. */
static struct rectangle *bound_rings(const struct rings_layer *self, const struct scene *scene)
{
	struct rectangle *rings = alloc_zeroed(count_of(self, scene), sizeof(*rings));
	for (size_t i = 0; i < count_of(self, scene); i++) {
		struct ring ring = place_ring(self, scene, i);
		rings[i] = ring_bounds(&ring);
	}
	return rings;
}

static int number_size_px(const struct scene *scene)
{
	return MAX(MIN(scene->axes.x.size_px, scene->axes.y.size_px) / 36, SMALLEST_NUMBER_PX);
}

/* Puts a ring's number on the first side where it is on the panel and clear of every ring. */
static bool place_number(const struct rectangle *rings, size_t count, const struct scene *scene,
			 size_t i, struct rectangle *box)
{
	struct rectangle around = rings[i];
	int height = number_size_px(scene), gap = height / 4;
	int width = (int)ceil(height * DIGIT_WIDTH * (i + 1 < 10 ? 1 : 2));
	int x = around.x + (around.width - width) / 2, y = around.y + (around.height - height) / 2;
	const struct rectangle sides[] = {
		{ around.x + around.width + gap, y, width, height },
		{ around.x - gap - width, y, width, height },
		{ x, around.y + around.height + gap, width, height },
		{ x, around.y - gap - height, width, height },
	};
	for (size_t side = 0; side < ARRAY_LENGTH(sides); side++) {
		*box = sides[side];
		if (is_free(rings, count, scene, *box))
			return true;
	}
	return false;
}

static void mark_targets(const struct layer *layer, const struct scene *scene,
			 struct likeness *likeness)
{
	const struct rings_layer *self = (const struct rings_layer *)layer;
	mark_rings(layer, scene, likeness);
	struct rectangle box, *rings = bound_rings(self, scene);
	for (size_t i = 0; i < count_of(self, scene); i++)
		if (place_number(rings, count_of(self, scene), scene, i, &box))
			likeness_mark_distinct(likeness, box.y, box.y + box.height);
	free(rings);
}

static void draw_number(size_t number, struct rectangle box, struct font *font, cairo_t *cairo)
{
	char *text = alloc_format("%zu", number);
	cairo_save(cairo);
	cairo_rectangle(cairo, box.x, box.y, box.width, box.height);
	cairo_clip(cairo);
	font_draw(font, cairo, (struct font_style){ .size = box.height }, box.x,
		  box.y + round(box.height * (1 + DIGIT_HEIGHT) / 2), text);
	cairo_restore(cairo);
	free(text);
}

static void draw_targets(const struct layer *layer, const struct scene *scene, struct strip strip)
{
	const struct rings_layer *self = (const struct rings_layer *)layer;
	draw_rings(layer, scene, strip);
	cairo_t *cairo = strip_begin_drawing(strip, self->style.color);
	paint_stop_smoothing_text(cairo);
	struct rectangle box, *rings = bound_rings(self, scene);
	for (size_t i = 0; i < count_of(self, scene); i++)
		if (place_number(rings, count_of(self, scene), scene, i, &box) &&
		    strip_meets(strip, box))
			draw_number(i + 1, box, scene->canvas->font, cairo);
	cairo_destroy(cairo);
	free(rings);
}

static size_t list_targets(const struct layer *layer, const struct scene *scene,
			   struct target **targets)
{
	const struct rings_layer *self = (const struct rings_layer *)layer;
	*targets = alloc_zeroed(count_of(self, scene), sizeof(**targets));
	for (size_t i = 0; i < count_of(self, scene); i++)
		(*targets)[i] = place_ring(self, scene, i).inside;
	return count_of(self, scene);
}

static void read_targets(struct layer *layer, const struct node *map, const struct node *value,
			 struct layer_reader *reader)
{
	read_rings(layer, map, value, reader);
	if (reader->in_frames || reader->pattern->target_count)
		node_complain(map, "a pattern has one targets layer at most, outside its frames; "
				   "a rings layer draws more rings");
	reader->pattern->target_count = ((struct rings_layer *)layer)->count;
	reader->pattern->any_points = ((struct rings_layer *)layer)->any_points;
}

const struct layer_type layer_rings = {
	.keys = NAMES("rings", RING_KEYS, "color"),
	.size = sizeof(struct rings_layer),
	.read = read_rings,
	.mark = mark_rings,
	.draw = draw_rings,
};

const struct layer_type layer_targets = {
	.keys = NAMES("targets", RING_KEYS, "color", "profile-points"),
	.size = sizeof(struct rings_layer),
	.read = read_targets,
	.mark = mark_targets,
	.draw = draw_targets,
	.targets = list_targets,
};
