/* Files that are compiled into the binary: everything in patterns/ and assets/panels/. */
#pragma once

#include <stddef.h>

struct shipped_file {
	const char *path; /* as in the source tree: "assets/panels/generic.yaml" */
	const char *content; /* followed by a NUL */
	const char *end;
};

/* Sorted by path, and ended by an entry whose path is NULL. */
extern const struct shipped_file shipped_files[];

/* The one font, as a TrueType file. */
extern const struct shipped_file shipped_font;
