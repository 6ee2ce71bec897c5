/*
 * Runs one survey with no station: survey WIDTH HEIGHT SEED [round] [monochrome]. For each shot it
 * writes glass.png, prints "shoot", and reads the path of the photo. Then it prints the result.
 */
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "base/file.h"
#include "base/json.h"
#include "base/text.h"
#include "camera/survey.h"

static bool shoot(struct survey *survey, const struct picture *picture, json_t *times,
		  struct error *error)
{
	struct buffer file = { 0 };
	struct photo photo;
	char path[256];

	if (!picture_write_png(picture, "glass.png", error))
		return false;
	puts("shoot");
	fflush(stdout);
	if (scanf("%255s", path) != 1)
		return error_input(error, "no photo came");
	bool read = file_read(path, SIZE_MAX / 2, &file, error);
	clock_t start = clock();
	read = read && photo_decode(&photo, file.data, file.length, error);
	if (read)
		survey_take(survey, &photo);
	json_array_append_new(times, json_real(1000.0 * (clock() - start) / CLOCKS_PER_SEC));
	buffer_finish(&file);
	return read;
}

static json_t *finds_to_json(struct finds finds)
{
	static const char *const kinds[] = { "dark-dot",  "bright-dot",  "speck",
					     "dark-line", "bright-line", "region" };
	json_t *list = json_array();

	for (const struct find *each = finds.items; each < finds.items + finds.count; each++)
		json_array_append_new(list,
				      json_pack("{sss[ii]sssbsfsisi}", "kind", kinds[each->kind],
						"px", each->px.x, each->px.y, "channel",
						channel_names[each->channel], "may_be_dust",
						each->may_be_dust, "diameter_px", each->diameter_px,
						"width_px", each->last.x - each->first.x + 1,
						"evidence_bytes", (int)each->evidence.length));
	return list;
}

/* getrusage would count the memory of the program that started this one. */
static int peak_kb(void)
{
	struct buffer status = { 0 };
	struct error error = { 0 };
	const char *line = file_read("/proc/self/status", UINT16_MAX, &status, &error)
				   ? strstr(status.data, "VmHWM:")
				   : NULL;
	int peak = line ? atoi(line + strlen("VmHWM:")) : 0;

	buffer_finish(&status);
	return peak;
}

int main(int count, char **words)
{
	if (count < 4)
		return 2;
	const char *const *flags = (const char *const *)words + 4;
	struct glass_shape glass = { atoi(words[1]), atoi(words[2]),
				     text_index("round", flags) >= 0 };
	struct survey *survey =
		survey_create(glass, text_index("monochrome", flags) >= 0, atoi(words[3]));
	struct error error = { 0 };
	json_t *json = json_object(), *times = json_array();

	for (struct picture *picture; (picture = survey_next_picture(survey));
	     picture_unref(picture))
		if (!shoot(survey, picture, times, &error)) {
			fprintf(stderr, "%s\n", error.message);
			return 2;
		}
	const struct survey_result *result = survey_result(survey);
	json_put(json, "refusal", refusal_name(result->refusal));
	json_put(json, "scale", result->scale);
	json_put(json, "planted", (int)result->proof.planted);
	json_put(json, "exact", (int)result->proof.exact);

	json_put(json, "finds", finds_to_json(result->finds));
	json_put(json, "peak_kb", peak_kb());
	json_put(json, "shot_ms", times);
	json_dumpf(json, stdout, 0);
	puts("");
	return 0;
}
