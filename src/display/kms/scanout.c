#include "display/kms/scanout.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static struct commit commit_of(const struct scanout *scanout, const struct framebuffer *buffer)
{
	return (struct commit){ scanout->card->fd, &scanout->route, &scanout->previous,
				scanout->mode, buffer->id };
}

static bool check_mode_taken(const struct scanout *scanout, int cause, struct error *error)
{
	if (!cause)
		return true;
	char *sizes = mode_offered_sizes(scanout->connector);

	error_set(error, ERROR_STATION, "the driver refuses %s%dx%d in %s (%s); it offers %s",
		  mode_is_from_profile(&scanout->mode) ? "the profile's timing for " : "",
		  scanout->mode.hdisplay, scanout->mode.vdisplay,
		  pixel_format_name(scanout->chain.front.target.format), strerror(cause), sizes);
	free(sizes);
	return false;
}

static struct mode_wish wish_of(const struct display_request *request)
{
	const struct profile *profile = request->profile;

	if (profile && profile->standard.geometry.width_px)
		return (struct mode_wish){ profile->standard.geometry.width_px,
					   profile->standard.geometry.height_px, profile->timing };
	return (struct mode_wish){ request->width_px, request->height_px };
}

/* A timing that the driver did not offer may be refused, which is better known before a unit. */
static bool test_mode(const struct scanout *scanout, struct error *error)
{
	if (!mode_is_from_profile(&scanout->mode) || !scanout->ops->test_mode)
		return true;
	struct commit commit = commit_of(scanout, &scanout->chain.front);
	struct previous now = { 0 };

	/* The test must let go of the same connectors as the real thing will. */
	previous_note(&now, scanout->card, &scanout->route, false);
	commit.previous = &now;
	int cause = scanout->ops->test_mode(&commit);

	previous_finish(&now, commit.fd);
	return check_mode_taken(scanout, cause, error);
}

static bool find_route(struct scanout *scanout, const drmModeConnector *connector,
		       struct error *error)
{
	if (!route_find(&scanout->route, scanout->card, connector, error))
		return false;
	card_claim(scanout->card,
		   (struct claim){ connector->connector_id, scanout->route.crtc.object });
	return true;
}

static bool set_up(struct scanout *scanout, bool legacy, enum pixel_format forced,
		   struct error *error)
{
	int fd = scanout->card->fd;
	bool atomic = !legacy && !drmSetClientCap(fd, DRM_CLIENT_CAP_ATOMIC, 1);

	if (!mode_choose(scanout->connector, &scanout->wish, &scanout->mode, error) ||
	    !find_route(scanout, scanout->connector, error))
		return false;
	scanout->ops = atomic && scanout->route.plane.object ? &commit_atomic : &commit_legacy;
	flips_foresee(&scanout->flips, fd, scanout->route.crtc.object);
	return swapchain_init(&scanout->chain, fd, &scanout->route, &scanout->mode, forced,
			      error) &&
	       test_mode(scanout, error);
}

/* The panel must not take the console's connector, nor the console the panel's. */
static const char *spared_connector(const struct display_request *request)
{
	const char *output = request->console_of ? request->console_of->name : request->console;

	return output && !strncasecmp(output, "kms:", 4) ? output + 4 : NULL;
}

bool scanout_init(struct scanout *scanout, const char *connector, const struct scanout *panel,
		  const struct display_request *request, struct error *error)
{
	enum pixel_format forced = FORMAT_COUNT;
	struct spared spared = { spared_connector(request), panel ? panel->card : NULL };
	struct found_connector found;

	scanout->wish = wish_of(request);
	if ((request->format && !pixel_format_parse(request->format, &forced, error)) ||
	    !connector_find(connector, spared, &scanout->wish, &found, error))
		return false;
	bool legacy = request->legacy || (panel && panel->ops == &commit_legacy);

	scanout->flips.unwaited = scanout->is_console = request->console_of;
	scanout->card = found.card;
	scanout->connector = found.connector;
	if (card_take_control(found.card, error) && set_up(scanout, legacy, forced, error))
		return true;
	return error_within(error, "kms:%s", connector_name(found.connector).text);
}

