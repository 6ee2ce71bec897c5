/* A text stream of any length, a line at a time, in the encodings that encoding_decode takes. */
#pragma once

#include <stdint.h>
#include <stdio.h>

#include "base/buffer.h"
#include "base/error.h"

/* Start it as { .stream = stream }; fmemopen gives one over memory. */
struct line_reader {
	FILE *stream;
	int64_t number; /* of the latest line, from 1 */
	const struct code_unit *unit;
	unsigned char start[4]; /* read ahead, to tell the encoding */
	size_t start_length, start_used;
	bool after_return;
	struct buffer bytes;
	char *text;
};

/* The next line that is not blank, as UTF-8, or NULL in *line at the end. Valid until the next. */
bool line_reader_next(struct line_reader *reader, const char **line, struct error *error);
void line_reader_finish(struct line_reader *reader);
