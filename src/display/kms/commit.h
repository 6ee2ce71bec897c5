/* The kernel's two ways to put a buffer on the screen. Each call gives 0, or an errno. */
#pragma once

#include "display/kms/previous.h"

struct commit {
	int fd;
	const struct route *route;
	const struct previous *previous;
	drmModeModeInfo mode;
	uint32_t buffer;
};

struct commit_ops {
	/* Whether set_mode would work, as far as can be told without trying. May be NULL. */
	int (*test_mode)(const struct commit *commit);
	/* Also wakes a blanked screen. */
	int (*set_mode)(const struct commit *commit);
	/* Returns at once; a page-flip event with `event_data` follows. */
	int (*flip)(const struct commit *commit, void *event_data);
};

extern const struct commit_ops commit_atomic, commit_legacy;
