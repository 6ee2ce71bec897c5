/* A finger on the glass: its taps go through the rig's routing, onto the screens as drawn. */
#include <string.h>

#include "bench.h"
#include "session/rig/rig.h"

static struct rig rig;

static void take(void *data, const struct action *action)
{
	(void)data;
	bench_act(*action, 500);
}

static void show(void)
{
	struct error error = { 0 };
	int64_t time_ns;

	cr_assert(rig_show(&rig, &bench.view, true, &time_ns, &error), "%s", error.message);
}

/* The panel is 480 by 272 pixels of 0.198 mm. */
static void open_turned(const char *plan, int quarter_turns)
{
	struct error error = { 0 };

	bench_open("formike-kwh043st12", plan);
	struct rig_settings settings = { bench.profile, .input_devices = "none",
					 .display = { .output = "none",
						      .quarter_turns = quarter_turns } };
	cr_assert(rig_init(&rig, &settings, (struct rig_listener){ { take } }, &error), "%s",
		  error.message);
	bench.station.touch_layer = TOUCH_LAYER_IDLE;
	bench_settle();
}

static void close_all(void)
{
	rig_finish(&rig);
	bench_close();
}

TestSuite(hand, .fini = close_all);

static void touch(int x, int y, int down_ms)
{
	show();
	rig_take_action(&rig, &(struct action){ ACTION_TAP, .x = x, .y = y,
						.down_ns = down_ms * NS_PER_MS });
}

/* NULL if the screen has no such key. */
static const struct rectangle *find_key(enum action_type key, int number)
{
	show();
	for (size_t i = 0; i < rig.screen.hotspot_count; i++)
		if (rig.screen.hotspots[i].key == key && rig.screen.hotspots[i].number == number)
			return &rig.screen.hotspots[i].area;
	return NULL;
}

/* As slowly as a gloved finger does. */
static void tap_key(enum action_type key, int number)
{
	const struct rectangle *area = find_key(key, number);

	cr_assert_not_null(area, "no key %d, %d on \"%s\"", key, number, bench.view.title);
	touch(area->x + area->width / 2, area->y + area->height / 2,
	      bench.view.layout == VIEW_FIELD ? 100 : 450);
}

static void tap_text(const char *text)
{
	for (; *text; text++) {
		const struct rectangle *area = find_key(ACTION_TEXT, *text);

		cr_assert(area && area->width >= 38 && area->height >= 38, "'%c' is under 7.5 mm",
			  *text);
		tap_key(ACTION_TEXT, *text);
	}
}

Test(hand, a_resting_finger_opens_the_cursor_and_only_a_brief_tap_passes)
{
	open_turned("dots", 0);
	cr_expect(bench.view.shows_zones);
	bench_scan("A1");
	touch(400, 100, 120);
	cr_expect_eq(bench.view.frame.current_step, 1);
	touch(400, 100, 400);
	expect_state("cursor");
	cr_expect(bench.view.cursor.x == 400 && bench.view.cursor.y == 100);
	cr_expect_eq(bench.view.frame.current_step, 1);
}

Test(hand, a_tap_in_the_magnifier_moves_the_cursor_by_pixels_on_a_turned_screen_too)
{
	open_turned("dots", 1);
	bench_scan("A1");
	touch(400, 100, 400);
	int cells = 2 * bench.view.cursor.magnified_px + 1;
	struct rectangle lens = *find_key(ACTION_NUDGE, cells);
	int cell_px = lens.width / cells;

	cr_expect_geq(cell_px, 5);
	touch(lens.x + lens.width / 2 + 3 * cell_px, lens.y + lens.height / 2 - 2 * cell_px, 100);
	cr_expect(bench.view.cursor.x == 403 && bench.view.cursor.y == 98);
	cr_expect_eq(find_key(ACTION_NUDGE, cells)->x, lens.x);
}

