#include <drm_fourcc.h>

#include "rig.h"

static void set_up(void)
{
	rig_init();
	rig_simple_board(DRM_MODE_CONNECTOR_DPI);
}

TestSuite(kms_showing, .init = set_up, .fini = rig_finish);

static void expect_each_colour_arrives(void)
{
	for (uint32_t colour = 1; colour <= 4; colour++) {
		rig_show(colour);
		cr_expect_eq(fake_pixel(rig.panel, 63, 47), colour);
	}
}

Test(kms_showing, falls_back_to_whichever_format_the_plane_has)
{
	/* Red ff, green 80, blue 08, laid out as drm_fourcc.h says. */
	static const struct {
		uint32_t fourcc, word;
		const char *name;
	} cases[] = {
		{ DRM_FORMAT_XRGB8888, 0xff8008, "XRGB8888" },
		{ DRM_FORMAT_XBGR8888, 0x0880ff, "XBGR8888" },
		{ DRM_FORMAT_RGB888, 0xff8008, "RGB888" },
		{ DRM_FORMAT_BGR888, 0x0880ff, "BGR888" },
		{ DRM_FORMAT_RGB565, 0xfc01, "RGB565" },
		{ DRM_FORMAT_BGR565, 0x0c1f, "BGR565" },
	};

	for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
		fake_primary(rig.crtc)->formats[0] = DRM_FORMAT_BGR565;
		fake_primary(rig.crtc)->formats[1] = cases[i].fourcc;
		rig_open();
		rig_show(0xff8008);
		cr_expect_str_eq(rig.display->format, cases[i].name);
		cr_expect_eq(fake_on_screen(rig.panel)->fourcc, cases[i].fourcc);
		cr_expect_eq(fake_pixel(rig.panel, 63, 47), cases[i].word, "%s", cases[i].name);
		rig_close();
	}
}

Test(kms_showing, a_forced_format_is_used_or_refused_but_never_replaced)
{
	fake_primary(rig.crtc)->formats[1] = DRM_FORMAT_RGB565;
	rig.request.format = "RGB565";
	rig_open();
	cr_expect_str_eq(rig.display->format, "RGB565");
	rig.request.format = "BGR888";
	cr_assert_not(rig_try_open(NULL));
	expect_error(&rig.error, "cannot show BGR888; it offers XRGB8888, RGB565");
}

Test(kms_showing, rows_start_at_the_drivers_pitch)
{
	rig.panel->modes[0].hdisplay = 1366;
	rig_open();
	struct picture *picture = rig_field(0);

	picture->rows[47][0] = picture->rows[1][1365] = 0xffffff;
	cr_assert(rig.display->ops->show(rig.display, picture, &rig.shown, &rig.error));
	cr_assert_gt(fake_on_screen(rig.panel)->pitch, 1366 * 4);
	cr_expect_eq(fake_pixel(rig.panel, 0, 47), 0xffffff);
	cr_expect_eq(fake_pixel(rig.panel, 1365, 1), 0xffffff);
	picture_unref(picture);
}

Test(kms_showing, works_without_atomic_mode_setting)
{
	fake.no_atomic = true;
	rig_open();
	expect_each_colour_arrives();
	cr_expect(rig.display->has_vblank);
	cr_expect_eq(fake.atomic_commits, 0);
}

Test(kms_showing, leaves_atomic_mode_setting_alone_when_asked)
{
	rig.request.legacy = true;
	rig_open();
	expect_each_colour_arrives();
	cr_expect_not(fake.atomic_client);
}

Test(kms_showing, tells_a_driver_without_page_flips_of_every_picture)
{
	fake.no_atomic = fake.no_page_flip = true;
	rig_open();
	expect_each_colour_arrives();
	cr_expect_geq(fake.dirty_calls, 4);
	cr_expect_not(rig.display->has_vblank);
}

Test(kms_showing, wakes_a_blanked_screen)
{
	fake_console(rig.panel, rig.crtc);
	for (int legacy = 1; legacy >= 0; legacy--) {
		fake_set(rig.panel, "DPMS", DRM_MODE_DPMS_OFF);
		rig.request.legacy = legacy;
		rig_open();
		expect_each_colour_arrives();
	}
}

static bool try_switch_off(void)
{
	return rig.display->ops->switch_off(rig.display, &rig.error);
}

