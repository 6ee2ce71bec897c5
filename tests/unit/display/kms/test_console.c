#include "display/kms/scanout.h"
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

Test(kms_console, lets_the_panel_keep_a_crtc_that_another_program_moved_it_to)
{
	rig_simple_board(DRM_MODE_CONNECTOR_DPI);
	struct fake_object *second = fake_crtc(rig.card), *monitor = add_monitor();
	struct display named = { .name = "kms:DPI-1" };
	struct display_request request = { .console_of = &named };
	struct scanout panel = { 0 }, console = { 0 };
	struct picture *field = picture_create(64, 48);

	cr_assert(scanout_init(&panel, NULL, NULL, &rig.request, &rig.error) &&
		  scanout_init(&console, NULL, &panel, &request, &rig.error));
	cr_assert(scanout_show(&panel, field, &rig.error) &&
		  scanout_show(&console, field, &rig.error));
	cr_assert_eq(fake_get(monitor, "CRTC_ID"), second->id);
	cr_assert_not(flips_busy(&console.flips, console.card->fd));
	scanout_give_back(&console);
	scanout_give_back(&panel);
	fake_console(rig.panel, second);
	cr_expect(scanout_show(&panel, field, &rig.error) &&
			  scanout_show(&console, field, &rig.error),
		  "%s", rig.error.message);
	cr_expect_eq(fake_get(rig.panel, "CRTC_ID"), second->id);
	cr_expect_eq(fake_get(monitor, "CRTC_ID"), rig.crtc->id);
	scanout_finish(&console);
	scanout_finish(&panel);
	picture_unref(field);
}
