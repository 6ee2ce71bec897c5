#include "base/progress.h"

#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

#include "base/clock.h"

#define INTERVAL_NS (200 * NS_PER_MS)
#define LINE_WIDTH 60 /* blanks wipe the line on any terminal */

void progress_init(struct progress *progress)
{
	*progress = (struct progress){ .wanted = isatty(STDERR_FILENO),
				       .next_ns = clock_now_ns() + INTERVAL_NS };
}

void progress_show(struct progress *progress, const char *doing, int64_t done, int64_t total)
{
	char line[LINE_WIDTH + 1];

	if (!progress->wanted || clock_now_ns() < progress->next_ns)
		return;
	if (total > 0 && done <= total)
		snprintf(line, sizeof(line), "%s: %" PRId64 " of %" PRId64 " (%d%%)", doing, done,
			 total, (int)(100 * done / total));
	else
		snprintf(line, sizeof(line), "%s: %" PRId64, doing, done);
	fprintf(stderr, "\r%-*s", LINE_WIDTH, line);
	progress->shown = true;
	progress->next_ns = clock_now_ns() + INTERVAL_NS;
}

void progress_finish(struct progress *progress)
{
	if (progress->shown)
		fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
	progress->shown = false;
}
