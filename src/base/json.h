/* The project's habits with jansson. */
#pragma once

#include <jansson.h>

#include "base/error.h"

/* Parses one value; a repeated key is an error. The message names `name` and the line. */
json_t *json_parse_text(const char *name, const char *text, struct error *error);
/* One line, with numbers as they were written (0.1, not 0.10000000000000001). Caller frees. */
NEVER_NULL char *json_line(const json_t *value);
/* A string, or null for NULL. Bytes that are not UTF-8 are escaped, never dropped. */
NEVER_NULL json_t *json_text(const char *text);
/* The string under `key`, or NULL. */
const char *json_text_at(const json_t *object, const char *key);
/* The number under `key`, or 0. */
double json_number_at(const json_t *object, const char *key);
/* A number rounded to `places` decimals. */
NEVER_NULL json_t *json_rounded(double number, int places);
