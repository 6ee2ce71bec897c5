#include "support/support.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/arena.h"
#include "base/file.h"

/* Criterion runs each test in a process of its own. */
static char folder[] = "/tmp/panelqc-test-XXXXXX";
static pid_t owner;
static struct arena paths;

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
	(void)status, (void)type, (void)walk;
	return remove(path);
}

static void remove_scratch(void)
{
	if (getpid() == owner)
		nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
	arena_finish(&paths);
}

const char *scratch_path(const char *name)
{
	if (!owner) {
		cr_assert_not_null(mkdtemp(folder));
		owner = getpid();
		atexit(remove_scratch);
	}
	return arena_format(&paths, "%s/%s", folder, name);
}

const char *scratch_bytes(const char *name, const void *bytes, size_t length)
{
	const char *path = scratch_path(name);
	struct error error = { 0 };

	cr_assert(file_make_parents(path, &error));
	FILE *stream = fopen(path, "w");
	cr_assert_not_null(stream);
	cr_assert_eq(fwrite(bytes, 1, length, stream), length);
	fclose(stream);
	return path;
}

const char *scratch_file(const char *name, const char *text)
{
	return scratch_bytes(name, text, strlen(text));
}

uint32_t seeded_below(uint64_t *state, uint32_t bound)
{
	*state = *state * 6364136223846793005u + 1442695040888963407u;
	return (uint32_t)(*state >> 32) % bound;
}

void expect_contains_at(const char *file, int line, const char *text, const char *part)
{
	cr_expect(text && strstr(text, part), "%s:%d: \"%s\" lacks \"%s\"", file, line,
		  text ? text : "(nothing)", part);
}
