/* Writes actions down as words: "right", "right+" for a repeat, "'a'", "tap(3,4)", "serial:A1". */
#pragma once

#include "base/buffer.h"
#include "input/action.h"
#include "support/support.h"

#define MS(milliseconds) ((milliseconds)*NS_PER_MS)

struct action_sink recorder_sink(void);
/* The words since the last call. Valid until the next. */
const char *recorder_take(void);
int64_t recorder_last_time_ns(void);

void expect_actions_at(int line, const char *words);
#define expect_actions(words) expect_actions_at(__LINE__, words)
