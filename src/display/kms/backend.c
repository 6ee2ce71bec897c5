/* The scan-out, the console and the kernel's hot-plug events, as one display. */
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "base/rescue.h"
#include "display/backends.h"
#include "display/kms/card.h"
#include "display/kms/scanout.h"
#include "display/vt.h"

struct kms {
	struct display display;
	char *name;
	struct scanout scanout; /* it has no card while the device is gone */
	/* What it takes to find the device again. */
	struct display_request request;
	char *device, *framebuffer;
	uint32_t connector_type;
	struct vt vt;
	/* These link a panel and its console. The panel holds the terminal and rescue for both. */
	struct kms *panel, *console;
	int events_fd;
	bool started; /* we have armed the rescue and tried to take the virtual terminal */
	bool suspended;
	bool lost;
};

static const struct display_ops kms_ops;

static struct kms *kms_of(struct display *display)
{
	return CONTAINER_OF(display, struct kms, display);
}

static void describe_panel(struct kms *kms)
{
	const struct scanout *scanout = &kms->scanout;

	if (!scanout->card)
		return;
	kms->display.width_px = scanout->mode.hdisplay;
	kms->display.height_px = scanout->mode.vdisplay;
	kms->display.width_mm = (int)scanout->connector->mmWidth;
	kms->display.height_mm = (int)scanout->connector->mmHeight;
	kms->display.refresh_mhz = mode_refresh_mhz(&scanout->mode);
	kms->display.format = pixel_format_name(scanout->chain.front.target.format);
	kms->display.has_vblank = scanout_is_synchronised(scanout);
}

static void learn_facts(struct kms *kms)
{
	const struct scanout *scanout = &kms->scanout;
	const drmModeModeInfo *own = mode_preferred(scanout->connector);
	/* A driver's list of stock modes says nothing of the panel. */
	bool told = own && own->type & DRM_MODE_TYPE_PREFERRED;

	kms->display.facts = (struct panel_facts){
		.edid = connector_edid(scanout->card, scanout->connector),
		.width_px = told ? own->hdisplay : 0,
		.height_px = told ? own->vdisplay : 0,
		.mode = mode_describe(&scanout->mode),
	};
	if (connector_caches_edid(scanout->connector))
		kms->display.facts.edid = (struct edid){ 0 };
}

static bool open_scanout(struct kms *kms, const char *connector, struct error *error)
{
	struct scanout *scanout = &kms->scanout;
	struct display *display = &kms->display;

	if (!scanout_init(scanout, connector, kms->panel ? &kms->panel->scanout : NULL,
			  &kms->request, error)) {
		scanout_finish(scanout);
		return false;
	}
	const char *device = scanout->card->device;

	alloc_replace(&kms->name, alloc_format("kms:%s", connector_name(scanout->connector).text));
	alloc_replace(&kms->device, device ? alloc_string(device) : NULL);
	alloc_replace(&kms->framebuffer, sysfs_framebuffer(device));
	kms->connector_type = scanout->connector->connector_type;
	display->name = kms->name;
	display->framebuffer = kms->framebuffer;
	display->built_in = connector_is_built_in(scanout->connector);
	describe_panel(kms);
	learn_facts(kms);
	/* Whatever returns later must have this size. */
	kms->request.width_px = display->width_px;
	kms->request.height_px = display->height_px;
	return true;
}

/*
 * A device that went is closed, and looked for again. Its connector may return under another
 * number, but no other display may take its place.
 */
static bool check_device(struct kms *kms, struct error *error)
{
	if (!scanout_is_gone(&kms->scanout))
		return true;
	bool was_open = kms->scanout.card;

	scanout_finish(&kms->scanout);
	if (was_open || kms->suspended)
		return connector_check_plugged(NULL, error);
	char *name = sysfs_sole_connector(
		kms->device, drmModeGetConnectorTypeName(kms->connector_type) ?: "Unknown");
	bool back = open_scanout(kms, name ?: kms->name + strlen("kms:"), error);

	free(name);
	return back || connector_check_plugged(NULL, error);
}

