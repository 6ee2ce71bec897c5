/* The station's side of the log: what goes into a record from outside, and when it is written. */
#pragma once

#include "display/display.h"
#include "station/station.h"
#include "store/lots.h"

struct logbook {
	struct log *log;
	const char *station_name;
	bool demo; /* the units are a demonstration, not real panels */
	bool preview;
	const char *meter_name, *backlight_name; /* each may be NULL */
	const char *profile_digest;
	bool profile_changed; /* since the lot was opened */
	struct log_position lot_read_at;
	struct lot lot; /* with no records, as it was at the start of the latest unit */
	struct arena arena;
};

/* Keeps the profile's text, and records the units that an earlier run left unfinished. */
bool logbook_open(struct logbook *logbook, const struct profile *profile, struct error *error);
void logbook_finish(struct logbook *logbook);

/* Starts the station's waiting unit, and notes it in the log. */
bool logbook_begin(struct logbook *logbook, struct station *station, const struct display *display,
		   struct error *error);
/* Brings that note up to date; if the unit wants syncing, so that it survives a power cut. */
void logbook_note(struct logbook *logbook, struct unit *unit);

/* history.c: what the log already knows of the lot. */

/*
 * Brings the station's lot status up to date, as far as the sample and the decision go. A lot of
 * another panel is an error.
 */
bool history_read_lot(struct logbook *logbook, struct station *station, struct error *error);
/* A warning if the lot looks like a mistyped name of one that was opened. Else NULL. */
const char *history_doubt_lot(struct logbook *logbook, const struct station *station);

/* A unit's verdict as its lot and `panelqc history` count it. */
struct counted_unit {
	enum outcome outcome; /* none if the record that was asked about is set aside */
	bool by_another_run; /* than the one that was asked about */
};

/* Of `run`, which is in the log, only the id, the serial and the lot are read. */
bool history_count_unit(struct logbook *logbook, const struct record *run,
			struct counted_unit *counted, struct error *error);
/* Tells the unit that was just saved how the lot takes its record. */
bool history_weigh_unit(struct logbook *logbook, struct unit *unit, struct error *error);

/*
 * recall.c: gives the waiting unit what follows from its serial's records: its steps, its warning,
 * its "retest_of", and the findings of a run that was cut off.
 */
bool recall_serial(struct logbook *logbook, struct station *station, struct error *error);
