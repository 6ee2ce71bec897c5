#include "station/rig.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/text.h"
#include "station/module.h"

#define DIMMED_PERCENT 20

/* After a touch test, for the hand to stop; and longer than a hold, which is timed at its end. */
#define AFTER_TOUCH_TEST_NS (ACTION_HOLD_NS + 100 * NS_PER_MS)

static bool is_unwanted_touch(const struct rig *rig, const struct action *action)
{
	if (action->type == ACTION_TAP || action->type == ACTION_MENU)
		return action->time_ns < rig->taps_from_ns;
	return action->type == ACTION_CONTACT && !rig->wants_contacts;
}

static void route_touches(struct rig *rig, const struct view *view)
{
	rig->wants_contacts = view->touch.listening;
	if (view->layout == VIEW_TOUCH)
		rig->taps_from_ns = ACTION_NEVER;
	else if (rig->taps_from_ns == ACTION_NEVER)
		rig->taps_from_ns = clock_now_ns() + AFTER_TOUCH_TEST_NS;
}

static void take_tap(struct rig *rig, const struct screen *screen, const struct action *tap)
{
	const struct hotspot *hotspot = screen_find(screen, tap->x, tap->y);
	struct action key = { .source = tap->source, .time_ns = tap->time_ns };

	if (hotspot) {
		key.type = hotspot->key;
		key.number = hotspot->row;
	}
	if (hotspot || tap->type == ACTION_TAP)
		rig->listener.actions.take(rig->listener.actions.data, hotspot ? &key : tap);
}

static bool console_has_pointer(const struct rig *rig)
{
	return console_is_up(&rig->console) && !rig->console.display->preview &&
	       !rig->player.canvas.profile->has_touch;
}

static void take_console_pointer(struct rig *rig, const struct action *action)
{
	struct action own = *action;

	if (own.type == ACTION_TAP) {
		own.type = ACTION_TAP_ASIDE;
		take_tap(rig, &rig->console.screen, &own);
	} else if (own.type == ACTION_POINT && own.number) {
		rig->console.mouse = own;
		action_send(rig->listener.actions, own);
	}
}

static void take_action(void *data, const struct action *action)
{
	struct rig *rig = data;

	if (is_unwanted_touch(rig, action))
		return;
	if ((action->type == ACTION_POINT || action->type == ACTION_TAP ||
	     action->type == ACTION_MENU) &&
	    console_has_pointer(rig)) {
		take_console_pointer(rig, action);
		return;
	}
	if (action->type == ACTION_POINT)
		rig->mouse = *action;
	else if (action_is_direction(action->type))
		rig->mouse.number = 0;

	if (action->type == ACTION_CONSOLE)
		display_switch_console(rig->console.holds_terminal ? rig->console.display
								   : rig->display,
				       action->number);
	else if (action->type == ACTION_TAP)
		take_tap(rig, &rig->screen, action);
	else if (action->type == ACTION_TAP_ASIDE)
		take_tap(rig, rig->console.display ? &rig->console.screen : &rig->aside, action);
	else if (action->type != ACTION_POINT || (action->number && !rig->on_field))
		rig->listener.actions.take(rig->listener.actions.data, action);
}

static void take_signal(void *data, int signal)
{
	(void)signal;
	take_action(data, &(struct action){ ACTION_QUIT, SOURCE_TERMINAL, clock_now_ns() });
}

static void take_loss(void *data, const char *why)
{
	struct rig *rig = data;

	player_stop(&rig->player);
	rig->listener.lost(rig->listener.actions.data, why);
}

static void take_suspension(void *data, bool suspended)
{
	struct rig *rig = data;

	rig->suspended = suspended;
	if (rig->backlight)
		backlight_restore(rig->backlight);
	player_stop(&rig->player);
	if (rig->evdev)
		evdev_suspend(rig->evdev, suspended);
	rig->listener.suspended(rig->listener.actions.data, suspended);
}

static void place_pointer(struct rig *rig)
{
	const struct display *display =
		console_has_pointer(rig) ? rig->console.display : rig->display;

	rig->mouse.number = rig->console.mouse.number = 0;
	if (rig->evdev)
		evdev_set_screen(rig->evdev, display->width_px, display->height_px,
				 display->quarter_turns);
}

static void take_console_change(void *data)
{
	struct rig *rig = data;

	place_pointer(rig);
	action_send(rig->listener.actions,
		    (struct action){ ACTION_POINT, SOURCE_WINDOW, clock_now_ns() });
}

static bool open_console(struct rig *rig, const char *output, struct error *error)
{
	rig->console = (struct console){ rig->loop,           rig->font,       { take_action, rig },
					 take_console_change, take_suspension, rig };
	return console_open(&rig->console, output, rig->display, rig->keymap, error);
}

