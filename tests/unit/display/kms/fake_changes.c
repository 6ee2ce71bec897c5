/* The stand-in's buffers, mode setting and flips. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/alloc.h"
#include "fake_drm.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"
/* NOLINTBEGIN(misc-unused-parameters): the signatures are libdrm's */

#define PITCH_STEP 256
#define BUFFER_SPACING (1 << 24)

struct request {
	struct {
		uint32_t object;
		const char *name;
		uint64_t value;
	} items[FAKE_MAX];
	int count;
};

int drmModeCreateDumbBuffer(int fd, uint32_t width, uint32_t height, uint32_t bpp, uint32_t flags,
			    uint32_t *handle, uint32_t *pitch, uint64_t *size)
{
	if (++fake.allocations_asked > fake.room_for_buffers && fake.room_for_buffers)
		return fake_refuse(ENOMEM);
	*handle = ++fake.buffer_count;
	*pitch = (width * bpp / 8 + PITCH_STEP - 1) / PITCH_STEP * PITCH_STEP;
	*size = (uint64_t)*pitch * height;
	fake.buffers[*handle] = (struct fake_buffer){ width,    height,
						      *pitch,   .offset = *handle * BUFFER_SPACING,
						      .fd = fd, .allocated = true };
	return ftruncate(fd, (off_t)(*handle + 1) * BUFFER_SPACING);
}

int drmModeMapDumbBuffer(int fd, uint32_t handle, uint64_t *offset)
{
	*offset = fake.buffers[handle].offset;
	return 0;
}

int drmModeDestroyDumbBuffer(int fd, uint32_t handle)
{
	fake.buffers[handle].allocated = false;
	return 0;
}

int drmModeAddFB2(int fd, uint32_t width, uint32_t height, uint32_t fourcc,
		  const uint32_t handles[4], const uint32_t pitches[4], const uint32_t offsets[4],
		  uint32_t *id, uint32_t flags)
{
	*id = handles[0];
	fake.buffers[*id].fourcc = fourcc;
	fake.buffers[*id].pitch = pitches[0];
	fake.buffers[*id].added = true;
	return 0;
}

int drmModeRmFB(int fd, uint32_t id)
{
	for (int i = 0; i < fake.object_count; i++)
		fake.buffers_removed_on_screen += fake_get(&fake.objects[i], "FB_ID") == id;
	fake.buffers[id].added = false;
	return 0;
}

int drmModeDirtyFB(int fd, uint32_t id, drmModeClipPtr clips, uint32_t count)
{
	fake.dirty_calls++;
	return 0;
}

int drmModeCreatePropertyBlob(int fd, const void *data, size_t length, uint32_t *id)
{
	*id = ++fake.blob_count;
	fake.blobs[*id] = (struct fake_blob){ .length = length, .owned = true };
	memcpy(fake.blobs[*id].data, data, length);
	return 0;
}

int drmModeDestroyPropertyBlob(int fd, uint32_t id)
{
	fake.blobs[id].owned = false;
	return 0;
}

int drmModeObjectSetProperty(int fd, uint32_t id, uint32_t type, uint32_t kind, uint64_t value)
{
	const char *name = fake_property_name(kind);
	bool is_blob = strstr(name, "_LUT") || !strcmp(name, "CTM");

	if (!drmIsMaster(fd))
		return fake_refuse(EACCES);
	if (fake_find(id)->type != type || !fake_property(fake_find(id), name) ||
	    (is_blob && value && !fake.blobs[value].owned) ||
	    (fake.stuck_property && !strcmp(name, fake.stuck_property)))
		return fake_refuse(EINVAL);
	/* As Intel's driver has it for a built-in panel. */
	if (!strcmp(name, "scaling mode") && value == DRM_MODE_SCALE_NONE)
		return fake_refuse(EINVAL);
	fake_set(fake_find(id), name, value);
	return 0;
}

int drmModeCrtcSetGamma(int fd, uint32_t id, uint32_t size, uint16_t *red, uint16_t *green,
			uint16_t *blue)
{
	const uint16_t *colours[] = { red, green, blue };

	for (int i = 0; i < 3; i++)
		memcpy(fake_find(id)->ramp[i], colours[i], size * sizeof(*red));
	return 0;
}

int drmModeSetCursor(int fd, uint32_t crtc, uint32_t handle, uint32_t width, uint32_t height)
{
	return fake_refuse(ENXIO);
}

int drmModeSetPlane(int fd, uint32_t id, uint32_t crtc, uint32_t buffer, uint32_t flags, int32_t x,
		    int32_t y, uint32_t width, uint32_t height, uint32_t source_x,
		    uint32_t source_y, uint32_t source_width, uint32_t source_height)
{
	fake_set(fake_find(id), "CRTC_ID", crtc);
	fake_set(fake_find(id), "FB_ID", buffer);
	fake_set(fake_find(id), "CRTC_X", x);
	fake_set(fake_find(id), "CRTC_W", width);
	return 0;
}

static bool can_drive(const struct fake_object *connector, const struct fake_object *crtc,
		      const drmModeModeInfo *mode)
{
	bool offered = !fake.only_offered_modes;

	for (int i = 0; i < connector->mode_count; i++)
		offered |= !memcmp(mode, &connector->modes[i], sizeof(*mode));
	return offered && connector->possible_crtcs & crtc[1].possible_crtcs;
}

