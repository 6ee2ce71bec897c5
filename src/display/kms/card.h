/* One DRM device, open. */
#pragma once

#include <xf86drm.h>
#include <xf86drmMode.h>

#include "base/error.h"

struct card {
	int fd;
	char *path; /* "/dev/dri/card1" */
	const char *name; /* "card1" */
	drmModeRes *resources; /* NULL for a card that only renders */
};

/* NULL on failure. */
struct card *card_open(const char *path, struct error *error);
/* Takes NULL. */
void card_close(struct card *card);
int card_connector_count(const struct card *card);
/* Makes us the one program that may set modes, or says who is. */
bool card_take_control(const struct card *card, struct error *error);
