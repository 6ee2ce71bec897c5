/* What the back end finds in /dev and /proc, and hears from the kernel, without udev. */
#pragma once

#include "base/arena.h"

/* The paths of all cards, in order and NULL-ended. */
NEVER_NULL const char **nodes_list_cards(struct arena *arena);
/* Opens a card or a console. -1 and errno on failure. */
int nodes_open(const char *path);
/* The other processes that have it open, as "weston (pid 312)", or "". The caller frees it. */
NEVER_NULL char *nodes_users(const char *path);
/* A socket that gets each of the kernel's device events as one datagram, or -1. */
int nodes_open_events(void);
