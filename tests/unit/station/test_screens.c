#include "screen/screen.h"

#include <stdlib.h>
#include <string.h>

#include "bench.h"
#include "screen/pen.h"

static const struct screen_size sizes[] = {
	{ 480, 272 },    { 1366, 768 }, { 272, 480, 1 },
	{ 800, 480, 2 }, { 480, 800 },  { 480, 800, 3 },
};

Test(screens, every_key_of_a_list_can_be_tapped_at_any_size_and_turn)
{
	struct font *font = font_create();

	bench_open("generic", "dots");
	bench_scan("A1");
	press(ACTION_DOWN);
	for (size_t i = 0; i < ARRAY_LENGTH(sizes); i++) {
		struct screen screen = { 0 };
		unsigned keys = 0;
		screen_draw(&screen, &bench.view, sizes[i], font);
		for (int y = 0; y < sizes[i].height_px; y += 16) {
			for (int x = 0; x < sizes[i].width_px; x += 16) {
				const struct hotspot *hotspot = screen_find(&screen, x, y);
				keys |= hotspot ? 1u << hotspot->key : 0;
			}
		}
		cr_expect_eq(keys, 1u << ACTION_RIGHT | 1u << ACTION_LEFT | 1u << ACTION_UP |
					   1u << ACTION_DOWN | 1u << ACTION_ENTER);
		screen_finish(&screen);
	}
	font_destroy(font);
	bench_close();
}

Test(screens, the_edges_of_a_field_turn_with_the_screen)
{
	struct screen screen = { 0 };

	screen_map_field(&screen, (struct screen_size){ 300, 300 });
	cr_expect_eq(screen_find(&screen, 299, 0)->key, ACTION_RIGHT);
	cr_expect_eq(screen_find(&screen, 150, 299)->key, ACTION_DOWN);
	screen_finish(&screen);
	screen_map_field(&screen, (struct screen_size){ 300, 300, 1 });
	cr_expect_eq(screen_find(&screen, 150, 299)->key, ACTION_RIGHT);
	cr_expect_eq(screen_find(&screen, 0, 150)->key, ACTION_DOWN);
	screen_finish(&screen);
}

Test(screens, a_verdict_is_drawn_even_on_a_tiny_panel_with_a_hostile_serial)
{
	struct font *font = font_create();
	struct screen screen = { 0 };

	bench_open("generic", "dots");
	bench_command(ACTION_SERIAL, "\x1b[2J%s\xef\xbf\xbf");
	bench_command(ACTION_FAIL, "no-display");
	for (int side = 1; side < 500; side *= 7) {
		screen_draw(&screen, &bench.view, (struct screen_size){ side, side }, font);
		uint32_t pixel = screen.picture->rows[side / 4][0];
		cr_expect_gt(pixel >> 16 & 0xff, pixel >> 8 & 0xff, "red at %d px", side);
		screen_finish(&screen);
	}
	font_destroy(font);
	bench_close();
}

Test(screens, a_mouse_has_an_arrow_that_spares_the_cursors_pixel)
{
	struct font *font = font_create();
	struct picture *black = picture_create(800, 480);
	struct screen screen = { 0 };

	bench_open("generic", "dots");
	bench_scan("A1");
	press(ACTION_UP);
	screen_draw_overlay(&screen, &bench.view, black, (struct screen_size){ 800, 480 }, font);
	screen_add_pointer(&screen, &bench.view.cursor, 398, 234, 0);
	cr_expect_gt(screen.picture->rows[245][402] & 0xff, 200);
	cr_expect_eq(screen.picture->rows[240][400] & 0xffffff, 0);
	screen_finish(&screen);
	picture_unref(black);
	font_destroy(font);
	bench_close();
}

static bool look_alike(const struct view *a, const struct view *b, struct picture *pattern)
{
	struct font *font = font_create();
	struct screen screens[2] = { 0 };
	bool alike = true;

	for (int i = 0; i < 2; i++) {
		if (pattern)
			screen_draw_overlay(&screens[i], i ? b : a, pattern, sizes[0], font);
		else
			screen_draw(&screens[i], i ? b : a, sizes[0], font);
	}
	for (int y = 0; y < sizes[0].height_px; y++)
		alike &= !memcmp(screens[0].picture->rows[y], screens[1].picture->rows[y],
				 sizes[0].width_px * sizeof(uint32_t));
	screen_finish(&screens[0]);
	screen_finish(&screens[1]);
	font_destroy(font);
	return alike;
}

