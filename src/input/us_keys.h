/* The US keyboard by evdev codes, for a board with no xkb data. Each gives 0 for "none". */
#pragma once

#include <stdbool.h>

char us_keys_character(unsigned code, bool shifted);
/* The same on every layout, whatever Num Lock says. */
char us_keys_keypad(unsigned code);
/* The key of the main block that types this character. */
unsigned us_keys_code(char character);
