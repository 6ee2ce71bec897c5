/* Every meter's replies, as pure functions of any bytes. */
#pragma once

#include "measure/meters/reply.h"

/* These two take a program's whole output, and so are never partial. */
reply_parser command_parse_output;
reply_parser spotread_parse_output;

reply_parser bm7a_parse_reading;
reply_parser bm5a_parse_reading;

reply_parser ca_parse_setting;
reply_parser ca310_parse_reading;
reply_parser ca410_parse_remote;
reply_parser ca410_parse_zero_state;
reply_parser ca410_parse_reading;

reply_parser pr655_parse_greeting;
reply_parser pr655_parse_setting;
reply_parser pr655_parse_reading;