Test(screens, the_end_of_a_long_reason_is_shown_before_the_good_readings)
{
	struct view_row rows[][2] = {
		{ { "Luminance read both 150.0 and 220.0 cd/m², and only one is within its limit, "
		    "at least 200 cd/m²",
		    "8" },
		  { "Uniformity 100.0 %." } },
		{ { "Luminance read both 150.0 and 220.0 cd/m², and only one is within its limit, "
		    "at least 200 cd/m³",
		    "8" },
		  { "Uniformity 100.0 %." } },
	};
	struct view a = { VIEW_VERDICT,
			  .title = "REVIEW",
			  .caveat = "Skipped: white.",
			  .rows = rows[0],
			  .row_count = 2,
			  .keys = &(struct view_key){ ACTION_RIGHT, "Next" },
			  .key_count = 1 };
	struct view b = a;

	b.rows = rows[1];
	cr_expect_not(look_alike(&a, &b, NULL));
}

Test(screens, the_reasons_that_find_no_room_are_counted_as_the_record_has_them)
{
	struct view_row rows[21] = { [20] = { "Uniformity 100.0 %." } }, merged[19];

	for (int i = 0; i < 20; i++)
		rows[i] = (struct view_row){ "A dark dot", "8", 1 };
	memcpy(merged, rows, sizeof(merged));
	merged[18].reasons = 2;
	struct view a = { VIEW_VERDICT,
			  .title = "FAIL",
			  .rows = rows,
			  .row_count = 20,
			  .keys = &(struct view_key){ ACTION_RIGHT, "Next" },
			  .key_count = 1 };
	struct view b = a;

	b.row_count = 21;
	cr_expect(look_alike(&a, &b, NULL));
	b.row_count = 19;
	cr_expect_not(look_alike(&a, &b, NULL));
	b.rows = merged;
	cr_expect(look_alike(&a, &b, NULL));
}

#define LONG_CAVEAT \
	"Seen by the camera alone: mura, colour and surface not checked. Wipe the glass, " \
	"look, and decide. The camera was not used. Skipped: card, warm up, white level, black " \
	"level, " \
	"uniformity, contrast, viewing angles, response time, touch accuracy, touch linearity, " \
	"touch coverage, touch ghosts, cosmetic. Limits not measured: "

Test(screens, the_end_of_a_long_caveat_is_shown)
{
	struct view a = { VIEW_VERDICT, .title = "PASS",
			  .caveat = LONG_CAVEAT "9 (optical, viewing).",
			  .keys = &(struct view_key){ ACTION_RIGHT, "Next" }, .key_count = 1 };
	struct view b = a;

	b.caveat = LONG_CAVEAT "9 (optical, touch).";
	cr_expect_not(look_alike(&a, &b, NULL));
}

Test(screens, pick_a_row_first_hides_neither_the_question_nor_its_reason)
{
	struct picture *black = picture_create(sizes[0].width_px, sizes[0].height_px);

	bench_open("formike-kwh043st12", "dots");
	bench_scan("A1");
	press(ACTION_UP, ACTION_ENTER);
	bench_choose("Spot");
	press(ACTION_RIGHT);
	cr_assert_not_null(bench.view.notice);
	struct view other = bench.view;
	other.title = "Another question";
	cr_expect_not(look_alike(&bench.view, &other, black));

	bench_scan("SN-002");
	press(ACTION_RIGHT);
	cr_assert_not_null(bench.view.notice);
	other = bench.view;
	other.prompt = "Another reason";
	cr_expect_not(look_alike(&bench.view, &other, NULL));
	picture_unref(black);
	bench_close();
}

Test(screens, the_next_steps_card_announces_a_reading_beyond_its_limit)
{
	bench_open("formike-kwh043st12", "incoming");
	bench.station.only_glass = true;
	bench_scan("A1");
	bench_pass_until("white-level");
	bench_scan("100");
	cr_assert_eq(bench.view.layout, VIEW_NOTICE);
	expect_contains(bench.view.notice, "at least 200");
	struct view silent = bench.view;
	silent.notice = NULL;
	cr_expect_not(look_alike(&bench.view, &silent, NULL));
	bench_close();
}

static bool has_colour(const struct picture *picture, uint32_t colour)
{
	for (int y = 0; y < picture->height_px; y++)
		for (int x = 0; x < picture->width_px; x++)
			if ((picture->rows[y][x] & 0xffffff) == colour)
				return true;
	return false;
}

