/* Linux's framebuffer device and the console on it, as one display. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>

#include "base/rescue.h"
#include "base/text.h"
#include "display/backends.h"
#include "display/fb/node.h"
#include "display/fb/pages.h"
#include "display/vt.h"

struct fb {
	struct display display;
	char *name, *path;
	struct display_listener listener;
	struct fb_device device;
	struct fb_device opened; /* as it was at first, which is what the station draws for */
	struct pages pages;
	struct vsync vsync;
	struct vt vt;
	bool takes_terminal; /* otherwise the operator's console, on KMS, holds it */
	bool started, suspended;
	bool lit; /* we have switched it on, and not off since */
	bool blanked; /* we have switched it off, and not on since */
};

static struct fb *fb_of(struct display *display)
{
	return CONTAINER_OF(display, struct fb, display);
}

static void describe(struct fb *fb)
{
	fb->display.has_vblank = fb->vsync.period_ns && fb->pages.count == 2;
	fb->display.refresh_mhz = fb->vsync.period_ns ? (int)(1e12 / fb->vsync.period_ns + 0.5)
						      : fb_device_refresh_mhz(&fb->opened);
}

static bool conclude(struct fb *fb, bool worked, struct error *error)
{
	describe(fb);
	return worked || error_within(error, "%s", fb->name);
}

static void unblank(const struct fb *fb)
{
	if (fb->blanked)
		fb_node_blank(fb->device.fd, FB_BLANK_UNBLANK);
}

static void give_back(struct fb *fb)
{
	pages_give_back(&fb->pages);
	unblank(fb);
	fb->lit = fb->blanked = false;
	flock(fb->device.fd, LOCK_UN);
}

static void set_suspended(struct fb *fb, bool suspended)
{
	if (fb->suspended == suspended)
		return;
	if (suspended)
		give_back(fb);
	fb->suspended = suspended;
	if (fb->listener.suspended)
		fb->listener.suspended(fb->listener.data, suspended);
}

static void on_vt_leaving(void *data)
{
	set_suspended(data, true);
}

static void on_vt_back(void *data)
{
	set_suspended(data, false);
}

static void on_fatal_signal(void *data)
{
	const struct fb *fb = data;

	pages_restore(&fb->pages);
	unblank(fb);
	vt_restore(&fb->vt);
}

