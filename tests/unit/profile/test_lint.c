/* What lint says of a random table must be what the judge does with it. */
#include <stdlib.h>

#include "base/buffer.h"
#include "judge/table.h"
#include "profile/profile.h"
#include "support/support.h"

#define FIRST_ROW_LINE 7
#define MOST_ROWS 5
#define LARGEST_BOUND 4
#define TABLES 300

static void add_comparisons(struct buffer *text, const char *letters, uint64_t *seed)
{
	const char *joint = "";
	uint32_t chosen = 1 + seeded_below(seed, (1u << strlen(letters)) - 1);
	for (int i = 0; letters[i]; i++) {
		if (!(chosen >> i & 1))
			continue;
		/* Tenths, so that they suit z too. */
		uint32_t low = seeded_below(seed, LARGEST_BOUND);
		uint32_t high = low + 1 + seeded_below(seed, LARGEST_BOUND + 1 - low);
		buffer_format(text, "%s0.%u %s %c", joint, low,
			      low && seeded_below(seed, 2) ? "<" : "<=", letters[i]);
		if (high <= LARGEST_BOUND)
			buffer_format(text, " %s 0.%u", seeded_below(seed, 2) ? "<" : "<=", high);
		joint = " and ";
	}
}

static char *random_profile(bool is_chip, uint64_t *seed)
{
	static const char *const fates[] = { "ignore", "2", "0", "review" };
	struct buffer text = { 0 };
	buffer_format(&text,
		      "panel: A\nkinds:\n  flaw:\n    class: minor\n    shape: %s\n    rows:\n",
		      is_chip ? "chip" : "line");
	for (uint32_t rows = 1 + seeded_below(seed, MOST_ROWS); rows > 0; rows--) {
		buffer_add_text(&text, "    - {size: ");
		add_comparisons(&text, is_chip ? "xyz" : "dwl", seed);
		buffer_format(&text, ", allow: %s}\n",
			      fates[seeded_below(seed, ARRAY_LENGTH(fates))]);
	}
	return buffer_take(&text);
}

struct findings_of_table {
	bool has_gap;
	unsigned matching_rows;
};

/* The steps reach each bound, and what lies between any two. */
static struct findings_of_table by_judging(const struct kind *kind, bool is_chip)
{
	const decimal step = DECIMAL_ONE / (is_chip ? 20 : 40),
		      end = is_chip ? 9 * step : 36 * step;
	struct findings_of_table found = { 0 };
	for (decimal a = 0; a <= end; a += step) {
		for (decimal b = 0; b <= end; b += step) {
			for (decimal z = 0; z <= (is_chip ? end : 0); z += step) {
				struct defect defect = {
					.kind = kind,
					.size = is_chip ? size_of_chip(a, b, z)
							: size_of_blemish(a, b),
				};
				table_classify(&defect, &(struct geometry){ 0 });
				found.has_gap |= defect.fate == FATE_GAP;
				found.matching_rows |=
					defect.row ? 1u << (defect.row - kind->rows) : 0;
			}
		}
	}
	return found;
}

static struct findings_of_table by_lint(const struct kind *kind,
					const struct complaints *complaints)
{
	struct findings_of_table found = { .matching_rows = (1u << kind->row_count) - 1 };
	for (size_t i = 0; i < complaints->count; i++) {
		const struct complaint *complaint = &complaints->items[i];
		found.has_gap |= strstr(complaint->text, "so that is review") != NULL;
		if (strstr(complaint->text, "this row can never match"))
			found.matching_rows &= ~(1u << (complaint->line - FIRST_ROW_LINE));
	}
	return found;
}

Test(lint, gaps_and_dead_rows_are_those_that_the_judge_has)
{
	uint64_t seed = 3;
	int with_gaps = 0;
	for (int i = 0; i < TABLES; i++) {
		struct complaints complaints = { 0 };
		char *text = random_profile(i % 2, &seed);
		struct profile *profile = profile_read(scratch_file("p.yaml", text), &complaints);
		cr_assert(profile, "%s", text);
		const struct kind *kind =
			&profile->standard.kinds[profile->standard.kind_count - 1];
		struct findings_of_table said = by_lint(kind, &complaints),
					 is = by_judging(kind, i % 2);
		cr_expect_eq(said.has_gap, is.has_gap, "%s", text);
		cr_expect_eq(said.matching_rows, is.matching_rows, "%s", text);
		with_gaps += is.has_gap;
		profile_destroy(profile);
		complaints_finish(&complaints);
		free(text);
	}
	cr_expect(with_gaps > TABLES / 10 && with_gaps < TABLES * 9 / 10, "%d", with_gaps);
}
