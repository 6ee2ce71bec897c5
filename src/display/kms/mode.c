#include "display/kms/mode.h"

#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"

#define USUAL_REFRESH_MHZ 60000
#define TOKEN_CLOCK_KHZ 1 /* in the modes of SPI panels, which have no pixel clock */
#define PROFILE_MODE_NAME "datasheet"

const drmModeModeInfo *mode_preferred(const drmModeConnector *connector)
{
	for (int i = 0; i < connector->count_modes; i++)
		if (connector->modes[i].type & DRM_MODE_TYPE_PREFERRED)
			return &connector->modes[i];
	return connector->count_modes ? &connector->modes[0] : NULL;
}

bool mode_has_size(const drmModeModeInfo *mode, int width_px, int height_px)
{
	return mode && mode->hdisplay == width_px && mode->vdisplay == height_px;
}

int mode_refresh_mhz(const drmModeModeInfo *mode)
{
	int64_t pixels = (int64_t)mode->htotal * mode->vtotal;
	int64_t fields = mode->flags & DRM_MODE_FLAG_INTERLACE ? 2 : 1;

	if (!pixels || mode->clock <= TOKEN_CLOCK_KHZ)
		return USUAL_REFRESH_MHZ;
	return (int)((mode->clock * fields * 1000000 + pixels / 2) / pixels);
}

struct video_mode mode_describe(const drmModeModeInfo *mode)
{
	return (struct video_mode){
		.width_px = mode->hdisplay,
		.height_px = mode->vdisplay,
		.timing.clock_khz = mode->clock > TOKEN_CLOCK_KHZ ? (int)mode->clock : 0,
		.timing.h_front = mode->hsync_start - mode->hdisplay,
		.timing.h_sync = mode->hsync_end - mode->hsync_start,
		.timing.h_back = mode->htotal - mode->hsync_end,
		.timing.v_front = mode->vsync_start - mode->vdisplay,
		.timing.v_sync = mode->vsync_end - mode->vsync_start,
		.timing.v_back = mode->vtotal - mode->vsync_end,
		.timing.h_sync_high = mode->flags & DRM_MODE_FLAG_PHSYNC,
		.timing.v_sync_high = mode->flags & DRM_MODE_FLAG_PVSYNC,
		.interlaced = mode->flags & DRM_MODE_FLAG_INTERLACE,
		.has_polarity = mode->flags & (DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NHSYNC),
	};
}

/* Of a size's modes the best is progressive, then preferred, then nearest to the usual rate. */
static int64_t demerit(const drmModeModeInfo *mode)
{
	int64_t interlaced = mode->flags & DRM_MODE_FLAG_INTERLACE ? 1 : 0;
	int64_t not_preferred = mode->type & DRM_MODE_TYPE_PREFERRED ? 0 : 1;

	return interlaced << 33 | not_preferred << 32 |
	       abs(mode_refresh_mhz(mode) - USUAL_REFRESH_MHZ);
}

static const drmModeModeInfo *best_of_size(const drmModeConnector *connector, int width_px,
					   int height_px)
{
	const drmModeModeInfo *best = NULL;

	for (int i = 0; i < connector->count_modes; i++) {
		const drmModeModeInfo *mode = &connector->modes[i];

		if (mode_has_size(mode, width_px, height_px) &&
		    !(mode->flags & DRM_MODE_FLAG_DBLSCAN) &&
		    (!best || demerit(mode) < demerit(best)))
			best = mode;
	}
	return best;
}

static drmModeModeInfo from_timing(const struct mode_wish *wish)
{
	const struct timing *timing = &wish->timing;
	drmModeModeInfo mode = {
		.name = PROFILE_MODE_NAME,
		.type = DRM_MODE_TYPE_USERDEF,
		.clock = timing->clock_khz,
		.hdisplay = wish->width_px,
		.hsync_start = wish->width_px + timing->h_front,
		.hsync_end = wish->width_px + timing->h_front + timing->h_sync,
		.htotal = wish->width_px + timing->h_front + timing->h_sync + timing->h_back,
		.vdisplay = wish->height_px,
		.vsync_start = wish->height_px + timing->v_front,
		.vsync_end = wish->height_px + timing->v_front + timing->v_sync,
		.vtotal = wish->height_px + timing->v_front + timing->v_sync + timing->v_back,
		.flags = (timing->h_sync_high ? DRM_MODE_FLAG_PHSYNC : DRM_MODE_FLAG_NHSYNC) |
			 (timing->v_sync_high ? DRM_MODE_FLAG_PVSYNC : DRM_MODE_FLAG_NVSYNC),
	};

	mode.vrefresh = (mode_refresh_mhz(&mode) + 500) / 1000;
	return mode;
}

bool mode_is_from_profile(const drmModeModeInfo *mode)
{
	return !strcmp(mode->name, PROFILE_MODE_NAME);
}

char *mode_offered_sizes(const drmModeConnector *connector)
{
	struct buffer sizes = { 0 };

	for (int i = 0; i < connector->count_modes; i++) {
		const drmModeModeInfo *mode = &connector->modes[i];

		if (best_of_size(connector, mode->hdisplay, mode->vdisplay) == mode)
			buffer_join_format(&sizes, ", ", "%dx%d", mode->hdisplay, mode->vdisplay);
	}
	if (!sizes.length)
		buffer_add_text(&sizes, "no modes");
	return buffer_take(&sizes);
}

static void explain_missing(const drmModeConnector *connector, const struct mode_wish *wish,
			    struct error *error)
{
	char *sizes = mode_offered_sizes(connector);

	if (wish->width_px)
		error_set(error, ERROR_STATION,
			  "no mode is %dx%d, and patterns are never scaled; it offers %s. Use a "
			  "profile that has the panel's timing, or choose another --output",
			  wish->width_px, wish->height_px, sizes);
	else
		error_set(error, ERROR_STATION,
			  "it offers no modes; give --panel a profile that has the panel's timing");
	free(sizes);
}

bool mode_choose(const drmModeConnector *connector, const struct mode_wish *wish,
		 drmModeModeInfo *mode, struct error *error)
{
	const drmModeModeInfo *offered =
		wish->width_px ? best_of_size(connector, wish->width_px, wish->height_px)
			       : mode_preferred(connector);

	if (!offered && !(wish->width_px && wish->timing.clock_khz)) {
		explain_missing(connector, wish, error);
		return false;
	}
	*mode = offered ? *offered : from_timing(wish);
	return true;
}
