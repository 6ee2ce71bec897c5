#pragma once

#include "base/alloc.h"

/* SHA-256 (FIPS 180-4) of a text, in hexadecimal. The caller frees it. */
NEVER_NULL char *digest_sha256(const char *text);
