/*
 * Which stations are running. Each holds a lock on one byte, its token, of the log's folder, and
 * the kernel drops that when the process ends, however it ends. A lock on the log itself would
 * disturb SQLite's, and a lock file could be deleted.
 */
#pragma once

#include <stdint.h>

#include "base/error.h"

struct presence {
	int folder_fd;
	int64_t token; /* 0 until claimed */
};

/* Also syncs the folder, so that a new log's name is on the disk. */
bool presence_claim(struct presence *presence, const char *log_path, struct error *error);
void presence_release(struct presence *presence);
/* Whether the station with that token, this one included, is running. In doubt, it is. */
bool presence_is_live(const struct presence *presence, int64_t token);
