/* One DRM device, open. */
#pragma once

#include <xf86drm.h>
#include <xf86drmMode.h>

#include "base/error.h"

/* A CRTC that one of our outputs uses, even while it is off. */
struct claim {
	uint32_t connector, crtc;
};

struct card {
	int fd;
	char *path; /* "/dev/dri/card1" */
	const char *name; /* "card1" */
	drmModeRes *resources; /* NULL for a card that only renders */
	int users; /* the panel and the console share a card, as only one descriptor is master */
	struct claim claims[2];
};

/* NULL on failure. */
struct card *card_open(const char *path, struct error *error);
NEVER_NULL struct card *card_share(struct card *card);
/* Once for each card_open and card_share. Takes NULL. */
void card_close(struct card *card);
void card_claim(struct card *card, struct claim claim);
/* Whether the CRTC is claimed for another connector. */
bool card_denies(const struct card *card, struct claim wanted);
int card_connector_count(const struct card *card);
/* Makes us the one program that may set modes, or says who is. */
bool card_take_control(const struct card *card, struct error *error);
