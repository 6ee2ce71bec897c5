/* What a file in modes/ or steps/ defines, and the parts that such files share. */
#pragma once

#include "station/flow.h"

/* What the keys mean and what is shown, in one state. */
struct mode {
	const char *name; /* the control protocol's "state" */
	bool takes_text; /* typed characters mean something here */
	bool views_step; /* time spent here counts as time looking at the step's pattern */
	bool judges_field; /* a script's marks leave the scene as it is */
	void (*describe)(const struct station *station, struct view *view);

	/* Takes every key. A mode without it has the keys of a pattern: see view_legend. */
	void (*press)(struct station *station, const struct action *action);
	/* Sees a key before the keys of a pattern do, and gives true to keep it. May be NULL. */
	bool (*intercept)(struct station *station, const struct action *action);
	bool no_marking; /* Up and a long press do nothing */

	/* Right and Left, or a script's pass and back, where they do not just turn the step. */
	bool (*pass)(struct station *station, const struct action *action, struct error *error);
	bool (*back)(struct station *station, const struct action *action);
};

/* Stores a reading and moves on. One that cannot be right is refused, and not stored. */
typedef bool step_take_text(struct station *station, const char *text, const struct action *action,
			    struct error *error);

/* A kind of step. All but its mode may be left out. It keeps its own state with unit_step_state. */
struct step {
	const struct mode *mode;
	/* Gives the mode that takes its place for now, such as the step's result; or NULL. */
	const struct mode *(*other_mode)(const struct station *station);
	void (*tick)(struct station *station, int64_t now_ns);

	step_take_text *take_text; /* what was typed, or a script's reading */
	const char *what_to_type; /* NULL if the mode's prompt says it */
	step_take_text *take_printed; /* an instrument's line */
	step_take_text *take_trace; /* the path of a file */
	bool (*take_light)(struct station *station, const struct light *light, enum method method,
			   const struct action *action, struct error *error);
	/* Changes what is wanted, which is otherwise one reading in the middle of the panel. */
	void (*want)(const struct station *station, struct wanted_reading *wanted);
	int variant; /* tells apart the steps that share their code, in that file's own terms */
	bool bare; /* a card beside the meter would spoil the reading */
};

/* The current step's kind, and the mode that it has now. */
const struct step *step_of(const struct station *station);
const struct mode *step_mode(const struct station *station);
/* Skipping must be no way to lose what the current step has found, or to cut a soak short. */
bool step_may_be_skipped(const struct station *station);
/* Its name in words, and in the operator's language. */
const char *step_title(const struct plan_step *step, struct view *view);

/* These are tables.c, which calls every mode, so no mode may call them. */
const struct mode *tables_mode(const struct station *station);
const struct step *tables_step(const struct station *station, size_t index);

static inline struct number number_of_decimal(decimal value)
{
	return number_of(decimal_to_double(value));
}

/* Right or Enter, and Left or Esc. */
bool mode_key_confirms(const struct action *action);
bool mode_key_cancels(const struct action *action);
/* Offers Back, Mark and Fail, and Right under this label. */
void mode_add_pattern_keys(struct view *view, const char *right);
void mode_describe_notice(struct view *view, const char *title, const char *prompt);
void mode_describe_entry(const struct station *station, struct view *view, const char *title,
			 const char *prompt);

/* Takes the keys that edit or confirm a serial, and moves to the ready screen for them. */
void ready_edit_serial(struct station *station, const struct action *action);
/* "12 passed, 1 failed". */
const char *ready_describe_tally(const struct tally *tally, struct view *view);

/* Sees each key before the mode does. True if it ended a scan during a unit, and is used up. */
bool which_unit_watch(struct station *station, bool takes_text, const struct action *action);
/* Whether the unit just done is on the screen, with a verdict that can be withdrawn. */
bool void_is_possible(const struct station *station);
/* Raises NEED_VOID. */
void void_request(struct station *station, const char *why, bool starts_again);

enum list_answer {
	LIST_OPEN,
	LIST_CHOSEN, /* the scene's selected row */
	LIST_CANCELLED,
};

/* A tap on a row is ACTION_ENTER, with the row's number from 1. */
enum list_answer list_press(struct station *station, size_t count, const struct action *action);
/* `choose` is what Right is called. The caller adds the rows. */
void list_describe(const struct station *station, struct view *view, const char *title,
		   const char *choose);

/* A question is a list that starts with no row selected, so one Right too many answers nothing. */
enum list_answer question_press(struct station *station, size_t count, const struct action *action);
void question_describe(const struct station *station, struct view *view, const char *title,
		       const char *choose);
/* The selected row, or VIEW_NO_ROW. */
size_t question_row(const struct station *station);
