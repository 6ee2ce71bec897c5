/*
 * Times a view's way into scan-out memory, and then a memset of that memory:
 * drawing WIDTH HEIGHT FORMAT (--screens PROFILE TURNS | PATTERN...). Prints a line of JSON for
 * each. The rig and the swap chain are the product's own; only their memory is ordinary memory.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "base/clock.h"
#include "display/kms/swapchain.h"
#include "pattern/catalog.h"
#include "session/rig/rig.h"
#include "station/station.h"

#define PATTERN_ROUNDS 31
#define SCREEN_ROUNDS 11
/* Scan-out memory is not cached. So every write goes to the next place in more than a cache holds.
 */
#define RING_BYTES ((size_t)512 << 20)
#define STRETCHES 8

struct bench {
	struct display display;
	struct swapchain chain;
	uint8_t *ring;
	size_t ring_used;
	struct rig rig;
	struct station station;
	const struct pattern *gray; /* It is unlike all that is timed. */
	int64_t now_ns;
	struct error error;
};

/* The first of our times, and the best. */
struct times {
	double first_ms, ms;
};

static void require(bool done, const struct bench *bench)
{
	if (done)
		return;
	fprintf(stderr, "drawing: %s\n", bench->error.message);
	exit(1);
}

static double processor_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
	return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static uint8_t *uncached_memory(struct bench *bench)
{
	size_t size = roundup(bench->chain.spare.size, (size_t)getpagesize());

	if (bench->ring_used + size > RING_BYTES)
		bench->ring_used = 0;
	bench->ring_used += size;
	return bench->ring + bench->ring_used - size;
}

static bool show_in_memory(struct display *display, struct picture *picture, struct shown *shown,
			   struct error *error)
{
	struct bench *bench = CONTAINER_OF(display, struct bench, display);
	struct swapchain *chain = &bench->chain;

	(void)error;
	chain->spare.target.memory = chain->front.target.memory = uncached_memory(bench);
	swapchain_shown(chain, swapchain_draw(chain, picture, true));
	*shown = (struct shown){ 0 };
	return true;
}

static void map_buffers(struct bench *bench, enum pixel_format format)
{
	size_t pitch = (size_t)bench->display.width_px * pixel_format_bytes(format);

	bench->ring = mmap(NULL, RING_BYTES, PROT_READ | PROT_WRITE,
			   MAP_PRIVATE | MAP_ANONYMOUS | MAP_POPULATE, -1, 0);
	if (bench->ring == MAP_FAILED)
		abort();
	bench->chain.front = bench->chain.spare = (struct framebuffer){
		.id = 1, .size = pitch * bench->display.height_px, .target = { NULL, pitch, format }
	};
}

static void show(struct bench *bench, const struct view *view)
{
	int64_t shown_ns;

	require(rig_show(&bench->rig, view, true, &shown_ns, &bench->error), bench);
}

static void time_once(struct bench *bench, const struct view *view, struct times *times)
{
	double began = processor_ms();
	show(bench, view);
	double ours = processor_ms() - began;

	if (!times->first_ms)
		*times = (struct times){ ours, ours };
	times->ms = fmin(times->ms, ours);
}

/* The first stretch only fills the cache. In the others, memset must wait for the memory too. */
static double memset_ms(struct bench *bench)
{
	size_t size = bench->chain.spare.size, count = RING_BYTES / STRETCHES / size + 1;
	double best = INFINITY;

	for (int stretch = 0; stretch < STRETCHES; stretch++) {
		double began = processor_ms();
		for (size_t i = 0; i < count; i++)
			memset(uncached_memory(bench), 0x4d, size);
		best = stretch ? fmin(best, (processor_ms() - began) / count) : INFINITY;
	}
	return best;
}

static void print_times(struct bench *bench, const char *name, bool change, struct times times)
{
	printf("{\"name\": \"%s\", \"change\": %d, \"first_ms\": %f, \"ms\": %f, "
	       "\"memset_ms\": %f}\n",
	       name, change, times.first_ms, times.ms, memset_ms(bench));
}

/*
 * Each round starts from a bare pattern in both buffers, so no screen is left to reuse. It is gray,
 * but for the cursor, which only ever comes up over the pattern that is being looked at.
 */
static void time_view(struct bench *bench, const char *name, const struct view *view, int rounds)
{
	struct view before = { .panel.pattern =
				       view_cursor(view) ? view->panel.pattern : bench->gray };
	struct times times = { 0 };

	for (int round = 0; round < rounds; round++) {
		show(bench, &before);
		show(bench, &before);
		time_once(bench, view, &times);
	}
	print_times(bench, name, false, times);
}

/* Meets the station's needs as a session would, with no log. */
static void act(struct bench *bench, struct action action)
{
	struct station *station = &bench->station;

	action.time_ns = bench->now_ns += NS_PER_S;
	require(station_act(station, &action, &bench->error), bench);
	if (station->need == NEED_START)
		station_started(station, bench->now_ns, 0);
	if (station->need == NEED_SAVE)
		station_saved(station);
	station_tick(station, bench->now_ns);
	station_shown(station, bench->now_ns);
}

static void press(struct bench *bench, enum action_type key)
{
	act(bench, (struct action){ key });
}

static void command(struct bench *bench, enum action_type type, const char *text)
{
	act(bench, (struct action){ type, SOURCE_CONTROL, .text = text });
}

