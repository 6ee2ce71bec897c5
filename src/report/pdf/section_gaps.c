/* What a lot's inspection left out, or did otherwise than it should. */
#include <string.h>

#include "report/pdf/sections.h"

/* A deviation of more units than this gives only their number. */
#define MOST_NAMED 3

struct omission {
	struct report_limit limit;
	size_t units;
};

static void add_not_measured(struct sheet *sheet, const struct report *report)
{
	struct grid grid = GRID(sheet, { "Quantity" }, { "Limit" }, { "Clause" },
				{ "Not measured on", GRID_NUMBER });
	struct omission *omissions = NULL;
	size_t count = 0, units = 0, index;
	json_t *name;

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *record = &report->records[i];
		if (!record->counts)
			continue;
		units++;
		json_array_foreach(json_object_get(record->json, "not_measured"), index, name) {
			struct report_limit limit = section_limit(record, json_string_value(name));
			size_t at = 0;
			while (at < count &&
			       (strcmp(omissions[at].limit.quantity, limit.quantity) != 0 ||
				strcmp(omissions[at].limit.text, limit.text) != 0))
				at++;
			if (at == count)
				ARENA_APPEND(&sheet->arena, omissions, count)->limit = limit;
			omissions[at].units++;
		}
	}
	for (size_t i = 0; i < count; i++) {
		grid_add(&grid, omissions[i].limit.label);
		grid_add(&grid, omissions[i].limit.text);
		grid_add(&grid, omissions[i].limit.clause);
		grid_format(&grid, "%zu of %s", omissions[i].units,
			    wording_count(sheet, units, "unit"));
	}
	sheet_heading(sheet, "Not measured");
	if (grid_draw(&grid))
		sheet_note(sheet, "A limit was not judged on a unit where it was not measured.");
	else if (units)
		sheet_paragraph(sheet, "No limit of the profile was left unmeasured.");
}

/* Each deviation's text, with the serials that have it. */
static json_t *gather_deviations(const struct report *report)
{
	json_t *all = json_object(), *deviation;
	size_t index;

	for (size_t i = 0; i < report->record_count; i++) {
		const struct report_record *record = &report->records[i];
		if (!record->counts)
			continue;
		json_array_foreach(json_object_get(record->json, "deviations"), index, deviation) {
			const char *text = json_string_value(deviation) ?: "";
			if (!json_object_get(all, text))
				json_object_set_new(all, text, json_array());
			json_array_append_new(json_object_get(all, text),
					      json_text(record_field(record, "serial")));
		}
	}
	return all;
}

static const char *name_units(struct sheet *sheet, const json_t *serials)
{
	const char *names = "";

	if (json_array_size(serials) > MOST_NAMED)
		return wording_count(sheet, json_array_size(serials), "unit");
	for (size_t i = 0; i < json_array_size(serials); i++)
		names = sheet_format(sheet, "%s%s%s", names, i ? "\n" : "",
				     json_string_value(json_array_get(serials, i)));
	return names;
}

static void add_deviations(struct sheet *sheet, const struct report *report)
{
	struct grid grid = GRID(sheet, { "Deviation" }, { "On" });
	json_t *all = gather_deviations(report), *serials;
	const char *text;

	json_object_foreach(all, text, serials) {
		grid_add(&grid, wording_capital(sheet, text));
		grid_add(&grid, name_units(sheet, serials));
	}
	json_decref(all);
	sheet_heading(sheet, "Deviations from the procedure");
	if (!grid_draw(&grid))
		sheet_paragraph(sheet, "None was recorded.");
}

void section_gaps(struct sheet *sheet, const struct report *report)
{
	add_not_measured(sheet, report);
	add_deviations(sheet, report);
}
