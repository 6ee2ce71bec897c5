#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "judge/judging.h"

static bool term_takes(const struct term *term, const struct selection *selection,
		       const struct defect *defect)
{
	if (term->kind != defect->kind || defect->failed || defect->held ||
	    defect->fate == FATE_OUTSIDE)
		return false;
	if (term->row)
		return term->row == defect->row;
	return defect->fate != FATE_IGNORED || selection->with_ignored;
}

/* A picked row may lie partly within the sizes that a rule counts. */
static enum truth has_size(const struct size_range *wanted, const struct defect *defect)
{
	if (!defect->picked_range)
		return size_range_holds(wanted, &defect->size);
	if (size_range_covers(wanted, defect->picked_range))
		return TRUTH_YES;
	return size_range_meets(wanted, defect->picked_range) ? TRUTH_UNSURE : TRUTH_NO;
}

static void consider(struct tally *tally, const struct defect *defect)
{
	const struct selection *selection = &tally->rule->selection;
	struct entry entry = { .defect = defect, .group = tally->count };
	for (size_t i = 0; i < selection->term_count; i++) {
		if (!term_takes(&selection->terms[i], selection, defect))
			continue;
		entry.weight = MAX(entry.weight, selection->terms[i].weight);
		entry.sides |= selection->terms[i].sides;
	}
	enum truth sized = entry.sides ? has_size(&selection->size, defect) : TRUTH_NO;
	if (sized == TRUTH_UNSURE || (defect->fate >= FATE_REVIEW && defect->fate <= FATE_UNSURE))
		entry.doubts = DOUBT_SIZE;
	if (sized != TRUTH_NO)
		*ARRAY_APPEND(tally->entries, tally->count) = entry;
}

static enum truth is_among(int value, unsigned wanted)
{
	if (!wanted)
		return TRUTH_YES;
	if (value == UNSTATED)
		return TRUTH_UNSURE;
	return wanted >> value & 1 ? TRUTH_YES : TRUTH_NO;
}

/* A group's size is that of all its dots, in whichever zone and of whichever colour. */
static bool keeps(const struct tally *tally, struct entry *entry)
{
	const struct selection *selection = &tally->rule->selection;
	const struct grouping *grouping = &tally->rule->grouping;
	/* In the order of their doubts. */
	const enum truth tests[] = {
		zone_holds(selection->zone, tally->geometry, entry->defect),
		is_among(entry->defect->channel, selection->channels),
		is_among(entry->defect->side, selection->sides),
	};
	for (size_t i = 0; i < ARRAY_LENGTH(tests); i++) {
		if (tests[i] == TRUTH_NO)
			return false;
		entry->doubts |= tests[i] == TRUTH_UNSURE ? DOUBT_ZONE << i : 0;
	}
	return !grouping->joining ||
	       (entry->members >= grouping->least && entry->members <= grouping->most);
}

/* A defect counts once, however many of its copies belong here. */
static void filter(struct tally *tally, size_t defect_count)
{
	struct {
		size_t members;
		bool counted;
	} *groups = alloc_zeroed(tally->count + 1, sizeof(*groups));
	bool *taken = alloc_zeroed(defect_count + 1, sizeof(*taken));
	size_t kept = 0;
	for (size_t i = 0; i < tally->count; i++) {
		size_t number = tally->entries[i].defect->number;
		groups[tally->entries[i].group].members += !taken[number];
		taken[number] = true;
	}
	memset(taken, 0, defect_count * sizeof(*taken));
	for (size_t i = 0; i < tally->count; i++) {
		struct entry entry = tally->entries[i];
		entry.members = groups[entry.group].members;
		if (taken[entry.defect->number] || !keeps(tally, &entry))
			continue;
		taken[entry.defect->number] = true;
		if (groups[entry.group].counted && !tally->rule->grouping.counts_members)
			entry.weight = 0;
		groups[entry.group].counted = true;
		tally->entries[kept++] = entry;
	}
	tally->count = kept;
	free(taken);
	free(groups);
}

/* Whether the rule holds however its entries are grouped. */
static bool are_too_few(const struct tally *tally)
{
	const struct rule *rule = tally->rule;
	decimal weight = 0;
	for (size_t i = 0; i < tally->count; i++)
		weight += tally->entries[i].weight;
	if (tally->count < rule->grouping.least)
		return true;
	return rule->aggregate == AGGREGATE_COUNT && tally->count <= rule->grouping.most &&
	       weight <= tally_allowed(tally);
}

void tally_select(struct tally *tally, const struct defect *defects, size_t count)
{
	for (size_t i = 0; i < count; i++)
		consider(tally, &defects[i]);
	if (tally->rule->grouping.joining == JOINED_NEAR && tally->count)
		tally_join_near(tally);
	else if (tally->rule->grouping.joining && tally->count)
		tally_join(tally);
	tally->groups_in_doubt = tally->groups_in_doubt && !are_too_few(tally);
	filter(tally, count);
}
