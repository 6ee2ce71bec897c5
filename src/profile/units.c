#include "profile/units.h"

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

#define MILLI INT64_C(1000)
#define ONE (1000 * MILLI)

enum unit_kind {
	LENGTH,
	AREA,
	TIME,
	FREQUENCY,
	CURRENT,
	VOLTAGE,
	POWER,
	RESISTANCE,
	MASS,
	LUMINANCE,
	ILLUMINANCE,
	ANGLE,
	CELSIUS,
	PERCENT,
	RATIO,
	BITS,
	DOTS,
	CELLS,
	PIXELS,
	CLOCKS,
	LINES,
};

struct known_unit {
	enum unit_kind kind;
	int64_t millionths; /* of the kind's usual unit */
	const char *spellings[10];
};

static const struct known_unit units[] = {
	{ LENGTH, 1, { "nm" } },
	{ LENGTH, MILLI, { "µm", "um", "㎛", "micron", "microns" } },
	{ LENGTH, ONE, { "mm", "㎜" } },
	{ LENGTH, 10 * ONE, { "cm", "㎝" } },
	{ LENGTH, 25400 * MILLI, { "inch", "inches" } },
	{ LENGTH, 1000 * ONE, { "m" } },
	{ AREA, ONE, { "mm²", "mm2", "mm^2", "㎟" } },
	{ AREA, 100 * ONE, { "cm²", "cm2", "cm^2" } },
	{ TIME, 1, { "µs", "us", "usec", "㎲" } },
	{ TIME, MILLI, { "ms", "msec", "㎳" } },
	{ TIME, ONE, { "s", "sec", "second", "seconds" } },
	{ TIME, 60 * ONE, { "min", "mins", "minute", "minutes" } },
	{ TIME, 3600 * ONE, { "h", "hr", "hrs", "hour", "hours" } },
	{ FREQUENCY, ONE, { "Hz", "㎐" } },
	{ FREQUENCY, 1000 * ONE, { "kHz", "㎑" } },
	{ FREQUENCY, 1000000 * ONE, { "MHz", "㎒" } },
	{ CURRENT, 1, { "µA", "uA", "㎂" } },
	{ CURRENT, MILLI, { "mA", "㎃" } },
	{ CURRENT, ONE, { "A" } },
	{ VOLTAGE, MILLI, { "mV" } },
	{ VOLTAGE, ONE, { "V" } },
	{ VOLTAGE, 1000 * ONE, { "kV" } },
	{ POWER, 1, { "µW", "uW" } },
	{ POWER, MILLI, { "mW" } },
	{ POWER, ONE, { "W" } },
	{ RESISTANCE, MILLI, { "mΩ" } },
	{ RESISTANCE, ONE, { "Ω", "ohm", "ohms" } },
	{ RESISTANCE, 1000 * ONE, { "kΩ", "kohm" } },
	{ RESISTANCE, 1000000 * ONE, { "MΩ" } },
	{ MASS, ONE, { "g" } },
	{ MASS, 1000 * ONE, { "kg" } },
	{ LUMINANCE, ONE, { "cd/m²", "cd/m2", "cd/m^2", "cd/㎡", "nit", "nits" } },
	{ ILLUMINANCE, ONE, { "lx", "lux" } },
	{ ANGLE, ONE, { "°", "deg", "deg.", "degree", "degrees" } },
	{ CELSIUS, ONE, { "°C", "℃" } },
	{ PERCENT, ONE, { "%", "percent" } },
	{ RATIO, ONE, { ":1", ": 1", "", UNIT_OF_CONTRAST } },
	{ BITS, ONE, { "bits", "bit", "-bit" } },
	{ DOTS, ONE, { "dots", "dot" } },
	{ CELLS, ONE, { "cells", "characters" } },
	{ PIXELS, ONE, { "px", "pixel", "pixels" } },
	{ CLOCKS, ONE, { "clocks", "clock", "clk", "dclk", "tclk", "pclk" } },
	{ LINES, ONE, { "lines", "line", "H", "th" } },
};

static const struct known_unit *unit_named(const char *name)
{
	for (const struct known_unit *unit = units; unit < units + ARRAY_LENGTH(units); unit++)
		if (text_index(name, unit->spellings) >= 0)
			return unit;
	return NULL;
}

/* The longest spelling wins; then one of the wanted kind; then one in the same letter case. */
static const struct known_unit *scan_known_unit(struct scanner *scanner,
						const struct known_unit *wanted)
{
	const struct known_unit *best = NULL;
	struct scanner start = *scanner;
	int best_rank = 0;

	scan_blanks(&start);
	if (scan_end(&start))
		return NULL;
	for (const struct known_unit *unit = units; unit < units + ARRAY_LENGTH(units); unit++) {
		bool is_kin = wanted && unit->kind == wanted->kind;
		for (const char *const *name = unit->spellings; *name; name++) {
			struct scanner ahead = start;
			/* After anything but a time, "min" is short for minimum. */
			if (!**name || (!is_kin && !strcmp(*name, "min")) ||
			    !scan_word(&ahead, *name))
				continue;
			const char *after = ahead.at;
			int rank = 4 * (ahead.at - start.at) + 2 * is_kin +
				   (text_next_plain(&(const char *){ start.at }) ==
				    text_next_plain(&(const char *){ *name }));
			uint32_t next = text_next_plain(&after);
			if (rank <= best_rank || (next >= '0' && next <= '9'))
				continue;
			best = unit;
			best_rank = rank;
			*scanner = ahead;
		}
	}
	return best;
}

