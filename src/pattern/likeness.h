/*
 * Works out which rows of a pattern are alike, before any is drawn. Each layer marks the rows that
 * it touches with a number for what it draws there. Rows with the same marks are alike.
 */
#pragma once

#include <stdint.h>

#include "base/alloc.h"

struct likeness;

NEVER_NULL struct likeness *likeness_create(int height_px);
/* Marks from here on differ from all before, whatever their numbers. */
void likeness_next_layer(struct likeness *likeness);
/* Marks the rows from `top` to just above `bottom`, as far as they are on the panel. */
void likeness_mark(struct likeness *likeness, int top, int bottom, uint64_t mark);
/* Marks each of those rows as unlike any other. */
void likeness_mark_distinct(struct likeness *likeness, int top, int bottom);
/*
 * Ends the work. Gives each row a number that it shares with the rows like it, counting from 0 in
 * order of first appearance. The caller frees the array.
 */
NEVER_NULL int *likeness_take_rows(struct likeness *likeness);
