#include "base/loop.h"

#include <poll.h>
#include <signal.h>
#include <unistd.h>

#include "support/support.h"

struct scene {
	struct loop *loop;
	struct timer timer;
	int fds[2], calls;
};

static void unwatch_both(void *data, short events)
{
	struct scene *scene = data;

	(void)events;
	scene->calls++;
	loop_unwatch(scene->loop, scene->fds[0]);
	loop_unwatch(scene->loop, scene->fds[1]);
}

Test(loop, a_watch_removed_by_another_callback_does_not_fire)
{
	struct scene scene = { loop_create() };

	cr_assert_eq(pipe(scene.fds), 0);
	cr_assert_eq(write(scene.fds[1], "x", 1), 1);
	loop_watch(scene.loop, scene.fds[0], POLLIN, unwatch_both, &scene);
	loop_watch(scene.loop, scene.fds[1], POLLOUT, unwatch_both, &scene);
	loop_dispatch(scene.loop);
	cr_expect_eq(scene.calls, 1);
	loop_destroy(scene.loop);
}

static void restart(void *data)
{
	struct scene *scene = data;

	scene->calls++;
	loop_start_timer(scene->loop, &scene->timer, 0);
}

Test(loop, a_timer_that_restarts_itself_fires_once_a_round)
{
	struct scene scene = { loop_create(), { restart, &scene } };

	loop_start_timer(scene.loop, &scene.timer, 0);
	loop_dispatch(scene.loop);
	loop_dispatch(scene.loop);
	cr_expect_eq(scene.calls, 2);
	loop_destroy(scene.loop);
}

static void note_signal(void *data, int signal)
{
	*(int *)data = signal;
}

Test(loop, a_signal_is_an_ordinary_event)
{
	struct loop *loop = loop_create();
	struct error error = { 0 };
	int caught = 0;

	cr_assert(loop_on_signal(loop, SIGUSR1, note_signal, &caught, &error));
	raise(SIGUSR1);
	loop_dispatch(loop);
	cr_expect_eq(caught, SIGUSR1);
	loop_destroy(loop);
}
