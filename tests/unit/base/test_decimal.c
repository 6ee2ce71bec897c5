#include "base/decimal.h"

#include <math.h>

#include "support/support.h"

static decimal parsed(const char *text)
{
	struct error error = { 0 };
	decimal value = 0;

	cr_assert(decimal_parse(text, &value, &error), "%s", error.message);
	return value;
}

Test(decimal, sums_are_exact)
{
	cr_expect_eq((parsed("0.1") + parsed("0.2")) / 2, parsed("0.15"));
}

Test(decimal, reads_numbers_as_people_write_them)
{
	cr_expect_eq(parsed(" 0,198 "), 198000000);
	cr_expect_eq(parsed(".5"), 500000000);
	cr_expect_eq(parsed("+2."), 2000000000);
	cr_expect_eq(parsed("\xe2\x88\x92"
			    "1,5"),
		     -1500000000);
	cr_expect_eq(parsed("2.5E+02"), 250000000000);
	cr_expect_eq(parsed("15e-10"), 2);
	cr_expect_eq(parsed("0e999"), 0);
}

Test(decimal, refuses_what_is_not_one_number)
{
	const char *const bad[] = { "", "-", ".", "1.2.3", "1e", "0x10", "nan", "1 2", "5mm" };
	struct error error = { 0 };
	decimal value;

	for (size_t i = 0; i < ARRAY_LENGTH(bad); i++) {
		cr_expect_not(decimal_parse(bad[i], &value, &error), "%s", bad[i]);
		expect_error(&error, "is not a number");
	}
	cr_expect_not(decimal_parse("1000000000.1", &value, &error));
	expect_error(&error, "too large");
}

Test(decimal, a_separator_that_may_mean_thousands_is_ambiguous)
{
	struct error error = { 0 };
	decimal value;
	int count;

	cr_expect_not(decimal_parse("1,200", &value, &error));
	expect_error(&error, "write 1200 or 1.200");
	cr_expect_not(decimal_parse_int("1.000", 1, 5000, &count, &error));
	expect_error(&error, "ambiguous");
}

Test(decimal, survives_the_trip_through_a_double_and_through_text)
{
	uint64_t seed = 1;

	for (int i = 0; i < 5000; i++) {
		decimal value = (seeded_below(&seed, 2000000000) - INT64_C(1000000000)) * 1000,
			back;
		cr_assert(decimal_from_double(decimal_to_double(value), &back));
		cr_assert_eq(back, value);
		cr_assert_eq(parsed(decimal_text(value).text), value);
	}
	cr_expect_str_eq(decimal_text(100 * DECIMAL_ONE).text, "100");
	cr_expect_not(decimal_from_double(INFINITY, &(decimal){ 0 }));
}