static bool catch_signals(struct rig *rig, struct error *error)
{
	static const int endings[] = { SIGINT, SIGTERM, SIGHUP, SIGQUIT };
	struct sigaction inherited;

	for (size_t i = 0; i < ARRAY_LENGTH(endings); i++) {
		/* Under nohup, a hang-up is meant to be ignored. */
		if (endings[i] == SIGHUP && sigaction(SIGHUP, NULL, &inherited) == 0 &&
		    inherited.sa_handler == SIG_IGN)
			continue;
		if (!loop_on_signal(rig->loop, endings[i], take_signal, rig, error))
			return false;
	}
	/* Stopped with the screen and the keyboard taken, nothing could resume us. */
	return loop_on_signal(rig->loop, SIGTSTP, NULL, NULL, error);
}

static bool open_display(struct rig *rig, const struct rig_settings *settings, struct error *error)
{
	struct display_request request = settings->display;

	request.profile = settings->profile;
	request.loop = rig->loop;
	request.keymap = rig->keymap;
	request.sink = (struct action_sink){ take_action, rig };
	request.listener = (struct display_listener){ take_loss, take_suspension, rig };
	const struct display *display = rig->display = display_open(&request, error);
	if (!display || !profile_fit(settings->profile, display->width_px, display->height_px,
				     display->width_mm, display->height_mm, error))
		return false;
	rig->player = (struct player){
		.display = rig->display,
		.loop = rig->loop,
		.canvas = { settings->profile, display->refresh_mhz, rig->font },
		.failed = take_loss,
		.data = rig,
	};
	player_init(&rig->player);
	return true;
}

static bool open_backlight(struct rig *rig, const char *wanted, struct error *error)
{
	if (wanted && !text_same_name(wanted, "auto"))
		return text_same_name(wanted, "none") ||
		       (rig->backlight = backlight_open(wanted, error));
	char *name = backlight_of_output(rig->display->name);
	if (name && !(rig->backlight = backlight_open(name, error)))
		narrator_warn("%s; it stays as it is", error->message);
	error_clear(error);
	free(name);
	return true;
}

static bool open_evdev(struct rig *rig, const struct rig_settings *settings, struct error *error)
{
	const struct display *display = rig->display;
	const char *devices = settings->input_devices;
	bool on_the_board = !display->preview && strcmp(display->name, "none") != 0;

	if (devices ? text_same_name(devices, "none") : !on_the_board)
		return true;
	struct evdev_settings wanted = {
		devices, settings->layout, rig->keymap, { take_action, rig }
	};
	rig->evdev = evdev_create(rig->loop, &wanted, error);
	place_pointer(rig);
	if (rig->evdev)
		evdev_calibrate(rig->evdev, &settings->calibration);
	return rig->evdev;
}

static bool open_inputs(struct rig *rig, const struct rig_settings *settings, struct error *error)
{
	struct action_sink sink = { take_action, rig };
	bool script_on_stdin = settings->control && !strcmp(settings->control, "-");

	if (settings->control) {
		rig->control = control_create(rig->loop, settings->control, sink, error);
		if (!rig->control)
			return false;
	}
	if (!script_on_stdin)
		rig->terminal = terminal_create(rig->loop, rig->keymap, sink);
	/* A script need not read standard error, and a full pipe there would stall the station. */
	rig->narrator.silent = script_on_stdin && !isatty(STDERR_FILENO);
	if (!open_evdev(rig, settings, error))
		return false;
	const char *why_none = rig->evdev ? evdev_why_none(rig->evdev) : NULL;
	if (why_none && !rig->control)
		narrator_warn("%s; %s", why_none,
			      rig->terminal
				      ? "using this terminal's keys"
				      : "waiting for one to be plugged in (a signal ends the run)");
	return true;
}

bool rig_init(struct rig *rig, const struct rig_settings *settings, struct rig_listener listener,
	      struct error *error)
{
	*rig = (struct rig){
		.listener = listener,
		.loop = loop_create(),
		.font = font_create(),
		.keymap = keymap_create(),
	};
	return (!settings->keys || keymap_remap(rig->keymap, settings->keys, error)) &&
	       catch_signals(rig, error) && open_display(rig, settings, error) &&
	       open_console(rig, settings->display.console, error) &&
	       open_backlight(rig, settings->backlight, error) && open_inputs(rig, settings, error);
}

void rig_finish(struct rig *rig)
{
	player_finish(&rig->player);
	console_close(&rig->console);
	display_destroy(rig->display);
	backlight_destroy(rig->backlight);
	if (rig->evdev)
		evdev_destroy(rig->evdev);
	terminal_destroy(rig->terminal);
	control_destroy(rig->control);
	screen_finish(&rig->screen);
	screen_finish(&rig->aside);
	narrator_finish(&rig->narrator);
	keymap_destroy(rig->keymap);
	font_destroy(rig->font);
	loop_destroy(rig->loop);
}

/* The view's pattern as a still picture, with the attention check's dot if it has one. */
static struct picture *draw_still(struct rig *rig, const struct view *view)
{
	struct picture *picture = pattern_draw(view->pattern, &rig->player.canvas, 0);

	if (!view->planted)
		return picture;
	struct picture *planted = picture_copy(picture);
	planted->rows[view->planted->y][view->planted->x] = view->planted->colour;
	picture_unref(picture);
	return planted;
}

