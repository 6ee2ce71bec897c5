#include "base/loop.h"

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "base/clock.h"

struct watch {
	int fd;
	short events;
	short pending; /* what this round's poll found and no callback has seen yet */
	void (*ready)(void *data, short events);
	void *data;
};

struct armed_timer {
	struct timer *timer;
	bool pending;
};

struct signal_handler {
	void (*caught)(void *data, int signal);
	void *data;
};

struct loop {
	struct watch *watches;
	size_t watch_count;
	struct armed_timer *timers;
	size_t timer_count;
	int signal_fd;
	sigset_t signals;
	struct signal_handler handlers[NSIG];
};

struct loop *loop_create(void)
{
	struct loop *loop = alloc_zeroed(1, sizeof(*loop));

	loop->signal_fd = -1;
	sigemptyset(&loop->signals);
	return loop;
}

/* Signals stay blocked: one that is still pending must not cut the program's clean-up short. */
void loop_destroy(struct loop *loop)
{
	if (!loop)
		return;
	if (loop->signal_fd >= 0)
		close(loop->signal_fd);
	free(loop->watches);
	free(loop->timers);
	free(loop);
}

void loop_unwatch(struct loop *loop, int fd)
{
	for (size_t i = 0; i < loop->watch_count; i++) {
		struct watch *watch = &loop->watches[i];
		if (watch->fd == fd) {
			memmove(watch, watch + 1, (--loop->watch_count - i) * sizeof(*watch));
			return;
		}
	}
}

void loop_watch(struct loop *loop, int fd, short events, void (*ready)(void *data, short events),
		void *data)
{
	loop_unwatch(loop, fd);
	*ARRAY_APPEND(loop->watches, loop->watch_count) =
		(struct watch){ .fd = fd, .events = events, .ready = ready, .data = data };
}

void loop_stop_timer(struct loop *loop, struct timer *timer)
{
	timer->armed = false;
	for (size_t i = 0; i < loop->timer_count; i++)
		if (loop->timers[i].timer == timer)
			loop->timers[i] = loop->timers[--loop->timer_count];
}

void loop_start_timer(struct loop *loop, struct timer *timer, int64_t due_ns)
{
	loop_stop_timer(loop, timer);
	timer->due_ns = due_ns;
	timer->armed = true;
	ARRAY_APPEND(loop->timers, loop->timer_count)->timer = timer;
}

static void deliver_signal(void *data, short events)
{
	struct loop *loop = data;
	struct signalfd_siginfo info;

	(void)events;
	if (read(loop->signal_fd, &info, sizeof(info)) != sizeof(info))
		return;
	const struct signal_handler *handler = &loop->handlers[info.ssi_signo];
	if (handler->caught)
		handler->caught(handler->data, info.ssi_signo);
}

bool loop_on_signal(struct loop *loop, int signal, void (*caught)(void *data, int signal),
		    void *data, struct error *error)
{
	sigaddset(&loop->signals, signal);
	sigprocmask(SIG_BLOCK, &loop->signals, NULL);
	int fd = signalfd(loop->signal_fd, &loop->signals, SFD_CLOEXEC | SFD_NONBLOCK);
	if (fd < 0)
		return error_station(error, "cannot wait for signals: %m");
	loop->signal_fd = fd;
	loop->handlers[signal] = (struct signal_handler){ caught, data };
	loop_watch(loop, fd, POLLIN, deliver_signal, loop);
	return true;
}

static const struct timespec *time_to_wait(const struct loop *loop, struct timespec *wait)
{
	int64_t due_ns = INT64_MAX;

	if (!loop->timer_count)
		return NULL;
	for (size_t i = 0; i < loop->timer_count; i++)
		if (loop->timers[i].timer->due_ns < due_ns)
			due_ns = loop->timers[i].timer->due_ns;
	int64_t now_ns = clock_now_ns(), left_ns = due_ns > now_ns ? due_ns - now_ns : 0;
	*wait = (struct timespec){ .tv_sec = left_ns / NS_PER_S, .tv_nsec = left_ns % NS_PER_S };
	return wait;
}

static void wait_for_events(struct loop *loop)
{
	struct pollfd *polled = alloc_zeroed(loop->watch_count, sizeof(*polled));
	struct timespec wait;

	for (size_t i = 0; i < loop->watch_count; i++)
		polled[i] = (struct pollfd){ loop->watches[i].fd, loop->watches[i].events };
	ppoll(polled, loop->watch_count, time_to_wait(loop, &wait), NULL);
	for (size_t i = 0; i < loop->watch_count; i++)
		loop->watches[i].pending = polled[i].revents;
	free(polled);

	int64_t now_ns = clock_now_ns();
	for (size_t i = 0; i < loop->timer_count; i++)
		loop->timers[i].pending = loop->timers[i].timer->due_ns <= now_ns;
}

/* A callback may change any source, so each search starts afresh. */
static bool run_one_callback(struct loop *loop)
{
	for (size_t i = 0; i < loop->watch_count; i++) {
		struct watch *watch = &loop->watches[i];
		short events = watch->pending;
		if (events) {
			watch->pending = 0;
			watch->ready(watch->data, events);
			return true;
		}
	}
	for (size_t i = 0; i < loop->timer_count; i++) {
		struct timer *timer = loop->timers[i].timer;
		if (loop->timers[i].pending) {
			loop_stop_timer(loop, timer);
			timer->expired(timer->data);
			return true;
		}
	}
	return false;
}

void loop_dispatch(struct loop *loop)
{
	wait_for_events(loop);
	while (run_one_callback(loop))
		continue;
}
