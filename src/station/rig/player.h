/* Keeps a picture or a pattern on the glass, and a moving pattern moving. */
#pragma once

#include "display/display.h"
#include "station/unit.h"

struct player {
	struct display *display;
	struct loop *loop;
	struct canvas canvas;
	/* A frame of a moving pattern could not be shown; the motion has stopped. */
	void (*failed)(void *data, const char *why);
	void *data;

	struct picture *picture; /* on the glass */
	const struct pattern *pattern; /* NULL under any other picture */
	struct shown first;
	uint64_t frame, next_change;
	struct motion motion;
	struct timer timer;

	const struct pattern *ahead;
	struct picture *ahead_picture;
};

/* Fill in the fields down to `data` first. */
void player_init(struct player *player);
void player_finish(struct player *player);

/* Both return once it is on the glass, and give the time. */
bool player_show_pattern(struct player *player, const struct pattern *pattern, int64_t *time_ns,
			 struct error *error);
bool player_show_picture(struct player *player, struct picture *picture, int64_t *time_ns,
			 struct error *error);
/* Draws a pattern's first frame now, so that showing it later is only a flip. */
void player_draw_ahead(struct player *player, const struct pattern *pattern);
void player_stop(struct player *player);
/* The frames since the last call. */
struct motion player_take_motion(struct player *player);
