/* Monochrome and round panels, through a whole inspection. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/translate.h"
#include "bench.h"
#include "screen/screen.h"

#define LIMITS \
	"rules: {Dead dots: {of: dark-dot, allow: 2}}\n" \
	"kinds: {spot: {rows: [{size: d <= 0.2, allow: any}, {size: d > 0.2, allow: 0}]}}\n" \
	"optical: {class: major, luminance: {min: 80}, response-sum-ms: {max: 300}}\n"
#define MONOCHROME "resolution: 128 x 64\ndot-pitch: 0.48 x 0.48\nmonochrome: yes\n"
#define ROUND(side) "resolution: " #side " x " #side "\nactive-area: 40 x 40\nshape: round\n"

static void open_panel(const char *panel, const char *plan)
{
	char *text = alloc_format("panel: Test\n%s" LIMITS, panel);

	bench_open(scratch_file("panel.yaml", text), plan);
	free(text);
}

static bool is_in_circle(double x, double y)
{
	double radius = bench.profile->standard.geometry.width_px / 2.0;

	return hypot(x - radius, y - radius) <= radius + 1;
}

static void draw_view(struct screen *screen, struct picture *ground, struct font *font)
{
	const struct geometry *geometry = &bench.profile->standard.geometry;
	struct screen_size size = { geometry->width_px, geometry->height_px, 0, geometry };
	const struct view *view = &bench.view;

	if (view_cursor(view))
		screen_draw_overlay(screen, view, ground, size, font);
	else if (view->layout == VIEW_AIM)
		screen_draw_aim(screen, view, ground, size, font);
	else if (view->layout == VIEW_TOUCH || view->layout == VIEW_TOUCH_RESULT)
		screen_draw_touch(screen, view, size, font);
	else if (view->layout != VIEW_FIELD)
		screen_draw(screen, view, size, font);
	else
		screen->picture = picture_ref(ground);
}

/* Counts the pixels that are gray on a monochrome panel, or that a screen drew off a round one. */
static int count_strays(const struct picture *picture, const struct picture *ground)
{
	const struct geometry *geometry = &bench.profile->standard.geometry;
	int count = 0;

	for (int y = 0; y < picture->height_px; y++) {
		for (int x = 0; x < picture->width_px; x++) {
			uint32_t pixel = picture->rows[y][x] & 0xffffff;
			count += geometry->monochrome && pixel && pixel != 0xffffff;
			count += geometry->round && !is_in_circle(x + 0.5, y + 0.5) &&
				 pixel != (ground->rows[y][x] & 0xffffff) &&
				 pixel != (picture->rows[0][0] & 0xffffff);
		}
	}
	return count;
}

static void expect_fits(struct font *font)
{
	const struct geometry *geometry = &bench.profile->standard.geometry;
	const struct pattern *pattern = bench.view.panel.pattern;
	struct picture *ground =
		pattern ? pattern_draw(pattern, &(struct canvas){ bench.profile, .font = font }, 0)
			: picture_create(geometry->width_px, geometry->height_px);
	struct screen screen = { 0 };

	draw_view(&screen, ground, font);
	cr_expect_eq(count_strays(screen.picture, ground), 0, "%s", bench.view.title);
	for (size_t i = 0; geometry->round && i < screen.hotspot_count; i++) {
		struct rectangle area = screen.hotspots[i].area;
		for (int corner = 0; corner < 4; corner++)
			cr_expect(is_in_circle(area.x + corner % 2 * area.width,
					       area.y + (corner < 2 ? 0 : area.height)),
				  "a button of %s", bench.view.title);
	}
	screen_finish(&screen);
	picture_unref(ground);
}

static void press_and_expect_fits(enum action_type key, struct font *font)
{
	press(key);
	expect_fits(font);
}

static void tour_marking(struct font *font)
{
	press_and_expect_fits(ACTION_UP, font);
	press_and_expect_fits(ACTION_ENTER, font);
	bench_choose(translate("Spot"));
	expect_fits(font);
	press(ACTION_DOWN, ACTION_DOWN);
	expect_fits(font);
	press(ACTION_RIGHT);
	bench_act((struct action){ ACTION_MENU, .x = bench.profile->standard.geometry.width_px / 3,
				   .y = bench.profile->standard.geometry.height_px / 3 },
		  1000);
	expect_fits(font);
	press(ACTION_ESCAPE);
}

static void open_keypad(struct font *font)
{
	bench_act((struct action){ ACTION_KEYPAD, .number = KEYPAD_OPEN }, 1000);
	cr_expect(bench.view.keypad.open);
	expect_fits(font);
	bench_act((struct action){ ACTION_KEYPAD, .number = KEYPAD_CLOSE }, 1000);
}

