#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"
#include "screen/screen.h"

static void start(void)
{
	bench_open("formike-kwh070kq38", "optical");
	bench_scan("A1");
}

TestSuite(measuring, .init = start, .fini = bench_close);

/* At a person's pace. */
static void type_in(const char *text)
{
	for (; *text; text++)
		bench_act((struct action){ ACTION_TEXT, .text = (char[]){ *text, 0 } }, 200);
	press(ACTION_ENTER);
}

static bool meter_says(struct meter_result result)
{
	struct error error = { 0 };

	cr_assert_neq(station_meter_job(&bench.station), JOB_NONE);
	bool taken = station_metered(&bench.station, &result, bench.now_ns, &error);
	error_clear(&error);
	bench_settle();
	return taken;
}

static bool meter_reads(int luminance)
{
	press(ACTION_RIGHT);
	return meter_says((struct meter_result){ METER_READ, { luminance * DECIMAL_ONE } });
}

static const json_t *finished_step(const char *name)
{
	size_t index;
	json_t *step;

	bench.station.settings.meter = METERING_NONE;
	bench_pass_until("");
	json_array_foreach(json_object_get(bench.record, "steps"), index, step)
		if (!strcmp(json_text_at(step, "name"), name))
			return step;
	cr_assert_fail("no step %s", name);
	return NULL;
}

static void reach_with_meter(const char *step)
{
	bench_pass_until(step);
	bench.station.settings.meter = METERING_AUTOMATIC;
	bench_settle();
}

Test(measuring, by_eye_the_fields_are_bare_and_the_record_says_so)
{
	for (press(ACTION_RIGHT); station_inspecting(&bench.station); press(ACTION_RIGHT))
		cr_expect_eq(bench.view.layout, VIEW_FIELD, "%s", bench.view.title);
	expect_verdict("pass");
	expect_field("readings", "{}");
	expect_field("deviations", "[]");
	cr_expect_str_eq(json_text_at(finished_step("uniformity"), "method"), "eye");
	cr_expect_gt(json_array_size(json_object_get(bench.record, "not_measured")), 10);
}

Test(measuring, typed_white_and_black_give_the_contrast)
{
	bench_pass_until("white");
	type_in("350 0,31 .33");
	type_in("0.7");
	cr_expect_str_eq(json_text_at(finished_step("black"), "method"), "typed");
	expect_field(
		"readings",
		"{\"white\": {\"Y\": 350.0, \"x\": 0.31, \"y\": 0.33}, \"black\": {\"Y\": 0.7}}");
	expect_field("metrics", "{\"contrast\": 500.0}");
}

Test(measuring, the_warm_up_counts_down_and_cutting_it_short_is_a_deviation)
{
	cr_expect_str_eq(bench.view.countdown, "30:00");
	bench_act((struct action){ ACTION_ENTER }, 61500);
	cr_expect_str_eq(bench.view.countdown, "28:59");
	cr_expect_eq(bench.view.expires_ns - bench.now_ns, 500 * NS_PER_MS);
	bench_pass_until("white");
	bench_command(ACTION_READING, "350");
	bench_pass_until("");
	expect_field("deviations", "[\"the warm-up of 30 min was cut short\"]");
	expect_field("warm_up_s", "61");
}

Test(measuring, up_states_that_the_unit_is_warm_and_can_be_taken_back)
{
	press(ACTION_UP, ACTION_UP);
	cr_expect_not_null(bench.view.countdown);
	press(ACTION_UP);
	cr_expect_null(bench.view.countdown);
	bench_pass_until("white");
	type_in("350");
	bench_pass_until("");
	expect_field("prewarmed", "true");
	expect_field("deviations", "[]");
}

Test(measuring, a_whole_warm_up_is_no_deviation)
{
	bench_act((struct action){ ACTION_ENTER }, 30 * 60 * 1000);
	cr_expect_null(bench.view.countdown);
	cr_expect_eq(bench.view.expires_ns, 0);
	bench_pass_until("white");
	type_in("350");
	bench_pass_until("");
	expect_field("deviations", "[]");
}

