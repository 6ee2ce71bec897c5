#include "camera/light.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#define GAMMA 2.2f
#define CLIPPED 0.96f
#define CLIP_GRID 97
#define MAX_DEVIATION_PX 10
#define REACH_IN_DEVIATIONS 2
#define CACHE_LINE_BYTES 64
#define CROP_PX 160
#define CROP_QUALITY 85

struct exposure exposure_of(struct photo *photo)
{
	int count = (photo->white > UINT8_MAX ? UINT16_MAX : UINT8_MAX) + 1;
	struct exposure exposure = { *photo, alloc_resize(NULL, count, sizeof(float)) };

	for (int i = 0; i < count; i++) {
		float share = fminf(1, (float)i / photo->white);
		exposure.light[i] = photo->linear ? share : powf(share, GAMMA);
	}
	*photo = (struct photo){ 0 };
	return exposure;
}

void exposure_finish(struct exposure *exposure)
{
	photo_finish(&exposure->photo);
	free(exposure->light);
	exposure->light = NULL;
}

static inline float mean_light(const float *light, const uint8_t *bytes)
{
	return (light[bytes[0]] + light[bytes[1]] + light[bytes[2]]) * (1.0f / 3);
}

void exposure_add_row(const struct exposure *exposure, enum channel channel, int y, int left,
		      int right, float *sums)
{
	const struct photo *photo = &exposure->photo;
	const float *light = exposure->light;
	size_t step = photo->channel_count, at = ((size_t)y * photo->width_px + left) * step;
	size_t count = MAX(right - left, 0);
	const uint8_t *bytes = (const uint8_t *)photo->samples + at;

	if (photo->white > UINT8_MAX)
		for (size_t x = 0; x < count; x++)
			sums[x] += light[((const uint16_t *)photo->samples)[at + x * step]];
	else if (step > 1 && channel == CHANNEL_ALL)
#pragma GCC unroll 4
		for (size_t x = 0; x < count; x++, bytes += 3)
			sums[x] += mean_light(light, bytes);
	else
#pragma GCC unroll 4
		for (size_t x = 0, own = step > 1 ? channel : 0; x < count; x++, bytes += step)
			sums[x] += light[bytes[own]];
}

void exposure_prefetch(const struct exposure *exposure, int y, int left, int right)
{
	const struct photo *photo = &exposure->photo;
	size_t size = photo->channel_count * (photo->white > UINT8_MAX ? 2 : 1);
	size_t row = (size_t)y * photo->width_px;

	if (y < photo->height_px)
		for (size_t at = (row + left) * size; at < (row + right) * size;
		     at += CACHE_LINE_BYTES)
			__builtin_prefetch((const char *)photo->samples + at);
}

float exposure_at(const struct exposure *exposure, enum channel channel, int x, int y)
{
	const struct photo *photo = &exposure->photo;
	const float *light = exposure->light;

	if (x < 0 || y < 0 || x >= photo->width_px || y >= photo->height_px)
		return 0;
	size_t at = ((size_t)y * photo->width_px + x) * photo->channel_count;
	if (photo->white > UINT8_MAX)
		return light[((const uint16_t *)photo->samples)[at]];
	const uint8_t *bytes = (const uint8_t *)photo->samples + at;
	if (photo->channel_count == 1)
		return light[*bytes];
	return channel == CHANNEL_ALL ? mean_light(light, bytes) : light[bytes[channel]];
}

struct plane exposure_binned(const struct exposure *exposure, enum channel channel, int cell)
{
	struct plane binned =
		plane_create(exposure->photo.width_px / cell, exposure->photo.height_px / cell);
	int width = binned.width * cell;
	float *sums = alloc_resize(NULL, width, sizeof(*sums));

	for (int y = 0; y < binned.height; y++) {
		memset(sums, 0, width * sizeof(*sums));
		for (int i = 0; i < cell; i++)
			exposure_add_row(exposure, channel, y * cell + i, 0, width, sums);
		for (int x = 0; x < binned.width; x++) {
			float sum = 0;
			for (int i = 0; i < cell; i++)
				sum += sums[x * cell + i];
			plane_row(&binned, y)[x] = sum / (cell * cell);
		}
	}
	free(sums);
	return binned;
}

/* A coordinate of a mapping that has gone wrong may be anything. */
static int whole(double coordinate)
{
	return floor(fmax(-INT16_MAX, fmin(coordinate, INT16_MAX)));
}

double exposure_clipped(const struct exposure *exposure, enum channel channel,
			const struct mapping *mapping, struct glass_shape glass)
{
	int count = 0, clipped = 0;

	for (int row = 0; row < CLIP_GRID; row++)
		for (int column = 0; column < CLIP_GRID; column++) {
			struct point panel = { (column + 0.5) * glass.width_px / CLIP_GRID,
					       (row + 0.5) * glass.height_px / CLIP_GRID };
			struct point photo = mapping_apply(mapping, panel);
			if (!glass_has(glass, panel.x, panel.y))
				continue;
			count++;
			clipped += exposure_at(exposure, channel, whole(photo.x), whole(photo.y)) >
				   CLIPPED;
		}
	return (double)clipped / MAX(count, 1);
}

