/* Where the display that is plugged in is not the panel that the profile describes. */
#include <math.h>

#include "base/buffer.h"
#include "base/translate.h"
#include "session/rig/rig.h"

/* An EDID has whole centimetres, and makers round either way or give the bezel's opening. */
#define SLACK_MM 10
#define SLACK_SHARE 0.05

static bool is_near(int reported_mm, double mm)
{
	return fabs(reported_mm - mm) <= fmax(SLACK_MM, SLACK_SHARE * mm);
}

static void compare_sizes(struct texts *found, struct arena *arena, const struct geometry *size,
			  const struct display *display)
{
	const struct panel_facts *facts = &display->facts;
	double width_mm = size->width_px * decimal_to_double(size->pitch_x_mm);
	double height_mm = size->height_px * decimal_to_double(size->pitch_y_mm);

	if (facts->width_px &&
	    (facts->width_px != size->width_px || facts->height_px != size->height_px))
		texts_add_format(found, arena, KEPT("The display reports %dx%d pixels, not %dx%d."),
				 facts->width_px, facts->height_px, size->width_px,
				 size->height_px);
	if (display->width_mm && display->height_mm && size->pitch_x_mm &&
	    !(is_near(display->width_mm, width_mm) && is_near(display->height_mm, height_mm)))
		texts_add_format(found, arena,
				 KEPT("The display reports %dx%d mm, not %.0fx%.0f mm."),
				 display->width_mm, display->height_mm, width_mm, height_mm);
}

static void compare_timing(struct texts *found, struct arena *arena, const struct profile *profile,
			   const struct video_mode *mode)
{
	json_t *rows = timing_check(profile, mode), *row;
	struct buffer failed = { 0 };
	size_t index;

	json_array_foreach(rows, index, row)
		if (timing_row_fails(row))
			buffer_join(&failed, ", ", json_text_at(row, "row"));
	if (failed.length)
		texts_add_format(found, arena, KEPT("The video mode is outside the datasheet: %s."),
				 buffer_text(&failed));
	buffer_finish(&failed);
	json_decref(rows);
}

void mismatch_find(const struct profile *profile, const struct display *display,
		   struct texts *found, struct arena *arena)
{
	compare_sizes(found, arena, &profile->standard.geometry, display);
	if (profile->timing.clock_khz && display->facts.mode.timing.clock_khz)
		compare_timing(found, arena, profile, &display->facts.mode);
}
