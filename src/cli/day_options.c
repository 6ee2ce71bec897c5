#include "cli/day_options.h"

#include <string.h>

#include "base/date.h"

static bool read_bound(const struct arguments *arguments, const char *name, int days_later,
		       const char **bound, struct arena *arena, struct error *error)
{
	const char *typed = arguments_text(arguments, name, NULL);
	struct date date;

	*bound = NULL;
	if (!typed)
		return true;
	if (!date_parse(typed, &date, error))
		return error_within(error, "--%s", name);
	date.days += days_later;
	*bound = arena_string(arena, clock_iso8601(date_local_midnight_ms(date)).text);
	return true;
}

bool options_read_days(const struct arguments *arguments, const char **from, const char **until,
		       struct arena *arena, struct error *error)
{
	return read_bound(arguments, "from", 0, from, arena, error) &&
	       read_bound(arguments, "to", 1, until, arena, error) &&
	       (!*from || !*until || strcmp(*from, *until) < 0 ||
		error_input(error, "--to is before --from"));
}
