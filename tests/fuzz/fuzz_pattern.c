/* A pattern is read and drawn; a plan is read and resolved. */
#include <stdlib.h>

#include "fuzz.h"
#include "pattern/catalog.h"
#include "pattern/cells.h"

static struct profile *panels[3];
static struct font *font;

static void draw(const struct pattern *pattern, const struct profile *profile)
{
	struct canvas canvas = { .profile = profile, .font = font };
	struct error error = { 0 };
	struct target *targets;

	if (!fuzz_explained(cells_check_pattern(pattern, profile, &error), &error))
		return;
	picture_unref(pattern_draw(pattern, &canvas, 0));
	uint64_t next = pattern_next_change(pattern, &canvas, 0);
	REQUIRE(next > 0);
	if (next != UINT64_MAX)
		picture_unref(pattern_draw(pattern, &canvas, next));
	pattern_targets(pattern, &canvas, &targets);
	free(targets);
}

static void resolve(const struct plan *plan, const struct profile *profile)
{
	struct plan *resolved = plan_resolve(plan, profile);
	struct error error = { 0 };

	fuzz_explained(plan_check(resolved, profile, &error), &error);
	plan_destroy(resolved);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct error error = { 0 };

	if (!font) {
		font = font_create();
		panels[0] = fuzz_profile("generic", 61, 37);
		panels[1] = fuzz_profile("generic", 1, 2);
		panels[2] = fuzz_profile("microtips-umsh-3267md", 1, 1);
	}
	fuzz_files_set(data, size);
	struct catalog *catalog = catalog_create();
	const struct profile *profile = panels[size % ARRAY_LENGTH(panels)];
	const struct pattern *pattern = catalog_pattern(catalog, FUZZ_FIRST_FILE, &error);
	if (fuzz_explained(pattern, &error)) {
		draw(pattern, profile);
	} else {
		const struct plan *plan = catalog_plan(catalog, FUZZ_FIRST_FILE, &error);
		if (fuzz_explained(plan, &error))
			resolve(plan, profile);
	}
	catalog_destroy(catalog);
	return 0;
}
