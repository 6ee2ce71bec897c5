/*
 * A V4L2 camera's stream, and which of its frames can be trusted to be new. Those that wait in the
 * queue are old. So is the next to arrive, which was on its way, and the one after, which was being
 * exposed meanwhile. The timestamp is a second test, with room for an exposure and for a frame held
 * inside the camera: uvcvideo calls it the start of exposure, but takes it as the first data come.
 */
#include <errno.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/clock.h"
#include "base/translate.h"
#include "camera/source/node.h"
#include "camera/source/webcam.h"

#define CAPTURE V4L2_BUF_TYPE_VIDEO_CAPTURE
#define WAIT_MS 100
#define SILENCE_S 5
#define FRAMES_UNDER_WAY 2
#define MOST_OLD_FRAMES 60
#define MOST_BROKEN_FRAMES 10
#define MOST_INTERVALS 100
#define FASTEST_RATE 30 /* A camera may skip pixels to go faster. */
#define SLOWEST_RATE 5

static bool is_better(struct v4l2_fract interval, struct v4l2_fract best, double wanted_s)
{
	double new_s = interval_seconds(interval), best_s = interval_seconds(best);

	if (!best_s || !new_s)
		return !best_s;
	if (MAX(new_s, best_s) > 1.01 / SLOWEST_RATE)
		return new_s < best_s;
	return best_s < wanted_s ? new_s > best_s : new_s >= wanted_s && new_s < best_s;
}

struct v4l2_fract stream_interval_for(const struct webcam *webcam, double exposure_s)
{
	struct v4l2_frmivalenum each = { 0, webcam->format.pixelformat, webcam->format.width,
					 webcam->format.height };
	double wanted_s = MAX(exposure_s, 0.99 / FASTEST_RATE);
	struct v4l2_fract best = { 0 };

	for (; each.index < MOST_INTERVALS &&
	       !video_node_ask(webcam->fd, VIDIOC_ENUM_FRAMEINTERVALS, &each);
	     each.index++) {
		if (each.type != V4L2_FRMIVAL_TYPE_DISCRETE)
			return (struct v4l2_fract){ 1, MAX(SLOWEST_RATE, (int)(1 / wanted_s)) };
		if (is_better(each.discrete, best, wanted_s))
			best = each.discrete;
	}
	return best;
}

void stream_stop(struct webcam *webcam)
{
	int type = CAPTURE;
	struct v4l2_requestbuffers none = { 0, CAPTURE, V4L2_MEMORY_MMAP };

	if (!webcam->buffer_count)
		return;
	video_node_ask(webcam->fd, VIDIOC_STREAMOFF, &type);
	for (unsigned i = 0; i < webcam->buffer_count; i++)
		video_node_unmap(webcam->buffers[i].memory, webcam->buffers[i].length);
	webcam->buffer_count = 0;
	video_node_ask(webcam->fd, VIDIOC_REQBUFS, &none);
}

/* Gives 0 or an errno. */
static int queue_buffers(struct webcam *webcam)
{
	struct v4l2_requestbuffers request = { WEBCAM_BUFFERS, CAPTURE, V4L2_MEMORY_MMAP };
	int failure = video_node_ask(webcam->fd, VIDIOC_REQBUFS, &request);

	for (unsigned i = 0; !failure && i < MIN(request.count, WEBCAM_BUFFERS); i++) {
		struct v4l2_buffer buffer = { i, CAPTURE, .memory = V4L2_MEMORY_MMAP };
		failure = video_node_ask(webcam->fd, VIDIOC_QUERYBUF, &buffer);
		if (failure)
			break;
		webcam->buffers[i].length = buffer.length;
		webcam->buffers[i].memory =
			video_node_map(webcam->fd, buffer.length, buffer.m.offset);
		if (!webcam->buffers[i].memory)
			return errno;
		webcam->buffer_count++;
		failure = video_node_ask(webcam->fd, VIDIOC_QBUF, &buffer);
	}
	return failure;
}

bool stream_start(struct webcam *webcam, struct v4l2_fract interval, struct error *error)
{
	struct v4l2_streamparm wanted = { CAPTURE, .parm.capture.timeperframe = interval };
	struct v4l2_streamparm got = { CAPTURE };
	int type = CAPTURE;

	if (webcam->buffer_count &&
	    interval_seconds(interval) == interval_seconds(webcam->wanted_interval))
		return true;
	stream_stop(webcam);
	if (interval.denominator)
		video_node_ask(webcam->fd, VIDIOC_S_PARM, &wanted);
	video_node_ask(webcam->fd, VIDIOC_G_PARM, &got);
	webcam->wanted_interval = interval;
	webcam->interval = got.parm.capture.timeperframe;
	int failure = queue_buffers(webcam) ?: video_node_ask(webcam->fd, VIDIOC_STREAMON, &type);
	return !failure || webcam_fail(webcam, KEPT("cannot start its stream"), failure, error);
}

static int dequeue(struct webcam *webcam, struct v4l2_buffer *buffer)
{
	*buffer = (struct v4l2_buffer){ .type = CAPTURE, .memory = V4L2_MEMORY_MMAP };
	return video_node_ask(webcam->fd, VIDIOC_DQBUF, buffer)
		       ?: (buffer->index < webcam->buffer_count ? 0 : EINVAL);
}