Test(measuring, what_cannot_be_a_reading_is_refused_and_changes_nothing)
{
	static const char *const bad[] = { "0",     "-350",      "350 0.31", "350 31 33",
					   "1,200", "350 cd/m2", "nan",      "1e12" };

	cr_expect_not(bench_command(ACTION_READING, "350"), "during the warm-up");
	bench_pass_until("white");
	for (size_t i = 0; i < ARRAY_LENGTH(bad); i++)
		cr_expect_not(bench_command(ACTION_READING, bad[i]), "%s", bad[i]);
	cr_expect_not(bench_command(ACTION_TRACE, "flash.csv"));
	bench_pass_until("viewing-angles");
	cr_expect_not(bench_command(ACTION_READING, "70 70 50 91"));
	bench_pass_until("");
	expect_field("readings", "{}");
}

Test(measuring, a_scanned_number_is_not_a_reading)
{
	bench_pass_until("white");
	bench_scan("1042");
	bench_choose("go on with it");
	press(ACTION_ENTER);
	cr_expect_str_eq(bench.view.title, "white");
	type_in("1042");
	cr_expect_str_eq(bench.view.title, "black");
}

Test(measuring, a_scan_with_a_point_or_after_a_stray_key_is_no_reading_but_a_gauges_number_is)
{
	bench_pass_until("white");
	bench_scan("4711.0815");
	bench_choose("go on with it");
	cr_expect_str_eq(bench.view.title, "white");
	bench_type("3");
	bench.now_ns += NS_PER_S;
	bench_scan("47110");
	bench_choose("go on with it");
	cr_expect_str_eq(bench.view.title, "white");
	bench_type(" ");
	bench.now_ns += NS_PER_S;
	bench_scan("47110");
	bench_choose("go on with it");
	cr_expect_str_eq(bench.view.title, "white");
	bench_scan("350.2");
	cr_expect_str_eq(bench.view.title, "black");
}

Test(measuring, black_carries_no_prompt_even_while_its_reading_is_typed)
{
	reach_with_meter("black");
	cr_expect_eq(bench.view.layout, VIEW_FIELD);
	bench_type("0.7");
	cr_expect_eq(bench.view.layout, VIEW_FIELD);
}

Test(measuring, a_reading_beyond_its_limit_is_said_at_once_and_can_be_taken_again)
{
	reach_with_meter("white");
	meter_reads(300);
	cr_expect(strstr(bench.view.notice, "320"), "%s", bench.view.notice);
	press(ACTION_LEFT);
	meter_reads(330);
	cr_expect_eq(json_array_size(json_object_get(finished_step("white"), "readings")), 2);
	expect_verdict("pass");
}

Test(measuring, passing_by_eye_does_not_erase_a_bad_reading)
{
	bench_pass_until("white");
	type_in("300");
	press(ACTION_LEFT);
	cr_expect_str_eq(json_text_at(finished_step("white"), "method"), "typed");
	expect_verdict("fail");
}

Test(measuring, a_point_can_be_taken_again_from_the_map_and_the_centre_is_the_luminance)
{
	reach_with_meter("uniformity");
	for (int point = 1; point <= 9; point++)
		meter_reads(point == 3 ? 200 : 340 + point);
	expect_state("result");
	cr_expect_str_eq(bench.view.title, "Uniformity 57.3 %");
	bench_choose("Point 3");
	cr_expect_float_eq(bench.view.aim.target.x, 800 * 5 / 6.0, 1);
	cr_expect_float_eq(bench.view.aim.target.y, 480 / 6.0, 1);
	meter_reads(343);
	expect_state("result");
	cr_expect_not(bench_command(ACTION_READING, "1"));
	bench_choose("Next");
	finished_step("uniformity");
	expect_verdict("pass");
	expect_field("readings",
		     "{\"white\": {\"Y\": 345.0}, \"uniformity\": [341.0, 342.0, 343.0, "
		     "344.0, 345.0, 346.0, 347.0, 348.0, 349.0]}");
}

Test(measuring, a_round_of_points_cannot_be_passed_half_done)
{
	bench_pass_until("uniformity");
	type_in("100");
	type_in("340");
	press(ACTION_LEFT, ACTION_LEFT);
	cr_expect_str_eq(bench.view.title, "uniformity, point 1 of 9");
	press(ACTION_RIGHT, ACTION_RIGHT);
	cr_expect_str_eq(bench.view.title, "uniformity, point 3 of 9");
	cr_expect_not(bench_command(ACTION_PASS, ""));
}

