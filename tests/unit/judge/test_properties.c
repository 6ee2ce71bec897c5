#include "bench.h"
#include "judge/defect.h"

/* Close together, so that dots join and spacings break. */
static json_t *random_defect(const struct standard *standard, uint64_t *seed)
{
	const struct kind *kind;
	do
		kind = &standard->kinds[seeded_below(seed, standard->kind_count)];
	while (kind->shape != SHAPE_DOT && (kind->shape < SHAPE_ROUND || seeded_below(seed, 2)));
	json_t *defect = json_pack("{ss s[ii] ss ss}", "kind", kind->name, "px",
				   seeded_below(seed, 6), seeded_below(seed, 4), "channel",
				   channel_names[seeded_below(seed, CHANNEL_COUNT)], "side",
				   side_names[seeded_below(seed, SIDE_COUNT)]);
	static const char *const sizes[] = { "length", "width", "x", "y", "z" };
	for (size_t i = 0; i < ARRAY_LENGTH(sizes); i++)
		json_object_set_new(defect, sizes[i], json_real(seeded_below(seed, 12) * 0.04));
	if (kind->shape != SHAPE_DOT && seeded_below(seed, 4) == 0)
		json_object_del(defect, "px");
	return defect;
}

static void shuffle_and_compare(const struct standard *standard, uint64_t *seed)
{
	struct error error = { 0 };
	json_t *ordered = json_array(), *shuffled = json_array();
	for (uint32_t left = 1 + seeded_below(seed, 20); left > 0; left--) {
		json_t *defect = random_defect(standard, seed);
		bool is_dot = strstr(json_text_at(defect, "kind"), "-dot");
		for (uint32_t copies = 1 + (is_dot && seeded_below(seed, 2)); copies > 0; copies--)
			json_array_insert(shuffled,
					  seeded_below(seed, json_array_size(shuffled) + 1),
					  defect);
		json_array_append_new(ordered, defect);
	}
	json_t *a = judge(json_pack("{so}", "defects", ordered), &error);
	json_t *b = judge(json_pack("{so}", "defects", shuffled), &error);
	cr_assert(a && json_equal(a, b), "%s", error.message ?: "the verdicts differ");
	json_decref(a);
	json_decref(b);
}

Test(properties, neither_order_nor_a_repeated_dot_changes_a_word_of_the_verdict)
{
	struct arena arena = { 0 };
	struct error error = { 0 };
	uint64_t seed = 1;
	for (const char **name = profile_shipped_names(&arena); *name; name++) {
		struct profile *profile = (struct profile *)use_shipped(*name);
		cr_assert(profile_fit_to_mode(profile, "1920x1080", &error));
		for (int round = 0; round < 60; round++)
			shuffle_and_compare(&profile->standard, &seed);
	}
	arena_finish(&arena);
}

static int64_t squared(const int *a, const int *b)
{
	return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]);
}

/* The least circle round a triangle has its longest side as diameter, or else is the circumcircle.
 */
static bool fits_circle(const int *a, const int *b, const int *c, int64_t diameter)
{
	int64_t p = squared(a, b), q = squared(b, c), r = squared(a, c);
	int64_t longest = p > q ? (p > r ? p : r) : (q > r ? q : r);
	int64_t cross = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
	if (2 * longest >= p + q + r)
		return longest <= diameter * diameter;
	return p * q * r <= diameter * diameter * cross * cross;
}

Test(properties, a_crowded_circle_is_found_exactly_when_some_triangle_fits_one)
{
	struct error error = { 0 };
	uint64_t seed = 2;
	use_profile(PANEL "kinds: {spot: {rows: [{allow: 2, within: 10 mm}]}}");
	for (int round = 0; round < 1000; round++) {
		int at[5][2];
		bool crowded = false;
		json_t *defects = json_array();
		for (int i = 0; i < 5; i++) {
			at[i][0] = seeded_below(&seed, 22);
			at[i][1] = seeded_below(&seed, 22);
			json_array_append_new(defects, json_pack("{sss[ii]}", "kind", "spot", "at",
								 at[i][0], at[i][1]));
			for (int j = 0; j < i; j++)
				for (int k = 0; k < j; k++)
					crowded |= fits_circle(at[i], at[j], at[k], 10);
		}
		expect_verdict_at(__LINE__, judge(json_pack("{so}", "defects", defects), &error),
				  crowded ? "fail" : "pass", NULL);
	}
}
