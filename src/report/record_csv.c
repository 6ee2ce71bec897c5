#include "report/record_csv.h"

#include <stdlib.h>

#include "base/buffer.h"
#include "report/csv.h"

typedef void item_writer(struct buffer *cell, const json_t *item);

static void add_value(struct buffer *cell, const json_t *value)
{
	if (json_is_string(value)) {
		buffer_add_text(cell, json_string_value(value));
	} else if (json_is_boolean(value)) {
		buffer_add_text(cell, json_is_true(value) ? "yes" : "no");
	} else if (json_is_number(value) || json_object_size(value) || json_array_size(value)) {
		char *line = json_line(value);
		buffer_add_text(cell, line);
		free(line);
	}
}

static void add_violation(struct buffer *cell, const json_t *violation)
{
	const char *clause = json_text_at(violation, "clause");
	add_value(cell, json_object_get(violation, "text"));
	if (clause)
		buffer_format(cell, " [%s]", clause);
}

static void add_pair(struct buffer *cell, const json_t *pair, const char *unit)
{
	if (pair)
		buffer_format(cell, " at %g, %g %s", json_number_value(json_array_get(pair, 0)),
			      json_number_value(json_array_get(pair, 1)), unit);
}

static void add_defect(struct buffer *cell, const json_t *defect)
{
	static const char *const sizes[] = { "length", "width", "x", "y", "z" };
	const char *note = json_text_at(defect, "note"), *row = json_text_at(defect, "row");
	const char *which = json_text_at(defect, "channel") ?: json_text_at(defect, "side");

	add_value(cell, json_object_get(defect, "kind"));
	if (which)
		buffer_format(cell, " %s", which);
	add_pair(cell, json_object_get(defect, "px"), "px");
	add_pair(cell, json_object_get(defect, "at"), "mm");
	if (row)
		buffer_format(cell, ", row %s", row);
	for (size_t i = 0; !row && i < ARRAY_LENGTH(sizes); i++)
		if (json_object_get(defect, sizes[i]))
			buffer_format(cell, ", %s %g", sizes[i], json_number_at(defect, sizes[i]));
	if (note)
		buffer_format(cell, " (%s)", note);
}

static void add_step(struct buffer *cell, const json_t *step)
{
	double missed_frames = json_number_at(step, "missed_frames");
	add_value(cell, json_object_get(step, "name"));
	buffer_add_text(cell, ": ");
	add_value(cell, json_object_get(step, "result"));
	if (missed_frames > 0)
		buffer_format(cell, " (missed frames: %.0f)", missed_frames);
}

static void add_amendment(struct buffer *cell, const json_t *amendment)
{
	const char *class_name = json_text_at(amendment, "class");
	add_value(cell, json_object_get(amendment, "verdict"));
	if (class_name)
		buffer_format(cell, " (%s)", class_name);
	buffer_add_text(cell, " by ");
	add_value(cell, json_object_get(amendment, "operator"));
	buffer_add_text(cell, " at ");
	add_value(cell, json_object_get(amendment, "time"));
	buffer_add_text(cell, ": ");
	add_value(cell, json_object_get(amendment, "why"));
}

/* Each is the record's field of that name. */
static const struct column {
	const char *name;
	item_writer *add_item; /* for a list */
} columns[] = {
	{ "serial" },
	{ "lot" },
	{ "panel" },
	{ "verdict" },
	{ "class" },
	{ "final_verdict" },
	{ "final_class" },
	{ "amendments", add_amendment },
	{ "violations", add_violation },
	{ "reason" },
	{ "started" },
	{ "ended" },
	{ "seconds" },
	{ "operator" },
	{ "station" },
	{ "plan" },
	{ "steps", add_step },
	{ "defects", add_defect },
	{ "readings" },
	{ "deviations", add_value },
	{ "output" },
	{ "mode" },
	{ "format" },
	{ "meter" },
	{ "preview" },
	{ "sample" },
	{ "version" },
	{ "profile" },
	{ "id" },
};

/*
 * These follow, one number a cell. People's formulas count on the order: only append, and here.
 * Spreadsheets ignore case, so Y goes by another name than y.
 */
