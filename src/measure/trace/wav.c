/* Reads a sound card's WAV file as it streams by, so that a pipe or a truncated file will do. */
#include "measure/trace/recording.h"

#include <stdint.h>
#include <string.h>

#define FORMAT_INTEGER 1
#define FORMAT_FLOAT 3
#define FORMAT_EXTENSIBLE 0xfffe
#define BLOCK_BYTES 65536
/* No header is this long, and a stream of zeros has to end somewhere. */
#define MOST_CHUNKS 1000

struct format {
	unsigned tag, channels, rate_hz;
	size_t frame_bytes, sample_bytes;
};

static uint64_t little_endian(const unsigned char *bytes, size_t count)
{
	uint64_t number = 0;

	while (count--)
		number = number << 8 | bytes[count];
	return number;
}

bool wav_is(const unsigned char *start, size_t length)
{
	return length == WAV_START_BYTES && !memcmp(start + 8, "WAVE", 4) &&
	       (!memcmp(start, "RIFF", 4) || !memcmp(start, "RF64", 4));
}

static struct format format_of(const unsigned char *chunk)
{
	struct format format = { little_endian(chunk, 2), little_endian(chunk + 2, 2),
				 little_endian(chunk + 4, 4), little_endian(chunk + 12, 2) };

	if (format.tag == FORMAT_EXTENSIBLE)
		format.tag = little_endian(chunk + 24, 2);
	format.sample_bytes = format.frame_bytes / (format.channels ?: 1);
	return format;
}

static bool is_readable(const struct format *format)
{
	size_t size = format->sample_bytes;

	return format->channels && format->rate_hz &&
	       (format->tag == FORMAT_FLOAT ? size == 4 || size == 8
					    : format->tag == FORMAT_INTEGER && size && size <= 4);
}

/* Reads up to the samples, and gives their length in bytes. */
static bool read_header(FILE *stream, struct format *format, uint64_t *length)
{
	unsigned char header[8], block[BLOCK_BYTES];

	for (int i = 0; i < MOST_CHUNKS && fread(header, sizeof(header), 1, stream); i++) {
		*length = little_endian(header + 4, 4);
		if (!memcmp(header, "data", 4))
			return true;
		memset(block, 0, 32);
		for (uint64_t left = *length + *length % 2, part; left; left -= part) {
			part = left < sizeof(block) ? left : sizeof(block);
			if (!fread(block, part, 1, stream))
				return false;
		}
		if (!memcmp(header, "fmt ", 4))
			*format = format_of(block);
	}
	return false;
}

static double sample_at(const unsigned char *bytes, const struct format *format)
{
	union {
		uint64_t bits;
		double number;
	} wide = { little_endian(bytes, format->sample_bytes) };
	union {
		uint32_t bits;
		float number;
	} narrow = { wide.bits };

	if (format->tag == FORMAT_FLOAT)
		return format->sample_bytes == 4 ? narrow.number : wide.number;
	/* Samples of one byte are the only ones without a sign. */
	if (format->sample_bytes == 1)
		return (bytes[0] - 128) / 128.0;
	return (int32_t)(narrow.bits << (32 - 8 * format->sample_bytes)) / 0x1p31;
}

static bool read_samples(struct recording *recording, FILE *stream, const struct format *format,
			 uint64_t length, struct error *error)
{
	unsigned char block[BLOCK_BYTES];
	const unsigned char *first = block + (recording->channel - 1) * format->sample_bytes;
	/* A recorder that was cut off, or wrote to a pipe, never filled the length in. */
	uint64_t left = length && length != UINT32_MAX ? length / format->frame_bytes : UINT64_MAX;
	size_t most = sizeof(block) / format->frame_bytes, frames;

	while ((frames = fread(block, format->frame_bytes, left < most ? left : most, stream))) {
		for (size_t i = 0; i < frames; i++)
			if (!recording_add(recording,
					   sample_at(first + i * format->frame_bytes, format),
					   error))
				return false;
		left -= frames;
	}
	return !ferror(stream) || error_input(error, "cannot read it: %m");
}

bool wav_read(struct recording *recording, FILE *stream, struct error *error)
{
	struct format format = { 0 };
	uint64_t length;

	if (!read_header(stream, &format, &length))
		return error_input(error, "the WAV file ends before its samples; save it again");
	if (!is_readable(&format))
		return error_input(error, "the WAV file is compressed or damaged; save it as PCM "
					  "of 8 to 32 bits, or as floats");
	recording->from_sound_card = true;
	recording->interval_s = recording->interval_s ?: 1.0 / format.rate_hz;
	return recording_set_channels(recording, format.channels, error) &&
	       read_samples(recording, stream, &format, length, error);
}
