/* The text of --meter: NAME[,SETTING...][:PORT or COMMAND]. */
#pragma once

#include "base/arena.h"
#include "measure/meter.h"
#include "measure/meters/serial_line.h"

struct meter_spec {
	struct arena arena;
	const struct meter_model *model;
	const char *target; /* what follows the colon, or "" */
	struct line_settings line;
	int64_t timeout_ns;
};

/* Finish the spec's arena whether this succeeds or not. */
bool meter_spec_parse(const char *text, struct meter_spec *spec, struct error *error);
