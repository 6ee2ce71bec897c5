#include <signal.h>
#include <sqlite3.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "store/fixture.h"

#define NOBODY 65534

static struct buffer content_of(const char *path)
{
	struct error error = { 0 };
	struct buffer content = { 0 };
	cr_assert(file_read(path, 1 << 20, &content, &error));
	return content;
}

static void expect_refused_untouched(const char *path, const char *part)
{
	struct buffer before = content_of(path);
	expect_unopened(path, LOG_WRITE, part);
	expect_unopened(path, LOG_READ, part);
	struct buffer after = content_of(path);
	cr_expect(before.length == after.length && !memcmp(before.data, after.data, after.length));
	buffer_finish(&before);
	buffer_finish(&after);
}

static void make_log(void)
{
	struct log *log = open_log(LOG_WRITE);
	put(log_finish_unit, log, "A", "pass");
	log_close(log);
}

/* Root may write anywhere, so it stands down meanwhile. */
static void set_read_only(bool read_only)
{
	if (getuid() == 0)
		cr_assert_eq(seteuid(0), 0);
	chmod(scratch_path("."), 0755);
	chmod(LOG_PATH, read_only ? 0444 : 0644);
	chmod(scratch_path("logs"), read_only ? 0555 : 0755);
	if (getuid() == 0 && read_only)
		cr_assert_eq(seteuid(NOBODY), 0);
	prctl(PR_SET_DUMPABLE, 1); /* the leak checker needs it, and seteuid clears it */
}

Test(faults, reading_creates_nothing)
{
	expect_unopened(LOG_PATH, LOG_READ, "there is no log");
	cr_expect_neq(access(scratch_path("logs"), F_OK), 0);
	make_log();
	expect_logged("A:pass");
	cr_expect_neq(access(scratch_path("logs/log.db-wal"), F_OK), 0);
}

Test(faults, no_file_name_means_a_log_that_is_not_kept)
{
	struct error error = { 0 };
	expect_unopened("", LOG_WRITE, "empty");
	expect_unopened(scratch_path("."), LOG_WRITE, "is a folder");
	cr_assert_eq(chdir(scratch_path(".")), 0);
	log_close(log_open(":memory:", LOG_WRITE, &error));
	log_close(log_open("file:a?mode=memory", LOG_WRITE, &error));
	cr_expect(access(":memory:", F_OK) == 0 && access("file:a?mode=memory", F_OK) == 0);
}

Test(faults, another_programs_file_is_left_as_it_is)
{
	char text[2000];
	memset(text, 'x', sizeof(text));
	expect_refused_untouched(scratch_bytes("long.txt", text, sizeof(text)),
				 "not a panelqc log");
	expect_refused_untouched(scratch_file("short.txt", "\n"), "not a panelqc log");
	cr_assert_eq(run_sql(scratch_path("other.db"), "CREATE TABLE records (a)"), SQLITE_OK);
	expect_refused_untouched(scratch_path("other.db"), "another program's database");
}

Test(faults, a_newer_log_is_left_as_it_is)
{
	make_log();
	cr_assert_eq(run_sql(LOG_PATH, "PRAGMA user_version = 99"), SQLITE_OK);
	expect_refused_untouched(LOG_PATH, "newer panelqc (schema 99");
}

Test(faults, a_log_that_was_cut_short_is_left_as_it_is)
{
	make_log();
	cr_assert_eq(truncate(LOG_PATH, 8192), 0);
	expect_refused_untouched(LOG_PATH, "is damaged");
}

Test(faults, a_read_only_log_can_be_read_but_stops_a_station)
{
	make_log();
	set_read_only(true);
	expect_unopened(LOG_PATH, LOG_WRITE, "cannot be written");
	expect_logged("A:pass");
	set_read_only(false);
}

Test(faults, a_read_only_copy_includes_its_write_ahead_file)
{
	struct log *log = open_log(LOG_WRITE);
	put(log_finish_unit, log, "A", "pass");
	struct buffer file = content_of(LOG_PATH),
		      wal = content_of(scratch_path("logs/log.db-wal"));
	log_close(log);
	scratch_bytes("logs/log.db", file.data, file.length);
	scratch_bytes("logs/log.db-wal", wal.data, wal.length);
	set_read_only(true);
	expect_logged("A:pass");
	set_read_only(false);
	buffer_finish(&file);
	buffer_finish(&wal);
}

Test(faults, a_locked_log_gives_up_and_works_again_afterwards)
{
	struct error error = { 0 };
	struct log *log = open_log(LOG_WRITE);
	sqlite3 *other;
	cr_assert_eq(sqlite3_open(LOG_PATH, &other), SQLITE_OK);
	cr_assert_eq(sqlite3_exec(other, "BEGIN IMMEDIATE", NULL, NULL, NULL), SQLITE_OK);
	cr_expect_not(try_put(log_finish_unit, log, "A", "pass", &error));
	expect_error(&error, "locked by another program");
	expect_logged("");
	sqlite3_close(other);
	put(log_finish_unit, log, "A", "pass");
	log_close(log);
	expect_logged("A:pass");
}

Test(faults, a_disk_that_takes_no_more_fails_the_write_and_loses_nothing)
{
	struct error error = { 0 };
	struct rlimit usual;
	struct log *log = open_log(LOG_WRITE);
	put(log_finish_unit, log, "A", "pass");
	signal(SIGXFSZ, SIG_IGN);
	cr_assert_eq(getrlimit(RLIMIT_FSIZE, &usual), 0);
	setrlimit(RLIMIT_FSIZE, &(struct rlimit){ 1, usual.rlim_max });
	bool written = try_put(log_finish_unit, log, "B", "fail", &error);
	setrlimit(RLIMIT_FSIZE, &usual);
	cr_expect_not(written);
	cr_expect_eq(error.kind, ERROR_STATION);
	expect_error(&error, "full");
	put(log_finish_unit, log, "C", "pass");
	log_close(log);
	expect_logged("A:pass C:pass");
}

Test(faults, no_verdict_goes_into_a_deleted_log)
{
	struct error error = { 0 };
	struct log *log = open_log(LOG_WRITE);
	cr_assert_eq(unlink(LOG_PATH), 0);
	cr_expect_not(try_put(log_finish_unit, log, "A", "pass", &error));
	expect_error(&error, "moved or deleted");
	log_close(log);
}