void scanout_give_back(struct scanout *scanout)
{
	if (!scanout->taken)
		return;
	previous_restore(&scanout->previous, scanout->card->fd);
	scanout->taken = scanout->mode_is_set = false;
	previous_finish(&scanout->previous, scanout->card->fd);
	/* The console gives up its claim, since another program may move the panel to this CRTC. */
	if (scanout->is_console)
		card_claim(scanout->card, (struct claim){ scanout->connector->connector_id });
}

void scanout_finish(struct scanout *scanout)
{
	/* The screen goes back first, because removing a visible buffer switches the CRTC off. */
	scanout_give_back(scanout);
	swapchain_finish(&scanout->chain);
	route_finish(&scanout->route);
	drmModeFreeConnector(scanout->connector);
	card_close(scanout->card);
	*scanout = (struct scanout){ 0 };
}

bool scanout_is_gone(const struct scanout *scanout)
{
	if (!scanout->card)
		return true;
	drmModeConnector *now =
		drmModeGetConnectorCurrent(scanout->card->fd, scanout->connector->connector_id);
	bool gone = !now;

	drmModeFreeConnector(now);
	return gone;
}

/* While we were away, another program may have kept the card or changed the routing. */
static bool take_over(struct scanout *scanout, struct error *error)
{
	if (!card_take_control(scanout->card, error))
		return false;
	drmModeConnector *now =
		drmModeGetConnectorCurrent(scanout->card->fd, scanout->connector->connector_id);
	bool routed = connector_check_plugged(now, error) && find_route(scanout, now, error);

	drmModeFreeConnector(now);
	if (!routed)
		return false;
	previous_note(&scanout->previous, scanout->card, &scanout->route,
		      mode_has_size(mode_preferred(scanout->connector), scanout->mode.hdisplay,
				    scanout->mode.vdisplay));
	colour_survey_savings(&scanout->previous.colour,
			      sysfs_power_savings(scanout->card->device,
						  connector_name(scanout->connector).text));
	scanout->taken = true;
	return true;
}

/* DPMS is not used, since some drivers lack or ignore it. An atomic client may make this call. */
static bool disable_crtc(const struct scanout *scanout)
{
	return !drmModeSetCrtc(scanout->card->fd, scanout->route.crtc.object, 0, 0, 0, NULL, 0,
			       NULL);
}

static bool set_mode(struct scanout *scanout, const struct framebuffer *buffer, struct error *error)
{
	if (!scanout->taken && !take_over(scanout, error))
		return false;
	struct commit commit = commit_of(scanout, buffer);
	struct error too_early = { 0 };

	if (!previous_hide_overlays(&scanout->previous, commit.fd, error))
		return false;
	colour_neutralise(&scanout->previous.colour, commit.fd, &too_early);
	error_clear(&too_early);
	/* The kernel skips a mode that is set already, and a new panel would never be started. */
	if (scanout->needs_power_cycle)
		disable_crtc(scanout);
	if (!check_mode_taken(scanout, scanout->ops->set_mode(&commit), error) ||
	    !colour_neutralise(&scanout->previous.colour, commit.fd, error))
		return false;
	flips_restart(&scanout->flips, commit.fd, scanout->route.crtc.object);
	scanout->needs_power_cycle = scanout->switched_off = false;
	scanout->mode_is_set = true;
	return true;
}

static int flip(struct scanout *scanout, const struct framebuffer *buffer)
{
	struct commit commit = commit_of(scanout, buffer);
	int cause = scanout->cannot_flip ? ENOSYS
					 : flips_perform(&scanout->flips, scanout->ops, &commit);

	if (scanout->ops != &commit_legacy || (cause != EINVAL && cause != ENOSYS))
		return cause;
	/* Some old drivers have no page flip; setting the CRTC again does it, at no set time. */
	scanout->cannot_flip = true;
	cause = commit_legacy.set_mode(&commit);
	flips_restart(&scanout->flips, commit.fd, scanout->route.crtc.object);
	return cause;
}

