/*
 * One colour's defects. The planted dots calibrate the search: they show where the colour's stripe
 * lies in a pixel, and how deep and wide one dot looks, which sets the threshold.
 *
 * A sub-pixel that is stuck on shows on black, but not on its own colour's field. A sensor's hot
 * pixel, a reflection, and a dot of another colour show on both, and that tells them apart.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "camera/edges.h"
#include "camera/streak.h"
#include "camera/surveying.h"

#define MOST_BLACK 0.2f /* of a lit field */
#define MOST_LEVEL_CHANGE 0.15f
#define STRIPE_REACH_PX 2.0
#define MAX_EVIDENCE 24 /* for one field */
#define EVIDENCE_MARGIN_PX 7
/* These four are shares of a planted dot's contrast. */
#define DARK_SHARE 0.55f
#define BRIGHT_SHARE 0.3f
#define DARK_STREAK_SHARE 0.15f
#define BRIGHT_STREAK_SHARE 0.05f
/* These two are shares of a place's light on black. */
#define MOST_ON_FIELD 0.7f
#define MOST_BEYOND_MOIRE 0.4f

static void find_stripe(const struct survey *survey, struct colour *colour)
{
	struct planting planting = colour->bright.planting;
	float *across = alloc_zeroed(planting.count, 2 * sizeof(float)),
	      *down = across + planting.count;
	size_t count = 0;

	for (size_t i = 0; i < planting.count; i++) {
		struct point near = { planting.pixels[i].x + 0.5, planting.pixels[i].y + 0.5 },
			     centre;
		if (!exposure_centre(&survey->planted_black, &survey->black, colour->channel,
				     &survey->mapping, near, STRIPE_REACH_PX, &centre))
			continue;
		across[count] = centre.x - near.x;
		down[count++] = centre.y - near.y;
	}
	colour->stripe.x = values_median(across, count);
	colour->stripe.y = values_median(down, count);
	free(across);
}

static struct plane resample(const struct survey *survey, const struct exposure *exposure,
			     const struct colour *colour)
{
	return exposure_resample(exposure, colour->channel, &survey->mapping, survey->glass,
				 colour->stripe);
}

/* The caller finishes `ground`. */
static struct plane lack_in(struct survey *survey, const struct exposure *lit,
			    const struct colour *colour, struct ground *ground)
{
	struct plane lack = resample(survey, lit, colour);

	*ground = ground_of(&lack, survey->glass, true);
	contrast_lack(&lack, ground, survey->glass);
	return lack;
}

static struct plane excess_in(const struct survey *survey, const struct exposure *black,
			      const struct colour *colour, const struct ground *lit, float *level)
{
	struct plane excess = resample(survey, black, colour);
	struct ground own = ground_of(&excess, survey->glass, false);

	contrast_excess(&excess, &own, lit, survey->glass);
	*level = own.median;
	ground_finish(&own);
	return excess;
}

static struct blemishes find_dark(struct survey *survey, struct plane *lack,
				  const struct exposure *lit, const struct colour *colour)
{
	struct field_view field = { lit, &survey->mapping, survey->glass, colour->channel,
				    colour->stripe };

	edges_mend(lack, &field, &colour->dark.footprint);
	return blemishes_find(lack, survey->glass, &colour->dark.footprint, DARK_SHARE,
			      &survey->arena);
}

/* Keeps what is lit on black, but is no brighter than its neighbours on its own colour's field. */
static struct blemishes find_bright(struct survey *survey, struct plane *excess,
				    const struct plane *lack, const struct footprint *footprint)
{
	float least = BRIGHT_SHARE * footprint->at[1][1];

	for (int y = 0; y < excess->height; y++) {
		float *row = plane_row(excess, y);
		for (int x = 0; x < excess->width; x++) {
			if (row[x] <= least)
				continue;
			float on_field = -plane_at(lack, x, y);
			struct pixel pixel = { x, y };
			/* An edge has been compared with itself already. */
			float beyond_moire =
				!survey->glass.round && edges_have(survey->glass, pixel)
					? on_field
					: -contrast_beyond_moire(lack, survey->glass, pixel);
			/* A hot pixel may lie on a true dot. */
			bool hides_a_dot = row[x] - fmaxf(on_field, beyond_moire) >
					   DARK_SHARE * footprint->at[1][1];
			if (on_field > MOST_ON_FIELD * row[x] ||
			    (beyond_moire > MOST_BEYOND_MOIRE * row[x] && !hides_a_dot))
				row[x] = 0;
		}
	}
	return blemishes_find(excess, survey->glass, footprint, BRIGHT_SHARE, &survey->arena);
}

