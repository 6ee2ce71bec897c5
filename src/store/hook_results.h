/* How the verdict hook went for a record. It comes after the record, and is no part of it. */
#pragma once

#include "store/log.h"

/* Replaces the earlier result. It survives a crash, but does not wait for the disk. */
bool log_note_hook(struct log *log, const char *record_id, const char *result, struct error *error);
