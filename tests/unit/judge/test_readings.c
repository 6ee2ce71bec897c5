#include "bench.h"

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
