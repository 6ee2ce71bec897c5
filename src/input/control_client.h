/* One peer of the control protocol: lines in, lines out, and never a wait. */
#pragma once

#include "base/buffer.h"
#include "base/loop.h"
#include "input/control_command.h"

/* Set the first five, leave the rest zero, and call control_client_watch. */
struct control_client {
	struct loop *loop;
	int input, output; /* the same for a socket; not closed here */
	void (*changed)(void *data); /* it may now have a command, or be done */
	void *data;
	struct buffer received, unsent;
	bool skipping; /* the rest of a line that was too long */
	bool input_ended, output_ended;
};

void control_client_watch(struct control_client *client);
/* False if no command is whole yet, or the peer is far behind with reading its answers. */
bool control_client_next(struct control_client *client, struct control_command *command);
void control_client_send(struct control_client *client, const char *line);
/* Its input has ended, every command was taken and every answer sent. */
bool control_client_is_done(const struct control_client *client);
/* Sends what it can until the deadline. */
void control_client_finish(struct control_client *client, int64_t deadline_ns);
