/* Typing into the station's entry, whatever it is for. */
#pragma once

#include "station/flow.h"

/* Takes a character or an erase; false for any other key. */
bool typing_press(struct station *station, const struct action *action);
/* Whether the entry is one word that came faster than fingers type: a barcode. */
bool typing_was_scanned(const struct station *station);
/* Reads the entry as `least` to `most` numbers, with blanks, "x" or ";" between. Gives the count.
 */
size_t typing_numbers(const char *text, size_t least, size_t most, decimal *numbers,
		      struct error *error);
