#include <errno.h>

#include "display/kms/commit.h"

/* A property that the driver lacks is left out; the kernel refuses if it was needed. */
static void add(drmModeAtomicReq *request, const struct properties *object, const char *name,
		uint64_t value)
{
	const drmModePropertyRes *kind = properties_find(object, name, NULL);

	if (kind)
		drmModeAtomicAddProperty(request, object->object, kind->prop_id, value);
}

static void add_plane(drmModeAtomicReq *request, const struct commit *commit)
{
	const struct properties *plane = &commit->route->plane;
	uint64_t width = commit->mode.hdisplay, height = commit->mode.vdisplay;

	add(request, plane, "FB_ID", commit->buffer);
	add(request, plane, "CRTC_ID", commit->route->crtc.object);
	add(request, plane, "CRTC_X", 0);
	add(request, plane, "CRTC_Y", 0);
	add(request, plane, "CRTC_W", width);
	add(request, plane, "CRTC_H", height);
	add(request, plane, "SRC_X", 0);
	add(request, plane, "SRC_Y", 0);
	add(request, plane, "SRC_W", width << 16);
	add(request, plane, "SRC_H", height << 16);
	add(request, plane, "rotation", DRM_MODE_ROTATE_0);
}

/* A connector that mirrored ours may not take our mode, so it is let go. */
static void add_connectors(drmModeAtomicReq *request, const struct commit *commit)
{
	const struct properties *ours = &commit->route->connector;

	for (size_t i = 0; i < commit->previous->connector_count; i++) {
		struct properties other = *ours; /* CRTC_ID is one property for all of them */

		other.object = commit->previous->connectors[i];
		if (other.object != ours->object)
			add(request, &other, "CRTC_ID", 0);
	}
	add(request, ours, "CRTC_ID", commit->route->crtc.object);
	add(request, ours, "link-status", DRM_MODE_LINK_STATUS_GOOD);
}

static int submit(int fd, drmModeAtomicReq *request, uint32_t flags, void *event_data)
{
	int cause = drmModeAtomicCommit(fd, request, flags, event_data) ? errno : 0;

	drmModeAtomicFree(request);
	return cause;
}

static int submit_mode(const struct commit *commit, uint32_t flags)
{
	uint32_t blob;

	if (drmModeCreatePropertyBlob(commit->fd, &commit->mode, sizeof(commit->mode), &blob))
		return errno;
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	add_connectors(request, commit);
	add(request, &commit->route->crtc, "MODE_ID", blob);
	add(request, &commit->route->crtc, "ACTIVE", 1);
	add_plane(request, commit);
	int cause = submit(commit->fd, request, flags | DRM_MODE_ATOMIC_ALLOW_MODESET, NULL);

	drmModeDestroyPropertyBlob(commit->fd, blob);
	return cause;
}

static int test_mode(const struct commit *commit)
{
	return submit_mode(commit, DRM_MODE_ATOMIC_TEST_ONLY);
}

static int set_mode(const struct commit *commit)
{
	return submit_mode(commit, 0);
}

/* With no damage clips, a driver that must be told of changes sends the whole buffer. */
static int flip(const struct commit *commit, void *event_data)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	add(request, &commit->route->plane, "FB_ID", commit->buffer);
	return submit(commit->fd, request, DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_PAGE_FLIP_EVENT,
		      event_data);
}

const struct commit_ops commit_atomic = {
	.test_mode = test_mode,
	.set_mode = set_mode,
	.flip = flip,
};
