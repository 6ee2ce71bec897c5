/* Scanning, typing or counting up the next serial, on the ready and the verdict screens. */
#pragma once

#include "station/flow.h"

/* Takes the keys that edit or confirm a serial, and moves to the ready screen for them. */
void serial_entry_press(struct station *station, const struct action *action);
/* "12 passed, 1 failed". */
const char *serial_entry_tally(const struct station *station, struct view *view);
