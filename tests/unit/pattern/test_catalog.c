#include <stdlib.h>

#include "base/buffer.h"
#include "base/shipped.h"
#include "base/text.h"
#include "bench.h"

TestSuite(catalog, .init = bench_init, .fini = bench_finish);

static void expect_refused(const char *name, const char *part)
{
	cr_assert_null(catalog_pattern(bench.catalog, name, &bench.error), "%s", part);
	cr_expect_eq(bench.error.kind, ERROR_INPUT);
	expect_error(&bench.error, part);
}

static void expect_patterns(const char *name, const char *expected)
{
	const struct plan *plan = catalog_plan(bench.catalog, name, &bench.error);
	cr_assert(plan, "%s", bench.error.message);
	struct plan *resolved = plan_resolve(plan, &bench.profile);
	struct buffer names = { 0 };
	for (size_t i = 0; i < resolved->step_count; i++) {
		cr_expect(resolved->steps[i].name && resolved->steps[i].prompt);
		buffer_join(&names, " ", resolved->steps[i].pattern->name);
	}
	cr_expect_str_eq(buffer_text(&names), expected);
	buffer_finish(&names);
	plan_destroy(resolved);
}

static size_t lint_warnings(const char *path)
{
	struct complaints complaints = { 0 };
	catalog_lint(bench.catalog, path, &complaints);
	cr_expect(complaints_check(&complaints, &bench.error), "%s", bench.error.message);
	size_t count = complaints_count(&complaints, SEVERITY_WARNING);
	complaints_finish(&complaints);
	return count;
}

Test(catalog, every_shipped_file_lints_clean_as_a_users_would)
{
	for (const struct shipped_file *file = shipped_files; file->path; file++)
		if (text_starts_with(file->path, "patterns/"))
			cr_expect_eq(lint_warnings(scratch_file("copy.yaml", file->content)), 0,
				     "%s", file->path);
}

Test(catalog, lint_warns_of_flashing_only_above_3_hz)
{
	cr_expect_eq(lint_warnings(bench_file("- frames: [{hold: 10 frames, layers: [fill: 0]},\n"
					      "    {hold: 10 frames, layers: [fill: 255]}]")),
		     0);
	cr_expect_eq(lint_warnings(bench_file("- frames: [{hold: 150ms, layers: [fill: 0]},\n"
					      "    {hold: 10 frames, layers: [fill: 255]}]")),
		     1);
}

Test(catalog, the_shipped_plans_have_their_steps_in_order)
{
	expect_patterns("dots", "white black red green blue");
	expect_patterns("line", "card white black red green blue");
	expect_patterns("optical",
			"white black red green blue nine-point checker-4x4 response-flash");
	expect_patterns("incoming",
			"card white black red green blue nine-point checker-4x4 response-flash "
			"white");
}

Test(catalog, a_step_takes_the_pattern_that_fits_the_profiles_points)
{
	const char *path = scratch_file(
		"plan.yaml",
		"steps: [{pattern: nine-point, by-points: [five-point, thirteen-point]}]");
	bench.profile.point_count = 5;
	expect_patterns(path, "five-point");
	bench.profile.point_count = 13;
	expect_patterns(path, "thirteen-point");
	bench.profile.point_count = 1;
	expect_patterns(path, "nine-point");
}

Test(catalog, a_plan_finds_patterns_by_name_colour_and_a_path_beside_it)
{
	bench_file("- fill: red");
	scratch_file("a-plan.yml", "steps:\n- mine\n- gray:7\n- {pattern: mine.yaml, name: again}");
	scratch_file("._mine.yaml", "\1 not YAML");
	cr_assert(catalog_add(bench.catalog, scratch_path(""), &bench.error), "%s",
		  bench.error.message);
	expect_patterns("a-plan", "mine gray:7 mine");
}

Test(catalog, a_users_pattern_hides_the_shipped_one_in_shipped_plans_too)
{
	const char *path = scratch_file("White.yaml", "look-for: Ours\nlayers: [fill: 250]");
	cr_assert(catalog_add(bench.catalog, path, &bench.error));
	cr_assert(catalog_add(bench.catalog, path, &bench.error));
	cr_expect_str_eq(catalog_plan(bench.catalog, "dots", &bench.error)->steps[0].prompt,
			 "Ours");
	int listed = 0;
	for (const char *const *name = catalog_pattern_names(bench.catalog); *name; name++)
		listed += text_same_name(*name, "white");
	cr_expect_eq(listed, 1);
	cr_assert_not(
		catalog_add(bench.catalog, scratch_file("white.yml", "layers: []"), &bench.error));
	expect_error(&bench.error, "has the same name");
}

