#include "base/value.h"

#include <math.h>
#include <string.h>

#include "base/text.h"

struct number number_of(double value)
{
	return (struct number){ .known = true, .value = value };
}

struct number number_whole(double value)
{
	return (struct number){ .known = true, .whole = true, .value = value };
}

struct number number_rounded(double value, int places)
{
	double scale = pow(10, places), rounded = round(value * scale) / scale;

	/* Adding zero turns -0.0 into 0.0. */
	return isfinite(rounded) ? number_of(rounded + 0.0) : (struct number){ 0 };
}

int compare_doubles(const void *left, const void *right)
{
	double a = *(const double *)left, b = *(const double *)right;
	return (a > b) - (a < b);
}

int compare_int64s(const void *left, const void *right)
{
	int64_t a = *(const int64_t *)left, b = *(const int64_t *)right;
	return (a > b) - (a < b);
}

bool texts_have(struct texts texts, const char *text)
{
	for (size_t i = 0; i < texts.count; i++)
		if (!strcmp(texts.items[i], text))
			return true;
	return false;
}

void texts_add_once(struct texts *texts, const char *text, struct arena *arena)
{
	if (!texts_have(*texts, text))
		*ARENA_APPEND(arena, texts->items, texts->count) = arena_string(arena, text);
}

struct number named_numbers_get(struct named_numbers list, const char *name)
{
	for (size_t i = 0; i < list.count; i++)
		if (text_same_name(list.items[i].name, name))
			return list.items[i].number;
	return (struct number){ 0 };
}

struct named_numbers named_numbers_with(struct named_numbers list, struct named_number added,
					struct arena *arena)
{
	struct named_numbers copy = { 0 };

	for (size_t i = 0; i < list.count; i++)
		if (!text_same_name(list.items[i].name, added.name))
			*ARENA_APPEND(arena, copy.items, copy.count) = list.items[i];
	added.name = arena_string(arena, added.name);
	*ARENA_APPEND(arena, copy.items, copy.count) = added;
	return copy;
}
