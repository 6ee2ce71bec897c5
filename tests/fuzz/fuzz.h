/* What the libFuzzer targets share. Each fuzz_NAME.c is one program; run.py runs them. */
#pragma once

#include <stdint.h>

#include "base/json.h"
#include "profile/profile.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A promise of the product that must hold for any input. */
#define REQUIRE(promise) ((promise) ? (void)0 : fuzz_fail(#promise, __FILE__, __LINE__))
_Noreturn void fuzz_fail(const char *promise, const char *file, int line);

/* There is a message exactly if it failed. Clears the error, and gives `succeeded`. */
bool fuzz_explained(bool succeeded, struct error *error);
/* Requires that it can be written, and frees it. */
void fuzz_write_json(json_t *value);
/* A shipped profile; one for any size is fitted to this one. */
NEVER_NULL struct profile *fuzz_profile(const char *name, int width_px, int height_px);

/*
 * The input becomes the only files that the product can read: FUZZ_FIRST_FILE, and another after
 * each line "=== NAME". No path reaches the disk; fuzz.mk has the linker see to that.
 */
#define FUZZ_FIRST_FILE "first.yaml"
void fuzz_files_set(const uint8_t *data, size_t size);
