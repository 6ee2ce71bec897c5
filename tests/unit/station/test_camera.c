#include <string.h>

#include "bench.h"
#include "camera/survey.h"

#define DOT(x, y) \
	{ \
		FIND_DARK_DOT, { x, y }, CHANNEL_G, .evidence = { "jpeg", 4 } \
	}
#define SPECK(diameter) \
	{ \
		FIND_SPECK, { 50, 50 }, CHANNEL_ALL, true, { 49, 49 }, { 51, 51 }, diameter \
	}
#define GREEN_DOT(x, y) \
	"{\"kind\":\"dark-dot\",\"px\":[" #x "," #y "],\"channel\":\"g\",\"by\":\"camera\"}"
#define report(...) \
	take((struct survey_result){ \
		.finds = { (struct find[]){ __VA_ARGS__ }, \
			   sizeof((struct find[]){ __VA_ARGS__ }) / sizeof(struct find) } })

TestSuite(camera, .fini = bench_close);

static void start_on(const char *panel, const char *plan, bool unattended)
{
	bench_open(panel, plan);
	bench.station.settings.camera = "cam";
	bench.station.settings.unattended = unattended;
	bench_scan("A1");
}

static void start(const char *plan, bool unattended)
{
	start_on("formike-kwh043st12", plan, unattended);
}

static void take(struct survey_result result)
{
	cr_assert(station_wants_survey(&bench.station));
	station_surveyed(&bench.station, (struct camera_used){ "cam", "" }, &result, bench.now_ns);
	bench_settle();
	bench_settle();
}

static json_t *of_camera(const char *key)
{
	return json_object_get(json_object_get(bench.record, "camera"), key);
}

Test(camera, the_survey_waits_for_the_first_plain_field_and_takes_no_pass)
{
	start("line", false);
	cr_expect_not(station_wants_survey(&bench.station));
	press(ACTION_RIGHT, ACTION_RIGHT, ACTION_UP);
	cr_expect_not(bench_command(ACTION_PASS, ""));
	cr_expect_not(bench_command(ACTION_SKIP, ""));
	take((struct survey_result){ 0 });
	expect_state("step");
	cr_expect_str_eq(bench.view.panel.pattern->name, "white");
}

Test(camera, a_dead_panel_can_be_failed_meanwhile_even_with_an_attention_check)
{
	start("dots", false);
	bench.station.attention = (struct attention){ .waiting = true };
	press(ACTION_DOWN);
	cr_expect_not(station_wants_survey(&bench.station));
	bench_choose("Abnormal display");
	expect_verdict("fail");
	cr_expect_str_eq(json_string_value(of_camera("proof")), "unfinished");
}

Test(camera, confirmed_and_dismissed_finds_are_both_recorded_with_their_photos)
{
	start("dots", false);
	report(DOT(10, 10), DOT(400, 200));
	cr_expect_eq(bench.view.panel.picture->rows[10][10], 0x00ff00);
	press(ACTION_LEFT);
	cr_expect_eq(bench.view.cursor.x, 400);
	press(ACTION_RIGHT, ACTION_RIGHT);
	bench_pass_until("");
	expect_field("defects", "[" GREEN_DOT(400, 200) "]");
	cr_expect_eq(json_array_size(of_camera("dismissed")), 1);
	const struct record *record = &bench.station.unit->record;
	cr_assert_eq(record->attachment_count, 2);
	cr_expect(!record->attachments[0].defect.known && record->attachments[1].defect.known);
	cr_expect_eq(record->steps[3].marks.count, 1);
}

