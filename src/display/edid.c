#include "display/edid.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define FIRST_DESCRIPTOR 54
#define DESCRIPTOR_BYTES 18
#define DESCRIPTOR_COUNT 4
#define PIECE_BYTES 13 /* of text in one descriptor */
#define REVISION_AT 5 /* in a laptop maker's text: its part number, a revision, the panel's */
#define LEAST_PX 16
#define LAST_WEEK 54 /* 255 says that the year is the model's */

enum descriptor_tag {
	TAG_NAME = 0xfc,
	TAG_TEXT = 0xfe,
	TAG_SERIAL = 0xff,
};

static bool adds_up(const uint8_t *block)
{
	unsigned sum = 0;

	for (int i = 0; i < EDID_BLOCK_BYTES; i++)
		sum += block[i];
	return sum % 256 == 0;
}

/* A field that its maker left unset is one byte throughout, most often 1. */
static bool is_filler(const uint8_t *bytes, size_t count)
{
	return !memcmp(bytes, bytes + 1, count - 1);
}

/* Vendor and product identification, clause 3.4. */
static void read_identity(struct edid *edid, const uint8_t *block)
{
	unsigned letters = block[8] << 8 | block[9];

	for (int i = 0; i < 3; i++) {
		unsigned letter = letters >> (10 - 5 * i) & 31;
		edid->maker[i] = (char)(letter >= 1 && letter <= 26 ? 'A' + letter - 1 : '?');
	}
	edid->product = block[10] | block[11] << 8;
	for (int i = 15; i >= 12 && !is_filler(block + 12, 4); i--)
		edid->serial_number = edid->serial_number << 8 | block[i];
	edid->week = block[16] <= LAST_WEEK ? block[16] : 0;
	edid->year = block[17] ? 1990 + block[17] : 0;
}

/* The revision is a number, so it may look like the end of the text. */
static bool has_revision(const uint8_t *bytes)
{
	for (int i = 0; i < REVISION_AT + 4; i++)
		if (i != REVISION_AT && !isalnum(bytes[i]))
			return false;
	return true;
}

static int piece_length(const uint8_t *bytes, enum descriptor_tag tag)
{
	int length = tag == TAG_TEXT && has_revision(bytes) ? REVISION_AT + 1 : 0;

	while (length < PIECE_BYTES && bytes[length] && bytes[length] != '\n')
		length++;
	/* Some pad with 255, or end with a carriage return. */
	for (int end = length; length && !isprint(bytes[length - 1]); length--)
		if (bytes[length - 1] != bytes[end - 1])
			break;
	return length;
}

/* Makers also keep tables of numbers in free texts, so those are held to more. */
static bool is_words(const uint8_t *bytes, int length, enum descriptor_tag tag)
{
	int letters = 0, binary = 0, marks = 0;

	for (int i = 0; i < length; i++) {
		if (isalnum(bytes[i]))
			letters++;
		else if (!isprint(bytes[i]))
			binary++;
		else
			marks += !strchr(" -_./()", bytes[i]);
	}
	if (tag == TAG_TEXT)
		return binary <= 1 && letters > 1 + 2 * (binary + marks);
	return letters > binary;
}

/*
 * Adds a descriptor's words to `text`, in the middle of a word if `runs_on`. Gives whether they
 * fill the descriptor, so that the next one runs on.
 */
static bool add_piece(char *text, const uint8_t *descriptor, bool runs_on)
{
	const uint8_t *bytes = descriptor + DESCRIPTOR_BYTES - PIECE_BYTES;
	int count = piece_length(bytes, descriptor[3]), length = 0, start = 0;
	char piece[PIECE_BYTES + 1] = "";

	if (!is_words(bytes, count, descriptor[3]))
		return false;
	for (int i = 0; i < count; i++)
		if (isprint(bytes[i]) && (bytes[i] != ' ' || !i || isprint(bytes[i - 1])))
			piece[length++] = (char)bytes[i];
		else if (length && piece[length - 1] != ' ')
			piece[length++] = ' ';
	while (piece[length - 1] == ' ')
		piece[--length] = '\0';
	while (piece[start] == ' ')
		start++;
	if (!strcmp(text, piece + start))
		return false;
	char *end = text + strlen(text);

	if (*text && (!runs_on || start))
		*end++ = ' ';
	memcpy(end, piece + start, length - start + 1);
	return length == PIECE_BYTES;
}

/* Bare panels seldom have a name. They give the maker and the part number, which has digits. */
static void consider_text(char *best, const uint8_t *descriptor)
{
	static const char digits[] = "0123456789";
	char text[PIECE_BYTES + 1] = "";

	add_piece(text, descriptor, false);
	if (*text && (strpbrk(text, digits) || !strpbrk(best, digits)))
		memcpy(best, text, sizeof(text));
}

struct size {
	int width, height;
};

static bool is_aspect_ratio(struct size size)
{
	static const struct size ratios[] = { { 4, 3 }, { 5, 4 }, { 16, 9 }, { 16, 10 } };

	for (size_t i = 0; i < ARRAY_LENGTH(ratios); i++)
		for (int scale = 1; scale <= 100; scale *= 10)
			if (size.width == scale * ratios[i].width &&
			    size.height == scale * ratios[i].height)
				return true;
	return false;
}

