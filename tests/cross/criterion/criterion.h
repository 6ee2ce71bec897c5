/*
 * The part of Criterion's interface that the unit tests use, for `make cross-test`. Debian has no
 * Criterion for armhf, and it starts each test by exec, which plain qemu-user cannot follow.
 */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* A test, or with no `name` the settings of its suite. */
struct cross_test {
	const char *suite, *name;
	void (*body)(void), (*init)(void), (*fini)(void);
	unsigned timeout;
	struct cross_test *next;
};

void cross_register(struct cross_test *test);
void cross_fail(const char *file, int line, const char *condition, const char *format, ...);
_Noreturn void cross_end_test(void);

#define CROSS_REGISTER(function, ...) \
	__attribute__((constructor)) static void function(void) \
	{ \
		static struct cross_test test = { __VA_ARGS__ }; \
		cross_register(&test); \
	}
#define TestSuite(group, ...) \
	CROSS_REGISTER(suite_##group, .suite = #group, __VA_ARGS__) struct cross_test
#define Test(group, title, ...) \
	static void test_##group##_##title(void); \
	CROSS_REGISTER(add_##group##_##title, .suite = #group, .name = #title, \
		       .body = test_##group##_##title, __VA_ARGS__) \
	static void test_##group##_##title(void)

#define CROSS_CHECK(fatal, condition, ...) \
	do { \
		if (!(condition)) { \
			cross_fail(__FILE__, __LINE__, #condition, "" __VA_ARGS__); \
			if (fatal) \
				cross_end_test(); \
		} \
	} while (0)

static inline bool cross_near(double a, double b, double epsilon)
{
	return a - b <= epsilon && b - a <= epsilon;
}

/* clang-format off */
#define cr_assert(a, ...) CROSS_CHECK(true, a, __VA_ARGS__)
#define cr_assert_not(a, ...) CROSS_CHECK(true, !(a), __VA_ARGS__)
#define cr_assert_null(a, ...) CROSS_CHECK(true, (a) == NULL, __VA_ARGS__)
#define cr_assert_not_null(a, ...) CROSS_CHECK(true, (a) != NULL, __VA_ARGS__)
#define cr_assert_eq(a, b, ...) CROSS_CHECK(true, (a) == (b), __VA_ARGS__)
#define cr_assert_neq(a, b, ...) CROSS_CHECK(true, (a) != (b), __VA_ARGS__)
#define cr_assert_lt(a, b, ...) CROSS_CHECK(true, (a) < (b), __VA_ARGS__)
#define cr_assert_leq(a, b, ...) CROSS_CHECK(true, (a) <= (b), __VA_ARGS__)
#define cr_assert_gt(a, b, ...) CROSS_CHECK(true, (a) > (b), __VA_ARGS__)
#define cr_assert_geq(a, b, ...) CROSS_CHECK(true, (a) >= (b), __VA_ARGS__)
#define cr_assert_str_eq(a, b, ...) CROSS_CHECK(true, strcmp(a, b) == 0, __VA_ARGS__)
#define cr_assert_str_neq(a, b, ...) CROSS_CHECK(true, strcmp(a, b) != 0, __VA_ARGS__)
#define cr_assert_arr_eq(a, b, size, ...) CROSS_CHECK(true, memcmp(a, b, size) == 0, __VA_ARGS__)
#define cr_assert_float_eq(a, b, by, ...) CROSS_CHECK(true, cross_near(a, b, by), __VA_ARGS__)
#define cr_assert_fail(...) CROSS_CHECK(true, false, __VA_ARGS__)

#define cr_expect(a, ...) CROSS_CHECK(false, a, __VA_ARGS__)
#define cr_expect_not(a, ...) CROSS_CHECK(false, !(a), __VA_ARGS__)
#define cr_expect_null(a, ...) CROSS_CHECK(false, (a) == NULL, __VA_ARGS__)
#define cr_expect_not_null(a, ...) CROSS_CHECK(false, (a) != NULL, __VA_ARGS__)
#define cr_expect_eq(a, b, ...) CROSS_CHECK(false, (a) == (b), __VA_ARGS__)
#define cr_expect_neq(a, b, ...) CROSS_CHECK(false, (a) != (b), __VA_ARGS__)
#define cr_expect_lt(a, b, ...) CROSS_CHECK(false, (a) < (b), __VA_ARGS__)
#define cr_expect_leq(a, b, ...) CROSS_CHECK(false, (a) <= (b), __VA_ARGS__)
#define cr_expect_gt(a, b, ...) CROSS_CHECK(false, (a) > (b), __VA_ARGS__)
#define cr_expect_geq(a, b, ...) CROSS_CHECK(false, (a) >= (b), __VA_ARGS__)
#define cr_expect_str_eq(a, b, ...) CROSS_CHECK(false, strcmp(a, b) == 0, __VA_ARGS__)
#define cr_expect_str_neq(a, b, ...) CROSS_CHECK(false, strcmp(a, b) != 0, __VA_ARGS__)
#define cr_expect_arr_eq(a, b, size, ...) CROSS_CHECK(false, memcmp(a, b, size) == 0, __VA_ARGS__)
#define cr_expect_float_eq(a, b, by, ...) CROSS_CHECK(false, cross_near(a, b, by), __VA_ARGS__)
#define cr_expect_fail(...) CROSS_CHECK(false, false, __VA_ARGS__)
/* clang-format on */
