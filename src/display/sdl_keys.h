/* The preview window's keys, as actions. */
#pragma once

#include <SDL.h>

#include "input/held_key.h"
#include "input/keymap.h"

struct sdl_keys {
	const struct keymap *keymap;
	struct held_key held; /* its owner ticks it */
	/* Of the last key, whose text SDL sends as an event of its own. */
	bool text_wanted, text_repeats;
};

void sdl_keys_press(struct sdl_keys *keys, const SDL_KeyboardEvent *event);
void sdl_keys_release(struct sdl_keys *keys, const SDL_KeyboardEvent *event);
void sdl_keys_type(const struct sdl_keys *keys, const char *text);
