/* The terms of each lot: one JSON object, written when the lot is opened and never changed. */
#pragma once

#include "store/log.h"

/* *terms, which the caller releases, is NULL for a lot that was never opened. */
bool log_find_lot(struct log *log, const char *name, json_t **terms, struct error *error);
/* Inside a transaction, or durably in one of its own. A name that is taken is an error. */
bool log_add_lot(struct log *log, const json_t *terms, struct error *error);
/* As log_add_lot, for a lot that starts here: it follows its panel's others, whatever the clock. */
bool log_open_lot(struct log *log, json_t *terms, struct error *error);
/* An array of the terms of one panel's lots, or for NULL of all, the oldest first. */
json_t *log_lots(struct log *log, const char *panel, struct error *error);

/* In all that decides a lot: panel, size, level, severity and AQLs. */
bool lot_terms_agree(const json_t *a, const json_t *b);
/* Whether terms that come from outside are well-formed. */
bool lot_terms_check(const json_t *terms, struct error *error);
