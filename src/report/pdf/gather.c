/* Gathers from the log all that a report says. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "base/clock.h"
#include "base/text.h"
#include "judge/zone.h"
#include "record/place.h"
#include "report/pdf/report.h"

/* All the photos together, so that the report can be mailed. */
#define PHOTOS_MOST_BYTES (7 << 20)
#define PHOTO_MOST_BYTES (600 << 10)
/* A file of this size is taken to need no share of that. */
#define SMALL_PHOTO_BYTES (32 << 10)

struct gathering {
	struct report *report;
	struct log *log;
};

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

static const struct report_profile *profile_of(struct report *report, struct log *log,
					       struct record *record, struct error *error)
{
	const char *mode = record->mode ?: "";
	const char *size = arena_format(&record->arena, "%.*s", (int)strcspn(mode, "@"), mode);

	for (size_t i = 0; i < report->profile_count; i++) {
		const struct report_profile *known = report->profiles[i];
		if (text_equal(known->digest, record->profile) &&
		    (!known->size || !strcmp(known->size, size)))
			return known;
	}
	struct profile *loaded = log_load_profile(log, record->profile, record->panel, error);
	if (!loaded)
		return NULL;
	struct report_profile *profile = arena_zeroed(&report->arena, 1, sizeof(*profile));
	*profile = (struct report_profile){ loaded, record->profile };
	if (!loaded->standard.geometry.width_px) {
		/* A record with no usable mode loses only its map. */
		struct error unfit = { 0 };
		profile->size = size;
		profile_fit_to_mode(loaded, mode, &unfit);
		error_clear(&unfit);
	}
	if (loaded->standard.geometry.width_px)
		profile->map = labelled_map(&loaded->standard, &report->arena);
	*ARENA_APPEND(&report->arena, report->profiles, report->profile_count) = profile;
	return profile;
}

static bool add_record(void *data, struct record *record, struct error *error)
{
	const struct gathering *job = data;
	struct report *report = job->report;
	const struct report_profile *profile = profile_of(report, job->log, record, error);

	if (!profile)
		return error_within(error, "record %s", record->id ?: "with no id");
	struct report_record *kept = ARRAY_APPEND(report->records, report->record_count);
	kept->profile = profile;
	record_move(&kept->of, record);
	/* Only a unit's own report draws its trace and its touch tests. */
	if (report->of_lot)
		record_drop_stored(&kept->of);
	return true;
}

static enum report_role role_of(const struct lot_record *record)
{
	static const enum report_role unless_it_stands[ROLE_COUNT] = {
		[ROLE_COUNTS] = REPORT_OVERRULED,        [ROLE_RETEST] = REPORT_RETEST,
		[ROLE_VOIDED] = REPORT_NO_VERDICT,       [ROLE_NOT_JUDGED] = REPORT_NO_VERDICT,
		[ROLE_OTHER_PANEL] = REPORT_OTHER_PANEL, [ROLE_TRIAL] = REPORT_TRIAL,
	};
	if (record->role != ROLE_COUNTS && !(record->unit && record->unit->record == record))
		return unless_it_stands[record->contributes ? ROLE_COUNTS : record->role];
	return record->unit->beyond_sample ? REPORT_BEYOND_SAMPLE : REPORT_COUNTS;
}

static void take_results(struct report_record *record, const struct check_results *results)
{
	const struct violation *gravest = NULL;

	for (size_t i = 0; i < results->count; i++) {
		const struct check_result *each = &results->items[i];
		if (each->failed > record->defect_class) {
			record->outcome = OUTCOME_FAIL;
			record->defect_class = each->failed;
			gravest = each->failure;
		} else if (each->doubted && record->outcome == OUTCOME_PASS) {
			record->outcome = OUTCOME_REVIEW;
			gravest = each->doubt;
		}
	}
	if (!results->stricter || !gravest)
		return;
	struct violation *kept = arena_zeroed(&record->of.arena, 1, sizeof(*kept));
	kept->clause = arena_text(&record->of.arena, gravest->clause);
	kept->text =
		arena_format(&record->of.arena, "By the lot's profile: %s", gravest->text ?: "");
	record->by_lot = kept;
}

