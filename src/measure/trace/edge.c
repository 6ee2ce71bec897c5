/*
 * Times one edge. Each threshold's crossing is first found by a running sum, then refined by a
 * parabola through the samples around it. Where noise still leaves the 90 % point in doubt,
 * approach.c fits the whole tail instead.
 */
#include "measure/trace/stages.h"

#include <math.h>

#include "measure/trace/series.h"

/* After this much overshoot, the light swings about its level for a long time. */
#define RINGING 0.1
#define LEAST_OVERSHOOT 0.005
/* If noise moves an edge by less than this share of its length, a wider fit gains nothing. */
#define SURE_ENOUGH 0.003
#define STEPS_TO_AVERAGE 6 /* of the converter */
/* The last per cent of a step shows only if averaging leaves less noise than this share of it. */
#define QUIET_ENOUGH 0.002

/*
 * Noise crosses a threshold many times, first too early and last too late. The crossing at which
 * the running sum of the distance from it is least leans neither way, and ignores ringing.
 */
static double find_crossing(const struct course *course, double threshold)
{
	double sum = 0, least = INFINITY;
	size_t at = course->first;

	for (size_t i = course->first; i + 1 < course->end; i++) {
		sum += course_progress(course, i) - threshold;
		if (sum < least) {
			least = sum;
			at = i;
		}
	}
	double before = course_progress(course, at), after = course_progress(course, at + 1);
	return at +
	       (after > before ? fmax(0, fmin((threshold - before) / (after - before), 1)) : 0);
}

/* Moves the crossing to that of a parabola, fitted to the samples within `reach` of it. */
static void refine(const struct course *course, double threshold, double reach,
		   struct crossing *crossing)
{
	double centre = round(crossing->at);
	long half = fmin(round(reach), fmin(centre - course->first, course->end - 1 - centre));
	double count = 2 * half + 1, mean_square = half * (half + 1.0) / 3;
	double sum = 0, slope = 0, slope_norm = 0, bend = 0, bend_norm = 0;

	if (half < 2)
		return;
	for (long i = -half; i <= half; i++) {
		double value = course_progress(course, (long)centre + i) - threshold;
		double square = (double)i * i - mean_square;
		sum += value;
		slope += value * i;
		slope_norm += (double)i * i;
		bend += value * square;
		bend_norm += square * square;
	}
	slope /= slope_norm;
	bend /= bend_norm;
	double height = sum / count - bend * mean_square;
	double discriminant = slope * slope - 4 * bend * height;
	if (slope <= 0 || discriminant <= 0)
		return;
	double shift = -2 * height / (slope + sqrt(discriminant));
	crossing->at = centre + fmax(-half, fmin(shift, half));
	crossing->spread = 1.5 / sqrt(count) / slope;
}

/* The fit reaches only as far as the next tenth, to keep off the corner where an edge starts. */
static struct crossing time_crossing(const struct course *course, double threshold, double inner,
				     double most_reach)
{
	struct crossing crossing = { .at = find_crossing(course, threshold) };
	double inner_at = find_crossing(course, inner);

	crossing.spread = fabs((inner_at - crossing.at) / (inner - threshold));
	for (int round = 0; round < 3; round++)
		refine(course, threshold, fmin(fabs(inner_at - crossing.at), most_reach),
		       &crossing);
	return crossing;
}

/* The highest mean of `width` consecutive samples. */
static double highest(const struct course *course, size_t first, size_t end, size_t width)
{
	double sum = 0, most = 0;

	for (size_t i = first; i < end; i++) {
		sum += course_progress(course, i) -
		       (i >= first + width ? course_progress(course, i - width) : 0);
		most = i + 1 >= first + width && sum > most ? sum : most;
	}
	return most / width;
}

static double find_overshoot(const struct course *course, const struct edge *edge)
{
	const struct span *settled = &edge->to->settled;
	size_t width = 1 + fmax(0, edge_length(edge)) / 8;
	double peak = highest(course, edge->end, settled->first, width) - 1;
	double usual = highest(course, settled->first, settled->end, width) - 1;
	double noise = edge->to->noise * fabs(course->scale) / sqrt(width);

	return peak > fmax(LEAST_OVERSHOOT, fmax(1.5 * usual, 4.5 * noise)) ? peak : 0;
}

