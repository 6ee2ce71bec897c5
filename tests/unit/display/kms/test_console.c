#include "rig.h"

TestSuite(kms_console, .init = rig_init, .fini = rig_finish);

static struct fake_object *add_monitor(void)
{
	struct fake_object *monitor =
		fake_connector(rig.card, DRM_MODE_CONNECTOR_HDMIA, DRM_MODE_CONNECTED);

	fake_mode(monitor, 64, 48, 60);
	monitor->possible_crtcs = rig.panel->possible_crtcs = 3;
	return monitor;
}

static struct display *open_console(void)
{
	struct display_request request = { .console_of = rig.display, .loop = rig.request.loop };

	return kms_open(NULL, &request, &rig.error);
}

static void show_on(struct display *console, uint32_t colour)
{
	struct picture *picture = rig_field(colour);

	cr_assert(console->ops->show(console, picture, &rig.shown, &rig.error), "%s",
		  rig.error.message);
	picture_unref(picture);
}

Test(kms_console, takes_another_crtc_of_the_same_card_though_it_mirrored_the_panel)
{
	rig_simple_board(DRM_MODE_CONNECTOR_DPI);
	fake_crtc(rig.card);
	struct fake_object *monitor = add_monitor();

	fake_console(rig.panel, rig.crtc);
	fake_set(monitor, "CRTC_ID", rig.crtc->id);
	rig_open();
	struct display *console = open_console();

	cr_assert(console, "%s", rig.error.message);
	rig_show(0xff0000);
	show_on(console, 0x00ff00);
	cr_expect(fake.flip_pending, "the console's flip is not waited for");
	cr_expect_not(console->ops->is_busy(console));
	cr_expect_eq(fake_pixel(rig.panel, 0, 0) & 0xffffff, 0xff0000);
	cr_expect_eq(fake_pixel(monitor, 0, 0) & 0xffffff, 0x00ff00);
	console->ops->destroy(console);
	cr_expect(rig.card->master);
	rig_close();
	cr_expect_eq(fake_get(monitor, "CRTC_ID"), rig.crtc->id);
}

Test(kms_console, never_takes_the_panels_only_crtc)
{
	rig_simple_board(DRM_MODE_CONNECTOR_DPI);
	add_monitor();
	rig_open();
	cr_assert_null(open_console());
	expect_contains(rig.error.message, "no second CRTC");
	rig_show(0xff0000);
}
