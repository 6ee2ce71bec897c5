/* The defects that one rule looks at, and the steps that it takes with them. */
#pragma once

#include "judge/rule.h"

struct entry {
	const struct defect *defect;
	size_t group; /* the same for dots that are joined */
	decimal weight; /* 0 if another member stands for its group */
	unsigned sides;
	bool doubtful; /* it lacks what would tell whether it belongs here */
};

struct tally {
	const struct rule *rule;
	const struct geometry *geometry;
	struct verdict *verdict;
	struct entry *entries;
	size_t count;
};

/* Fills the entries, which the caller frees. */
void tally_select(struct tally *tally, const struct defect *defects, size_t count);
/* Gives joined dots the same group: the index of the first of them. All else stays alone. */
void tally_join(struct tally *tally);

/* What the rule allows on this panel. */
decimal tally_allowed(const struct tally *tally);
/* "3 bright dots in area I", or "Total dots: 3 in area I". */
void tally_describe(struct buffer *text, const struct tally *tally, decimal amount);
void tally_report(const struct tally *tally, enum outcome outcome, struct buffer *text);
/* Keeps only the entries whose place is sure, from left to right, and gives how many went. */
size_t tally_keep_placed(struct tally *tally, bool in_mm);

void tally_check_total(const struct tally *tally);
void tally_check_spacing(struct tally *tally);
void tally_check_crowding(struct tally *tally);
