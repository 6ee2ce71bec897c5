#include <errno.h>

#include "rig.h"

TestSuite(kms_choosing, .init = rig_init, .fini = rig_finish);

static struct fake_object *add_connector(uint32_t type, drmModeConnection connection, int width,
					 int height)
{
	struct fake_object *connector = fake_connector(rig.card, type, connection);

	if (width)
		fake_mode(connector, width, height, 60);
	return connector;
}

static void add_card(void)
{
	rig.card = fake_card();
	rig.crtc = fake_crtc(rig.card);
}

Test(kms_choosing, passes_over_a_gpu_and_a_card_that_cannot_be_opened)
{
	fake_card();
	fake_card()->open_errno = EACCES;
	rig_simple_board(DRM_MODE_CONNECTOR_DPI);
	rig_open();
	cr_expect_str_eq(rig.display->name, "kms:DPI-1");
}

Test(kms_choosing, finds_a_name_on_any_card_and_in_any_case)
{
	rig_simple_board(DRM_MODE_CONNECTOR_DSI);
	rig_simple_board(DRM_MODE_CONNECTOR_HDMIA);
	cr_assert(rig_try_open("hdmi-a-1"));
	cr_expect_str_eq(rig.display->name, "kms:HDMI-A-1");
	cr_assert(rig_try_open("card0-DSI-1"));
	cr_expect_str_eq(rig.display->name, "kms:DSI-1");
}

Test(kms_choosing, a_named_connector_never_falls_back)
{
	rig_simple_board(DRM_MODE_CONNECTOR_DPI);
	add_connector(DRM_MODE_CONNECTOR_HDMIA, DRM_MODE_DISCONNECTED, 0, 0);
	cr_assert_not(rig_try_open("HDMI-A-1"));
	cr_expect_eq(rig.error.kind, ERROR_STATION);
	expect_error(&rig.error, "kms:HDMI-A-1: the panel is unplugged");
	cr_assert_not(rig_try_open("HDMI-1"));
	cr_expect_eq(rig.error.kind, ERROR_INPUT);
	expect_error(&rig.error, "this machine has DPI-1, HDMI-A-1");
}

Test(kms_choosing, prefers_connected_then_unknown_with_modes_and_skips_writeback)
{
	add_card();
	add_connector(DRM_MODE_CONNECTOR_WRITEBACK, DRM_MODE_CONNECTED, 64, 48);
	add_connector(DRM_MODE_CONNECTOR_DPI, DRM_MODE_UNKNOWNCONNECTION, 0, 0);
	add_connector(DRM_MODE_CONNECTOR_Composite, DRM_MODE_UNKNOWNCONNECTION, 64, 48);
	rig_open();
	cr_expect_str_eq(rig.display->name, "kms:Composite-1");
	add_connector(DRM_MODE_CONNECTOR_HDMIA, DRM_MODE_CONNECTED, 64, 48);
	rig_open();
	cr_expect_str_eq(rig.display->name, "kms:HDMI-A-1");
}

Test(kms_choosing, takes_the_panel_of_the_profiles_size_rather_than_the_monitor_beside_it)
{
	add_card();
	add_connector(DRM_MODE_CONNECTOR_HDMIA, DRM_MODE_CONNECTED, 1920, 1080);
	add_connector(DRM_MODE_CONNECTOR_DPI, DRM_MODE_UNKNOWNCONNECTION, 480, 272);
	rig_use_profile(true);
	rig_open();
	cr_expect_str_eq(rig.display->name, "kms:DPI-1");
}

Test(kms_choosing, probes_an_unplugged_connector_only_when_there_is_no_other)
{
	rig_simple_board(DRM_MODE_CONNECTOR_DPI);
	struct fake_object *idle =
		add_connector(DRM_MODE_CONNECTOR_VGA, DRM_MODE_DISCONNECTED, 0, 0);

	rig_open();
	rig_show(0);
	cr_expect_eq(idle->probes, 0);
	cr_expect_eq(rig.panel->probes, 1);
	rig.panel->connection = DRM_MODE_DISCONNECTED;
	cr_assert_not(rig_try_open(NULL));
	expect_error(&rig.error, "no panel is connected");
	cr_expect_eq(idle->probes, 1);
}

Test(kms_choosing, tells_a_busy_card_from_a_forbidden_one_and_from_none)
{
	cr_assert_not(rig_try_open(NULL));
	expect_error(&rig.error, "no display device");
	rig_simple_board(DRM_MODE_CONNECTOR_DPI);
	rig.card->busy = true;
	cr_assert_not(rig_try_open(NULL));
	expect_error(&rig.error, "/dev/dri/card0 is in use by weston (pid 312); stop it");
	rig.card->open_errno = EACCES;
	cr_assert_not(rig_try_open("DPI-1"));
	cr_expect_eq(rig.error.kind, ERROR_STATION);
	expect_error(&rig.error, "group \"video\"");
}

Test(kms_choosing, reads_possible_crtcs_as_indices)
{
	rig_simple_board(DRM_MODE_CONNECTOR_DPI);
	fake_crtc(rig.card);
	struct fake_object *third = fake_crtc(rig.card);

	rig.panel->possible_crtcs = 1 << 2;
	rig_open();
	rig_show(0x123456);
	cr_expect_eq(fake_get(rig.panel, "CRTC_ID"), third->id);
	cr_expect_eq(fake_pixel(rig.panel, 0, 0), 0x123456);
}

