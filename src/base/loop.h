/* The one poll loop. It sleeps until a descriptor, a timer or a signal has something to say. */
#pragma once

#include <stdint.h>

#include "base/error.h"

struct loop;

NEVER_NULL struct loop *loop_create(void);
void loop_destroy(struct loop *loop);

/* Waits for one round of events and runs their callbacks, which may add and remove any source. */
void loop_dispatch(struct loop *loop);

/* `events` are poll's. Watching a descriptor again replaces its earlier watch. */
void loop_watch(struct loop *loop, int fd, short events, void (*ready)(void *data, short events),
		void *data);
void loop_unwatch(struct loop *loop, int fd);

/* Lives in its owner's storage. Set `expired` and `data`, and stop it before that storage goes. */
struct timer {
	void (*expired)(void *data);
	void *data;
	int64_t due_ns;
	bool armed;
};

/* Fires once, at `due_ns` on the monotonic clock. Starting it again moves it. */
void loop_start_timer(struct loop *loop, struct timer *timer, int64_t due_ns);
void loop_stop_timer(struct loop *loop, struct timer *timer);

/* Blocks the signal and delivers it as an event; a NULL `caught` drops it from then on. */
bool loop_on_signal(struct loop *loop, int signal, void (*caught)(void *data, int signal),
		    void *data, struct error *error);
