#include "screen/pen.h"

#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/paint.h"
#include "base/translate.h"
#include "judge/glass.h"
#include "pattern/color.h"

/* DejaVu's capitals are this much of an em high. */
#define CAPITAL_HEIGHT 0.73
#define LEAST_SHRINK 0.75
#define PORTRAIT_WIDTH 320.0
#define PORTRAIT_HEIGHT 400.0
/* At fewer pixels to a unit, the small text of the usual layouts cannot be read. */
#define LEAST_SCALE 0.7
#define LEAST_TEXT_PX 9
#define LEAST_IDEOGRAPH_PX 12
/* Without colours, a fill this bright is white. So is any line or text that is not near black. */
#define LIGHT_FILL 0.5
#define LIGHT_LINE 0.2

/* Maps upright pixels to native ones. */
static cairo_matrix_t pen_turning(struct screen_size size)
{
	const cairo_matrix_t turnings[] = {
		{ 1, 0, 0, 1, 0, 0 },
		{ 0, 1, -1, 0, size.width_px, 0 },
		{ -1, 0, 0, -1, size.width_px, size.height_px },
		{ 0, -1, 1, 0, 0, size.height_px },
	};

	return turnings[size.quarter_turns % 4];
}

static bool is_monochrome(struct screen_size size)
{
	return size.panel && size.panel->monochrome;
}

static struct picture *plain_ground(struct screen_size size)
{
	return picture_create_plain(size.width_px, size.height_px,
				    COLOR_BLACK | (is_monochrome(size) ? 0 : COLOUR_GROUND));
}

/* In upright pixels: all of the surface, or the largest rectangle of this aspect in its circle. */
static struct box safe_area(struct screen_size size, double aspect)
{
	bool sideways = size.quarter_turns % 2;
	struct box all = { 0, 0, sideways ? size.height_px : size.width_px,
			   sideways ? size.width_px : size.height_px };

	if (!size.panel || !size.panel->round)
		return all;
	struct glass_radii radii = glass_radii(size.panel);
	double across = (sideways ? radii.y : radii.x) * aspect / hypot(aspect, 1);
	double down = (sideways ? radii.x : radii.y) / hypot(aspect, 1);
	return box_inset(all, ceil(all.width / 2 - across), ceil(all.height / 2 - down));
}

static double scale_to(struct box area, double least_width, double least_height)
{
	return fmin(area.width / least_width, area.height / least_height);
}

static void begin(struct pen *pen, struct screen *screen, struct picture *ground,
		  struct screen_size size, struct font *font, struct box area, double scale)
{
	cairo_matrix_t turning = pen_turning(size);

	free(screen->hotspots);
	screen->hotspots = NULL;
	screen->hotspot_count = 0;
	*pen = (struct pen){
		.screen = screen,
		.ground = ground ? picture_ref(ground) : plain_ground(size),
		.font = font,
		.page = { 0, 0, area.width / scale, area.height / scale },
		.two_tone = is_monochrome(size),
	};
	pen->cairo = sketch_begin(&pen->sketch, size.width_px, size.height_px);
	cairo_transform(pen->cairo, &turning);
	cairo_translate(pen->cairo, area.x, area.y);
	cairo_scale(pen->cairo, scale, scale);
}

void pen_init(struct pen *pen, struct screen *screen, struct screen_size size, struct font *font,
	      double least_width, double least_height)
{
	struct box area = safe_area(size, least_width / least_height);

	begin(pen, screen, NULL, size, font, area, scale_to(area, least_width, least_height));
}

static bool writes_ideographs(void)
{
	return (unsigned char)*translate("Help") >= 0xe3;
}

static void begin_compact(struct pen *pen, struct screen *screen, struct picture *ground,
			  struct screen_size size, struct font *font)
{
	struct box area = safe_area(size, 1);

	begin(pen, screen, ground, size, font, area, 1);
	pen->text_px = MAX(writes_ideographs() ? LEAST_IDEOGRAPH_PX : LEAST_TEXT_PX,
			   8 + (int)fmin(area.width, area.height) / 40);
	if (pen->two_tone)
		paint_stop_smoothing_text(pen->cairo);
}

