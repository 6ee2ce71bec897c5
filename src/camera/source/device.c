/* Whether a V4L2 node is a camera that we can use, and in which format. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "base/translate.h"
#include "camera/source/node.h"
#include "camera/source/webcam.h"

#define HUGE_PX 16384
#define MOST_SIZES 1000
#define USE_A_COMMAND KEPT("use a command, such as \"cmd:rpicam-still -n -o {}\"")

/* The better comes first. */
static const struct {
	uint32_t code;
	const char *name;
} formats[] = {
	{ V4L2_PIX_FMT_YUYV, "YUYV" }, { V4L2_PIX_FMT_MJPEG, "MJPEG" },
	{ V4L2_PIX_FMT_JPEG, "JPEG" }, { V4L2_PIX_FMT_Y16, "Y16" },
	{ V4L2_PIX_FMT_GREY, "GREY" },
};

const char *webcam_format_name(const struct webcam *webcam)
{
	for (size_t i = 0; i < ARRAY_LENGTH(formats); i++)
		if (formats[i].code == webcam->format.pixelformat)
			return formats[i].name;
	return "";
}

bool webcam_fail(const struct webcam *webcam, const char *trouble, int failure, struct error *error)
{
	const char *path = webcam->path;

	switch (failure) {
	case ENODEV:
	case ENXIO:
		return error_station(error, "%s was unplugged", path);
	case ENOENT:
		return error_station(error, "there is no %s; see \"panelqc list cameras\"", path);
	case EBUSY:
		return error_station(error, "%s is in use by another program", path);
	case EACCES:
		return error_station(error, "no permission to use %s; join the group video", path);
	case ENOSPC:
		return error_station(error, "%s lacks USB bandwidth; give it a port of its own",
				     path);
	default:
		return error_station(error, "%s %s: %s", path, trouble, strerror(failure));
	}
}

static bool check_node(struct webcam *webcam, struct error *error)
{
	struct v4l2_capability about = { 0 };
	int failure = video_node_ask(webcam->fd, VIDIOC_QUERYCAP, &about);

	if (failure == ENOTTY)
		return error_input(error, "%s is not a camera; see \"panelqc list cameras\"",
				   webcam->path);
	if (failure)
		return webcam_fail(webcam, KEPT("cannot say what it is"), failure, error);
	about.card[sizeof(about.card) - 1] = '\0';
	alloc_replace(&webcam->name, text_printable((const char *)about.card));
	/* `capabilities` is of all the device's nodes together. */
	uint32_t can =
		about.capabilities & V4L2_CAP_DEVICE_CAPS ? about.device_caps : about.capabilities;
	if (!(can & (V4L2_CAP_VIDEO_CAPTURE | V4L2_CAP_VIDEO_CAPTURE_MPLANE)))
		return error_station(error, "%s %s", webcam->path,
				     can & V4L2_CAP_META_CAPTURE
					     ? KEPT("gives metadata, not pictures")
					     : KEPT("gives no pictures"));
	if (can & V4L2_CAP_IO_MC || !(can & V4L2_CAP_VIDEO_CAPTURE) || !(can & V4L2_CAP_STREAMING))
		return error_station(error, "%s will not stream by itself; %s", webcam->path,
				     USE_A_COMMAND);
	return true;
}

static uint64_t area_of(const struct v4l2_pix_format *format)
{
	return (uint64_t)format->width * format->height;
}

static struct v4l2_format format_request(uint32_t code, uint32_t width, uint32_t height)
{
	return (struct v4l2_format){ V4L2_BUF_TYPE_VIDEO_CAPTURE,
				     .fmt.pix = { width, height, code, V4L2_FIELD_NONE,
						  .priv = V4L2_PIX_FMT_PRIV_MAGIC } };
}

static void consider(struct webcam *webcam, const struct v4l2_pix_format *format)
{
	if (area_of(format) > area_of(&webcam->format) && area_of(format) <= PHOTO_MAX_PIXELS)
		webcam->format = *format;
}

static void consider_sizes(struct webcam *webcam, uint32_t code)
{
	struct v4l2_frmsizeenum size = { .pixel_format = code };

	for (; size.index < MOST_SIZES &&
	       !video_node_ask(webcam->fd, VIDIOC_ENUM_FRAMESIZES, &size) &&
	       size.type == V4L2_FRMSIZE_TYPE_DISCRETE;
	     size.index++)
		consider(webcam, &(struct v4l2_pix_format){ size.discrete.width,
							    size.discrete.height, code });
	/* A driver with no list of sizes cuts a request down to its largest. */
	struct v4l2_format trial = format_request(code, HUGE_PX, HUGE_PX);
	if (!size.index && !video_node_ask(webcam->fd, VIDIOC_TRY_FMT, &trial) &&
	    trial.fmt.pix.pixelformat == code)
		consider(webcam, &trial.fmt.pix);
}

/* Of formats that are as large, the one that the camera is set to wins, so a user can choose. */
static bool choose_format(struct webcam *webcam, struct error *error)
{
	struct v4l2_format now = { V4L2_BUF_TYPE_VIDEO_CAPTURE };

	webcam->format = (struct v4l2_pix_format){ 0 };
	video_node_ask(webcam->fd, VIDIOC_G_FMT, &now);
	for (int round = 0; round < 2; round++)
		for (size_t i = 0; i < ARRAY_LENGTH(formats); i++)
			if ((formats[i].code != now.fmt.pix.pixelformat) == round)
				consider_sizes(webcam, formats[i].code);
	return webcam->format.width ||
	       error_station(error, "%s has none of YUYV, MJPEG, GREY and Y16; %s", webcam->path,
			     USE_A_COMMAND);
}

bool webcam_probe(struct webcam *webcam, struct error *error)
{
	webcam->fd = video_node_open(webcam->path);
	if (webcam->fd < 0)
		return webcam_fail(webcam, KEPT("cannot be opened"), errno, error);
	return check_node(webcam, error) && choose_format(webcam, error);
}

static bool set_format(struct webcam *webcam, struct error *error)
{
	uint32_t code = webcam->format.pixelformat;
	struct v4l2_format set = format_request(code, webcam->format.width, webcam->format.height);
	int failure = video_node_ask(webcam->fd, VIDIOC_S_FMT, &set);

	if (failure || set.fmt.pix.pixelformat != code)
		return webcam_fail(webcam, KEPT("cannot take its own format"), failure ?: EINVAL,
				   error);
	webcam->format = set.fmt.pix;
	return photo_check_size(webcam->format.width, webcam->format.height, error);
}

bool webcam_open(struct webcam *webcam, struct error *error)
{
	if (!webcam_probe(webcam, error) || !set_format(webcam, error))
		return false;
	controls_list(webcam);
	return stream_start(webcam, stream_interval_for(webcam, 0), error);
}

void webcam_close(struct webcam *webcam)
{
	if (webcam->fd >= 0) {
		controls_restore(webcam);
		stream_stop(webcam);
		video_node_close(webcam->fd);
	}
	free(webcam->controls);
	free(webcam->name);
	*webcam = (struct webcam){ webcam->path, webcam->still_wanted, webcam->data, .fd = -1 };
}
