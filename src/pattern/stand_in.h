/* What a render or a preview draws for a character that a module takes from its controller. */
#pragma once

#include <stdbool.h>

/* The dot `x`, `y` from the cell's top left. A code outside printable ASCII is a hollow box. */
bool stand_in_is_lit(int code, int x, int y);