static int mounted_turns(const struct route *route)
{
	/* Which side of the panel is at the top of its case. */
	static const char *const sides[] = { "Normal", "Right Side Up", "Upside Down",
					     "Left Side Up" };

	for (size_t turns = 0; turns < ARRAY_LENGTH(sides); turns++)
		if (properties_is(&route->connector, "panel orientation", sides[turns]))
			return (int)turns;
	return 0;
}

static void report_lost(struct kms *kms, struct error *why)
{
	error_prefix(why, "%s", kms->name);
	kms->lost = true;
	if (kms->request.listener.lost)
		kms->request.listener.lost(kms->request.listener.data, why->message);
}

static void report_suspended(struct kms *kms)
{
	if (kms->request.listener.suspended)
		kms->request.listener.suspended(kms->request.listener.data, kms->suspended);
}

/* Reads all waiting events. An overflow counts too, since the lost events may have been ours. */
static bool heard_of_a_display(int fd)
{
	static const char subsystem[] = "SUBSYSTEM=drm";
	char event[4096];
	bool heard = false;
	ssize_t length;

	while ((length = recv(fd, event, sizeof(event), MSG_DONTWAIT)) > 0)
		heard |= memmem(event, length, subsystem, sizeof(subsystem)) != NULL;
	return heard || (length < 0 && errno == ENOBUFS);
}

static void on_device_event(void *data, short events)
{
	struct kms *kms = data;
	struct error why = { 0 };

	(void)events;
	if (!heard_of_a_display(kms->events_fd))
		return;
	/* An eDP panel is powered up for a probe, which must not happen while it is being swapped.
	 */
	bool there = check_device(kms, &why) &&
		     scanout_check_panel(&kms->scanout, !kms->scanout.switched_off, &why);

	if (!there && !kms->lost) {
		report_lost(kms, &why);
	} else if (there && kms->lost) {
		kms->lost = false;
		report_suspended(kms);
	}
	error_clear(&why);
}

static void drop_master(const struct kms *kms)
{
	if (kms->scanout.card && (!kms->panel || kms->panel->scanout.card != kms->scanout.card))
		drmDropMaster(kms->scanout.card->fd);
}

static void give_back(struct kms *kms)
{
	scanout_give_back(&kms->scanout);
	drop_master(kms);
}

static void on_vt_leaving(void *data)
{
	struct kms *kms = data;

	if (kms->suspended)
		return;
	if (kms->console)
		on_vt_leaving(kms->console);
	give_back(kms);
	kms->suspended = true;
	report_suspended(kms);
}

static void on_vt_back(void *data)
{
	struct kms *kms = data;
	struct error why = { 0 };

	if (!kms->suspended)
		return;
	kms->suspended = false;
	if (!check_device(kms, &why) || !card_take_control(kms->scanout.card, &why))
		report_lost(kms, &why);
	if (kms->console)
		on_vt_back(kms->console);
	report_suspended(kms);
	error_clear(&why);
}

/* The console's driver draws again only once the card has no master. */
static void on_fatal_signal(void *data)
{
	const struct kms *kms = data;

	if (kms->console)
		on_fatal_signal(kms->console);
	if (kms->scanout.taken)
		previous_restore(&kms->scanout.previous, kms->scanout.card->fd);
	drop_master(kms);
	vt_restore(&kms->vt);
}

static bool check_in_front(const struct kms *kms, struct error *error)
{
	return !kms->suspended ||
	       error_station(error, "another console is in front; go back with Alt+F%d",
			     kms->vt.number);
}

static bool conclude(struct kms *kms, bool worked, struct error *error)
{
	describe_panel(kms);
	if (worked)
		kms->lost = false;
	else
		error_prefix(error, "%s", kms->name);
	return worked;
}

