#include "display/fb/vsync.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/param.h>

#include "base/clock.h"
#include "display/fb/node.h"

#define MEASURED_FRAMES 7
#define TRIED_FLIPS 3
#define SHORTEST_PERIOD_NS (4 * NS_PER_MS)

static int await_blank(const struct fb_device *device)
{
	uint32_t crtc = 0;

	return fb_node_ask(device->fd, FBIO_WAITFORVSYNC, &crtc);
}

/* DRM's framebuffers answer at once where they have no vblank, so only the time tells. */
void vsync_measure(struct vsync *vsync, const struct fb_device *device)
{
	int64_t periods[MEASURED_FRAMES];

	int cause = await_blank(device);

	vsync->period_ns = 0;
	vsync->refused = cause && cause != EBUSY;
	if (cause)
		return;
	int64_t before_ns = clock_now_ns();

	for (int i = 0; i < MEASURED_FRAMES; i++) {
		if (await_blank(device))
			return;
		periods[i] = clock_now_ns() - before_ns;
		before_ns += periods[i];
	}
	qsort(periods, MEASURED_FRAMES, sizeof(*periods), compare_int64s);
	int64_t measured_ns = periods[MEASURED_FRAMES / 2];
	int64_t stated_ns = 1000 * NS_PER_S / fb_device_refresh_mhz(device);

	/* A stated rate that the clock bears out is the more exact, and the same in every record.
	 */
	if (llabs(measured_ns - stated_ns) < stated_ns / 50)
		vsync->period_ns = stated_ns;
	else if (measured_ns >= SHORTEST_PERIOD_NS)
		vsync->period_ns = measured_ns;
}

void vsync_try_flips(struct vsync *vsync, struct fb_device *device)
{
	vsync->pan_waits = vsync->period_ns;
	for (int i = 0; i < TRIED_FLIPS && vsync->pan_waits; i++) {
		await_blank(device);
		int64_t start_ns = clock_now_ns();

		vsync->pan_waits = !fb_node_ask(device->fd, FBIOPAN_DISPLAY, &device->screen) &&
				   clock_now_ns() - start_ns > vsync->period_ns / 2;
	}
}

int vsync_await(struct vsync *vsync, const struct fb_device *device, bool flipped)
{
	/* Even a driver with no blanks is asked, since DRM's say here that the card is taken. */
	int cause = vsync->refused || (flipped && vsync->pan_waits) ? 0 : await_blank(device);
	int64_t now_ns = clock_now_ns(), period_ns = vsync->period_ns;

	if (period_ns)
		vsync->last.vblank +=
			MAX(1, (now_ns - vsync->last.time_ns + period_ns / 2) / period_ns);
	vsync->last.time_ns = now_ns;
	return period_ns || cause == EBUSY ? cause : 0;
}
