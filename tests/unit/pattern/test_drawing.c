#include <math.h>
#include <stdlib.h>

#include "bench.h"
#include "pattern/field.h"

TestSuite(drawing, .init = bench_init, .fini = bench_finish);

static void set_pitch_um(int x, int y)
{
	bench.profile.standard.geometry.pitch_x_mm = x * DECIMAL_ONE / 1000;
	bench.profile.standard.geometry.pitch_y_mm = y * DECIMAL_ONE / 1000;
}

static void expect_sketch(int width_px, int height_px, const char *layers, const char *sketch)
{
	bench_resize(width_px, height_px);
	bench_draw(bench_file(layers), 0);
	bench_expect(sketch);
}

static void draw_field_plainly(const struct field *field, const struct scene *scene,
			       struct picture *picture)
{
	struct length cell = length_undirected(field->cell, scene->axes);
	struct placed_field placed = { field, scene, box_place(&field->layer.box, scene->axes),
				       length_whole_px(cell, scene->axes.x),
				       length_whole_px(cell, scene->axes.y) };
	for (int y = 0; y < picture->height_px; y++) {
		for (int x = 0; x < picture->width_px; x++) {
			int across = x - placed.box.x, down = y - placed.box.y;
			if (across < 0 || across >= placed.box.width || down < 0 ||
			    down >= placed.box.height)
				continue;
			uint32_t kind = field->row_kind ? field->row_kind(&placed, down) : 0;
			uint32_t color = field->color_at(&placed, across, kind);
			picture->rows[y][x] = color == COLOR_NONE ? picture->rows[y][x] : color;
		}
	}
}

/* The plain path: every row is drawn, in one go, and a field's every pixel by its formula. */
static struct picture *draw_plainly(const struct pattern *pattern, const struct scene *scene)
{
	struct picture *whole = picture_create(scene->axes.x.size_px, scene->axes.y.size_px);
	for (const struct layer *layer = pattern->layers; layer; layer = layer->next) {
		if (layer->type->draw == field_draw)
			draw_field_plainly((const struct field *)layer, scene, whole);
		else
			layer->type->draw(layer, scene,
					  (struct strip){ whole, 0, whole->height_px });
	}
	return whole;
}

static void expect_as_if_drawn_whole(const char *name, int width_px, int height_px)
{
	set_pitch_um(250, 125);
	bench_resize(width_px, height_px);
	struct scene scene = { &bench.canvas, { { width_px, 0.25 }, { height_px, 0.125 } }, 37 };
	struct picture *whole = draw_plainly(bench_pattern(name), &scene);

	bench_draw(name, scene.frame);
	int wrong = 0;
	for (int y = 0; y < height_px; y++)
		for (int x = 0; x < width_px; x++)
			wrong += bench_pixel(x, y) != (whole->rows[y][x] & 0xffffff);
	cr_expect_eq(wrong, 0, "%s at %dx%d: %d pixels", name, width_px, height_px, wrong);
	picture_unref(whole);
}

Test(drawing, sharing_rows_changes_no_pixel_of_any_pattern)
{
	static const int sizes[][2] = {
		{ 1, 1 }, { 3, 2 }, { 16384, 1 }, { 2, 4099 }, { 317, 411 }
	};
	for (const char *const *name = catalog_pattern_names(bench.catalog); *name; name++)
		for (size_t i = 0; i < ARRAY_LENGTH(sizes); i++)
			expect_as_if_drawn_whole(*name, sizes[i][0], sizes[i][1]);
}

Test(drawing, sharing_rows_changes_no_pixel_of_layers_that_overlap_and_overhang)
{
	const char *path = bench_file(
		"- {ramp: [red, blue], direction: down, top: -10%, bottom: -900000px}\n"
		"- {tile: [[none, 9], [green, none], [1, 2]], cell: 1mm, left: -7px, top: -5px}\n"
		"- {cells: [[1, none, 3, 4, 5, 6, 7], [8, 9, 10, none, none, 13, 14]], left: -9%, "
		"top: 60%}\n"
		"- {grid: yellow, spacing: 7px, left: -20px, right: 10%}\n"
		"- {rings: [[0, 0], [3px, 9px], [50%, 50%], [50%, 55%]], diameter: 60%, color: "
		"77}\n"
		"- {rings: [[-900000mm, 50%]], diameter: 99999999mm}\n"
		"- {rectangle: cyan, width: 1/3, height: 1/3, outline: 1mm, move: -3px}\n"
		"- {text: Ågjy, top: -3px, height: 30px, size: 20px, bold: true}");
	uint64_t seed = 2;
	for (int round = 0; round < 30; round++) {
		int width_px = 1 + (int)seeded_below(&seed, 200);
		expect_as_if_drawn_whole(path, width_px, 1 + (int)seeded_below(&seed, 200));
	}
}

