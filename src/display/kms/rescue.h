/* A last action before a signal kills the process, be it a crash. There is one at a time. */
#pragma once

/* `action` runs in a signal handler. Signals that are ignored or handled already are left alone. */
void rescue_arm(void (*action)(void *data), void *data);
void rescue_disarm(void);
/* One further action, whether the first is armed or not. NULL drops it. */
void rescue_also(void (*action)(void *data), void *data);
