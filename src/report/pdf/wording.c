#include "report/pdf/wording.h"

#include <ctype.h>
#include <string.h>

#include "base/buffer.h"
#include "base/text.h"

#define MOST_LISTED 6

const char *record_field(const struct report_record *record, const char *key)
{
	return json_text_at(record->json, key) ?: "";
}

bool record_stands_as(const struct report_record *record, const char *verdict)
{
	return !strcmp(record_field(record, "final_verdict"), verdict);
}

const char *wording_role(const struct report_record *record)
{
	static const char *const roles[] = {
		[REPORT_NO_VERDICT] = "not counted",
		[REPORT_BEYOND_SAMPLE] = "beyond the sample",
		[REPORT_RETEST] = "retest",
		[REPORT_OVERRULED] = "overruled",
		[REPORT_OTHER_PANEL] = "another panel",
		[REPORT_TRIAL] = "trial",
	};
	if (record->role == REPORT_TRIAL && json_object_get(record->json, "soak"))
		return "soak";
	return roles[record->role];
}

const char *wording_time(struct sheet *sheet, const char *iso8601)
{
	if (!iso8601 || strspn(iso8601, "0123456789-T:") < strlen("2026-01-31T08:15"))
		return iso8601 ?: "";
	return sheet_format(sheet, "%.10s %.5s", iso8601, iso8601 + 11);
}

const char *wording_count(struct sheet *sheet, size_t count, const char *noun)
{
	return sheet_format(sheet, "%zu %s%s", count, noun, count == 1 ? "" : "s");
}

const char *wording_capital(struct sheet *sheet, const char *text)
{
	char *copy = arena_string(&sheet->arena, text ?: "");

	*copy = toupper((unsigned char)*copy);
	return copy;
}

const char *wording_verdict(struct sheet *sheet, const char *verdict, const char *class_name)
{
	verdict = wording_capital(sheet, verdict);
	return class_name ? sheet_format(sheet, "%s, %s", verdict, class_name) : verdict;
}

const char *wording_standing(struct sheet *sheet, const struct report_record *record)
{
	return wording_verdict(sheet, record_field(record, "final_verdict"),
			       json_text_at(record->json, "final_class"));
}

enum ink wording_ink(const char *verdict)
{
	static const struct {
		const char *verdict;
		enum ink ink;
	} inks[] = { { "pass", INK_GOOD },  { "accept", INK_GOOD },  { "fail", INK_BAD },
		     { "reject", INK_BAD }, { "review", INK_DOUBT }, { "open", INK_DOUBT } };

	for (size_t i = 0; verdict && i < ARRAY_LENGTH(inks); i++)
		if (!strcmp(verdict, inks[i].verdict))
			return inks[i].ink;
	return INK_QUIET;
}

const char *wording_origin(const struct report_record *record)
{
	bool preview = json_is_true(json_object_get(record->json, "preview"));

	if (json_is_true(json_object_get(record->json, "sample")))
		return preview ? "sample script, preview" : "sample script";
	if (preview)
		return "preview";
	return json_object_get(record->json, "soak") ? "soak" : NULL;
}

/* An object's keys serve as a set that keeps its order. */
static void note_value(json_t *seen, const char *text)
{
	if (text && *text)
		json_object_set_new_nocheck(seen, text, json_true());
}

/* Takes the set. */
static const char *list(struct sheet *sheet, json_t *seen)
{
	struct buffer text = { 0 };
	size_t listed = 0;
	const char *key;
	json_t *unused;

	json_object_foreach(seen, key, unused) {
		if (listed++ < MOST_LISTED)
			buffer_join(&text, ", ", key);
	}
	if (listed > MOST_LISTED)
		buffer_format(&text, " and %zu more", listed - MOST_LISTED);
	const char *kept = listed ? arena_string(&sheet->arena, buffer_text(&text)) : NULL;
	buffer_finish(&text);
	json_decref(seen);
	return kept;
}

const char *wording_values(struct sheet *sheet, const struct report *report, const char *key)
{
	json_t *seen = json_object();

	for (size_t i = 0; i < report->record_count; i++)
		note_value(seen, record_field(&report->records[i], key));
	return list(sheet, seen);
}

const char *wording_panels(struct sheet *sheet, const struct report *report)
{
	json_t *seen = json_object();

	for (size_t i = 0; i < report->profile_count; i++)
		note_value(seen, report->profiles[i]->title);
	return list(sheet, seen);
}

void wording_add_standing(struct grid *grid, const struct report_record *record)
{
	grid_add_inked(grid, wording_ink(record_field(record, "final_verdict")),
		       wording_standing(grid->sheet, record));
}

const char *wording_sentence(struct sheet *sheet, const char *text)
{
	text = wording_capital(sheet, text);
	return !*text || text_ends_with(text, ".") ? text : sheet_format(sheet, "%s.", text);
}

const char *wording_date(struct sheet *sheet, const char *iso8601)
{
	return sheet_format(sheet, "%.*s", (int)strcspn(iso8601, "T"), iso8601);
}

const char *wording_profile(struct sheet *sheet, const struct report_profile *profile)
{
	return sheet_format(sheet, "%s, profile %.12s", profile->title, profile->digest);
}
