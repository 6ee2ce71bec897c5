/* The line that is being typed or scanned, whatever it is for. */
#pragma once

#include "base/buffer.h"
#include "base/decimal.h"
#include "input/action.h"

#define SERIAL_MAX_BYTES 256
#define SHORTEST_SCAN 4
#define FASTEST_FINGER_NS (40 * NS_PER_MS)

struct entry {
	struct buffer text;
	bool offered; /* by Up or Down, not typed */
	int64_t first_typed_ns, last_typed_ns;
	size_t burst_start; /* of what came last, faster than fingers type */
};

/* Takes a character or an erase; false for any other key. */
bool entry_press(struct entry *entry, const struct action *action);
void entry_clear(struct entry *entry);
/* Puts a serial there, which the next character replaces. */
void entry_offer(struct entry *entry, const char *serial);
/* Puts back what was typed earlier, however fast it came then. */
void entry_restore(struct entry *entry, const char *text);
/* Counts the last number in it up or down, keeping its width, and offers that. */
void entry_count(struct entry *entry, bool up);
/* Whether it is one word that came faster than fingers type: a barcode. */
bool entry_was_scanned(const struct entry *entry);
/* Whether all of it came faster than fingers type. */
bool entry_came_at_once(const struct entry *entry);
/* Whether keys were struck before a scan. */
bool entry_has_stray_keys(const struct entry *entry);
/* The text, less any keys that were struck before a scan. */
const char *entry_barcode(const struct entry *entry);
/* Reads `least` to `most` numbers, with blanks, "x" or ";" between. Gives the count, or 0. */
size_t entry_numbers(const char *text, size_t least, size_t most, decimal *numbers,
		     struct error *error);
