/* The station file: options that stand in YAML, so that nobody types them each morning. */
#pragma once

#include "cli/command.h"

/*
 * Adds the file's settings that the command takes and its command line left out. The file is
 * --config, else $PANELQC_CONFIG (empty for none), else the user's, else the system's.
 */
bool station_file_apply(struct arguments *arguments, const struct command *command,
			struct error *error);
