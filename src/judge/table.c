#include "base/text.h"
#include "judge/judging.h"

/* Such a row says which table is meant, and nothing of how large a defect may be. */
static bool sorts_by_shape(const struct row *row)
{
	return row->fate == FATE_HANDED_OVER && row->size.is_formula;
}

/* Whether all limits are on one quantity, such as d or x * y. */
static bool is_one_dimensional(const struct kind *kind)
{
	const struct formula *first = NULL;
	for (const struct row *row = kind->rows; row < kind->rows + kind->row_count; row++) {
		for (size_t i = 0; !sorts_by_shape(row) && i < row->size.comparison_count; i++) {
			first = first ?: &row->size.comparisons[i];
			if (!size_same_quantity(first, &row->size.comparisons[i]))
				return false;
		}
	}
	return first;
}

/*
 * A size is in a gap if something larger is allowed. With one dimension any row above it will do:
 * a sheet that allows 0.3 and rejects over 0.5 has left 0.4 open. Where no row allows anything, a
 * size is too large only beside a smaller one that is rejected.
 */
enum fate table_fate_between_rows(const struct kind *kind, uint64_t rows, const struct size *size)
{
	bool any_row_will_do = is_one_dimensional(kind), exceeds = false;
	for (size_t i = 0; i < kind->row_count; i++) {
		const struct row *row = &kind->rows[i];
		bool allows = row->fate != FATE_REJECTED && row->fate != FATE_HANDED_OVER;
		if (!(rows >> i & 1) || sorts_by_shape(row))
			continue;
		if ((allows || any_row_will_do) && size_range_reaches(&row->size, size))
			return FATE_GAP;
		exceeds |= allows || (row->fate == FATE_REJECTED &&
				      size_range_starts_below(&row->size, size));
	}
	return exceeds ? FATE_TOO_LARGE : FATE_GAP;
}

/* Counted rows never are, since each has its own count. */
static bool are_interchangeable(const struct row *a, const struct row *b)
{
	return a->fate == b->fate &&
	       (a->fate == FATE_IGNORED ||
		(a->fate == FATE_REJECTED && a->defect_class == b->defect_class));
}

/* Whether every size that it may have, if it was picked, ends in `found`. With NULL: in no row. */
static bool is_sure_of(const struct defect *defect, uint64_t applying, const struct row *found)
{
	const struct size_range *picked = defect->picked_range;
	const struct row *rows = defect->kind->rows;
	if (!picked || (found && text_equal(found->size.text, picked->text)))
		return true;
	for (size_t i = 0; i < defect->kind->row_count && &rows[i] != found; i++)
		if (applying >> i & 1 && size_range_meets(&rows[i].size, picked) &&
		    !(found && are_interchangeable(&rows[i], found)))
			return false;
	return !found || size_range_covers(&found->size, picked);
}

static enum fate find_row(struct defect *defect, const struct geometry *geometry, bool has_moved)
{
	const struct kind *kind = defect->kind;
	const struct row *possible = NULL; /* the first, if only the defect's zone were known */
	uint64_t applying = 0;
	for (size_t i = 0; i < kind->row_count; i++) {
		const struct row *row = &kind->rows[i];
		enum truth applies = zone_holds(row->zone, geometry, defect);
		if (applies == TRUTH_NO || (has_moved && row->fate == FATE_HANDED_OVER))
			continue;
		applying |= UINT64_C(1) << i;
		enum truth holds = size_range_holds(&row->size, &defect->size);
		if (holds == TRUTH_NO)
			continue;
		if (holds == TRUTH_UNSURE)
			return FATE_UNSURE;
		if (possible && !are_interchangeable(possible, row))
			return FATE_UNPLACED;
		if (applies == TRUTH_UNSURE) {
			possible = row;
			continue;
		}
		if (!is_sure_of(defect, applying, row))
			return FATE_UNMEASURED;
		defect->row = row;
		return row->fate;
	}
	if (possible)
		return FATE_UNPLACED;
	return !is_sure_of(defect, applying, NULL)
		       ? FATE_UNMEASURED
		       : table_fate_between_rows(kind, applying, &defect->size);
}

static enum fate find_fate(struct defect *defect, const struct geometry *geometry, bool has_moved)
{
	const struct kind *kind = defect->kind;
	if (defect->failed)
		return FATE_REJECTED;
	if (defect->held)
		return FATE_HELD;
	/* One with no place was marked because it was seen where it counts. */
	if (zone_holds(kind->only_in, geometry, defect) == TRUTH_NO)
		return FATE_OUTSIDE;
	if (kind->rejects)
		return FATE_REJECTED;
	if (kind->row_count)
		return find_row(defect, geometry, has_moved);
	return kind->has_rule ? FATE_COUNTED : FATE_NO_RULE;
}

void table_classify(struct defect *defect, const struct geometry *geometry)
{
	defect->fate =
		find_fate(defect, geometry, defect->marked_as && defect->kind != defect->marked_as);
	if (defect->fate != FATE_HANDED_OVER || !defect->row)
		return;
	defect->kind = defect->row->judge_as;
	defect->row = NULL;
	defect->fate = find_fate(defect, geometry, true);
}

/* How many dots of its pixel meet its fate. */
static size_t count_alike(const struct judging *judging, const struct defect *dot)
{
	size_t count = 0;

	/* With no rule, a whole pixel is one defect already. */
	for (size_t i = 0;
	     dot->kind->has_rule && defect_is_known_dot(dot) && i < judging->defect_count; i++) {
		const struct defect *other = &judging->defects[i];
		count += defects_share_a_pixel(dot, other) && dot->fate == other->fate &&
			 dot->row == other->row && dot->failed == other->failed &&
			 dot->note == other->note;
	}
	return count;
}

void table_report(struct judging *judging)
{
	for (size_t i = 0; i < judging->defect_count; i++) {
		struct defect defect = judging->defects[i];
		bool fails = defect.fate == FATE_REJECTED || defect.fate == FATE_TOO_LARGE;
		if (defect.fate < FATE_REJECTED)
			continue;
		/* A whole pixel is one finding, even where it counts as three dots. */
		if (count_alike(judging, &defect) == DOTS_PER_PIXEL) {
			if (defect.channel != CHANNEL_R)
				continue;
			defect.channel = CHANNEL_ALL;
		}
		violation_add(judging,
			      (struct breach){ BREACH_DEFECT, fails ? OUTCOME_FAIL : OUTCOME_REVIEW,
					       .defect = &defect });
	}
}
