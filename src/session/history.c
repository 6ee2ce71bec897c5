/* What the log already knows of a station's lot. */
#include "session/logbook.h"

#include <string.h>

#include "base/text.h"

/* A profile may be corrected during a lot; another model under the same file name may not. */
static bool check_panel(struct logbook *logbook, const struct profile *ours,
			const struct lot_terms *terms, struct error *error)
{
	if (strcmp(terms->panel, ours->name) != 0)
		return error_input(error, "lot %s is of the panel %s, and takes no unit of %s",
				   terms->name, terms->panel, ours->name);
	logbook->profile_changed =
		terms->profile && strcmp(terms->profile, logbook->profile_digest) != 0;
	if (!logbook->profile_changed)
		return true;
	struct profile *theirs =
		log_load_profile(logbook->log, terms->profile, terms->panel, error);
	if (!theirs)
		return false;
	bool same = !strcmp(theirs->title, ours->title) ||
		    error_input(error, "lot %s is of the panel %s, and takes no unit of %s",
				terms->name, theirs->title, ours->title);
	profile_destroy(theirs);
	return same;
}

bool history_read_lot(struct logbook *logbook, struct station *station, struct error *error)
{
	const char *name = station->settings.lot;
	struct lot_terms terms = { 0 };
	bool read =
		!name || station->lot.n ||
		(log_find_lot(logbook->log, name, &terms, error) &&
		 (!terms.name || check_panel(logbook, station->settings.profile, &terms, error)));

	lot_terms_finish(&terms);
	return read && (!name || log_update_status(logbook->log, name, &station->lot,
						   &logbook->lot_read_at, error));
}

const char *history_doubt_lot(struct logbook *logbook, const struct station *station)
{
	struct suggestion nearest = { .wrong = station->settings.lot };
	struct error error = { 0 };
	struct texts names = { 0 };

	if (!nearest.wrong || station->lot.n)
		return NULL;
	log_lot_names(logbook->log, NULL, &names, &logbook->arena, &error);
	error_clear(&error);
	for (size_t i = 0; i < names.count; i++)
		suggestion_consider(&nearest, names.items[i]);
	if (!nearest.best)
		return NULL;
	return arena_format(&logbook->arena,
			    "Lot %s was never opened, and has no sampling plan. Did you mean %s?",
			    nearest.wrong, nearest.best);
}

bool history_count_unit(struct logbook *logbook, const struct record *run,
			struct counted_unit *counted, struct error *error)
{
	struct lot lot;
	bool read = log_read_unit(logbook->log, run->lot, run->serial, &lot, error);
	const struct lot_record *record = read ? lot_find_record(&lot, run->id) : NULL;

	*counted = (struct counted_unit){ 0 };
	if (record && record->unit && (record->role == ROLE_COUNTS || record->role == ROLE_RETEST))
		*counted = (struct counted_unit){ record->unit->outcome,
						  record->unit->record != record };
	lot_finish(&lot);
	return read;
}

bool history_weigh_unit(struct logbook *logbook, struct unit *unit, struct error *error)
{
	struct counted_unit counted;
	struct arena *arena = &unit->record.arena;
	struct check_results results =
		record_check_results(&unit->record, lot_basis(&logbook->lot), arena);

	unit->standing.stricter = results.stricter;
	for (size_t i = 0; i < results.count; i++)
		if (results.items[i].check && results.items[i].complete)
			texts_add_once(&unit->standing.completed, results.items[i].check, arena);
	if (unit->record.soak)
		return true;
	if (!history_count_unit(logbook, &unit->record, &counted, error))
		return false;
	if (counted.by_another_run || unit->standing.first_verdict)
		unit->standing.counts_as = counted.outcome;
	return true;
}
