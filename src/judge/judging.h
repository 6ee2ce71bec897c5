/*
 * The stages of a judgement. Each mark becomes a defect, and dots are made whole sub-pixels. A
 * kind's table then decides on each defect alone, and each rule on the tally of those that it
 * selects; one that no count takes is in doubt. Readings are compared with their limits. Whatever
 * is beyond a limit or in doubt is reported as a breach, from which violation.c makes the violation
 * and its sentence.
 */
#pragma once

#include "judge/judge.h"
#include "judge/rule.h"

struct judging {
	const struct standard *standard;
	struct defect *defects;
	size_t defect_count;
	struct verdict *verdict;
	struct arena *arena;
	struct cover *covers; /* for each defect, what takes it */
	struct defect *reaching; /* copies of defects, in the other zones that they reach */
	size_t reaching_count;
	bool supposing; /* that they lie there: a breach is then only for review */
};

enum breach_type {
	BREACH_DEFECT, /* `defect` alone */
	BREACH_UNCOVERED, /* no count takes `defect`, or `amount` of its kind in all */
	BREACH_OUTGROWN, /* `defect` is in a group of `amount`, more than the rule's members */
	BREACH_TOTAL, /* `amount`, of one `part` if the rule is split */
	BREACH_ENDLESS_SUM, /* what is summed has no end in a picked row, or no value */
	BREACH_CROWD, /* `amount` near `defect` */
	BREACH_CROWD_UNPLACED, /* `amount`, of which `unplaced` could be anywhere */
	BREACH_PAIR, /* `defect` and `other` are `value` millimetres apart; if they share a pixel,
			it has `amount` such dots */
	BREACH_PAIR_UNSURE, /* they may be only `value` apart, edge to edge */
	BREACH_GROUPS_UNSURE,
	BREACH_MORE_PAIRS,
	BREACH_PAIRS_UNPLACED,
	BREACH_READING, /* `measurement` is not `relation` to `bound` */
	BREACH_PARTIAL_READING, /* nor can it be, as `value` is the best that it may come to */
	BREACH_SUSPECT, /* it did not pass in a run that was cut off, and has no reading now */
	BREACH_STRADDLE, /* the uniformity's points, none the centre, lie across its limit */
	BREACH_GAINSAID, /* the luminance is within its limit, but not by the uniformity's points */
	BREACH_SIGN, /* `measurement` is under its maximum only because it is negative */
	BREACH_DISAGREEMENT, /* `measurement` and another reading, `value`, straddle its limit */
	BREACH_NO_VALUE, /* `measurement` is a ratio over 0, or the like */
	BREACH_UNDECIDED, /* `measurement` is known only to lie on either side of its limit */
	BREACH_DOUBTED_TRACE, /* `measurement` comes from a trace with this `warning` */
};

struct breach {
	enum breach_type type;
	enum outcome outcome;
	const struct rule *rule;
	const struct defect *defect, *other;
	decimal amount, bound;
	int part;
	size_t unplaced;
	double value;
	int places; /* to show a reading's `value` with */
	bool below_floor;
	const struct measure *measure;
	const struct measurement *measurement;
	enum limit_relation relation;
	const char *warning;
};

void violation_add(struct judging *judging, struct breach breach);
void violation_of_reading(struct violation *violation, const struct breach *breach,
			  struct voice voice);
/* The fewest decimals, from `least`, at which a value does not read as the limit that it is not. */
int violation_places(double value, double limit, int least);

/* Counts a dot that was marked twice once, and a whole pixel as its kind says. */
void dots_normalise(struct judging *judging);
/* Reports each defect that fails or is in doubt alone. They are classified and sorted. */
void table_report(struct judging *judging);
/* Applies every rule. A rule that holds is then tried with the `reaching` too. */
void rules_apply(struct judging *judging);
/* Fills `reaching`, and reports each that would fail or be in doubt alone. */
void reach_find(struct judging *judging);
void cover_begin(struct judging *judging);
/* Reports what no tally has covered since cover_begin, and groups too large for their rules. */
void cover_report(struct judging *judging);
bool measurements_judge(struct judging *judging, const struct readings *readings,
			struct error *error);

/* What an entry lacks that would tell whether it belongs in its tally. */
enum {
	DOUBT_SIZE = 1,
	DOUBT_ZONE = 2,
	DOUBT_CHANNEL = 4,
	DOUBT_SIDE = 8,
};

struct entry {
	const struct defect *defect;
	size_t group; /* the same for dots that are joined */
	size_t members; /* of its group */
	decimal weight; /* 0 if another member stands for its group */
	unsigned sides;
	unsigned doubts;
};

/* The defects that one rule looks at. */
struct tally {
	const struct rule *rule;
	const struct geometry *geometry;
	struct judging *judging;
	struct entry *entries;
	size_t count;
	bool groups_in_doubt; /* more may be joined than the entries say */
};

/* Fills the entries, which the caller frees. */
void tally_select(struct tally *tally, const struct defect *defects, size_t count);
/* Gives joined dots the same group: the index of the first of them. All else stays alone. */
void tally_join(struct tally *tally);
/* The same for JOINED_NEAR, but that any member may give its index. */
void tally_join_near(struct tally *tally);
/* What the rule allows on this panel. */
decimal tally_allowed(const struct tally *tally);
/* The same for one part of a split rule; for UNSTATED, the least of any. */
decimal tally_allowed_in(const struct tally *tally, int part);
/* Adds the rule and its bound to the breach, and reports it. */
void tally_report(const struct tally *tally, struct breach breach);
/* Keeps only the entries whose place is sure, from left to right, and gives how many went. */
size_t tally_keep_placed(struct tally *tally, bool in_mm);

void tally_cover(const struct tally *tally);
void tally_check_total(const struct tally *tally);
void tally_check_spacing(struct tally *tally);
void tally_check_crowding(struct tally *tally);
