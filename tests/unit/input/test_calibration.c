#include <stdlib.h>

#include "input/calibration.h"
#include "support/support.h"

Test(calibration, reads_six_numbers_however_they_are_parted)
{
	static const char *const texts[] = { "0 -1 1 0.5 0 0", " 0, -1, 1, 0.5, 0, 0 ",
					     "0,-1,1,0.5,0,0", "0;-1;1;0,5;0;0" };

	for (size_t i = 0; i < ARRAY_LENGTH(texts); i++) {
		struct calibration calibration;
		struct error error = { 0 };
		double x = 0.5, y = 0.25;
		cr_assert(calibration_parse(texts[i], &calibration, &error), "%s", error.message);
		calibration_apply(&calibration, &x, &y);
		cr_expect(x == 0.75 && y == 0.25);
	}
}

Test(calibration, refuses_what_is_no_matrix)
{
	static const char *const texts[] = {
		"", "1 0 0 0 1", "1 0 0 0 1 0 0", "1 0 0 0 one 0", "1 1 0 1 1 0", "1 0 4000 0 1 0"
	};

	for (size_t i = 0; i < ARRAY_LENGTH(texts); i++) {
		struct calibration calibration;
		struct error error = { 0 };
		cr_expect_not(calibration_parse(texts[i], &calibration, &error), "%s", texts[i]);
		error_clear(&error);
	}
}

Test(calibration, a_correction_comes_after_the_matrix_in_use)
{
	const struct calibration swap = { true, { 0, 1, 0.1, 1, 0, 0 } };
	struct calibration both = calibration_then(&swap, (double[]){ 2, 0, 0.05, 0, 1, 0 });
	char *text = calibration_text(&both);

	cr_expect_str_eq(text, "0 2 0.25 1 0 0");
	free(text);
}
