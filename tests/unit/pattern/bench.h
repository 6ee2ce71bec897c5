/* A catalog and a made-up panel to draw on. Each test has a process, and so a bench, of its own. */
#pragma once

#include "pattern/catalog.h"
#include "support/support.h"

struct bench {
	struct catalog *catalog;
	struct profile profile;
	struct canvas canvas;
	struct picture *picture;
	struct error error;
};

extern struct bench bench;

void bench_init(void);
void bench_finish(void);
void bench_resize(int width_px, int height_px);
const struct pattern *bench_pattern(const char *name);
/* The picture lasts until the next one is drawn. */
const struct picture *bench_draw(const char *name, uint64_t frame);
/* The path of a pattern file whose layers start on line 3. */
const char *bench_file(const char *layers);
/* Of the last picture, as 0xRRGGBB. */
uint32_t bench_pixel(int x, int y);
/* The last picture as text: "#" is white, "." black, "?" anything else, and "/" parts rows. */
void bench_expect(const char *sketch);
