/* Keeps what a station writes in the order of writing, on every log, though its clock goes back. */
#pragma once

#include "base/json.h"
#include "store/database.h"

/*
 * `latest` selects the latest time that `object` has to follow, given ?1 = `group`.
 * If the time under `key` is not after it, this sets "counts_at" to one millisecond after it.
 */
bool counts_at_keep_order(struct database *database, const char *latest, const char *group,
			  json_t *object, const char *key, struct error *error);
