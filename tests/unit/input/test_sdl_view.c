#include "display/sdl_view.h"
#include "support/support.h"

static bool is_at(const struct sdl_view *view, int x, int y, enum sdl_view_part part, int part_x,
		  int part_y)
{
	return sdl_view_locate(view, &x, &y) == part && x == part_x && y == part_y;
}

Test(sdl_view, a_click_finds_the_zoomed_pixel_or_the_aside)
{
	struct sdl_view view = { 1340, 600, 480, 272, 2, 380, 600 };

	cr_expect_not(sdl_view_is_cropped(&view));
	cr_expect(is_at(&view, 959, 543, VIEW_PANEL, 479, 271));
	cr_expect(is_at(&view, 960, 10, VIEW_ASIDE, 0, 10));
	cr_expect_eq(sdl_view_locate(&view, &(int){ 10 }, &(int){ 544 }), VIEW_NOTHING);
}

Test(sdl_view, a_4k_panel_scrolls_to_its_last_pixel_and_keeps_the_aside)
{
	struct sdl_view view = { 1920, 1080, 3840, 2160, 1, 380, 1080 };

	cr_expect(sdl_view_is_cropped(&view));
	sdl_view_scroll(&view, 9999, 9999);
	cr_expect(is_at(&view, 1539, 1079, VIEW_PANEL, 3839, 2159));
	cr_expect(is_at(&view, 1540, 0, VIEW_ASIDE, 0, 0));
}
