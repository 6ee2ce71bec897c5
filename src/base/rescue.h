/* Last actions before a signal kills the process, be it a crash. */
#pragma once

/* In the order in which they are put back. */
enum rescued {
	RESCUE_SCREEN,
	RESCUE_BACKLIGHT,
	RESCUE_TERMINAL,
	RESCUE_COUNT
};

/* `action` runs in a signal handler. Signals that are ignored or handled already are left alone. */
void rescue_arm(enum rescued what, void (*action)(void *data), void *data);
void rescue_disarm(enum rescued what);
