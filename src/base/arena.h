/* Many allocations with one lifetime, such as everything read from one file. Starts as { 0 }. */
#pragma once

#include "base/alloc.h"

struct arena {
	struct arena_block *blocks;
	char *texts; /* a block that texts share, whose first `room` bytes are free */
	size_t room;
};

NEVER_NULL void *arena_zeroed(struct arena *arena, size_t count, size_t size);
NEVER_NULL char *arena_string(struct arena *arena, const char *text);
/* As arena_string, but NULL stays NULL. */
char *arena_text(struct arena *arena, const char *text);
/* As arena_string, and frees `text`. */
NEVER_NULL char *arena_take(struct arena *arena, char *text);
NEVER_NULL PRINTF_LIKE(2, 3) char *arena_format(struct arena *arena, const char *format, ...);
void arena_finish(struct arena *arena);

NEVER_NULL void *arena_one_more(struct arena *arena, void *items, size_t count, size_t size);

/* ARRAY_APPEND for an array that lives in an arena. */
#define ARENA_APPEND(arena, items, count) \
	((items) = arena_one_more((arena), (items), (count), sizeof(*(items))), &(items)[(count)++])
