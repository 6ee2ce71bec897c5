/* A lot's measurements against their limits. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "report/pdf/sections.h"

#define MOST_PLACES 9

/* One quantity under one limit; a profile that changed in mid-lot gives it two. */
struct spread {
	struct report_limit limit;
	const char *unit;
	size_t units, values, failed, doubted;
	double least, most, sum;
	bool judged;
};

struct spreads {
	struct spread *items;
	size_t count;
};

struct report_limit section_limit(const struct report_record *record, const char *quantity)
{
	quantity = quantity ?: "";
	for (size_t i = 0; i < record->profile->limit_count; i++)
		if (!strcmp(record->profile->limits[i].quantity, quantity))
			return record->profile->limits[i];
	return (struct report_limit){ quantity, quantity, "" };
}

const char *section_value(struct sheet *sheet, struct report_limit limit, double value,
			  const char *unit)
{
	const char *text;

	do
		text = sheet_format(sheet, "%.*f", limit.places, value);
	while (strtod(text, NULL) != value && limit.places++ < MOST_PLACES);
	if (!unit || !*unit)
		return text;
	return sheet_format(sheet, "%s%s%s", text, strcmp(unit, "°") ? " " : "", unit);
}

static struct spread *find_spread(struct sheet *sheet, struct spreads *spreads,
				  struct report_limit limit)
{
	for (size_t i = 0; i < spreads->count; i++) {
		const struct report_limit *known = &spreads->items[i].limit;
		if (!strcmp(known->quantity, limit.quantity) && !strcmp(known->text, limit.text))
			return &spreads->items[i];
	}
	struct spread *spread = ARENA_APPEND(&sheet->arena, spreads->items, spreads->count);
	*spread = (struct spread){ limit, .least = INFINITY, .most = -INFINITY };
	return spread;
}

static void add_measurement(struct spread *spread, const json_t *measurement)
{
	const char *result = json_text_at(measurement, "result") ?: "";
	const json_t *value = json_object_get(measurement, "value");

	spread->unit = json_text_at(measurement, "unit");
	spread->units++;
	spread->judged |= strcmp(result, "reported") != 0;
	spread->failed += !strcmp(result, "fail");
	spread->doubted += !strcmp(result, "review");
	if (!json_is_number(value))
		return;
	spread->values++;
	spread->sum += json_number_value(value);
	spread->least = fmin(spread->least, json_number_value(value));
	spread->most = fmax(spread->most, json_number_value(value));
}

static void add_result(struct grid *grid, const struct spread *spread)
{
	struct sheet *sheet = grid->sheet;
	const char *doubt =
		spread->doubted ? sheet_format(sheet, "%zu in doubt", spread->doubted) : "";

	if (spread->failed)
		grid_add_inked(grid, INK_BAD,
			       sheet_format(sheet, "%zu beyond%s%s", spread->failed,
					    *doubt ? "\n" : "", doubt));
	else if (spread->doubted)
		grid_add_inked(grid, INK_DOUBT, doubt);
	else
		grid_add_inked(grid, spread->judged ? INK_GOOD : INK_QUIET,
			       spread->judged ? "Within" : "No limit");
}

static void add_spread(struct grid *grid, const struct spread *spread)
{
	struct sheet *sheet = grid->sheet;
	struct report_limit limit = spread->limit;
	bool has_unit = spread->unit && *spread->unit;

	grid_add(grid, has_unit ? sheet_format(sheet, "%s (%s)", limit.label, spread->unit)
				: limit.label);
	grid_add(grid, limit.text);
	grid_add(grid, limit.clause);
	grid_format(grid, "%zu", spread->units);
	grid_add(grid, spread->values ? section_value(sheet, limit, spread->least, NULL) : NULL);
	grid_add(grid, spread->values ? sheet_format(sheet, "%.*f", limit.places,
						     spread->sum / spread->values)
				      : NULL);
	grid_add(grid, spread->values ? section_value(sheet, limit, spread->most, NULL) : NULL);
	add_result(grid, spread);
}

void section_optical(struct sheet *sheet, const struct report *report)
{
	struct grid grid = GRID(sheet, { "Quantity" }, { "Limit" }, { "Clause" },
				{ "Units", GRID_NUMBER }, { "Min", GRID_NUMBER },
				{ "Mean", GRID_NUMBER }, { "Max", GRID_NUMBER }, { "Result" });
	struct spreads spreads = { 0 };
	size_t index;
	json_t *measurement;

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *record = &report->records[i];
		if (!record->counts)
			continue;
		json_array_foreach(json_object_get(record->json, "measurements"), index,
				   measurement) {
			struct report_limit limit =
				section_limit(record, json_text_at(measurement, "quantity"));
			add_measurement(find_spread(sheet, &spreads, limit), measurement);
		}
	}
	for (size_t i = 0; i < spreads.count; i++)
		add_spread(&grid, &spreads.items[i]);
	sheet_heading(sheet, "Measurements");
	if (!grid_draw(&grid))
		sheet_paragraph(sheet, "Nothing was measured on the units that count.");
}
