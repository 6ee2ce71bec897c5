/* A profile is read and linted, read again from its kept text, and judges a unit. */
#include "fuzz.h"
#include "judge/defect.h"
#include "judge/judge.h"

#define READINGS \
	"{\"white\": {\"Y\": 350, \"x\": 0.31, \"y\": 0.33}, \"black\": {\"Y\": 0.7}," \
	" \"response\": {\"to_black_ms\": 8, \"to_white_ms\": 17}," \
	" \"viewing\": {\"left\": 60, \"right\": 60, \"up\": 40, \"down\": 50}}"

/* Of each kind, three in a row, in the first form that the kind takes. */
static void add_defects(json_t *defects, const struct standard *standard, const char *kind)
{
	static const char *const forms[] = {
		"{\"channel\": \"g\"}",
		"{\"length\": 0.4, \"width\": 0.2}",
		"{\"x\": 2, \"y\": 2, \"z\": 0.5, \"side\": \"left\"}",
		"{}",
	};

	for (size_t i = 0; i < ARRAY_LENGTH(forms); i++) {
		json_t *defect = json_loads(forms[i], 0, NULL);
		struct error error = { 0 };
		json_object_update_new(defect, json_pack("{ss s[ii]}", "kind", kind, "px", 0, 0));
		struct defect read;
		bool taken = fuzz_explained(defect_read(&read, standard, defect, &error), &error);
		for (int x = 0; taken && x < 3; x++) {
			json_t *copy = json_copy(defect);
			json_object_set_new(copy, "px", json_pack("[ii]", x * x, 0));
			json_array_append_new(defects, copy);
		}
		json_decref(defect);
		if (taken)
			return;
	}
}

static void judge(const struct standard *standard)
{
	json_t *defects = json_array();
	json_t *findings =
		json_pack("{so so}", "defects", defects, "readings", json_loads(READINGS, 0, NULL));
	struct error error = { 0 };
	struct verdict verdict;

	for (size_t i = 0; i < standard->kind_count; i++)
		add_defects(defects, standard, standard->kinds[i].name);
	if (fuzz_explained(judge_unit(standard, findings, &verdict, &error), &error)) {
		fuzz_write_json(verdict_to_json(&verdict));
		verdict_finish(&verdict);
	}
	json_decref(findings);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct complaints complaints = { 0 };
	struct error error = { 0 };

	fuzz_files_set(data, size);
	struct profile *profile = profile_read(FUZZ_FIRST_FILE, &complaints);
	REQUIRE(!profile == (complaints_count(&complaints, SEVERITY_ERROR) > 0));
	complaints_finish(&complaints);
	if (!profile)
		return 0;
	struct profile *kept = profile_from_source(profile->name, profile->source, &error);
	REQUIRE(kept);
	profile_destroy(kept);
	if (profile->standard.geometry.width_px ||
	    fuzz_explained(profile_fit(profile, 800, 480, 154, 86, &error), &error))
		judge(&profile->standard);
	profile_destroy(profile);
	return 0;
}