Test(screens, a_step_has_the_tone_of_its_result_before_the_unit_ends)
{
	bench_open("formike-kwh043st12", "dots");
	bench_scan("A1");
	bench_command(ACTION_SKIP, NULL);
	/* The datasheet allows one bright dot. */
	bench_command(ACTION_MARK,
		      "{\"kind\": \"bright-dot\", \"px\": [9, 9], \"channel\": \"g\"}");
	bench_command(ACTION_PASS, NULL);
	cr_expect_eq(bench.view.frame.steps[1].tone, TONE_PASS);
	bench_command(ACTION_MARK,
		      "{\"kind\": \"bright-dot\", \"px\": [99, 9], \"channel\": \"g\"}");
	bench_command(ACTION_PASS, NULL);
	bench_command(ACTION_PASS, NULL);
	enum tone tones[] = { TONE_SKIPPED, TONE_FAIL, TONE_FAIL, TONE_PASS, TONE_PLAIN };
	for (size_t i = 0; i < ARRAY_LENGTH(tones); i++)
		cr_expect_eq(bench.view.frame.steps[i].tone, tones[i], "step %zu", i + 1);
	bench_command(ACTION_UNDO, NULL);
	cr_expect_eq(bench.view.frame.steps[1].tone, TONE_PASS);
	bench_close();
}

Test(screens, a_step_whose_reading_is_in_doubt_has_the_tone_of_review)
{
	bench_open("formike-kwh043st12", "incoming");
	bench_scan("A1");
	bench_pass_until("white-level");
	size_t white = bench.view.frame.current_step;
	bench_command(ACTION_READING, "150");
	cr_expect_eq(bench.view.frame.steps[white].tone, TONE_FAIL);
	bench_pass_until("uniformity");
	for (int point = 0; point < 9; point++)
		bench_command(ACTION_READING, "220");
	cr_expect_eq(bench.view.frame.steps[white].tone, TONE_REVIEW);
	bench_close();
}

Test(screens, every_layout_that_shows_steps_gives_each_result_its_own_colour)
{
	static const uint32_t colours[] = { COLOUR_PASS, COLOUR_FAIL, COLOUR_REVIEW,
					    COLOUR_SKIPPED };
	static const enum tone tones[] = { TONE_PASS, TONE_FAIL, TONE_REVIEW, TONE_SKIPPED };
	__typeof__(screen_draw) *draws[] = { screen_draw, screen_draw_aside, screen_draw_console };
	struct font *font = font_create();

	for (size_t i = 0; i < ARRAY_LENGTH(draws) * ARRAY_LENGTH(tones); i++) {
		size_t shown = i % ARRAY_LENGTH(tones);
		struct view_step steps[] = { { "a", "a", .tone = tones[shown] }, { "b", "b" } };
		struct view view = { VIEW_NOTICE, .title = "b",
				     .frame = {
					     .steps = steps, .step_count = 2, .current_step = 1 } };
		struct screen screen = { 0 };

		draws[i / ARRAY_LENGTH(tones)](&screen, &view, sizes[1], font);
		for (size_t j = 0; j < ARRAY_LENGTH(colours); j++)
			cr_expect_eq(has_colour(screen.picture, colours[j]), j == shown, "case %zu",
				     i);
		screen_finish(&screen);
	}
	font_destroy(font);
}

Test(screens, the_gaps_between_steps_are_alike_at_any_scale)
{
	struct view_step steps[18] = { 0 };
	struct view view = { VIEW_NOTICE, .title = "a",
			     .frame = { .steps = steps, .step_count = 18 } };
	struct font *font = font_create();
	struct screen screen = { 0 };
	int gaps = 0, width = 0, first_width = 0;

	/* The bar lies under the heading, from 28 to 32 of 480 units across. */
	screen_draw(&screen, &view, (struct screen_size){ 800, 480 }, font);
	for (int x = 10; x < 790; x++) {
		if ((screen.picture->rows[50][x] & 0xffffff) == COLOUR_GROUND) {
			width++;
		} else if (width) {
			first_width = first_width ?: width;
			cr_expect_eq(width, first_width, "before %d", x);
			gaps++;
			width = 0;
		}
	}
	cr_expect_eq(gaps, 17);
	screen_finish(&screen);
	font_destroy(font);
}

Test(screens, a_chinese_line_breaks_before_a_bracketed_unit_and_not_within_it)
{
	struct font *font = font_create();
	struct font_style style = { 15 };
	const char *text = "Y 输入亮度（cd/m²）。";
	char *line = font_take_line(font, style, &text, font_width(font, style, "Y 输入亮度（cd"),
				    false);

	cr_expect_str_eq(line, "Y 输入亮度");
	cr_expect_str_eq(text, "（cd/m²）。");
	free(line);
	font_destroy(font);
}

Test(screens, equal_reasons_share_a_row)
{
	bench_open("formike-kwh043st12", "dots");
	bench_scan("A1");
	for (int i = 0; i < 3; i++) {
		bench_command(ACTION_MARK, "{\"kind\": \"no-touch\"}");
		bench_command(ACTION_PASS, NULL);
	}
	bench_pass_until("");
	cr_assert_eq(bench.view.row_count, 1);
	expect_contains(bench.view.rows[0].label, "(×3)");
	bench_close();
}
