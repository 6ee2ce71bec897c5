/*
 * How units are counted. A unit is a serial within a lot, however it is spelled, and it may have
 * many records. Those that are void, were not judged, or are of another panel are set aside, and
 * so are trials once there is a real verdict. Of the rest, the first verdict on each check counts,
 * and the worst of those is the unit's. A retest changes nothing; but if two stations judged the
 * same check without knowing of each other, the worse stands. Units are in the order of their first
 * records, even void or aborted ones, which every log with the same records agrees on.
 *
 * Each class with an AQL is decided on the units up to the nth that was looked at, and a failed
 * unit is defective in its worst class. Each further check that the lot asks for accepts on no
 * failure. What the samples leave out, such as failures beyond them, can hold the lot open, and is
 * otherwise named. Nothing here is stored: a lot's state always follows from the log as it is now.
 */
#pragma once

#include "lot/terms.h"
#include "record/checks.h"

/* What a record is to its lot. */
enum lot_role {
	ROLE_COUNTS, /* it has the first verdict on some check of its unit */
	ROLE_RETEST,
	ROLE_VOIDED,
	ROLE_NOT_JUDGED,
	ROLE_OTHER_PANEL,
	ROLE_TRIAL,
	ROLE_COUNT
};

/* What counting needs of a record. Only `retest_of` may be a NULL text. */
struct lot_record {
	int64_t sequence; /* in its log */
	const char *id, *serial, *panel, *station, *ended, *retest_of;
	int64_t likeness; /* for the log to find results by; 0 if it is not known */
	bool trial;
	bool amended;
	enum outcome given, outcome; /* before and after amendments */
	double seconds;
	const struct check_results *results; /* may be left out where `needs_results` is false */

	/* Set by grouping, and by counting. */
	const char *key; /* the serial, as units are told apart */
	bool needs_results;
	enum lot_role role;
	bool contributes; /* to its unit's verdict, as a retest does if it was not known to be one
			   */
	const struct lot_unit *unit; /* NULL if that has no verdict */
};

struct lot_unit {
	const struct lot_record *record; /* the one with the verdict that stands */
	enum outcome outcome;
	enum defect_class defect_class;
	const struct violation *gravest; /* of a failure; never NULL */
	unsigned classes; /* a bit for each that a verdict on it has failed it in */
	bool review; /* one is open that could change the verdict, its class or a check */
	bool driven;
	bool unattended; /* its visual check was a camera's alone */
	unsigned done, failed, doubted; /* a bit for each of the lot's checks */
	bool beyond_sample;
};

/* How many records are in each role. */
struct lot_roles {
	int count[ROLE_COUNT];
	bool rehearsal; /* trials are counted, since there is nothing else */
};

enum lot_decision {
	LOT_OPEN,
	LOT_ACCEPT,
	LOT_REJECT,
};

extern const char *const lot_decision_names[];
/* "ACCEPT". */
extern const char *const lot_decision_headlines[];

struct lot_class {
	enum aql_class name;
	decimal aql;
	struct sampling_plan plan;
	int inspected, defective, reviews; /* up to the plan's nth unit */
	int also_graver; /* of those, failed in this class, and by another verdict in a graver one
			  */
	int unseen; /* of the defective, those that were only measured */
	int beyond; /* defective after that */
	enum lot_decision decision;
};

struct lot_check {
	const char *name;
	int n; /* 0 if the lot does not ask for it */
	int done, failed, reviews; /* over all units */
	bool waived;
	bool limitless; /* its measures are only reported, so it is done but never passed */
};

#define LOT_MOST_CHECKS 32

/* Where a lot stands. It points only into its own arena, so it can be kept without the records. */
struct lot_status {
	struct lot_class classes[AQL_CLASS_COUNT]; /* those with an AQL */
	size_t class_count;
	struct lot_check checks[LOT_MOST_CHECKS]; /* `visual`, then those with limits */
	size_t check_count;
	int n; /* the largest sample of a class */
	int inspected, reviews; /* up to the nth unit that was looked at */
	int unseen; /* units before that one which were only measured */
	int unattended; /* units of the sample that a camera alone looked at */
	int undriven; /* units of the sample that were inspected with no display */
	int without_aql[CLASS_CRITICAL + 1]; /* of those, the failed in a class that has none */
	int beyond_sample;
	int failures_left_out; /* in retests, and in records that are void or were cut off */
	int room; /* the lot's size less its serials */
	struct lot_roles roles;
	struct texts held; /* sentences on what keeps it from being accepted */
	const char *hold_cause; /* of the first of those, in a few words that can be translated */
	struct texts notes; /* sentences on failures that the decision leaves out, and the like */
	struct texts not_checked; /* checks and quantities */
	enum lot_decision decision;
	const char *profile; /* the digest of the lot's, or NULL */
	struct arena arena;
};