enum refusal fields_take_planted(struct survey *survey, struct colour *colour,
				 const struct exposure *lit)
{
	struct trial *dark = &colour->dark, *bright = &colour->bright;
	struct ground ground;
	float black;

	find_stripe(survey, colour);
	struct plane lack = lack_in(survey, lit, colour, &ground);
	colour->level = ground.median;
	colour->planted_excess = excess_in(survey, &survey->planted_black, colour, &ground, &black);
	ground_finish(&ground);
	dark->footprint = footprint_around(&lack, dark->planting.pixels, dark->planting.count);
	bright->footprint = footprint_around(&colour->planted_excess, bright->planting.pixels,
					     bright->planting.count);
	survey->clipped = fmax(survey->clipped, exposure_clipped(lit, colour->channel,
								 &survey->mapping, survey->glass));
	enum refusal refusal = REFUSAL_NONE;
	if (survey->clipped > MOST_CLIPPED)
		refusal = REFUSAL_CLIPPED;
	else if (colour->level < LEAST_LEVEL)
		refusal = REFUSAL_DIM;
	else if (black > MOST_BLACK * colour->level)
		refusal = REFUSAL_GLARE;
	else if (MIN(dark->footprint.at[1][1], bright->footprint.at[1][1]) < LEAST_DEPTH)
		refusal = proof_why_it_fails(survey, colour);
	else
		dark->seen = find_dark(survey, &lack, lit, colour);
	plane_finish(&lack);
	return refusal;
}

void fields_add_evidence(struct survey *survey, struct sighting *sighting, size_t index,
			 const struct exposure *exposure)
{
	const struct blemish *each = &sighting->blemishes.items[index];
	struct evidence *evidence = ARENA_APPEND(&survey->arena, sighting->evidence, index);
	bool is_line = each->form == BLEMISH_ROW || each->form == BLEMISH_COLUMN;
	int size = is_line ? 2 * EVIDENCE_MARGIN_PX
			   : MAX(each->last.x - each->first.x, each->last.y - each->first.y);
	struct buffer jpeg = { 0 };

	if (index > MAX_EVIDENCE)
		return;
	evidence->reach_px = size / 2.0 + EVIDENCE_MARGIN_PX;
	exposure_crop(exposure, &survey->mapping, each->centre, evidence->reach_px, &jpeg);
	evidence->length = jpeg.length;
	evidence->jpeg =
		memcpy(arena_zeroed(&survey->arena, jpeg.length, 1), jpeg.data, jpeg.length);
	buffer_finish(&jpeg);
}

static struct sighting sight(struct survey *survey, const struct exposure *exposure,
			     enum channel channel, struct blemishes blemishes)
{
	struct sighting sighting = { channel, blemishes };

	for (size_t i = 0; i < blemishes.count; i++)
		fields_add_evidence(survey, &sighting, i, exposure);
	return sighting;
}

enum refusal fields_take_plain(struct survey *survey, size_t index, const struct exposure *lit)
{
	struct colour *colour = &survey->colours[index];
	struct ground ground;
	float black;
	struct plane lack = lack_in(survey, lit, colour, &ground);
	struct plane excess = excess_in(survey, &survey->black, colour, &ground, &black);
	bool steady = fabsf(ground.median / colour->level - 1) < MOST_LEVEL_CHANGE &&
		      black < MOST_BLACK * colour->level;

	struct blemishes dark_streaks =
		streaks_find(&lack, survey->glass,
			     DARK_STREAK_SHARE * colour->dark.footprint.at[1][1], &survey->arena);
	struct blemishes bright_streaks = streaks_find(
		&excess, survey->glass, BRIGHT_STREAK_SHARE * colour->bright.footprint.at[1][1],
		&survey->arena);
	struct blemishes dark = find_dark(survey, &lack, lit, colour);
	colour->bright.seen =
		find_bright(survey, &colour->planted_excess, &lack, &colour->bright.footprint);
	struct blemishes bright = find_bright(survey, &excess, &lack, &colour->bright.footprint);
	plane_finish(&colour->planted_excess);
	plane_finish(&excess);
	plane_finish(&lack);
	ground_finish(&ground);
	if (!steady)
		return REFUSAL_UNSTEADY;
	if (dark.overflowed || bright.overflowed)
		return REFUSAL_CROWDED;
	if (planting_shows(colour->dark.planting, dark))
		return REFUSAL_STALE;
	survey->dark[index] = sight(survey, lit, colour->channel, dark);
	survey->bright[index] = sight(survey, &survey->black, colour->channel, bright);
	survey->dark_streaks[index] = sight(survey, lit, colour->channel, dark_streaks);
	survey->bright_streaks[index] =
		sight(survey, &survey->black, colour->channel, bright_streaks);
	return REFUSAL_NONE;
}

/* White has the light of all three colours, so it shows a faint speck best. */
enum refusal fields_take_white(struct survey *survey, const struct exposure *lit)
{
	struct colour white = { CHANNEL_ALL };
	struct footprint *footprint = &white.dark.footprint;
	struct ground ground;

	for (size_t i = 0; i < COLOURS; i++) {
		const struct colour *each = &survey->colours[i];
		white.stripe = (struct point){ white.stripe.x + each->stripe.x / COLOURS,
					       white.stripe.y + each->stripe.y / COLOURS };
		white.level += each->level / COLOURS;
		for (int j = 0; j < 9; j++)
			footprint->at[j / 3][j % 3] +=
				each->dark.footprint.at[j / 3][j % 3] / COLOURS;
	}
	struct plane lack = lack_in(survey, lit, &white, &ground);
	bool is_white = ground.median > 0.8f * white.level;
	struct blemishes dark = find_dark(survey, &lack, lit, &white);
	plane_finish(&lack);
	ground_finish(&ground);
	if (!is_white || dark.overflowed)
		return is_white ? REFUSAL_CROWDED : REFUSAL_STALE;
	survey->white = sight(survey, lit, CHANNEL_ALL, dark);
	return REFUSAL_NONE;
}
