#include "base/node.h"
#include "judge/rule.h"
#include "profile/lint.h"

static bool sizes_meet(enum kind_shape shape, const struct size_range *a,
		       const struct size_range *b)
{
	struct size_box both;
	for (size_t i = 0; i < a->box_count; i++)
		for (size_t j = 0; j < b->box_count; j++)
			if (lint_sizes_meet(shape, &a->boxes[i], &b->boxes[j], &both))
				return true;
	return !a->box_count || !b->box_count;
}

/* What fails alone is no reason for a rule. */
static bool selects_a_row(const struct selection *selection, const struct term *term)
{
	const struct kind *kind = term->kind;
	for (size_t i = 0; i < kind->row_count; i++) {
		const struct row *row = &kind->rows[i];
		bool counts = row->fate == FATE_COUNTED || row->fate == FATE_REVIEW ||
			      (row->fate == FATE_IGNORED && (selection->with_ignored || term->row));
		if (counts && (!term->row || term->row == row) &&
		    sizes_meet(kind->shape, &row->size, &selection->size))
			return true;
	}
	return !kind->row_count;
}

/* NULL if it can take a defect. */
static const char *why_idle(const struct rule *rule, const struct term *term,
			    const struct lint_places *places)
{
	const struct selection *selection = &rule->selection;
	if (term->kind->shape != SHAPE_DOT && rule->grouping.joining)
		return "only dots are joined";
	if (!selects_a_row(selection, term))
		return "the table counts none of its sizes; \"with-ignored: yes\" takes ignored "
		       "ones";
	if (!lint_places_share(places, selection->zone, term->kind->only_in))
		return "its zone holds no place where the kind counts";
	return NULL;
}

static void check_rule(const struct rule *rule, const struct standard *standard,
		       const struct lint_places *places, struct complaints *complaints)
{
	const struct geometry *geometry = &standard->geometry;
	const char *why = NULL;
	for (size_t i = 0; i < rule->selection.term_count && (!i || why); i++)
		why = why_idle(rule, &rule->selection.terms[i], places);
	if (why)
		node_warn(complaints, &rule->origin, "%s: this rule can never match: %s",
			  rule->name, why);
	else if (rule->distance_mm && geometry->width_px && !geometry->pitch_x_mm)
		node_warn(complaints, &rule->origin,
			  "%s: a distance between pixels needs a pitch or an \"active-area\"",
			  rule->name);
}

void lint_rules(const struct standard *standard, const struct lint_places *places,
		struct complaints *complaints)
{
	const struct term *complained_of = NULL;
	for (size_t i = 0; i < standard->rule_count; i++) {
		const struct rule *rule = &standard->rules[i];
		size_t before = complaints->count;
		/* One entry of the profile can make several rules, which share its terms. */
		if (rule->selection.terms != complained_of)
			check_rule(rule, standard, places, complaints);
		if (complaints->count > before)
			complained_of = rule->selection.terms;
	}
}
