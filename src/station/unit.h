/* One panel's inspection: its record as it grows, and what only matters while it lasts. */
#pragma once

#include "pattern/plan.h"
#include "record/place.h"
#include "record/record.h"
#include "station/finds.h"

/* How every reason begins when somebody chose to abort. Stored records have it, so it stays. */
#define ABORTED_BY "aborted by"

/* How a moving pattern was shown. */
struct motion {
	uint64_t frames, missed_frames;
	bool synchronised;
};

struct step_log {
	struct record_step *kept; /* its part of the record */
	const struct step *kind; /* set when the unit starts */
	void *state; /* see unit_step_state */
	void (*finish_state)(void *state);

	int64_t viewed_ns;
	struct motion motion;
	struct readings own; /* the latest of each that it took */
	const char *skipped; /* why it was not measured; or NULL */
	bool by_hand; /* the meter failed, and the operator went on without it */
	bool instrument_asked; /* it has had its turn to read with no key */
	bool owes_reading; /* one was begun and not taken, so Right must not pass it by eye */
	const char *lost; /* what became of its latest reading, if that was not taken; or NULL */
	const char *typed; /* what was being typed when a key opened another screen; or NULL */
	bool awaited; /* a script has passed it, and waits for its time to be over */
};

/* What the log adds to a unit's own verdict. The session fills it in. */
struct standing {
	const char *failed_before; /* a sentence on an earlier failure in this lot; or NULL */
	enum outcome first_verdict; /* of a retest: the one that counts */
	/* Once it is saved, what the unit counts as if this run does not decide that alone. */
	enum outcome counts_as;
	struct texts completed; /* checks, once the unit is saved, with the lot's waivers */
	bool stricter; /* the lot's profile counts it worse than the station's did */
};

enum watch_phase {
	WATCH_UNUSED,
	WATCH_SURVEY,
	WATCH_TROUBLE, /* the operator is told why the camera's word does not count */
	WATCH_FINDS,
	WATCH_OVER,
};

/* The camera's part in a unit. watching.c writes it. */
struct watch {
	enum watch_phase phase;
	size_t step; /* the first plain field, which waits for the camera */
	struct picture *picture; /* the survey's, or the field of a find; or NULL */
	double progress;
	struct unit_finds finds;
	size_t first, next; /* that were and that is to be asked about, since the last survey */
	size_t undone_at_once;
};

struct unit {
	/* Its verdict is "aborted" until the unit ends. The unit owns its JSON documents. */
	struct record record;
	struct plan *plan;
	struct step_log *steps; /* one for each step of the plan */
	size_t step;
	int64_t started_ns, ended_ns, started_wall_ms;
	const char *warning; /* what the log knows of the serial; or NULL */
	const char *caution; /* that the last command gave an unlikely reading; or NULL */
	bool repeats; /* the warning is that it has had one of its checks */
	bool may_be_retest; /* nobody is to be asked about that */
	struct standing standing;
	struct watch watch;
	struct texts suspect; /* quantities that were beyond a limit in a run that was cut off */
	bool wants_syncing; /* its progress is due on the disk; the session clears this */

	size_t *mark_steps; /* where each mark was made */
	size_t carried_count; /* the first so many marks came from an earlier record */
	size_t *blank_marks, blank_mark_count; /* for each, how many marks were there before it */
	struct arena derived; /* what unit_record works out afresh each time */
};

/* The unit takes the plan over. */
NEVER_NULL struct unit *unit_create(struct plan *plan, const char *serial);
/* Takes NULL. */
void unit_destroy(struct unit *unit);

/* Whether the current step has to wait for the camera, or for the answers to its finds. */
bool unit_is_held_by_camera(const struct unit *unit);
/* The current step's. */
struct step_log *unit_log(const struct unit *unit);
/* A reading stays in its step's list even if a later one replaces it. */
void unit_log_reading(struct unit *unit, struct step_reading reading);
/* The current step owes a reading. Unless one is taken, the record says this of the lost one. */
PRINTF_LIKE(2, 3) void unit_lose_reading(struct unit *unit, const char *format, ...);
/*
 * What the current step remembers, in a type that is private to its file. It starts as zeroes, and
 * lasts until it is dropped or the unit is destroyed. `finish` may be NULL.
 */
NEVER_NULL void *unit_step_state(struct unit *unit, size_t size, void (*finish)(void *state));
void unit_drop_step_state(struct unit *unit);

size_t unit_count_marks(const struct unit *unit);
/* Whether the operator may come upon that mark's defect without knowing that it is marked. */
bool unit_marked_elsewhere(const struct unit *unit, size_t index);
/* Copies the mark's texts. */
void unit_add_mark(struct unit *unit, struct mark mark);
void unit_remove_mark(struct unit *unit, size_t index);
/* A mark that adds nothing, such as a dot's second, is still what the next undo takes back. */
void unit_add_blank_mark(struct unit *unit);
/* False if there is none. */
bool unit_undo_mark(struct unit *unit);

/* Adds a mark that keeps the unit from passing until a person has decided. */
void unit_hold(struct unit *unit, const char *why);
/* Notes a departure from the datasheet's method, once. */
#define unit_deviate(unit, ...) \
	texts_add_format(&(unit)->record.deviations, &(unit)->record.arena, __VA_ARGS__)

/* Both end the unit. Findings that cannot be judged end it as an error. */
void unit_judge(struct unit *unit, const struct standard *standard, int64_t now_ns);
void unit_cut_off(struct unit *unit, const struct standard *standard, enum outcome outcome,
		  const char *reason, int64_t now_ns);

/* Brings the record up to date. Before the end, it is the one to keep if the station dies now. */
NEVER_NULL struct record *unit_record(struct unit *unit, int64_t now_ns);
/* As a record has it. */
struct number unit_seconds(int64_t duration_ns);
