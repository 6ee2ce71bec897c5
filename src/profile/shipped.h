/* The profiles that are compiled in. */
#pragma once

#include "base/shipped.h"

/* By a name such as "generic" or "common/base"; NULL if there is none. */
const struct shipped_file *shipped_profile_find(const char *name);