static bool is_near(int mm, int rounded_mm)
{
	return abs(mm - rounded_mm) <= 10 + rounded_mm / 10;
}

static bool has_shape_of_pixels(struct size mm, const struct edid *edid)
{
	return fabs(log((double)mm.width * edid->height_px / mm.height / edid->width_px)) < 0.2;
}

/*
 * The timing's millimetres are finer than the block's centimetres, but more often something else:
 * an aspect ratio, centimetres, or another model's size.
 */
static struct size choose_size(struct size fine, struct size coarse, const struct edid *edid)
{
	if (!fine.width || !fine.height)
		return coarse;
	if (is_near(fine.width, coarse.width) && is_near(fine.height, coarse.height) &&
	    coarse.width)
		return fine;
	if (is_aspect_ratio(fine))
		return coarse;
	if (!coarse.width || is_aspect_ratio(coarse))
		return fine;
	return has_shape_of_pixels(fine, edid) && !has_shape_of_pixels(coarse, edid) ? fine
										     : coarse;
}

/* A detailed timing descriptor, clause 3.10.2. */
static void read_timing(struct edid *edid, const uint8_t *timing)
{
	int fields = timing[17] & 0x80 ? 2 : 1;
	struct size px = { timing[2] | (timing[4] >> 4) << 8, timing[5] | (timing[7] >> 4) << 8 };
	struct size mm = { timing[12] | (timing[14] >> 4) << 8, timing[13] | (timing[14] & 15)
										     << 8 };

	if (is_filler(timing, DESCRIPTOR_BYTES - 1) || px.width < LEAST_PX || px.height < LEAST_PX)
		return;
	edid->width_px = px.width;
	edid->height_px = px.height * fields;
	mm = choose_size(mm, (struct size){ edid->width_mm, edid->height_mm }, edid);
	edid->width_mm = mm.width;
	edid->height_mm = mm.height;
}

static void read_descriptors(struct edid *edid, const uint8_t *block)
{
	char text[PIECE_BYTES + 1] = "";
	bool name_runs_on = false, serial_runs_on = false;

	for (size_t i = 0; i < DESCRIPTOR_COUNT; i++) {
		const uint8_t *descriptor = block + FIRST_DESCRIPTOR + i * DESCRIPTOR_BYTES;

		if (descriptor[0] || descriptor[1]) {
			if (!edid->width_px)
				read_timing(edid, descriptor);
		} else if (descriptor[3] == TAG_NAME) {
			name_runs_on = add_piece(edid->name, descriptor, name_runs_on);
		} else if (descriptor[3] == TAG_TEXT) {
			consider_text(text, descriptor);
		} else if (descriptor[3] == TAG_SERIAL) {
			serial_runs_on = add_piece(edid->serial_text, descriptor, serial_runs_on);
		}
	}
	if (!*edid->name)
		memcpy(edid->name, text, sizeof(text));
	if (!edid->serial_text[strspn(edid->serial_text, "0")])
		*edid->serial_text = '\0';
}

struct edid edid_parse(const uint8_t *bytes, size_t length)
{
	static const uint8_t header[] = { 0, 255, 255, 255, 255, 255, 255, 0 };
	struct edid edid = { 0 };

	if (length < EDID_BLOCK_BYTES || memcmp(bytes, header, sizeof(header)) != 0)
		return edid;
	edid.present = true;
	edid.damaged = !adds_up(bytes);
	read_identity(&edid, bytes);
	/* Clause 3.6.2: centimetres; if either is 0, the other is an aspect ratio. */
	bool unset = bytes[21] == bytes[22] && (bytes[21] == 1 || bytes[21] == 255);

	if (bytes[21] && bytes[22] && !unset) {
		edid.width_mm = 10 * bytes[21];
		edid.height_mm = 10 * bytes[22];
	}
	read_descriptors(&edid, bytes);
	return edid;
}

static json_t *number_or_null(int number)
{
	return number ? json_integer(number) : json_null();
}

static json_t *size_or_null(int width, int height)
{
	return width ? json_sprintf("%dx%d", width, height) : json_null();
}

static json_t *serial_of(const struct edid *edid)
{
	if (*edid->serial_text)
		return json_string(edid->serial_text);
	return edid->serial_number ? json_sprintf("%lu", (unsigned long)edid->serial_number)
				   : json_null();
}

json_t *edid_json(const struct edid *edid)
{
	if (!edid->present)
		return json_null();
	return json_pack("{ss so ss? so so so so so sb}", "maker", edid->maker, "product",
			 json_sprintf("%04X", edid->product), "name",
			 *edid->name ? edid->name : NULL, "serial", serial_of(edid), "week",
			 number_or_null(edid->week), "year", number_or_null(edid->year), "size_px",
			 size_or_null(edid->width_px, edid->height_px), "size_mm",
			 size_or_null(edid->width_mm, edid->height_mm), "damaged", edid->damaged);
}
