/* Gathers from the log all that a report says. */
#pragma once

#include "base/arena.h"
#include "report/pdf/report.h"
#include "store/log.h"

struct report_source {
	struct report report;
	struct log *log;
	struct kept_profile *profiles;
	size_t profile_count;
	struct arena arena;
};

/* `filter` has a lot or a serial. Finish the source even on failure. */
bool report_source_read(struct report_source *source, struct log *log, struct log_filter filter,
			struct error *error);
void report_source_finish(struct report_source *source);
