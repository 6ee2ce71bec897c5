#include "bench.h"

static void open_dots(void)
{
	bench_open("generic", "dots");
}

TestSuite(keys, .init = open_dots, .fini = bench_close);

static double seconds_of_step(size_t index)
{
	return json_number_at(json_array_get(json_object_get(bench.record, "steps"), index),
			      "seconds");
}

Test(keys, a_scan_and_five_presses_pass_a_unit)
{
	const char *const fields[] = { "white", "black", "red", "green", "blue" };

	bench_scan("A1");
	for (size_t i = 0; i < ARRAY_LENGTH(fields); i++) {
		cr_assert_eq(bench.view.layout, VIEW_FIELD);
		cr_expect_str_eq(bench.view.panel.pattern->name, fields[i]);
		press(ACTION_RIGHT);
	}
	expect_verdict("pass");
	cr_expect_str_eq(bench.view.title, "PASS");
	cr_expect_eq(seconds_of_step(4), 1);
}

Test(keys, down_then_enter_fails_a_dead_panel_blind)
{
	bench_scan("A1");
	bench_act((struct action){ ACTION_DOWN }, 1);
	bench_act((struct action){ ACTION_ENTER }, 1);
	expect_verdict("fail");
	expect_field("defects", "[{\"kind\": \"no-display\"}]");
}

Test(keys, a_pass_counts_only_after_the_pattern_has_been_seen)
{
	bench_scan("A1");
	bench_act((struct action){ ACTION_RIGHT }, 299);
	cr_expect_eq(bench.view.frame.current_step, 0);
	bench_act((struct action){ ACTION_RIGHT }, 1);
	cr_expect_eq(bench.view.frame.current_step, 1);
}

Test(keys, a_pass_does_not_count_while_the_pattern_is_off_the_glass)
{
	bench_scan("A1");
	station_hidden(&bench.station, bench.now_ns);
	press(ACTION_RIGHT);
	cr_expect_eq(bench.view.frame.current_step, 0);
}

Test(keys, a_held_key_passes_one_step_only)
{
	bench_scan("A1");
	press(ACTION_RIGHT, ACTION_LONG_RIGHT);
	for (int i = 0; i < 100; i++)
		bench_act((struct action){ ACTION_RIGHT, .repeat = true }, 33);
	cr_expect_eq(bench.view.frame.current_step, 1);
}

Test(keys, a_held_down_key_leaves_no_display_selected)
{
	bench_scan("A1");
	press(ACTION_DOWN);
	bench_act((struct action){ ACTION_DOWN, .repeat = true }, 300);
	cr_expect_eq(bench.view.selected_row, 0);
}

Test(keys, a_scan_is_never_a_verdict)
{
	const enum action_type openers[] = { ACTION_ENTER, ACTION_DOWN, ACTION_ESCAPE };
	const char *const states[] = { "step", "reasons", "abort" };

	bench_scan("A1");
	for (size_t i = 0; i < ARRAY_LENGTH(openers); i++) {
		press(openers[i]);
		bench_scan("p f y 1");
		bench_act((struct action){ ACTION_ENTER }, 5);
		expect_state("which");
		bench_choose("A1");
		expect_state(states[i]);
		if (i)
			press(ACTION_LEFT);
	}
	cr_expect_null(bench.record);
}

Test(keys, a_scan_over_the_help_does_not_confirm_the_list_under_it)
{
	bench_scan("A1");
	press(ACTION_DOWN, ACTION_HELP);
	bench_scan("B");
	cr_expect_null(bench.record);
}

Test(keys, going_back_reopens_a_step_and_adds_to_its_time)
{
	bench_scan("A1");
	press(ACTION_RIGHT, ACTION_LEFT);
	cr_expect_eq(bench.view.frame.steps[0].tone, TONE_PLAIN);
	press(ACTION_RIGHT, ACTION_RIGHT, ACTION_RIGHT, ACTION_RIGHT, ACTION_RIGHT);
	expect_verdict("pass");
	cr_expect_eq(seconds_of_step(0), 2);
}

Test(keys, the_key_that_closes_help_does_nothing_else)
{
	bench_scan("A1");
	press(ACTION_HELP);
	cr_expect_eq(bench.view.layout, VIEW_HELP);
	press(ACTION_RIGHT);
	cr_expect_str_eq(bench.view.panel.pattern->name, "white");
}

