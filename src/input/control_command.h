/* One line of the control protocol. */
#pragma once

#include <stddef.h>

#include "input/action.h"

struct control_command {
	enum action_type type;
	char *text; /* the argument, or why the line is invalid; the caller frees it */
};

/* `line` has no line feed. False for a blank line or a comment, which is no command. */
bool control_command_parse(const char *line, size_t length, struct control_command *command);
