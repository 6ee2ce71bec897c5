#include "pattern/picture.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/param.h>

#include "base/alloc.h"
#include "base/paint.h"

#define HUGE_PAGE_BYTES ((size_t)2 << 20)

/*
 * Page faults would cost a large picture far more than its drawing, so it asks for huge pages.
 * Unlike the heap's memory, a mapping also goes back to the system with its picture.
 */
static void allocate_pixels(struct picture *picture, bool black)
{
	size_t row_count = picture->stored_count;
	size_t row_bytes = picture->width_px * sizeof(uint32_t), bytes = row_count * row_bytes;
	size_t room = roundup(bytes, HUGE_PAGE_BYTES) + HUGE_PAGE_BYTES;
	void *memory = bytes < 3 * HUGE_PAGE_BYTES ? MAP_FAILED
						   : mmap(NULL, room, PROT_READ | PROT_WRITE,
							  MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	if (memory == MAP_FAILED) {
		picture->pixels = black ? alloc_zeroed(row_count, row_bytes)
					: alloc_resize(NULL, row_count, row_bytes);
		return;
	}
	size_t lead = -(uintptr_t)memory % HUGE_PAGE_BYTES;
	if (lead)
		munmap(memory, lead);
	picture->pixels = (uint32_t *)((char *)memory + lead);
	picture->mapped_bytes = room - lead;
	/* A last page that would be mostly empty stays small. */
	madvise(picture->pixels, (bytes + HUGE_PAGE_BYTES / 2) & -HUGE_PAGE_BYTES, MADV_HUGEPAGE);
}

struct picture *picture_create_shared(int width_px, int height_px, const int *stored_row,
				      bool black)
{
	int stored_count = stored_row ? 0 : height_px;
	for (int y = 0; stored_row && y < height_px; y++)
		if (stored_row[y] >= stored_count)
			stored_count = stored_row[y] + 1;

	struct picture *picture = alloc_zeroed(1, sizeof(*picture));
	*picture = (struct picture){
		.width_px = width_px,
		.height_px = height_px,
		.rows = alloc_zeroed(height_px, sizeof(*picture->rows)),
		.stored_row = alloc_resize(NULL, height_px, sizeof(*picture->stored_row)),
		.stored_count = stored_count,
		.references = 1,
	};
	allocate_pixels(picture, black);
	for (int y = 0; y < height_px; y++) {
		picture->stored_row[y] = stored_row ? stored_row[y] : y;
		picture->rows[y] = picture->pixels + (size_t)picture->stored_row[y] * width_px;
	}
	return picture;
}

struct picture *picture_create(int width_px, int height_px)
{
	return picture_create_shared(width_px, height_px, NULL, true);
}

struct picture *picture_copy(const struct picture *picture)
{
	struct picture *copy = picture_create(picture->width_px, picture->height_px);
	for (int y = 0; y < picture->height_px; y++)
		memcpy(copy->rows[y], picture->rows[y], picture->width_px * sizeof(uint32_t));
	if (picture->codes)
		copy->codes = memcpy(alloc_zeroed(picture->code_count, 1), picture->codes,
				     picture->code_count);
	copy->code_count = picture->code_count;
	copy->backlight_off = picture->backlight_off;
	return copy;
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
	free(picture->rows);
	free(picture->stored_row);
	if (picture->mapped_bytes)
		munmap(picture->pixels, picture->mapped_bytes);
	else
		free(picture->pixels);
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

/* A failed write is reported, with its cause, when the file is committed. */
bool picture_write_png(const struct picture *picture, const char *path, struct error *error)
{
	struct picture *whole = picture_copy(picture);
	cairo_t *cairo = picture_begin_drawing(whole);
	bool written = paint_write_png(cairo_get_target(cairo), path, error);

	cairo_destroy(cairo);
	picture_unref(whole);
	return written;
}
