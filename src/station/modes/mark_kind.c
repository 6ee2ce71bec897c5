/* What is it? The likeliest answers, for this pattern, come first. */
#include <math.h>
#include <string.h>

#include "base/translate.h"
#include "record/place.h"
#include "station/marking.h"

#define WHITE 0xffffff

enum deed {
	DEED_MARK,
	DEED_KEEP,
	DEED_REMOVE
};

struct option {
	enum deed deed;
	const struct kind *kind;
	const struct dot_colour *channel;
	size_t mark;
};

struct options {
	struct option *items;
	size_t count;
	struct arena arena;
};

static const struct dot_colour {
	enum channel code;
	const char *name, *dark_on_white;
	uint32_t bits;
} channels[] = {
	{ CHANNEL_R, N_("red"), N_("red is out: looks cyan"), 0xff0000 },
	{ CHANNEL_G, N_("green"), N_("green is out: looks magenta"), 0x00ff00 },
	{ CHANNEL_B, N_("blue"), N_("blue is out: looks yellow"), 0x0000ff },
	{ CHANNEL_ALL, N_("whole pixel"), N_("whole pixel: looks black"), WHITE },
};

/* The dot of a character module or a monochrome panel has no colours. */
static const struct dot_colour whole_dot = { CHANNEL_ALL, NULL, NULL, WHITE };

static bool is_module(const struct station *station)
{
	return station->settings.profile->characters.columns;
}

static void offer(struct options *options, struct option option)
{
	*ARENA_APPEND(&options->arena, options->items, options->count) = option;
}

/* A dot is bright only in a colour that is off, and dark only in one that is on. */
static bool can_show(const struct kind *kind, const struct dot_colour *channel, uint32_t ground)
{
	if (!strcmp(kind->name, KIND_BRIGHT_DOT))
		return (ground & channel->bits) != channel->bits;
	return strcmp(kind->name, KIND_DARK_DOT) != 0 || (ground & channel->bits);
}

static bool is_suggested(const struct kind *kind, const struct dot_colour *channel, uint32_t ground)
{
	if (!strcmp(kind->name, KIND_DARK_DOT))
		return ground == WHITE || ground == channel->bits;
	return !ground;
}

static void offer_dots(const struct station *station, struct options *options, bool suggested)
{
	const struct standard *standard = station_standard(station);
	bool monochrome = standard->geometry.monochrome;
	uint32_t ground = 0x808080;

	pattern_plain_color(station_step(station)->pattern, &ground);
	for (const struct kind *kind = standard->kinds;
	     kind < standard->kinds + standard->kind_count; kind++) {
		if (kind->shape != SHAPE_DOT || !(kind->sought & marking_sought(station)))
			continue;
		if (is_module(station)) {
			if (can_show(kind, &whole_dot, ground) && kind->has_rule == suggested)
				offer(options, (struct option){ DEED_MARK, kind, &whole_dot });
			continue;
		}
		for (size_t i = 0; i < (monochrome ? 1 : ARRAY_LENGTH(channels)); i++) {
			const struct dot_colour *colour = monochrome ? &whole_dot : &channels[i];
			if (can_show(kind, colour, ground) &&
			    is_suggested(kind, colour, ground) == suggested)
				offer(options, (struct option){ DEED_MARK, kind, colour });
		}
	}
}

/* On a character module: the kind for a dot that is wrong under the cursor, if there is one. */
static const struct kind *likeliest_kind(const struct station *station)
{
	const struct profile *profile = station->settings.profile;
	const struct draft *draft = &station->draft;

	if (!is_module(station) || !draft->placed)
		return NULL;
	struct canvas canvas = { .profile = profile, .font = font_create() };
	struct picture *picture = pattern_draw(station_step(station)->pattern, &canvas, 0);
	/* The dots of a controller's own character are not known. */
	bool lit = picture->codes || picture->rows[draft->y][draft->x] & WHITE;
	const struct kind *kind = standard_kind_named(station_standard(station),
						      lit ? KIND_MISSING_DOT : KIND_EXTRA_DOT);

	picture_unref(picture);
	font_destroy(canvas.font);
	return kind && kind->shape != SHAPE_DOT && kind->sought & marking_sought(station) ? kind
											  : NULL;
}

