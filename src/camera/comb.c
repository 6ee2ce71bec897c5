/*
 * A second look at the two outermost stripes, for a camera that missed planted dots there. With the
 * dark beside it, such a stripe may fall between a sensor's sparse red or blue cells, and its
 * neighbours then outshine it. So only every other pixel of it is lit, like a comb's teeth, and any
 * light at a tooth is that sub-pixel's own. Two combs show them all, and a third lacks the teeth
 * of the planted dots.
 */
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "camera/edges.h"
#include "camera/surveying.h"

#define LEAST_LIGHT 0.02f /* of the colour's field; with less, the whole stripe is dark */
#define LEAST_LIT_LINE 0.1f /* likewise */
#define LEAST_GREEN 0.08f /* of the colour's own channel */
#define MOST_BETWEEN_TEETH 0.85f
/* These are shares of the light of the teeth nearby. A sound tooth may have a sixth of that. */
#define MOST_DEAD 0.13f
#define LEAST_STUCK 0.15f
#define MOST_STUCK_GAIN 0.5f
/* On an edge that the sensor sees evenly, all but a few teeth have this much. */
#define LEAST_EVEN 0.7f
#define MOST_MISPLACED 0.75f /* of a whole dot */
#define LINE_END_PX 2
#define FEW 0.05f

struct comb {
	struct edge edge;
	size_t colour;
	int *teeth, count; /* their places along the edge */
};

static bool is_planted(struct planting planting, struct pixel pixel)
{
	for (size_t i = 0; i < planting.count; i++)
		if (same_pixel(planting.pixels[i], pixel))
			return true;
	return false;
}

/* The third comb is in step with the nearest planted dot. */
static int step_at(const struct comb *comb, struct planting planting, int at)
{
	for (int away = 0; away < comb->edge.count; away++)
		for (int near = at - away; near <= at + away; near += MAX(1, 2 * away))
			if (is_planted(planting, edge_pixel(comb->edge, near)))
				return near % 2;
	return 0;
}

/* It has no teeth on an edge that the stripes run across. The caller frees them. */
static struct comb comb_on(const struct survey *survey, int side, size_t number)
{
	struct comb comb = { edge_of(survey->glass, side) };
	bool has_stripe = false;

	for (size_t i = 0; i < survey->colour_count; i++) {
		if (edge_is_along(comb.edge, survey->colours[i].stripe)) {
			comb.colour = i;
			has_stripe = true;
		}
	}
	struct planting planting = survey->colours[comb.colour].dark.planting;
	comb.teeth = alloc_zeroed(comb.edge.count, sizeof(*comb.teeth));
	for (int at = 0; has_stripe && at < comb.edge.count; at++)
		if (at % 2 == (number == COMB_PLANTED ? step_at(&comb, planting, at) : (int)number))
			comb.teeth[comb.count++] = at;
	return comb;
}

void comb_draw(const struct survey *survey, size_t number, struct picture *picture)
{
	for (int side = 0; side < EDGE_COUNT; side++) {
		struct comb comb = comb_on(survey, side, number);
		const struct colour *colour = &survey->colours[comb.colour];
		for (int i = 0; i < comb.count; i++) {
			struct pixel pixel = edge_pixel(comb.edge, comb.teeth[i]);
			if (number != COMB_PLANTED || !is_planted(colour->dark.planting, pixel))
				picture->rows[pixel.y][pixel.x] |= survey_rgb(colour->channel);
		}
		free(comb.teeth);
	}
}

/* What a tooth has on black, and gains when it is lit, as shares of what those nearby gain. */
struct tooth {
	float on_black, gain; /* The gain is NAN where those nearby gain nothing. */
};

/* A comb in a photo. */
struct teeth {
	struct tooth *items;
	float on_black, gain, between; /* the usual light in the colour's own channel */
	bool is_even; /* The fields could judge this stripe, so what they found dim there is dim. */
};