void pen_init_over(struct pen *pen, struct screen *screen, struct picture *ground,
		   struct screen_size size, struct font *font)
{
	bool round = size.panel && size.panel->round;
	bool portrait = round || (size.width_px < size.height_px) != size.quarter_turns % 2;
	struct box area = safe_area(size, PORTRAIT_WIDTH / PORTRAIT_HEIGHT);
	double scale = portrait ? scale_to(area, PORTRAIT_WIDTH, PORTRAIT_HEIGHT)
				: scale_to(area, 480, 272);

	if (is_monochrome(size) || (round && scale < LEAST_SCALE))
		begin_compact(pen, screen, ground, size, font);
	else
		begin(pen, screen, ground, size, font, area, scale);
}

static void take_colour_out(struct sketch *sketch)
{
	for (size_t i = 0; i < sketch->count; i++) {
		struct shape_style *style = &sketch->shapes[i].style;
		bool is_fill = sketch->shapes[i].path && !style->line_width;
		double luma = 0.3 * style->red + 0.6 * style->green + 0.1 * style->blue;

		style->red = style->green = style->blue =
			luma > (is_fill ? LIGHT_FILL : LIGHT_LINE);
	}
}

void pen_finish(struct pen *pen)
{
	struct screen *screen = pen->screen;

	cairo_destroy(pen->cairo);
	picture_unref(screen->picture);
	if (pen->two_tone)
		take_colour_out(&pen->sketch);
	screen->raster.crisp = pen->two_tone;
	raster_update(&screen->raster, pen->sketch, pen->ground);
	screen->picture = picture_ref(screen->raster.picture);
}

struct box box_take_top(struct box *box, double height)
{
	box->y += height;
	box->height -= height;
	return (struct box){ box->x, box->y - height, box->width, height };
}

struct box box_take_bottom(struct box *box, double height)
{
	box->height -= height;
	return (struct box){ box->x, box->y + box->height, box->width, height };
}

struct box box_take_left(struct box *box, double width)
{
	box->x += width;
	box->width -= width;
	return (struct box){ box->x - width, box->y, width, box->height };
}

struct box box_take_right(struct box *box, double width)
{
	box->width -= width;
	return (struct box){ box->x + box->width, box->y, width, box->height };
}

struct box box_inset(struct box box, double x, double y)
{
	return (struct box){ box.x + x, box.y + y, box.width - 2 * x, box.height - 2 * y };
}

/* Edges between pixels are sharp, and far quicker to draw. A hairline is left as it is. */
static struct box on_pixels(struct pen *pen, struct box box)
{
	double x[] = { box.x, box.x + box.width }, y[] = { box.y, box.y + box.height };

	for (int i = 0; i < 2; i++) {
		cairo_user_to_device(pen->cairo, &x[i], &y[i]);
		x[i] = round(x[i]);
		y[i] = round(y[i]);
		cairo_device_to_user(pen->cairo, &x[i], &y[i]);
	}
	struct box moved = { x[0], y[0], x[1] - x[0], y[1] - y[0] };
	return pen->two_tone || !moved.width || !moved.height ? box : moved;
}

struct box pen_inset(struct pen *pen, struct box box, double x, double y)
{
	double across = 1, down = 0;

	cairo_user_to_device_distance(pen->cairo, &across, &down);
	double scale = hypot(across, down);
	return box_inset(box, round(x * scale) / scale, round(y * scale) / scale);
}

void pen_fill(struct pen *pen, struct box box, uint32_t colour, double corner_radius)
{
	box = on_pixels(pen, box);
	struct box centres = box_inset(box, corner_radius, corner_radius);

	/* A dark face would be lost on black, so it gets a white edge. */
	if (pen->two_tone && colour != COLOUR_GROUND && colour_against(colour)) {
		pen_fill(pen, box, COLOUR_TEXT, 0);
		pen_fill(pen, box_inset(box, 1, 1), COLOUR_GROUND, 0);
		return;
	}
	if (corner_radius <= 0)
		cairo_rectangle(pen->cairo, box.x, box.y, box.width, box.height);
	for (int corner = 0; corner_radius > 0 && corner < 4; corner++)
		cairo_arc(pen->cairo, centres.x + (corner % 3 ? 0 : centres.width),
			  centres.y + (corner < 2 ? centres.height : 0), corner_radius,
			  corner * M_PI_2, (corner + 1) * M_PI_2);
	paint_colour(pen->cairo, colour);
	sketch_fill(pen->cairo);
}

static struct font_style style_of(const struct pen *pen, struct ink ink)
{
	if (pen->text_px)
		return (struct font_style){ pen->text_px, .crisp = pen->two_tone };
	return (struct font_style){ ink.size, ink.bold, .cached = true };
}

