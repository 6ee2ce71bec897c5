#include <sqlite3.h>

#include "store/amend.h"
#include "store/fixture.h"

static const struct amendment passing = { AMEND_RESOLVE, "pass", NULL, "faint", "QE", "bench" };
static const struct amendment failing = { AMEND_RESOLVE, "fail", "major", "dark", "QE", "bench" };
static const struct amendment voiding = { AMEND_VOID, NULL, NULL, "wrong unit", "QE", "bench" };

static void expect_amended(struct log *log, const struct amendment *amendment, const char *verdict)
{
	struct error error = { 0 };
	json_t *record = log_amend(log, "A", amendment, &error);
	cr_assert(record, "%s", error.message);
	cr_expect_str_eq(json_text_at(record, "final_verdict"), verdict);
	json_decref(record);
}

static struct log *log_with_review(void)
{
	struct log *log = open_log(LOG_WRITE);
	put(log_finish_unit, log, "A", "review");
	return log;
}

Test(amend, of_two_who_found_the_same_review_only_the_first_resolves_it)
{
	struct error error = { 0 };
	struct log *first = log_with_review(), *second = open_log(LOG_AMEND);
	json_t *found = log_find_amendable(second, "A", AMEND_RESOLVE, &error);
	cr_assert(found);
	expect_amended(first, &failing, "fail");
	cr_expect_null(log_amend(second, json_text_at(found, "id"), &passing, &error));
	expect_error(&error, "review, then fail by QE");
	json_decref(found);
	log_close(first);
	log_close(second);
	expect_logged("A:review");
}

Test(amend, a_void_record_takes_nothing_more)
{
	struct error error = { 0 };
	struct log *log = log_with_review();
	expect_amended(log, &voiding, "void");
	cr_expect_null(log_amend(log, "A", &passing, &error));
	expect_error(&error, "no open review");
	cr_expect_null(log_amend(log, "A", &voiding, &error));
	expect_error(&error, "already void");
	log_close(log);
}

Test(amend, an_amendment_cannot_be_changed_or_deleted)
{
	struct log *log = log_with_review();
	expect_amended(log, &passing, "pass");
	log_close(log);
	cr_expect_eq(run_sql(LOG_PATH, "UPDATE amendments SET body = '{}'"), SQLITE_CONSTRAINT);
	cr_expect_eq(run_sql(LOG_PATH, "DELETE FROM amendments"), SQLITE_CONSTRAINT);
	cr_expect_eq(run_sql(LOG_PATH, "REPLACE INTO amendments SELECT * FROM amendments"),
		     SQLITE_CONSTRAINT);
}

Test(amend, the_earlier_of_two_resolutions_stands_whichever_arrived_first)
{
	struct error error = { 0 };
	struct log *log = log_with_review();
	cr_assert_eq(
		run_sql(LOG_PATH,
			"INSERT INTO amendments (id, record, action, verdict, time, body) VALUES "
			"('1', 'A', 'resolve', 'pass', '2999', '{\"verdict\": \"pass\"}'), "
			"('2', 'A', 'resolve', 'fail', '2998', '{\"verdict\": \"fail\"}')"),
		SQLITE_OK);
	json_t *record = log_find_amendable(log, "A", AMEND_VOID, &error);
	cr_expect_str_eq(json_text_at(record, "final_verdict"), "fail");
	json_decref(record);
	expect_amended(log, &voiding, "void");
	log_close(log);
}
