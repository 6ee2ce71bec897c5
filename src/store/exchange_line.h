/*
 * One line of an export: a record that carries its amendments, attachments, lot's terms and
 * profiles.
 *
 * Scripts count on every line being a record, and an older import would store any new key of a
 * line as part of its record. So a lot's amendments travel inside its terms, and a lot that has no
 * record inside its profile. Only a lot with nothing to ride on has a line of its own.
 */
#pragma once

#include "store/exchange.h"
#include "store/lots.h"

/* Start it as { .log = log }. */
struct line_packer {
	struct log *log;
	struct texts packed_digests;
	struct texts empty_lots; /* each becomes NULL once it is packed */
	struct arena arena;
	json_t *terms; /* of recent lots, by name; null for one that was never opened */
};

/* Finds the lots with no record that the filter takes in. */
bool line_packer_start(struct line_packer *packer, struct log_filter filter, struct error *error);
/* Adds its photos and "lot_terms" to a record's JSON, and the "profiles" that none before had. */
bool line_pack(struct line_packer *packer, const struct record *record, struct error *error);
/* The line of a packed record. The caller frees it. */
NEVER_NULL char *line_text(const struct record *record);
/* Adds the lots that are left to the last line, which may be NULL, or else to `more_lines`. */
bool line_pack_rest(struct line_packer *packer, json_t *last, json_t *more_lines,
		    struct error *error);
void line_packer_finish(struct line_packer *packer);
/* How many records the log holds. */
bool line_count(struct log *log, int64_t *count, struct error *error);

typedef bool item_visitor(void *data, enum item_kind kind, json_t *item, struct error *error);
/* Checks each item of a line and visits it, after any that it refers to. Touches no log. */
bool line_unpack(const char *line, item_visitor *visit, void *data, struct error *error);