static void assign_role(struct report_record *record, const struct lot *lot)
{
	const struct lot_record *counted = lot_find_record(lot, record->of.id ?: "");

	record->outcome = record->of.final_outcome;
	record->defect_class = record->of.final_class;
	record->role = counted ? role_of(counted) : REPORT_NO_VERDICT;
	record->counts = record->role == REPORT_COUNTS || record->role == REPORT_BEYOND_SAMPLE;
	if (!counted || !record->counts)
		return;
	record->stands = counted->unit->record == counted;
	record->unit = counted->unit - lot->units;
	take_results(record, counted->results);
	/* Its failure may be on a check that it only repeated. */
	if (record->outcome > counted->unit->outcome ||
	    record->defect_class > counted->unit->defect_class) {
		record->outcome = counted->unit->outcome;
		record->defect_class = counted->unit->defect_class;
		record->failed_repeat = true;
	}
	record->review_is_open = record->outcome == OUTCOME_FAIL && lot_awaits_review(counted);
}

static bool read_lot(struct report *report, struct log *log, struct error *error)
{
	const struct lot_terms *terms = &report->lot.terms;

	report->yield.scope.lot = report->name;
	if (!log_read_lot(log, report->name, &report->lot, error) ||
	    (terms->name &&
	     !(report->lot_profile = log_load_profile(log, terms->profile, terms->panel, error))))
		return false;
	return log_read_yield(log, &report->yield, error);
}

static bool read_photo(struct report_record *record, size_t index, struct log *log,
		       size_t most_bytes, struct error *error)
{
	struct report_photo *photo = &record->photos[index];
	struct buffer file = { 0 };
	struct error damage = { 0 };
	bool read = log_read_photo(log, &record->of.attachments[index].photo, &file, error);

	/* One that cannot be decoded does not hold up the report, which says so in its place. */
	if (read && !illustration_read(&photo->picture, &file, most_bytes, &damage))
		photo->problem = arena_string(&record->of.arena, damage.message);
	error_clear(&damage);
	buffer_finish(&file);
	return read;
}

static bool read_photos(struct report *report, struct log *log, struct error *error)
{
	size_t large = 0;

	for (size_t i = 0; i < report->record_count; i++) {
		const struct record *record = &report->records[i].of;
		for (size_t j = 0; j < record->attachment_count; j++)
			large += record->attachments[j].photo.size > SMALL_PHOTO_BYTES;
	}
	size_t share = MIN(PHOTO_MOST_BYTES, PHOTOS_MOST_BYTES / MAX(1, large));
	for (size_t i = 0; i < report->record_count; i++) {
		struct report_record *record = &report->records[i];
		size_t count = record->of.attachment_count;
		if (count)
			record->photos =
				arena_zeroed(&record->of.arena, count, sizeof(*record->photos));
		for (size_t j = 0; j < count; j++)
			if (record->of.attachments[j].photo.size &&
			    !read_photo(record, j, log, share, error))
				return false;
	}
	return true;
}

bool report_read(struct report *report, struct log *log, struct log_filter filter,
		 struct error *error)
{
	filter.any_spelling = true;
	*report = (struct report){ .name = filter.lot ?: filter.serial, .of_lot = filter.lot };
	report->made = arena_string(&report->arena, clock_iso8601(clock_wall_ms()).text);
	if (!log_hold_still(log, error) || (filter.lot && !read_lot(report, log, error)) ||
	    !log_each_record(log, filter, add_record, &(struct gathering){ report, log }, error))
		return false;
	if (!report->lot_profile && !report->record_count)
		return error_input(error, "the log has no %s \"%s\"; the name must match exactly",
				   filter.lot ? "lot" : "serial", report->name);
	for (size_t i = 0; i < report->record_count; i++) {
		struct report_record *record = &report->records[i];
		struct lot own = { 0 };
		bool ok = filter.lot || log_read_lot(log, record->of.lot, &own, error);
		if (ok)
			assign_role(record, filter.lot ? &report->lot : &own);
		if (!filter.lot && record->role == REPORT_BEYOND_SAMPLE)
			record->role = REPORT_COUNTS;
		lot_finish(&own);
		if (!ok)
			return false;
	}
	return read_photos(report, log, error);
}

void report_finish(struct report *report)
{
	for (size_t i = 0; i < report->record_count; i++) {
		struct report_record *record = &report->records[i];
		for (size_t j = 0; record->photos && j < record->of.attachment_count; j++)
			illustration_finish(&record->photos[j].picture);
		record_finish(&record->of);
	}
	for (size_t i = 0; i < report->profile_count; i++)
		profile_destroy(report->profiles[i]->of);
	free(report->records);
	lot_finish(&report->lot);
	profile_destroy(report->lot_profile);
	yield_finish(&report->yield);
	arena_finish(&report->arena);
}
