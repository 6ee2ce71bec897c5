/* printf in reverse: what was filled into a format, so that it can be filled into another. */
#pragma once

#include <stdbool.h>

#include "base/buffer.h"

#define FORMAT_MOST_FILLS 8

struct format_fill {
	const char *start;
	size_t length;
	bool is_text; /* of a %s or a %m, and not a number */
};

struct format_match {
	struct format_fill fills[FORMAT_MOST_FILLS];
	size_t count;
	size_t own_length; /* how much of the text is the format's own */
};

/* Whether the format could have printed all of `text`. The fills point into that. */
bool format_match(const char *format, const char *text, struct format_match *match);
/* Prints a format with fills that are text already. As in printf, "%2$d" takes the second. */
void format_refill(struct buffer *out, const char *format, const char *const *fills, size_t count);
