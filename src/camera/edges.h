/* The outermost pixels, which have darkness on one side and so always look a little dead. */
#pragma once

#include "camera/contrast.h"
#include "camera/light.h"

/* One colour's field as the camera has it. */
struct field_view {
	const struct exposure *exposure;
	const struct mapping *mapping;
	struct glass_shape glass;
	enum channel channel;
	struct point stripe; /* from the middle of a pixel */
};

#define EDGE_COUNT 4

struct edge {
	struct pixel start, along, outwards;
	int count;
};

/* The top, the bottom, the left or the right. */
struct edge edge_of(struct glass_shape glass, int side);
struct pixel edge_pixel(struct edge edge, int at);
/* Whether the stripe at this place in a pixel is the outermost, with nothing lit beyond it. */
bool edge_is_along(struct edge edge, struct point stripe);
/* Of the field's stripe in that pixel, or so many pixels further out. */
float edge_light(const struct field_view *field, enum channel channel, struct edge edge, int at,
		 double outwards);
/* Of the values near `at`. */
float edge_running_median(const float *values, int count, int at);

/* Measures them again, so that in `lack` they read as any other pixel would. */
void edges_mend(struct plane *lack, const struct field_view *field,
		const struct footprint *footprint);
bool edges_have(struct glass_shape glass, struct pixel pixel);
