/* The numbers that an attempt comes to. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "measure/touch_test.h"

#define LEAST_INTERVALS 30
/* The kernel sends nothing for a finger that rests: an interval of this many medians is a rest. */
#define REST_IN_MEDIANS 1.75

static double worst_miss_mm(const struct touch_attempt *attempt)
{
	double worst = 0;

	for (size_t i = 0; i < attempt->done; i++)
		worst = fmax(worst, touch_distance_mm(attempt, attempt->hits[i],
						      touch_target(attempt, i)));
	return worst;
}

/* Measures from the best-fitting line, so that neither a ruler's place nor an offset counts. */
static double worst_bend_mm(const struct touch_attempt *attempt, size_t line)
{
	const struct touch_path *path = &attempt->lines[line].path;
	double mean = 0, mean_aside = 0, square = 0, product = 0, worst = 0, aside;

	for (size_t i = 0; i < path->count; i++) {
		double along = touch_along(attempt, line, path->points[i], &aside);
		mean += along / path->count;
		mean_aside += aside / path->count;
		square += along * along / path->count;
		product += along * aside / path->count;
	}
	double spread = square - mean * mean;
	double slope = spread > 0 ? (product - mean * mean_aside) / spread : 0;
	for (size_t i = 0; i < path->count; i++) {
		double along = touch_along(attempt, line, path->points[i], &aside);
		worst = fmax(worst, fabs(aside - mean_aside - slope * (along - mean)));
	}
	return worst;
}

/* How far to the line's side an error of one whole axis would put a point. */
static double full_scale_mm(const struct touch_attempt *attempt, size_t line)
{
	struct touch_point from = touch_line_at(attempt, line, 0);
	double across, down;

	touch_along(attempt, line, (struct touch_point){ from.x + 1, from.y }, &across);
	touch_along(attempt, line, (struct touch_point){ from.x, from.y + 1 }, &down);
	return fmax(fabs(across), fabs(down));
}

/* The rate of reports of a moving finger, or 0 if there were too few to tell. */
static double rate_hz(const struct touch_attempt *attempt)
{
	size_t count = attempt->interval_count, used = 0;
	int64_t total_ns = 0;

	if (count < LEAST_INTERVALS)
		return 0;
	int64_t *sorted = alloc_zeroed(count, sizeof(*sorted));
	memcpy(sorted, attempt->intervals_ns, count * sizeof(*sorted));
	qsort(sorted, count, sizeof(*sorted), compare_int64s);
	int64_t median_ns = sorted[count / 2];
	double rest_ns = REST_IN_MEDIANS * (double)median_ns;
	while (used < count && (double)sorted[used] <= rest_ns)
		total_ns += sorted[used++];
	free(sorted);
	return total_ns > 0 ? (double)used * NS_PER_S / (double)total_ns : 0;
}

static void add_line_readings(struct touch_reading *readings, const struct touch_attempt *attempt)
{
	double worst_mm = 0, worst_percent = 0, rate = rate_hz(attempt);

	for (size_t line = 0; line < attempt->done; line++) {
		double bend_mm = worst_bend_mm(attempt, line);
		worst_mm = fmax(worst_mm, bend_mm);
		worst_percent = fmax(worst_percent, 100 * bend_mm / full_scale_mm(attempt, line));
	}
	if (attempt->true_to_scale)
		readings->linearity_mm = number_rounded(worst_mm, 2);
	readings->linearity_percent = number_rounded(worst_percent, 2);
	if (rate > 0)
		readings->rate_hz = number_rounded(rate, 1);
}

struct touch_reading touch_readings(const struct touch_attempt *attempt)
{
	struct touch_reading readings = { 0 };

	if (attempt->test == TOUCH_ACCURACY && attempt->done && attempt->true_to_scale)
		readings.accuracy_mm = number_rounded(worst_miss_mm(attempt), 2);
	if (attempt->test == TOUCH_LINEARITY && attempt->done)
		add_line_readings(&readings, attempt);
	return readings;
}

bool touch_fit_matrix(const struct touch_attempt *attempt, double matrix[6])
{
	struct touch_point mean = { 0 };

	if (attempt->test != TOUCH_ACCURACY || attempt->done < TOUCH_TARGETS)
		return false;
	for (size_t i = 0; i < TOUCH_TARGETS; i++) {
		mean.x += attempt->hits[i].x / TOUCH_TARGETS;
		mean.y += attempt->hits[i].y / TOUCH_TARGETS;
	}
	for (double *row = matrix; row < matrix + 6; row += 3) {
		double xx = 0, xy = 0, yy = 0, x_wanted = 0, y_wanted = 0, mean_wanted = 0;
		for (size_t i = 0; i < TOUCH_TARGETS; i++) {
			double x = attempt->hits[i].x - mean.x, y = attempt->hits[i].y - mean.y;
			double wanted = row == matrix ? touch_target(attempt, i).x
						      : touch_target(attempt, i).y;
			xx += x * x;
			xy += x * y;
			yy += y * y;
			x_wanted += x * wanted;
			y_wanted += y * wanted;
			mean_wanted += wanted / TOUCH_TARGETS;
		}
		double determinant = xx * yy - xy * xy;
		if (determinant < 1e-4)
			return false;
		row[0] = (x_wanted * yy - y_wanted * xy) / determinant;
		row[1] = (y_wanted * xx - x_wanted * xy) / determinant;
		row[2] = mean_wanted - row[0] * mean.x - row[1] * mean.y;
	}
	return true;
}