Test(catalog, a_wrong_name_gets_the_cause_and_the_way_out)
{
	expect_refused("nine-pont", "did you mean \"nine-point\"");
	expect_refused("gray:256", "0 to 255");
	expect_refused("gray:", "0 to 255");
	expect_refused("rgb:12345", "six hexadecimal digits");
	expect_refused(scratch_path("absent.yaml"), "absent.yaml");
	expect_refused(scratch_file("plan.yaml", "steps: [white]"), "is a plan");
}

Test(catalog, a_plan_that_names_itself_or_an_unknown_pattern_is_refused_by_line)
{
	const char *path = scratch_file(
		"plan.yaml", "steps:\n- whte\n- plan.yaml\n- {pattern: red, by-points: [blue]}");
	cr_assert_null(catalog_plan(bench.catalog, path, &bench.error));
	expect_contains(bench.error.message, "plan.yaml:2: there is no pattern \"whte\"");
	expect_contains(bench.error.message, "plan.yaml:3: ");
	expect_error(&bench.error, "plan.yaml:4: \"blue\" has no targets");
}

Test(catalog, one_reading_gathers_every_complaint_with_its_line)
{
	static const char *const cases[][2] = {
		{ "fil: red", "did you mean \"fill\"" },
		{ "fill: gren", "did you mean \"green\"" },
		{ "fill: #ff0000", "# starts a comment" },
		{ "fill: 000080", "rgb:RRGGBB" },
		{ "white", "a layer is written like" },
		{ "{rectangle: red, widht: 1px}", "did you mean \"width\"" },
		{ "{rectangle: red, width: 12}", "needs a unit" },
		{ "{rectangle: red, width: -1px}", "above 0" },
		{ "{rectangle: red, left: 1/0}", "divides by zero" },
		{ "{rectangle: red, left: 0, right: 0, width: 1px}", "at most two" },
		{ "tile: [[0, 1], [2]]", "as many colours" },
		{ "cells: [[]]", "list of 1 to 256 colours" },
		{ "ramp: red", "two ends" },
		{ "grid: red", "spacing" },
		{ "targets: [[12,5%, 50%]]", "decimal comma" },
		{ "png: mine.yaml", "not a PNG" },
		{ "frames: [{hold: 1, layers: [fill: 0]}]", "needs a unit, as in 0.5s" },
		{ "frames: [{hold: 0s, layers: [fill: 0]}]", "at most a week" },
		{ "frames: [{hold: 1s, layers: [frames: []]}]", "inside a frame" },
	};
	struct buffer layers = { 0 };
	for (size_t i = 0; i < ARRAY_LENGTH(cases); i++)
		buffer_format(&layers, "- %s\n", cases[i][0]);
	struct complaints complaints = { 0 };
	catalog_lint(bench.catalog, bench_file(layers.data), &complaints);
	for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
		bool found = false;
		for (size_t j = 0; j < complaints.count; j++)
			found |= complaints.items[j].line == (int)i + 3 &&
				 strstr(complaints.items[j].text, cases[i][1]);
		cr_expect(found, "%s", cases[i][0]);
	}
	complaints_finish(&complaints);
	buffer_finish(&layers);
}

Test(catalog, too_many_layers_are_refused)
{
	struct buffer layers = { 0 };
	for (int i = 0; i < 256; i++)
		buffer_add_text(&layers, "- fill: red\n");
	bench_pattern(bench_file(layers.data));
	buffer_add_text(&layers, "- fill: red\n");
	expect_refused(bench_file(layers.data), "256 layers");
	buffer_finish(&layers);
}

Test(catalog, an_image_is_refused_by_its_header_if_huge_and_later_if_cut_short)
{
	static const char huge[] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x40\0\0\0\x40\0";
	static const char small[] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\2\0\0\0\2";
	scratch_bytes("huge.png", huge, sizeof(huge));
	scratch_bytes("small.png", small, sizeof(small));
	expect_refused(bench_file("- png: huge.png"), "is 16384x16384");
	expect_refused(bench_file("- png: small.png"), "cut short");
}

Test(catalog, a_png_beside_the_file_is_placed_pixel_for_pixel)
{
	bench_resize(3, 2);
	cr_assert(picture_write_png(bench_draw("checker-1", 0), scratch_path("logo.png"),
				    &bench.error));
	bench_resize(5, 4);
	bench_draw(bench_file("- png: logo.png"), 0);
	bench_expect("...../.#.#./..#../.....");
	bench_draw(bench_file("- {png: logo.png, right: -1px, top: 0}"), 0);
	bench_expect("...#./....#/...../.....");
}
