/* Whatever a display says of itself can go into a record. */
#include "display/edid.h"
#include "fuzz.h"

static void check_text(const char *text)
{
	for (; *text; text++)
		REQUIRE(*text >= ' ' && *text <= '~');
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct edid edid = edid_parse(data, size);

	check_text(edid.maker);
	check_text(edid.name);
	check_text(edid.serial_text);
	fuzz_write_json(edid_json(&edid));
	return 0;
}