static const struct number_column {
	const char *name, *path[3];
} number_columns[] = {
	{ "white_luminance", { "readings", "white", "Y" } },
	{ "black_luminance", { "readings", "black", "Y" } },
	{ "contrast", { "metrics", "contrast" } },
	{ "uniformity_percent", { "metrics", "uniformity_percent" } },
	{ "uniformity_ratio", { "metrics", "uniformity_ratio" } },
	{ "ntsc_percent", { "metrics", "ntsc_percent" } },
	{ "white_x", { "readings", "white", "x" } },
	{ "white_y", { "readings", "white", "y" } },
	{ "red_x", { "readings", "red", "x" } },
	{ "red_y", { "readings", "red", "y" } },
	{ "green_x", { "readings", "green", "x" } },
	{ "green_y", { "readings", "green", "y" } },
	{ "blue_x", { "readings", "blue", "x" } },
	{ "blue_y", { "readings", "blue", "y" } },
	{ "red_luminance", { "readings", "red", "Y" } },
	{ "green_luminance", { "readings", "green", "Y" } },
	{ "blue_luminance", { "readings", "blue", "Y" } },
	{ "to_black_ms", { "readings", "response", "to_black_ms" } },
	{ "to_white_ms", { "readings", "response", "to_white_ms" } },
	{ "response_sum_ms", { "metrics", "response_sum_ms" } },
	{ "viewing_left", { "readings", "viewing", "left" } },
	{ "viewing_right", { "readings", "viewing", "right" } },
	{ "viewing_up", { "readings", "viewing", "up" } },
	{ "viewing_down", { "readings", "viewing", "down" } },
	{ "viewing_horizontal", { "metrics", "viewing_horizontal" } },
	{ "viewing_vertical", { "metrics", "viewing_vertical" } },
	{ "touch_accuracy_mm", { "readings", "touch", "accuracy_mm" } },
	{ "touch_linearity_mm", { "readings", "touch", "linearity_mm" } },
	{ "touch_linearity_percent", { "readings", "touch", "linearity_percent" } },
	{ "touch_rate_hz", { "readings", "touch", "rate_hz" } },
	{ "touch_response_ms", { "readings", "touch", "response_ms" } },
};

#define FIELD_COUNT ARRAY_LENGTH(columns)
#define COLUMN_COUNT (FIELD_COUNT + ARRAY_LENGTH(number_columns))

static void fill_number(struct buffer *cell, const struct number_column *column,
			const json_t *value)
{
	for (size_t i = 0; i < ARRAY_LENGTH(column->path) && column->path[i]; i++)
		value = json_object_get(value, column->path[i]);
	if (json_is_number(value))
		add_value(cell, value);
}

static void fill_cell(struct buffer *cell, const struct column *column, const json_t *value)
{
	if (!column->add_item || !json_is_array(value)) {
		add_value(cell, value);
		return;
	}
	for (size_t i = 0; i < json_array_size(value); i++) {
		if (i > 0)
			buffer_add_text(cell, " | ");
		column->add_item(cell, json_array_get(value, i));
	}
}

void record_csv_write_header(FILE *stream)
{
	const char *names[COLUMN_COUNT];
	for (size_t i = 0; i < COLUMN_COUNT; i++)
		names[i] = i < FIELD_COUNT ? columns[i].name : number_columns[i - FIELD_COUNT].name;
	csv_start(stream);
	csv_write_row(stream, names, COLUMN_COUNT);
}

void record_csv_write_row(FILE *stream, const json_t *record)
{
	struct buffer cells[COLUMN_COUNT] = { 0 };
	const char *texts[COLUMN_COUNT];
	for (size_t i = 0; i < COLUMN_COUNT; i++) {
		if (i < FIELD_COUNT)
			fill_cell(&cells[i], &columns[i], json_object_get(record, columns[i].name));
		else
			fill_number(&cells[i], &number_columns[i - FIELD_COUNT], record);
		texts[i] = buffer_text(&cells[i]);
	}
	csv_write_row(stream, texts, COLUMN_COUNT);
	for (size_t i = 0; i < COLUMN_COUNT; i++)
		buffer_finish(&cells[i]);
}
