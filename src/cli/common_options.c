#include "cli/common_options.h"

#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "base/date.h"
#include "base/text.h"
#include "record/fields.h"

struct profile *options_open_profile(const struct arguments *arguments, struct error *error)
{
	int width_px = 0, height_px = 0;

	if (!arguments_size(arguments, "size", &width_px, &height_px, error))
		return NULL;
	struct profile *profile =
		profile_load(arguments_text(arguments, "panel", "generic"), error);
	if (profile && width_px && !profile_fit(profile, width_px, height_px, 0, 0, error)) {
		profile_destroy(profile);
		return NULL;
	}
	return profile;
}

struct catalog *options_open_catalog(const struct arguments *arguments, struct error *error)
{
	struct catalog *catalog = catalog_create();

	for (size_t i = 0; i < arguments->option_count; i++) {
		const struct argument *option = &arguments->options[i];
		if (!strcmp(option->name, "patterns") &&
		    !catalog_add(catalog, option->value, error)) {
			catalog_destroy(catalog);
			return NULL;
		}
	}
	return catalog;
}

struct log *options_open_log(const struct arguments *arguments, enum log_access access,
			     struct error *error)
{
	const char *named = arguments_text(arguments, "log", NULL);
	char *path = named ? alloc_string(named) : log_default_path(error);
	struct log *log = path ? log_open(path, access, error) : NULL;

	free(path);
	return log;
}

const char *options_operator(const struct arguments *arguments)
{
	/* Under sudo, the person is still the one who logged in. */
	const char *name = arguments_text(arguments, "operator", getenv("SUDO_USER"));

	name = name ?: getenv("LOGNAME") ?: getenv("USER");
	if (name && *name)
		return name;
	/* cppcheck-suppress getpwuidCalled ; there is one thread */
	const struct passwd *user = getpwuid(getuid());
	if (user)
		return user->pw_name;
	return getuid() ? "unknown" : "root";
}

const char *options_station(const struct arguments *arguments, struct arena *arena)
{
	struct utsname system = { 0 };

	uname(&system);
	return arena_string(arena, arguments_text(arguments, "station", system.nodename));
}

bool options_check_lot_name(const char *name, struct error *error)
{
	if (!name)
		return true;
	/* As much as an import takes. */
	if (strlen(name) > DEMAND_MOST_KEY_BYTES)
		return error_input(error, "a lot's name has at most %d bytes",
				   DEMAND_MOST_KEY_BYTES);
	return text_is_utf8(name) ||
	       error_input(error, "\"%s\" cannot name a lot: it is not UTF-8", name);
}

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
