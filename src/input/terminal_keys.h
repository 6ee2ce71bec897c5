/* A terminal's bytes, as actions. Sequences and characters may be split anywhere. */
#pragma once

#include "input/keymap.h"
#include "input/repeat_filter.h"

/* Set `keymap` and `filter.sink`, and leave the rest zero. */
struct terminal_keys {
	const struct keymap *keymap;
	struct repeat_filter filter;
	char pending[16]; /* the start of an escape sequence or of a character */
	size_t length;
	int64_t time_ns; /* of the last byte */
	bool after_return;
};

void terminal_keys_take(struct terminal_keys *keys, char byte, int64_t time_ns);
int64_t terminal_keys_due_ns(const struct terminal_keys *keys);
/* Says that nothing more had come by `now_ns`. */
void terminal_keys_tick(struct terminal_keys *keys, int64_t now_ns);
