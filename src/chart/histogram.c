/* The limits fall on the edges of bars, so that no bar holds values from both sides of one. */
#include "chart/histogram.h"

#include <math.h>
#include <stdio.h>
#include <sys/param.h>

#include "base/paint.h"

#define USUAL_BINS 14
#define MOST_BINS (2 * USUAL_BINS + 4)
#define LINE_WIDTH 0.7
#define LEADING 1.5
/* Of a bin: enough to move a value off an edge. */
#define NUDGE 1e-6

struct bins {
	double start, width;
	int count;
	size_t heights[MOST_BINS][HISTOGRAM_FATE_COUNT], totals[MOST_BINS], tallest;
};

static void choose_bins(struct bins *bins, const struct histogram *histogram)
{
	double min = histogram->min.text ? histogram->min.value : histogram->max.value;
	double max = histogram->max.text ? histogram->max.value : min;
	double low = fmin(min, histogram->least.value), high = fmax(max, histogram->most.value);
	double width = (high - low ?: fabs(high) ?: 1) / USUAL_BINS;
	double between = round((max - min) / width);

	bins->width = between ? (max - min) / between : width;
	bins->start = min - (ceil((min - low) / bins->width) + 1) * bins->width;
	bins->count = MIN((int)ceil((high - bins->start) / bins->width) + 1, MOST_BINS);
}

/* A value that is exactly at a limit goes to the side that it was judged to be on. */
static int bin_of(const struct bins *bins, const struct histogram *histogram,
		  struct histogram_value each)
{
	double inward = each.fate == HISTOGRAM_BEYOND ? -NUDGE : NUDGE;
	double place = (each.value - bins->start) / bins->width;

	place += histogram->max.text && each.value == histogram->max.value   ? -inward
		 : histogram->min.text && each.value == histogram->min.value ? inward
									     : NUDGE;
	return (int)fmax(0, fmin(place, bins->count - 1));
}

static void fill_bins(struct bins *bins, const struct histogram *histogram)
{
	for (size_t i = 0; i < histogram->count; i++) {
		int bin = bin_of(bins, histogram, histogram->values[i]);
		bins->heights[bin][histogram->values[i].fate]++;
		bins->totals[bin]++;
		bins->tallest = MAX(bins->tallest, bins->totals[bin]);
	}
}

struct drawing {
	cairo_t *cairo;
	struct font *font;
	const struct histogram_style *style;
	struct map_area plot;
	struct bins bins;
};

static void fill(const struct drawing *drawing, uint32_t colour, struct map_area area)
{
	paint_colour(drawing->cairo, colour);
	cairo_rectangle(drawing->cairo, area.x, area.y, area.width, area.height);
	cairo_fill(drawing->cairo);
}

static double x_of(const struct drawing *drawing, double value)
{
	const struct bins *bins = &drawing->bins;

	return drawing->plot.x +
	       drawing->plot.width * (value - bins->start) / (bins->width * bins->count);
}

/* Centres a text on `x`, within the plot and not left of `free_from`. Gives where it ends. */
static double label(const struct drawing *drawing, uint32_t colour, double x, double free_from,
		    double y, const char *text)
{
	struct font_style font = { drawing->style->text_size };
	double width = font_width(drawing->font, font, text);
	double last = drawing->plot.x + drawing->plot.width - width;
	double left = fmin(fmax(x - width / 2, free_from), last);

	paint_colour(drawing->cairo, colour);
	font_draw(drawing->font, drawing->cairo, font, left, y, text);
	return left + width;
}

/* Two marks on one line. The first makes room for the second. */
static void label_pair(const struct drawing *drawing, uint32_t colour, double y,
		       struct histogram_mark first, struct histogram_mark second)
{
	struct font_style font = { drawing->style->text_size };
	struct map_area plot = drawing->plot;
	double free_from = plot.x;

	if (first.text) {
		double room = second.text ? font_width(drawing->font, font, second.text) : 0;
		double last = plot.x + plot.width - room - font.size -
			      font_width(drawing->font, font, first.text) / 2;
		double x = x_of(drawing, first.value);
		free_from = font.size +
			    label(drawing, colour, room ? fmin(x, last) : x, plot.x, y, first.text);
	}
	if (second.text)
		label(drawing, colour, x_of(drawing, second.value), free_from, y, second.text);
}

static void draw_limit(const struct drawing *drawing, struct histogram_mark limit, double edge)
{
	struct map_area plot = drawing->plot;
	double x = x_of(drawing, limit.value);

	if (!limit.text)
		return;
	fill(drawing, drawing->style->outside,
	     (struct map_area){ fmin(x, edge), plot.y, fabs(edge - x), plot.height });
	fill(drawing, drawing->style->limit,
	     (struct map_area){ x - LINE_WIDTH / 2, plot.y, LINE_WIDTH, plot.height });
}

static void draw_bar(const struct drawing *drawing, int bin)
{
	const struct bins *bins = &drawing->bins;
	struct map_area plot = drawing->plot;
	double size = drawing->style->text_size, width = plot.width / bins->count;
	double unit = (plot.height - LEADING * size) / bins->tallest, top = plot.y + plot.height;
	double left = plot.x + bin * width;
	char count[24];

	for (int fate = 0; fate < HISTOGRAM_FATE_COUNT; fate++) {
		/* One unit among thousands must still be seen. */
		double height = fmax(unit * bins->heights[bin][fate], !!bins->heights[bin][fate]);
		top -= height;
		fill(drawing, drawing->style->bars[fate],
		     (struct map_area){ left + LINE_WIDTH, top, width - 2 * LINE_WIDTH, height });
	}
	snprintf(count, sizeof(count), "%zu", bins->totals[bin]);
	if (font_width(drawing->font, (struct font_style){ size }, count) < width ||
	    (bins->totals[bin] == bins->tallest && (!bin || bins->totals[bin - 1] < bins->tallest)))
		label(drawing, drawing->style->text, left + width / 2, plot.x, top - size / 3,
		      count);
}

void histogram_draw(const struct histogram *histogram, cairo_t *cairo, struct font *font,
		    struct map_area area, const struct histogram_style *style)
{
	double line = LEADING * style->text_size;
	struct map_area plot = { area.x, area.y + line, area.width, area.height - 2 * line };
	struct drawing drawing = { cairo, font, style, plot };
	struct histogram_mark most = histogram->most;

	choose_bins(&drawing.bins, histogram);
	fill_bins(&drawing.bins, histogram);
	draw_limit(&drawing, histogram->min, plot.x);
	draw_limit(&drawing, histogram->max, plot.x + plot.width);
	for (int bin = 0; bin < drawing.bins.count; bin++)
		if (drawing.bins.totals[bin])
			draw_bar(&drawing, bin);
	fill(&drawing, style->text,
	     (struct map_area){ plot.x, plot.y + plot.height, plot.width, LINE_WIDTH / 2 });
	most.text = most.value > histogram->least.value ? most.text : NULL;
	label_pair(&drawing, style->limit, plot.y - line / 4, histogram->min, histogram->max);
	label_pair(&drawing, style->text, area.y + area.height - line / 4, histogram->least, most);
}
