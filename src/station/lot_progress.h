/* A lot's status in a line, for the screens between units. */
#pragma once

#include "base/json.h"
#include "station/view.h"

/* `status` is lot_status's, or NULL for no lot with a plan. */
void lot_progress_describe(const json_t *status, struct view *view);
