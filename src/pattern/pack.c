/*
 * Scan-out memory is slow to write and far slower to read, so a picture is compared with the one
 * that the memory holds, and only the spans that differ are written. Rows that share their pixels
 * are compared and converted once.
 */
#include "pattern/pack.h"

#include <endian.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include "base/text.h"

/* Rows are compared and converted a cache line at a time. */
#define BLOCK_PX 16
#define MAX_SPANS 4
#define LEAST_STREAMED_BYTES 256

static const char *const format_names[FORMAT_COUNT + 1] = {
	[FORMAT_XRGB8888] = "XRGB8888", [FORMAT_XBGR8888] = "XBGR8888", [FORMAT_RGB888] = "RGB888",
	[FORMAT_BGR888] = "BGR888",     [FORMAT_RGB565] = "RGB565",     [FORMAT_BGR565] = "BGR565",
};

const char *pixel_format_name(enum pixel_format format)
{
	return format_names[format];
}

int pixel_format_bytes(enum pixel_format format)
{
	static const int bytes[FORMAT_COUNT] = {
		[FORMAT_XRGB8888] = 4, [FORMAT_XBGR8888] = 4, [FORMAT_RGB888] = 3,
		[FORMAT_BGR888] = 3,   [FORMAT_RGB565] = 2,   [FORMAT_BGR565] = 2,
	};
	return bytes[format];
}

bool pixel_format_parse(const char *name, enum pixel_format *format, struct error *error)
{
	int index = text_find_name(name, format_names);

	if (index < 0)
		return error_hinted(error, suggestion_among(name, format_names),
				    "\"%s\" is not a pixel format", name);
	*format = index;
	return true;
}

static inline uint32_t swap_red_and_blue(uint32_t pixel)
{
	return (pixel & 0xff) << 16 | (pixel & 0xff00) | (pixel >> 16 & 0xff);
}

static inline __attribute__((always_inline)) void
convert_pixels(uint8_t *restrict out, const uint32_t *restrict row, int count, int bytes, bool swap)
{
	for (int x = 0; x < count; x++) {
		uint32_t word = swap ? swap_red_and_blue(row[x]) : row[x];
		uint16_t half =
			htole16((word >> 8 & 0xf800) | (word >> 5 & 0x07e0) | (word >> 3 & 0x001f));
		word = htole32(word);
		if (bytes == sizeof(half))
			memcpy(out + x * bytes, &half, sizeof(half));
		else
			memcpy(out + x * bytes, &word, bytes);
	}
}

static inline bool blocks_differ(const uint32_t *first, const uint32_t *second)
{
	typedef uint64_t lanes __attribute__((vector_size(16), aligned(4), may_alias));
	const lanes *a = (const lanes *)first, *b = (const lanes *)second;
	lanes difference = (a[0] ^ b[0]) | (a[1] ^ b[1]) | (a[2] ^ b[2]) | (a[3] ^ b[3]);
	_Static_assert(4 * sizeof(lanes) == BLOCK_PX * sizeof(*first), "a whole block");
	return difference[0] | difference[1];
}

/* With constant `bytes` and `swap`, and blocks of a constant length, the compiler vectorises. */
static inline __attribute__((always_inline)) void convert_as(uint8_t *out, const uint32_t *row,
							     int width_px, int bytes, bool swap)
{
	int x = 0;
	uint8_t block[BLOCK_PX * sizeof(*row)];
	for (; x + BLOCK_PX <= width_px; x += BLOCK_PX) {
		/* Most blocks repeat the one before, which is quicker to see than to convert. */
		if (x == 0 || blocks_differ(row + x, row + x - BLOCK_PX))
			convert_pixels(block, row + x, BLOCK_PX, bytes, swap);
		memcpy(out + x * bytes, block, BLOCK_PX * bytes);
	}
	convert_pixels(out + x * bytes, row + x, width_px - x, bytes, swap);
}

static void convert(uint8_t *out, const uint32_t *row, int width_px, enum pixel_format format)
{
	if (format == FORMAT_XRGB8888)
		convert_as(out, row, width_px, 4, false);
	else if (format == FORMAT_XBGR8888)
		convert_as(out, row, width_px, 4, true);
	else if (format == FORMAT_RGB888)
		convert_as(out, row, width_px, 3, false);
	else if (format == FORMAT_BGR888)
		convert_as(out, row, width_px, 3, true);
	else if (format == FORMAT_RGB565)
		convert_as(out, row, width_px, 2, false);
	else
		convert_as(out, row, width_px, 2, true);
}

/* A longer field repeats the level's bits, so that white stays white. */
static uint32_t place_level(uint32_t level, struct bit_field field)
{
	return (level & 0xff) * 0x101 >> (16 - field.length) << field.offset;
}

static void convert_to_words(uint8_t *out, const uint32_t *row, int width_px,
			     const struct pixel_layout *layout)
{
	size_t bytes = layout->bits / 8, unused = BYTE_ORDER == BIG_ENDIAN ? 4 - bytes : 0;
	uint32_t opaque = place_level(0xff, layout->alpha);

	for (int x = 0; x < width_px; x++) {
		uint32_t word = opaque | place_level(row[x] >> 16, layout->red) |
				place_level(row[x] >> 8, layout->green) |
				place_level(row[x], layout->blue);
		/* The row has room to spare, and a constant length needs no call. */
		word <<= 8 * unused;
		memcpy(out + x * bytes, &word, sizeof(word));
	}
}

