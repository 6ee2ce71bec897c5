/* --help, made from the commands' own tables. */
#pragma once

#include <stdio.h>

#include "cli/command.h"

void help_print_commands(FILE *stream);
void help_print_command(const struct command *command);
