#include <stdio.h>
#include <unistd.h>

#include "profile/profile.h"
#include "support/support.h"

#define VGA "panel: VGA\nresolution: 640 x 480\n"
#define VGA_TIMING(horizontal) \
	VGA "timing:\n  clock-mhz: 25.175\n  vertical: {sync: 2, back-porch: 33, front-porch: " \
	    "10}\n" \
	    "  horizontal: " horizontal "\n"

static struct profile *load(const char *text)
{
	struct error error = { 0 };
	struct profile *profile = profile_load(scratch_file("mine.yaml", text), &error);
	cr_assert(profile, "%s", error.message);
	return profile;
}

static void expect_refused(const char *text, const char *part)
{
	struct error error = { 0 };
	cr_expect_null(profile_load(scratch_file("mine.yaml", text), &error), "%s", text);
	expect_error(&error, part);
}

Test(profile, a_title_alone_gets_the_common_kinds)
{
	struct error error = { 0 };
	struct profile *profile = load("panel: Acme 1");
	cr_expect_str_eq(profile->name, "mine");
	cr_expect_str_eq(profile->title, "Acme 1");
	cr_expect(standard_find_kind(&profile->standard, "glass-crack", &error)->rejects);
	cr_expect_not(standard_find_kind(&profile->standard, "mura", &error)->rejects);
	profile_destroy(profile);
}

Test(profile, sizes_read_as_people_type_them)
{
	struct profile *profile = load(
		"\xef\xbb\xbfPanel: A\r\nResolution: 640X480\r\nActive area: 211,2 × 158,4 mm\r\n");
	cr_expect_eq(profile->standard.geometry.pitch_x_mm, DECIMAL_ONE * 33 / 100);
	cr_expect_eq(profile->standard.geometry.pitch_y_mm, DECIMAL_ONE * 33 / 100);
	profile_destroy(profile);
}

Test(profile, mistakes_are_refused_with_line_and_cause)
{
	expect_refused("", "mine.yaml");
	expect_refused("- a\n", "a profile is a set of keys");
	expect_refused("depth: 6\n", "\"panel\"");
	expect_refused("panel: A\nresolutoin: 1 x 1\n", "mine.yaml:2: \"resolutoin\"");
	expect_refused("panel: A\nresolution: 0 x 480\n", "above 0");
	expect_refused("panel: A\nresolution: 16385 x 480\n", "at most 16384");
	expect_refused("panel: A\nresolution: 640.5 x 480\n", "whole pixels");
	expect_refused("panel: A\nresolution: 640\n", "WIDTH x HEIGHT");
	expect_refused("panel: A\nactive-area: 10 x 10\n", "\"resolution\"");
	expect_refused(VGA "active-area: 211.2 x 158.4\npixel-pitch: 0.11 x 0.33\n",
		       "70.4 x 158.4");
	expect_refused(VGA "dot-pitch: 1 x 3\npixel-pitch: 3 x 3\n", "not both");
	expect_refused(VGA "depth: {assumed: 6, because: x}\n", "\"because\"");
	expect_refused(VGA "viewing: {Distance: {clause: 3}}\n", "\"is\"");
	expect_refused(VGA "kinds: {dent: {rule: reject}}\n", "\"class\"");
	expect_refused(VGA "kinds: {no-display: none}\n", "must stay");
}

Test(profile, every_mistake_is_reported_in_one_run)
{
	struct complaints complaints = { 0 };
	const char *path =
		scratch_file("a.yaml", VGA "depth: 0\ncolour: red\npoints: {at: [[2, 0]]}");
	cr_expect_null(profile_read(path, &complaints));
	cr_expect_eq(complaints_count(&complaints, SEVERITY_ERROR), 3);
	complaints_finish(&complaints);
}

Test(timing, any_rows_that_settle_the_blanking_give_the_vesa_mode)
{
	static const char *const ways[] = {
		VGA_TIMING("{sync: 96, back-porch: 48, front-porch: 16}"),
		VGA_TIMING("{period: 800, sync: 96, back-porch: 48}"),
		VGA_TIMING("{period: 800, sync-and-back-porch: 144, back-porch: 48}"),
		VGA_TIMING("{blanking: {min: 100, typ: 160}, sync: 96, front-porch: 16}"),
	};
	for (size_t i = 0; i < ARRAY_LENGTH(ways); i++) {
		struct profile *profile = load(ways[i]);
		const struct timing *timing = &profile->timing;
		cr_expect_eq(timing->clock_khz, 25175);
		cr_expect(timing->h_front == 16 && timing->h_sync == 96 && timing->h_back == 48);
		profile_destroy(profile);
	}
}

