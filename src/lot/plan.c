/* What a lot asks for: a sample for each class and for each check, less what was waived. */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "lot/lot.h"

static bool add_class(struct lot_status *lot, const struct lot_terms *terms, enum aql_class name,
		      struct error *error)
{
	struct lot_class *sample = &lot->classes[lot->class_count++];
	double aql = terms->aqls.of[name].value;

	sample->name = name;
	if (!decimal_from_double(aql, &sample->aql))
		return error_input(error, "%s: %g is not an AQL", aql_class_names[name], aql);
	if (sample->aql && !sampling_find_plan(terms->scheme, sample->aql, &sample->plan, error))
		return error_within(error, "%s", aql_class_names[name]);
	if (sample->plan.n > lot->n)
		lot->n = sample->plan.n;
	return true;
}

const struct lot_check *lot_find_check(const struct lot_status *status, const char *name)
{
	for (size_t i = 0; i < status->check_count; i++)
		if (text_equal(status->checks[i].name, name))
			return &status->checks[i];
	return NULL;
}

static void add_check(struct lot_status *status, const char *name, int n)
{
	if (!lot_find_check(status, name) && status->check_count < LOT_MOST_CHECKS)
		status->checks[status->check_count++] =
			(struct lot_check){ arena_string(&status->arena, name), n };
}

bool lot_plan(struct lot_status *status, const struct lot_terms *terms, struct error *error)
{
	*status = (struct lot_status){ 0 };
	for (enum aql_class i = 0; i < AQL_CLASS_COUNT; i++)
		if (terms->aqls.of[i].known && !add_class(status, terms, i, error))
			return false;
	if (!status->n)
		return error_input(
			error,
			"this lot of %s has no AQL%s; give those agreed with the supplier, "
			"such as --aql major=0.65,minor=1.0",
			terms->panel, status->class_count ? " above 0 to size its sample" : "");
	for (size_t i = 0; i < status->class_count; i++)
		if (!status->classes[i].aql)
			status->classes[i].plan = (struct sampling_plan){ status->n, 0, 1 };
	status->profile = arena_text(&status->arena, terms->profile);
	add_check(status, CHECK_VISUAL, status->n);
	for (size_t i = 0; i < terms->check_count; i++)
		add_check(status, terms->checks[i].name, terms->checks[i].n);
	return true;
}

struct check_basis lot_basis(struct lot *lot)
{
	struct check_basis basis = { lot->profile, lot->terms.profile };

	for (size_t i = 0; i < lot->amendment_count; i++)
		if (lot->amendments[i].waived)
			texts_add_once(&basis.waived, lot->amendments[i].waived, &lot->arena);
	return basis;
}

/* A look and the touch tests find defects, and so can fail a unit with no limit. */
bool lot_check_is_limitless(const struct standard *standard, const char *check)
{
	for (size_t i = 0; i < standard_quantity_count(standard); i++) {
		struct measure measure = standard_quantity(standard, i);
		if (text_equal(measure.check, check) && limit_binds(&measure.limit))
			return false;
	}
	return !text_equal(check, CHECK_VISUAL) && !text_equal(check, CHECK_TOUCH);
}

/* With no profile to tell, any check may have limits. */
void lot_plan_checks(struct lot *lot)
{
	struct lot_status *status = &lot->status;
	struct texts waived = lot_basis(lot).waived;

	for (const char *const *name = lot->profile ? lot->profile->standard.checks
						    : measured_checks;
	     *name; name++)
		if (!lot->profile || profile_has_check(lot->profile, *name, (struct texts){ 0 }))
			add_check(status, *name, 0);
	for (size_t i = 0; i < status->check_count; i++) {
		struct lot_check *check = &status->checks[i];
		bool emptied = lot->profile &&
			       profile_has_check(lot->profile, check->name, (struct texts){ 0 }) &&
			       !profile_has_check(lot->profile, check->name, waived);
		check->waived = emptied || texts_have(waived, check->name);
		check->limitless = lot->profile &&
				   lot_check_is_limitless(&lot->profile->standard, check->name);
	}
}

bool lot_check_is_owed(const struct lot_check *check)
{
	return !check->waived && check->done < check->n;
}

bool lot_asks_for_checks(const struct lot_status *status)
{
	return status->check_count > 1 && status->checks[1].n;
}

/* Letter case alone tells white.Y from white.y, so an exact name comes first. */
static const char *find_waivable(const struct lot *lot, const char *typed, const char **names)
{
	const char *found = NULL;

	for (size_t i = 0; i < lot->status.check_count; i++) {
		*names++ = lot->status.checks[i].name;
		if (text_same_name(typed, lot->status.checks[i].name))
			found = lot->status.checks[i].name;
	}
	for (size_t i = 0; lot->profile && i < standard_quantity_count(&lot->profile->standard);
	     i++) {
		struct measure measure = standard_quantity(&lot->profile->standard, i);
		bool built_in = measure_is_built_in(&measure);
		if (built_in && !limit_binds(&measure.limit))
			continue;
		*names++ = measure.name;
		if (!strcmp(typed, measure.name))
			return measure.name;
		if (text_same_name(typed, built_in ? quantities[i].key : measure.name) ||
		    (!found && text_same_name(typed, measure.label)))
			found = measure.name;
	}
	return found;
}

bool lot_check_amendment(struct lot *lot, struct lot_amendment *amendment, struct error *error)
{
	const char *names[LOT_MOST_CHECKS + QUANTITY_COUNT + MEASURES_MOST + 1] = { 0 };
	const char *typed = amendment->waived;

	if (amendment->action != LOT_WAIVE)
		return true;
	amendment->waived = find_waivable(lot, typed, names);
	if (amendment->waived)
		return !texts_have(lot_basis(lot).waived, amendment->waived) ||
		       error_input(error, "%s was waived before", amendment->waived);
	return error_hinted(error, suggestion_among(typed, names),
			    "\"%s\" is no check or limit of lot %s", typed, lot->terms.name);
}

const struct lot_amendment *lot_disposition(const struct lot *lot)
{
	for (size_t i = lot->amendment_count; i-- > 0;)
		if (lot->amendments[i].action == LOT_CLOSE)
			return &lot->amendments[i];
	return NULL;
}
