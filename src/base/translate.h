/* The operator's language. Only for what is shown: nothing translated may enter a record. */
#pragma once

#include <stdbool.h>

/* Marks a text for xgettext. It is translated later, when it is shown. */
#define N_(text) text

/* The text in the environment's language, or `english` itself, which may be NULL. */
__attribute__((format_arg(1))) const char *translate(const char *english);
/* Overrides the environment, before the first text. False unless it is "en" or "zh_CN". */
bool translate_choose(const char *language);
bool translate_is_active(void);
