/* What the meters read, checked and taken out of its JSON. */
#pragma once

#include "base/json.h"
#include "judge/standard.h"

/* Points into the JSON that it was read from. */
struct readings {
	/* Only the quantities that are read directly; the others follow from them. */
	decimal values[QUANTITY_COUNT];
	bool has[QUANTITY_COUNT];
	bool has_uniformity;
	decimal dimmest, brightest;
	const char *response_warning; /* the first doubt about the trace, or NULL */
};

/* `json` may be NULL. */
bool readings_read(struct readings *readings, const struct standard *standard, const json_t *json,
		   struct error *error);
