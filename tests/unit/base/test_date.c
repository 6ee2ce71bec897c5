#include "base/date.h"
#include "support/support.h"

static struct date day(const char *text)
{
	struct error error = { 0 };
	struct date date;
	cr_assert(date_parse(text, &date, &error), "%s", text);
	return date;
}

static void expect_day(struct date date, const char *expected)
{
	struct clock_text text = date_text(date);
	cr_expect_str_eq(text.text, expected);
}

Test(date, the_year_comes_first_and_the_day_must_exist)
{
	static const char *const bad[] = { "01/02/2026", "1.2.26",      "26-01-02", "2026-02-29",
					   "2026-13-01", "2026-01-01x", "" };
	expect_day(day(" 2028/2/29 "), "2028-02-29");
	for (size_t i = 0; i < ARRAY_LENGTH(bad); i++) {
		struct error error = { 0 };
		struct date date;
		cr_expect_not(date_parse(bad[i], &date, &error), "%s", bad[i]);
		expect_error(&error, "the year first");
	}
}

Test(date, business_days_skip_the_weekend)
{
	expect_day(date_add_business_days(day("2026-01-01"), 3), "2026-01-06"); /* a Thursday */
	expect_day(date_add_business_days(day("2026-01-03"), 1), "2026-01-05");
}

Test(date, a_month_later_stays_within_a_shorter_month)
{
	expect_day(date_add_months(day("2026-01-31"), 1), "2026-02-28");
	expect_day(date_add_months(day("2026-12-15"), 14), "2028-02-15");
}
