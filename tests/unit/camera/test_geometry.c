#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "camera/contrast.h"
#include "camera/light.h"
#include "support/support.h"

/* A mirrored, tilted view, with barrel distortion about the middle of a 1920 x 1080 photo. */
static struct point through_a_lens(struct point panel)
{
	double depth = 1 + 2e-4 * panel.x - 1e-4 * panel.y;
	double u = (1800 - 3.4 * panel.x + 0.2 * panel.y) / depth - 960;
	double v = (60 + 0.1 * panel.x + 3.3 * panel.y) / depth - 540;
	double stretch = 1 - 8e-8 * (u * u + v * v);

	return (struct point){ 960 + u * stretch, 540 + v * stretch };
}

Test(mapping, a_fit_to_inner_points_also_holds_in_the_corners)
{
	struct mapping mapping = mapping_between(480, 272, 1920, 1080);
	struct correspondence pairs[40];

	for (int i = 0; i < 40; i++) {
		int column = i % 8, row = i / 8;
		struct point panel = { 30 + 60 * column, 28 + 54 * row };
		pairs[i] = (struct correspondence){ panel, through_a_lens(panel) };
	}
	cr_assert(mapping_fit(&mapping, MAPPING_AFFINE, pairs, 40));
	cr_assert(mapping_fit(&mapping, MAPPING_LENS, pairs, 40));
	for (int i = 0; i < 4; i++) {
		struct point corner = { i & 1 ? 480 : 0, i & 2 ? 272 : 0 };
		cr_expect_lt(
			point_distance(mapping_apply(&mapping, corner), through_a_lens(corner)),
			0.05);
	}
}

Test(resample, the_vector_path_agrees_with_a_plain_gaussian)
{
	struct glass_shape glass = { 37, 21 };

	/* The larger scales are binned first. The odd sizes leave a part of a vector over. */
	for (int scale = 2; scale <= 11; scale += 3) {
		struct photo photo = photo_create(scale * 45 + 1, scale * 29, 3, 255);
		struct mapping mapping = mapping_between(37, 21, photo.width_px, photo.height_px);
		struct correspondence pairs[] = { { { 0, 0 }, { 4.3 * scale, 3.2 * scale } },
						  { { 37, 0 }, { 41.3 * scale, 4.4 * scale } },
						  { { 0, 21 }, { 3.6 * scale, 24.2 * scale } } };
		uint8_t *sample = photo.samples;
		for (int y = 0; y < photo.height_px; y++)
			for (int x = 0; x < 3 * photo.width_px; x++)
				*sample++ = 150 + 25 * (x % 3) +
					    50 * sin(0.2 * x / scale) * cos(0.7 * y / scale);
		struct exposure exposure = exposure_of(&photo);
		cr_assert(mapping_fit(&mapping, MAPPING_AFFINE, pairs, 3));
		for (enum channel channel = 0; channel < CHANNEL_COUNT; channel++) {
			struct plane plane = exposure_resample(&exposure, channel, &mapping, glass,
							       (struct point){ 0.3, 0 });
			for (int y = 0; y < plane.height; y++)
				for (int x = 0; x < plane.width; x++)
					cr_assert_float_eq(
						plane_at(&plane, x, y),
						exposure_around(&exposure, channel, &mapping,
								(struct point){ x + 0.8, y + 0.5 },
								RESAMPLE_SPREAD),
						0.015, "scale %d, at %d, %d", scale, x, y);
			plane_finish(&plane);
		}
		exposure_finish(&exposure);
	}
}

/* A blur leaves an even slope as it is, so any seam between tiles, or any shift, would show. */
Test(resample, a_slope_stays_one_however_the_panel_is_turned_and_beyond_the_photo_it_is_dark)
{
	struct glass_shape glass = { 101, 70 };
	struct photo photo = photo_create(301, 250, 1, UINT16_MAX);

	photo.linear = true;
	for (int y = 0; y < 250; y++)
		for (int x = 0; x < 301; x++)
			((uint16_t *)photo.samples)[301 * y + x] = 100 * x + 130 * y;
	struct exposure exposure = exposure_of(&photo);
	for (int turn = 0; turn < 12; turn++) {
		struct mapping mapping = mapping_between(101, 70, 301, 250);
		double scale = turn % 2 ? 7 : 2.5, c = scale * cos(0.6 * turn),
		       s = scale * sin(0.6 * turn);
		struct correspondence pairs[] = { { { 50, 35 }, { 150, 125 } },
						  { { 60, 35 }, { 150 + 10 * c, 125 + 10 * s } },
						  { { 50, 45 }, { 150 - 10 * s, 125 + 10 * c } } };
		cr_assert(mapping_fit(&mapping, MAPPING_AFFINE, pairs, 3));
		struct plane plane = exposure_resample(&exposure, CHANNEL_ALL, &mapping, glass,
						       (struct point){ 0 });
		for (int y = 0; y < plane.height; y++)
			for (int x = 0; x < plane.width; x++) {
				struct point at =
					mapping_apply(&mapping, (struct point){ x + 0.5, y + 0.5 });
				double inside =
					fmin(fmin(at.x, 301 - at.x), fmin(at.y, 250 - at.y));
				double light =
					(100 * (at.x - 0.5) + 130 * (at.y - 0.5)) / UINT16_MAX;
				if (inside < 0 || inside > 12)
					cr_assert_float_eq(plane_at(&plane, x, y),
							   inside < 0 ? 0 : light, 1e-5,
							   "turn %d, at %d, %d", turn, x, y);
			}
		plane_finish(&plane);
	}
	exposure_finish(&exposure);
}

Test(resample, a_mapping_that_gives_no_number_gives_no_light)
{
	struct photo photo = photo_create(40, 30, 1, UINT8_MAX);
	struct mapping mapping = mapping_between(20, 15, 40, 30);

	memset(photo.samples, 200, 40 * 30);
	mapping.parameters[0] = NAN;
	struct exposure exposure = exposure_of(&photo);
	struct plane plane = exposure_resample(&exposure, CHANNEL_ALL, &mapping,
					       (struct glass_shape){ 20, 15 }, (struct point){ 0 });
	cr_expect_not(values_exceed(plane.values, 20 * 15, 0));
	plane_finish(&plane);
	exposure_finish(&exposure);
}

Test(contrast, shading_is_no_contrast_and_a_dark_block_is)
{
	struct glass_shape glass = { 131, 112 }; /* a part of a vector is left over */
	struct plane field = plane_create(glass.width_px, glass.height_px);

	for (int y = 0; y < field.height; y++)
		for (int x = 0; x < field.width; x++)
			plane_row(&field, y)[x] =
				(0.5 + 0.001 * x) * (x / 16 == 3 && y / 16 == 3 ? 0.25 : 1);
	struct ground ground = ground_of(&field, glass, true);
	contrast_lack(&field, &ground, glass);
	plane_negate(&field);
	for (int y = 0; y < field.height; y++)
		for (int x = 0; x < field.width; x++)
			cr_assert_float_eq(plane_at(&field, x, y),
					   x / 16 == 3 && y / 16 == 3 ? -0.75 : 0,
					   x < 8 || x >= 112 ? 0.02 : 0.002, "at %d, %d", x, y);
	ground_finish(&ground);
	plane_finish(&field);
}
