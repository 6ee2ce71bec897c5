#include "report/pdf/grid.h"

#include <math.h>
#include <string.h>

#define TEXT_SIZE 8.0
#define LINE_HEIGHT (TEXT_SIZE * SHEET_LEADING)
#define PADDING_X 5.0
#define PADDING_AFTER_NUMBER 10.0 /* more, or it runs into a text at its right */
#define PADDING_Y 2.6
#define DENSE_PADDING_Y 0.2
#define BAR_WIDTH 130.0
/* A column of up to this width wraps only as a last resort. */
#define NARROW_WIDTH 100.0
/* A taller row may be split between pages. */
#define UNBROKEN_LINES 12
/* A table of up to this height is never split. */
#define UNBROKEN_HEIGHT 130.0
/* Where a table is split, this many rows stay together at each end. */
#define END_ROWS 3

static const struct font_style body_style = { TEXT_SIZE }, header_style = { 7.5, true };

struct row {
	const struct grid_cell *cells;
	struct font_style style;
	struct texts *lines; /* of each cell */
	size_t *caveat_lines; /* in each cell, where its caveat starts */
	size_t line_count;
	double padding;
	struct grid_inset inset;
};

struct layout {
	const struct grid *grid;
	double *widths; /* 0 for a column that is left out */
	struct row header; /* with no lines if there is none */
};

void grid_add_inked(struct grid *grid, enum ink ink, const char *text)
{
	*ARENA_APPEND(&grid->sheet->arena, grid->cells, grid->cell_count) =
		(struct grid_cell){ text ?: "", ink };
}

void grid_add(struct grid *grid, const char *text)
{
	bool is_label = grid->columns[grid->cell_count % grid->column_count].form == GRID_LABEL;

	grid_add_inked(grid, is_label ? INK_QUIET : INK_TEXT, text);
}

void grid_add_bar(struct grid *grid, double share)
{
	grid_add_inked(grid, INK_ACCENT, NULL);
	grid->cells[grid->cell_count - 1].bar = share;
}

void grid_add_caveat(struct grid *grid, const char *caveat)
{
	grid->cells[grid->cell_count - 1].caveat = caveat;
}

void grid_add_inset(struct grid *grid, struct grid_inset inset)
{
	grid->cells[grid->cell_count - 1].inset = inset;
}

void grid_add_fact(struct grid *grid, const char *label, const char *value)
{
	if (!value || !*value)
		return;
	grid_add(grid, label);
	grid_add(grid, value);
}

static double widest_line(struct sheet *sheet, struct font_style style, const char *text)
{
	double width = 0;

	for (char *rest = arena_string(&sheet->arena, text); rest;)
		width = fmax(width, font_width(sheet->font, style, strsep(&rest, "\n")));
	return width;
}

static double padding_of(const struct grid *grid, size_t column)
{
	bool meets_text = grid->columns[column].form == GRID_NUMBER &&
			  column + 1 < grid->column_count &&
			  grid->columns[column + 1].form == GRID_TEXT;

	return PADDING_X + (meets_text ? PADDING_AFTER_NUMBER : PADDING_X);
}

static double natural_width(const struct grid *grid, size_t column)
{
	double width = grid->columns[column].form == GRID_BAR ? BAR_WIDTH : 0;

	for (size_t i = column; i < grid->cell_count; i += grid->column_count) {
		const struct grid_cell *cell = &grid->cells[i];
		width = fmax(width, widest_line(grid->sheet, body_style, cell->text));
		width = fmax(width, widest_line(grid->sheet, body_style, cell->caveat ?: ""));
	}
	if (width == 0)
		return 0;
	width = fmax(width,
		     widest_line(grid->sheet, header_style, grid->columns[column].title ?: ""));
	return ceil(width) + padding_of(grid, column) + 1;
}

/* No column is wider than `cap`, and one with less to say is held to less. */
static double capped(double natural, double widest, double cap)
{
	return fmin(natural, fmax(fmin(cap, NARROW_WIDTH), cap * sqrt(natural / widest)));
}

static double sum_capped(const double *widths, size_t count, double widest, double cap)
{
	double sum = 0;

	for (size_t i = 0; i < count; i++)
		sum += capped(widths[i], widest, cap);
	return sum;
}

/* Only the wide columns wrap. Room to spare is shared in proportion. */
static double *fit_widths(const struct grid *grid)
{
	size_t count = grid->column_count;
	double *widths = arena_zeroed(&grid->sheet->arena, count, sizeof(*widths));
	double widest = 1;
	int cap = SHEET_WIDTH;

	for (size_t i = 0; i < count; i++) {
		widths[i] = natural_width(grid, i);
		widest = fmax(widest, widths[i]);
	}
	while (sum_capped(widths, count, widest, cap) > SHEET_WIDTH)
		cap--;
	double stretch = SHEET_WIDTH / fmax(1, sum_capped(widths, count, widest, cap));
	for (size_t i = 0; i < count; i++)
		widths[i] = capped(widths[i], widest, cap) * stretch;
	return widths;
}

static struct row wrap_row(const struct layout *layout, const struct grid_cell *cells,
			   struct font_style style)
{
	struct sheet *sheet = layout->grid->sheet;
	size_t count = layout->grid->column_count;
	struct row row = { cells, style, arena_zeroed(&sheet->arena, count, sizeof(struct texts)) };