static bool give_back(struct webcam *webcam, struct v4l2_buffer buffer, struct error *error)
{
	int failure = video_node_ask(webcam->fd, VIDIOC_QBUF, &buffer);

	return !failure || webcam_fail(webcam, KEPT("cannot go on streaming"), failure, error);
}

static bool await_frame(struct webcam *webcam, struct v4l2_buffer *buffer, struct error *error)
{
	for (int waited_ms = 0; waited_ms < SILENCE_S * 1000; waited_ms += WAIT_MS) {
		if (!webcam->still_wanted(webcam->data))
			return error_station(error, "the frame is no longer wanted");
		video_node_wait(webcam->fd, WAIT_MS);
		int failure = dequeue(webcam, buffer);
		if (failure != EAGAIN)
			return !failure ||
			       webcam_fail(webcam, KEPT("cannot give a frame"), failure, error);
	}
	return error_station(error, "%s sent no frame for %d s", webcam->path, SILENCE_S);
}

static bool drop_waiting(struct webcam *webcam, struct error *error)
{
	struct v4l2_buffer buffer;

	for (unsigned i = 0; i < webcam->buffer_count && !dequeue(webcam, &buffer); i++)
		if (!give_back(webcam, buffer, error))
			return false;
	return true;
}

static bool is_stamped_before(const struct v4l2_buffer *buffer, int64_t time_ns)
{
	int64_t stamp_ns = buffer->timestamp.tv_sec * NS_PER_S +
			   buffer->timestamp.tv_usec * (NS_PER_MS / 1000);

	return (buffer->flags & V4L2_BUF_FLAG_TIMESTAMP_MASK) ==
		       V4L2_BUF_FLAG_TIMESTAMP_MONOTONIC &&
	       stamp_ns < time_ns;
}

bool stream_pass(struct webcam *webcam, int64_t after_ns, struct error *error)
{
	/* The frame after this is stamped two frame times late. */
	int64_t last_ns = after_ns + (int64_t)(interval_seconds(webcam->interval) * NS_PER_S);
	struct v4l2_buffer buffer;

	if (!drop_waiting(webcam, error))
		return false;
	for (int count = 1; count <= MOST_OLD_FRAMES; count++) {
		if (!await_frame(webcam, &buffer, error) || !give_back(webcam, buffer, error))
			return false;
		if (count >= FRAMES_UNDER_WAY && !is_stamped_before(&buffer, last_ns))
			return true;
	}
	return error_station(error, "%s sends only old frames", webcam->path);
}

bool stream_next(struct webcam *webcam, struct photo *photo, struct error *error)
{
	struct error broken = { 0 };
	struct v4l2_buffer buffer;
	bool alive = true, whole = false;

	*photo = (struct photo){ 0 };
	for (int i = 0; alive && !whole && i < MOST_BROKEN_FRAMES; i++) {
		alive = await_frame(webcam, &buffer, error);
		if (!alive)
			break;
		size_t length = MIN(buffer.bytesused, webcam->buffers[buffer.index].length);
		if (buffer.flags & V4L2_BUF_FLAG_ERROR)
			error_set(&broken, ERROR_STATION, "its driver marks them as damaged");
		else
			whole = unpack_frame(webcam, webcam->buffers[buffer.index].memory, length,
					     photo, &broken);
		alive = give_back(webcam, buffer, error);
	}
	if (!alive)
		photo_finish(photo);
	else if (!whole)
		error_set(error, ERROR_STATION, "%s sends broken frames: %s", webcam->path,
			  broken.message);
	error_clear(&broken);
	return alive && whole;
}

static void add_samples(uint32_t *sums, const struct photo *photo, size_t count)
{
	if (photo->white > UINT8_MAX)
		for (size_t i = 0; i < count; i++)
			sums[i] += ((const uint16_t *)photo->samples)[i];
	else
		for (size_t i = 0; i < count; i++)
			sums[i] += ((const uint8_t *)photo->samples)[i];
}

/* Flicker multiplies the light, so a mean keeps a dot's contrast even with a gamma. */
static bool average(struct webcam *webcam, struct photo *photo, struct error *error)
{
	size_t count = (size_t)photo->width_px * photo->height_px * photo->channel_count;
	uint32_t *sums = alloc_zeroed(count, sizeof(*sums)), frames = webcam->frames_a_shot;
	bool good = true;

	add_samples(sums, photo, count);
	for (uint32_t i = 1; good && i < frames; i++) {
		struct photo next;
		good = stream_next(webcam, &next, error);
		if (good &&
		    (next.width_px != photo->width_px || next.height_px != photo->height_px ||
		     next.channel_count != photo->channel_count))
			good = error_station(error, "%s changes its frames' size", webcam->path);
		if (good)
			add_samples(sums, &next, count);
		photo_finish(&next);
	}
	for (size_t i = 0; i < count; i++)
		if (photo->white > UINT8_MAX)
			((uint16_t *)photo->samples)[i] = (sums[i] + frames / 2) / frames;
		else
			((uint8_t *)photo->samples)[i] = (sums[i] + frames / 2) / frames;
	free(sums);
	if (!good)
		photo_finish(photo);
	return good;
}

bool stream_shoot(struct webcam *webcam, int64_t after_ns, struct photo *photo, struct error *error)
{
	return stream_pass(webcam, after_ns, error) && stream_next(webcam, photo, error) &&
	       (webcam->frames_a_shot <= 1 || average(webcam, photo, error));
}
