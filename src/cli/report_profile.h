/* The profile that a record was judged by, as a report needs it. */
#pragma once

#include "profile/profile.h"
#include "report/pdf/report.h"

/* Texts are in `arena` or in the profile, which must outlive the result. */
struct report_profile report_profile_describe(const struct profile *profile, const char *digest,
					      struct arena *arena);
/* Gives a record, which has its JSON, its defects and its measuring points. */
void report_profile_locate(const struct profile *profile, struct report_record *record,
			   struct arena *arena);
