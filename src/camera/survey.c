/*
 * The shots are black, the lattice, and black with bright dots planted in every colour; then each
 * colour's field, first with dark dots planted and then plain; white; the combs, if the outermost
 * stripes need them; and the lattice again, to show that nothing moved. Defects are taken from the
 * plain shots alone, so a planted dot can neither count against the panel nor hide a real one.
 */
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "camera/lattice.h"
#include "camera/surveying.h"

#define LEAST_SCALE 1.9
#define MOST_DRIFT_PX 0.25

static void add_shot(struct survey *survey, enum shot_kind kind, size_t number)
{
	survey->shots[survey->shot_count++] = (struct shot){ kind, number };
}

struct survey *survey_create(struct glass_shape glass, bool monochrome, uint64_t seed)
{
	struct survey *survey = alloc_zeroed(1, sizeof(*survey));

	survey->glass = glass;
	survey->colour_count = monochrome ? 1 : COLOURS;
	if (MIN(glass.width_px, glass.height_px) < LATTICE_LEAST_PX) {
		survey->result.refusal = REFUSAL_SMALL_PANEL;
		return survey;
	}
	survey->all_bright = planting_scatter(glass, &seed, &survey->arena);
	for (enum shot_kind kind = SHOT_BLACK; kind <= SHOT_PLANTED_BLACK; kind++)
		add_shot(survey, kind, 0);
	for (size_t i = 0; i < survey->colour_count; i++) {
		struct colour *colour = &survey->colours[i];
		colour->channel = monochrome ? CHANNEL_ALL : (enum channel)i;
		colour->bright.planting =
			planting_share(survey->all_bright, i, survey->colour_count, &survey->arena);
		colour->dark.planting = planting_scatter(glass, &seed, &survey->arena);
		add_shot(survey, SHOT_PLANTED_FIELD, i);
		add_shot(survey, SHOT_FIELD, i);
	}
	if (!monochrome)
		add_shot(survey, SHOT_WHITE, 0);
	for (size_t i = 0; !monochrome && !glass.round && i < COMBS; i++)
		add_shot(survey, SHOT_COMB, i);
	add_shot(survey, SHOT_LATTICE_AGAIN, 0);
	return survey;
}

static void drop_photos(struct survey *survey)
{
	exposure_finish(&survey->black);
	exposure_finish(&survey->planted_black);
	for (size_t i = 0; i < COLOURS; i++)
		plane_finish(&survey->colours[i].planted_excess);
}

void survey_destroy(struct survey *survey)
{
	if (!survey)
		return;
	drop_photos(survey);
	arena_finish(&survey->arena);
	free(survey);
}

uint32_t survey_rgb(enum channel channel)
{
	return channel == CHANNEL_ALL ? 0xffffff : 0xff0000 >> 8 * channel;
}

static void plant(struct picture *picture, struct planting planting, uint32_t rgb)
{
	for (size_t i = 0; i < planting.count; i++)
		picture->rows[planting.pixels[i].y][planting.pixels[i].x] = rgb;
}

static bool is_over(const struct survey *survey)
{
	return survey->result.refusal || survey->taken == survey->shot_count;
}

struct picture *survey_next_picture(const struct survey *survey)
{
	if (is_over(survey))
		return NULL;
	struct shot shot = survey->shots[survey->taken];
	const struct colour *colour = &survey->colours[shot.number];
	if (shot.kind == SHOT_LATTICE || shot.kind == SHOT_LATTICE_AGAIN)
		return lattice_draw(survey->glass);
	struct picture *picture = picture_create(survey->glass.width_px, survey->glass.height_px);
	if (shot.kind == SHOT_COMB) {
		comb_draw(survey, shot.number, picture);
		return picture;
	}
	uint32_t rgb = survey_rgb(shot.kind == SHOT_WHITE ? CHANNEL_ALL : colour->channel);
	for (int y = 0; shot.kind > SHOT_PLANTED_BLACK && y < picture->height_px; y++)
		for (int x = 0; x < picture->width_px; x++)
			picture->rows[y][x] = rgb;
	if (shot.kind == SHOT_PLANTED_FIELD)
		plant(picture, colour->dark.planting, 0);
	for (size_t i = 0; shot.kind == SHOT_PLANTED_BLACK && i < survey->colour_count; i++)
		plant(picture, survey->colours[i].bright.planting,
		      survey_rgb(survey->colours[i].channel));
	return picture;
}

