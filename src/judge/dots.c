#include "judge/dots.h"

#include <stdlib.h>

#define WHOLE_PIXEL ((1u << DOTS_PER_PIXEL) - 1)

static bool share_a_pixel(const struct defect *a, const struct defect *b)
{
	return defect_is_known_dot(b) && a->kind == b->kind && a->column == b->column &&
	       a->line == b->line;
}

static void add_dot(struct findings *to, struct defect dot, int channel,
		    const struct geometry *geometry)
{
	dot.channel = channel;
	defect_centre(&dot, geometry);
	*ARRAY_APPEND(to->defects, to->defect_count) = dot;
}

/* Takes the marks of one pixel, of at most `count` defects, and gives how many they were. */
static size_t add_pixel(struct findings *to, const struct defect *marks, size_t count,
			const struct geometry *geometry)
{
	const struct defect *mark_of[DOTS_PER_PIXEL] = { 0 };
	unsigned channels = 0;
	size_t used = 0;
	for (; used < count && share_a_pixel(marks, &marks[used]); used++) {
		for (int channel = 0; channel < DOTS_PER_PIXEL; channel++) {
			if (marks[used].channel != channel && marks[used].channel != CHANNEL_ALL)
				continue;
			channels |= 1u << channel;
			mark_of[channel] = &marks[used];
		}
	}
	if (channels == WHOLE_PIXEL &&
	    (marks->kind->whole_pixel_is_one || !marks->kind->has_rule)) {
		add_dot(to, marks[used - 1], CHANNEL_ALL, geometry);
		return used;
	}
	for (int channel = 0; channel < DOTS_PER_PIXEL; channel++)
		if (mark_of[channel])
			add_dot(to, *mark_of[channel], channel, geometry);
	return used;
}

void dots_normalise(struct findings *findings, const struct geometry *geometry)
{
	struct findings normal = { .readings = findings->readings };
	size_t count = findings->defect_count;
	if (count)
		qsort(findings->defects, count, sizeof(*findings->defects), defect_compare);
	for (size_t i = 0; i < count;) {
		if (defect_is_known_dot(&findings->defects[i]))
			i += add_pixel(&normal, &findings->defects[i], count - i, geometry);
		else
			*ARRAY_APPEND(normal.defects, normal.defect_count) = findings->defects[i++];
	}
	findings_finish(findings);
	*findings = normal;
}
