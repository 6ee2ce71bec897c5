/* A program and its arguments, as a user writes them in one string. */
#pragma once

#include "base/arena.h"
#include "base/error.h"

/*
 * Splits at blanks into a NULL-ended list, which may be empty. '...', "..." and \ quote as in a
 * shell; nothing else is special. NULL for a quote that is not closed.
 */
char **command_line_split(struct arena *arena, const char *text, struct error *error);

/* Whether `program`, a path or a name in PATH, is there to be run. */
bool command_line_find_program(const char *program, struct error *error);
