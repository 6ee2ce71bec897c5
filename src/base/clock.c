#include "base/clock.h"

#include <stdio.h>
#include <time.h>

int64_t clock_now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}

int64_t clock_wall_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	return now.tv_sec * INT64_C(1000) + now.tv_nsec / NS_PER_MS;
}

struct clock_text clock_iso8601(int64_t wall_ms)
{
	time_t seconds = wall_ms / 1000;
	struct clock_text shown;
	struct tm utc;

	gmtime_r(&seconds, &utc);
	size_t length = strftime(shown.text, sizeof(shown.text), "%Y-%m-%dT%H:%M:%S", &utc);
	snprintf(shown.text + length, sizeof(shown.text) - length, ".%03dZ", (int)(wall_ms % 1000));
	return shown;
}