static void convert_to_bits(uint8_t *out, const uint32_t *row, int width_px,
			    const struct pixel_layout *layout)
{
	memset(out, 0, (width_px + 7) / 8);
	for (int x = 0; x < width_px; x++)
		if ((color_gray(row[x]) >= 128) != layout->one_is_black)
			out[x / 8] |= layout->leftmost_is_high ? 0x80 >> x % 8 : 1 << x % 8;
}

/* A span starts at a whole block, so only the row's last byte can be partly used. */
static size_t bytes_before(int x, struct pack_target target)
{
	size_t bits = target.layout ? target.layout->bits : 8 * pixel_format_bytes(target.format);

	return (x * bits + 7) / 8;
}

struct span {
	int start, end;
};

/* What is known about one stored row of the picture. */
struct distinct_row {
	int last_y; /* the lowest row of the picture that shows it */
	uint8_t *converted;
	const uint32_t *compared_with; /* the held row that `spans` were found against */
	struct span spans[MAX_SPANS];
	int span_count;
};

static void add_span(struct distinct_row *distinct, int start, int end)
{
	int count = distinct->span_count;
	if (count == MAX_SPANS || (count > 0 && distinct->spans[count - 1].end == start))
		distinct->spans[count - 1].end = end;
	else
		distinct->spans[distinct->span_count++] = (struct span){ start, end };
}

static void find_spans(struct distinct_row *distinct, const uint32_t *row, const uint32_t *held,
		       int width_px)
{
	if (held && held == distinct->compared_with)
		return;
	distinct->compared_with = held;
	distinct->span_count = 0;
	if (held == row)
		return;
	/* A row that differs at both ends seldom has anything to spare between them. */
	if (!held || (row[0] != held[0] && row[width_px - 1] != held[width_px - 1])) {
		add_span(distinct, 0, width_px);
		return;
	}
	int x = 0, blocks_end = width_px - width_px % BLOCK_PX;
	while (x < blocks_end) {
		while (x < blocks_end && !blocks_differ(row + x, held + x))
			x += BLOCK_PX;
		int start = x;
		while (x < blocks_end && blocks_differ(row + x, held + x))
			x += BLOCK_PX;
		if (x > start)
			add_span(distinct, start, x);
	}
	if (memcmp(row + x, held + x, (width_px - x) * sizeof(*row)) != 0)
		add_span(distinct, x, width_px);
}

static const uint8_t *row_in_format(struct distinct_row *distinct, const uint32_t *row,
				    int width_px, struct pack_target target)
{
	if (!target.layout && target.format == FORMAT_XRGB8888 && BYTE_ORDER == LITTLE_ENDIAN)
		return (const uint8_t *)row;
	if (distinct->converted)
		return on_cache_line(distinct->converted);
	size_t room = bytes_before(width_px, target) + sizeof(*row) + CACHE_LINE_BYTES;

	distinct->converted = alloc_resize(NULL, room, 1);
	uint8_t *out = on_cache_line(distinct->converted);

	if (!target.layout)
		convert(out, row, width_px, target.format);
	else if (target.layout->bits == 1)
		convert_to_bits(out, row, width_px, target.layout);
	else
		convert_to_words(out, row, width_px, target.layout);
	return out;
}

/* The processor never reads the target, so where it can, it writes whole lines past its cache. */
static void write_out(uint8_t *out, const uint8_t *source, size_t bytes)
{
	size_t done = 0;

#ifdef __SSE2__
	if (bytes >= LEAST_STREAMED_BYTES) {
		done = -(uintptr_t)out % CACHE_LINE_BYTES;
		memcpy(out, source, done);
		for (; done + CACHE_LINE_BYTES <= bytes; done += CACHE_LINE_BYTES) {
			const __m128i *from = (const void *)(source + done);
			__m128i *to = (void *)(out + done);
#pragma GCC unroll 4
			for (size_t i = 0; i < CACHE_LINE_BYTES / sizeof(*to); i++)
				_mm_stream_si128(to + i, _mm_loadu_si128(from + i));
		}
	}
#endif
	memcpy(out + done, source + done, bytes - done);
}

static void write_spans(struct distinct_row *distinct, const struct picture *picture, int y,
			struct pack_target target)
{
	for (int i = 0; i < distinct->span_count; i++) {
		size_t start = bytes_before(distinct->spans[i].start, target);
		size_t end = bytes_before(distinct->spans[i].end, target);
		const uint8_t *source =
			row_in_format(distinct, picture->rows[y], picture->width_px, target);
		write_out(target.memory + y * target.pitch + start, source + start, end - start);
	}
}

void picture_pack(const struct picture *picture, const struct picture *held,
		  struct pack_target target)
{
	if (held && (held->width_px != picture->width_px || held->height_px != picture->height_px))
		held = NULL;

	struct distinct_row *rows = alloc_zeroed(picture->stored_count, sizeof(*rows));
	for (int y = 0; y < picture->height_px; y++)
		rows[picture->stored_row[y]].last_y = y;
	for (int y = 0; y < picture->height_px; y++) {
		struct distinct_row *distinct = &rows[picture->stored_row[y]];
		find_spans(distinct, picture->rows[y], held ? held->rows[y] : NULL,
			   picture->width_px);
		write_spans(distinct, picture, y, target);
		if (y == distinct->last_y)
			free(distinct->converted);
	}
	free(rows);
#ifdef __SSE2__
	_mm_sfence();
#endif
}