static void draw_screen(struct rig *rig, const struct view *view)
{
	const struct display *display = rig->display;
	struct screen_size size = { display->width_px, display->height_px, display->quarter_turns };

	screen_finish(&rig->screen);
	if (view->resting) {
		if (!view->pattern)
			rig->screen.picture = picture_create(size.width_px, size.height_px);
		else if (view->pattern->moves)
			rig->screen.picture = draw_still(rig, view);
	} else if (view->overlay.shown || view->layout == VIEW_AIM) {
		struct picture *still = draw_still(rig, view);
		(view->overlay.shown ? screen_draw_overlay
				     : screen_draw_aim)(&rig->screen, view, still, size, rig->font);
		picture_unref(still);
	} else if (view->layout == VIEW_TOUCH || view->layout == VIEW_TOUCH_RESULT) {
		screen_draw_touch(&rig->screen, view, size, rig->font);
	} else if (view->layout != VIEW_FIELD) {
		screen_draw(&rig->screen, view, size, rig->font);
	} else {
		screen_map_field(&rig->screen, size);
		if (view->probed)
			screen_spare_probe(&rig->screen, view);
		rig->screen.picture = view->planted ? draw_still(rig, view) : NULL;
	}
	rig->on_field = view->layout == VIEW_FIELD || view->layout == VIEW_AIM;
	if (rig->mouse.number && !rig->on_field)
		screen_add_pointer(&rig->screen, view, rig->mouse.x, rig->mouse.y,
				   size.quarter_turns);
}

static bool is_module(const struct rig *rig)
{
	return rig->player.canvas.profile->characters.columns;
}

/* A character module shows no screens, so its buttons are all on the aside. */
static void draw_module(struct rig *rig, const struct view *view)
{
	screen_finish(&rig->screen);
	rig->on_field = true;
	if (view->layout == VIEW_FIELD && !view->probed)
		screen_map_field(&rig->screen, (struct screen_size){ rig->display->width_px,
								     rig->display->height_px });
	rig->screen.picture = module_draw(view, &rig->player.canvas);
}

static bool show_on_panel(struct rig *rig, const struct view *view, bool afresh, int64_t *time_ns,
			  struct error *error)
{
	const struct pattern *pattern = is_module(rig) ? module_pattern(view) : view->pattern;

	(is_module(rig) ? draw_module : draw_screen)(rig, view);
	if (rig->screen.picture)
		return player_show_picture(&rig->player, rig->screen.picture, time_ns, error);
	if (afresh || pattern != rig->player.pattern)
		return player_show_pattern(&rig->player, pattern, time_ns, error) &&
		       (!view->unlit || display_switch_off(rig->display, error));
	*time_ns = rig->player.first.time_ns;
	return true;
}

static bool show_here(struct rig *rig, const struct view *view, bool afresh, int64_t *time_ns,
		      struct error *error)
{
	struct screen_size aside = { rig->display->aside_width_px, rig->display->aside_height_px };

	route_touches(rig, view);
	if (aside.width_px) {
		screen_finish(&rig->aside);
		bool whole = is_module(rig) && view->layout != VIEW_FIELD &&
			     view->layout != VIEW_CURSOR && view->layout != VIEW_AIM;
		(whole ? screen_draw : screen_draw_aside)(&rig->aside, view, aside, rig->font);
		display_show_aside(rig->display, rig->aside.picture);
	}
	int percent = view->unlit ? 0 : view->dimmed ? DIMMED_PERCENT : 100;
	return show_on_panel(rig, view, afresh, time_ns, error) &&
	       (!rig->backlight || backlight_set(rig->backlight, percent, error));
}

bool rig_show(struct rig *rig, const struct view *view, bool afresh, int64_t *time_ns,
	      struct error *error)
{
	if (!console_is_up(&rig->console))
		return show_here(rig, view, afresh, time_ns, error);
	struct view left = is_module(rig) ? *view : console_leave_for_panel(&rig->console, view);
	bool starts = afresh || left.pattern != rig->player.pattern;
	bool shown = show_here(rig, &left, afresh, time_ns, error);
	bool moving = rig->player.timer.armed;

	console_show(&rig->console, view, moving || view->layout == VIEW_TOUCH);
	if (!console_is_up(&rig->console)) {
		place_pointer(rig);
		return shown && show_here(rig, view, afresh, time_ns, error);
	}
	/* Motion is counted from here, so that the console's drawing costs it no frame. */
	return shown && (!moving || !starts ||
			 player_show_pattern(&rig->player, rig->player.pattern, time_ns, error));
}

void rig_draw_ahead(struct rig *rig, const struct view *view)
{
	if (view->next_pattern)
		player_draw_ahead(&rig->player, view->next_pattern);
}

enum touch_layer rig_touch_layer(const struct rig *rig)
{
	enum touch_layer layer = rig->evdev ? evdev_touch_layer(rig->evdev) : TOUCH_LAYER_NONE;

	return layer == TOUCH_LAYER_NONE && rig->display->preview ? TOUCH_LAYER_MOUSE : layer;
}
