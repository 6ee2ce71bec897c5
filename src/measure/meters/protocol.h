/* A serial meter's conversation, as constant tables. */
#pragma once

#include "measure/meters/reply.h"

/* A list of these ends with a NULL command. */
struct exchange {
	const char *command;
	reply_parser *parse; /* NULL if there is no reply; the meter gets `pause_ms` instead */
	int pause_ms;
};

struct protocol {
	/* Runs first, and again after any failure. Its parsers pass over a late reading. */
	const struct exchange *connect;
	const struct exchange *read; /* the last reply is the light */
	const struct exchange *zero;
	bool zero_at_start; /* it cannot be asked whether it has been zeroed */
	const char *before_zero, *after_zero;
	const char *farewell; /* gives the meter's own keys back */
	int pace_ms;
};

extern const struct protocol bm7a_protocol, bm5a_protocol, ca310_protocol, ca410_protocol,
	pr655_protocol;
