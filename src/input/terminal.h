/* Keys from the terminal on standard input, as over ssh. */
#pragma once

#include "base/loop.h"
#include "input/keymap.h"

struct terminal;

/* NULL if standard input is not a terminal that this process has in the foreground. */
struct terminal *terminal_create(struct loop *loop, const struct keymap *keymap,
				 struct action_sink sink);
/* Drops unread keys and restores the terminal's modes. Takes NULL. */
void terminal_destroy(struct terminal *terminal);
