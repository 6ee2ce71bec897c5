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
 * strings), and "problem" (why it cannot be used, or null).
 */
NEVER_NULL json_t *kms_list_outputs(void);
