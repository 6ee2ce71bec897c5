/*
 * A defect that its table leaves to the rules passes only if a count takes it, or a count that the
 * profile lifts on purpose. A spacing takes none. Where a defect's place or side is missing, the
 * counts that might take it must between them leave no place or side out.
 *
 * Nor may a group of dots escape a rule by having more members than the rule names. Another count
 * must then name the larger group, and even that cannot pass one which contains a forbidden group.
 */
#include <stdlib.h>
#include <sys/param.h>

#include "judge/judging.h"
#include "judge/places.h"

/* A datasheet that counts joined dots as one does not mean a line of them. */
#define LARGEST_UNNAMED_GROUP (2 * DOTS_PER_PIXEL)
#define ALL_SIDES ((1u << SIDE_COUNT) - 1)

struct cover {
	bool sure;
	uint32_t zones; /* a bit for each zone in which it would be taken */
	unsigned sides;
	size_t members; /* of the largest of its groups that a count takes as one */
	bool reckoned; /* A count has allowed for a group of that size. */
	size_t named; /* the largest of its groups that a count takes by "members" */
	bool settled; /* its group is forbidden by name, or was reported as too large */
};

void cover_begin(struct judging *judging)
{
	judging->covers = alloc_zeroed(judging->defect_count, sizeof(*judging->covers));
}

/*
 * A total counts a group of any size as one. Where other rules go by a group's size and stop at
 * pairs, the datasheet has not thought of chains, and the total does not take them either.
 */
static size_t largest_group(const struct standard *standard, const struct rule *total,
			    const struct kind *kind)
{
	const struct grouping *grouping = &total->grouping;
	size_t largest = 0;

	if (grouping->joining <= JOINED_PIXEL || grouping->counts_members ||
	    grouping->most != SIZE_MAX)
		return SIZE_MAX;
	for (const struct rule *rule = standard->rules;
	     rule < standard->rules + standard->rule_count; rule++)
		if (rule->grouping.joining && rule->grouping.most != SIZE_MAX &&
		    rule_names_kind(rule, kind))
			largest = MAX(largest, rule->grouping.most);
	return largest ?: SIZE_MAX;
}

static bool forbids(const struct rule *rule, const struct entry *entry)
{
	return rule->aggregate != AGGREGATE_SPACING && !rule->allowed && !entry->doubts;
}

static bool counts_as_one(const struct rule *rule)
{
	return rule->grouping.joining > JOINED_PIXEL && !rule->grouping.counts_members;
}

/* A rule for crowding does not: a thin line is nowhere crowded. */
static bool reckons_with_any_size(const struct rule *rule)
{
	if (!rule->allowed || rule->allowed == INT64_MAX)
		return true;
	if (counts_as_one(rule))
		return rule->grouping.most < GROUP_OR_MORE;
	return rule->aggregate == AGGREGATE_COUNT || rule->aggregate == AGGREGATE_SUM;
}

void tally_cover(const struct tally *tally)
{
	const struct standard *standard = tally->judging->standard;
	const struct selection *selection = &tally->rule->selection;
	const struct grouping *grouping = &tally->rule->grouping;
	bool names_members =
		grouping->joining && (grouping->least > 1 || grouping->most != SIZE_MAX);
	const struct kind *kind = NULL;
	size_t largest = 0;

	for (const struct entry *entry = tally->entries; entry < tally->entries + tally->count;
	     entry++) {
		struct cover *cover = &tally->judging->covers[entry->defect->number];
		if (entry->defect->kind != kind) {
			kind = entry->defect->kind;
			largest = largest_group(standard, tally->rule, kind);
		}
		if (names_members)
			cover->named = MAX(cover->named, entry->members);
		cover->settled |= grouping->least > 1 && forbids(tally->rule, entry);
		if (counts_as_one(tally->rule))
			cover->members = MAX(cover->members, entry->members);
		if (entry->members > largest)
			continue;
		cover->reckoned |= reckons_with_any_size(tally->rule);
		cover->sure |= !entry->doubts;
		if (entry->doubts == DOUBT_ZONE)
			cover->zones |= zone_bits(standard, selection->zone);
		if (entry->doubts == DOUBT_SIDE)
			cover->sides |= selection->sides;
	}
}

/* The zones that hold each part of the active area; found when they are first needed. */
struct parts {
	uint32_t *zones;
	size_t count;
};

