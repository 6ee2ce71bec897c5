#include "cli/lot_options.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/random.h>

#include "base/text.h"
#include "cli/common_options.h"
#include "lot/lot.h"

static bool read_aql(const char *class_name, const char *value, const struct profile *profile,
		     struct lot_terms *terms, struct error *error)
{
	int name = text_find_name(class_name, aql_class_names);
	decimal aql = 0;

	(void)profile;
	if (!value)
		return error_input(error, "\"%s\" names no class; write it as major=0.65,minor=1.0",
				   class_name);
	if (name < 0)
		return error_hinted(error, suggestion_among(class_name, aql_class_names),
				    "\"%s\" is not a class", class_name);
	bool none = text_same_name(value, "none");
	if (!none && !decimal_parse(value, &aql, error))
		return false;
	if (aql < 0)
		return error_input(error,
				   "an AQL is 0 or more; %s=none leaves the class without one",
				   aql_class_names[name]);
	terms->aqls.of[name] = (struct number){ .known = !none, .value = decimal_to_double(aql) };
	return true;
}

static bool read_check(const char *name, const char *value, const struct profile *profile,
		       struct lot_terms *terms, struct error *error)
{
	struct check_sample sample = { 0 };

	if (!value)
		return error_input(error, "\"%s\" has no sample; write it as optical=5,touch=S-2",
				   name);
	if (text_same_name(value, "none")
		    ? !(sample.check = profile_find_check(profile, name, error))
		    : !profile_read_check(profile, name, value, &sample, error))
		return false;
	lot_terms_ask(terms, sample);
	return true;
}

/* A comma before a digit is a decimal comma. */
static char *cut_item(char *list)
{
	for (; *list; list++) {
		if (*list == ';' || (*list == ',' && !isdigit((unsigned char)list[1]))) {
			*list = '\0';
			return list + 1;
		}
	}
	return list;
}

/* `value` is NULL for an item with no "=". */
typedef bool item_reader(const char *name, const char *value, const struct profile *profile,
			 struct lot_terms *terms, struct error *error);

static bool read_lists(const struct arguments *arguments, const char *option, item_reader *read,
		       const struct profile *profile, struct lot_terms *terms, struct error *error)
{
	for (size_t i = 0; i < arguments->option_count; i++) {
		if (strcmp(arguments->options[i].name, option) != 0)
			continue;
		char *list = arena_string(&terms->arena, arguments->options[i].value);
		for (char *item = list, *next; *item; item = next) {
			next = cut_item(item);
			const char *name = text_trim(strsep(&item, "="));
			if (!read(name, item ? text_trim(item) : NULL, profile, terms, error))
				return error_within(error, "--%s", option);
		}
	}
	return true;
}

static bool read_plan(const struct arguments *arguments, const struct profile *profile,
		      struct lot_terms *terms, struct error *error)
{
	int level = terms->scheme.level, severity = SEVERITY_NORMAL;
	struct lot_status planned = { 0 };

	if (!arguments_choice(arguments, "level", sampling_levels, &level, error) ||
	    !arguments_choice(arguments, "severity", sampling_severities, &severity, error))
		return false;
	terms->scheme.level = level;
	terms->scheme.severity = severity;
	terms->severity_chosen = arguments_find(arguments, "severity");
	terms->exact_serials = arguments_flag(arguments, "exact-serials");
	bool ok = read_lists(arguments, "aql", read_aql, profile, terms, error) &&
		  read_lists(arguments, "check", read_check, profile, terms, error) &&
		  lot_plan(&planned, terms, error);
	lot_status_finish(&planned);
	return ok;
}

bool lot_options_read(const struct arguments *arguments, const char *name,
		      const struct profile *profile, struct lot_terms *terms, struct error *error)
{
	const char *typed = arguments_text(arguments, "received", NULL);
	struct date received = date_today();
	uint32_t random;
	int size = 0;

	if (!arguments_int(arguments, "size", 1, SAMPLING_LARGEST_LOT, &size, error))
		return false;
	lot_terms_init(terms, name, size, profile);
	if (!read_plan(arguments, profile, terms, error))
		return false;
	if (typed && !date_parse(typed, &received, error))
		return error_within(error, "--received");
	if (getrandom(&random, sizeof(random), 0) != sizeof(random))
		return error_station(error, "cannot draw a seed: %m");
	int seed = (int)(random % SAMPLING_LARGEST_LOT);
	if (!arguments_int(arguments, "seed", 0, SAMPLING_LARGEST_LOT, &seed, error))
		return false;
	lot_terms_receive(terms, profile, received);
	terms->seed = number_whole(seed);
	terms->supplier = arguments_text(arguments, "supplier", NULL);
	terms->order = arguments_text(arguments, "order", NULL);
	terms->opened = arena_string(&terms->arena, clock_iso8601(clock_wall_ms()).text);
	terms->operator_name = options_operator(arguments);
	terms->station = options_station(arguments, &terms->arena);
	return true;
}