static void offer_other_kinds(const struct station *station, struct options *options)
{
	const struct standard *standard = station_standard(station);
	const struct kind *likeliest = likeliest_kind(station);

	if (likeliest)
		offer(options, (struct option){ DEED_MARK, likeliest });
	/* Those that the datasheet has a rule for are the common ones. */
	for (int ruled = 1; ruled >= 0; ruled--) {
		for (size_t i = 0; i < standard->kind_count; i++) {
			const struct kind *kind = &standard->kinds[i];
			bool fits = kind != likeliest && kind->shape != SHAPE_DOT &&
				    (kind->shape != SHAPE_CHECK || !station->draft.placed);
			if (fits && kind->has_rule == ruled &&
			    kind->sought & marking_sought(station))
				offer(options, (struct option){ DEED_MARK, kind });
		}
	}
}

/* The index of the mark under the cursor; the count of marks if there is none. */
static size_t mark_at_cursor(const struct station *station)
{
	const struct geometry *geometry = station_geometry(station);
	const struct draft *draft = &station->draft;
	size_t count = unit_count_marks(station->unit), nearest = count;
	double least = is_module(station) ? 0.5 : SAME_PLACE_PX;
	struct place place;

	for (size_t i = 0; draft->placed && i < count; i++) {
		if (!place_of_mark(geometry, &station->unit->record.findings.marks[i], &place))
			continue;
		double distance = hypot(place.x - draft->x - 0.5, place.y - draft->y - 0.5);
		if (distance <= least) {
			least = distance;
			nearest = i;
		}
	}
	return nearest;
}

static struct options gather(const struct station *station)
{
	const struct unit *unit = station->unit;
	size_t count = unit_count_marks(unit), near = mark_at_cursor(station);
	struct options options = { 0 };

	if (near < count && unit_marked_elsewhere(unit, near))
		offer(&options, (struct option){ DEED_KEEP, .mark = near });
	offer_dots(station, &options, true);
	offer_other_kinds(station, &options);
	offer_dots(station, &options, false);
	/* Last, so that one press of Up reaches it. */
	if (count)
		offer(&options,
		      (struct option){ DEED_REMOVE, .mark = near < count ? near : count - 1 });
	if (!options.count)
		offer(&options, (struct option){ DEED_KEEP, .mark = count });
	return options;
}

void mark_kind_reopen(struct station *station, int64_t now_ns)
{
	struct options options = gather(station);

	flow_enter(station, MODE_MARK_KIND, now_ns);
	for (size_t i = options.count; i-- > 0;)
		if (options.items[i].kind == station->draft.kind)
			station->scene.selected = i;
	station->draft.kind = NULL;
	arena_finish(&options.arena);
}

static void choose(struct station *station, const struct option *option, int64_t now_ns)
{
	if (option->deed == DEED_MARK) {
		station->draft.kind = option->kind;
		station->draft.channel = option->channel ? option->channel->code : CHANNEL_ALL;
		marking_continue(station, now_ns);
		return;
	}
	if (option->deed == DEED_REMOVE)
		unit_remove_mark(station->unit, option->mark);
	flow_enter(station, MODE_STEP, now_ns);
}

static void press(struct station *station, const struct action *action)
{
	struct options options = gather(station);
	enum list_answer answer = list_press(station, options.count, action);

	if (answer == LIST_CHOSEN)
		choose(station, &options.items[station->scene.selected], action->time_ns);
	else if (answer == LIST_CANCELLED)
		flow_reopen_step(station, action);
	arena_finish(&options.arena);
}

static void add_row(const struct station *station, const struct option *option, struct view *view)
{
	uint32_t ground = 0;

	pattern_plain_color(station_step(station)->pattern, &ground);
	if (option->deed == DEED_MARK && option->channel)
		view_add_row(view, option->kind->label,
			     ground == WHITE ? option->channel->dark_on_white
					     : option->channel->name);
	else if (option->deed == DEED_MARK)
		view_add_row(view, option->kind->label, option->kind->clause);
	else if (option->mark == unit_count_marks(station->unit))
		view_add_row(view, N_("Nothing to mark in this step"), NULL);
	else
		view_add_row(view,
			     option->deed == DEED_KEEP ? N_("Marked already") : N_("Undo a mark"),
			     marking_describe_mark(station, option->mark, view));
}

static void describe(const struct station *station, struct view *view)
{
	struct options options = gather(station);

	list_describe(station, view, N_("What is it?"), N_("Choose"));
	if (station->draft.placed)
		marking_describe_cursor(station, view);
	for (size_t i = 0; i < options.count; i++)
		add_row(station, &options.items[i], view);
	const struct kind *selected = options.items[station->scene.selected].kind;
	view->prompt = selected ? selected->hint ?: selected->prompt : NULL;
	arena_finish(&options.arena);
}

const struct mode mode_mark_kind = { .name = "kind", .press = press, .describe = describe };