static void find_parts(struct parts *parts, const struct standard *standard)
{
	struct places places;

	places_init(&places, standard);
	for (size_t i = 0; i < places.count; i++) {
		uint32_t zones = zones_holding(standard, &places.geometry, &places.defects[i]);
		size_t known = 0;
		while (known < parts->count && parts->zones[known] != zones)
			known++;
		if (known == parts->count && places_is_active(&places, i))
			*ARRAY_APPEND(parts->zones, parts->count) = zones;
	}
	free(places.defects);
}

static bool is_covered(const struct cover *cover, const struct kind *kind,
		       const struct standard *standard, struct parts *parts)
{
	if (cover->members > LARGEST_UNNAMED_GROUP && !cover->reckoned)
		return false;
	if (cover->sure || cover->sides == ALL_SIDES)
		return true;
	if (!cover->zones)
		return false;
	if (!parts->count)
		find_parts(parts, standard);
	for (size_t i = 0; i < parts->count; i++) {
		bool counts =
			!kind->only_in || parts->zones[i] & zone_bits(standard, kind->only_in);
		if (counts && !(parts->zones[i] & cover->zones))
			return false;
	}
	return true;
}

static void apply_waivers(struct judging *judging)
{
	const struct standard *standard = judging->standard;

	for (size_t i = 0; i < standard->waiver_count; i++) {
		struct rule waiver = standard->waivers[i];
		struct tally tally = { &waiver, &standard->geometry, judging };
		waiver.allowed = INT64_MAX;
		tally_select(&tally, judging->defects, judging->defect_count);
		tally_cover(&tally);
		free(tally.entries);
	}
}

/* Reports the first group that is too large for the rule and comes to this outcome. */
static void report_outgrown(struct judging *judging, const struct rule *rule, enum outcome outcome)
{
	struct rule larger = *rule;
	struct tally tally = { &larger, &judging->standard->geometry, judging };
	bool reported = false;

	larger.grouping.least = rule->grouping.most + 1;
	larger.grouping.most = SIZE_MAX;
	tally_select(&tally, judging->defects, judging->defect_count);
	for (const struct entry *entry = tally.entries; entry < tally.entries + tally.count;
	     entry++) {
		struct cover *cover = &judging->covers[entry->defect->number];
		bool is_named = cover->named > rule->grouping.most,
		     is_forbidden = forbids(rule, entry);
		bool applies = outcome == OUTCOME_FAIL ? is_forbidden && !is_named
						       : cover->sure && (is_forbidden || !is_named);
		if (!applies || cover->settled)
			continue;
		cover->settled = true;
		if (!reported)
			violation_add(judging,
				      (struct breach){ BREACH_OUTGROWN, outcome, rule,
						       entry->defect,
						       .amount = entry->members * DECIMAL_ONE });
		reported = true;
	}
	free(tally.entries);
}

static void check_groups(struct judging *judging)
{
	const struct standard *standard = judging->standard;

	for (enum outcome outcome = OUTCOME_FAIL; outcome >= OUTCOME_REVIEW; outcome--)
		for (const struct rule *rule = standard->rules;
		     rule < standard->rules + standard->rule_count; rule++)
			if (rule->grouping.joining && rule->grouping.most != SIZE_MAX)
				report_outgrown(judging, rule, outcome);
}

void cover_report(struct judging *judging)
{
	struct breach breach = { BREACH_UNCOVERED, OUTCOME_REVIEW };
	struct parts parts = { 0 };

	apply_waivers(judging);
	check_groups(judging);
	/* They are sorted by kind, and those of a kind share a line. */
	for (size_t i = 0; i < judging->defect_count; i++) {
		const struct defect *defect = &judging->defects[i];
		if (defect->fate == FATE_COUNTED &&
		    !is_covered(&judging->covers[i], defect->kind, judging->standard, &parts)) {
			if (!breach.defect)
				breach.bound = judging->covers[i].members * DECIMAL_ONE;
			breach.defect = breach.defect ?: defect;
			breach.amount += DECIMAL_ONE;
		}
		if (breach.defect &&
		    (i + 1 == judging->defect_count || defect[1].kind != defect->kind)) {
			violation_add(judging, breach);
			breach = (struct breach){ BREACH_UNCOVERED, OUTCOME_REVIEW };
		}
	}
	free(parts.zones);
	free(judging->covers);
	judging->covers = NULL;
}
