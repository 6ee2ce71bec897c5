#include "pattern/pattern.h"

#include <stdlib.h>

#include "base/translate.h"
#include "pattern/layer.h"

#define ASSUMED_PITCH_MM (25.4 / 96)
#define MAX_VARIANTS 3

static void read_variant(struct pattern *pattern, const struct node *node,
			 struct layer_reader *reader)
{
	if (!node_check_keys(node, "a variant", NAMES("for", "look-for", "layers")))
		return;
	struct pattern *variant =
		ARENA_APPEND(reader->arena, pattern->variants, pattern->variant_count);
	int panels = 0;

	node_choice(node_require(node, "for", "a variant"),
		    NAMES("monochrome", "round", "round monochrome"), &panels);
	*variant = (struct pattern){
		.name = pattern->name,
		.family = pattern->family,
		.look_for = node_text(node_get(node, "look-for")) ?: pattern->look_for,
		.image_px = pattern->image_px,
		.for_monochrome = panels != 1,
		.for_round = panels != 0,
	};
	reader->pattern = variant;
	variant->layers = layers_read(node_require(node, "layers", "a variant"), reader);
	pattern->image_px = variant->image_px;
	if (variant->moves != pattern->moves)
		node_complain(node, "a variant moves if its pattern does, and only then");
}

const struct pattern *pattern_read(const struct node *root, const char *name, bool shipped,
				   struct arena *arena)
{
	size_t errors = complaints_count(root->complaints, SEVERITY_ERROR);
	if (!node_check_keys(root, "a pattern", NAMES("look-for", "family", "layers", "variants")))
		return NULL;
	struct pattern *pattern = arena_zeroed(arena, 1, sizeof(*pattern));
	struct layer_reader reader = { arena, shipped, .pattern = pattern };
	pattern->name = name;
	pattern->family = node_text(node_get(root, "family")) ?: "other";
	pattern->look_for = node_text(node_require(root, "look-for", "a pattern"));
	pattern->layers = layers_read(node_require(root, "layers", "a pattern"), &reader);
	const struct node *variants = node_get(root, "variants");
	if (layer_check_list(variants, MAX_VARIANTS, "variants"))
		NODE_FOR_EACH(node, variants)
			read_variant(pattern, node, &reader);
	return complaints_count(root->complaints, SEVERITY_ERROR) == errors ? pattern : NULL;
}

const struct pattern *pattern_of_color(const char *name, struct arena *arena, struct error *error)
{
	uint32_t color;
	if (!color_parse(name, &color, error))
		return NULL;
	struct pattern *pattern = arena_zeroed(arena, 1, sizeof(*pattern));
	*pattern = (struct pattern){
		.name = arena_string(arena, name),
		.family = "dot defect",
		.look_for = N_("Dots, lines or patches that differ from the even field"),
		.layers = layer_fill_create(color, arena),
	};
	return pattern;
}

const struct pattern *pattern_for(const struct pattern *pattern, const struct profile *profile)
{
	const struct geometry *geometry = &profile->standard.geometry;

	for (size_t i = 0; i < pattern->variant_count; i++)
		if (pattern->variants[i].for_monochrome <= geometry->monochrome &&
		    pattern->variants[i].for_round <= geometry->round)
			return &pattern->variants[i];
	return pattern;
}

/* A monochrome panel gets a colour's gray, and one of a single bit gets black or white. */
static uint32_t monochrome_of(uint32_t color, const struct profile *profile)
{
	uint32_t gray = color_gray(color);

	if (profile->depth_bits == 1)
		gray = gray < 128 ? 0 : 255;
	return gray * 0x010101;
}

bool pattern_suits(const struct pattern *pattern, const struct profile *profile)
{
	uint32_t color;

	return !profile->standard.geometry.monochrome ||
	       !pattern_plain_color(pattern_for(pattern, profile), &color) ||
	       monochrome_of(color, profile) == color;
}

static void take_colour_out(struct picture *picture, const struct profile *profile)
{
	for (size_t i = 0; i < (size_t)picture->own_count * picture->width_px; i++)
		picture->pixels[i] = COLOR_BLACK | monochrome_of(picture->pixels[i], profile);
}

static struct scene scene_of(const struct canvas *canvas, uint64_t frame)
{
	const struct geometry *geometry = &canvas->profile->standard.geometry;
	struct axes axes = { { geometry->width_px, decimal_to_double(geometry->pitch_x_mm) },
			     { geometry->height_px, decimal_to_double(geometry->pitch_y_mm) } };
	if (axes.x.pitch_mm <= 0 || axes.y.pitch_mm <= 0)
		axes.x.pitch_mm = axes.y.pitch_mm = ASSUMED_PITCH_MM;
	return (struct scene){ canvas, axes, frame };
}

/* Of rows that are alike, only the first is drawn. Consecutive such rows are drawn as one strip. */
struct picture *pattern_draw(const struct pattern *pattern, const struct canvas *canvas,
			     uint64_t frame)
{
	struct scene scene = scene_of(canvas, frame);
	pattern = pattern_for(pattern, canvas->profile);
	int height_px = scene.axes.y.size_px;
	struct likeness *likeness = likeness_create(height_px);
	layers_mark(pattern->layers, &scene, likeness);
	int *stored_row = likeness_take_rows(likeness);

	struct picture *picture = picture_create_shared(scene.axes.x.size_px, height_px, stored_row,
							NULL, !layer_covers_all(pattern->layers));
	for (int y = 0, drawn = 0; y < height_px; y++) {
		int top = y;
		for (; y < height_px && stored_row[y] == drawn; y++)
			drawn++;
		if (y > top)
			layers_draw(pattern->layers, &scene, (struct strip){ picture, top, y });
	}
	free(stored_row);
	if (canvas->profile->standard.geometry.monochrome)
		take_colour_out(picture, canvas->profile);
	return picture;
}

uint64_t pattern_next_change(const struct pattern *pattern, const struct canvas *canvas,
			     uint64_t frame)
{
	struct scene scene = scene_of(canvas, frame);
	return layers_next_change(pattern_for(pattern, canvas->profile)->layers, &scene);
}

size_t pattern_targets(const struct pattern *pattern, const struct canvas *canvas,
		       struct target **targets)
{
	struct scene scene = scene_of(canvas, 0);
	return layers_targets(pattern_for(pattern, canvas->profile)->layers, &scene, targets);
}

size_t pattern_target_count(const struct pattern *pattern, const struct profile *profile)
{
	pattern = pattern_for(pattern, profile);
	return pattern->any_points && profile->point_count ? profile->point_count
							   : pattern->target_count;
}
