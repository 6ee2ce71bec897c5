/* The steps of an inspection, in order. */
#pragma once

#include "pattern/pattern.h"
#include "pattern/task.h"

#define PLAN_MAX_STEPS 200

struct plan_step {
	enum plan_task task;
	bool only_if_ruled; /* left out where the profile has no rule for its task */
	const char *name; /* in the record; the pattern's unless the plan names it */
	const struct pattern *pattern;
	const char *prompt; /* the pattern's look_for unless the plan has its own */
	const char *check; /* set by plan_resolve; NULL for a step of none */
	/*
	 * Set by plan_resolve, which leaves the pattern to catalog_give_patterns. Until then, an
	 * entry for measures has only the `name` of one, or the `check` of several.
	 */
	const struct measure *measure;
	/* The step as it is for other numbers of measuring points; plan_resolve chooses. */
	struct plan_step *by_points;
	size_t by_points_count;
};

struct plan {
	const char *name;
	const char *description;
	struct plan_step *steps; /* at least one */
	size_t step_count;
	const struct plan *for_characters; /* what a character module gets instead; or NULL */
	const struct standard *standard; /* that it was resolved for */
	char *own_name; /* what `name` points to, if that was made up */
};

/* Finds the pattern that a step names in the scalar `name`, or complains and gives NULL. */
struct pattern_finder {
	const struct pattern *(*find)(void *data, const struct node *name);
	void *data;
};

/* Whether a parsed file means to be a plan rather than a pattern. */
bool plan_recognises(const struct node *root);
/* From a parsed file, into `arena`. NULL if any complaint is an error. */
const struct plan *plan_read(const struct node *root, const char *name,
			     struct pattern_finder finder, struct arena *arena);

/*
 * The plan as it runs for one panel, which may have no step left. Its patterns and texts remain the
 * catalog's; the rest goes with plan_destroy.
 */
NEVER_NULL struct plan *plan_resolve(const struct plan *plan, const struct profile *profile);
/* Of a resolved plan. */
NEVER_NULL struct plan *plan_copy(const struct plan *plan);
/* For a plan from plan_resolve or plan_copy. Takes NULL. */
void plan_destroy(struct plan *plan);
void plan_insert(struct plan *plan, size_t place, struct plan_step step);
/* Takes the steps with this task out of a resolved plan. */
void plan_drop_task(struct plan *plan, enum plan_task task);
/* For a NULL check: whether none of its steps has one. */
bool plan_has_check(const struct plan *plan, const char *check);
/* Leaves only the steps that these checks need, and the warm-up before any reading of light. */
void plan_keep_checks(struct plan *plan, struct texts checks);
/* Before the steps that look at the surface. */
size_t plan_place_for_measuring(const struct plan *plan);
/* Adds the steps of `other` that measure, in that place. */
void plan_add_measuring(struct plan *plan, const struct plan *other);
/* Renames it "visual+optical", or with a prefix "incoming:visual+optical". */
void plan_name_by_checks(struct plan *plan, const char *prefix);
/* Whether a resolved plan can be run for the profile. */
bool plan_check(const struct plan *plan, const struct profile *profile, struct error *error);

/* The rest is plan_measures.c. No measure gets a second step. */
/* Adds the steps that a plan's entry stands for; or the entry itself, if it names no measure. */
void plan_append_measures(struct plan *plan, const struct plan_step *entry);
/* Adds the steps of the measures that a check needs. */
void plan_add_measures(struct plan *plan, const char *check);
/* Whether the step's reading is one of the profile's own measures, or goes into it. */
bool plan_step_feeds(const struct plan_step *step, const struct measure *measure);
bool plan_step_needs_warmth(const struct plan_step *step);
/* Which of the checks the step belongs to, or else has a formula that needs it; or NULL. */
const char *plan_check_served(const struct plan *plan, const struct plan_step *step,
			      struct texts checks);
