/*
 * Joins defects that are within a distance of each other. They are put in a tree that halves the
 * panel again and again. A group then spreads from one defect, and each that it reaches leaves the
 * tree, so that even a dense crowd is looked at only once.
 */
#include <stdlib.h>

#include "judge/judging.h"

/* The middle of a run of nodes is the root of that run. */
struct branch {
	struct entry *entry;
	struct extent own, all; /* `all` is around those of its run that are still in the tree */
	bool is_taken, is_all_taken;
};

struct spread {
	struct branch *nodes;
	const struct distance *distance;
	enum truth enough; /* to be joined */
	size_t *queue, queued;
};

static int by_x(const void *left, const void *right)
{
	return compare_int64s(&((const struct branch *)left)->own.least.x,
			      &((const struct branch *)right)->own.least.x);
}

static int by_y(const void *left, const void *right)
{
	return compare_int64s(&((const struct branch *)left)->own.least.y,
			      &((const struct branch *)right)->own.least.y);
}

static int by_kind(const void *left, const void *right)
{
	const struct kind *a = ((const struct branch *)left)->entry->defect->kind;
	const struct kind *b = ((const struct branch *)right)->entry->defect->kind;
	return (a > b) - (a < b);
}

static void plant(struct branch *nodes, size_t count)
{
	if (count < 2)
		return;
	struct extent all = nodes->own;
	for (size_t i = 1; i < count; i++)
		all = extent_around(&all, &nodes[i].own);
	qsort(nodes, count, sizeof(*nodes),
	      all.most.x - all.least.x > all.most.y - all.least.y ? by_x : by_y);
	plant(nodes, count / 2);
	plant(nodes + count / 2 + 1, count - count / 2 - 1);
}

static void sum_up(struct branch *nodes, size_t from, size_t to)
{
	size_t middle = from + (to - from) / 2;
	const size_t halves[2][2] = { { from, middle }, { middle + 1, to } };
	struct branch *node = &nodes[middle];

	node->all = node->own;
	node->is_all_taken = node->is_taken;
	for (size_t i = 0; i < ARRAY_LENGTH(halves); i++) {
		size_t count = halves[i][1] - halves[i][0];
		const struct branch *below = &nodes[halves[i][0] + count / 2];
		if (!count || below->is_all_taken)
			continue;
		node->all =
			node->is_all_taken ? below->all : extent_around(&node->all, &below->all);
		node->is_all_taken = false;
	}
}

static void fill(struct branch *nodes, size_t from, size_t to)
{
	size_t middle = from + (to - from) / 2;

	if (from == to)
		return;
	nodes[middle].is_taken = false;
	fill(nodes, from, middle);
	fill(nodes, middle + 1, to);
	sum_up(nodes, from, to);
}

/* Moves those of the run that are near the extent from the tree to the queue. */
static void take_near(struct spread *spread, const struct extent *extent, size_t from, size_t to)
{
	size_t middle = from + (to - from) / 2, before = spread->queued;
	struct branch *node = &spread->nodes[middle];

	if (from == to || node->is_all_taken ||
	    extents_are_near(extent, &node->all, spread->distance) < spread->enough)
		return;
	if (!node->is_taken &&
	    extents_are_near(extent, &node->own, spread->distance) >= spread->enough) {
		node->is_taken = true;
		spread->queue[spread->queued++] = middle;
	}
	take_near(spread, extent, from, middle);
	take_near(spread, extent, middle + 1, to);
	if (spread->queued > before)
		sum_up(spread->nodes, from, to);
}

/* Gives the number of groups. Only sure ones are noted in the entries. */
static size_t find_groups(struct spread spread, size_t count)
{
	size_t groups = 0;

	fill(spread.nodes, 0, count);
	for (size_t first = 0; first < count; first++) {
		if (spread.nodes[first].is_taken)
			continue;
		groups++;
		spread.queued = 0;
		take_near(&spread, &spread.nodes[first].own, 0, count);
		for (size_t i = 0; i < spread.queued; i++) {
			const struct branch *node = &spread.nodes[spread.queue[i]];
			if (spread.enough == TRUTH_YES)
				node->entry->group = spread.nodes[first].entry->group;
			take_near(&spread, &node->own, 0, count);
		}
	}
	return groups;
}

/* Gives whether the groups are sure. */
static bool join_all(struct branch *nodes, size_t count, const struct distance *distance)
{
	struct spread spread = { nodes, distance, TRUTH_YES, alloc_zeroed(count, sizeof(size_t)) };
	bool is_sure = true;

	plant(nodes, count);
	size_t groups = find_groups(spread, count);
	for (size_t i = 0; i < count; i++)
		is_sure &= nodes[i].own.sure_radius == nodes[i].own.possible_radius;
	spread.enough = TRUTH_UNSURE;
	is_sure = is_sure || find_groups(spread, count) == groups;
	free(spread.queue);
	return is_sure;
}

void tally_join_near(struct tally *tally)
{
	const struct grouping *grouping = &tally->rule->grouping;
	struct branch *nodes = alloc_zeroed(tally->count, sizeof(*nodes));
	size_t count = 0;

	for (struct entry *entry = tally->entries; entry < tally->entries + tally->count; entry++)
		if (entry->defect->in_mm)
			nodes[count++] =
				(struct branch){ entry, extent_of(entry->defect, tally->geometry,
								  &grouping->distance) };
	tally->groups_in_doubt = count < tally->count && tally->count > 1;
	qsort(nodes, count, sizeof(*nodes), by_kind);
	for (size_t from = 0, to = 1; from < count; to++) {
		if (to < count && (grouping->mixes_kinds || !by_kind(&nodes[from], &nodes[to])))
			continue;
		tally->groups_in_doubt |= !join_all(&nodes[from], to - from, &grouping->distance);
		from = to;
	}
	free(nodes);
}
