/* One cell of a row: a number as instruments and spreadsheets write it, a time of day, or text. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

enum cell_kind {
	CELL_EMPTY,
	CELL_TEXT,
	CELL_NUMBER,
	CELL_SECONDS, /* a number with a unit of time, which is applied */
	CELL_CLOCK, /* seconds since midnight */
};

struct cell {
	enum cell_kind kind;
	double value;
	const char *text;
	size_t length;
};

/*
 * Reads the cell at the start of `text`, and gives the start of the next, or NULL after the last.
 * A separator of ' ' stands for any run of blanks. A comma that does not separate is a decimal one.
 */
const char *cell_read(const char *text, char separator, struct cell *cell);
/* Reads a number with any SI prefix and unit, and gives its end. NULL if there is none. */
const char *cell_read_quantity(const char *text, bool decimal_comma, struct cell *cell);
/* The seconds in a unit such as "ms" or "Microseconds"; 0 if the word is none. */
double cell_time_unit(const char *word, size_t length);
/* The length of the run of letters at `text`; bytes beyond ASCII count as letters. */
size_t cell_word_length(const char *text);

static inline bool cell_is_numeric(const struct cell *cell)
{
	return cell->kind >= CELL_NUMBER;
}
