/* What the station wants shown, in words. Screens, the terminal and answers are made from it. */
#pragma once

#include "base/arena.h"
#include "chart/point_map.h"
#include "input/action.h"
#include "measure/touch_test.h"
#include "pattern/pattern.h"

/* A name in brackets is the member of the view's union that the layout fills. */
enum view_layout {
	VIEW_FIELD, /* the pattern and nothing else (field) */
	VIEW_AIM, /* the pattern, with the meter's place marked and a card far from it (aim) */
	VIEW_CURSOR, /* the pattern under a cursor (cursor) */
	VIEW_CURSOR_LIST, /* the same, with a list on a card (cursor) */
	VIEW_LIST,
	VIEW_POINTS, /* a list beside the map of the measuring points (points) */
	VIEW_ENTRY,
	VIEW_NOTICE, /* the prompt, and the rows as a checklist */
	VIEW_TOUCH, /* a touch test, over the whole glass and with no buttons (touch) */
	VIEW_TOUCH_RESULT, /* (touch) */
	VIEW_HELP,
	VIEW_VERDICT,
};

enum tone {
	TONE_PLAIN,
	TONE_PASS,
	TONE_FAIL,
	TONE_REVIEW,
	TONE_FAULT,
	TONE_SKIPPED,
};

enum lighting {
	LIGHTING_FULL,
	LIGHTING_DIM, /* the backlight is low */
	LIGHTING_OFF, /* the panel is switched off */
};

struct view_row {
	const char *label, *detail; /* the detail may be NULL */
	size_t reasons; /* how many of a verdict's violations it stands for */
};

struct view_key {
	enum action_type key;
	const char *label;
};

struct view_step {
	const char *name, *title;
	const struct pattern *pattern;
	enum tone tone; /* its result so far; plain until it has one */
};

struct view_dot {
	int x, y;
	uint32_t colour;
};

/* What the panel under test is driven with. Each pointer may be NULL. */
struct view_panel {
	const struct pattern *pattern;
	struct picture *picture; /* in place of a pattern */
	const struct pattern *next_pattern; /* to draw ahead */
	const struct view_dot *planted; /* by the attention check */
	enum lighting lighting;
	bool bare; /* the words and keys are on the console, so no card covers the pattern */
	bool wants_contacts; /* touches are a test's data */
};

/* Where the run stands. It is the same whatever the mode, and surrounds every layout. */
struct view_frame {
	const char *heading, *context; /* the top bar's left and right */
	const char *alert; /* between units; or NULL */
	const char *power; /* between cold swaps, whether the panel may be unplugged; else NULL */
	bool safe_to_unplug;
	const char *lot_progress; /* or NULL */
	const char *lot_detail; /* its checks, what holds it or what it leaves out; or NULL */
	enum tone lot_tone; /* the lot's decision */
	bool shows_lot; /* during a unit only a console has room for it */
	struct view_step *steps; /* the unit's, if one is under way */
	size_t step_count, current_step;
	struct defect_map map; /* the unit's marks */
};

struct view_field {
	bool probed; /* a meter may rest on the glass, so a touch counts only at the sides */
	bool resting; /* nobody is judging it: it stands still, and is black with no pattern */
};

struct view_aim {
	bool shown;
	struct target target;
};

/* A size to compare a defect with, drawn true to scale. */
struct view_gauge {
	double length_mm, width_mm;
	bool round;
};

struct view_cursor {
	int x, y; /* in native pixels */
	struct view_gauge gauge;
	const struct geometry *geometry;
	int anchor_x, anchor_y; /* the cards keep away from here, which is at or near the cursor */
	int magnified_px; /* how far around the cursor the magnifier reaches; 0 for none */
};

enum keypad_kind {
	KEYPAD_NONE,
	KEYPAD_NUMBERS,
	KEYPAD_SIZES,
	KEYPAD_LETTERS,
};

/* Keys on the screen, for the view's entry. While they are closed, a button offers them. */
struct view_keypad {
	enum keypad_kind kind;
	bool open, shifted;
};

struct view_touch {
	const struct touch_attempt *attempt;
	const char *way_out; /* how the test is ended, as it has no buttons */
};

/* What a camera saw at the cursor. */
struct view_photo {
	const void *jpeg; /* or NULL */
	size_t length;
};

struct view {
	enum view_layout layout;
	struct view_panel panel;
	struct view_frame frame;

	/* Every layout has words, for the terminal at least. All but the title may be NULL. */
	const char *title, *prompt;
	const char *notice; /* why the last action did nothing */
	const char *caveat; /* what a verdict does not cover; it has room before any row */
	const char *entry; /* what has been typed */
	const char *last_reading, *countdown;
	enum tone tone;
	struct view_row *rows;
	size_t row_count, selected_row; /* VIEW_NO_ROW if none is selected yet */
	struct view_key *keys; /* what each key does now */
	size_t key_count;
	bool judging; /* Right passes and Down fails */
	bool no_legend; /* it would mislead to say here what the keys do on a pattern */
	bool shows_zones; /* the legend is a map of where to tap */
	struct view_keypad keypad;
	struct view_photo photo;

	union {
		struct view_field field;
		struct view_aim aim;
		struct view_cursor cursor;
		struct point_map points;
		struct view_touch touch;
	};
	int64_t expires_ns; /* when time alone changes the view; 0 for never */
	struct arena arena;
};

#define VIEW_NO_ROW SIZE_MAX
#define VIEW_LEGEND_KEYS 4
/* What the keys do on a pattern. The labels are not yet translated. */
extern const struct view_key view_legend[VIEW_LEGEND_KEYS];

void view_add_row(struct view *view, const char *label, const char *detail);
void view_add_key(struct view *view, enum action_type key, const char *label);
void view_withdraw_key(struct view *view, enum action_type key);
void view_finish(struct view *view);
/* Whether its rows are to choose from. */
bool view_is_list(const struct view *view);
/* NULL if the layout has none. */
const struct view_cursor *view_cursor(const struct view *view);
/* "Right", "Esc". */
const char *view_key_name(enum action_type key);

#define view_format(view, ...) arena_format(&(view)->arena, __VA_ARGS__)
