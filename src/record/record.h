/*
 * One inspection of one unit, and the later decisions on it. panelqc-log(5) describes each field.
 * A text is NULL where the record has none.
 *
 * The log keeps the JSON that was written first, and hands that on in an export or a sync. These
 * types are only ever read from it, so a key that they lack is not lost.
 */
#pragma once

#include "base/json.h"
#include "judge/judge.h"
#include "profile/profile.h"
#include "record/attachment.h"

enum step_result {
	STEP_OPEN,
	STEP_PASS,
	STEP_FAIL,
	STEP_SKIPPED,
	STEP_ABORTED,
	STEP_ERROR,
	STEP_REVIEW,
};

/* How a step, or one reading of it, was measured. */
enum method {
	METHOD_NONE,
	METHOD_METER,
	METHOD_TYPED,
	METHOD_TRACE,
	METHOD_MIXED,
	METHOD_EYE,
	METHOD_TOUCH,
	METHOD_MOUSE,
	METHOD_SKIPPED,
	METHOD_INSTRUMENT,
	METHOD_CAMERA,
};

/* NULL-ended, by their enums. */
extern const char *const step_result_names[], *const method_names[];

/* One reading as it was taken, even if a later one replaced it. It fills one of the first five. */
struct step_reading {
	struct light_reading light;
	struct viewing_reading viewing;
	struct response_reading response;
	struct touch_reading touch;
	struct named_numbers measures;
	int point; /* of a uniformity reading, from 1 */
	enum method by;
	const char *instrument; /* the command that printed it */
	const char *found; /* the kind of defect that a touch test found */
	const char *matrix, *fitted_matrix; /* its calibration, and the one that would correct it */
};

/* How a moving pattern was shown. */
struct record_motion {
	struct number frames, missed_frames;
	bool synchronised;
};

struct record_step {
	const char *name;
	const char *check; /* NULL for a step of none, and in an old record */
	enum step_result result;
	bool judged; /* the operator went on, and its own marks or readings gave the result */
	struct number seconds;
	const char *source; /* of the answer: "evdev", "control" */
	struct numbers marks; /* the places among the record's of those made here */
	enum method method;
	struct step_reading *readings;
	size_t reading_count;
	struct record_motion *motion; /* NULL or without frames for a still one */
};

enum attention_result {
	ATTENTION_UNANSWERED,
	ATTENTION_FOUND,
	ATTENTION_MISSED,
	ATTENTION_NOTICED, /* the operator failed the step */
};

struct record_attention {
	const char *step;
	struct pair px;
	enum attention_result result;
};

struct record_soak {
	const char *of; /* a pattern or a plan */
	struct number required_s, done_s;
};

/* A camera's proof is one of these, or the name of a refusal. */
#define PROOF_PASSED "passed"
#define PROOF_FAULT "fault"
#define PROOF_UNFINISHED "unfinished"
#define PROOF_NOT_USED "not-used"

struct record_camera {
	const char *name, *settings;
	struct number scale; /* camera pixels a panel pixel */
	const char *proof, *why; /* why its word does not count */
	struct number planted, found;
	bool unattended;
	/* Its finds that are not among the record's marks. */
	struct mark *dismissed, *undecided;
	size_t dismissed_count, undecided_count;
};

enum amend_action {
	AMEND_RESOLVE, /* decides a review */
	AMEND_VOID, /* withdraws a record, for good */
};

extern const char *const amend_action_names[];

struct amendment {
	const char *id, *record;
	enum amend_action action;
	enum outcome outcome;
	enum defect_class defect_class;
	bool beside_verdict; /* it decides a review that is open on a record that passed or failed
			      */
	const char *why, *operator_name, *station, *time;
};

struct record {
	const char *id, *serial, *lot, *operator_name, *station;
	const char *panel, *profile, *plan; /* the profile is a digest */
	const char *started, *ended, *counts_at;
	struct number seconds, warm_up_s;
	struct verdict verdict; /* whose outcome may also be an error or an abort */
	const char *reason; /* for those two */
	struct record_step *steps;
	size_t step_count;
	struct findings findings;
	struct texts checks; /* those that it completed; absent from an old record */
	bool prewarmed; /* the operator says that the unit was warmed up elsewhere */
	struct texts deviations;
	const char *retest_of, *resumes;
	struct record_attention *attention; /* each is NULL where there was none */
	struct record_soak *soak;
	struct record_camera *camera;

