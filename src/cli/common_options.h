/* Options that several commands take, and what they open. */
#pragma once

#include "cli/arguments.h"
#include "pattern/catalog.h"
#include "store/log.h"

/* clang-format off */
#define OPTION_JSON { "json", NULL, "print the result as JSON" }
#define OPTION_PANEL \
	{ "panel", "P", "a shipped profile's name or a profile file (default: generic)", \
	  OPTION_SETTING | OPTION_PATH }
#define OPTION_SIZE { "size", "WxH", "the size in pixels, for a profile that has none", OPTION_SETTING }
#define OPTION_PATTERNS \
	{ "patterns", "PATH", "your own pattern or plan file, or a folder of them", \
	  OPTION_SETTING | OPTION_PATH | OPTION_REPEATS }
#define OPTION_LOG \
	{ "log", "FILE", "the log (default: $XDG_STATE_HOME/panelqc/log.db)", \
	  OPTION_SETTING | OPTION_PATH }
#define OPTION_OPERATOR { "operator", "O", "who does it (default: the login name)", OPTION_SETTING }
/* Whole days in local time, both included. */
#define OPTIONS_DAYS \
	{ "from", "DATE", "the first day, in local time: 2026-01-31, today or yesterday" }, \
	{ "to", "DATE", "the last day" }
/* clang-format on */

/* --panel, fitted to --size if that was given. All give NULL on failure. */
struct profile *options_open_profile(const struct arguments *arguments, struct error *error);
struct catalog *options_open_catalog(const struct arguments *arguments, struct error *error);
struct log *options_open_log(const struct arguments *arguments, enum log_access access,
			     struct error *error);

/* --operator, or else the login name. */
const char *options_operator(const struct arguments *arguments);
/* --station, or else the host name. */
const char *options_station(const struct arguments *arguments, struct arena *arena);
/* The midnights around --from and --to, in UTC as a record's end is; NULL for one not given. */
bool options_read_days(const struct arguments *arguments, const char **from, const char **until,
		       struct arena *arena, struct error *error);
/* Whether the log can keep this name as it is, and find it again. Takes NULL. */
bool options_check_lot_name(const char *name, struct error *error);
