#include "cli/report_profile.h"

#include <string.h>

#include "judge/zone.h"
#include "station/place.h"

static const char *keep(struct buffer *text, struct arena *arena)
{
	const char *kept = arena_string(arena, buffer_text(text));

	buffer_finish(text);
	return kept;
}

static void add_term(struct report_terms *terms, const char *label, const char *text,
		     const char *source, struct arena *arena)
{
	*ARENA_APPEND(arena, terms->items, terms->count) =
		(struct report_term){ label, text, source };
}

static struct report_terms terms_of(const struct condition *conditions, size_t count,
				    struct arena *arena)
{
	struct report_terms terms = { 0 };

	for (size_t i = 0; i < count; i++)
		add_term(&terms, conditions[i].label, conditions[i].text, conditions[i].clause,
			 arena);
	return terms;
}

static const char *describe_glass(const struct geometry *geometry, struct arena *arena)
{
	const char *pixels =
		arena_format(arena, "%d × %d px", geometry->width_px, geometry->height_px);

	if (!geometry->pitch_x_mm)
		return pixels;
	return arena_format(arena, "%s, %.1f × %.1f mm", pixels,
			    geometry->width_px * decimal_to_double(geometry->pitch_x_mm),
			    geometry->height_px * decimal_to_double(geometry->pitch_y_mm));
}

static struct report_limit *limits_of(const struct standard *standard, struct arena *arena)
{
	struct report_limit *limits = arena_zeroed(arena, QUANTITY_COUNT, sizeof(*limits));

	for (enum quantity i = 0; i < QUANTITY_COUNT; i++) {
		struct buffer text = { 0 };
		limit_describe(&text, &standard->limits[i], i);
		limits[i] = (struct report_limit){ quantities[i].name, quantities[i].label,
						   keep(&text, arena), standard->limits[i].clause,
						   quantities[i].places };
	}
	return limits;
}

/* Its zones are named as in the findings: "area I". */
static struct defect_map labelled_map(const struct standard *standard, struct arena *arena)
{
	struct defect_map map = place_start_map(standard, arena);

	for (size_t i = 0; i < map.zone_count; i++)
		for (size_t j = 0; j < standard->zone_count; j++)
			if (!strcmp(standard->outlines[i].name, standard->zones[j].name))
				map.zones[i].name = standard->zones[j].label ?: map.zones[i].name;
	return map;
}

struct report_profile report_profile_describe(const struct profile *profile, const char *digest,
					      struct arena *arena)
{
	const struct standard *standard = &profile->standard;
	struct report_profile described = {
		.digest = arena_string(arena, digest),
		.title = profile->title,
		.points_clause = profile->points_clause,
		.glass = describe_glass(&standard->geometry, arena),
		.limits = limits_of(standard, arena),
		.limit_count = QUANTITY_COUNT,
		.viewing = terms_of(profile->viewing, profile->viewing_count, arena),
		.optical = terms_of(profile->optical_conditions, profile->optical_condition_count,
				    arena),
	};

	if (standard->geometry.width_px)
		described.map = labelled_map(standard, arena);
	if (profile->warm_up_minutes)
		add_term(&described.optical, "Warm-up",
			 arena_format(arena, "%d min", profile->warm_up_minutes),
			 profile->warm_up_clause, arena);
	for (size_t i = 0; i < profile->assumption_count; i++)
		add_term(&described.assumed, profile->assumptions[i].place,
			 profile->assumptions[i].value, profile->assumptions[i].why, arena);
	return described;
}

static const char *describe_place(const struct geometry *geometry, const json_t *defect,
				  struct arena *arena)
{
	const json_t *px = json_object_get(defect, "px"), *at = json_object_get(defect, "at");
	const char *side = json_text_at(defect, "side"), *channel = json_text_at(defect, "channel");
	struct buffer text = { 0 };

	if (json_is_array(px))
		buffer_add_text(&text,
				place_describe(geometry, json_number_value(json_array_get(px, 0)),
					       json_number_value(json_array_get(px, 1)), arena));
	else if (json_is_array(at))
		buffer_format(&text, "%g, %g mm", json_number_value(json_array_get(at, 0)),
			      json_number_value(json_array_get(at, 1)));
	if (side)
		buffer_join(&text, ", ", arena_format(arena, "%s side", side));
	if (channel)
		buffer_join(&text, ", ",
			    !strcmp(channel, "r")   ? "red"
			    : !strcmp(channel, "g") ? "green"
			    : !strcmp(channel, "b") ? "blue"
						    : "whole pixel");
	return keep(&text, arena);
}

static const char *describe_size(const json_t *defect, struct arena *arena)
{
	static const struct {
		const char *key, *unit;
	} sizes[] = { { "length", "mm" },
		      { "width", "mm" },
		      { "x", "mm" },
		      { "y", "mm" },
		      { "z", "of the glass" } };
	struct buffer text = { 0 };

	for (size_t i = 0; i < ARRAY_LENGTH(sizes); i++)
		if (json_is_number(json_object_get(defect, sizes[i].key)))
			buffer_join(&text, "\n",
				    arena_format(arena, "%s %.9g %s", sizes[i].key,
						 json_number_at(defect, sizes[i].key),
						 sizes[i].unit));
	return keep(&text, arena);
}

static struct report_defect describe_defect(const struct standard *standard, json_t *defect,
					    struct arena *arena)
{
	const char *name = json_text_at(defect, "kind") ?: "", *row = json_text_at(defect, "row");
	struct error unknown = { 0 };
	const struct kind *kind = standard_find_kind(standard, name, &unknown);
	struct report_defect described = {
		.kind = kind ? kind->label : name,
		.clause = kind ? kind->clause : NULL,
		.place = describe_place(&standard->geometry, defect, arena),
		.size = row ?: describe_size(defect, arena),
		.size_is_row = row,
		.note = json_text_at(defect, "note"),
		.failed = json_is_true(json_object_get(defect, "failed")),
	};
	json_t *alone = json_pack("[O]", defect);
	struct defect_map map = { 0 };

	if (standard->geometry.width_px)
		place_add_to_map(&map, &standard->geometry, alone, arena);
	described.on_map = map.marker_count;
	if (described.on_map)
		described.marker = map.markers[0];
	json_decref(alone);
	error_clear(&unknown);
	return described;
}

void report_profile_locate(const struct profile *profile, struct report_record *record,
			   struct arena *arena)
{
	const json_t *readings = json_object_get(record->json, "readings");
	const json_t *uniformity = json_object_get(readings, "uniformity");
	size_t index;
	json_t *item;

	json_array_foreach(json_object_get(record->json, "defects"), index, item) {
		struct report_defect defect = describe_defect(&profile->standard, item, arena);
		*ARENA_APPEND(arena, record->defects, record->defect_count) = defect;
	}
	record->points.aspect = record->profile->map.aspect;
	if (json_array_size(uniformity) != profile->point_count || record->points.aspect <= 0)
		return;
	json_array_foreach(uniformity, index, item)
		*ARENA_APPEND(arena, record->points.points, record->points.count) =
			(struct map_point){ profile->points[index].x, profile->points[index].y,
					    json_number_value(item) };
}