/* Raises each tooth's figures to what this channel sees, and gives that channel's own. */
static struct teeth measure(const struct comb *comb, struct field_view lit,
			    const struct exposure *black, float least, struct tooth *items)
{
	struct field_view unlit = lit;
	int count = comb->count, dim = 0;
	float *gains = alloc_zeroed(count, 3 * sizeof(float)), *dark = gains + count,
	      *between = dark + count;

	unlit.exposure = black;
	for (int i = 0; i < count; i++) {
		dark[i] = edge_light(&unlit, lit.channel, comb->edge, comb->teeth[i], 0);
		gains[i] = edge_light(&lit, lit.channel, comb->edge, comb->teeth[i], 0) - dark[i];
		between[i] =
			edge_light(&lit, lit.channel, comb->edge, comb->teeth[i] + 1, 0) - dark[i];
	}
	for (int i = 0; i < count; i++) {
		float usual = edge_running_median(gains, count, i);
		if (usual <= least)
			continue;
		dim += gains[i] < LEAST_EVEN * usual;
		items[i].gain = fmaxf(items[i].gain, gains[i] / usual);
		items[i].on_black = fmaxf(items[i].on_black,
					  (dark[i] - edge_running_median(dark, count, i)) / usual);
	}
	struct teeth teeth = { items, values_median(dark, count), values_median(gains, count),
			       values_median(between, count), dim <= FEW * count };
	free(gains);
	return teeth;
}

/* The caller frees the items. */
static struct teeth teeth_in(const struct survey *survey, const struct comb *comb,
			     const struct exposure *lit, const struct exposure *black)
{
	const struct colour *colour = &survey->colours[comb->colour];
	struct field_view view = { lit, &survey->mapping, survey->glass, colour->channel,
				   colour->stripe };
	struct tooth *items = alloc_zeroed(comb->count, sizeof(*items));

	for (int i = 0; i < comb->count; i++)
		items[i].gain = NAN;
	struct teeth teeth = measure(comb, view, black, LEAST_LIGHT * colour->level, items);
	/* A sensor's green cells are denser, and see some of every colour. */
	view.channel = CHANNEL_G;
	if (teeth.gain > LEAST_LIGHT * colour->level)
		measure(comb, view, black, LEAST_GREEN * teeth.gain, items);
	return teeth;
}

static bool has_blemish(struct blemishes blemishes, struct pixel pixel, int reach)
{
	for (size_t i = 0; i < blemishes.count; i++)
		if (!blemish_is_void(&blemishes.items[i]) &&
		    blemish_is_near(&blemishes.items[i], pixel, reach))
			return true;
	return false;
}

/* Puts the dot into a blemish that reaches it, or else into a new one. True for a new one. */
static bool add_dot(struct blemishes *blemishes, struct pixel pixel, struct survey *survey)
{
	struct arena *arena = &survey->arena;
	struct glass_shape glass = survey->glass;

	for (struct blemish *each = blemishes->items; each < blemishes->items + blemishes->count;
	     each++) {
		/* A line or a region may reach a little further than it was found. */
		bool is_known = each->form != BLEMISH_DOTS;
		if (blemish_is_void(each) ||
		    !blemish_is_near(each, pixel, is_known ? LINE_END_PX : 1))
			continue;
		if (is_known || blemish_has_dot(each, pixel))
			return false;
		/* A faint dot that was found further in is this one. */
		if (each->dot_count == 1 && each->amount < MOST_MISPLACED &&
		    !edges_have(glass, each->dots[0]))
			each->dot_count = 0;
		*ARENA_APPEND(arena, each->dots, each->dot_count) = pixel;
		each->first =
			(struct pixel){ MIN(each->first.x, pixel.x), MIN(each->first.y, pixel.y) };
		each->last =
			(struct pixel){ MAX(each->last.x, pixel.x), MAX(each->last.y, pixel.y) };
		return false;
	}
	struct blemish *dot = ARENA_APPEND(arena, blemishes->items, blemishes->count);
	*dot = (struct blemish){
		BLEMISH_DOTS, { pixel.x + 0.5, pixel.y + 0.5 }, pixel, pixel, .amount = 1
	};
	*ARENA_APPEND(arena, dot->dots, dot->dot_count) = pixel;
	return true;
}

static void drop_dot(struct blemishes blemishes, struct pixel pixel)
{
	for (struct blemish *each = blemishes.items; each < blemishes.items + blemishes.count;
	     each++)
		for (size_t i = 0; i < each->dot_count; i++)
			if (same_pixel(each->dots[i], pixel))
				each->dots[i] = each->dots[--each->dot_count];
}

static bool is_dead(struct tooth tooth)
{
	return tooth.gain < MOST_DEAD && tooth.on_black < LEAST_STUCK;
}

static bool is_stuck(struct tooth tooth)
{
	return tooth.gain < fminf(MOST_STUCK_GAIN, tooth.on_black) && tooth.on_black >= LEAST_STUCK;
}