Test(keys, escape_asks_before_it_aborts)
{
	bench_scan("A1");
	press(ACTION_ESCAPE, ACTION_ESCAPE);
	expect_state("step");
	press(ACTION_ESCAPE, ACTION_ENTER);
	expect_verdict("aborted");
}

Test(keys, four_arrows_number_inspect_and_abort_units)
{
	press(ACTION_RIGHT);
	expect_state("ready");
	press(ACTION_UP, ACTION_RIGHT, ACTION_DOWN, ACTION_DOWN, ACTION_RIGHT);
	expect_field("serial", "\"N-001\"");
	expect_verdict("fail");
	press(ACTION_UP, ACTION_RIGHT, ACTION_LEFT, ACTION_RIGHT);
	expect_field("serial", "\"N-002\"");
	expect_verdict("aborted");
}

Test(keys, numbers_carry_and_keep_their_width)
{
	bench_type("A099B");
	press(ACTION_UP);
	cr_expect_str_eq(bench.view.entry, "A100B");
	press(ACTION_DOWN, ACTION_DOWN);
	cr_expect_str_eq(bench.view.entry, "A098B");
	bench_type("X99");
	press(ACTION_UP);
	cr_expect_str_eq(bench.view.entry, "X100");
}

Test(keys, a_scan_on_the_verdict_screen_starts_the_next_unit)
{
	bench_scan("A1");
	press(ACTION_DOWN, ACTION_ENTER);
	bench_scan("A2");
	expect_state("step");
	cr_expect_str_eq(bench.view.frame.heading, "A2");
}

Test(keys, a_serial_must_fit_the_pattern_whole)
{
	regex_t pattern;

	cr_assert_eq(regcomp(&pattern, "HA[0-9]{3}", REG_EXTENDED), 0);
	bench.station.settings.serial_pattern = &pattern;
	bench_scan("HA1123");
	expect_contains(bench.view.notice, "keyboard layout");
	bench_scan("HA112");
	expect_state("step");
	regfree(&pattern);
}

Test(keys, a_verdict_is_not_shown_before_it_is_saved)
{
	struct error error = { 0 };

	bench_scan("A1");
	press(ACTION_DOWN);
	station_act(&bench.station, &(struct action){ ACTION_ENTER, .time_ns = bench.now_ns },
		    &error);
	cr_assert_eq(bench.station.need, NEED_SAVE);
	station_not_saved(&bench.station, "the disk is full");
	bench_scan("A2");
	cr_expect_str_eq(bench.view.title, "NOT SAVED");
	press(ACTION_RIGHT);
	cr_expect_str_eq(bench.view.title, "FAIL");
	expect_field("serial", "\"A1\"");
}

Test(keys, a_stations_fault_is_an_error_and_never_a_bad_panel)
{
	bench_scan("A1");
	station_fault(&bench.station, "unplugged", bench.now_ns);
	press(ACTION_ENTER);
	expect_verdict("error");
	expect_field("class", "null");
}

Test(keys, no_run_of_keys_passes_a_unit_with_a_step_unseen)
{
	uint64_t seed = 7;
	int passes = 0;

	for (int i = 0; i < 20000 && bench.station.need == NEED_NOTHING; i++) {
		enum action_type key = seeded_below(&seed, 2)
					       ? ACTION_RIGHT
					       : seeded_below(&seed, ACTION_LONG_RIGHT + 1);
		if (key == ACTION_ESCAPE && !station_inspecting(&bench.station))
			continue;
		bench_act((struct action){ key, .text = "7", .repeat = !seeded_below(&seed, 8) },
			  seeded_below(&seed, 900));
		if (!bench.record)
			continue;
		bool passed = !strcmp(json_text_at(bench.record, "verdict"), "pass");
		for (size_t step = 0; passed && step < 5; step++)
			cr_assert_geq(seconds_of_step(step), 0.3);
		passes += passed;
		json_decref(bench.record);
		bench.record = NULL;
	}
	cr_expect_gt(passes, 10);
}

Test(keys, a_retest_starts_only_on_right_and_a_scan_replaces_it)
{
	bench.known_serial = "A1";
	bench_scan("A1");
	press(ACTION_ENTER);
	expect_state("retest");
	press(ACTION_LEFT);
	expect_state("ready");
	bench_scan("A1");
	bench_scan("A2");
	cr_expect_str_eq(bench.view.frame.heading, "A2");
	cr_expect_null(bench.record);
	bench_command(ACTION_ABORT, "");
	bench_scan("A1");
	press(ACTION_RIGHT);
	expect_state("step");
}
