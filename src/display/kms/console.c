/* The keyboard's mode is never touched, so not even SIGKILL can leave it dead. */
#include "display/kms/console.h"

#include <linux/kd.h>
#include <linux/vt.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/sysmacros.h>
#include <termios.h>
#include <unistd.h>

#include "display/kms/nodes.h"

#define SIGNAL_LEAVE SIGUSR1
#define SIGNAL_BACK SIGUSR2

/* The terminal's number if it is the virtual one in front, else 0. */
static int number_in_front(int fd)
{
	struct vt_stat state;
	unsigned device;

	if (ioctl(fd, VT_GETSTATE, &state) || ioctl(fd, TIOCGDEV, &device))
		return 0;
	return minor(device) == state.v_active ? state.v_active : 0;
}

/* A desktop on another card has switched the keyboard off; a second station holds the lock. */
static bool is_free(int fd)
{
	int keyboard;

	return !ioctl(fd, KDGKBMODE, &keyboard) && (keyboard == K_UNICODE || keyboard == K_XLATE) &&
	       !flock(fd, LOCK_EX | LOCK_NB);
}

static void on_signal(void *data, int signal)
{
	struct console *console = data;

	if (signal == SIGNAL_LEAVE) {
		console->leaving(console->data);
		if (!ioctl(console->fd, VT_RELDISP, 1))
			return;
	}
	/* Also after a signal that no switch was behind. */
	if (number_in_front(console->fd)) {
		ioctl(console->fd, VT_RELDISP, VT_ACKACQ);
		console->back(console->data);
	}
}

static bool route_signals(struct console *console, void (*caught)(void *data, int signal))
{
	struct error error = { 0 };
	bool routed = loop_on_signal(console->loop, SIGNAL_LEAVE, caught, console, &error) &&
		      loop_on_signal(console->loop, SIGNAL_BACK, caught, console, &error);

	error_clear(&error);
	return routed;
}

static bool take(struct console *console, const char *path)
{
	struct vt_mode ask_us = { .mode = VT_PROCESS,
				  .relsig = SIGNAL_LEAVE,
				  .acqsig = SIGNAL_BACK };
	int fd = nodes_open(path);

	if (fd < 0)
		return false;
	int number = number_in_front(fd);

	if (!number || !is_free(fd)) {
		close(fd);
		return false;
	}
	console->fd = fd;
	console->number = number;
	ioctl(fd, KDSETMODE, KD_GRAPHICS);
	if (route_signals(console, on_signal))
		ioctl(fd, VT_SETMODE, &ask_us);
	return true;
}

void console_take(struct console *console)
{
	/* Anyone may take their own terminal; from ssh or a service, root may take the one in
	 * front. */
	if (!console->number && !take(console, "/dev/tty"))
		take(console, "/dev/tty0");
}

void console_switch(const struct console *console, int number)
{
	if (console->number)
		ioctl(console->fd, VT_ACTIVATE, number);
}

/* Always to text, not to what we found: that repairs what a killed run left. */
void console_restore(const struct console *console)
{
	struct vt_mode automatic = { .mode = VT_AUTO };

	if (!console->number)
		return;
	pid_t foreground = tcgetpgrp(console->fd);

	/* What was typed must not reach a shell. A background job would be stopped for trying. */
	if (foreground < 0 || foreground == getpgrp())
		tcflush(console->fd, TCIFLUSH);
	ioctl(console->fd, KDSETMODE, KD_TEXT);
	ioctl(console->fd, VT_SETMODE, &automatic);
}

void console_release(struct console *console)
{
	if (!console->number)
		return;
	console_restore(console);
	console->number = 0;
	route_signals(console, NULL);
	close(console->fd);
}
