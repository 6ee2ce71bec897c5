/*
 * The inspection as a state machine: actions in, a view out, no I/O. What it needs from outside
 * stands in `need`, and it takes no action until that has been answered.
 */
#pragma once

#include "station/state.h"

void station_init(struct station *station, const struct station_settings *settings);
void station_finish(struct station *station);

/* False, with the reason, for a control command that was refused. It then changed nothing,
 * but that the record will tell of a reading that nothing replaced. */
bool station_act(struct station *station, const struct action *action, struct error *error);
/* Lets time pass, which may raise a need. Call it before station_describe. */
void station_tick(struct station *station, int64_t now_ns);
/* The view points into the station: finish it before the next action. */
void station_describe(const struct station *station, struct view *view);
/* "ready", "step", "verdict" and so on. */
const char *station_state_name(const struct station *station);
/* Whether the answer to a script's last command has to wait. */
bool station_is_awaiting(const struct station *station);
struct wanted_reading station_wanted_reading(const struct station *station);

/* Makes the waiting unit afresh, with the steps for one that has settled these checks. */
void station_plan_unit(struct station *station, struct texts settled);
/* Gives the waiting unit the marks of a run that was cut off. False if it is held instead. */
bool station_carry_marks(struct station *station, const struct findings *earlier);
/* The caller has filled in the fields of the unit's record that only the outside knows. */
void station_started(struct station *station, int64_t now_ns, int64_t wall_ms);
void station_not_started(struct station *station, const char *why);
/* The waiting unit may not start yet. Its serial stays on offer, with this notice. */
void station_defer_unit(struct station *station, const char *why);
/* A question between units cannot be shown, and so must take no answer. */
void station_give_up_asking(struct station *station, const char *why);
/* The waiting unit has a warning, which the operator must answer first. */
void station_ask_about_retest(struct station *station);
/* Has the waiting unit carry on from an earlier record, if that is the same soak, cut off. */
void station_resume_soak(struct station *station, const struct record *earlier);
void station_saved(struct station *station);
void station_not_saved(struct station *station, const char *why);
/* Call it when done with a saved record. If another unit was chosen in its place, that one waits.
 */
void station_start_chosen(struct station *station);
/* The record is void, and its unit may now wait to start again. */
void station_voided(struct station *station);
void station_not_voided(struct station *station, const char *why);

/* The current view reached the glass, or left it. */
void station_shown(struct station *station, int64_t time_ns);
void station_hidden(struct station *station, int64_t time_ns);
/* Adds to the current step's count of frames. */
void station_count_motion(struct station *station, struct motion motion);
/* Covers the mode with a pattern that is outside the plan. */
void station_show_pattern(struct station *station, const struct pattern *pattern, int64_t now_ns);
/* A notice stays until the next key, and an alert until it is replaced. NULL clears either. */
void station_notice(struct station *station, const char *text);
void station_alert(struct station *station, const char *text);
/* The station, not the panel, is at fault: the unit ends as an error. */
void station_fault(struct station *station, const char *why, int64_t now_ns);
void station_stop(struct station *station);

enum meter_job {
	JOB_NONE,
	JOB_READ,
	JOB_ZERO,
};

/* What the station waits for the meter to do. Unlike a need, it leaves the keys alive. */
enum meter_job station_meter_job(const struct station *station);
/* The job's end. False, with the reason, if that is neither a reading nor a step towards one. */
bool station_metered(struct station *station, const struct meter_result *result, int64_t now_ns,
		     struct error *error);

/* Why a camera cannot be used with this plan, not yet translated; or NULL. */
const char *station_why_no_camera(const struct profile *profile, const struct plan *plan);
/* False if the plan has a step of the visual check that only a person can judge. */
bool station_camera_completes_visual(const struct plan *plan);
/* Whether the station waits for a camera's survey. This too leaves the keys alive. */
bool station_wants_survey(const struct station *station);
/* Begins a scene with the survey's picture, which it takes over, or with white for NULL. */
void station_show_shot(struct station *station, struct picture *picture, double progress,
		       int64_t now_ns);

struct camera_used {
	const char *name, *settings;
};

struct survey_result;
void station_surveyed(struct station *station, struct camera_used used,
		      const struct survey_result *result, int64_t now_ns);
void station_not_surveyed(struct station *station, struct camera_used used, const char *why,
			  int64_t now_ns);

const char *station_trace_path(const struct station *station);
/* `trace` is for the record, and is NULL if `error` says why. False if there is no reading. */
bool station_traced(struct station *station, json_t *trace, struct response_reading reading,
		    int64_t now_ns, struct error *error);

/* Says what there is to touch with, and ends a touch test that is due. Call it after a tick. */
void station_follow_touch(struct station *station, enum touch_layer layer, int64_t now_ns);
/* Takes an ACTION_CONTACT. True if the view changed. */
bool station_take_contact(struct station *station, const struct action *action);
