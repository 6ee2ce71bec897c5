#include "fuzz.h"

#include <stdio.h>
#include <stdlib.h>

void fuzz_fail(const char *promise, const char *file, int line)
{
	fprintf(stderr, "%s:%d: broken promise: %s\n", file, line, promise);
	abort();
}

bool fuzz_explained(bool succeeded, struct error *error)
{
	REQUIRE(succeeded == !error->message);
	REQUIRE(succeeded || *error->message);
	error_clear(error);
	return succeeded;
}

void fuzz_write_json(json_t *value)
{
	REQUIRE(value);
	free(json_line(value));
	json_decref(value);
}

struct profile *fuzz_profile(const char *name, int width_px, int height_px)
{
	struct error error = { 0 };
	struct profile *profile = profile_load(name, &error);

	REQUIRE(profile);
	if (!profile->standard.geometry.width_px)
		REQUIRE(profile_fit(profile, width_px, height_px, 154, 86, &error));
	return profile;
}
