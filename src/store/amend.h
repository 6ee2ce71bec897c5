/* Later decisions about a record. Each is a row of its own, and the record stays as it was. */
#pragma once

#include "store/log.h"

enum amend_action {
	AMEND_RESOLVE, /* decides a review, once */
	AMEND_VOID, /* withdraws a record, for good */
};

struct amendment {
	enum amend_action action;
	const char *verdict, *class_name; /* of a resolution; the class is NULL for a pass */
	const char *why, *operator_name, *station_name;
};

/*
 * The one record that `name` (an id, the start of one, or a serial) names and that can take the
 * action. Otherwise NULL, with an error that says why not or lists the candidates.
 */
json_t *log_find_amendable(struct log *log, const char *name, enum amend_action action,
			   struct error *error);

/*
 * Adds the amendment, durably, unless another has meanwhile made the record unfit for it.
 * Gives the record as log_each_record now would; NULL on failure.
 */
json_t *log_amend(struct log *log, const char *record_id, const struct amendment *amendment,
		  struct error *error);
