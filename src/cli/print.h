/* Standard output and error. Users' text never reaches a terminal as control codes. */
#pragma once

#include "base/json.h"

/* One line on standard output; control characters in it, a line feed too, are escaped. */
PRINTF_LIKE(1, 2) void print_line(const char *format, ...);
/* Each line of `message` on standard error, after the program's name. */
void print_problem(const char *message);
/* One line of JSON on standard output. Takes the reference. */
void print_json(json_t *value);