/* Times the station's view if it is a screen, under the name of its step or else its state. */
static void time_screen(struct bench *bench)
{
	struct view view = { 0 };

	station_describe(&bench->station, &view);
	const char *name = view.layout == VIEW_HELP ? "help" : station_state_name(&bench->station);
	if (!strcmp(name, "step"))
		name = view.frame.steps[view.frame.current_step].name;
	if (view.layout != VIEW_FIELD)
		time_view(bench, name, &view, SCREEN_ROUNDS);
	view_finish(&view);
}

static void time_named_screen(struct bench *bench, const char *name)
{
	struct view view = { 0 };

	station_describe(&bench->station, &view);
	time_view(bench, name, &view, SCREEN_ROUNDS);
	view_finish(&view);
}

/* Times what one action after another changes on the screen. The first two fill the buffers. */
static void time_change(struct bench *bench, const char *name, enum view_layout layout,
			struct action action)
{
	struct times times = { 0 }, unused = { 0 };

	for (int round = -2; round < SCREEN_ROUNDS; round++) {
		struct view view = { 0 };
		act(bench, action);
		station_describe(&bench->station, &view);
		require(view.layout == layout ||
				error_station(&bench->error, "%s left its screen", name),
			bench);
		time_once(bench, &view, round < 0 ? &unused : &times);
		view_finish(&view);
	}
	print_times(bench, name, true, times);
}

static void time_screens(struct bench *bench, const struct profile *profile,
			 struct catalog *catalog)
{
	static const enum action_type tour[] = { ACTION_HELP,   ACTION_HELP,   ACTION_DOWN,
						 ACTION_LEFT,   ACTION_UP,     ACTION_ENTER,
						 ACTION_ESCAPE, ACTION_ESCAPE, ACTION_ESCAPE,
						 ACTION_LEFT };
	const struct plan *steps = catalog_plan(catalog, "incoming", &bench->error);

	require(steps, bench);
	struct plan *plan = plan_resolve(steps, profile);
	station_init(&bench->station, &(struct station_settings){ .profile = profile,
								  .plan = plan,
								  .operator_name = "operator",
								  .first_number = "1",
								  .meter = METERING_TYPED });
	bench->station.touch_layer = TOUCH_LAYER_MOUSE;
	time_screen(bench);
	time_change(bench, "a typed letter", VIEW_ENTRY,
		    (struct action){ ACTION_TEXT, .text = "f" });
	act(bench, (struct action){ ACTION_KEYPAD, .number = KEYPAD_OPEN });
	time_named_screen(bench, "keypad");
	time_change(bench, "a letter on the keypad", VIEW_ENTRY,
		    (struct action){ ACTION_TEXT, .text = "f" });
	act(bench, (struct action){ ACTION_KEYPAD, .number = KEYPAD_CLOSE });
	command(bench, ACTION_SERIAL, "SN-0001");
	act(bench, (struct action){ ACTION_MENU, .x = 100, .y = 100 });
	time_named_screen(bench, "magnifier");
	time_change(bench, "a move in the magnifier", VIEW_CURSOR,
		    (struct action){ ACTION_NUDGE, .x = 1 });
	press(bench, ACTION_ESCAPE);
	for (size_t i = 0; i < ARRAY_LENGTH(tour); i++) {
		press(bench, tour[i]);
		time_screen(bench);
		if (tour[i] == ACTION_UP)
			time_change(bench, "a cursor's move", VIEW_CURSOR,
				    (struct action){ ACTION_UP });
	}
	while (station_inspecting(&bench->station)) {
		command(bench, ACTION_PASS, "");
		time_screen(bench);
	}
	station_finish(&bench->station);
	plan_destroy(plan);
}

static void time_pattern(struct bench *bench, struct catalog *catalog, const char *name)
{
	struct view view = { .panel.pattern = catalog_pattern(catalog, name, &bench->error) };

	require(view.panel.pattern, bench);
	time_view(bench, name, &view, PATTERN_ROUNDS);
}

int main(int count, char **words)
{
	static const struct display_ops in_memory = { .show = show_in_memory };
	struct bench bench = { 0 };
	struct rig_settings settings = { .display.output = "none" };
	struct display_request *size = &settings.display;
	enum pixel_format format = FORMAT_COUNT;

	require(count > 4 || error_input(&bench.error, "give a size, a format and what to time"),
		&bench);
	bool screens = count > 6 && !strcmp(words[4], "--screens");
	require(decimal_parse_int(words[1], 1, PANEL_MAX_PX, &size->width_px, &bench.error) &&
			decimal_parse_int(words[2], 1, PANEL_MAX_PX, &size->height_px,
					  &bench.error) &&
			pixel_format_parse(words[3], &format, &bench.error) &&
			decimal_parse_int(screens ? words[6] : "0", 0, 3, &size->quarter_turns,
					  &bench.error),
		&bench);
	settings.profile = profile_load(screens ? words[5] : "generic", &bench.error);
	require(settings.profile &&
			rig_init(&bench.rig, &settings, (struct rig_listener){ 0 }, &bench.error),
		&bench);
	bench.display = *bench.rig.display;
	bench.display.ops = &in_memory;
	bench.rig.player.display = &bench.display;
	map_buffers(&bench, format);

	struct catalog *catalog = catalog_create();
	bench.gray = catalog_pattern(catalog, "gray:77", &bench.error);
	if (screens)
		time_screens(&bench, settings.profile, catalog);
	for (int i = 4; !screens && i < count; i++)
		time_pattern(&bench, catalog, words[i]);

	picture_unref(bench.chain.front.held);
	picture_unref(bench.chain.spare.held);
	rig_finish(&bench.rig);
	catalog_destroy(catalog);
	profile_destroy(settings.profile);
	return 0;
}
