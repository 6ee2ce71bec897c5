#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "display/edid.h"

/* Laid out by hand from E-EDID 1.4: CEA's 1920x1080 on a 344 x 194 mm panel. */
static void make_block(uint8_t *block)
{
	static const uint8_t head[] = { 0, 255, 255, 255,  255, 255, 255, 0, 0x06, 0xaf, 0xed, 0x21,
					1, 2,   0,   0x80, 12,  30,  1,   4, 0x95, 34,   19 };
	static const uint8_t timing[] = { 0x02, 0x3a, 0x80, 0x18, 0x71, 0x38, 0x2d, 0x40, 0x58,
					  0x2c, 0x45, 0x00, 0x58, 0xc2, 0x10, 0,    0,    0x1e };
	static const uint8_t texts[36] = "\0\0\0\xfe\0AUO\n         \0\0\0\xfe\0B156HAN02.1 \n";

	memset(block, 0, EDID_BLOCK_BYTES);
	memcpy(block, head, sizeof(head));
	memcpy(block + 54, timing, sizeof(timing));
	memcpy(block + 90, texts, sizeof(texts));
	for (int i = 0; i < EDID_BLOCK_BYTES - 1; i++)
		block[EDID_BLOCK_BYTES - 1] -= block[i];
}

Test(edid, gives_a_bare_panels_identity)
{
	uint8_t block[EDID_BLOCK_BYTES];

	make_block(block);
	struct edid edid = edid_parse(block, sizeof(block));
	json_t *seen = edid_json(&edid);
	json_t *wanted =
		json_pack("{ss ss ss ss si si ss ss sb}", "maker", "AUO", "product", "21ED", "name",
			  "B156HAN02.1", "serial", "2147484161", "week", 12, "year", 2020,
			  "size_px", "1920x1080", "size_mm", "344x194", "damaged", 0);

	cr_expect(json_equal(seen, wanted));
	json_decref(seen);
	json_decref(wanted);
}

Test(edid, a_short_or_headless_block_is_none_and_a_wrong_sum_is_damage)
{
	uint8_t block[EDID_BLOCK_BYTES];

	make_block(block);
	cr_expect_not(edid_parse(NULL, 0).present);
	cr_expect_not(edid_parse(block, sizeof(block) - 1).present);
	block[12] ^= 1;
	cr_expect(edid_parse(block, sizeof(block)).damaged);
	block[0] = 1;
	cr_expect_not(edid_parse(block, sizeof(block)).present);
}

Test(edid, any_bytes_give_printable_text)
{
	uint8_t block[EDID_BLOCK_BYTES];
	unsigned seed = 1;

	for (int round = 0; round < 2000; round++) {
		make_block(block);
		for (int i = 0; i < 20; i++)
			block[8 + rand_r(&seed) % 120] = rand_r(&seed);
		struct edid edid = edid_parse(block, sizeof(block));
		json_t *json = edid_json(&edid);

		cr_assert(json_is_object(json));
		for (const char *letter = edid.name; *letter; letter++)
			cr_assert(*letter >= ' ' && *letter <= '~');
		json_decref(json);
	}
}