	const char *output, *mode, *format, *meter, *backlight, *version;
	bool preview;
	bool demo; /* from `inspect --sample`: a demonstration, not a real panel */
	/* Documents that other folders make and draw. They are borrowed, and may be NULL. */
	json_t *edid, *trace, *touch;

	/* Kept beside the record's JSON, the oldest first. */
	struct attachment *attachments;
	size_t attachment_count;

	/* The rest is set by reading, and is never written. */
	struct amendment *amendments; /* resolutions by their time, and then voids */
	size_t amendment_count;
	enum outcome final_outcome;
	enum defect_class final_class;
	int64_t sequence; /* in the log that it was read from */
	json_t *stored;
	char *stored_text; /* as the log has it, with nothing attached; or NULL */
	struct arena arena;
};

/* Keeps a reference to `json`, of which whatever is unknown or malformed is passed over. */
void record_read(struct record *record, json_t *json);
/* Adds what the log keeps beside a record, to `stored` too. `hook` may be NULL. */
void record_attach(struct record *record, json_t *amendments, const char *hook);
/* Likewise, a list of attachments. */
void record_read_attachments(struct record *record, json_t *attachments);
/* Lets go of `stored`, and so of the documents, to hold many records in little memory. */
void record_drop_stored(struct record *record);
/* Moves a record, and leaves the source empty. Whatever was in `to` is finished. */
void record_move(struct record *to, struct record *from);
void record_finish(struct record *record);
NEVER_NULL json_t *record_to_json(const struct record *record);

/* Whether a real panel was looked at: it is from no preview and no demonstration. */
bool record_is_real(const struct record *record);
/* A trial counts in a lot only while the lot has nothing else: it is not real, or is a soak. */
bool record_is_trial(const struct record *record);
/* Whether a camera alone looked at the panel. */
bool record_is_unattended(const struct record *record);
/* Whether anything was marked or read. */
bool record_has_findings(const struct record *record);
/* A void; or else the worst resolution, and of equals the first; or NULL. */
const struct amendment *record_deciding_amendment(const struct record *record);
/* Its gravest violation; one that is all zero if it has none. */
const struct violation *record_gravest(const struct record *record);
/*
 * The worst class that a profile gives to what the record has under review; none, with an error,
 * if the profile cannot judge it. A profile for any size is given the record's.
 */
enum defect_class record_review_class(const struct record *record, struct profile *profile,
				      struct error *error);

void amendment_read(struct amendment *amendment, const json_t *json, struct arena *arena);
NEVER_NULL json_t *amendment_to_json(const struct amendment *amendment);

/* Whether what comes from another log is well-formed. Keys that we do not know are allowed. */
bool record_check(const json_t *json, struct error *error);
bool amendment_check(const json_t *json, struct error *error);
/* Whether a record of this outcome can have the amendment. */
bool amendment_check_fits(const struct amendment *amendment, enum outcome outcome,
			  struct error *error);

/* Whether the record has the defect that the attachment names. */
bool attachment_check_fits(const struct attachment *attachment, const struct record *record,
			   struct error *error);

/* These two read strictly what a person or a script wrote. Findings may be a whole record. */
bool findings_read(struct findings *findings, const json_t *json, struct arena *arena,
		   struct error *error);
bool mark_read(struct mark *mark, const json_t *json, struct arena *arena, struct error *error);
NEVER_NULL json_t *mark_to_json(const struct mark *mark);
bool findings_are_record(const json_t *json);
/* Whether two marks would be written alike, whoever made them. */
bool mark_equal(const struct mark *a, const struct mark *b);
bool readings_are_empty(const struct readings *readings);
/* With "verdict", "class", "violations", "metrics", "measurements" and "not_measured". */
NEVER_NULL json_t *verdict_to_json(const struct verdict *verdict);
