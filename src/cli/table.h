/* Rows of JSON as aligned columns, for the commands whose --json prints the same rows. */
#pragma once

#include "base/json.h"

/* `keys` is NULL-ended, and gives both the columns and their headings. */
void table_print(const json_t *rows, const char *const *keys);