static void expect_pixel_never_covered(int quarter_turns)
{
	open_turned("dots", quarter_turns);
	bench_scan("A1");
	for (int i = 0; i < 13 * 9; i++) {
		bench_act((struct action){ ACTION_MENU, .x = i % 13 * 479 / 12,
					   .y = i / 13 * 271 / 8 },
			  500);
		bench_act((struct action){ ACTION_NUDGE, .x = i % 2 ? 13 : -13,
					   .y = i % 3 ? 13 : -13 },
			  500);
		show();
		int x = bench.view.cursor.x, y = bench.view.cursor.y;
		cr_assert_eq(rig.screen.picture->rows[y][x] & 0xffffff, 0xffffff, "at %d, %d", x,
			     y);
		cr_assert_null(screen_find(&rig.screen, x, y), "at %d, %d", x, y);
	}
}

Test(hand, the_magnifier_never_covers_the_cursors_pixel)
{
	expect_pixel_never_covered(0);
}

Test(hand, nor_does_it_on_a_turned_screen)
{
	expect_pixel_never_covered(3);
}

/* Marks a dot on white, and on red points 1 mm beside it. */
static void touch_twice(void)
{
	open_turned("dots", 0);
	bench_scan("A1");
	touch(100, 100, 400);
	press(ACTION_ENTER, ACTION_RIGHT);
	bench_pass_until("red");
	touch(104, 103, 400);
	press(ACTION_ENTER, ACTION_RIGHT, ACTION_RIGHT);
	cr_assert_str_eq(bench.view.title, "The same dot?");
}

Test(hand, the_ring_of_an_earlier_mark_spares_the_cursors_pixel)
{
	touch_twice();
	press(ACTION_LEFT);
	for (int x = 100; x < 112; x++) {
		touch(x, 100, 100);
		show();
		cr_expect_eq(rig.screen.picture->rows[100][x] & 0xffffff, 0xff0000, "at %d", x);
	}
}

Test(hand, one_dot_touched_on_two_fields_is_one)
{
	touch_twice();
	bench_choose("Yes");
	press(ACTION_RIGHT);
	expect_marks("[{\"kind\": \"dark-dot\", \"px\": [100, 100], \"channel\": \"r\"}]");
}

Test(hand, two_dots_within_a_fingertip_stay_two)
{
	touch_twice();
	bench_choose("No");
	press(ACTION_RIGHT);
	expect_marks("[{\"kind\": \"dark-dot\", \"px\": [100, 100], \"channel\": \"r\"},"
		     " {\"kind\": \"dark-dot\", \"px\": [104, 103], \"channel\": \"r\"}]");
}

Test(hand, a_serial_is_typed_on_the_keypad)
{
	open_turned("dots", 0);
	tap_key(ACTION_KEYPAD, KEYPAD_OPEN);
	tap_text("SN-07");
	tap_key(ACTION_ERASE, 0);
	tap_key(ACTION_KEYPAD, KEYPAD_SHIFT);
	tap_text("b");
	tap_key(ACTION_RIGHT, 0);
	cr_expect_str_eq(bench.view.frame.heading, "SN-0b");
	cr_expect_eq(bench.view.layout, VIEW_FIELD);
}

Test(hand, no_keypad_is_offered_with_nothing_to_touch)
{
	open_turned("dots", 0);
	bench.station.touch_layer = TOUCH_LAYER_NONE;
	bench_settle();
	cr_expect_null(find_key(ACTION_KEYPAD, KEYPAD_OPEN));
	cr_expect_not(bench.view.shows_zones);
}

Test(hand, a_size_is_typed_on_the_keypad)
{
	open_turned("dots", 0);
	bench_scan("A1");
	touch(100, 100, 400);
	press(ACTION_ENTER);
	bench_choose("spot");
	bench_choose("Type the size");
	tap_key(ACTION_KEYPAD, KEYPAD_OPEN);
	tap_text("0.4x0.2");
	tap_key(ACTION_RIGHT, 0);
	cr_expect_eq(bench.station.unit->record.findings.marks[0].sizes[DIMENSION_W].value, 0.2);
	cr_expect_eq(bench.view.layout, VIEW_FIELD);
}