Test(camera, a_held_or_doubled_key_answers_one_find_and_a_slip_is_undone)
{
	start("dots", false);
	bench.station.settings.min_view_ns = 0;
	report(DOT(10, 10), DOT(400, 200));
	press(ACTION_RIGHT);
	bench_act((struct action){ ACTION_RIGHT }, 80);
	bench_act((struct action){ ACTION_RIGHT, .repeat = true }, 900);
	press(ACTION_ENTER);
	expect_marks("[" GREEN_DOT(10, 10) "]");
	press(ACTION_LEFT);
	bench_act((struct action){ ACTION_RIGHT }, 80);
	expect_state("found");
	press(ACTION_UP, ACTION_UP, ACTION_LEFT, ACTION_RIGHT);
	expect_marks("[" GREEN_DOT(400, 200) "]");
}

Test(camera, many_finds_are_answered_and_undone_at_once)
{
	struct find finds[300];

	for (int i = 0; i < 300; i++)
		finds[i] = (struct find)DOT(i, 7 * i % 272);
	start("dots", false);
	take((struct survey_result){ .finds = { finds, 300 } });
	press(ACTION_RIGHT, ACTION_DOWN, ACTION_DOWN, ACTION_RIGHT);
	cr_expect_eq(unit_count_marks(bench.station.unit), 300);
	press(ACTION_UP);
	cr_expect_eq(unit_count_marks(bench.station.unit), 1);
	press(ACTION_DOWN);
	bench_choose("Fail the unit");
	bench_choose("Abnormal display");
	cr_expect_eq(json_array_size(of_camera("undecided")), 299);
}

Test(camera, a_dot_counts_once_after_a_second_look_and_a_mark_by_hand)
{
	start("dots", false);
	report(DOT(10, 10), SPECK(6));
	press(ACTION_RIGHT, ACTION_DOWN);
	bench_choose("wiped");
	report(DOT(10, 10));
	expect_state("step");
	bench_command(ACTION_MARK, "{\"kind\":\"dark-dot\",\"px\":[10,10],\"channel\":\"g\"}");
	bench_act((struct action){ ACTION_MENU, .x = 11, .y = 10 }, 1000);
	press(ACTION_ENTER, ACTION_RIGHT);
	expect_marks("[" GREEN_DOT(10, 10) "]");
}

Test(camera, a_refusal_leaves_the_unit_to_the_eye_and_says_so)
{
	start("dots", false);
	take((struct survey_result){ REFUSAL_BLURRED });
	cr_expect(strstr(bench.view.prompt, "out of focus"));
	press(ACTION_UP);
	take((struct survey_result){ REFUSAL_NOTHING_SEEN });
	press(ACTION_RIGHT);
	bench_pass_until("");
	cr_expect_str_eq(json_string_value(of_camera("proof")), "nothing-seen");
	cr_expect(strstr(bench.view.caveat, "By eye"));
	cr_expect(strstr(bench.station.unit->record.deviations.items[0], "sought by eye"));
}

Test(camera, a_plan_with_no_plain_field_and_a_module_do_without_it)
{
	start_on("microtips-umsh-3267md", "dots", false);
	bench_pass_until("");
	cr_expect_str_eq(json_string_value(of_camera("proof")), "not-used");
	bench_close();
	start("optical", false);
	cr_expect_str_eq(bench.station.unit->record.camera->proof, "not-used");
}

/* The pitch is 0.198 mm. Spots to 0.15 mm are ignored, three to 0.30 allowed, and none above. */
Test(camera, a_speck_is_judged_only_where_a_fifth_of_its_size_changes_nothing)
{
	static const struct {
		double diameter_px;
		const char *verdict;
	} cases[] = { { 0.5, "pass" },   { 0.8, "review" }, { 1.1, "pass" },
		      { 1.4, "review" }, { 1.7, "review" }, { 2, "fail" } };

	for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
		if (i)
			bench_close();
		start("dots", false);
		report(SPECK(cases[i].diameter_px));
		press(ACTION_RIGHT, ACTION_RIGHT);
		bench_pass_until("");
		expect_verdict(cases[i].verdict);
	}
}

