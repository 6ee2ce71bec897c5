/* A character module behind the kernel's /dev/lcd. */
#pragma once

#include "display/display.h"

#define CHARLCD_DEFAULT_DEVICE "/dev/lcd"

/* `device` is NULL for the default. */
struct display *charlcd_open(const char *device, const struct display_request *request,
			     struct error *error);
