/* A lot's status, for people. */
#pragma once

#include "base/json.h"

void print_lot(const json_t *status);
/* The places under the status's "pull". */
void print_lot_pull(const json_t *status);
/* The records that do not count, from a status or a yield. */
void print_lot_uncounted(const json_t *counts);
