/* A character module behind the kernel's /dev/lcd. */
#pragma once

#include "display/display.h"

/* `device` is NULL for /dev/lcd. */
struct display *charlcd_open(const char *device, const struct display_request *request,
			     struct error *error);
