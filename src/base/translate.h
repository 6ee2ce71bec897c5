/* The operator's language. Only for what is shown: nothing translated may enter a record. */
#pragma once

#include <stdbool.h>

#include "base/arena.h"

/* Marks a text for xgettext. It is translated later, when it is shown. */
#define N_(text) text
/* Marks a text or a format that is filled in and kept in English, for translate_kept. */
#define KEPT(text) text

/* The text in the environment's language, or `english` itself, which may be NULL. */
__attribute__((format_arg(1))) const char *translate(const char *english);
/*
 * Likewise a sentence that is filled in already, such as a record's reason or an error's message.
 * It is known by its KEPT format, and so is what was filled in. What is not known stays as it is.
 */
const char *translate_kept(const char *english, struct arena *arena);
/* The same for a text that a user may have typed: only a format of numbers alone can claim it. */
const char *translate_note(const char *english, struct arena *arena);
/* Overrides the environment, before the first text. False unless it is "en" or "zh_CN". */
bool translate_choose(const char *language);
bool translate_is_active(void);
