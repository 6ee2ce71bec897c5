/* A photodiode's recording in, response times out. */
#pragma once

#include "base/json.h"

struct trace_settings {
	int channel; /* from 1; 0 for the default */
	bool invert; /* more light is more negative */
	double interval_s; /* 0 to take it from the file */
	bool median_levels; /* of whole plateaus, in place of where the light settles */
};

/*
 * What `panelqc trace --json` prints of a file, and under "plot" a few kilobytes from which
 * report/trace_plot.h draws it. "to_black_ms" and "to_white_ms" are null without such an edge, and
 * "warnings" is a list of sentences. NULL if the file is refused.
 */
json_t *trace_measure(const char *path, const struct trace_settings *settings, struct error *error);
/* The same, of a file's content; `name` is for messages. */
json_t *trace_measure_bytes(const char *name, const void *bytes, size_t length,
			    const struct trace_settings *settings, struct error *error);
/* Of a steady field: "frequency_hz" (null if nothing repeats), "percent_flicker", "flicker_index".
 */
json_t *trace_flicker(const char *path, const struct trace_settings *settings, struct error *error);

/* What the judge takes of a result, as "response" among the readings. */
NEVER_NULL json_t *trace_reading(const json_t *result);
