#include "input/calibration.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "base/decimal.h"

#define LARGEST_TERM 100
#define LEAST_DETERMINANT 1e-4

static bool read_terms(char *text, double matrix[6], struct error *error)
{
	/* Between blanks, a comma inside a number is a decimal comma. */
	const char *between = strpbrk(text, " \t;") ? " \t;" : ",";
	size_t count = 0;

	for (char *word; (word = strsep(&text, between));) {
		decimal term;
		if (*word && word[strlen(word) - 1] == ',')
			word[strlen(word) - 1] = '\0';
		if (!*word || count++ >= 6)
			continue;
		if (!decimal_parse(word, &term, error))
			return false;
		matrix[count - 1] = decimal_to_double(term);
		if (fabs(matrix[count - 1]) > LARGEST_TERM)
			return error_input(error, "%s is too large; the panel spans 0 to 1", word);
	}
	return count == 6 ||
	       error_input(error, "six numbers are needed, as in \"1 0 0 0 1 0\", not %zu", count);
}

bool calibration_parse(const char *text, struct calibration *calibration, struct error *error)
{
	*calibration = (struct calibration){ text != NULL };
	if (!text)
		return true;
	char *copy = alloc_string(text);
	const double *m = calibration->matrix;
	bool good = read_terms(copy, calibration->matrix, error);

	free(copy);
	if (good && fabs(m[0] * m[4] - m[1] * m[3]) < LEAST_DETERMINANT)
		return error_input(error, "this matrix would put every touch on one line");
	return good;
}

void calibration_apply(const struct calibration *calibration, double *x, double *y)
{
	const double *m = calibration->matrix, across = *x, down = *y;

	if (!calibration->given)
		return;
	*x = m[0] * across + m[1] * down + m[2];
	*y = m[3] * across + m[4] * down + m[5];
}

struct calibration calibration_then(const struct calibration *first, const double second[6])
{
	static const double identity[6] = { 1, 0, 0, 0, 1, 0 };
	const double *m = first->given ? first->matrix : identity;
	struct calibration both = { true };

	for (int row = 0; row < 6; row += 3)
		for (int column = 0; column < 3; column++)
			both.matrix[row + column] = second[row] * m[column] +
						    second[row + 1] * m[3 + column] +
						    (column == 2 ? second[row + 2] : 0);
	return both;
}

char *calibration_text(const struct calibration *calibration)
{
	struct buffer text = { 0 };

	/* Adding 0 turns a negative zero into a plain one. */
	for (size_t i = 0; i < ARRAY_LENGTH(calibration->matrix); i++)
		buffer_format(&text, "%s%g", i ? " " : "",
			      round(calibration->matrix[i] * 1e4) / 1e4 + 0.0);
	return buffer_take(&text);
}