Test(kms_choosing, leaves_the_monitor_its_crtc_when_another_is_idle)
{
	rig_simple_board(DRM_MODE_CONNECTOR_DPI);
	struct fake_object *monitor =
		add_connector(DRM_MODE_CONNECTOR_HDMIA, DRM_MODE_CONNECTED, 640, 480);
	uint32_t console = fake_console(monitor, rig.crtc);

	fake_crtc(rig.card);
	rig_open();
	rig_show(0x123456);
	cr_expect_eq(fake_pixel(rig.panel, 0, 0), 0x123456);
	cr_expect_eq(fake_on_screen(monitor), &fake.buffers[console]);
}

Test(kms_choosing, takes_a_progressive_mode_of_the_size_near_60_hz)
{
	rig_simple_board(DRM_MODE_CONNECTOR_HDMIA);
	fake_mode(rig.panel, 480, 272, 30);
	rig.panel->modes[1].flags = DRM_MODE_FLAG_INTERLACE;
	fake_mode(rig.panel, 480, 272, 75);
	fake_mode(rig.panel, 480, 272, 59);
	rig_use_profile(true);
	rig_open();
	cr_expect_eq(rig.display->refresh_mhz, 59000);
}

Test(kms_choosing, drives_a_connector_without_modes_by_the_profiles_timing)
{
	add_card();
	add_connector(DRM_MODE_CONNECTOR_DPI, DRM_MODE_UNKNOWNCONNECTION, 0, 0);
	cr_assert_not(rig_try_open(NULL));
	expect_error(&rig.error, "offers no modes");
	rig_use_profile(true);
	rig_open();
	rig_show(0);
	const drmModeModeInfo *mode = &rig.crtc->mode;

	cr_expect(mode->hsync_start == 482 && mode->hsync_end == 523 && mode->htotal == 525);
	cr_expect(mode->vsync_start == 274 && mode->vsync_end == 284 && mode->vtotal == 286);
	cr_expect_eq(mode->flags, DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_PVSYNC);
	cr_expect_eq(rig.display->refresh_mhz, 59940); /* 9 MHz / (525 * 286) */
	cr_expect_eq(rig.display->width_mm, 0);
}

Test(kms_choosing, names_the_offered_sizes_when_the_panels_own_cannot_be_had)
{
	rig_simple_board(DRM_MODE_CONNECTOR_HDMIA);
	fake_mode(rig.panel, 64, 48, 50);
	fake_mode(rig.panel, 800, 600, 60);
	rig_use_profile(false);
	cr_assert_not(rig_try_open(NULL));
	expect_error(&rig.error, "never scaled; it offers 64x48, 800x600.");
	rig_use_profile(true);
	fake.only_offered_modes = true;
	cr_assert_not(rig_try_open(NULL));
	expect_contains(rig.error.message, "refuses the profile's timing for 480x272");
	expect_error(&rig.error, "64x48, 800x600");
}

Test(kms_choosing, tries_the_profiles_timing_without_the_monitor_that_has_the_only_crtc)
{
	rig_simple_board(DRM_MODE_CONNECTOR_DPI);
	struct fake_object *monitor =
		fake_connector(rig.card, DRM_MODE_CONNECTOR_HDMIA, DRM_MODE_CONNECTED);

	fake_mode(monitor, 800, 600, 60);
	fake_console(monitor, rig.crtc);
	fake.no_cloning = true;
	rig_use_profile(true);
	rig_open();
	cr_expect(fake_on_screen(monitor), "a trial changes nothing");
	rig_show(0xff0000);
	cr_expect_eq(fake_pixel(rig.panel, 479, 271), 0xff0000);
}

/* As on TI's AM62 and AM65. */
Test(kms_choosing, takes_the_crtcs_own_primary_plane_where_any_would_fit)
{
	rig_simple_board(DRM_MODE_CONNECTOR_LVDS);
	struct fake_object *second = fake_crtc(rig.card);

	fake_primary(rig.crtc)->possible_crtcs = fake_primary(second)->possible_crtcs = 3;
	rig.panel->possible_crtcs = 2;
	rig_open();
	rig_show(0xff0000);
	cr_expect_eq(fake_get(fake_primary(second), "CRTC_ID"), second->id);
	rig_close();
	cr_expect_eq(fake.buffers_removed_on_screen, 0);
}

Test(kms_choosing, follows_the_panels_orientation_unless_told_otherwise)
{
	/* As the kernel turns its console: normal, upside down, left side up, right side up. */
	static const int clockwise[] = { 0, 2, 3, 1 };

	rig_simple_board(DRM_MODE_CONNECTOR_DSI);
	for (int i = 0; i < 4; i++) {
		fake_set(rig.panel, "panel orientation", i);
		rig_open();
		cr_expect_eq(rig.display->quarter_turns, clockwise[i]);
		cr_expect_eq(rig.display->width_px, 64);
	}
	rig.request.quarter_turns = 0;
	rig_open();
	cr_expect_eq(rig.display->quarter_turns, 0);
}

Test(kms_choosing, lists_every_connector_and_every_card_that_has_none)
{
	fake_card();
	fake_card()->open_errno = EACCES;
	rig_simple_board(DRM_MODE_CONNECTOR_DPI);
	json_t *list = kms_list_outputs();
	json_t *panel = json_pack("{s:s, s:s, s:s, s:s, s:[s], s:[s], s:n, s:n, s:n}", "output",
				  "kms:DPI-1", "card", "/dev/dri/card2", "driver", "stand-in",
				  "status", "connected", "modes", "64x48@60", "formats", "XRGB8888",
				  "size_mm", "edid", "problem");

	cr_assert_eq(json_array_size(list), 3);
	expect_contains(json_text_at(json_array_get(list, 0), "problem"), "no connectors");
	expect_contains(json_text_at(json_array_get(list, 1), "problem"), "Permission denied");
	cr_expect(json_equal(json_array_get(list, 2), panel));
	json_decref(panel);
	json_decref(list);
}
