#include "pattern/picture.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/param.h>

#include "base/alloc.h"
#include "base/paint.h"

#define HUGE_PAGE_BYTES ((size_t)2 << 20)

/* The rows that one picture drew. They last while any picture shows one of them. */
struct row_storage {
	char *memory;
	size_t mapped_bytes; /* 0 if `memory` is on the heap */
	int references;
};

/*
 * Page faults would cost a large picture far more than its drawing, so it asks for huge pages.
 * Unlike the heap's memory, a mapping also goes back to the system with its picture.
 */
static struct row_storage *storage_create(size_t row_count, size_t row_bytes, bool black)
{
	struct row_storage *storage = alloc_zeroed(1, sizeof(*storage));
	size_t bytes = row_count * row_bytes;
	size_t room = roundup(bytes, HUGE_PAGE_BYTES) + HUGE_PAGE_BYTES;
	void *memory = bytes < 3 * HUGE_PAGE_BYTES ? MAP_FAILED
						   : mmap(NULL, room, PROT_READ | PROT_WRITE,
							  MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	if (memory == MAP_FAILED) {
		bytes += CACHE_LINE_BYTES;
		storage->memory = black ? alloc_zeroed(bytes, 1) : alloc_resize(NULL, bytes, 1);
		return storage;
	}
	size_t lead = -(uintptr_t)memory % HUGE_PAGE_BYTES;
	if (lead)
		munmap(memory, lead);
	storage->memory = (char *)memory + lead;
	storage->mapped_bytes = room - lead;
	/* A last page that would be almost empty stays small. */
	madvise(storage->memory, (bytes + HUGE_PAGE_BYTES * 7 / 8) & -HUGE_PAGE_BYTES,
		MADV_HUGEPAGE);
	return storage;
}

static void storage_unref(struct row_storage *storage)
{
	if (--storage->references > 0)
		return;
	if (storage->mapped_bytes)
		munmap(storage->memory, storage->mapped_bytes);
	else
		free(storage->memory);
	free(storage);
}

/* Where the rows of one number get their pixels. */
struct row_source {
	uint32_t *pixels;
	struct row_storage *storage;
	bool counted;
};

static void place_rows(struct picture *picture, const struct picture *const *lenders, bool black)
{
	struct row_source *sources = alloc_zeroed(picture->stored_count, sizeof(*sources));

	for (int y = 0; lenders && y < picture->height_px; y++)
		if (lenders[y])
			sources[picture->stored_row[y]] =
				(struct row_source){ lenders[y]->rows[y], lenders[y]->storage[y],
						     .counted = true };
	for (int y = 0; y < picture->height_px; y++) {
		picture->own_count += !sources[picture->stored_row[y]].counted;
		sources[picture->stored_row[y]].counted = true;
	}
	struct row_storage *own =
		storage_create(picture->own_count, picture->width_px * sizeof(uint32_t), black);
	picture->pixels = on_cache_line(own->memory);
	uint32_t *next = picture->pixels;
	own->references = 1;
	for (int y = 0; y < picture->height_px; y++) {
		struct row_source *source = &sources[picture->stored_row[y]];
		if (!source->storage) {
			*source = (struct row_source){ next, own };
			next += picture->width_px;
		}
		picture->rows[y] = source->pixels;
		picture->storage[y] = source->storage;
		source->storage->references++;
	}
	storage_unref(own);
	free(sources);
}

struct picture *picture_create_shared(int width_px, int height_px, const int *stored_row,
				      const struct picture *const *lenders, bool black)
{
	struct picture *picture = alloc_zeroed(1, sizeof(*picture));

	*picture = (struct picture){
		.width_px = width_px,
		.height_px = height_px,
		.rows = alloc_resize(NULL, height_px, sizeof(*picture->rows)),
		.stored_row = alloc_resize(NULL, height_px, sizeof(*picture->stored_row)),
		.storage = alloc_resize(NULL, height_px, sizeof(struct row_storage *)),
		.references = 1,
	};
	for (int y = 0; y < height_px; y++) {
		picture->stored_row[y] = stored_row ? stored_row[y] : y;
		picture->stored_count = MAX(picture->stored_count, picture->stored_row[y] + 1);
	}
	place_rows(picture, lenders, black);
	return picture;
}

struct picture *picture_create(int width_px, int height_px)
{
	return picture_create_shared(width_px, height_px, NULL, NULL, true);
}

struct picture *picture_create_plain(int width_px, int height_px, uint32_t pixel)
{
	int *one_row = alloc_zeroed(height_px, sizeof(*one_row));
	struct picture *picture = picture_create_shared(width_px, height_px, one_row, NULL, false);

	for (int x = 0; x < width_px; x++)
		picture->pixels[x] = pixel;
	free(one_row);
	return picture;
}

struct picture *picture_copy_rows(const struct picture *picture, int top, int bottom)
{
	int height_px = picture->height_px;
	const struct picture **lenders = alloc_zeroed(height_px, sizeof(struct picture *));
	int *stored_row = alloc_zeroed(height_px, sizeof(*stored_row));

	for (int y = 0; y < height_px; y++) {
		lenders[y] = y < top || y >= bottom ? picture : NULL;
		stored_row[y] = lenders[y] ? height_px + picture->stored_row[y] : y;
	}
	struct picture *copy =
		picture_create_shared(picture->width_px, height_px, stored_row, lenders, false);
	for (int y = MAX(top, 0); y < MIN(bottom, height_px); y++)
		memcpy(copy->rows[y], picture->rows[y], picture->width_px * sizeof(uint32_t));
	if (picture->codes)
		copy->codes = memcpy(alloc_zeroed(picture->code_count, 1), picture->codes,
				     picture->code_count);
	copy->code_count = picture->code_count;
	copy->backlight_off = picture->backlight_off;
	free(stored_row);
	free(lenders);
	return copy;
}

struct picture *picture_copy(const struct picture *picture)
{
	return picture_copy_rows(picture, 0, picture->height_px);
}

struct picture *picture_ref(struct picture *picture)
{
	picture->references++;
	return picture;
}

void picture_unref(struct picture *picture)
{
	if (!picture || --picture->references > 0)
		return;
	for (int y = 0; y < picture->height_px; y++)
		/* NOLINTNEXTLINE(clang-analyzer-unix.Malloc): each row holds a reference. */
		storage_unref(picture->storage[y]);
	free(picture->storage);
	free(picture->rows);
	free(picture->stored_row);
	free(picture->codes);
	free(picture);
}

cairo_t *picture_begin_rows(struct picture *picture, int top, int count)
{
	cairo_surface_t *surface = cairo_image_surface_create_for_data(
		(unsigned char *)picture->rows[top], CAIRO_FORMAT_RGB24, picture->width_px, count,
		picture->width_px * (int)sizeof(uint32_t));
	cairo_t *cairo = cairo_create(surface);
	cairo_surface_destroy(surface);
	cairo_translate(cairo, 0, -top);
	return cairo;
}

cairo_t *picture_begin_drawing(struct picture *picture)
{
	return picture_begin_rows(picture, 0, picture->height_px);
}

bool picture_write_png(const struct picture *picture, const char *path, struct error *error)
{
	struct picture *whole = picture_copy(picture);
	cairo_t *cairo = picture_begin_drawing(whole);
	bool written = paint_write_png(cairo_get_target(cairo), path, error);

	cairo_destroy(cairo);
	picture_unref(whole);
	return written;
}
