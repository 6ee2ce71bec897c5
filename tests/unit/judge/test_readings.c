#include "bench.h"
#include "judge/judge.h"

#define OPTICAL(text) use_profile(PANEL "optical: {clause: 8, class: major, " text "}")

Test(readings, a_ratio_is_exact_at_its_minimum)
{
	OPTICAL("contrast: {min: 500}, uniformity-percent: {min: 75}");
	expect_readings("'white': {'Y': 350}, 'black': {'Y': 0.7}, 'uniformity': [330.3, 440.4]",
			"pass", "'metrics':{'contrast':500.0,'uniformity_percent':75.0}");
	expect_readings("'white': {'Y': 349.99}, 'black': {'Y': 0.7}", "fail",
			"Contrast ratio is 499.99, at least 500 required");
	expect_readings("'white': {'Y': 350}, 'black': {'Y': 0}", "review", "black reads 0");
}

Test(readings, uniformity_may_be_max_over_min)
{
	OPTICAL("uniformity-ratio: {max: 1.25}");
	expect_readings("'uniformity': [0.8, 1]", "pass", "'uniformity_ratio':1.25");
	expect_readings("'uniformity': [0.799, 1]", "fail", "at most 1.25");
}

Test(readings, a_limit_may_be_on_a_sum_open_or_typical_only)
{
	OPTICAL("response-sum-ms: {max: 0.3}, to-black-ms: {typ: 0.01}, viewing-horizontal: "
		"{above: 140}");
	expect_readings("'response': {'to_black_ms': 0.1, 'to_white_ms': 0.2}", "pass",
			"'limit':'typically 0.01 ms','clause':'8','result':'reported'");
	expect_readings("'response': {'to_black_ms': 0.11, 'to_white_ms': 0.2}", "fail", "0.31 ms");
	expect_readings("'viewing': {'left': 70, 'right': 70}", "fail", "more than 140°");
}

Test(readings, what_was_not_measured_is_listed)
{
	OPTICAL("luminance: {min: 300}, white-x: {min: 0.26, max: 0.36}");
	expect_readings(
		"'white': {'x': 0.36}", "pass",
		"'measurements':[{'quantity':'white.x','label':'White x','value':0.36,'unit':'',"
		"'limit':'0.26 to 0.36','clause':'8','result':'pass'}],'not_measured':['white.Y']");
}

Test(readings, a_doubtful_trace_is_review_on_either_side_of_a_limit)
{
	OPTICAL("to-black-ms: {max: 20}");
	expect_readings("'response': {'to_black_ms': 9, 'warnings': ['clipped']}", "review",
			"clipped");
	expect_readings("'response': {'to_black_ms': 21, 'warnings': ['ripple']}", "review",
			"ripple");
	expect_readings("'response': {'to_black_ms': 21, 'warnings': []}", "fail", NULL);
	expect_readings("'response': {'to_black_ms': 9, 'warnings': []}", "pass", NULL);
	expect_readings("'response': {'to_white_ms': 9, 'warnings': ['clipped']}", "pass", NULL);
}

Test(readings, the_srgb_primaries_cover_70_8_per_cent_of_ntsc)
{
	OPTICAL("ntsc-percent: {min: 70}");
	expect_readings("'red': {'x': 0.64, 'y': 0.33}, 'green': {'x': 0.3, 'y': 0.6}, 'blue': "
			"{'x': 0.15, 'y': 0.06}",
			"pass", "'ntsc_percent':70.8");
}

Test(readings, a_value_far_from_the_typical_one_is_implausible)
{
	const struct limit *limits =
		OPTICAL("luminance: {min: 200, typ: 250}, contrast: {min: 400}, to-black-ms: "
			"{max: 40}, white-x: {typ: 0.3}, viewing-up: {typ: 60}")
			->standard.limits;
	const struct {
		enum quantity quantity;
		double value;
		bool implausible;
	} cases[] = {
		{ QUANTITY_LUMINANCE, 1000, false }, { QUANTITY_LUMINANCE, 1001, true },
		{ QUANTITY_LUMINANCE, 62.5, false }, { QUANTITY_LUMINANCE, 62, true },
		{ QUANTITY_CONTRAST, 1600, false },  { QUANTITY_CONTRAST, 250000, true },
		{ QUANTITY_CONTRAST, 40, true },     { QUANTITY_TO_BLACK, 6, false },
		{ QUANTITY_TO_BLACK, 2, true },      { QUANTITY_TO_BLACK, 200, true },
		{ QUANTITY_WHITE_X, 0.01, false },   { QUANTITY_VIEW_UP, 5, false },
		{ QUANTITY_TO_WHITE, 9999, false },
	};
	for (size_t i = 0; i < ARRAY_LENGTH(cases); i++)
		cr_expect_eq(limit_finds_implausible(&limits[cases[i].quantity], cases[i].quantity,
						     cases[i].value),
			     cases[i].implausible, "case %zu", i);
}

Test(readings, only_what_is_shown_is_translated)
{
	struct findings findings = { .readings.white.luminance = number_of(250) };
	struct arena arena = { 0 };
	struct error error = { 0 };
	struct verdict verdict;

	translate_choose("zh_CN");
	cr_assert(judge_unit(&OPTICAL("luminance: {min: 320}")->standard, &findings, &verdict,
			     &arena, &error));
	cr_expect_str_eq(verdict.violations->text,
			 "Luminance is 250.0 cd/m², at least 320 cd/m² required");
	cr_expect_str_eq(verdict.violations->shown, "亮度：250.0 cd/m²，要求不小于 320 cd/m²");
	cr_expect_str_eq(verdict.measurements->limit, "at least 320 cd/m²");
	cr_expect_str_eq(verdict.measurements->shown_label, "亮度");
	cr_expect_str_eq(verdict.measurements->shown_limit, "不小于 320 cd/m²");
	arena_finish(&arena);
}
