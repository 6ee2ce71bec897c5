/* The way from memory to the panel: a primary plane, a CRTC and a connector. */
#pragma once

#include "display/kms/property.h"
#include "pattern/pack.h"

struct route {
	struct properties connector, crtc;
	struct properties plane; /* its object is 0 if the driver shows no planes */
	bool formats[FORMAT_COUNT]; /* which of ours the plane takes */
};

/* Keeps the CRTC that drives the connector now, else takes an idle one, else any. */
bool route_find(struct route *route, const struct card *card, const drmModeConnector *connector,
		struct error *error);
void route_finish(struct route *route);

/* The CRTC that drives the connector now, or 0. */
uint32_t route_current_crtc(int fd, const drmModeConnector *connector);
uint32_t route_fourcc(enum pixel_format format);
