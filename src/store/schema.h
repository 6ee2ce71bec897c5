/* What makes an SQLite file a log, and the steps from each version to the next. */
#pragma once

#include "store/database.h"

/* True if the file is a log that this program can read. Changes nothing. */
bool schema_check(struct database *database, int *version, struct error *error);
/*
 * Makes an empty file or an older log a current one, and leaves any other file alone. It always
 * ends with a write to the disk, so success also proves that the log can be written.
 */
bool schema_upgrade(struct database *database, struct error *error);