Test(measuring, no_mark_or_card_comes_near_the_meters_field)
{
	struct font *font = font_create();
	struct canvas canvas = { bench.profile, 60000, font };

	reach_with_meter("uniformity");
	struct picture *field = pattern_draw(bench.view.panel.pattern, &canvas, 0);
	for (int point = 1; point <= 9; point++, meter_reads(340)) {
		struct target at = bench.view.aim.target;
		struct screen screen = { 0 };
		int changed_near = 0, marked = 0;
		screen_draw_aim(&screen, &bench.view, field, (struct screen_size){ 800, 480 },
				font);
		for (int y = at.y - 50; y < at.y + 50; y++) {
			for (int x = at.x - 50; x < at.x + 50; x++) {
				bool differs =
					(screen.picture->rows[y][x] ^ field->rows[y][x]) & 0xffffff;
				marked += differs;
				changed_near +=
					differs && hypot(x - at.x, y - at.y) < 1.3 * at.radius_y;
			}
		}
		cr_expect_eq(changed_near, 0, "point %d", point);
		cr_expect(marked > 100 && marked < 1000, "point %d: %d", point, marked);
		screen_finish(&screen);
	}
	picture_unref(field);
	font_destroy(font);
}

Test(measuring, while_the_meter_reads_it_has_the_bare_pattern_and_the_keys_stay_alive)
{
	reach_with_meter("white");
	press(ACTION_RIGHT, ACTION_RIGHT);
	cr_expect_eq(station_meter_job(&bench.station), JOB_READ);
	cr_expect_eq(bench.view.layout, VIEW_FIELD);
	press(ACTION_HELP);
	cr_expect_eq(station_meter_job(&bench.station), JOB_NONE);
	press(ACTION_HELP, ACTION_ESCAPE);
	cr_expect_eq(station_meter_job(&bench.station), JOB_NONE);
	cr_expect_eq(bench.view.layout, VIEW_AIM);
}

Test(measuring, a_zero_is_prompted_for_and_the_operator_then_aims_again)
{
	reach_with_meter("white");
	press(ACTION_RIGHT);
	meter_says((struct meter_result){ METER_WANTS_ZERO, .text = "Cap it." });
	cr_expect_str_eq(bench.view.prompt, "Cap it.");
	press(ACTION_RIGHT);
	cr_expect_eq(station_meter_job(&bench.station), JOB_ZERO);
	meter_says((struct meter_result){ METER_ZEROED, .text = "Uncap it." });
	press(ACTION_RIGHT);
	cr_expect_eq(bench.view.layout, VIEW_AIM);
}

Test(measuring, after_a_failure_the_reading_can_be_retried_typed_or_left)
{
	reach_with_meter("white");
	cr_expect_not(meter_reads(0));
	bench_choose("Try again");
	cr_expect_not(meter_reads(0));
	type_in("350");
	press(ACTION_RIGHT);
	meter_says((struct meter_result){ METER_FAILED, .text = "too dark" });
	bench_choose("without the meter");
	press(ACTION_RIGHT);
	cr_expect_str_eq(json_text_at(finished_step("black"), "method"), "eye");
	expect_field("readings", "{\"white\": {\"Y\": 350.0}}");
	cr_expect_eq(json_array_size(json_object_get(bench.record, "deviations")), 2);
}

Test(measuring, a_meters_fault_ends_the_unit_as_an_error_and_not_as_a_bad_panel)
{
	reach_with_meter("white");
	press(ACTION_RIGHT);
	meter_says((struct meter_result){ METER_FAILED, .text = "no answer" });
	bench_choose("error");
	expect_verdict("error");
	expect_field("reason", "\"no answer\"");
}

Test(measuring, typed_times_are_judged)
{
	bench_pass_until("response-time");
	type_in("20.1 14");
	expect_verdict("fail");
	expect_field("readings", "{\"response\": {\"to_black_ms\": 20.1, \"to_white_ms\": 14.0}}");
}

static void expect_deviation(const char *words, bool wanted)
{
	bench.station.settings.meter = METERING_NONE;
	bench_pass_until("");
	char *line = json_line(json_object_get(bench.record, "deviations"));
	cr_expect_eq(strstr(line, words) != NULL, wanted, "%s", line);
	free(line);
}

