#include "pattern/likeness.h"

#include <search.h>
#include <stdlib.h>
#include <sys/param.h>

/* A row of class `from` that gets `mark` moves to class `to`. */
struct transition {
	int from, to;
	uint64_t mark;
};

struct likeness {
	int height_px;
	int *classes; /* of each row */
	int class_count;
	void *transitions; /* of the current layer, as a tsearch tree */
};

struct likeness *likeness_create(int height_px)
{
	struct likeness *likeness = alloc_zeroed(1, sizeof(*likeness));
	likeness->height_px = height_px;
	likeness->classes = alloc_zeroed(height_px, sizeof(*likeness->classes));
	likeness->class_count = 1;
	return likeness;
}

void likeness_next_layer(struct likeness *likeness)
{
	tdestroy(likeness->transitions, free);
	likeness->transitions = NULL;
}

static int compare_transitions(const void *first, const void *second)
{
	const struct transition *a = first, *b = second;
	if (a->from != b->from)
		return a->from - b->from;
	return (a->mark > b->mark) - (a->mark < b->mark);
}

static int class_after(struct likeness *likeness, int from, uint64_t mark)
{
	struct transition wanted = { from, likeness->class_count, mark };
	struct transition **known = tfind(&wanted, &likeness->transitions, compare_transitions);
	if (known)
		return (*known)->to;

	struct transition *added = alloc_zeroed(1, sizeof(*added));
	*added = wanted;
	/* If the tree cannot grow, rows merely share less. */
	if (!tsearch(added, &likeness->transitions, compare_transitions))
		free(added);
	return likeness->class_count++;
}

void likeness_mark(struct likeness *likeness, int top, int bottom, uint64_t mark)
{
	int from = -1, to = 0;
	for (int y = MAX(top, 0); y < MIN(bottom, likeness->height_px); y++) {
		if (likeness->classes[y] != from) {
			from = likeness->classes[y];
			to = class_after(likeness, from, mark);
		}
		likeness->classes[y] = to;
	}
}

void likeness_mark_distinct(struct likeness *likeness, int top, int bottom)
{
	for (int y = MAX(top, 0); y < MIN(bottom, likeness->height_px); y++)
		likeness->classes[y] = likeness->class_count++;
}

int *likeness_take_rows(struct likeness *likeness)
{
	int *rows = likeness->classes;
	int *ordinals = alloc_zeroed(likeness->class_count, sizeof(*ordinals));
	int seen = 0;
	for (int y = 0; y < likeness->height_px; y++) {
		if (!ordinals[rows[y]])
			ordinals[rows[y]] = ++seen;
		rows[y] = ordinals[rows[y]] - 1;
	}
	free(ordinals);
	likeness_next_layer(likeness);
	free(likeness);
	return rows;
}