	row.caveat_lines = arena_zeroed(&sheet->arena, count, sizeof(*row.caveat_lines));
	row.padding = layout->grid->dense ? DENSE_PADDING_Y : PADDING_Y;
	row.inset = cells[count - 1].inset;
	for (size_t i = 0; i < count; i++) {
		double width = layout->widths[i] - padding_of(layout->grid, i);
		struct texts *lines = &row.lines[i], caveat = { 0 };
		if (layout->widths[i] > 0)
			*lines = sheet_wrap(sheet, style, cells[i].text, width);
		if (cells[i].caveat)
			caveat = sheet_wrap(sheet, style, cells[i].caveat, width);
		row.caveat_lines[i] = lines->count;
		for (size_t j = 0; j < caveat.count; j++)
			*ARENA_APPEND(&sheet->arena, lines->items, lines->count) = caveat.items[j];
		if (row.lines[i].count > row.line_count)
			row.line_count = row.lines[i].count;
	}
	return row;
}

static struct row wrap_header(const struct layout *layout)
{
	const struct grid *grid = layout->grid;
	struct grid_cell *cells =
		arena_zeroed(&grid->sheet->arena, grid->column_count, sizeof(*cells));

	if (!grid->columns[0].title)
		return (struct row){ 0 };
	for (size_t i = 0; i < grid->column_count; i++)
		cells[i] = (struct grid_cell){ grid->columns[i].title, INK_TEXT };
	return wrap_row(layout, cells, header_style);
}

static double height_of(const struct row *row, size_t line_count)
{
	return line_count ? line_count * LINE_HEIGHT + 2 * row->padding : 0;
}

/* Cell by cell, so that a search finds a phrase that wraps. */
static void draw_lines(const struct layout *layout, const struct row *row, size_t first,
		       size_t count)
{
	struct sheet *sheet = layout->grid->sheet;
	double x = SHEET_LEFT + PADDING_X, top = sheet->y + row->padding;

	for (size_t i = 0; i < layout->grid->column_count; x += layout->widths[i++]) {
		const struct grid_cell *cell = &row->cells[i];
		double room = layout->widths[i] - padding_of(layout->grid, i);
		if (cell->bar > 0 && first == 0)
			sheet_fill(sheet, cell->ink, x, top + 1.5, cell->bar * room,
				   LINE_HEIGHT - 3);
		for (size_t line = first; line < first + count && line < row->lines[i].count;
		     line++) {
			const char *text = row->lines[i].items[line];
			double indent = layout->grid->columns[i].form == GRID_NUMBER
						? room - font_width(sheet->font, row->style, text)
						: 0;
			sheet_text(sheet, row->style,
				   line < row->caveat_lines[i] ? cell->ink : INK_DOUBT, x + indent,
				   top + (line - first) * LINE_HEIGHT, text);
		}
	}
	sheet->y += height_of(row, count);
}

static void draw_rule(struct sheet *sheet)
{
	sheet_fill(sheet, INK_RULE, SHEET_LEFT, sheet->y - 0.4, SHEET_WIDTH, 0.4);
}

static void draw_header(const struct layout *layout)
{
	struct sheet *sheet = layout->grid->sheet;
	size_t count = layout->header.line_count;

	if (!count)
		return;
	sheet_fill(sheet, INK_SHADE, SHEET_LEFT, sheet->y, SHEET_WIDTH,
		   height_of(&layout->header, count));
	draw_lines(layout, &layout->header, 0, count);
	draw_rule(sheet);
}

static double least_room(const struct row *row, size_t line_count)
{
	return height_of(row, line_count < UNBROKEN_LINES ? line_count : UNBROKEN_LINES) +
	       row->inset.least_height;
}

static void draw_row(const struct layout *layout, const struct row *row, double room_below)
{
	struct sheet *sheet = layout->grid->sheet;

	for (size_t done = 0; done < row->line_count;) {
		size_t count = row->line_count - done;
		if (sheet->y + least_room(row, count) + room_below > SHEET_BOTTOM) {
			sheet_continue(sheet);
			draw_header(layout);
		}
		count = fmin(count,
			     (SHEET_BOTTOM - sheet->y - 2 * row->padding) / LINE_HEIGHT + 0.01);
		draw_lines(layout, row, done, count);
		done += count;
	}
	if (row->inset.draw)
		row->inset.draw(sheet, row->inset.data);
	draw_rule(sheet);
}

/* The room that the rows from `first` to before `end` need to stay together. */
static double room_together(const struct row *rows, size_t first, size_t end)
{
	double room = 0;

	/* A row with an inset is large enough to stand alone. */
	for (size_t i = first; i < end && !rows[i].inset.draw; i++)
		room += least_room(&rows[i], rows[i].line_count);
	return room;
}

bool grid_draw(struct grid *grid)
{
	struct sheet *sheet = grid->sheet;

	while (grid->cell_count % grid->column_count)
		grid_add(grid, NULL);
	size_t count = grid->cell_count / grid->column_count;
	if (!count)
		return false;

	struct layout layout = { grid, fit_widths(grid) };
	struct row *rows = arena_zeroed(&sheet->arena, count, sizeof(*rows));
	double height = 0;
	layout.header = wrap_header(&layout);
	for (size_t i = 0; i < count; i++) {
		rows[i] = wrap_row(&layout, &grid->cells[i * grid->column_count], body_style);
		height += height_of(&rows[i], rows[i].line_count) + rows[i].inset.least_height;
	}
	if (height > UNBROKEN_HEIGHT)
		height = fmax(least_room(rows, rows->line_count),
			      room_together(rows, 0, count < END_ROWS ? count : END_ROWS));
	sheet_need(sheet, height_of(&layout.header, layout.header.line_count) + height +
				  SHEET_NOTE_ROOM + 1);
	draw_header(&layout);
	for (size_t i = 0; i < count; i++)
		draw_row(&layout, &rows[i],
			 i + END_ROWS < count || rows[i].inset.draw
				 ? 0
				 : room_together(rows, i + 1, count) + SHEET_NOTE_ROOM);
	sheet->y += SHEET_GAP;
	return true;
}
