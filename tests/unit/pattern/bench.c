#include "bench.h"

#include <stdlib.h>

#include "base/buffer.h"

struct bench bench;

void bench_init(void)
{
	bench.catalog = catalog_create();
	bench.profile = (struct profile){ .name = "bench", .depth_bits = 8 };
	bench.canvas = (struct canvas){ &bench.profile, 60000, font_create() };
	bench_resize(480, 272);
}

void bench_finish(void)
{
	picture_unref(bench.picture);
	font_destroy(bench.canvas.font);
	catalog_destroy(bench.catalog);
	error_clear(&bench.error);
}

void bench_resize(int width_px, int height_px)
{
	bench.profile.standard.geometry.width_px = width_px;
	bench.profile.standard.geometry.height_px = height_px;
}

const struct pattern *bench_pattern(const char *name)
{
	const struct pattern *pattern = catalog_pattern(bench.catalog, name, &bench.error);
	cr_assert(pattern, "%s", bench.error.message);
	return pattern;
}

const struct picture *bench_draw(const char *name, uint64_t frame)
{
	picture_unref(bench.picture);
	bench.picture = pattern_draw(bench_pattern(name), &bench.canvas, frame);
	return bench.picture;
}

const char *bench_file(const char *layers)
{
	char *text = alloc_format("look-for: Anything\nlayers:\n%s\n", layers);
	const char *path = scratch_file("mine.yaml", text);
	free(text);
	return path;
}

uint32_t bench_pixel(int x, int y)
{
	return bench.picture->rows[y][x] & 0xffffff;
}

void bench_expect(const char *sketch)
{
	struct buffer seen = { 0 };
	for (int y = 0; y < bench.picture->height_px; y++) {
		buffer_add_text(&seen, y ? "/" : "");
		for (int x = 0; x < bench.picture->width_px; x++) {
			uint32_t pixel = bench_pixel(x, y);
			buffer_add_text(&seen, pixel == 0xffffff ? "#" : pixel ? "?" : ".");
		}
	}
	cr_expect(strcmp(buffer_text(&seen), sketch) == 0, "drew %s, not %s", seen.data, sketch);
	buffer_finish(&seen);
}
