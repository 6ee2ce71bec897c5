/* The first lines of a file, from which its layout is worked out. */
#pragma once

#include "measure/trace/cell.h"

#define HEAD_MOST_COLUMNS 64

struct head {
	char **lines;
	size_t count;
};

/* Fills all HEAD_MOST_COLUMNS cells, and gives the number that the line has. */
size_t head_split(const char *line, char separator, struct cell *cells);

/* What the words above a column say of it. */
struct heading {
	bool is_time, is_index;
	double unit_s; /* 0 if none is named */
};

struct heading head_heading(const struct head *head, size_t first_row, char separator,
			    size_t column);
/* A sample interval, or the inverse of a rate, stated above or beside the data; or 0. */
double head_interval(const struct head *head, size_t first_row, char separator);
/* From a line such as "Horizontal Units,ms"; or 0. */
double head_time_unit(const struct head *head, size_t first_row);