struct lot {
	struct lot_terms terms; /* with no name if it was never opened */
	struct lot_amendment *amendments; /* the oldest first */
	size_t amendment_count;
	struct profile *profile; /* as it was at the opening; NULL if the log lacks it */
	struct lot_record *records; /* in counting order, on the heap */
	size_t record_count;
	struct lot_record **by_id, **by_unit;
	struct lot_unit *units; /* in order */
	size_t unit_count;
	struct lot_status status; /* only the roles, if it was never opened */
	struct arena arena;
};

/* How the lot judges its records. */
struct check_basis lot_basis(struct lot *lot);
/* Finds each record's unit, and says which records need their results. */
void lot_group(struct lot *lot);
/* Then, with those results: the units, the roles, and the status. */
bool lot_count(struct lot *lot, struct error *error);
/* NULL if the lot has none with that id. */
const struct lot_record *lot_find_record(const struct lot *lot, const char *id);
/* Whether `resolve` on this record could change how its unit counts. */
bool lot_awaits_review(const struct lot_record *record);
struct texts lot_serials_to_review(const struct lot *lot, struct arena *arena);
bool lot_unit_was_looked_at(const struct lot_unit *unit);
void lot_finish(struct lot *lot);
void lot_status_finish(struct lot_status *status);

/* The samples that the terms call for, with no unit counted. */
bool lot_plan(struct lot_status *status, const struct lot_terms *terms, struct error *error);
/* Adds the checks of the lot's profile, and takes in its waivers. After lot_plan. */
void lot_plan_checks(struct lot *lot);
/* NULL if the lot has no such check. */
const struct lot_check *lot_find_check(const struct lot_status *status, const char *name);
/* Whether the lot asks for this check on more units than have had it. */
bool lot_check_is_owed(const struct lot_check *check);
/* Whether the lot was opened with any check but `visual`. */
bool lot_asks_for_checks(const struct lot_status *status);
/* Once the units are counted. */
void lot_decide(struct lot *lot);
/*
 * Takes in so many new serials at the lot's end, if they cannot change its decision or its
 * progress. False if they could, and the lot has to be counted again.
 */
bool lot_outgrows(struct lot_status *status, int count, bool all_pass);
/* Fills `held` and `notes`, for lot_decide. */
void lot_find_doubts(struct lot *lot);
/* The class that takes a unit of this one: itself, else the next lesser with an AQL, else NULL. */
const struct lot_class *lot_class_for(const struct lot_status *status,
				      enum defect_class defect_class);
/* Whether some count is above its Ac. Under reduced inspection that need not reject. */
bool lot_exceeds_ac(const struct lot_status *status);

/* Whether the lot can take the waiver or the closing. A waiver gets its subject's exact name. */
bool lot_check_amendment(struct lot *lot, struct lot_amendment *amendment, struct error *error);
/* The latest closing, or NULL. */
const struct lot_amendment *lot_disposition(const struct lot *lot);

/* The decision's reason, in one sentence with the numbers. */
NEVER_NULL const char *lot_explain(const struct lot_status *status, struct arena *arena);
/* "not checked: touch, viewing; no display was driven", for a headline; or "". */
NEVER_NULL const char *lot_name_gaps(const struct lot_status *status, struct arena *arena);
/* "Not checked: touch (waived), viewing.", and that no display was driven; or NULL. */
const char *lot_explain_gaps(const struct lot_status *status, struct arena *arena);
/* That the lot had another headline before, and why it has this one; NULL if it had not. */
const char *lot_explain_change(const struct lot *lot, const char *before, struct arena *arena);
/* "Closed as return by A on 2026-01-31: why", or likewise a waiver. */
NEVER_NULL const char *lot_explain_amendment(const struct lot_amendment *amendment,
					     struct arena *arena);
/* What became of the units that failed in a class with no AQL: "counted as minor". */
NEVER_NULL const char *lot_explain_without_aql(const struct lot_status *status,
					       enum defect_class defect_class, struct arena *arena);
/* "ACCEPT", "REJECT", "OPEN" or "OPEN (held)". */
const char *lot_headline(const struct lot_status *status);
/* Whether all that it measures is only reported. */
bool lot_check_is_limitless(const struct standard *standard, const char *check);
/* "pass", "fail", or "open" while it lacks units or has a review; "waived"; or "no limit". */
const char *lot_check_state(const struct lot_check *check);
/* As `lot status --json` prints it. */
NEVER_NULL json_t *lot_to_json(const struct lot *lot);
NEVER_NULL json_t *lot_class_to_json(const struct lot_class *sample);
NEVER_NULL json_t *lot_check_to_json(const struct lot_check *check);
/* Adds "retests", "voided" and the like. */
void lot_roles_to_json(json_t *object, const struct lot_roles *roles);