bool exposure_centre(const struct exposure *lit, const struct exposure *dark, enum channel channel,
		     const struct mapping *mapping, struct point near, double reach,
		     struct point *centre)
{
	struct steps steps = mapping_steps(mapping, near);
	struct point middle = mapping_apply(mapping, near), moment = { 0 };
	double wide = reach * (fabs(steps.across.x) + fabs(steps.down.x));
	double high = reach * (fabs(steps.across.y) + fabs(steps.down.y)), mass = 0;
	int left = MAX(0, whole(middle.x - wide)), top = MAX(0, whole(middle.y - high));
	int right = MIN(lit->photo.width_px, whole(middle.x + wide) + 1);
	int bottom = MIN(lit->photo.height_px, whole(middle.y + high) + 1);
	struct point along = steps_undo(steps, (struct point){ 1, 0 });

	for (int y = top; y < bottom && left < right; y++) {
		float *more = alloc_zeroed(right - left, 2 * sizeof(float)),
		      *less = more + (right - left);
		struct point move = steps_undo(
			steps, (struct point){ left + 0.5 - middle.x, y + 0.5 - middle.y });
		exposure_add_row(lit, channel, y, left, right, more);
		exposure_add_row(dark, channel, y, left, right, less);
		for (int i = 0; i < right - left; i++, move.x += along.x, move.y += along.y) {
			double weight = fabs(move.x) < reach && fabs(move.y) < reach
						? more[i] - less[i]
						: 0;
			mass += weight;
			moment = (struct point){ moment.x + weight * move.x,
						 moment.y + weight * move.y };
		}
		free(more);
	}
	if (!(mass > 0) || fabs(moment.x) > reach * mass || fabs(moment.y) > reach * mass)
		return false;
	*centre = (struct point){ near.x + moment.x / mass, near.y + moment.y / mass };
	return true;
}

static float gaussian(float distance, float deviation)
{
	return expf(-distance * distance / (2 * deviation * deviation));
}

float exposure_around(const struct exposure *exposure, enum channel channel,
		      const struct mapping *mapping, struct point place, double spread)
{
	struct point middle = mapping_apply(mapping, place);
	float deviation = fmin(fmax(spread * steps_scale(mapping_steps(mapping, place)), 0.5),
			       MAX_DEVIATION_PX);
	float across[2 * REACH_IN_DEVIATIONS * MAX_DEVIATION_PX + 2] = { 0 }, sum = 0, weights = 0;
	int reach = ceilf(REACH_IN_DEVIATIONS * deviation);
	int left = whole(middle.x) - reach, top = whole(middle.y) - reach;

	for (int i = 0; i <= 2 * reach; i++)
		across[i] = gaussian(left + i + 0.5 - middle.x, deviation);
	for (int y = top; y <= top + 2 * reach; y++) {
		float down = gaussian(y + 0.5 - middle.y, deviation),
		      row[ARRAY_LENGTH(across)] = { 0 };
		int from = MAX(left, 0), to = MIN(left + 2 * reach + 1, exposure->photo.width_px);
		if (y >= 0 && y < exposure->photo.height_px && from < to)
			exposure_add_row(exposure, channel, y, from, to, row + (from - left));
		for (int i = 0; i <= 2 * reach; i++) {
			sum += down * across[i] * row[i];
			weights += down * across[i];
		}
	}
	return sum / weights;
}

static float light_between(const struct exposure *exposure, enum channel channel, struct point at)
{
	int x = whole(at.x - 0.5), y = whole(at.y - 0.5);
	double right = at.x - 0.5 - x, down = at.y - 0.5 - y, light = 0;

	for (int i = 0; i < 4; i++)
		light += (i & 1 ? right : 1 - right) * (i & 2 ? down : 1 - down) *
			 exposure_at(exposure, channel, x + (i & 1), y + i / 2);
	return fmax(0, fmin(light, 1));
}

void exposure_crop(const struct exposure *exposure, const struct mapping *mapping,
		   struct point centre, double reach, struct buffer *jpeg)
{
	struct photo crop =
		photo_create(CROP_PX, CROP_PX, exposure->photo.channel_count, UINT8_MAX);
	uint8_t *out = crop.samples;

	for (int y = 0; y < CROP_PX; y++)
		for (int x = 0; x < CROP_PX; x++) {
			struct point panel = { centre.x + reach * ((2.0 * x + 1) / CROP_PX - 1),
					       centre.y + reach * ((2.0 * y + 1) / CROP_PX - 1) };
			struct point photo = mapping_apply(mapping, panel);
			for (int i = 0; i < crop.channel_count; i++)
				*out++ = lrintf(UINT8_MAX *
						powf(light_between(exposure, i, photo), 1 / GAMMA));
		}
	photo_encode_jpeg(&crop, CROP_QUALITY, jpeg);
	photo_finish(&crop);
}
