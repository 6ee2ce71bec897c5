#include <stdlib.h>

#include "judge/judge.h"
#include "support/support.h"

static struct kind kinds[] = {
	{ "no-display", "No display", "7.1", CLASS_MAJOR, true },
	{ "leak", "Leak", "7.10", CLASS_CRITICAL, true },
	{ "dent", "Dent", "7.2", CLASS_MINOR, true },
	{ "mura", "Mura", NULL, CLASS_MINOR, false },
};
static const struct standard standard = { .kinds = kinds, .kind_count = ARRAY_LENGTH(kinds) };

/* The verdict as JSON, or NULL. Takes the reference. */
static json_t *judge(json_t *findings, struct error *error)
{
	struct verdict verdict;
	json_t *json = NULL;
	cr_assert(findings);
	if (judge_unit(&standard, findings, &verdict, error)) {
		json = verdict_to_json(&verdict);
		verdict_finish(&verdict);
	}
	json_decref(findings);
	return json;
}

/* JSON with ' for ". */
static json_t *parse(const char *text)
{
	char *copy = alloc_string(text);
	for (char *quote = copy; (quote = strchr(quote, '\''));)
		*quote = '"';
	json_t *json = json_loads(copy, 0, NULL);
	free(copy);
	return json;
}

static void expect_verdict(const char *findings, const char *verdict)
{
	struct error error = { 0 };
	json_t *actual = judge(parse(findings), &error), *expected = parse(verdict);
	cr_expect(json_equal(actual, expected), "%s is not %s", findings, verdict);
	json_decref(actual);
	json_decref(expected);
}

static void expect_refused(const char *findings, const char *part)
{
	struct error error = { 0 };
	cr_expect_null(judge(parse(findings), &error));
	cr_expect_eq(error.kind, ERROR_INPUT);
	expect_error(&error, part);
}

Test(judge, nothing_found_passes)
{
	expect_verdict("{}", "{'verdict': 'pass', 'class': null, 'violations': []}");
	expect_verdict("{'defects': [], 'readings': {}}",
		       "{'verdict': 'pass', 'class': null, 'violations': []}");
}

Test(judge, a_rejected_kind_fails_with_its_clause_and_class)
{
	expect_verdict("{'defects': [{'kind': 'No_Display', 'failed': false}]}",
		       "{'verdict': 'fail', 'class': 'major',"
		       " 'violations': [{'clause': '7.1', 'text': 'No display'}]}");
}

Test(judge, a_kind_with_no_rule_is_for_review)
{
	expect_verdict("{'defects': [{'kind': 'mura', 'note': 'top left'}]}",
		       "{'verdict': 'review', 'class': null, 'violations': [{'clause': null,"
		       " 'text': 'Mura (top left): the profile has no rule for it'}]}");
}

Test(judge, the_operators_reason_fails_without_a_rule)
{
	expect_verdict("{'defects': [{'kind': 'mura', 'failed': true}]}",
		       "{'verdict': 'fail', 'class': 'minor', 'violations': [{'clause': null,"
		       " 'text': 'Mura, by the operator\\u0027s judgement'}]}");
}

Test(judge, the_worst_class_wins_and_comes_first)
{
	expect_verdict("{'defects': [{'kind': 'mura'}, {'kind': 'dent'}, {'kind': 'leak'}]}",
		       "{'verdict': 'fail', 'class': 'critical', 'violations': ["
		       " {'clause': '7.10', 'text': 'Leak'}, {'clause': '7.2', 'text': 'Dent'},"
		       " {'clause': null, 'text': 'Mura: the profile has no rule for it'}]}");
}

Test(judge, a_typo_never_becomes_a_pass)
{
	expect_refused("[]", "must be a JSON object");
	expect_refused("{'defect': []}", "did you mean \"defects\"");
	expect_refused("{'defects': {}}", "must be a list");
	expect_refused("{'defects': ['dent']}", "must be a JSON object");
	expect_refused("{'defects': [{}]}", "needs a \"kind\"");
	expect_refused("{'defects': [{'kind': 'no-dispaly'}]}", "did you mean \"no-display\"");
	expect_refused("{'defects': [{'kind': 'dent'}, {'kind': 'mura', 'faild': true}]}",
		       "defect 2: \"faild\"");
	expect_refused("{'defects': [{'kind': 'mura', 'failed': 'yes'}]}", "true or false");
	expect_refused("{'defects': [{'kind': 'mura', 'note': 1}]}", "must be text");
}

Test(judge, the_order_of_defects_never_matters)
{
	uint64_t seed = 1;
	struct error error = { 0 };
	for (int round = 0; round < 200; round++) {
		json_t *ordered = json_array(), *shuffled = json_array();
		for (uint32_t i = 0; i < 6; i++) {
			const char *kind = kinds[seeded_below(&seed, ARRAY_LENGTH(kinds))].name;
			json_t *defect =
				json_pack("{sssb}", "kind", kind, "failed", seeded_below(&seed, 2));
			json_array_append(ordered, defect);
			json_array_insert_new(shuffled, seeded_below(&seed, i + 1), defect);
		}
		json_t *a = judge(json_pack("{so}", "defects", ordered), &error);
		json_t *b = judge(json_pack("{so}", "defects", shuffled), &error);
		cr_assert(json_equal(a, b));
		json_decref(a);
		json_decref(b);
	}
}