static void start(struct kms *kms)
{
	if (kms->started || kms->panel)
		return;
	rescue_arm(RESCUE_SCREEN, on_fatal_signal, kms);
	vt_take(&kms->vt);
	kms->started = true;
}

static bool show(struct display *display, struct picture *picture, struct shown *shown,
		 struct error *error)
{
	struct kms *kms = kms_of(display);

	start(kms);
	bool worked = check_in_front(kms, error) &&
		      (kms->scanout.card || check_device(kms, error)) &&
		      scanout_show(&kms->scanout, picture, error);

	*shown = kms->scanout.flips.last;
	return conclude(kms, worked, error);
}

static void prepare(struct display *display, struct picture *picture)
{
	struct kms *kms = kms_of(display);

	if (kms->scanout.card)
		swapchain_prepare(&kms->scanout.chain, picture);
	describe_panel(kms);
}

static bool switch_off(struct display *display, struct error *error)
{
	struct kms *kms = kms_of(display);

	start(kms);
	if (check_in_front(kms, error) &&
	    (scanout_is_gone(&kms->scanout) || scanout_switch_off(&kms->scanout, error)))
		return true;
	return conclude(kms, false, error);
}

static bool reprobe(struct display *display, struct error *error)
{
	struct kms *kms = kms_of(display);

	if (!check_device(kms, error))
		return conclude(kms, false, error);
	bool worked = (kms->suspended || card_take_control(kms->scanout.card, error)) &&
		      scanout_reprobe(&kms->scanout, error);

	learn_facts(kms);
	return conclude(kms, worked, error);
}

static bool is_busy(struct display *display)
{
	struct scanout *scanout = &kms_of(display)->scanout;

	return scanout->card && flips_busy(&scanout->flips, scanout->card->fd);
}

static void switch_console(struct display *display, int number)
{
	vt_switch(&kms_of(display)->vt, number);
}

static void destroy(struct display *display)
{
	struct kms *kms = kms_of(display);

	if (kms->events_fd >= 0) {
		loop_unwatch(kms->request.loop, kms->events_fd);
		close(kms->events_fd);
	}
	if (kms->panel) {
		scanout_give_back(&kms->scanout);
		kms->panel->console = NULL;
	}
	if (kms->started) {
		give_back(kms);
		vt_release(&kms->vt);
		rescue_disarm(RESCUE_SCREEN);
	}
	scanout_finish(&kms->scanout);
	free(kms->device);
	free(kms->framebuffer);
	free(kms->name);
	free(kms);
}

static const struct display_ops kms_ops = {
	.show = show,
	.prepare = prepare,
	.switch_off = switch_off,
	.reprobe = reprobe,
	.switch_console = switch_console,
	.is_busy = is_busy,
	.destroy = destroy,
};

struct display *kms_open(const char *connector, const struct display_request *request,
			 struct error *error)
{
	struct kms *kms = alloc_zeroed(1, sizeof(*kms));

	kms->display.ops = &kms_ops;
	kms->request = *request;
	kms->vt = (struct vt){ kms->request.loop, on_vt_leaving, on_vt_back, kms };
	/* We listen before we probe, so that no hot-plug event is missed between the two. */
	kms->events_fd = nodes_open_events();
	if (kms->events_fd >= 0)
		loop_watch(kms->request.loop, kms->events_fd, POLLIN, on_device_event, kms);
	if (request->console_of && request->console_of->ops == &kms_ops)
		kms->panel = kms_of(request->console_of);
	if (!open_scanout(kms, connector, error)) {
		destroy(&kms->display);
		return NULL;
	}
	if (kms->panel)
		kms->panel->console = kms;
	kms->display.quarter_turns = request->quarter_turns == DISPLAY_TURNS_AUTO
					     ? mounted_turns(&kms->scanout.route)
					     : request->quarter_turns;
	return &kms->display;
}
