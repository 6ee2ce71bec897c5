/* A dumb buffer that the display can scan out, and the picture that it holds. */
#pragma once

#include "display/kms/route.h"

struct framebuffer {
	uint32_t id; /* 0 while there is none */
	uint32_t handle;
	size_t size;
	struct pack_target target;
	struct picture *held;
};

/* False, with errno set and nothing left behind, if the driver refuses. */
bool framebuffer_init(struct framebuffer *buffer, int fd, const drmModeModeInfo *mode,
		      enum pixel_format format);
void framebuffer_finish(struct framebuffer *buffer, int fd);
void framebuffer_fill(struct framebuffer *buffer, struct picture *picture);