double pen_line_height(const struct pen *pen, struct ink ink)
{
	if (!pen->text_px)
		return ink.size * LINE_SPACING;
	/* The smallest glass has no pixel to spare between lines. */
	return pen->page.height < 100 ? MAX(pen->text_px, LEAST_TEXT_PX + 1)
				      : round(pen->text_px * 1.17);
}

double pen_width(struct pen *pen, struct ink ink, const char *text)
{
	return font_width(pen->font, style_of(pen, ink), text);
}

static void put(struct pen *pen, struct box box, struct ink ink, const char *text)
{
	double spare = ink.alignment == ALIGN_LEFT ? 0 : box.width - pen_width(pen, ink, text);
	struct font_style style = style_of(pen, ink);
	double x = box.x + (ink.alignment == ALIGN_CENTRE ? spare / 2 : spare);
	double y = box.y + (box.height + CAPITAL_HEIGHT * style.size) / 2;

	paint_colour(pen->cairo, ink.colour);
	font_draw(pen->font, pen->cairo, style, pen->text_px ? round(x) : x,
		  pen->text_px ? round(y) : y, text);
}

static void put_next_line(struct pen *pen, struct box box, struct ink ink, const char **text,
			  bool last)
{
	char *line = font_take_line(pen->font, style_of(pen, ink), text, box.width, last);

	put(pen, box, ink, line);
	free(line);
}

void pen_line(struct pen *pen, struct box box, struct ink ink, const char *text)
{
	if (!text || !*text)
		return;
	double fit = box.width / (pen_width(pen, ink, text) + 1);
	if (fit < 1)
		ink.size *= fmax(fit, LEAST_SHRINK);
	put_next_line(pen, box, ink, &text, true);
}

void pen_paragraph(struct pen *pen, struct box *box, struct ink ink, int most_lines,
		   const char *text)
{
	double height = pen_line_height(pen, ink);

	for (int line = 1; text && *text && box->height >= height; line++) {
		struct box strip = box_take_top(box, height);
		put_next_line(pen, strip, ink, &text, line == most_lines || box->height < height);
	}
}

int pen_count_lines(struct pen *pen, double width, struct ink ink, const char *text)
{
	int lines = 0;

	for (; *text; lines++)
		free(font_take_line(pen->font, style_of(pen, ink), &text, width, false));
	return lines;
}

/* A line ends before the word that does not fit, so it is reckoned as a little shorter. */
double pen_paragraph_height(struct pen *pen, double width, struct ink ink, int most_lines,
			    const char *text)
{
	double needed = text ? pen_width(pen, ink, text) + 1 : 0;
	double lines = needed <= width ? 1 : ceil(needed / (width * 0.85));

	return ceil(fmin(lines, most_lines) * ink.size * LINE_SPACING + 0.01);
}

void pen_hotspot(struct pen *pen, struct box box, enum action_type key, int number)
{
	struct screen *screen = pen->screen;

	cairo_user_to_device(pen->cairo, &box.x, &box.y);
	cairo_user_to_device_distance(pen->cairo, &box.width, &box.height);
	struct rectangle area = { fmin(box.x, box.x + box.width), fmin(box.y, box.y + box.height),
				  ceil(fabs(box.width)), ceil(fabs(box.height)) };
	*ARRAY_APPEND(screen->hotspots, screen->hotspot_count) =
		(struct hotspot){ area, key, number };
}

uint32_t tone_colour(enum tone tone)
{
	static const uint32_t colours[] = {
		[TONE_PLAIN] = COLOUR_ACCENT, [TONE_PASS] = COLOUR_PASS,
		[TONE_FAIL] = COLOUR_FAIL,    [TONE_REVIEW] = COLOUR_REVIEW,
		[TONE_FAULT] = COLOUR_FAULT,  [TONE_SKIPPED] = COLOUR_SKIPPED,
	};

	return colours[tone];
}

uint32_t colour_against(uint32_t pixel)
{
	int luma = 3 * (pixel >> 16 & 0xff) + 6 * (pixel >> 8 & 0xff) + (pixel & 0xff);

	return luma > 1200 ? 0x000000 : 0xffffff;
}

int glass_unit_px(const struct picture *picture)
{
	return MAX(1, MIN(picture->width_px, picture->height_px) / 400);
}
