#include "cli/amending.h"

#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "base/text.h"
#include "cli/print.h"
#include "cli/review_class.h"

static bool check_why(const char *why, struct error *error)
{
	char *copy = alloc_string(why);
	bool blank = !*text_trim(copy);

	free(copy);
	if (blank)
		return error_input(error, "--why is blank; give the reason in a few words");
	return true;
}

static bool choose_class(struct log *log, const json_t *record, struct amendment *amendment,
			 struct error *error)
{
	if (amendment->action != AMEND_RESOLVE || amendment->class_name ||
	    strcmp(amendment->verdict, "fail") != 0)
		return true;
	amendment->class_name = defect_class_name(review_class(log, record, error));
	if (!amendment->class_name)
		error_prefix(error, "give --class, since the record does not tell it");
	return amendment->class_name;
}

static json_t *amend(struct log *log, const char *name, struct amendment *amendment,
		     struct error *error)
{
	json_t *record = log_find_amendable(log, name, amendment->action, error), *amended = NULL;

	if (record && choose_class(log, record, amendment, error))
		amended = log_amend(log, json_text_at(record, "id"), amendment, error);
	json_decref(record);
	return amended;
}

static void print_change(const json_t *record)
{
	const char *class_name = json_text_at(record, "final_class");

	print_line("%s: %s is now %s%s%s (record %s)", json_text_at(record, "serial") ?: "-",
		   json_text_at(record, "verdict"), json_text_at(record, "final_verdict"),
		   class_name ? ", " : "", class_name ?: "", json_text_at(record, "id"));
}

enum exit_status amending_run(const struct arguments *arguments, struct amendment amendment,
			      struct error *error)
{
	struct utsname system = { 0 };

	uname(&system);
	amendment.why = arguments_text(arguments, "why", "");
	amendment.operator_name = options_operator(arguments);
	amendment.station_name = arguments_text(arguments, "station", system.nodename);
	if (!check_why(amendment.why, error))
		return EXIT_BY_ERROR;
	struct log *log = options_open_log(arguments, LOG_AMEND, error);
	json_t *record = log ? amend(log, arguments->operands[0], &amendment, error) : NULL;
	log_close(log);
	if (!record)
		return EXIT_BY_ERROR;
	if (arguments_flag(arguments, "json"))
		print_json(json_incref(record));
	else
		print_change(record);
	json_decref(record);
	return EXIT_PASS;
}
