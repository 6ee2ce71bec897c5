/* A V4L2 camera. Every call here may block, so v4l2.c makes them on a thread of their own. */
#pragma once

#include <sys/time.h>

#include <linux/videodev2.h>

#include "base/photo.h"

#define WEBCAM_BUFFERS 4

struct camera_control {
	struct v4l2_queryctrl about;
	int found; /* its value before we first changed it */
	int changed; /* 1 for the first that was changed, and so on; 0 if it was not */
};

/* Set `path`, `still_wanted` and `data`, and `fd` to -1. */
struct webcam {
	const char *path;
	/* Asked several times a second. If it is false, the call gives up with an error. */
	bool (*still_wanted)(void *data);
	void *data;

	int fd;
	char *name;
	struct v4l2_pix_format format;
	struct v4l2_fract interval, wanted_interval; /* between frames; 0/0 if it is not known */
	struct {
		void *memory;
		size_t length;
	} buffers[WEBCAM_BUFFERS];
	unsigned buffer_count;
	unsigned bits_seen; /* all the samples of Y16 so far, ORed */

	struct camera_control *controls;
	size_t control_count;
	int change_count;

	bool locked;
	double white_level;
	int frames_a_shot;
};

/* device.c */

/* Learns its name and its best format, and changes nothing. Close it even on failure. */
bool webcam_probe(struct webcam *webcam, struct error *error);
/* Probes it, and starts the stream. Close it even on failure. */
bool webcam_open(struct webcam *webcam, struct error *error);
/* Puts its controls back. It can be opened again. */
void webcam_close(struct webcam *webcam);
NEVER_NULL const char *webcam_format_name(const struct webcam *webcam);
/* Sets a station's error from an errno and words such as "cannot be opened", and is false. */
bool webcam_fail(const struct webcam *webcam, const char *trouble, int failure,
		 struct error *error);

/* stream.c */

/* The shortest frame time with room for this exposure, or else the longest that is of use. */
struct v4l2_fract stream_interval_for(const struct webcam *webcam, double exposure_s);
/* Starts at that frame time, unless it is running so already. */
bool stream_start(struct webcam *webcam, struct v4l2_fract interval, struct error *error);
void stream_stop(struct webcam *webcam);
/* The next whole frame to arrive. */
bool stream_next(struct webcam *webcam, struct photo *photo, struct error *error);
/* Lets frames go by, until the next one to arrive began after that time, which has come. */
bool stream_pass(struct webcam *webcam, int64_t after_ns, struct error *error);
/* A photo from after that time: one frame, or the mean of `frames_a_shot`. */
bool stream_shoot(struct webcam *webcam, int64_t after_ns, struct photo *photo,
		  struct error *error);

static inline double interval_seconds(struct v4l2_fract interval)
{
	return interval.denominator ? (double)interval.numerator / interval.denominator : 0;
}

/* unpack.c */

bool unpack_frame(struct webcam *webcam, const uint8_t *bytes, size_t length, struct photo *photo,
		  struct error *error);

/* controls.c */

void controls_list(struct webcam *webcam);
/* NULL if the camera has none such that can be set. */
struct camera_control *controls_find(const struct webcam *webcam, uint32_t id);
/* Sets the nearest value that it takes, and gives what it reads back. Takes a NULL control. */
int controls_set(struct webcam *webcam, struct camera_control *control, int value);
int controls_get(const struct webcam *webcam, const struct camera_control *control);
/* Makes the exposure manual, and turns down what could erase a dot. */
void controls_make_plain(struct webcam *webcam);
/* Stops or resumes automatic focus and white balance. False if neither was found running. */
bool controls_run_automatics(struct webcam *webcam, bool running);
void controls_describe(const struct webcam *webcam, struct buffer *text);
void controls_restore(struct webcam *webcam);

/* exposing.c */

/* With white on the glass since that time. */
bool webcam_expose(struct webcam *webcam, int64_t after_ns, struct error *error);
/* The caller frees it. */
NEVER_NULL char *webcam_describe(const struct webcam *webcam);