static bool differs_from_black(const struct survey *survey, const struct exposure *lit)
{
	int cell = MAX(1, MIN(lit->photo.width_px, lit->photo.height_px) / 64);
	struct plane now = exposure_binned(lit, CHANNEL_ALL, cell);
	struct plane then = exposure_binned(&survey->black, CHANNEL_ALL, cell);
	bool differs = false;

	for (int i = 0; i < now.width * now.height; i++)
		differs |= fabsf(now.values[i] - then.values[i]) > LEAST_LEVEL / 2;
	plane_finish(&now);
	plane_finish(&then);
	return differs;
}

enum refusal survey_check_view(struct glass_shape glass, const struct mapping *mapping,
			       const struct photo *frame, double *least_scale)
{
	bool in_view = true;

	*least_scale = INFINITY;
	for (int i = 0; i <= 16; i++)
		for (int j = 0; j <= 16; j++) {
			struct pixel pixel = { i * (glass.width_px - 1) / 16,
					       j * (glass.height_px - 1) / 16 };
			struct point panel = { pixel.x + 0.5, pixel.y + 0.5 },
				     photo = mapping_apply(mapping, panel);
			if (!glass_has(glass, pixel.x, pixel.y))
				continue;
			double scale = steps_scale(mapping_steps(mapping, panel));
			*least_scale = fmin(*least_scale, scale);
			in_view &= photo.x > scale && photo.x < frame->width_px - scale &&
				   photo.y > scale && photo.y < frame->height_px - scale;
		}
	return !in_view                     ? REFUSAL_OUT_OF_VIEW
	       : *least_scale < LEAST_SCALE ? REFUSAL_FEW_PIXELS
					    : REFUSAL_NONE;
}

static enum refusal take_lattice(struct survey *survey, const struct exposure *lit)
{
	struct survey_result *result = &survey->result;
	struct glass_shape glass = survey->glass;

	if (!lattice_locate(glass, lit, &survey->black, &survey->mapping))
		return differs_from_black(survey, lit) ? REFUSAL_NO_PATTERN : REFUSAL_NOTHING_SEEN;
	for (int i = 0; i < 4; i++)
		result->corners[i] = mapping_apply(
			&survey->mapping, (struct point){ (i == 1 || i == 2) * glass.width_px,
							  (i >= 2) * glass.height_px });
	return survey_check_view(glass, &survey->mapping, &lit->photo, &result->scale);
}

static enum refusal take(struct survey *survey, struct shot shot, struct exposure *exposure)
{
	const struct photo *first = &survey->black.photo, *photo = &exposure->photo;

	if (shot.kind != SHOT_BLACK &&
	    (photo->width_px != first->width_px || photo->height_px != first->height_px))
		return REFUSAL_MOVED;
	switch (shot.kind) {
	case SHOT_BLACK:
	case SHOT_PLANTED_BLACK:
		*(shot.kind == SHOT_BLACK ? &survey->black : &survey->planted_black) = *exposure;
		*exposure = (struct exposure){ 0 };
		return REFUSAL_NONE;
	case SHOT_LATTICE:
		return take_lattice(survey, exposure);
	case SHOT_PLANTED_FIELD:
		return fields_take_planted(survey, &survey->colours[shot.number], exposure);
	case SHOT_FIELD:
		return fields_take_plain(survey, shot.number, exposure);
	case SHOT_WHITE:
		return fields_take_white(survey, exposure);
	case SHOT_COMB:
		return comb_take(survey, shot.number, exposure);
	default:
		return lattice_drift(survey->glass, exposure, &survey->black, &survey->mapping) >
				       MOST_DRIFT_PX
			       ? REFUSAL_MOVED
			       : proof_conclude(survey);
	}
}

void survey_take(struct survey *survey, struct photo *photo)
{
	struct exposure exposure = exposure_of(photo);
	struct shot shot = survey->shots[survey->taken++];

	survey->result.refusal = take(survey, shot, &exposure);
	exposure_finish(&exposure);
	if (shot.kind == SHOT_WHITE && !is_over(survey) && !proof_needs_combs(survey))
		survey->taken = survey->shot_count - 1;
	if (is_over(survey))
		drop_photos(survey);
}

double survey_progress(const struct survey *survey)
{
	return is_over(survey) ? 1 : (double)survey->taken / survey->shot_count;
}

const struct survey_result *survey_result(const struct survey *survey)
{
	return &survey->result;
}