/* Unlike KMS, a framebuffer lets everyone draw at once. A console's cursor looks like a defect. */
static bool claim(struct fb *fb, struct error *error)
{
	if (fb->suspended)
		return error_station(error, "another console is in front; go back with Alt+F%d",
				     fb->vt.number);
	if (flock(fb->device.fd, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK)
		return error_station(error, "it is in use by another panelqc; stop that one");
	if (fb->started)
		return true;
	rescue_arm(RESCUE_FRAMEBUFFER, on_fatal_signal, fb);
	if (fb->takes_terminal)
		vt_take(&fb->vt);
	fb->started = fb->vt.number || fb_node_console_turns(fb->device.fd) < 0;
	return fb->started ||
	       error_station(
		       error, "the text console or a desktop would draw over the patterns; %s",
		       fb->takes_terminal
			       ? "run panelqc from a text console, or as root with one in front"
			       : "with --console, move it to another display with fbcon=map:N");
}

static bool check_as_opened(const struct fb *fb, struct error *error)
{
	const struct fb_device *now = &fb->device, *was = &fb->opened;

	return fb_device_is_like(now, was) ||
	       error_station(error, "it has changed from %ux%u %s to %ux%u %s", was->screen.xres,
			     was->screen.yres, was->format, now->screen.xres, now->screen.yres,
			     now->format);
}

/* A driver that cannot blank answers EINVAL, and is always on. One that has gone is off. */
static bool blank(struct fb *fb, bool off, struct error *error)
{
	errno = fb_node_blank(fb->device.fd, off ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK);
	bool gone = errno == ENODEV || errno == EBADF;

	if (errno && errno != EINVAL && !(off && gone))
		return error_station(error, "it cannot be switched %s: %m", off ? "off" : "on");
	if (off)
		fb->display.always_on = errno == EINVAL;
	fb->lit = !off;
	fb->blanked = off;
	return true;
}

/* The console may have scrolled, or changed the mode, since the device was last read. */
static bool take_pages(struct fb *fb, struct error *error)
{
	if (!fb_device_read(&fb->device, error) || !check_as_opened(fb, error))
		return false;
	if (!pages_take(&fb->pages, &fb->device, error)) {
		pages_give_back(&fb->pages);
		return false;
	}
	/* An output that was blanked when it was opened had no vertical blanks to measure. */
	if (!fb->vsync.period_ns)
		vsync_measure(&fb->vsync, &fb->device);
	if (fb->pages.count == 2)
		vsync_try_flips(&fb->vsync, &fb->device);
	return true;
}

static bool show(struct display *display, struct picture *picture, struct shown *shown,
		 struct error *error)
{
	struct fb *fb = fb_of(display);
	bool worked = claim(fb, error) && (fb->lit || blank(fb, false, error)) &&
		      (fb->pages.device || take_pages(fb, error)) &&
		      pages_show(&fb->pages, picture, &fb->vsync, error);

	*shown = fb->vsync.last;
	return conclude(fb, worked, error);
}

static void prepare(struct display *display, struct picture *picture)
{
	pages_prepare(&fb_of(display)->pages, picture);
}

static bool switch_off(struct display *display, struct error *error)
{
	struct fb *fb = fb_of(display);

	pages_forget(&fb->pages);
	return conclude(fb, claim(fb, error) && (fb->blanked || blank(fb, true, error)), error);
}

/* A driver that was bound again, as fbtft must be to start a new panel, is a new device. */
static bool reopen_if_changed(struct fb *fb, struct error *error)
{
	if (fb_device_is_unchanged(&fb->device))
		return check_as_opened(fb, error);
	pages_give_back(&fb->pages);
	fb_device_close(&fb->device);
	fb->lit = fb->blanked = false;
	return fb_device_open(&fb->device, fb->path, error) && check_as_opened(fb, error);
}

/* Nothing tells of a swap, so it is switched off, and the next picture switches it on. */
static bool reprobe(struct display *display, struct error *error)
{
	struct fb *fb = fb_of(display);

	if (!reopen_if_changed(fb, error))
		return conclude(fb, false, error);
	return fb->suspended || switch_off(display, error);
}

static void switch_console(struct display *display, int number)
{
	vt_switch(&fb_of(display)->vt, number);
}

static void destroy(struct display *display)
{
	struct fb *fb = fb_of(display);

	give_back(fb);
	vt_release(&fb->vt);
	rescue_disarm(RESCUE_FRAMEBUFFER);
	fb_device_close(&fb->device);
	free(fb->name);
	free(fb->path);
	free(fb);
}

static const struct display_ops fb_ops = {
	.show = show,
	.prepare = prepare,
	.switch_off = switch_off,
	.reprobe = reprobe,
	.switch_console = switch_console,
	.destroy = destroy,
};

static bool check_size(const struct fb_device *device, const struct display_request *request,
		       struct error *error)
{
	const struct geometry *geometry = &request->profile->standard.geometry;
	unsigned width = geometry->width_px ?: request->width_px, xres = device->screen.xres;
	unsigned height = geometry->height_px ?: request->height_px, yres = device->screen.yres;

	if (!width || (width == xres && height == yres))
		return true;
	return error_station(error, "it is %ux%u, not %ux%u, and patterns are never scaled; %s",
			     xres, yres, width, height,
			     width == yres && height == xres
				     ? "take the rotation out of the driver, and use --rotate"
				     : "set the panel's size in the device tree or with fbset");
}

static bool check_format(const struct fb_device *device, const struct display_request *request,
			 struct error *error)
{
	const struct geometry *geometry = &request->profile->standard.geometry;

	if (request->format && !text_same_name(request->format, device->format))
		return error_station(error, "it cannot show %s; it is set to %s", request->format,
				     device->format);
	if (device->layout.bits == 1 && geometry->width_px && !geometry->monochrome)
		return error_station(error, "it is black and white, but %s is a colour panel",
				     request->profile->name);
	return true;
}

/* The first of the panel's size, so that a monitor beside the jig is not inspected in its place. */
static char *choose_path(const struct display_request *request)
{
	struct arena arena = { 0 };
	const char **paths = fb_node_list(&arena), *chosen = NULL;

	for (const char **path = paths; *path && !chosen; path++) {
		struct error unfit = { 0 };
		struct fb_device device;

		if (fb_device_open(&device, *path, &unfit) && check_size(&device, request, &unfit))
			chosen = *path;
		fb_device_close(&device);
		error_clear(&unfit);
	}
	char *path = alloc_string(chosen ?: paths[0] ?: "/dev/fb0");

	arena_finish(&arena);
	return path;
}

static void introduce(struct fb *fb, const struct display_request *request)
{
	struct display *display = &fb->display;
	int turns = request->quarter_turns == DISPLAY_TURNS_AUTO
			    ? fb_node_console_turns(fb->device.fd)
			    : request->quarter_turns;
	int depth_bits = fb_device_depth_bits(&fb->device);

	fb->opened = fb->device;
	display->name = fb->name;
	display->framebuffer = fb->path;
	display->built_in = true;
	display->format = fb->opened.format;
	display->depth_bits = depth_bits < 8 ? depth_bits : 0;
	display->width_px = (int)fb->opened.screen.xres;
	display->height_px = (int)fb->opened.screen.yres;
	display->quarter_turns = turns > 0 ? turns : 0;
	fb_device_size_mm(&fb->opened, &display->width_mm, &display->height_mm);
	vsync_measure(&fb->vsync, &fb->device);
	describe(fb);
}

struct display *fb_open(const char *device, const struct display_request *request,
			struct error *error)
{
	struct fb *fb = alloc_zeroed(1, sizeof(*fb));

	fb->display.ops = &fb_ops;
	fb->listener = request->listener;
	fb->vt = (struct vt){ request->loop, on_vt_leaving, on_vt_back, fb };
	fb->takes_terminal = !request->console || strncasecmp(request->console, "kms", 3) != 0;
	fb->path = device ? alloc_format("%s%s", strchr(device, '/') ? "" : "/dev/", device)
			  : choose_path(request);
	fb->name = alloc_format("fb:%s", fb->path);
	if (fb_device_open(&fb->device, fb->path, error) &&
	    check_size(&fb->device, request, error) && check_format(&fb->device, request, error)) {
		introduce(fb, request);
		return &fb->display;
	}
	error_prefix(error, "%s", fb->name);
	destroy(&fb->display);
	return NULL;
}
