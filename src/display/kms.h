/* The DRM/KMS back end. */
#pragma once

#include "base/json.h"
#include "display/display.h"

/* `connector` is a name such as "HDMI-A-1" or "card1-HDMI-A-1", or NULL for the best one. */
struct display *kms_open(const char *connector, const struct display_request *request,
			 struct error *error);

/*
 * An array with an object for each connector, and for each card that has none or cannot be opened:
 * "output" (for --output, or null), "card", "driver", "status", "modes" and "formats" (arrays of
 * strings), "size_mm", "edid", and "problem" (why it cannot be used, or null).
 */
NEVER_NULL json_t *kms_list_outputs(void);

struct kms_reading {
	char output[48]; /* "kms:DPI-1" */
	struct video_mode mode;
	bool live; /* else the output is off, and this is the mode that it offers for the panel */
};

bool kms_read_mode(const char *connector, const struct profile *profile,
		   struct kms_reading *reading, struct error *error);
