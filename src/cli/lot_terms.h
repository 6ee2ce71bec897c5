/* A new lot's terms, from the options and the panel's profile. */
#pragma once

#include "base/json.h"
#include "cli/arguments.h"
#include "profile/profile.h"

/* All but "profile", and with the severity normal unless it was given. NULL on failure. */
json_t *lot_terms_from_options(const struct arguments *arguments, const char *name,
			       const struct profile *profile, struct error *error);