/*
 * A level that is close to a plateau's is no plateau of its own, but shows beside the edge. This is
 * how far from `progress` the light rests, for an edge's length from `first` on.
 */
static double rests_off(const struct course *course, const struct edge *edge, double first,
			double progress, double noise)
{
	double end = fmin(course->end, first + edge_length(edge));
	double count = floor(end - (first = fmax(course->first, first)));

	if (count < 1)
		return 0;
	double mean = series_mean(course->values + (size_t)first, count);
	return fmax(0, fabs((mean - course->origin) * course->scale - progress) -
			       4 * noise / sqrt(count));
}

/* An exponential's last tenth takes 3.3 times as long as the one before. Clipping shortens it. */
static bool is_cut_short(const struct course *course, const struct edge *edge, double noise)
{
	double early = find_crossing(course, 0.2) - edge->start;
	double late = edge->end - find_crossing(course, 0.8);

	return late > 2 && noise < QUIET_ENOUGH * sqrt(late) && late > 1.5 * early &&
	       find_crossing(course, 0.99) - edge->end < 2.2 * late;
}

/* A saturated signal cannot pass its level, however briefly, so this rules out clipping. */
static bool passes_its_level(const struct course *course, const struct edge *edge, double noise)
{
	return edge->overshoot || highest(course, edge->end, edge->to->settled.first, 1) - 1 >
					  fmax(LEAST_OVERSHOOT, 5 * noise);
}

/* Hum and slow noise do not average out in a fit: this is the white noise that would do as much. */
static double effective_noise(const float *values, const struct plateau *plateau, double length)
{
	size_t block = 1 + length / 4, count = 0;
	double mean = series_mean(values + plateau->settled.first,
				  plateau->settled.end - plateau->settled.first);
	double sum = 0;

	for (size_t at = plateau->settled.first; at + block <= plateau->settled.end; at += block) {
		sum += pow(series_mean(values + at, block) - mean, 2);
		count++;
	}
	double slow = count > 2 ? sqrt(sum / count * block) : 0;
	return slow > 2 * plateau->noise ? slow : plateau->noise;
}

/* A parabola cuts across the knee before a slow tail, so it reaches no further than it has to. */
static double needed_reach(const struct course *course, double end, double doubt)
{
	double tenth = end - find_crossing(course, 0.8);
	double resolution =
		series_resolution(course->values + course->first, course->end - course->first);
	double steps_a_tenth = 0.1 / (resolution * fabs(course->scale) ?: 1e-9);

	return tenth * fmax(doubt * doubt, STEPS_TO_AVERAGE / steps_a_tenth);
}

struct edge edge_measure(const float *values, const struct plateau *from, const struct plateau *to)
{
	struct edge edge = { .from = from, .to = to };
	struct course course = { values, from->settled.first, to->settled.end, from->level,
				 1 / (edge_step(&edge) ?: 1) };
	struct crossing start = time_crossing(&course, 0.1, 0.19, INFINITY);
	struct crossing end = time_crossing(&course, 0.9, 0.8, INFINITY);
	double length = fmax(0, end.at - start.at);
	double start_noise = effective_noise(values, from, length) * fabs(course.scale);
	double end_noise = effective_noise(values, to, length) * fabs(course.scale);
	double doubt = end.spread * end_noise / (SURE_ENOUGH * length);

	if (doubt > 1)
		approach_refine(&course, find_crossing(&course, 0.2), end_noise, &end);
	else if (length > 0)
		end = time_crossing(&course, 0.9, 0.8, needed_reach(&course, end.at, doubt));
	edge.start = start.at;
	edge.end = fmax(end.at, start.at);
	edge.uncertainty = hypot(start.spread * start_noise, end.spread * end_noise);
	edge.overshoot = find_overshoot(&course, &edge);
	length = edge_length(&edge);
	edge.off_level = rests_off(&course, &edge, edge.start - 2 * length, 0, start_noise);
	if (edge.overshoot < RINGING)
		edge.off_level =
			fmax(edge.off_level,
			     rests_off(&course, &edge, edge.end + 3 * length, 1, end_noise));
	edge.cut_short = !passes_its_level(&course, &edge, end_noise) &&
			 is_cut_short(&course, &edge, end_noise);
	return edge;
}
