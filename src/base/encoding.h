/* Text as editors and spreadsheets save it. */
#pragma once

#include "base/error.h"

/*
 * Gives UTF-8 with LF line ends and no byte-order mark, from UTF-8, UTF-16 or UTF-32. Other bytes
 * are read as Windows-1252 if they stand as accents and symbols do, among ASCII; runs of them could
 * be any code page and are refused, naming the line. The caller frees the text; NULL on failure.
 */
char *encoding_decode(const char *name, const char *bytes, size_t length, struct error *error);
