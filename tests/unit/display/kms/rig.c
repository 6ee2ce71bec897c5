#include "rig.h"

#include <stdlib.h>

struct rig rig;

static void on_lost(void *data, const char *why)
{
	alloc_replace(&((struct rig *)data)->lost, alloc_string(why));
}

static void on_suspended(void *data, bool suspended)
{
	((struct rig *)data)->redraws += !suspended;
}

void rig_init(void)
{
	rig.request = (struct display_request){
		.profile = &rig.profile,
		.quarter_turns = DISPLAY_TURNS_AUTO,
		.loop = loop_create(),
		.listener = { on_lost, on_suspended, &rig },
	};
}

void rig_finish(void)
{
	rig_close();
	loop_destroy(rig.request.loop);
	error_clear(&rig.error);
	free(rig.lost);
}

void rig_simple_board(uint32_t connector_type)
{
	rig.card = fake_card();
	rig.crtc = fake_crtc(rig.card);
	rig.panel = fake_connector(rig.card, connector_type, DRM_MODE_CONNECTED);
	fake_mode(rig.panel, 64, 48, 60);
}

void rig_use_profile(bool with_timing)
{
	rig.profile.standard.geometry = (struct geometry){ .width_px = 480, .height_px = 272 };
	if (with_timing)
		rig.profile.timing = (struct timing){ .clock_khz = 9000,
						      .h_front = 2,
						      .h_sync = 41,
						      .h_back = 2,
						      .v_front = 2,
						      .v_sync = 10,
						      .v_back = 2,
						      .v_sync_high = true };
}

bool rig_try_open(const char *connector)
{
	rig_close();
	rig.display = kms_open(connector, &rig.request, &rig.error);
	return rig.display != NULL;
}

void rig_open(void)
{
	cr_assert(rig_try_open(NULL), "%s", rig.error.message);
}

void rig_close(void)
{
	if (rig.display)
		rig.display->ops->destroy(rig.display);
	rig.display = NULL;
}

struct picture *rig_field(uint32_t colour)
{
	struct picture *picture = picture_create(rig.display->width_px, rig.display->height_px);

	for (int y = 0; y < picture->height_px; y++)
		for (int x = 0; x < picture->width_px; x++)
			picture->rows[y][x] = colour;
	return picture;
}

bool rig_try_show(uint32_t colour)
{
	struct picture *picture = rig_field(colour);
	bool shown = rig.display->ops->show(rig.display, picture, &rig.shown, &rig.error);

	picture_unref(picture);
	return shown;
}

void rig_show(uint32_t colour)
{
	cr_assert(rig_try_show(colour), "%s", rig.error.message);
}
