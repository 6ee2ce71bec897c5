/* The inspection log: one SQLite file. Records are JSON objects and never change once written. */
#pragma once

#include "base/json.h"

struct log;

enum log_access {
	LOG_READ, /* a missing file is an error; nothing is created */
	LOG_WRITE, /* creates file and folders, and proves that a write reaches the disk */
	LOG_AMEND, /* as LOG_WRITE, but a missing file is an error */
};

/* $XDG_STATE_HOME/panelqc/log.db. The caller frees it; NULL on failure. */
char *log_default_path(struct error *error);
struct log *log_open(const char *path, enum log_access access, struct error *error);
/* Takes NULL. */
void log_close(struct log *log);

/* Every later read, until the log is closed, sees it as of one moment. For LOG_READ only. */
bool log_hold_still(struct log *log, struct error *error);

/* An id that is unique across stations: a version 7 UUID. The caller frees it. */
NEVER_NULL char *log_new_id(void);

/*
 * Keeps a profile's text for good, once, and gives its digest, for a record's "profile".
 * The caller frees the digest; NULL on failure.
 */
char *log_keep_profile(struct log *log, const char *name, const char *source, struct error *error);

/* The text kept under `digest`. The caller frees it; NULL on failure, or if there is none. */
char *log_profile_source(struct log *log, const char *digest, struct error *error);

/*
 * Notes, durably, that a unit is under way. `record` is what the log is to say if the station dies
 * now: a whole record, whose verdict is "aborted". Noting the same id again replaces the note.
 */
bool log_begin_unit(struct log *log, const json_t *record, struct error *error);
/* As log_begin_unit, for a unit already begun; it survives a crash but does not wait for the disk.
 */
bool log_note_progress(struct log *log, const json_t *record, struct error *error);
/*
 * Adds the record and drops its note, at once. On success the record is on the disk, and has
 * "counts_at" if the log gave it one.
 */
bool log_finish_unit(struct log *log, json_t *record, struct error *error);
/*
 * Turns the notes of stations that are no longer running into records, and gives those as an
 * array. A live station's unit is left alone. NULL on failure.
 */
json_t *log_recover(struct log *log, struct error *error);

/* NULL fields match everything. */
struct log_filter {
	const char *lot, *serial;
};

/*
 * Visits records in the order that they were written, holding one at a time. False stops it.
 * Each comes with its "amendments", and the "final_verdict" and "final_class" that they give it.
 */
typedef bool log_visitor(void *data, json_t *record, struct error *error);
bool log_each_record(struct log *log, struct log_filter filter, log_visitor *visit, void *data,
		     struct error *error);

/* The "ended" of the last record written, or NULL in *ended. The caller frees it. */
bool log_last_ended(struct log *log, char **ended, struct error *error);
