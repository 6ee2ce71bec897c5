/* A failure as a value. It starts as { 0 }, travels up, and is printed once, in cli/. */
#pragma once

#include <stdbool.h>

#include "base/alloc.h"

enum error_kind {
	ERROR_NONE,
	ERROR_INPUT, /* what the user typed or wrote: exit status 2 */
	ERROR_STATION, /* the display, the disk, a device: exit status 4 */
};

struct error {
	enum error_kind kind;
	char *message; /* the cause and the way out; one line a complaint */
};

PRINTF_LIKE(3, 4)
void error_set(struct error *error, enum error_kind kind, const char *format, ...);

static inline bool error_returned(void)
{
	return false;
}

/* Each replaces any earlier message and is false, for `return error_input(...)`. %m works. */
#define error_input(error, ...) (error_set(error, ERROR_INPUT, __VA_ARGS__), error_returned())
#define error_station(error, ...) (error_set(error, ERROR_STATION, __VA_ARGS__), error_returned())

/* As error_input, with a suggestion_ function's `hint` after the message. It frees that. */
PRINTF_LIKE(3, 4) bool error_hinted(struct error *error, char *hint, const char *format, ...);

/* Puts "CONTEXT: " before the message. */
PRINTF_LIKE(2, 3) void error_prefix(struct error *error, const char *format, ...);
/* Likewise, and is false. */
#define error_within(error, ...) (error_prefix(error, __VA_ARGS__), error_returned())
void error_clear(struct error *error);
