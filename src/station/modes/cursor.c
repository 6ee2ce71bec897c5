/* The operator points at a defect. */
#include <stdlib.h>
#include <sys/param.h>

#include "base/clock.h"
#include "base/translate.h"
#include "judge/glass.h"
#include "pattern/cells.h"
#include "record/place.h"
#include "station/marking.h"

/* Presses of one key that follow this closely are a run, and a run speeds up. */
#define RUN_NS (300 * NS_PER_MS)
#define SINGLE_STEP_TAPS 5
#define SINGLE_STEP_REPEATS 6
/* The cursor may stray from its anchor by this part of the panel's shorter side. */
#define ANCHOR_SLACK_PARTS 20

static int stride(const struct cursor_move *last, bool repeat, int size_px)
{
	if (repeat)
		return MIN(1 + MAX(0, last->run - SINGLE_STEP_REPEATS) / 2, 1 + size_px / 60);
	return MIN(1 << MIN(MAX(0, last->run + 1 - SINGLE_STEP_TAPS), 16), 1 + size_px / 20);
}

/* A run stops at the edge; one more press comes in from the other side. */
static int advance(int at, int by, int size_px, bool may_wrap)
{
	return may_wrap ? (at + by + size_px) % size_px : MAX(0, MIN(at + by, size_px - 1));
}

/* The same at the rim of a round panel, along the cursor's own line or column. */
static void advance_in_circle(const struct geometry *geometry, struct draft *draft, int dx, int dy,
			      int steps, bool may_wrap)
{
	if (may_wrap && !glass_has_pixel(geometry, draft->x + dx, draft->y + dy)) {
		dx = -dx;
		dy = -dy;
		steps = PANEL_MAX_PX;
	}
	for (; steps > 0 && glass_has_pixel(geometry, draft->x + dx, draft->y + dy); steps--) {
		draft->x += dx;
		draft->y += dy;
	}
}

static void move(struct station *station, const struct action *action)
{
	const struct geometry *geometry = station_geometry(station);
	struct draft *draft = &station->draft;
	struct cursor_move *last = &draft->last_move;
	bool runs = action->type == last->key &&
		    (action->repeat || action->time_ns - last->time_ns < RUN_NS);
	int dx = (action->type == ACTION_RIGHT) - (action->type == ACTION_LEFT);
	int dy = (action->type == ACTION_DOWN) - (action->type == ACTION_UP);

	/* Held from rest, Right is about to confirm; held straight after a tap, it runs. */
	if (action->type == ACTION_RIGHT && action->repeat && last->run == 0)
		return;
	for (int turn = 0; turn < station->settings.quarter_turns; turn++) {
		int turned_dx = -dy;
		dy = dx;
		dx = turned_dx;
	}
	last->run = runs ? last->run + 1 : 0;
	last->key = action->type;
	last->time_ns = action->time_ns;
	last->from_x = draft->x;
	last->from_y = draft->y;
	int step = stride(last, action->repeat, dx ? geometry->width_px : geometry->height_px);
	if (geometry->round) {
		advance_in_circle(geometry, draft, dx, dy, step, !runs);
		return;
	}
	draft->x = advance(draft->x, dx * step, geometry->width_px, !runs);
	draft->y = advance(draft->y, dy * step, geometry->height_px, !runs);
}

static void drag_anchor(struct draft *draft, const struct geometry *geometry)
{
	int slack_px = MIN(geometry->width_px, geometry->height_px) / ANCHOR_SLACK_PARTS;

	if (MAX(abs(draft->x - draft->anchor_x), abs(draft->y - draft->anchor_y)) > slack_px) {
		draft->anchor_x = draft->x;
		draft->anchor_y = draft->y;
	}
}

static void press(struct station *station, const struct action *action)
{
	const struct geometry *geometry = station_geometry(station);
	struct draft *draft = &station->draft;
	struct cursor_move *last = &draft->last_move;

	switch (action->type) {
	case ACTION_RIGHT:
	case ACTION_LEFT:
	case ACTION_UP:
	case ACTION_DOWN:
		move(station, action);
		break;
	case ACTION_TAP:
	case ACTION_MENU:
		draft->x = action->x;
		draft->y = action->y;
		draft->touched = true;
		break;
	case ACTION_NUDGE:
		draft->x = advance(draft->x, action->x, geometry->width_px, false);
		draft->y = advance(draft->y, action->y, geometry->height_px, false);
		break;
	case ACTION_LONG_RIGHT:
		if (last->run)
			break;
		draft->x = last->from_x;
		draft->y = last->from_y;
		marking_place(station, action->time_ns);
		break;
	case ACTION_ENTER:
		if (!action->repeat)
			marking_place(station, action->time_ns);
		break;
	case ACTION_ESCAPE:
		flow_reopen_step(station, action);
		break;
	default:
		break;
	}
	glass_pull_in(geometry, &draft->x, &draft->y);
	drag_anchor(draft, geometry);
}

static void describe(const struct station *station, struct view *view)
{
	const struct characters *module = &station->settings.profile->characters;
	const struct draft *draft = &station->draft;

	view->layout = VIEW_CURSOR;
	marking_describe_cursor(station, view);
	view->title = draft->touched ? N_("Tap its place in the magnifier")
				     : N_("Point at it, then hold Right");
	view->prompt = module->columns ? translate_kept(cells_describe_dot(module, draft->x,
									   draft->y, &view->arena),
							&view->arena)
				       : place_describe(view->cursor.geometry, draft->x, draft->y,
							&view->arena);
	view_add_key(view, ACTION_ESCAPE, draft->touched ? N_("Cancel") : "");
	view_add_key(view, ACTION_LEFT, "");
	view_add_key(view, ACTION_UP, "");
	view_add_key(view, ACTION_DOWN, "");
	view_add_key(view, ACTION_RIGHT, "");
	view_add_key(view, ACTION_ENTER, N_("Here"));
}

const struct mode mode_cursor = {
	.name = "cursor",
	.views_step = true,
	.press = press,
	.describe = describe,
};