static void tour_reading(struct font *font)
{
	open_keypad(font);
	bench_type("70");
	bench_act((struct action){ ACTION_ERASE }, 1000);
	expect_fits(font);
	bench_type("5");
	press(ACTION_ENTER);
}

static void tour(const char *panel)
{
	struct font *font = font_create();

	open_panel(panel, "incoming");
	bench.station.touch_layer = TOUCH_LAYER_IDLE;
	bench.station.only_glass = true;
	bench_settle();
	expect_fits(font);
	open_keypad(font);
	bench_scan("SN-0001");
	expect_fits(font);
	press_and_expect_fits(ACTION_HELP, font);
	press(ACTION_HELP, ACTION_RIGHT);
	tour_marking(font);
	press_and_expect_fits(ACTION_DOWN, font);
	press(ACTION_LEFT);
	for (int i = 0; i < 40 && station_inspecting(&bench.station); i++) {
		const char *step = station_step(&bench.station)->name;
		expect_fits(font);
		if (bench.view.layout == VIEW_FIELD && !strcmp(step, "white-level"))
			tour_reading(font);
		else
			press(ACTION_RIGHT);
	}
	expect_fits(font);
	bench_close();

	open_panel(panel, "dots");
	bench_scan("SN-0002");
	while (station_inspecting(&bench.station))
		press(ACTION_RIGHT);
	expect_fits(font);
	bench_close();

	open_panel(panel, "touch");
	bench_scan("SN-0003");
	station_follow_touch(&bench.station, TOUCH_LAYER_IDLE, bench.now_ns);
	bench_settle();
	expect_fits(font);
	bench_pass_until("touch-linearity");
	expect_fits(font);
	bench_close();
	font_destroy(font);
}

Test(glass, every_screen_of_a_monochrome_panel_is_black_and_white)
{
	tour(MONOCHROME);
}

Test(glass, so_is_every_screen_in_chinese)
{
	cr_assert(translate_choose("zh_CN"));
	tour(MONOCHROME);
}

Test(glass, every_screen_and_button_of_a_round_panel_lies_inside_it)
{
	tour(ROUND(240));
	tour(ROUND(480));
	tour(ROUND(240) "monochrome: yes\n");
}

static void expect_steps(const char *panel, const char *plan, const char *expected)
{
	char *names = alloc_string("");

	open_panel(panel, plan);
	for (size_t i = 0; i < bench.plan->step_count; i++)
		alloc_replace(&names, alloc_format("%s%s ", names, bench.plan->steps[i].name));
	cr_expect_str_eq(names, expected);
	free(names);
	bench_close();
}

Test(glass, a_monochrome_plan_has_no_colour_and_only_the_grays_of_its_depth)
{
	expect_steps(MONOCHROME, "dots", "white black ");
	expect_steps(MONOCHROME, "optical", "white black uniformity contrast response-time ");
	expect_steps(MONOCHROME, "visual", "card white black cosmetic ");
	expect_steps(MONOCHROME "depth: 4\n", "visual", "card white black mura cosmetic ");
	expect_steps(MONOCHROME, "after-image", "after-image ");
}

Test(glass, a_monochrome_dot_is_marked_with_no_colour)
{
	open_panel(MONOCHROME, "dots");
	bench_scan("A1");
	press(ACTION_UP, ACTION_ENTER);
	cr_expect_null(bench.view.rows[0].detail);
	press(ACTION_RIGHT);
	expect_marks("[{\"kind\": \"dark-dot\", \"px\": [64, 32]}]");
	bench_close();
}

Test(glass, the_cursor_keeps_to_a_round_panel_and_wraps_at_its_rim)
{
	open_panel(ROUND(240), "dots");
	bench_scan("A1");
	bench_act((struct action){ ACTION_MENU, .x = 0, .y = 0 }, 1000);
	/* 120 - 120 cos 45° */
	cr_expect_eq(bench.view.cursor.x, 35);
	cr_expect_eq(bench.view.cursor.y, 35);
	press(ACTION_LEFT, ACTION_LEFT);
	cr_expect_eq(bench.view.cursor.x, 205);
	bench_close();
}

Test(glass, the_shipped_measuring_rings_lie_inside_a_round_panel)
{
	static const char *const names[] = { "five-point", "nine-point", "thirteen-point" };
	struct error error = { 0 };

	open_panel(ROUND(240), "dots");
	for (size_t i = 0; i < ARRAY_LENGTH(names); i++) {
		struct target *rings;
		size_t count = pattern_targets(catalog_pattern(bench.catalog, names[i], &error),
					       &(struct canvas){ bench.profile }, &rings);
		cr_expect_eq(count, 5 + 4 * i);
		for (size_t j = 0; j < count; j++)
			cr_expect_lt(hypot(rings[j].x - 120, rings[j].y - 120) + rings[j].radius_x,
				     120);
		free(rings);
	}
	bench_close();
}

