/* A profile's timing in the forms that a board's software takes. The profile must have one. */
#pragma once

#include "base/json.h"
#include "profile/profile.h"

/*
 * The properties of Linux's panel-timing binding, each a number or [min, typ, max], in whole
 * pixels whatever the link. NULL if one does not fit a device tree's cell.
 */
json_t *timing_properties(const struct profile *profile, struct error *error);
/* Those properties as a node's source, with comments on what they cannot say. Caller frees. */
NEVER_NULL char *timing_node(const struct profile *profile, json_t *properties);
/* As X and xrandr have it, after the word "Modeline". The caller frees it. */
NEVER_NULL char *timing_modeline(const struct profile *profile);
