/* The virtual terminal in front: kept from drawing, and asked to tell us of switches. */
#pragma once

#include "base/loop.h"

/* Set `loop`, `data` and the callbacks; the rest starts as 0. */
struct console {
	struct loop *loop;
	void (*leaving)(void *data); /* the switch goes ahead when this returns */
	void (*back)(void *data);
	void *data;
	int fd;
	int number; /* 0 while we hold none */
};

/* Does nothing where there is no console that we may take; KMS works without one. */
void console_take(struct console *console);
void console_switch(const struct console *console, int number);
/* Only makes system calls, so that a signal handler may call it. */
void console_restore(const struct console *console);
void console_release(struct console *console);
