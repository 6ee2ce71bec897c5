/*
 * What counting needs of each record, read without parsing its JSON. Counting order is by "ended",
 * or by "counts_at" where a record has it, and then by id: logs with the same records agree on it.
 */
#pragma once

#include "store/log.h"

/* Valid during the visit. Only `class_name` and `retest_of` may be NULL. */
struct lot_row {
	const char *id, *serial, *panel, *station, *ended, *retest_of;
	const char *verdict, *class_name; /* after amendments */
	bool trial; /* from a preview or a sample script */
	double seconds;
};

typedef void lot_row_visitor(void *data, const struct lot_row *row);
/* In counting order. A NULL `lot` gives the records that have none. */
bool log_each_lot_row(struct log *log, const char *lot, lot_row_visitor *visit, void *data,
		      struct error *error);

/* How many records and amendments a log held at some moment. */
struct log_position {
	int64_t records, amendments;
};

/*
 * Whether all that has happened to a lot since `position` is that new serials came at its end,
 * which leaves its earlier units as they counted. Moves `position` to the present.
 */
bool log_lot_only_grew(struct log *log, const char *lot, struct log_position *position,
		       bool *only_grew, struct error *error);

/* An array of the lots, null among them, of the records that ended from `from` to before `until`.
 */
json_t *log_lots_between(struct log *log, const char *from, const char *until, struct error *error);
/* Visits the record with this id, as log_each_record would. */
bool log_visit_record(struct log *log, const char *id, log_visitor *visit, void *data,
		      struct error *error);
