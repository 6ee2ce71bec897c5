#include <criterion/criterion.h>
#include <math.h>
#include <stdlib.h>

#include "base/font.h"
#include "base/paint.h"
#include "screen/raster.h"
#include "support/support.h"

#define SIDE 200
#define SHAPES 8

static double place(uint64_t *seed)
{
	return (double)seeded_below(seed, 1500) / 10 - 15;
}

/* On whole pixels, and so few of them that blocks often overlap, share an edge or run backwards. */
static void trace_blocks(cairo_t *cairo, uint64_t *seed)
{
	for (int count = 1 + (int)seeded_below(seed, 4); count; count--) {
		double numbers[4];
		for (int i = 0; i < 4; i++)
			numbers[i] = 21 * ((double)seeded_below(seed, 6) - 1);
		cairo_rectangle(cairo, numbers[0], numbers[1], numbers[2], numbers[3]);
	}
}

static void trace_figure(cairo_t *cairo, uint64_t *seed)
{
	double x = place(seed), y = place(seed), width = place(seed) / 2, height = place(seed) / 2;

	switch (seeded_below(seed, 6)) {
	case 4:
	case 5:
		trace_blocks(cairo, seed);
		break;
	case 0:
		paint_trace_ellipse(cairo, x, y, width / 2, height / 2);
		break;
	case 1:
		cairo_move_to(cairo, x, y);
		cairo_rel_line_to(cairo, 0, height);
		cairo_rel_line_to(cairo, width, 0);
		break;
	case 2:
		cairo_rectangle(cairo, x + width / 2, y - 9, 3, height);
		/* fall through */
	default:
		cairo_rectangle(cairo, x, y, width, height);
	}
}

static void draw_shape(cairo_t *cairo, struct font *font, uint64_t seed)
{
	double x = place(&seed), y = place(&seed), dash = 3;
	int kind = (int)seeded_below(&seed, 8);

	paint_colour(cairo, seeded_below(&seed, 1 << 24));
	if (kind < 3) {
		struct font_style style = { 6 + seeded_below(&seed, 30), kind > 0, kind > 1 };
		font_draw(font, cairo, style, x, y, "Åj_W 12");
		return;
	}
	trace_figure(cairo, &seed);
	cairo_set_line_width(cairo, 0.5 + seeded_below(&seed, 3));
	cairo_set_dash(cairo, &dash, kind == 3, 0);
	(kind < 5 ? sketch_stroke : sketch_fill)(cairo);
}

/* It ends the drawing too. */
static void draw_all(cairo_t *cairo, struct font *font, const uint64_t *seeds, int count, int turns)
{
	cairo_translate(cairo, SIDE / 2.0, SIDE / 2.0);
	cairo_rotate(cairo, turns * M_PI_2);
	cairo_translate(cairo, -SIDE / 2.0, -SIDE / 2.0);
	cairo_scale(cairo, 5.0 / 3, 5.0 / 3);
	for (int i = 0; i < count; i++)
		draw_shape(cairo, font, seeds[i]);
	cairo_destroy(cairo);
}

static void update(struct raster *raster, struct picture *ground, struct font *font,
		   const uint64_t *seeds, int count, int turns)
{
	struct sketch sketch = { 0 };

	draw_all(sketch_begin(&sketch, SIDE, SIDE), font, seeds, count, turns);
	raster_update(raster, sketch, picture_ref(ground));
}

static struct picture *striped_ground(int stripe_px)
{
	int stored_row[SIDE];

	for (int y = 0; y < SIDE; y++)
		stored_row[y] = y / stripe_px % 2;
	struct picture *ground = picture_create_shared(SIDE, SIDE, stored_row, NULL, true);
	for (int x = 0; x < SIDE; x++)
		ground->rows[stripe_px][x] = 0x010305 * x;
	return ground;
}

Test(raster, change_after_change_gives_what_cairo_draws_afresh)
{
	struct font *font = font_create();
	struct raster raster = { 0 };
	uint64_t seed = 5, seeds[SHAPES] = { 1, 2, 3, 4, 5, 6, 7, 8 };

	for (int round = 0; round < 600; round++) {
		struct picture *ground = striped_ground(round / 7 % 2 ? 1 : 70);
		struct picture *expected = picture_copy(ground);
		int count = SHAPES - round / 5 % 3, turns = round / 50 % 4, wrong = 0;

		seeds[round % SHAPES] = 1 + seeded_below(&seed, 1 << 30);
		draw_all(picture_begin_drawing(expected), font, seeds, count, turns);
		update(&raster, ground, font, seeds, count, turns);
		for (int y = 0; y < SIDE; y++)
			for (int x = 0; x < SIDE; x++)
				wrong += (raster.picture->rows[y][x] ^ expected->rows[y][x]) << 8 !=
					 0;
		cr_assert_eq(wrong, 0, "%d pixels in round %d", wrong, round);
		picture_unref(expected);
		picture_unref(ground);
	}
	raster_finish(&raster);
	font_destroy(font);
}

Test(raster, an_unchanged_sketch_draws_no_row)
{
	static const uint64_t seeds[SHAPES] = { 1, 2, 3, 4, 5, 6, 7, 8 };
	struct font *font = font_create();
	struct picture *ground = striped_ground(70);
	struct raster raster = { 0 };

	update(&raster, ground, font, seeds, SHAPES, 0);
	cr_expect_gt(raster.picture->own_count, 0);
	update(&raster, ground, font, seeds, SHAPES, 0);
	cr_expect_eq(raster.picture->own_count, 0);
	raster_finish(&raster);
	picture_unref(ground);
	font_destroy(font);
}

Test(raster, a_rectangle_is_drawn_only_at_its_edges_and_once_between)
{
	struct sketch sketch = { 0 };
	struct raster raster = { 0 };
	cairo_t *cairo = sketch_begin(&sketch, SIDE, SIDE);

	cairo_rectangle(cairo, 10, 10.5, 50, 100);
	sketch_fill(cairo);
	cairo_destroy(cairo);
	raster_update(&raster, sketch, striped_ground(150));
	cr_expect_eq(raster.picture->own_count, 3);
	raster_finish(&raster);
}

Test(raster, the_lines_of_a_grid_are_drawn_once)
{
	struct sketch sketch = { 0 };
	struct raster raster = { 0 };
	cairo_t *cairo = sketch_begin(&sketch, SIDE, SIDE);

	for (int y = 10; y < 100; y += 10)
		cairo_rectangle(cairo, 10, y, 50, 1);
	sketch_fill(cairo);
	cairo_destroy(cairo);
	cr_expect(sketch.shapes[0].blocks);
	raster_update(&raster, sketch, striped_ground(150));
	cr_expect_eq(raster.picture->own_count, 1);
	raster_finish(&raster);
}