Test(kms_showing, a_panel_that_was_switched_off_is_lit_by_the_next_picture_and_at_the_end)
{
	uint32_t console = fake_console(rig.panel, rig.crtc);

	for (int legacy = 0; legacy <= 1; legacy++) {
		rig.request.legacy = legacy;
		rig_open();
		for (int round = 0; round < 2; round++) { /* the first, before any picture */
			cr_assert(try_switch_off());
			cr_expect_null(fake_on_screen(rig.panel));
			expect_each_colour_arrives();
			cr_expect(rig.display->has_vblank);
		}
		cr_assert(try_switch_off());
		rig_close();
		cr_expect_eq(fake_on_screen(rig.panel), &fake.buffers[console]);
	}
}

Test(kms_showing, a_panel_that_stays_lit_is_an_error)
{
	rig_open();
	rig_show(1);
	rig.card->master = false;
	cr_assert_not(try_switch_off());
	expect_error(&rig.error, "kms:DPI-1: the driver refuses to switch the panel off");
}

Test(kms_showing, counts_vblanks_past_32_bits_and_shows_those_that_were_missed)
{
	fake.vblank = UINT32_MAX - 2;
	rig_open();
	rig_show(0);
	uint64_t first = rig.shown.vblank;

	rig_show(1);
	cr_expect_eq(rig.shown.vblank, first + 1);
	fake.vblank += 2;
	rig_show(2);
	cr_expect_eq(rig.shown.vblank, first + 4);
	cr_expect_eq(rig.shown.time_ns, 12345678000); /* the event's 12 s and 345678 us */
	cr_expect(rig.display->has_vblank);
}

Test(kms_showing, knows_before_the_first_picture_that_there_is_no_vblank)
{
	fake.no_vblank = true;
	rig_open();
	cr_expect_not(rig.display->has_vblank);
	expect_each_colour_arrives();
	cr_expect_not(rig.display->has_vblank);
}

Test(kms_showing, does_not_believe_in_vblanks_that_never_advance)
{
	fake.frozen_vblank_count = true;
	rig_open();
	rig_show(0);
	cr_expect_not(rig.display->has_vblank);
}

Test(kms_showing, a_flip_that_never_completes_is_a_station_error_and_not_the_end)
{
	rig_open();
	rig_show(0);
	fake.flips_hang = true;
	cr_assert_not(rig_try_show(1));
	cr_expect_eq(rig.error.kind, ERROR_STATION);
	expect_error(&rig.error, "kms:DPI-1: a page flip never completed");
	fake.flips_hang = false;
	expect_each_colour_arrives();
}

Test(kms_showing, a_prepared_picture_waits_unseen_while_the_present_one_repeats)
{
	rig_open();
	struct picture *now = rig_field(1), *next = rig_field(2);

	cr_assert(rig.display->ops->show(rig.display, now, &rig.shown, &rig.error));
	rig.display->ops->prepare(rig.display, next);
	cr_assert(rig.display->ops->show(rig.display, now, &rig.shown, &rig.error));
	cr_expect_eq(fake_pixel(rig.panel, 0, 0), 1);
	next->rows[0][0] = 3; /* would show if the picture were packed again */
	cr_assert(rig.display->ops->show(rig.display, next, &rig.shown, &rig.error));
	cr_expect_eq(fake_pixel(rig.panel, 0, 0), 2);
	picture_unref(now);
	picture_unref(next);
}

Test(kms_showing, never_draws_in_the_buffer_on_the_screen_and_allocates_two_in_all)
{
	const struct fake_buffer *before = NULL;

	rig_open();
	for (uint32_t colour = 0; colour < 5; colour++) {
		rig_show(colour);
		cr_expect_neq(fake_on_screen(rig.panel), before);
		before = fake_on_screen(rig.panel);
	}
	cr_expect_eq(fake.allocations_asked, 2);
}

Test(kms_showing, works_with_one_buffer_and_admits_that_motion_may_tear)
{
	fake.room_for_buffers = 1;
	rig_open();
	expect_each_colour_arrives();
	cr_expect_eq(fake.allocations_asked, 2);
	cr_expect_not(rig.display->has_vblank);
}

Test(kms_showing, works_with_one_buffer_when_the_second_fails_only_as_it_is_shown)
{
	fake.too_big_to_show = 2;
	rig_open();
	expect_each_colour_arrives();
	cr_expect_not(fake.buffers[2].allocated);
}
