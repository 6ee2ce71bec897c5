/* The lines of a text of any size, in any encoding that keeps ASCII, without holding all of it. */
#pragma once

#include <stdio.h>

#include "base/buffer.h"
#include "base/error.h"

#define LINES_MOST_GIB 2

struct lines {
	FILE *stream;
	const char *name;
	struct buffer text;
	size_t next;
	unsigned long long bytes_read;
	int unit_size; /* 1, or 2 and 4 for UTF-16 and UTF-32 */
	bool big_endian, after_return, ended;
	size_t number; /* of the line last given */
	struct error error; /* set if the lines ended early */
};

void lines_init(struct lines *lines, FILE *stream, const char *name);
/* Without its line end, and valid until the next call. NULL after the last. */
const char *lines_next(struct lines *lines);
void lines_finish(struct lines *lines);
