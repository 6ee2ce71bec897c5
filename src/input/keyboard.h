/* One evdev device's keys and buttons, as actions. */
#pragma once

#include <linux/input-event-codes.h>

#include "input/held_key.h"
#include "input/keymap.h"
#include "input/layout.h"

enum key_change {
	KEY_RELEASED,
	KEY_PRESSED,
	KEY_REPEATED,
};

struct keyboard {
	const struct keymap *keymap;
	struct typist typist;
	struct held_key held; /* its owner ticks it */
	bool down[KEY_CNT];
	unsigned alt_code; /* the number so far of an Alt+keypad code */
};

void keyboard_init(struct keyboard *keyboard, const struct keymap *keymap,
		   const struct layout *layout, struct action_sink sink, bool makes_repeats);
void keyboard_finish(struct keyboard *keyboard);
void keyboard_take(struct keyboard *keyboard, unsigned code, enum key_change change,
		   int64_t time_ns);
/* A change whose moment was missed: it counts for the modifiers, but does nothing. */
void keyboard_track(struct keyboard *keyboard, unsigned code, bool down);
