/*
 * Taking data in, for `import` and `sync`. An item is a JSON object: a record, an amendment, an
 * attachment, a lot's terms or amendment, or a profile's "digest", "name" and "source". An item
 * that is refused is an ERROR_INPUT; a log that fails is an ERROR_STATION.
 */
#pragma once

#include <stdint.h>

#include "store/log.h"

#define EXCHANGE_MOST_MEGABYTES 16 /* of one item's text, or a line with no attachments */
#define EXCHANGE_MOST_LINE_BYTES ((size_t)256 << 20)
#define EXCHANGE_MOST_BYTES ((size_t)EXCHANGE_MOST_MEGABYTES << 20)

/* Each may refer to those before it. */
enum item_kind {
	ITEM_PROFILE,
	ITEM_LOT,
	ITEM_RECORD,
	ITEM_AMENDMENT,
	ITEM_LOT_AMENDMENT,
	ITEM_ATTACHMENT,
	ITEM_KIND_COUNT,
};

struct item_counts {
	int64_t of[ITEM_KIND_COUNT];
};

const char *exchange_kind_name(enum item_kind kind);
/* The id, name or digest. Not NULL once the item is checked. */
const char *exchange_key(enum item_kind kind, const json_t *item);

/* Any JSON object, or NULL. */
json_t *exchange_parse(const char *text, struct error *error);
/* Likewise a line of an export, whose length its reader has checked. */
json_t *exchange_parse_line(const char *text, struct error *error);
bool exchange_check_length(const char *text, struct error *error);
bool exchange_check(enum item_kind kind, const json_t *item, struct error *error);
/* Whether two checked items of one key are the same. `where` is the place of `held`. */
bool exchange_agree(enum item_kind kind, json_t *item, json_t *held, const char *where,
		    struct error *error);

/* The log's item, or NULL in *item. */
bool exchange_find(struct log *log, enum item_kind kind, const char *key, json_t **item,
		   struct error *error);
/* Refuses a checked item if its key holds something else in the log. Changes nothing. */
bool exchange_is_new(struct log *log, enum item_kind kind, json_t *item, bool *is_new,
		     struct error *error);
/* Inside a transaction: checks the item and, if it is new, adds and counts it. */
/* `text` is the item's json_line if the caller has that already, or else NULL. */
bool exchange_accept(struct log *log, enum item_kind kind, json_t *item, const char *text,
		     struct item_counts *added, struct error *error);

/* An attachment as an item. It travels with its photo's file, as "base64" in its "photo". */
/* Adds the file to an attachment as the log keeps it. */
bool attachment_item_pack(struct log *log, json_t *item, struct error *error);
/* A copy as the log keeps it. */
NEVER_NULL json_t *attachment_item_without_file(json_t *item);
bool attachment_item_check(const json_t *item, struct error *error);
/* Inside a transaction, once it is checked. */
bool attachment_item_add(struct log *log, json_t *item, struct error *error);
