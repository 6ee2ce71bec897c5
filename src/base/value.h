/* Values that may be left out, as a record has them. Each is absent while it is { 0 }. */
#pragma once

#include <stdbool.h>

#include "base/arena.h"

struct number {
	bool known;
	bool whole; /* it is written with no decimal point */
	double value;
};

struct pair {
	struct number x, y;
};

/* A list that is there but empty has items, and a count of 0. */
struct numbers {
	struct number *items;
	size_t count;
};

struct texts {
	const char **items;
	size_t count;
};

struct named_number {
	const char *name;
	struct number number;
};

struct named_numbers {
	struct named_number *items;
	size_t count;
};

struct number number_of(double value);
struct number number_whole(double value);
/* Absent if the value is not finite. */
struct number number_rounded(double value, int places);

/* For qsort, in rising order. */
int compare_doubles(const void *left, const void *right);
int compare_int64s(const void *left, const void *right);

bool texts_have(struct texts texts, const char *text);
/* Adds a copy, unless the list has that text already. */
void texts_add_once(struct texts *texts, const char *text, struct arena *arena);
#define texts_add_format(texts, arena, ...) \
	texts_add_once(texts, arena_format(arena, __VA_ARGS__), arena)

/* Absent if the list has none of that name. */
struct number named_numbers_get(struct named_numbers list, const char *name);
/* A copy in `arena` that has this number, in the place of any of the same name. */
struct named_numbers named_numbers_with(struct named_numbers list, struct named_number added,
					struct arena *arena);
