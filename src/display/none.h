/* No display at all, for scripts and tests. Pictures are still drawn, so snapshots work. */
#pragma once

#include "display/display.h"

NEVER_NULL struct display *none_open(const struct display_request *request);