Test(camera, unattended_a_dot_within_the_limits_passes_with_its_mark)
{
	start("dots", true);
	take((struct survey_result){ .finds = { (struct find[]){ DOT(10, 10) }, 1 } });
	expect_verdict("pass");
	expect_field("checks", "[\"visual\"]");
	cr_expect_eq(unit_count_marks(bench.station.unit), 1);
	cr_expect(strstr(bench.view.caveat, "mura, colour and surface not checked"));
}

Test(camera, unattended_dots_and_specks_beyond_the_limits_are_for_review_by_their_clause)
{
	start("dots", true);
	report(DOT(10, 10), DOT(470, 10), DOT(10, 260), DOT(470, 260), SPECK(9));
	expect_verdict("review");
	cr_expect_str_eq(bench.view.rows[0].detail, "7.2.1");
	cr_expect_str_eq(bench.view.rows[1].detail, "7.2.4");
}

Test(camera, unattended_a_line_fails)
{
	start("dots", true);
	report(SPECK(9),
	       { FIND_BRIGHT_LINE, { 80, 136 }, CHANNEL_B, false, { 80, 0 }, { 80, 271 } });
	expect_verdict("fail");
	cr_expect(strstr(bench.view.rows[0].label, "a lit column"));
}

Test(camera, unattended_a_line_that_a_hair_a_bezel_or_a_lamp_could_make_is_for_review)
{
	static const struct {
		struct find line;
		const char *verdict, *note;
	} cases[] = {
		{ { FIND_DARK_LINE, { 240, 1 }, .first = { 0, 1 }, { 479, 1 } },
		  "fail",
		  "dead row" },
		{ { FIND_DARK_LINE, { 476, 136 }, CHANNEL_ALL, .first = { 476, 0 }, { 476, 271 } },
		  "review",
		  "bezel" },
		{ { FIND_DARK_LINE, { 4, 136 }, CHANNEL_ALL, .first = { 4, 0 }, { 4, 271 } },
		  "fail",
		  "dead column" },
		{ { FIND_DARK_LINE, { 240, 0 }, .first = { 0, 0 }, { 479, 0 } },
		  "review",
		  "bezel" },
		{ { FIND_DARK_LINE, { 479, 136 }, .first = { 479, 0 }, { 479, 271 } },
		  "review",
		  "bezel" },
		{ { FIND_BRIGHT_LINE, { 240, 0 }, .first = { 0, 0 }, { 479, 0 } },
		  "fail",
		  "lit row" },
		{ { FIND_DARK_LINE, { 70, 9 }, .first = { 50, 9 }, { 90, 9 } }, "review", "hair" },
		{ { FIND_BRIGHT_LINE, { 9, 136 }, .first = { 9, 0 }, { 9, 271 }, .is_faint = true },
		  "review",
		  "faint column" },
	};

	for (size_t i = 0; i < 2 * ARRAY_LENGTH(cases); i++) {
		bool unattended = i % 2;

		if (i)
			bench_close();
		start("dots", unattended);
		report(cases[i / 2].line);
		if (!unattended) {
			press(ACTION_RIGHT, ACTION_RIGHT);
			bench_pass_until("");
		}
		expect_verdict(unattended ? cases[i / 2].verdict : "fail");
		cr_expect(strstr(bench.view.rows[0].label, cases[i / 2].note), "%s",
			  bench.view.rows[0].label);
	}
}

Test(camera, unattended_a_region_is_for_review)
{
	start("dots", true);
	report({ FIND_REGION, { 80, 80 }, CHANNEL_ALL });
	expect_verdict("review");
}

Test(camera, unattended_a_dark_panel_is_an_error)
{
	start("dots", true);
	take((struct survey_result){ REFUSAL_NOTHING_SEEN });
	expect_verdict("error");
}

Test(camera, unattended_the_steps_for_a_person_are_named_and_leave_visual_open)
{
	start("visual", true);
	take((struct survey_result){ 0 });
	expect_verdict("pass");
	expect_field("checks", "[]");
	cr_expect(strstr(bench.view.caveat, "Skipped: card, mura, cosmetic"), "%s",
		  bench.view.caveat);
}
