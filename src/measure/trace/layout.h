/* Where a file's data is and what its columns are, found by shape and not by vendor. */
#pragma once

#include "base/error.h"
#include "measure/trace/head.h"

#define LAYOUT_LEAST_ROWS 16
/* A run of numeric lines up to this long, before or after text, is a header or a footer. */
#define LAYOUT_STRAY_ROWS 32

struct layout {
	char separator;
	size_t first_row;
	bool indented; /* its rows start with an empty cell */
	size_t channels[HEAD_MOST_COLUMNS], channel_count; /* columns, from 0 */
	int time_column; /* the time or else an index; -1 without either */
	double unit_s; /* of that column, or of a row without one; 0 if the file does not say */
};

bool layout_find(const struct head *head, struct layout *layout, struct error *error);