static void refuse_trace(void)
{
	struct error error = { 0 };

	cr_assert_eq(bench.station.need, NEED_TRACE);
	error_set(&error, ERROR_INPUT, "it never settles");
	station_traced(&bench.station, NULL, (struct response_reading){ 0 }, bench.now_ns, &error);
	error_clear(&error);
	bench_settle();
}

Test(measuring, typed_digits_outlast_a_look_at_another_screen)
{
	bench_pass_until("white");
	bench_type("15");
	press(ACTION_DOWN, ACTION_LEFT);
	bench_type("0");
	press(ACTION_UP, ACTION_ESCAPE, ACTION_RIGHT);
	expect_deviation("not entered", false);
	expect_verdict("fail");
}

Test(measuring, digits_that_were_cleared_stay_cleared)
{
	bench_pass_until("white");
	bench_type("150");
	press(ACTION_DOWN, ACTION_LEFT, ACTION_LEFT);
	cr_expect_str_eq(bench.view.entry, "");
}

Test(measuring, digits_left_behind_by_a_skip_are_in_the_record)
{
	bench_pass_until("white");
	bench_type("150");
	press(ACTION_DOWN);
	bench_choose("Skip");
	bench_choose("Yes");
	cr_expect_str_eq(bench.view.entry, "");
	expect_deviation("in step white, \\\"150\\\" was typed and not entered", true);
}

Test(measuring, a_refused_trace_is_not_passed_by_eye_and_is_in_the_record)
{
	bench_pass_until("response-time");
	type_in("slow.csv");
	refuse_trace();
	press(ACTION_LEFT, ACTION_RIGHT);
	expect_state("skip");
	bench_choose("Yes");
	expect_deviation("in step response-time, a trace was refused: it never settles", true);
}

Test(measuring, a_script_that_passes_after_a_refused_trace_is_warned)
{
	bench_pass_until("response-time");
	bench_command(ACTION_TRACE, "slow.csv");
	refuse_trace();
	bench_command(ACTION_PASS, "");
	expect_contains(bench.station.unit->caution, "not taken");
	expect_deviation("a trace was refused", true);
	cr_expect_str_eq(json_text_at(finished_step("response-time"), "method"), "eye");
	expect_verdict("pass");
}

Test(measuring, a_later_reading_replaces_a_refused_one)
{
	bench_pass_until("response-time");
	bench_command(ACTION_TRACE, "slow.csv");
	refuse_trace();
	bench_command(ACTION_READING, "10 15");
	expect_deviation("refused", false);
}

Test(measuring, a_refused_number_is_owed_but_a_stray_letter_is_not)
{
	bench_pass_until("white");
	type_in("q");
	press(ACTION_LEFT, ACTION_RIGHT);
	cr_assert_str_eq(station_step(&bench.station)->name, "black");
	type_in("9 0.31");
	press(ACTION_LEFT, ACTION_RIGHT);
	expect_state("skip");
	expect_deviation("was refused: give Y alone", true);
}

Test(measuring, a_meters_refused_reading_outlasts_a_skip)
{
	bench.station.settings.meter = METERING_AUTOMATIC;
	bench_pass_until("white");
	cr_expect_not(meter_reads(0));
	bench_command(ACTION_SKIP, "");
	expect_deviation("the meter's reading was refused: a lit field cannot read 0", true);
}

Test(measuring, a_slip_that_a_script_passes_by_eye_is_in_the_record)
{
	bench_pass_until("white");
	type_in("20");
	bench_choose("slip");
	expect_deviation("an unlikely reading was not kept: Luminance 20 cd/m²", true);
	expect_verdict("pass");
}

Test(measuring, a_pasted_path_is_no_serial_where_a_trace_is_wanted)
{
	bench_pass_until("response-time");
	for (const char *const *path = NAMES("TEK0001.CSV", "/mnt/scope/7"); *path; path++) {
		bench_scan(*path);
		cr_expect_str_eq(station_trace_path(&bench.station), *path);
		refuse_trace();
		press(ACTION_LEFT);
	}
	bench_scan("SN-002");
	expect_state("which");
}

Test(measuring, a_pass_that_completed_no_check_is_amber_and_says_so)
{
	bench_pass_until("");
	expect_verdict("pass");
	cr_expect_eq(bench.view.tone, TONE_REVIEW);
	cr_expect_not(strstr(bench.view.rows[bench.view.row_count - 1].label, "Every step"));
	cr_expect_str_eq(bench.view.rows[0].label, "No check was completed.");
}
