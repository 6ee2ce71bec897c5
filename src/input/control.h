/* The control protocol: a command a line in, a line of JSON out. */
#pragma once

#include "base/json.h"
#include "base/loop.h"
#include "input/action.h"

#define CONTROL_MAX_LINE_BYTES 65536

struct control;

/* `where` is "-" for standard input and output, or the path of a Unix socket to make. */
struct control *control_create(struct loop *loop, const char *where, struct action_sink sink,
			       struct error *error);
/* Sends what is still to be sent, within a bounded wait. Takes NULL. */
void control_destroy(struct control *control);

/*
 * Answers the command that was delivered last, during its delivery or later. No other is delivered
 * until then, and at most one in a round of the loop. The ACTION_QUIT that stands for the end of
 * input is answered like any other, but nothing is sent.
 */
void control_answer(struct control *control, const json_t *answer);