/* In how many of the other colours something was seen at the pixel, or next to it. */
static size_t count_others(const struct sighting *sightings, size_t colour, struct pixel pixel)
{
	size_t count = 0;

	for (size_t i = 0; i < COLOURS; i++)
		count += i != colour && has_blemish(sightings[i].blemishes, pixel, 1);
	return count;
}

static void take_plain(struct survey *survey, size_t index, struct pixel pixel, struct tooth tooth,
		       float least_sound, const struct exposure *lit)
{
	struct trial *trial = &survey->colours[index].dark;
	struct sighting *dark = &survey->dark[index], *bright = &survey->bright[index];

	if (is_dead(tooth) && add_dot(&dark->blemishes, pixel, survey)) {
		fields_add_evidence(survey, dark, dark->blemishes.count - 1, lit);
		dark->evidence[dark->blemishes.count - 1].is_of_comb = true;
	}
	/* The light of another colour's bright dot is in this tooth too, so it must gain less. */
	if (is_stuck(tooth) &&
	    (tooth.gain < 2 * MOST_DEAD || !count_others(survey->bright, index, pixel)) &&
	    add_dot(&bright->blemishes, pixel, survey))
		fields_add_evidence(survey, bright, bright->blemishes.count - 1, &survey->black);
	bool gives_light = tooth.gain > least_sound || is_stuck(tooth);
	/* Dust takes a part of every colour's light, and stays a find. */
	if (gives_light && count_others(survey->dark, index, pixel) < COLOURS - 1)
		drop_dot(dark->blemishes, pixel);
	if (gives_light && !is_planted(trial->planting, pixel))
		drop_dot(trial->seen, pixel);
}

/* Where the cells miss it in places, a lit stripe is seen on black as dots and short lines. */
static void take_lit_line(struct survey *survey, const struct comb *comb)
{
	struct sighting *bright = &survey->bright[comb->colour];
	struct pixel first = comb->edge.start, last = edge_pixel(comb->edge, comb->edge.count - 1);
	struct blemish line = { comb->edge.along.x ? BLEMISH_ROW : BLEMISH_COLUMN,
				{ (first.x + last.x + 1) / 2.0, (first.y + last.y + 1) / 2.0 },
				first,
				last,
				.amount = comb->edge.count };

	for (struct blemish *each = bright->blemishes.items;
	     each < bright->blemishes.items + bright->blemishes.count; each++)
		if (blemish_is_near(&line, each->first, 1) && blemish_is_near(&line, each->last, 1))
			*each = (struct blemish){ BLEMISH_DOTS };
	*ARENA_APPEND(&survey->arena, bright->blemishes.items, bright->blemishes.count) = line;
	fields_add_evidence(survey, bright, bright->blemishes.count - 1, &survey->black);
}

/* False if the photo does not show this comb. */
static bool take_comb(struct survey *survey, const struct comb *comb, size_t number,
		      const struct exposure *lit)
{
	struct colour *colour = &survey->colours[comb->colour];
	struct teeth teeth = teeth_in(survey, comb, lit, &survey->black);
	struct teeth planted = teeth_in(survey, comb, lit, &survey->planted_black);
	bool responds = teeth.gain > LEAST_LIGHT * colour->level;

	if (!number && !responds && teeth.on_black > LEAST_LIT_LINE * colour->level)
		take_lit_line(survey, comb);
	for (int i = 0; i < comb->count; i++) {
		struct pixel pixel = edge_pixel(comb->edge, comb->teeth[i]);
		if (number != COMB_PLANTED)
			take_plain(survey, comb->colour, pixel, teeth.items[i],
				   teeth.is_even ? LEAST_EVEN : MOST_DEAD, lit);
		if (number != COMB_PLANTED && is_stuck(planted.items[i]))
			add_dot(&colour->bright.seen, pixel, survey);
		if (number == COMB_PLANTED && is_dead(teeth.items[i]))
			add_dot(&colour->dark.seen, pixel, survey);
	}
	free(teeth.items);
	free(planted.items);
	return !responds || teeth.between < MOST_BETWEEN_TEETH * teeth.gain;
}

enum refusal comb_take(struct survey *survey, size_t number, const struct exposure *lit)
{
	bool shown = true;

	for (int side = 0; shown && side < EDGE_COUNT; side++) {
		struct comb comb = comb_on(survey, side, number);
		shown = !comb.count || take_comb(survey, &comb, number, lit);
		free(comb.teeth);
	}
	return shown ? REFUSAL_NONE : proof_why_edges_fail(survey, survey->colours);
}
