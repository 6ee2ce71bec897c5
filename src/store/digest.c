#include "store/digest.h"

#include <endian.h>
#include <stdint.h>
#include <string.h>

#include "base/buffer.h"

#define BLOCK_BYTES 64
#define ROUNDS 64

static const uint32_t round_constants[ROUNDS] = {
	0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4,
	0xab1c5ed5, 0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe,
	0x9bdc06a7, 0xc19bf174, 0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f,
	0x4a7484aa, 0x5cb0a9dc, 0x76f988da, 0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7,
	0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967, 0x27b70a85, 0x2e1b2138, 0x4d2c6dfc,
	0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85, 0xa2bfe8a1, 0xa81a664b,
	0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070, 0x19a4c116,
	0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
	0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7,
	0xc67178f2,
};

static uint32_t rotate(uint32_t word, int bits)
{
	return word >> bits | word << (32 - bits);
}

static void expand(const char *block, uint32_t schedule[ROUNDS])
{
	memcpy(schedule, block, BLOCK_BYTES);
	for (int i = 0; i < 16; i++)
		schedule[i] = be32toh(schedule[i]);
	for (int i = 16; i < ROUNDS; i++) {
		uint32_t early = schedule[i - 15], late = schedule[i - 2];
		schedule[i] = schedule[i - 16] +
			      (rotate(early, 7) ^ rotate(early, 18) ^ early >> 3) +
			      schedule[i - 7] + (rotate(late, 17) ^ rotate(late, 19) ^ late >> 10);
	}
}

static void add_block(uint32_t hash[8], const char *block)
{
	uint32_t schedule[ROUNDS], v[8];
	expand(block, schedule);
	memcpy(v, hash, sizeof(v));
	for (int i = 0; i < ROUNDS; i++) {
		uint32_t t1 = v[7] + (rotate(v[4], 6) ^ rotate(v[4], 11) ^ rotate(v[4], 25)) +
			      ((v[4] & v[5]) ^ (~v[4] & v[6])) + round_constants[i] + schedule[i];
		uint32_t t2 = (rotate(v[0], 2) ^ rotate(v[0], 13) ^ rotate(v[0], 22)) +
			      ((v[0] & v[1]) ^ (v[0] & v[2]) ^ (v[1] & v[2]));
		memmove(v + 1, v, 7 * sizeof(*v));
		v[4] += t1;
		v[0] = t1 + t2;
	}
	for (int i = 0; i < 8; i++)
		hash[i] += v[i];
}

static struct buffer padded(const char *text)
{
	struct buffer message = { 0 };
	uint64_t bits = htobe64((uint64_t)strlen(text) * 8);
	buffer_add_text(&message, text);
	buffer_add(&message, "\x80", 1);
	while ((message.length + sizeof(bits)) % BLOCK_BYTES)
		buffer_add(&message, "", 1);
	buffer_add(&message, &bits, sizeof(bits));
	return message;
}

char *digest_sha256(const char *text)
{
	uint32_t hash[8] = { 0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a,
			     0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19 };
	struct buffer message = padded(text), hex = { 0 };
	for (size_t at = 0; at < message.length; at += BLOCK_BYTES)
		add_block(hash, message.data + at);
	buffer_finish(&message);
	for (int i = 0; i < 8; i++)
		buffer_format(&hex, "%08x", hash[i]);
	return buffer_take(&hex);
}
