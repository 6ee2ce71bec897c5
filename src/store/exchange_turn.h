/* A long job writes in short transactions, with gaps in which a station gets the log's lock. */
#pragma once

#include <stdint.h>

#include "store/log.h"

struct turn {
	struct log *log;
	int64_t began_ns, next_ns;
};

bool turn_begin(struct turn *turn, struct error *error);
bool turn_is_over(const struct turn *turn);
/* Commits, durably, if `ok`, else rolls back. True if it committed. */
bool turn_end(struct turn *turn, bool ok, struct error *error);
