/* What every unit test program shares. */
#pragma once

#include <criterion/criterion.h>
#include <stdint.h>
#include <string.h>

#include "base/error.h"

/* A path in a folder that is this test's own. Folder and string go when the test ends. */
const char *scratch_path(const char *name);
/* Writes a file there and gives its path. */
const char *scratch_file(const char *name, const char *text);
const char *scratch_bytes(const char *name, const void *bytes, size_t length);

/* Seeded, for property tests: a number from 0 to `bound` - 1. */
uint32_t seeded_below(uint64_t *state, uint32_t bound);

void expect_contains_at(const char *file, int line, const char *text, const char *part);
#define expect_contains(text, part) expect_contains_at(__FILE__, __LINE__, text, part)
/* Checks the message and clears the error. */
#define expect_error(error, part) (expect_contains((error)->message, part), error_clear(error))