Test(glass, touching_only_inside_the_circle_completes_every_touch_test)
{
	struct touch_attempt attempt = { TOUCH_COVERAGE, 80, 80, true, .round = true };
	struct touch_point at;
	int cells = 0;

	for (; touch_find_untouched(&attempt, &at); cells++) {
		cr_assert_leq(hypot(at.x - 0.5, at.y - 0.5), 0.5);
		touch_move(&attempt, at);
	}
	cr_expect_eq(cells, 80);
	for (size_t i = 0; i < TOUCH_TARGETS; i++) {
		at = touch_target(&attempt, i);
		cr_expect_lt(hypot(at.x - 0.5, at.y - 0.5), 0.5);
		at = touch_line_at(&attempt, i, 0);
		cr_expect_lt(hypot(at.x - 0.5, at.y - 0.5), 0.5);
	}
}

/* Whether the screen looks different with these words in the place of some of the view's. */
static bool shows_change(const char **words, const char *others)
{
	struct font *font = font_create();
	struct screen screens[2] = { 0 };
	bool differ = false;

	for (int i = 0; i < 2; i++, *words = others) {
		struct picture *ground =
			pattern_draw(bench.plan->steps[0].pattern,
				     &(struct canvas){ bench.profile, .font = font }, 0);
		draw_view(&screens[i], ground, font);
		picture_unref(ground);
	}
	for (int y = 0; y < screens[0].picture->height_px; y++)
		differ |= memcmp(screens[0].picture->rows[y], screens[1].picture->rows[y],
				 screens[0].picture->width_px * sizeof(uint32_t)) != 0;
	screen_finish(&screens[0]);
	screen_finish(&screens[1]);
	font_destroy(font);
	return differ;
}

Test(glass, a_small_screen_has_room_for_a_measures_unit_and_for_why_it_failed)
{
	open_panel(MONOCHROME "measures: {supply-current: {check: electrical, unit: mA, "
			      "pattern: black, max: 185, class: major}}\n",
		   scratch_file("plan.yaml", "steps: [{measures: electrical}]"));
	bench_scan("A1");
	bench_type("19");
	cr_expect(shows_change(&bench.view.prompt, "Type the value in A."));
	bench_type("0");
	press(ACTION_ENTER);
	expect_verdict("fail");
	bench.view.caveat = "Skipped: touch linearity, touch coverage, touch ghosts. And more.";
	bench.view.frame.shows_lot = true;
	bench.view.frame.lot_tone = TONE_FAIL;
	bench.view.frame.lot_progress = "LOT REJECTED: 1 of 13, major 1, only 0 allowed";
	cr_expect(shows_change(&bench.view.rows[0].label,
			       "Supply current is 190 mA, at most 100 mA required"));
	bench_close();
}

Test(glass, a_small_screen_says_whether_to_unplug_and_which_panel_to_keep)
{
	open_panel(MONOCHROME, "dots");
	bench_type("A1");
	bench.view.frame.power = "About to go off. Unplug 2 s after it is dark";
	bench.view.notice = "Keep this panel. Once it is off, Right starts it again.";
	cr_expect(shows_change(&bench.view.frame.power,
			       "About to go off. Unplug 2 s after it is darn"));
	cr_expect(shows_change(&bench.view.notice,
			       "Keep this panel. Once it is off, Right starts it again!"));
	press(ACTION_ENTER, ACTION_DOWN, ACTION_RIGHT, ACTION_LEFT);
	expect_state("void");
	bench.view.frame.power = "The panel is on: do not unplug";
	cr_expect(shows_change(&bench.view.frame.power, "The panel is on: do not unplug!"));
	bench_close();
}

Test(glass, a_verdict_with_no_room_for_its_keys_can_still_be_voided_by_touch)
{
	struct font *font = font_create();
	struct screen screen = { 0 };

	open_panel(MONOCHROME, "dots");
	bench_scan("A1");
	press(ACTION_DOWN, ACTION_RIGHT);
	bench.view.caveat = "Skipped: touch linearity, touch coverage, touch ghosts, white level, "
			    "black level, uniformity, contrast and response time.";
	draw_view(&screen, NULL, font);
	cr_expect_eq(screen_find(&screen, 10, 30)->key, ACTION_LEFT);
	cr_expect_eq(screen_find(&screen, 64, 30)->key, ACTION_RIGHT);
	screen_finish(&screen);
	font_destroy(font);
	bench_close();
}