Test(drawing, a_strip_fills_the_pixels_that_cairo_would)
{
	struct picture *ours = picture_create(37, 23), *plain = picture_create(37, 23);
	uint64_t seed = 3;
	for (int round = 0; round < 500; round++) {
		struct rectangle area;
		area.x = (int)seeded_below(&seed, 70) - 20;
		area.y = (int)seeded_below(&seed, 50) - 15;
		area.width = (int)seeded_below(&seed, 60);
		area.height = (int)seeded_below(&seed, 40);
		uint32_t color =
			round % 9 ? COLOR_BLACK | seeded_below(&seed, 1 << 24) : COLOR_NONE;
		int top = round % 11, bottom = 23 - round % 7;
		strip_fill((struct strip){ ours, top, bottom }, area, color);
		cairo_t *cairo = strip_begin_drawing((struct strip){ plain, top, bottom }, color);
		cairo_rectangle(cairo, area.x, area.y, area.width, area.height);
		cairo_fill(cairo);
		cairo_destroy(cairo);
		int wrong = 0;
		for (int i = 0; i < 37 * 23; i++)
			wrong += (ours->pixels[i] ^ plain->pixels[i]) << 8 != 0;
		cr_assert_eq(wrong, 0, "round %d", round);
	}
	picture_unref(ours);
	picture_unref(plain);
}

Test(drawing, a_large_picture_starts_black_after_another_was_freed)
{
	for (int round = 0; round < 2; round++) {
		struct picture *picture = picture_create(1921, 1081);
		cr_expect_eq(picture->rows[0][0] | picture->rows[1080][1920], 0);
		strip_fill((struct strip){ picture, 0, 1081 },
			   (struct rectangle){ 0, 0, 1921, 1081 }, COLOR_WHITE);
		picture_unref(picture);
	}
}

Test(drawing, a_4k_pattern_stores_only_its_distinct_rows)
{
	bench_resize(3840, 2160);
	cr_expect_eq(bench_draw("white", 0)->stored_count, 1);
	cr_expect_eq(bench_draw("color-bars", 0)->stored_count, 1);
	cr_expect_eq(bench_draw("ramp-red", 0)->stored_count, 1);
	cr_expect_eq(bench_draw("checker-1", 0)->stored_count, 2);
	cr_expect_leq(bench_draw("checker-4x4", 0)->stored_count, 4);
	cr_expect_lt(bench_draw("nine-point", 0)->stored_count, 2160 / 6);
	cr_expect_lt(bench_draw("card", 0)->stored_count, 2160 / 3);
}

Test(drawing, a_box_is_placed_by_any_two_lengths_or_centred_by_one)
{
	expect_sketch(7, 1, "- {rectangle: white, left: 1px, width: 2px}", ".##....");
	expect_sketch(7, 1, "- {rectangle: white, right: 1px, width: 2px}", "....##.");
	expect_sketch(7, 1, "- {rectangle: white, left: 2px, right: 1px}", "..####.");
	expect_sketch(7, 1, "- {rectangle: white, width: 3px}", "..###..");
	expect_sketch(7, 1, "- {rectangle: white, left: 5px, right: 5px}", ".......");
	expect_sketch(4, 4, "- {rectangle: white, outline: 1px}", "####/#..#/#..#/####");
}

Test(drawing, millimetres_follow_each_pitch_or_96_dpi_without_one)
{
	bench_resize(100, 1);
	bench_draw(bench_file("- {rectangle: white, left: 0, width: 25.4mm}"), 0);
	cr_expect(bench_pixel(95, 0) && !bench_pixel(96, 0));
	set_pitch_um(250, 500);
	expect_sketch(5, 3,
		      "- rectangle: white\n  left: 0\n  top: 0\n  width: 1,0 mm\n  height: 1MM",
		      "####./####./.....");
}

Test(drawing, rectangles_that_meet_leave_no_gap_at_any_size)
{
	const char *path = bench_file("- {rectangle: 1, left: 0, width: 1/6}\n"
				      "- {rectangle: 2, left: 1/6, width: 1/3}\n"
				      "- {rectangle: 3, right: 0, width: 50%}");
	for (int width_px = 1; width_px < 100; width_px++) {
		bench_resize(width_px, 1);
		bench_draw(path, 0);
		for (int x = 0; x < width_px; x++) {
			int level = 1 + (x >= (width_px + 3) / 6) + (x >= (width_px + 1) / 2);
			cr_assert_eq(bench_pixel(x, 0), level * 0x010101u, "%d of %d", x, width_px);
		}
	}
}

