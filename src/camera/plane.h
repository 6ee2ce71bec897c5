/* A number for each pixel, and what is done with such arrays everywhere in camera/. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Numbers that one instruction works on together. They may lie anywhere in an array of floats. */
#define LANES 4
typedef float lanes
	__attribute__((vector_size(LANES * sizeof(float)), aligned(sizeof(float)), may_alias));
typedef int whole_lanes __attribute__((vector_size(LANES * sizeof(int))));

/* The pixels that a camera is to look at. */
struct glass_shape {
	int width_px, height_px;
	bool round; /* only the inscribed ellipse is there */
};

bool glass_has(struct glass_shape glass, int x, int y);

struct plane {
	int width, height;
	float *values; /* row after row */
};

struct pixel {
	int x, y;
};

static inline bool same_pixel(struct pixel a, struct pixel b)
{
	return a.x == b.x && a.y == b.y;
}

/* Its values are not set. */
struct plane plane_create(int width, int height);
void plane_finish(struct plane *plane);
void plane_negate(struct plane *plane);

static inline float *plane_row(const struct plane *plane, int y)
{
	return plane->values + (size_t)y * plane->width;
}

static inline bool plane_has(const struct plane *plane, int x, int y)
{
	return x >= 0 && y >= 0 && x < plane->width && y < plane->height;
}

/* 0 outside it. */
static inline float plane_at(const struct plane *plane, int x, int y)
{
	return plane_has(plane, x, y) ? plane_row(plane, y)[x] : 0;
}

/* Pixels that touch, at an edge or a corner. */
struct patch {
	struct pixel *pixels;
	size_t count;
	struct pixel first, last; /* the corners of its bounds */
};

/* Visits each patch of values above `least`, until that gives false. A patch lasts for the call. */
void plane_each_patch(const struct plane *plane, float least,
		      bool (*visit)(void *data, const struct patch *patch), void *data);

/* Whether any is above `least`. It is quick, to pass over rows that have nothing. */
bool values_exceed(const float *values, size_t count, float least);
/* The value that this share of them lie below; 0 of none. It reorders them. */
float values_quantile(float *values, size_t count, float share);
#define values_median(values, count) values_quantile((values), (count), 0.5f)
