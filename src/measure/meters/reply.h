/* What meters send, and the parts that their parsers share. All of it is pure. */
#pragma once

#include "base/translate.h"
#include "measure/meter.h"

enum reply_kind {
	REPLY_PARTIAL, /* more bytes are needed */
	REPLY_STRAY, /* no answer to this command: noise, or a late answer to another */
	REPLY_ACCEPTED,
	REPLY_LIGHT,
	REPLY_WANTS_ZERO,
	REPLY_FAILED,
};

struct reply {
	enum reply_kind kind;
	size_t length; /* the bytes that it took; at least one, unless it is partial */
	struct light light; /* has passed light_check */
	char why[240]; /* of a failure; printable ASCII */
};

typedef struct reply reply_parser(const char *bytes, size_t length);

/* Trimmed. Bytes that are not printable ASCII, and the end of an overlong line, are "?". */
struct reply_line {
	char text[160];
};

/* Takes the next line that is not blank and ends in CR or LF, and moves *at past it. */
bool reply_next_line(const char *bytes, size_t length, size_t *at, struct reply_line *line);
/* The same, where the end of the bytes ends a line too. */
bool reply_next_line_or_rest(const char *bytes, size_t length, size_t *at, struct reply_line *line);

struct reply_fields {
	struct reply_line storage;
	const char *at[16]; /* trimmed; "" past the last */
	size_t count; /* of all that there were */
};

/* With a blank among the separators, a run of them counts as one. */
void reply_split(const char *line, const char *separators, struct reply_fields *fields);

/* Whether `text` is like `form`, in which "#" is any digit and a last "*" is any rest. */
bool reply_matches(const char *text, const char *form);
/* With a decimal point, never a comma. */
bool reply_number(const char *text, decimal *value);

PRINTF_LIKE(1, 2) struct reply reply_failed(const char *format, ...);
struct reply reply_garbled(const char *line);

/* A status that a meter can give, in an operator's words. A list ends with a NULL meaning. */
struct reply_status {
	int code;
	const char *meaning;
};

#define REPLY_OVER_RANGE KEPT("the light is over the meter's range")
#define REPLY_UNDER_RANGE KEPT("the light is under the meter's range")
#define REPLY_WRONG_UNIT KEPT("the meter is not set to cd/m2")

/* The failure for `code`, which the meter wrote as `written`. */
struct reply reply_of_status(const struct reply_status *known, int code, const char *written);

/* A reading, or the failure of an impossible one. Near black, only the colour is dropped. */
struct reply reply_of_light(struct light light);
struct reply reply_of_tristimulus(decimal big_x, decimal big_y, decimal big_z);
/* Gives `reply` if `second`, another form of the same reading, agrees with it; else a failure. */
struct reply reply_if_confirmed(struct reply reply, struct reply second);