Test(drawing, a_tile_starts_at_its_box_and_none_lets_lower_layers_through)
{
	expect_sketch(8, 1, "- fill: white\n- {tile: [black, none], cell: 2px, left: 1px}",
		      "#..##..#");
}

Test(drawing, a_ramp_can_run_down)
{
	expect_sketch(2, 3, "- {ramp: [white, black], direction: down}", "##/?\?/..");
}

Test(drawing, bit_bars_follow_the_panels_depth)
{
	static const uint32_t levels[] = { 128, 64, 32, 16, 8, 4 };
	bench.profile.depth_bits = 6;
	bench_resize(6, 3);
	bench_draw("bit-bars", 0);
	for (int x = 0; x < 6; x++)
		for (int y = 0; y < 3; y++)
			cr_expect_eq(bench_pixel(x, y), levels[x] << 8 * (2 - y));
}

Test(drawing, rings_are_round_in_millimetres_and_white_inside)
{
	set_pitch_um(200, 100);
	bench_resize(601, 1001);
	bench_draw("nine-point", 0);
	struct target *targets;
	cr_assert_eq(pattern_targets(bench_pattern("nine-point"), &bench.canvas, &targets), 9);
	double radius_mm = 0.06 * 100.1;
	for (int i = 0; i < 9; i++) {
		struct target ring = targets[i];
		int column = i % 3, row = i / 3, wrong = 0;
		cr_expect_float_eq(ring.x, 601 * (2 * column + 1) / 6.0, 0.25);
		cr_expect_float_eq(ring.y, 1001 * (2 * row + 1) / 6.0, 0.25);
		for (int y = (int)ring.y - 70; y < (int)ring.y + 70; y++) {
			for (int x = (int)ring.x - 40; x < (int)ring.x + 40; x++) {
				double mm =
					hypot((x + 0.5 - ring.x) * 0.2, (y + 0.5 - ring.y) * 0.1);
				if (fabs(mm - radius_mm) > 1e-6 && mm < radius_mm + 0.199)
					wrong += bench_pixel(x, y) !=
						 (mm < radius_mm ? 0xffffff : 0);
			}
		}
		cr_expect_eq(wrong, 0, "ring %d", i + 1);
	}
	free(targets);
}

Test(drawing, targets_take_the_profiles_points_only_if_it_has_that_many)
{
	struct measuring_point points[5] = { { 0.5, 0.5 }, { 0.1, 0.25 } };
	bench.profile.points = points;
	bench.profile.point_count = 5;
	struct target *five, *nine;
	cr_assert_eq(pattern_targets(bench_pattern("five-point"), &bench.canvas, &five), 5);
	cr_assert_eq(pattern_targets(bench_pattern("nine-point"), &bench.canvas, &nine), 9);
	cr_expect(five[1].x == 48 && five[1].y == 68);
	cr_expect_eq(nine[0].x, 80);
	free(five);
	free(nine);
}

Test(drawing, response_flash_holds_black_then_white_for_whole_frames)
{
	static const int cases[][2] = { { 60000, 30 },  { 59940, 30 }, { 50000, 25 },
					{ 144000, 72 }, { 0, 30 },     { 400, 1 } };
	const struct pattern *flash = bench_pattern("response-flash");
	bench_resize(1, 1);
	for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
		uint64_t hold = cases[i][1];
		bench.canvas.refresh_mhz = cases[i][0];
		for (uint64_t frame = 0; frame < 3 * hold; frame++) {
			bench_draw("response-flash", frame);
			bench_expect(frame / hold % 2 ? "#" : ".");
			cr_expect_eq(pattern_next_change(flash, &bench.canvas, frame),
				     (frame / hold + 1) * hold);
		}
	}
}

Test(drawing, a_moving_rectangle_steps_whole_pixels_and_wraps)
{
	const char *path = bench_file("- {rectangle: white, left: 0, width: 3px, move: 1.6px}");
	bench_resize(7, 1);
	bench_draw(path, 1);
	bench_expect("..###..");
	bench_draw(path, 3 + 7 * UINT64_C(1000000000000));
	bench_expect("##....#");
	cr_expect_eq(pattern_next_change(bench_pattern(path), &bench.canvas, 9), 10);
}

Test(drawing, only_response_time_patterns_move_on_a_graphic_panel)
{
	for (const char *const *name = catalog_pattern_names(bench.catalog); *name; name++) {
		const struct pattern *pattern = bench_pattern(*name);
		if (pattern->needs_characters)
			continue;
		cr_expect_eq(pattern->moves, strcmp(pattern->family, "response time") == 0);
		cr_expect_eq(pattern_next_change(pattern, &bench.canvas, 0) != UINT64_MAX,
			     pattern->moves);
	}
}
