/* The desktop preview. SDL2 is loaded when a window is first asked for. */
#pragma once

#include "display/display.h"

struct display *sdl_open(const struct display_request *request, struct error *error);