int drmModeSetCrtc(int fd, uint32_t id, uint32_t buffer, uint32_t x, uint32_t y,
		   uint32_t *connectors, int count, drmModeModeInfoPtr mode)
{
	struct fake_object *crtc = fake_find(id);

	if (!drmIsMaster(fd))
		return fake_refuse(EACCES);
	if (mode && (!fake.buffers[buffer].added || !can_drive(fake_find(*connectors), crtc, mode)))
		return fake_refuse(EINVAL);
	for (struct fake_object *object = fake.objects; object->id; object++)
		if (object->type == DRM_MODE_OBJECT_CONNECTOR && fake_get(object, "CRTC_ID") == id)
			fake_set(object, "CRTC_ID", 0);
	for (int i = 0; i < count; i++)
		fake_set(fake_find(connectors[i]), "CRTC_ID", id);
	crtc->mode = mode ? *mode : (drmModeModeInfo){ 0 };
	crtc->times_switched_off += !mode;
	fake_set(crtc, "ACTIVE", mode != NULL);
	fake_set(fake_primary(crtc), "CRTC_ID", mode ? id : 0);
	fake_set(fake_primary(crtc), "FB_ID", buffer);
	return 0;
}

static int queue_flip(struct fake_object *plane, uint32_t buffer, void *data)
{
	if (fake.flip_pending)
		return fake_refuse(EBUSY);
	if (buffer == fake.too_big_to_show)
		return fake_refuse(ENOMEM);
	fake_set(plane, "FB_ID", buffer);
	fake.flip_pending = true;
	fake.flip_data = data;
	return 0;
}

int drmModePageFlip(int fd, uint32_t crtc, uint32_t buffer, uint32_t flags, void *data)
{
	if (fake.no_page_flip)
		return fake_refuse(EINVAL);
	return queue_flip(fake_primary(fake_find(crtc)), buffer, data);
}

int drmHandleEvent(int fd, drmEventContextPtr handlers)
{
	if (!fake.flip_pending || fake.flips_hang) {
		usleep(10000); /* poll always finds a file in memory readable */
		return fake_refuse(EAGAIN);
	}
	fake.flip_pending = false;
	fake.vblank += !fake.no_vblank && !fake.frozen_vblank_count;
	handlers->page_flip_handler(fd, (uint32_t)fake.vblank, 12, 345678, fake.flip_data);
	return 0;
}

drmModeAtomicReqPtr drmModeAtomicAlloc(void)
{
	return alloc_zeroed(1, sizeof(struct request));
}

void drmModeAtomicFree(drmModeAtomicReqPtr request)
{
	free(request);
}

int drmModeAtomicAddProperty(drmModeAtomicReqPtr opaque, uint32_t object, uint32_t kind,
			     uint64_t value)
{
	struct request *request = (struct request *)opaque;

	request->items[request->count].object = object;
	request->items[request->count].name = fake_property_name(kind);
	request->items[request->count].value = value;
	return ++request->count;
}

static bool is_cloned(uint32_t crtc_id)
{
	int count = 0;

	for (struct fake_object *object = fake.objects; object->id; object++)
		count += object->type == DRM_MODE_OBJECT_CONNECTOR &&
			 fake_get(object, "CRTC_ID") == crtc_id;
	return count > 1;
}

static bool is_consistent(struct fake_object *object)
{
	uint32_t crtc_id = fake_get(object, "CRTC_ID");

	if (!crtc_id)
		return true;
	struct fake_object *crtc = fake_find(crtc_id);

	if (object->type == DRM_MODE_OBJECT_CONNECTOR)
		return can_drive(object, crtc, &crtc->mode) &&
		       !(fake.no_cloning && is_cloned(crtc_id));
	return object->possible_crtcs & fake_primary(crtc)->possible_crtcs &&
	       (object != fake_primary(crtc) ||
		(fake_get(object, "CRTC_W") == crtc->mode.hdisplay &&
		 fake_get(object, "SRC_H") == (uint64_t)crtc->mode.vdisplay << 16));
}

static bool apply(const struct request *request)
{
	bool consistent = true;

	for (int i = 0; i < request->count; i++) {
		struct fake_object *object = fake_find(request->items[i].object);

		fake_set(object, request->items[i].name, request->items[i].value);
		if (!strcmp(request->items[i].name, "MODE_ID"))
			memcpy(&object->mode, fake.blobs[request->items[i].value].data,
			       sizeof(object->mode));
		if (object->type == DRM_MODE_OBJECT_CONNECTOR)
			fake_set(object, "DPMS", DRM_MODE_DPMS_ON);
	}
	for (int i = 0; i < request->count; i++)
		consistent &= is_consistent(fake_find(request->items[i].object));
	return consistent;
}

int drmModeAtomicCommit(int fd, drmModeAtomicReqPtr opaque, uint32_t flags, void *data)
{
	const struct request *request = (struct request *)opaque;
	struct fake_object before[FAKE_MAX];

	fake.atomic_commits++;
	if (!fake.atomic_client || !drmIsMaster(fd))
		return fake_refuse(fake.atomic_client ? EACCES : EINVAL);
	if (flags & DRM_MODE_PAGE_FLIP_EVENT)
		return queue_flip(fake_find(request->items[0].object), request->items[0].value,
				  data);
	memcpy(before, fake.objects, sizeof(before));
	bool taken = apply(request) && flags & DRM_MODE_ATOMIC_ALLOW_MODESET;

	if (!taken || flags & DRM_MODE_ATOMIC_TEST_ONLY)
		memcpy(fake.objects, before, sizeof(before));
	return taken ? 0 : fake_refuse(EINVAL);
}

/* NOLINTEND(misc-unused-parameters) */
