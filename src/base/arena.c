#include "base/arena.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define SHARED_BLOCK_BYTES 256

struct arena_block {
	struct arena_block *next;
	max_align_t content[];
};

void *arena_zeroed(struct arena *arena, size_t count, size_t size)
{
	size_t bytes;

	if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX)
		abort();
	struct arena_block *block = alloc_zeroed(1, sizeof(*block) + bytes);
	block->next = arena->blocks;
	arena->blocks = block;
	return block->content;
}

/* Most texts are a few bytes long, and a block for each would cost more than all else. */
char *arena_string(struct arena *arena, const char *text)
{
	size_t size = strlen(text) + 1;

	if (size > arena->room) {
		arena->room = size > SHARED_BLOCK_BYTES ? size : SHARED_BLOCK_BYTES;
		arena->texts = arena_zeroed(arena, arena->room, 1);
	}
	arena->room -= size;
	return memcpy(arena->texts + arena->room, text, size);
}

char *arena_text(struct arena *arena, const char *text)
{
	return text ? arena_string(arena, text) : NULL;
}

char *arena_take(struct arena *arena, char *text)
{
	char *kept = arena_string(arena, text);

	free(text);
	return kept;
}

char *arena_format(struct arena *arena, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	char *text = alloc_vformat(format, arguments);
	va_end(arguments);
	return arena_take(arena, text);
}

void *arena_one_more(struct arena *arena, void *items, size_t count, size_t size)
{
	if (!items || (count & (count - 1)) == 0) {
		void *larger = arena_zeroed(arena, count ? 2 * count : 1, size);
		return items ? memcpy(larger, items, count * size) : larger;
	}
	memset((char *)items + count * size, 0, size);
	return items;
}

void arena_finish(struct arena *arena)
{
	struct arena_block *block = arena->blocks;

	*arena = (struct arena){ 0 };
	while (block) {
		struct arena_block *next = block->next;
		free(block);
		block = next;
	}
}
