#include <stdlib.h>
#include <string.h>

#include "judge/defect.h"
#include "profile/readers.h"

static void read_resolution(struct geometry *geometry, const struct node *node)
{
	struct xy_size size;
	if (!node)
		return;
	/* On a colour panel, dots may be sub-pixels. */
	bool in_dots = geometry->monochrome && node->text && strcasestr(node->text, "dot");
	if (!xy_size_read(node, in_dots ? "dots" : "px", PANEL_MAX_PX, &size))
		return;
	if (size.x % DECIMAL_ONE || size.y % DECIMAL_ONE) {
		node_complain(node, "the resolution must be in whole pixels");
		return;
	}
	geometry->width_px = size.x / DECIMAL_ONE;
	geometry->height_px = size.y / DECIMAL_ONE;
}

static const char *pitch_hint(const struct geometry *geometry)
{
	return geometry->monochrome
		       ? "on a monochrome panel a dot is a whole pixel"
		       : "\"dot-pitch\" is a sub-pixel's, \"pixel-pitch\" a whole pixel's";
}

static void read_pitch(struct geometry *geometry, const struct node *root)
{
	const struct node *pixel = node_get(root, "pixel-pitch"),
			  *dot = node_get(root, "dot-pitch");
	struct xy_size pitch;
	if (!pixel && !dot)
		return;
	if (pixel && dot) {
		node_complain(dot, "give \"pixel-pitch\" or \"dot-pitch\", not both; "
				   "\"none\" drops an inherited one");
	} else if (pitch_read(pixel ? pixel : dot, dot && !geometry->monochrome, &pitch)) {
		geometry->pitch_x_mm =
			dot && !geometry->monochrome ? pitch.x * DOTS_PER_PIXEL : pitch.x;
		geometry->pitch_y_mm = pitch.y;
		/* If there is an active area, apply_area gives a better message than this. */
		if (!node_get(root, "active-area") &&
		    (geometry->pitch_x_mm > 2 * pitch.y || 2 * geometry->pitch_x_mm < pitch.y))
			node_warn(pixel ? pixel : dot, "that makes a pixel far from square; %s",
				  pitch_hint(geometry));
	}
}

/* Datasheets round their pitch, so they may differ by a per cent. */
static bool nearly(decimal a, decimal b)
{
	return llabs(a - b) <= b / 100;
}

static void apply_area(struct geometry *geometry, const struct node *node, struct xy_size area)
{
	decimal width = geometry->pitch_x_mm * geometry->width_px;
	decimal height = geometry->pitch_y_mm * geometry->height_px;
	if (!geometry->pitch_x_mm) {
		geometry->pitch_x_mm = area.x / geometry->width_px;
		geometry->pitch_y_mm = area.y / geometry->height_px;
	} else if (!nearly(width, area.x) || !nearly(height, area.y)) {
		node_complain(
			node,
			"the pitch and resolution make an active area of %s x %s mm, not %s; %s",
			decimal_text(width).text, decimal_text(height).text, node->text,
			pitch_hint(geometry));
	}
}

static void read_outline(struct geometry *geometry, const struct node *node)
{
	struct xy_size outline;
	if (!outline_read(node, &outline))
		return;
	if (outline.x < geometry->pitch_x_mm * geometry->width_px ||
	    outline.y < geometry->pitch_y_mm * geometry->height_px)
		node_complain(node, "the outline is smaller than the active area");
	geometry->outline_x_mm = outline.x;
	geometry->outline_y_mm = outline.y;
}

static void read_shape(struct geometry *geometry, const struct node *node)
{
	decimal width = (geometry->pitch_x_mm ?: DECIMAL_ONE) * geometry->width_px;
	decimal height = (geometry->pitch_y_mm ?: DECIMAL_ONE) * geometry->height_px;
	int shape = 0;

	node_choice(node, NAMES("rectangular", "round"), &shape);
	geometry->round = shape;
	if (geometry->round && !nearly(width, height))
		node_warn(node, "the panel's width and height differ, so the circle spans only the "
				"shorter, and no dot beyond it can be marked");
}

void geometry_read(struct geometry *geometry, const struct node *root)
{
	const struct node *area_node = node_get(root, "active-area");
	struct xy_size area;
	node_bool(node_get(root, "monochrome"), &geometry->monochrome);
	read_resolution(geometry, node_get(root, "resolution"));
	read_pitch(geometry, root);
	if (xy_size_read(area_node, "mm", MAX_LENGTH_MM, &area) && geometry->width_px)
		apply_area(geometry, area_node, area);
	read_outline(geometry, node_get(root, "outline"));
	read_shape(geometry, node_get(root, "shape"));
}
