#include "base/file.h"

#include <stdlib.h>
#include <unistd.h>

#include "support/support.h"

static void expect_content(const char *path, const char *expected)
{
	struct error error = { 0 };
	char *text = file_read_text(path, 100, &error);

	cr_expect_str_eq(text, expected);
	free(text);
}

Test(file, an_output_file_replaces_the_old_one_only_when_committed)
{
	const char *path = scratch_file("out.txt", "old");
	struct error error = { 0 };
	struct output_file file;

	cr_assert(output_file_open(&file, path, &error));
	fputs("half", file.stream);
	output_file_discard(&file);
	expect_content(path, "old");

	cr_assert(output_file_open(&file, path, &error));
	fputs("new", file.stream);
	cr_assert(output_file_commit(&file, &error));
	expect_content(path, "new");
}

Test(file, a_full_disk_is_reported)
{
	struct error error = { 0 };
	struct output_file file;

	cr_assert(output_file_open(&file, "/dev/full", &error));
	fputs("x", file.stream);
	cr_expect_not(output_file_commit(&file, &error));
	expect_error(&error, "No space left");
}

Test(file, output_never_replaces_a_database)
{
	struct error error = { 0 };
	struct output_file file;

	cr_expect_not(output_file_open(&file, scratch_bytes("log.db", "SQLite format 3\0..", 18),
				       &error));
	expect_error(&error, "perhaps a log");
}

Test(file, output_never_takes_the_name_of_a_side_file_of_a_database)
{
	const char *const names[] = { "log.db-wal", "log.db-shm", "log.db-journal", "link" };
	struct error error = { 0 };
	struct output_file file;

	scratch_bytes("log.db", "SQLite format 3\0..", 18);
	cr_assert_eq(symlink(scratch_file("log.db-wal", "records"), scratch_path("link")), 0);
	for (size_t i = 0; i < ARRAY_LENGTH(names); i++) {
		cr_expect_not(output_file_open(&file, scratch_path(names[i]), &error));
		expect_error(&error, "belongs to a database");
	}
	expect_content(scratch_path("log.db-wal"), "records");
	cr_assert(output_file_open(&file, scratch_path("north-wal"), &error));
	output_file_discard(&file);
}

Test(file, an_endless_input_is_refused_at_the_limit)
{
	struct error error = { 0 };

	cr_expect_null(file_read_text("/dev/zero", 1 << 20, &error));
	expect_error(&error, "/dev/zero: over the limit of 1 MB");
}
