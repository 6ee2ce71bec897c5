#include "bench.h"

static void use_checks(void)
{
	use_profile(PANEL "kinds:\n"
			  "  no-display: {clause: 7.1}\n"
			  "  leak: {label: Leak, clause: '7.10', class: critical, rule: reject}\n"
			  "  dent: {label: Dent, clause: 7.2, class: minor, rule: reject}\n"
			  "  ring: {label: Ring, class: minor, rule: limit-sample}\n"
			  "  smear: {class: minor, rule: ignore}\n"
			  "  spot: {rows: [{size: d <= 1, allow: 1}]}\n"
			  "rules: {Dots: {of: dark-dot, allow: 1}}\n");
}

TestSuite(judge, .init = use_checks);

Test(judge, nothing_found_passes)
{
	expect_verdict_at(__LINE__, judge_defects(""), "pass", "'class':null,'violations':[]");
}

Test(judge, a_rejected_kind_fails_with_its_clause_and_class)
{
	expect_fail("{'kind': ' No_Display ', 'failed': false}",
		    "'class':'major','violations':[{'clause':'7.1','text':'No display'}]");
}

Test(judge, a_yes_or_no_check_may_be_against_a_limit_sample_or_ignored)
{
	expect_fail("{'kind': 'ring'}", "Ring: worse than the limit sample");
	expect_pass("{'kind': 'smear'}");
}

Test(judge, a_kind_with_no_rule_is_for_review)
{
	expect_review("{'kind': 'mura', 'note': 'top left'}",
		      "(top left): the profile has no rule for it");
	expect_review("{'kind': 'line'}", "no rule");
}

Test(judge, the_operators_reason_fails_with_no_rule_size_or_place)
{
	expect_fail("{'kind': 'mura', 'failed': true}", "by the operator");
	expect_fail("{'kind': 'spot', 'failed': true, 'step': 'white'}", "by the operator");
	expect_fail("{'kind': 'dark-dot', 'failed': true}", "by the operator");
}

Test(judge, the_worst_class_wins_and_comes_first)
{
	expect_fail("{'kind': 'mura'}, {'kind': 'dent'}, {'kind': 'leak'}",
		    "'class':'critical','violations':[{'clause':'7.10','text':'Leak'},{'clause':'7."
		    "2','text':'Dent'},{'clause':null");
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
	expect_refused("{'readings': {'white': {'y': 350}}}", "from 0 to 1");
	expect_refused("{'readings': {'whte': {'Y': 350}}}", "did you mean \"white\"");
}

Test(judge, a_size_or_place_that_is_missing_or_impossible_is_refused)
{
	expect_refused("{'defects': [{'kind': 'spot', 'length': 0.1}]}", "needs \"width\"");
	expect_refused("{'defects': [{'kind': 'spot', 'length': -1, 'width': 1}]}",
		       "must be from 0");
	expect_refused("{'defects': [{'kind': 'spot', 'row': 'tiny'}]}", "not a row");
	expect_refused("{'defects': [{'kind': 'mura', 'at': [400, 0]}]}", "off the module");
	expect_refused("{'defects': [{'kind': 'dark-dot', 'channel': 'r'}]}", "needs \"px\"");
	expect_refused("{'defects': [{'kind': 'dark-dot', 'px': [1, 1]}]}", "needs a \"channel\"");
	expect_refused("{'defects': [{'kind': 'dark-dot', 'px': [1000, 1], 'channel': 'r'}]}",
		       "off the panel");
}