/* A unit that is not in the table matches only letter for letter. */
void amount_scan_unit(struct scanner *scanner, const char *wanted, struct amount_as_written *amount)
{
	const struct known_unit *known = unit_named(wanted);

	scan_blanks(scanner);
	amount->has_unit = !known && text_starts_with(scanner->at, wanted) &&
			   !isalpha((unsigned char)scanner->at[strlen(wanted)]);
	if (amount->has_unit) {
		scanner->at += strlen(wanted);
		return;
	}
	amount->unit = scan_known_unit(scanner, known);
	amount->has_unit = amount->unit != NULL;
}

/* Takes out the commas of 1,000,000, and that of 1,000 where it cannot be a decimal one. */
static void drop_thousands(char *numeral, bool one_is_enough)
{
	char *digits = numeral + strspn(numeral, "+-");
	size_t first = strspn(digits, "0123456789"), groups = 0;
	const char *rest = digits + first;

	for (; *rest == ',' && strspn(rest + 1, "0123456789") == 3; rest += 4)
		groups++;
	if (*digits == '0' || first < 1 || first > 3 || (*rest && *rest != '.') ||
	    (groups == 1 && !*rest && !one_is_enough))
		return;
	for (char *comma; (comma = strchr(digits, ',')) && groups--;)
		memmove(comma, comma + 1, strlen(comma));
}

static bool is_never_a_fraction(struct amount_as_written amount, const char *wanted)
{
	const struct known_unit *known = unit_named(wanted);

	if (text_equal(wanted, UNIT_OF_CONTRAST))
		return amount.has_unit;
	return known && (known->kind == PIXELS || known->kind == CLOCKS || known->kind == LINES);
}

bool amount_scan(struct scanner *scanner, const char *wanted, struct amount_as_written *amount,
		 struct error *error)
{
	struct scanner ahead = *scanner;
	char *numeral = scan_numeral(&ahead);

	*amount = (struct amount_as_written){ 0 };
	if (!numeral)
		return false;
	struct scanner after_number = ahead;
	amount_scan_unit(&ahead, wanted, amount);
	drop_thousands(numeral, is_never_a_fraction(*amount, wanted));
	bool ok = decimal_parse(numeral, &amount->number, error);
	free(numeral);
	if (ok)
		*scanner = amount->has_unit ? ahead : after_number;
	return ok;
}

static int64_t common_divisor(int64_t a, int64_t b)
{
	return b ? common_divisor(b, a % b) : a;
}

bool amount_convert(struct amount_as_written amount, const char *wanted, decimal *value,
		    struct error *error)
{
	const struct known_unit *from = amount.unit, *to = unit_named(wanted);

	if (!from) {
		*value = amount.number;
		return true;
	}
	if (to && to->kind == RATIO && from != to)
		return error_input(error, "this is a plain number, and cannot be in %s",
				   from->spellings[0]);
	if (!to || from->kind != to->kind)
		return error_input(error, "this is in %s, and cannot be in %s", wanted,
				   from->spellings[0]);
	int64_t common = common_divisor(from->millionths, to->millionths);
	int64_t times = from->millionths / common, parts = to->millionths / common;
	assert(times > 0 && parts > 0);
	if (amount.number % parts || llabs(amount.number / parts) > DECIMAL_LIMIT / times)
		return error_input(error, "%s %s cannot be held exactly in %s",
				   decimal_text(amount.number).text, from->spellings[0], wanted);
	*value = amount.number / parts * times;
	return true;
}

bool amount_is_in(struct amount_as_written amount, const char *unit)
{
	return amount.unit && amount.unit == unit_named(unit);
}

bool amounts_agree(struct amount_as_written a, struct amount_as_written b, const char *wanted,
		   struct error *error)
{
	struct amount_as_written bare = a.has_unit ? b : a, other = a.has_unit ? a : b;
	const struct known_unit *known = unit_named(wanted);

	if (bare.has_unit || !bare.number || !other.unit || !known || other.unit == known ||
	    other.unit->kind != known->kind)
		return true;
	struct decimal_text number = decimal_text(bare.number);
	return error_input(error, "%s reads two ways; write %s %s or %s %s", number.text,
			   number.text, wanted, number.text, other.unit->spellings[0]);
}

bool units_differ_in_scale(const char *a, const char *b)
{
	const struct known_unit *one = a ? unit_named(a) : NULL, *other = b ? unit_named(b) : NULL;

	return one && other && one != other && one->kind == other->kind;
}

const char *unit_of_product(const char *a, const char *b)
{
	const struct known_unit *one = a ? unit_named(a) : NULL, *other = b ? unit_named(b) : NULL;

	if (!one || !other ||
	    !((one->kind == VOLTAGE && other->kind == CURRENT) ||
	      (one->kind == CURRENT && other->kind == VOLTAGE)))
		return NULL;
	for (const struct known_unit *unit = units; unit < units + ARRAY_LENGTH(units); unit++)
		if (unit->kind == POWER &&
		    unit->millionths * ONE == one->millionths * other->millionths)
			return unit->spellings[0];
	return NULL;
}

bool scan_length_unit(struct scanner *scanner, decimal *number)
{
	struct amount_as_written amount = { *number };
	struct scanner ahead = *scanner;
	struct error error = { 0 };

	amount_scan_unit(&ahead, "mm", &amount);
	bool ok = amount.has_unit && amount_convert(amount, "mm", number, &error);
	error_clear(&error);
	if (ok)
		*scanner = ahead;
	return ok;
}
