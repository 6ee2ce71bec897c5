/* What `import` and `sync` moved, for people and as JSON. */
#pragma once

#include "store/exchange.h"

/* "3 records, 1 lot", or "nothing new". The caller frees it. */
NEVER_NULL char *item_counts_text(const struct item_counts *counts);
NEVER_NULL json_t *item_counts_json(const struct item_counts *counts);
