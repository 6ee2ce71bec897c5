/* Runs each test in a process of its own. An operand narrows the run to names that contain it. */
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "criterion/criterion.h"

#define DEFAULT_TIMEOUT_S 300

static struct cross_test *tests;
static const struct cross_test *running;
/* Shared with the test's process, so that an early exit(0) is no pass. */
static struct outcome {
	bool failed, ended;
} * outcome;

void cross_register(struct cross_test *test)
{
	test->next = tests;
	tests = test;
}

__attribute__((format(printf, 4, 5))) void
cross_fail(const char *file, int line, const char *condition, const char *format, ...)
{
	va_list values;

	outcome->failed = true;
	fprintf(stderr, "%s:%d: not true: %s ", file, line, condition);
	va_start(values, format);
	vfprintf(stderr, format, values);
	va_end(values);
	fputc('\n', stderr);
}

static const struct cross_test *suite_of(const struct cross_test *test)
{
	static const struct cross_test plain;

	for (const struct cross_test *suite = tests; suite; suite = suite->next)
		if (!suite->name && !strcmp(suite->suite, test->suite))
			return suite;
	return &plain;
}

static void call(void (*function)(void))
{
	if (function)
		function();
}

void cross_end_test(void)
{
	const struct cross_test *test = running;

	/* An assertion in a `fini` comes back here. */
	running = NULL;
	if (test) {
		call(test->fini);
		call(suite_of(test)->fini);
	}
	outcome->ended = true;
	exit(0);
}

static bool passes(const struct cross_test *test)
{
	int status;

	*outcome = (struct outcome){ 0 };
	pid_t child = fork();
	if (child == 0) {
		running = test;
		alarm(test->timeout ?: suite_of(test)->timeout ?: DEFAULT_TIMEOUT_S);
		call(suite_of(test)->init);
		call(test->init);
		test->body();
		cross_end_test();
	}
	if (child < 0 || waitpid(child, &status, 0) != child)
		return false;
	if (WIFSIGNALED(status))
		fprintf(stderr, "%s\n", strsignal(WTERMSIG(status)));
	return status == 0 && outcome->ended && !outcome->failed;
}

int main(int argc, char **argv)
{
	int passed = 0, failed = 0;

	outcome = mmap(NULL, sizeof(*outcome), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		       -1, 0);
	if (outcome == MAP_FAILED)
		return 1;
	for (const struct cross_test *test = tests; test; test = test->next) {
		if (!test->name || (argc > 1 && !strstr(test->name, argv[1])))
			continue;
		if (passes(test)) {
			passed++;
		} else {
			failed++;
			fprintf(stderr, "FAILED: %s::%s\n", test->suite, test->name);
		}
	}
	printf("%s: %d passed, %d failed\n", argv[0], passed, failed);
	return failed || !passed;
}
