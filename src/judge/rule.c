#include <stdlib.h>

#include "judge/tally.h"
#include "judge/violation.h"

#define MILLION 1000000

decimal tally_allowed(const struct tally *tally)
{
	static const decimal nudges[] = {
		[ROUND_NEAREST] = DECIMAL_ONE / 2,
		[ROUND_UP] = DECIMAL_ONE - 1,
	};
	const struct rule *rule = tally->rule;
	if (!rule->per_million)
		return rule->allowed;
	int64_t pixels = (int64_t)tally->geometry->width_px * tally->geometry->height_px;
	decimal exact =
		rule->allowed / MILLION * pixels + rule->allowed % MILLION * pixels / MILLION;
	return (exact + nudges[rule->rounding]) / DECIMAL_ONE * DECIMAL_ONE;
}

/* Whether "2 bright dots" says all that the rule's name would. */
static bool is_plain(const struct rule *rule)
{
	const struct selection *selection = &rule->selection;
	return selection->term_count == 1 && selection->terms->weight == DECIMAL_ONE &&
	       !rule->grouping.joining && !selection->channels && !selection->sides &&
	       rule->aggregate != AGGREGATE_SUM;
}

void tally_describe(struct buffer *text, const struct tally *tally, decimal amount)
{
	const struct rule *rule = tally->rule;
	const struct selection *selection = &rule->selection;
	const struct row *row = selection->term_count == 1 ? selection->terms->row : NULL;
	const struct zone *zone = selection->zone ?: row ? row->zone : NULL;
	if (is_plain(rule)) {
		buffer_format(text, "%s ", decimal_text(amount).text);
		violation_add_noun(text, selection->terms->kind, amount != DECIMAL_ONE);
	} else {
		buffer_format(text, "%s: %s%s", rule->name, decimal_text(amount).text,
			      rule->aggregate == AGGREGATE_SUM ? " mm" : "");
	}
	if (row && row->size.box_count)
		buffer_format(text, " of %s", row->size.text);
	if (selection->size.box_count)
		buffer_format(text, " of %s", selection->size.text);
	if (zone)
		buffer_format(text, " in %s", zone->label);
}

void tally_report(const struct tally *tally, enum outcome outcome, struct buffer *text)
{
	violation_add(tally->verdict, outcome, tally->rule->defect_class, tally->rule->clause,
		      text);
}

static int left_to_right(const void *left, const void *right)
{
	const struct defect *a = ((const struct entry *)left)->defect;
	const struct defect *b = ((const struct entry *)right)->defect;
	if (a->place.x != b->place.x)
		return a->place.x < b->place.x ? -1 : 1;
	if (a->place.y != b->place.y)
		return a->place.y < b->place.y ? -1 : 1;
	return (a > b) - (a < b);
}

size_t tally_keep_placed(struct tally *tally, bool in_mm)
{
	size_t before = tally->count;
	tally->count = 0;
	for (size_t i = 0; i < before; i++) {
		const struct entry *entry = &tally->entries[i];
		if (!entry->doubtful &&
		    (in_mm ? entry->defect->in_mm : entry->defect->column != UNSTATED))
			tally->entries[tally->count++] = *entry;
	}
	qsort(tally->entries, tally->count, sizeof(*tally->entries), left_to_right);
	return before - tally->count;
}

void rule_apply(const struct rule *rule, const struct geometry *geometry,
		const struct defect *defects, size_t count, struct verdict *verdict)
{
	struct tally tally = { rule, geometry, verdict };
	tally_select(&tally, defects, count);
	if (tally.count && rule->aggregate == AGGREGATE_SPACING)
		tally_check_spacing(&tally);
	else if (tally.count &&
		 (rule->aggregate == AGGREGATE_CIRCLE || rule->aggregate == AGGREGATE_WINDOW))
		tally_check_crowding(&tally);
	else
		tally_check_total(&tally);
	free(tally.entries);
}