static void expect_meters_place_bare(void)
{
	struct target target = station_wanted_reading(&bench.station).target;
	struct picture *pattern = pattern_draw(bench.view.panel.pattern, &rig.player.canvas, 0);

	show();
	for (int y = target.y - target.radius_y; y < target.y + target.radius_y; y++)
		for (int x = target.x - target.radius_x; x < target.x + target.radius_x; x++)
			cr_assert_eq(rig.screen.picture->rows[y][x] & 0xffffff,
				     pattern->rows[y][x] & 0xffffff);
	picture_unref(pattern);
}

static void open_keypad_at_first_point(void)
{
	open_turned("optical", 0);
	bench.station.settings.meter = METERING_TYPED;
	bench_scan("A1");
	while (station_wanted_reading(&bench.station).point != 1)
		cr_assert(bench_command(ACTION_PASS, ""));
	tap_key(ACTION_KEYPAD, KEYPAD_OPEN);
}

Test(hand, a_readings_keypad_keeps_off_each_of_the_meters_places)
{
	open_keypad_at_first_point();
	for (size_t point = 1; station_wanted_reading(&bench.station).is_light; point++) {
		cr_assert_eq(station_wanted_reading(&bench.station).point, point);
		cr_expect_null(find_key(ACTION_RIGHT, 0), "a second tap could pass the step");
		tap_text("301.5");
		expect_meters_place_bare();
		tap_key(ACTION_RIGHT, 0);
	}
	cr_expect_eq(bench.station.unit->record.findings.readings.uniformity.items[0].value, 301.5);
}

Test(hand, a_field_that_is_judged_by_eye_has_a_keypad_only_on_request)
{
	open_turned("optical", 0);
	bench_scan("A1");
	while (!station_wanted_reading(&bench.station).is_light)
		cr_assert(bench_command(ACTION_PASS, ""));
	tap_key(ACTION_HELP, 0);
	tap_key(ACTION_KEYPAD, KEYPAD_OPEN);
	tap_text("300");
	expect_meters_place_bare();
	tap_key(ACTION_RIGHT, 0);
	cr_expect_eq(bench.station.unit->record.findings.readings.white.luminance.value, 300);
	show();
	cr_expect(bench.view.layout == VIEW_FIELD && !rig.screen.picture);
}

Test(hand, a_second_tap_on_take_it_does_not_skip_the_next_measure)
{
	open_turned(scratch_file("plan.yaml", "steps: [{measures: dimensions}]"), 0);
	bench_scan("A1");
	tap_key(ACTION_KEYPAD, KEYPAD_OPEN);
	tap_text("105");
	struct rectangle take = *find_key(ACTION_RIGHT, 0);
	for (int i = 0; i < 2; i++)
		touch(take.x + take.width / 2, take.y + take.height / 2, 100);
	cr_expect_eq(bench.view.frame.current_step, 1);
}

Test(hand, the_card_before_a_bare_field_says_where_the_keypad_is)
{
	open_turned("incoming", 0);
	bench.station.only_glass = true;
	bench_scan("A1");
	bench_pass_until("warm-up");
	press(ACTION_RIGHT);
	expect_contains(bench.view.prompt, "For the keypad, tap the middle");
	bench.station.touch_layer = TOUCH_LAYER_NONE;
	bench_settle();
	cr_expect_null(strstr(bench.view.prompt, "keypad"));
}

Test(hand, the_end_of_a_long_notice_is_shown_on_a_readings_keypad)
{
	open_keypad_at_first_point();
	bench.view.notice = "Luminance read both 150.0 and 229.0 cd/m², and only one is within its "
			    "limit, at least 200 cd/m²";
	show();
	struct picture *first = picture_copy_rows(rig.screen.picture, 0, 272);
	bench.view.notice = "Luminance read both 150.0 and 229.0 cd/m², and only one is within its "
			    "limit, at least 200 cd/m³";
	show();
	bool differs = false;
	for (int y = 0; y < 272; y++)
		differs |= memcmp(first->rows[y], rig.screen.picture->rows[y], 480 * 4) != 0;
	cr_expect(differs);
	picture_unref(first);
}
