#include <errno.h>

#include "display/kms/commit.h"

static int set_mode(const struct commit *commit)
{
	const struct route *route = commit->route;
	const drmModePropertyRes *power = properties_find(&route->connector, "DPMS", NULL);
	uint32_t connector = route->connector.object;
	drmModeModeInfo mode = commit->mode;

	if (drmModeSetCrtc(commit->fd, route->crtc.object, commit->buffer, 0, 0, &connector, 1,
			   &mode))
		return errno;
	/* Each of these fails on a driver that has no need of it. */
	if (power)
		drmModeObjectSetProperty(commit->fd, connector, DRM_MODE_OBJECT_CONNECTOR,
					 power->prop_id, DRM_MODE_DPMS_ON);
	drmModeSetCursor(commit->fd, route->crtc.object, 0, 0, 0);
	drmModeDirtyFB(commit->fd, commit->buffer, NULL, 0);
	return 0;
}

static int flip(const struct commit *commit, void *event_data)
{
	if (drmModePageFlip(commit->fd, commit->route->crtc.object, commit->buffer,
			    DRM_MODE_PAGE_FLIP_EVENT, event_data))
		return errno;
	return 0;
}

const struct commit_ops commit_legacy = { .set_mode = set_mode, .flip = flip };