static bool flip_to(struct scanout *scanout, struct picture *picture, struct error *error)
{
	struct framebuffer *buffer = swapchain_draw(&scanout->chain, picture, true);
	int cause = flip(scanout, buffer);

	/* Video memory may only be claimed when a buffer is first shown. */
	if (buffer == &scanout->chain.spare && (cause == ENOMEM || cause == ENOSPC)) {
		swapchain_give_up_spare(&scanout->chain);
		return flip_to(scanout, picture, error);
	}
	if (cause == ETIMEDOUT)
		return error_station(error, "a page flip never completed: the display controller "
					    "has stopped; see the kernel's log (dmesg)");
	if (cause)
		return error_station(error, "the driver refuses a page flip: %s", strerror(cause));
	swapchain_shown(&scanout->chain, buffer);
	return true;
}

static bool present(struct scanout *scanout, struct picture *picture, struct error *error)
{
	if (scanout->mode_is_set)
		return flip_to(scanout, picture, error);
	struct framebuffer *buffer = swapchain_draw(&scanout->chain, picture, scanout->taken);

	if (!set_mode(scanout, buffer, error))
		return false;
	swapchain_shown(&scanout->chain, buffer);
	/* A mode set succeeds on a dead controller too. Only a flip proves that frames go out. */
	return !scanout->flips.has_vblank || flip_to(scanout, picture, error);
}

bool scanout_show(struct scanout *scanout, struct picture *picture, struct error *error)
{
	bool presented = present(scanout, picture, error);

	/* The panel is checked after a failure too, since "unplugged" is the better message. */
	if (scanout_check_panel(scanout, !presented, error) && presented)
		return true;
	scanout->mode_is_set = false;
	scanout->needs_power_cycle = true;
	return false;
}

bool scanout_switch_off(struct scanout *scanout, struct error *error)
{
	struct error unplugged = { 0 };
	/* Nothing drives a connector that is unplugged and not ours. */
	bool idle = !scanout->taken && !scanout_check_panel(scanout, false, &unplugged);

	error_clear(&unplugged);
	if (idle)
		return true;
	if (!scanout->taken && !take_over(scanout, error))
		return false;
	if (!disable_crtc(scanout))
		return error_station(error, "the driver refuses to switch the panel off: %m");
	scanout->switched_off = true;
	scanout->mode_is_set = false;
	return true;
}

bool scanout_is_synchronised(const struct scanout *scanout)
{
	return scanout->flips.has_vblank && !scanout->cannot_flip && !scanout->chain.single;
}

static bool check_link(const struct scanout *scanout, struct error *error)
{
	struct properties now = properties_read(scanout->card->fd, scanout->connector->connector_id,
						DRM_MODE_OBJECT_CONNECTOR);
	bool bad = scanout->mode_is_set && properties_is(&now, "link-status", "Bad");

	properties_finish(&now);
	return !bad || error_station(error, "the link to the panel failed; check its cable");
}

bool scanout_check_panel(struct scanout *scanout, bool probe, struct error *error)
{
	drmModeConnector *now = (probe ? drmModeGetConnector : drmModeGetConnectorCurrent)(
		scanout->card->fd, scanout->connector->connector_id);
	bool there = connector_check_plugged(now, error) && (!probe || check_link(scanout, error));

	drmModeFreeConnector(now);
	if (!there) {
		scanout->mode_is_set = false;
		scanout->needs_power_cycle = true;
	}
	return there;
}

static bool choose_mode_again(struct scanout *scanout, const drmModeConnector *now,
			      struct error *error)
{
	drmModeModeInfo mode;

	if (!mode_choose(now, &scanout->wish, &mode, error))
		return false;
	if (!mode_has_size(&mode, scanout->mode.hdisplay, scanout->mode.vdisplay))
		return error_station(error,
				     "this panel is %dx%d, but the run began with one of %dx%d; "
				     "start again to inspect it",
				     mode.hdisplay, mode.vdisplay, scanout->mode.hdisplay,
				     scanout->mode.vdisplay);
	scanout->mode = mode;
	return true;
}

bool scanout_reprobe(struct scanout *scanout, struct error *error)
{
	drmModeConnector *now =
		drmModeGetConnector(scanout->card->fd, scanout->connector->connector_id);

	scanout->mode_is_set = false;
	if (!connector_check_plugged(now, error) || !choose_mode_again(scanout, now, error)) {
		scanout->needs_power_cycle = true;
		drmModeFreeConnector(now);
		return false;
	}
	scanout->needs_power_cycle |= connector_is_built_in(now);
	drmModeFreeConnector(scanout->connector);
	scanout->connector = now;
	return true;
}
