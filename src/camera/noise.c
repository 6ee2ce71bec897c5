#include "camera/noise.h"

#include <math.h>
#include <sys/param.h>

#define PROBES 1024
#define NEAR_PX 12
#define SHADED_PX 8 /* further in, the ground follows the shading */
#define STRETCH_PX 8
#define CREST_SHARE 0.97f

struct probing {
	float plain[PROBES], beyond_moire[PROBES], heights[PROBES];
	size_t count;
};

static void probe(struct probing *probing, const struct plane *contrast, struct glass_shape glass,
		  struct pixel pixel)
{
	float value = plane_at(contrast, pixel.x, pixel.y);

	if (!value) /* off the glass, or erased */
		return;
	probing->heights[probing->count] = value;
	probing->plain[probing->count] = fabsf(value);
	probing->beyond_moire[probing->count++] =
		fabsf(contrast_beyond_moire(contrast, glass, pixel));
}

/* Four in five of a normal distribution lie within 1.28 deviations. */
static struct noise noise_from(struct probing *probing)
{
	return (struct noise){ values_quantile(probing->plain, probing->count, 0.8f) / 1.28f,
			       values_quantile(probing->beyond_moire, probing->count, 0.8f) / 1.28f,
			       values_quantile(probing->heights, probing->count, CREST_SHARE) };
}

struct noise noise_of(const struct plane *contrast, struct glass_shape glass)
{
	struct probing probing = { 0 };

	for (int i = 0; i < PROBES; i++)
		probe(&probing, contrast, glass,
		      (struct pixel){ fmod(i * M_SQRT2, 1) * contrast->width,
				      i * contrast->height / PROBES });
	return noise_from(&probing);
}

struct noise noise_around(const struct plane *contrast, struct glass_shape glass,
			  const struct blemish *blemish, struct pixel pixel)
{
	struct probing probing = { 0 };

	for (int y = pixel.y - NEAR_PX; y <= pixel.y + NEAR_PX; y++)
		for (int x = pixel.x - NEAR_PX + (y & 3); x <= pixel.x + NEAR_PX; x += 4)
			if (!blemish_is_near(blemish, (struct pixel){ x, y }, 1))
				probe(&probing, contrast, glass, (struct pixel){ x, y });
	return noise_from(&probing);
}

/* Takes from each stretch of a row or a column the median of it and its two neighbours. */
static void level(float *values, int count, size_t step, float most_shading)
{
	float shading = 0;

	for (int at = 0; at < count + STRETCH_PX; at += STRETCH_PX) {
		float near[3 * STRETCH_PX];
		size_t taken = 0;
		for (int i = MAX(at - STRETCH_PX, 0); i < MIN(at + 2 * STRETCH_PX, count); i++)
			near[taken++] = values[i * step];
		for (int i = MAX(at - STRETCH_PX, 0); i < MIN(at, count); i++)
			values[i * step] -= shading;
		shading = values_median(near, taken);
		shading = fabsf(shading) < most_shading ? shading : 0;
	}
}

void noise_clear_rim(struct plane *contrast, struct glass_shape glass, int margin,
		     float most_shading)
{
	int width = glass.width_px, height = glass.height_px;
	struct glass_shape inner = { width - 2 * margin, height - 2 * margin, glass.round };

	for (int i = margin; i < MIN(margin + SHADED_PX, MIN(width, height) / 4); i++) {
		level(plane_row(contrast, i), width, 1, most_shading);
		level(plane_row(contrast, height - 1 - i), width, 1, most_shading);
		level(contrast->values + i, height, width, most_shading);
		level(contrast->values + width - 1 - i, height, width, most_shading);
	}
	for (int y = 0; y < height; y++) {
		float *row = plane_row(contrast, y);
		int corner = NOISE_CORNER_MARGINS * margin - MIN(y, height - 1 - y);
		for (int x = 0;
		     2 * x < width && (x < corner || !glass_has(inner, x - margin, y - margin));
		     x++)
			row[x] = row[width - 1 - x] = 0;
	}
}
