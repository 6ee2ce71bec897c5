/* The moves of an inspection. Keys and control commands both come down to these. */
#pragma once

#include "station/station.h"

/* What the keys mean and what is shown, in one state. Each is a file in modes/. */
struct mode {
	const char *name;
	bool takes_text; /* typed characters mean something here */
	bool views_step; /* time spent here counts as time looking at the step's pattern */
	void (*press)(struct station *station, const struct action *action);
	/* Right and Left, or a script's pass and back, where they do not just turn the step. */
	bool (*pass)(struct station *station, const struct action *action, struct error *error);
	bool (*back)(struct station *station, const struct action *action);
	void (*describe)(const struct station *station, struct view *view);
};

extern const struct mode mode_ready, mode_step, mode_reasons, mode_abort, mode_verdict,
	mode_unsaved, mode_attention;

/* mode_step stands for whichever mode the current step's task opens on. */
void flow_enter(struct station *station, const struct mode *mode, int64_t now_ns);
void flow_notice(struct station *station, const char *text);
const struct plan_step *flow_step(const struct station *station);
/* NULL on the last step. */
const struct pattern *flow_next_pattern(const struct station *station);
/* Whether the operator has had time to see the scene. A script needs none. */
bool flow_was_seen(const struct station *station, const struct action *action);

bool flow_start(struct station *station, const char *serial, struct error *error);
void flow_pass(struct station *station, const struct action *action);
/* Passes this step, and judges the unit without the rest. */
void flow_end(struct station *station, const struct action *action);
void flow_help(struct station *station, int64_t now_ns);
void flow_fail(struct station *station, const struct kind *kind, const struct action *action);
/* False on the first step. */
bool flow_back(struct station *station, const struct action *action);
void flow_cut_off(struct station *station, const char *verdict, const char *reason, int64_t now_ns);
/* Leaves a screen for the step itself. Always true, so that it can be a mode's `back`. */
bool flow_reopen_step(struct station *station, const struct action *action);

/* The keys of a pattern, and what they and a script's commands come to in the current mode. */
void flow_press_on_step(struct station *station, const struct action *action);
bool flow_obey_pass(struct station *station, const struct action *action, struct error *error);
bool flow_obey_back(struct station *station, const struct action *action);