Test(timing, rows_that_are_missing_or_disagree_are_refused)
{
	expect_refused(VGA_TIMING("{period: 800, sync: 96}"), "do not settle");
	expect_refused(VGA_TIMING("{period: 801, sync: 96, back-porch: 48, front-porch: 16}"),
		       "does not add up");
	expect_refused(VGA_TIMING("{period: 700, sync: 96, back-porch: 48}"),
		       "front-porch comes to -84");
	expect_refused(
		VGA_TIMING("{period: 800, sync: 96, back-porch: 48, front-porch: {min: 17}}"),
		"front-porch comes to 16");
	expect_refused(VGA_TIMING("{period: {min: 900, typ: 800}}"), "rising order");
	expect_refused(VGA_TIMING("{period: 800.5}"), "whole number");
}

Test(points, every_unit_gives_a_fraction_of_the_active_area)
{
	struct profile *profile =
		load(VGA "pixel-pitch: 0.25 x 0.25\npoints:\n  at: [[1/4, 75 %], [160 px, 0.75],\n"
			 "    [40 mm, 30 mm from bottom], [480px from right, 90 mm from top]]\n");
	cr_assert_eq(profile->point_count, 4);
	for (size_t i = 0; i < profile->point_count; i++) {
		cr_expect_float_eq(profile->points[i].x, 0.25, 1e-12);
		cr_expect_float_eq(profile->points[i].y, 0.75, 1e-12);
	}
	profile_destroy(profile);
}

Test(points, a_profile_for_any_size_places_them_once_it_has_one)
{
	struct error error = { 0 };
	struct profile *profile = load("panel: A\npoints: {at: [[10 mm from right, 1/2]]}\n");
	cr_expect_not(profile_fit(profile, 800, 600, 0, 0, &error));
	expect_error(&error, "size in millimetres");
	cr_assert(profile_fit(profile, 800, 600, 200, 150, &error));
	cr_expect_float_eq(profile->points[0].x, 0.95, 1e-12);
	profile_destroy(profile);
}

Test(points, a_place_off_the_panel_is_refused)
{
	expect_refused(VGA "points: {at: [[641 px, 0]]}", "outside the active area");
	expect_refused(VGA "points: {at: [[1/0, 0]]}", "outside the active area");
	expect_refused(VGA "points: {at: [[1 px from top, 0]]}", "from left or from right");
	expect_refused(VGA "points: {at: [[0,5, 0,5]]}", "a point is [X, Y]");
	expect_refused(VGA "points: {at: {x: [], y: [0]}}", "from 1 to 100");
}

Test(extends, a_profile_changes_only_what_it_names)
{
	struct profile *profile = load("extends: formike-kwh070kq38\ntiming: none\n"
				       "kinds: {no-display: {class: critical}}\n");
	cr_expect_eq(profile->standard.geometry.width_px, 800);
	cr_expect_eq(profile->timing.clock_khz, 0);
	cr_expect_eq(profile->standard.kinds[0].defect_class, CLASS_CRITICAL);
	cr_expect_str_eq(profile->standard.kinds[0].clause, "7.1");
	profile_destroy(profile);
}

Test(extends, the_source_is_enough_once_the_files_are_gone)
{
	struct error error = { 0 };
	const char *parent = scratch_file("parent.yaml", VGA "depth: 6\n");
	struct profile *first = load("extends: parent.yaml\npanel: Child\n");
	cr_assert_eq(unlink(parent), 0);
	struct profile *again = profile_from_source("kept", first->source, &error);
	cr_assert(again, "%s", error.message);
	cr_expect_str_eq(again->name, "kept");
	cr_expect_str_eq(again->title, "Child");
	cr_expect_eq(again->depth_bits, 6);
	cr_expect_str_eq(again->source, first->source);
	profile_destroy(again);
	profile_destroy(first);
	cr_expect_null(profile_from_source("kept", "[1]", &error));
	expect_error(&error, "damaged");
}

Test(extends, circles_and_missing_files_are_refused)
{
	scratch_file("other.yaml", "extends: ./mine.yaml\n");
	expect_refused("extends: other.yaml\n", "other.yaml:1: \"extends\" goes in a circle");
	expect_refused("panel: A\nextends: gone.yaml\n", "mine.yaml:2: there is no profile file");
}

Test(extends, eight_files_deep_is_the_limit)
{
	for (int i = 1; i < 9; i++) {
		char name[32], text[32];
		snprintf(name, sizeof(name), "%d.yaml", i);
		snprintf(text, sizeof(text), "extends: %d.yaml", i + 1);
		scratch_file(name, text);
	}
	scratch_file("9.yaml", "panel: Deep");
	profile_destroy(load("extends: 2.yaml"));
	expect_refused("extends: 1.yaml", "more than 8 files deep");
}
