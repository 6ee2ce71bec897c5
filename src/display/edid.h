/* Who a display says it is: the base block of its EDID (VESA E-EDID 1.4). */
#pragma once

#include <stdint.h>

#include "base/json.h"

#define EDID_BLOCK_BYTES 128
#define EDID_TEXT_BYTES 13

/* A number that it does not give is 0, and a text "". Texts are printable ASCII. */
struct edid {
	bool present;
	bool damaged; /* the checksum is wrong, so any field may be */
	char maker[4]; /* the PNP id: "AUO" */
	unsigned product;
	uint32_t serial_number;
	char name[EDID_TEXT_BYTES + 1], serial_text[EDID_TEXT_BYTES + 1];
	int week, year;
	int width_px, height_px; /* of the preferred timing */
	int width_mm, height_mm;
};

/* Pure, and takes any bytes: `present` is false unless they start with an EDID's base block. */
struct edid edid_parse(const uint8_t *bytes, size_t length);
/* As the record has it; null unless it is present. */
NEVER_NULL json_t *edid_json(const struct edid *edid);
