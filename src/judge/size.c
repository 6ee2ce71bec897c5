#include "judge/size.h"

struct size size_of_blemish(decimal length, decimal width)
{
	return (struct size){ {
		[DIMENSION_D] = length + width,
		[DIMENSION_W] = 2 * width,
		[DIMENSION_L] = 2 * length,
	} };
}

struct size size_of_chip(decimal x, decimal y, decimal z)
{
	return (struct size){ {
		[DIMENSION_D] = x + y,
		[DIMENSION_X] = 2 * x,
		[DIMENSION_Y] = 2 * y,
		[DIMENSION_Z] = 2 * z,
	} };
}

static bool is_within(const struct size *small, const struct size *large)
{
	for (int i = 0; i < DIMENSION_COUNT; i++)
		if (small->doubled[i] > large->doubled[i])
			return false;
	return true;
}

bool size_range_holds(const struct size_range *range, const struct size *size)
{
	for (size_t i = 0; i < range->box_count; i++)
		if (is_within(&range->boxes[i].least, size) &&
		    is_within(size, &range->boxes[i].most))
			return true;
	return range->box_count == 0;
}

bool size_range_reaches(const struct size_range *range, const struct size *size)
{
	for (size_t i = 0; i < range->box_count; i++)
		if (is_within(size, &range->boxes[i].most))
			return true;
	return range->box_count == 0;
}

void size_describe(struct buffer *text, const struct size *size, unsigned dimensions)
{
	const char *separator = "";
	for (int i = 0; i < DIMENSION_COUNT; i++) {
		if (!(dimensions & 1u << i))
			continue;
		buffer_format(text, "%s%c = %s %s", separator, DIMENSION_LETTERS[i],
			      decimal_text((size->doubled[i] + 1) / 2).text,
			      i == DIMENSION_Z ? "t" : "mm");
		separator = ", ";
	}
}
