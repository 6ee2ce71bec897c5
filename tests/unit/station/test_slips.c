/* The wrong unit on the jig, and a verdict that was not meant. */
#include <stdlib.h>

#include "bench.h"

static void start(void)
{
	bench_open("formike-kwh070kq38", "incoming");
	bench_scan("SN-001");
}

TestSuite(slips, .init = start, .fini = bench_close);

Test(slips, the_units_own_serial_in_any_spelling_asks_nothing)
{
	bench_scan("sn - 001");
	expect_state("step");
	cr_expect_eq(bench.view.frame.current_step, 0);
}

Test(slips, only_a_chosen_row_says_which_unit_is_on_the_jig)
{
	bench_scan("SN-002");
	press(ACTION_ENTER, ACTION_RIGHT, ACTION_LEFT, ACTION_DOWN, ACTION_ENTER);
	bench_scan("SN-001");
	bench_scan("SN-003");
	press(ACTION_RIGHT);
	expect_state("which");
	cr_expect_str_eq(bench.view.rows[1].label, "SN-003");
	bench_choose("SN-001");
	expect_state("step");
	bench_pass_until("");
	expect_field("serial", "\"SN-001\"");
	char *line = json_line(json_object_get(bench.record, "deviations"));
	expect_contains(line, "SN-002");
	free(line);
}

Test(slips, choosing_the_new_unit_aborts_the_old_one_and_starts_it)
{
	press(ACTION_RIGHT);
	bench_scan("SN-002");
	bench_choose("SN-002");
	expect_verdict("aborted");
	expect_field("serial", "\"SN-001\"");
	cr_expect_str_eq(bench.view.frame.heading, "SN-002");
	cr_expect_eq(bench.view.frame.current_step, 0);
}

Test(slips, a_scanner_that_sends_no_enter_is_asked_about_at_the_next_key)
{
	bench_type("SN-002");
	press(ACTION_RIGHT);
	expect_state("which");
}

Test(slips, a_mark_in_the_making_outlasts_the_question)
{
	bench_pass_until("red");
	press(ACTION_UP, ACTION_ENTER);
	bench_scan("SN-002");
	bench_choose("SN-001");
	press(ACTION_RIGHT);
	expect_marks("[{\"kind\": \"dark-dot\", \"px\": [400, 240], \"channel\": \"r\"}]");
}

Test(slips, a_short_serial_of_digits_is_no_reading)
{
	bench_command(ACTION_ABORT, "");
	bench_scan("351");
	bench_pass_until("white-level");
	bench_scan("351");
	expect_state("step");
	bench_scan("352");
	expect_state("which");
	cr_expect_not(bench.station.unit->record.findings.readings.white.luminance.known);
}

Test(slips, four_buttons_void_a_verdict_and_start_the_unit_again)
{
	press(ACTION_DOWN, ACTION_RIGHT);
	expect_verdict("fail");
	press(ACTION_LEFT, ACTION_DOWN, ACTION_RIGHT);
	cr_expect_str_eq(bench.voided_for, "A wrong key was pressed");
	expect_state("step");
	cr_expect_str_eq(bench.view.frame.heading, "SN-001");
	cr_expect_eq(bench.station.tally.failed, 0);
}

Test(slips, a_unit_voided_for_its_serial_waits_for_the_right_one)
{
	press(ACTION_DOWN, ACTION_RIGHT, ACTION_LEFT);
	bench_choose("serial");
	cr_expect_not_null(bench.voided_for);
	expect_state("ready");
}

Test(slips, no_scan_tap_or_single_slip_voids)
{
	press(ACTION_DOWN, ACTION_RIGHT, ACTION_LEFT, ACTION_RIGHT, ACTION_RIGHT, ACTION_DOWN,
	      ACTION_ENTER);
	bench_scan("SN-002");
	for (int i = 0; i < 2; i++)
		bench_act((struct action){ ACTION_ENTER, .number = 1 }, 1000);
	bench_choose("Type");
	bench_scan("SN-002");
	press(ACTION_RIGHT);
	bench_scan("A2");
	press(ACTION_RIGHT, ACTION_LEFT, ACTION_LEFT);
	expect_state("verdict");
	cr_expect_null(bench.voided_for);
}

Test(slips, a_reason_can_be_typed)
{
	press(ACTION_DOWN, ACTION_RIGHT, ACTION_LEFT);
	bench_choose("Type");
	bench_type("film left on");
	press(ACTION_RIGHT);
	cr_expect_str_eq(bench.voided_for, "film left on");
}

Test(slips, only_a_verdict_can_be_voided)
{
	cr_expect_not(bench_command(ACTION_VOID, "why"));
	bench_command(ACTION_ABORT, "");
	cr_expect_not(bench_command(ACTION_VOID, "why"));
}

Test(slips, a_serial_typed_by_hand_and_ended_with_right_passes_nothing)
{
	for (const char *each = "B-17"; *each; each++)
		bench_act((struct action){ ACTION_TEXT, .text = (char[]){ *each, 0 } }, 300);
	press(ACTION_RIGHT);
	expect_state("which");
	cr_expect_eq(bench.view.frame.current_step, 0);
}

Test(slips, a_doubled_character_of_a_scan_is_kept_but_a_held_key_is_no_scan)
{
	struct action zero_again = { ACTION_TEXT, .repeat = true, .text = "0" };

	bench_type("0");
	for (int i = 0; i < 9; i++)
		bench_act(zero_again, i ? 30 : 400);
	press(ACTION_RIGHT);
	expect_state("step");
	bench_type("SN-0");
	bench_act(zero_again, 2);
	bench_scan("2");
	cr_assert(view_is_list(&bench.view));
	cr_expect_str_eq(bench.view.rows[1].label, "SN-002");
}

Test(slips, a_scan_on_the_void_list_is_answered_and_the_old_unit_does_not_start_again)
{
	press(ACTION_DOWN, ACTION_RIGHT, ACTION_LEFT);
	bench_scan("SN-002");
	expect_contains(bench.view.notice, "No unit was started");
	bench_choose("wrong key");
	cr_expect_not_null(bench.voided_for);
	expect_state("ready");
}

Test(slips, a_stray_key_does_not_become_part_of_a_scanned_serial)
{
	press(ACTION_DOWN, ACTION_RIGHT);
	bench_type("5");
	bench.now_ns += 3 * NS_PER_S;
	bench_scan("SN-002");
	expect_state("ready");
	expect_contains(bench.view.notice, "Scan it again");
	bench_scan("SN-002");
	cr_expect_str_eq(bench.view.frame.heading, "SN-002");
}

Test(slips, a_retest_is_not_one_more_unit_passed_or_failed)
{
	bench.station.unit->standing.first_verdict = OUTCOME_PASS;
	press(ACTION_DOWN, ACTION_RIGHT);
	expect_contains(bench.view.frame.context, "0 passed, 0 failed, 1 other");
}

Test(slips, a_pass_of_a_unit_that_counts_as_held_is_amber)
{
	bench.station.unit->standing.counts_as = OUTCOME_REVIEW;
	bench_pass_until("");
	expect_verdict("pass");
	cr_expect_eq(bench.view.tone, TONE_REVIEW);
	expect_contains(bench.view.caveat, "counts as REVIEW");
	cr_expect_eq(bench.station.tally.passed, 0);
}
