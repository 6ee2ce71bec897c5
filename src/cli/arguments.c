#include "cli/arguments.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "cli/command.h"
#include "judge/standard.h"

static const struct option_spec config_option = { "config", "FILE" };

static const struct option_spec *find_option(const struct command *command, const char *word,
					     struct error *error)
{
	bool is_long = word[1] == '-';
	char *name = alloc_substring(word + 2, strcspn(word + 2, "="));
	struct suggestion suggestion = { .wrong = name };
	const struct option_spec *found =
		is_long && !strcmp(name, "config") ? &config_option : NULL;

	for (const struct option_spec *option = command->options; option->name; option++) {
		if (is_long ? !strcmp(option->name, name) : option->letter == word[1] && !word[2])
			found = option;
	}
	for (const struct option_spec *option = command->options; !found && option->name; option++)
		suggestion_consider(&suggestion, option->name);
	if (!found && is_long && suggestion.best)
		error_set(error, ERROR_INPUT, "%s has no option --%s; did you mean --%s?",
			  command->name, name, suggestion.best);
	else if (!found)
		error_set(error, ERROR_INPUT, "%s has no option %s; see \"panelqc %s --help\"",
			  command->name, word, command->name);
	free(name);
	return found;
}

bool arguments_is_value(const struct command *command, const char *before, const char *word)
{
	if (before[0] != '-' || !before[1] || strchr(before, '=') || text_starts_with(word, "--"))
		return false;
	struct error unknown = { 0 };
	const struct option_spec *option = find_option(command, before, &unknown);

	error_clear(&unknown);
	return option && option->value;
}

/* Moves *words past the option and its value. */
static bool take_option(struct arguments *arguments, const struct command *command, char ***words,
			char **end, struct error *error)
{
	const char *word = *(*words)++, *equals = strchr(word, '=');
	const struct option_spec *option = find_option(command, word, error);
	const char *value = equals ? equals + 1 : "yes";

	if (!option)
		return false;
	if (!option->value && equals)
		return error_input(error, "--%s takes no value", option->name);
	if (option->value && !equals)
		value = *words < end && !text_starts_with(**words, "--") ? *(*words)++ : "";
	if (!*value)
		return error_input(error, "--%s needs a value: %s", option->name, option->value);
	*ARENA_APPEND(&arguments->arena, arguments->options, arguments->option_count) =
		(struct argument){ option->name, value,
				   arena_format(&arguments->arena, "--%s", option->name) };
	return true;
}

static bool check_complete(const struct arguments *arguments, const struct command *command,
			   struct error *error)
{
	if (arguments->operand_count < command->least_operands)
		return error_input(error, "%s needs %s; for example: %s", command->name,
				   command->operands, command->example);
	if (arguments->operand_count > command->most_operands)
		return error_input(error, "%s does not take \"%s\"; see \"panelqc %s --help\"",
				   command->name, arguments->operands[command->most_operands],
				   command->name);
	for (const struct option_spec *option = command->options; option->name; option++)
		if (option->traits & OPTION_REQUIRED && !arguments_find(arguments, option->name))
			return error_input(error, "%s needs --%s %s; for example: %s",
					   command->name, option->name, option->value,
					   command->example);
	return true;
}

bool arguments_parse(struct arguments *arguments, const struct command *command, int count,
		     char **words, struct error *error)
{
	char **end = words + count;
	bool options_ended = false;

	*arguments = (struct arguments){ 0 };
	while (words < end) {
		const char *word = *words;
		if (options_ended || word[0] != '-' || !word[1]) {
			*ARENA_APPEND(&arguments->arena, arguments->operands,
				      arguments->operand_count) = *words++;
		} else if (!strcmp(word, "--")) {
			options_ended = true;
			words++;
		} else if (!take_option(arguments, command, &words, end, error)) {
			return false;
		}
	}
	return station_file_apply(arguments, command, error) &&
	       check_complete(arguments, command, error);
}

void arguments_finish(struct arguments *arguments)
{
	arena_finish(&arguments->arena);
}

const struct argument *arguments_find(const struct arguments *arguments, const char *name)
{
	for (size_t i = arguments->option_count; i-- > 0;)
		if (!strcmp(arguments->options[i].name, name))
			return &arguments->options[i];
	return NULL;
}

bool arguments_typed(const struct arguments *arguments, const char *name)
{
	const struct argument *argument = arguments_find(arguments, name);

	return argument && text_starts_with(argument->origin, "--");
}

const char *arguments_text(const struct arguments *arguments, const char *name,
			   const char *otherwise)
{
	const struct argument *argument = arguments_find(arguments, name);

	return argument ? argument->value : otherwise;
}

bool arguments_flag(const struct arguments *arguments, const char *name)
{
	return !strcmp(arguments_text(arguments, name, "no"), "yes");
}

bool arguments_int(const struct arguments *arguments, const char *name, int least, int most,
		   int *value, struct error *error)
{
	const struct argument *argument = arguments_find(arguments, name);

	return !argument || decimal_parse_int(argument->value, least, most, value, error) ||
	       error_within(error, "%s", argument->origin);
}

bool arguments_number(const struct arguments *arguments, const char *name, double least,
		      double most, double *value, struct error *error)
{
	const struct argument *argument = arguments_find(arguments, name);
	decimal exact;

	if (!argument)
		return true;
	if (!decimal_parse(argument->value, &exact, error))
		return error_within(error, "%s", argument->origin);
	if (decimal_to_double(exact) < least || decimal_to_double(exact) > most)
		return error_input(error, "%s: \"%s\" is not from %g to %g", argument->origin,
				   argument->value, least, most);
	*value = decimal_to_double(exact);
	return true;
}

bool arguments_choice(const struct arguments *arguments, const char *name, const char *const *names,
		      int *index, struct error *error)
{
	const struct argument *argument = arguments_find(arguments, name);

	if (!argument)
		return true;
	int found = text_find_name(argument->value, names);
	if (found < 0)
		return error_hinted(error, suggestion_among(argument->value, names),
				    "%s cannot be \"%s\"", argument->origin, argument->value);
	*index = found;
	return true;
}

static bool take_side(const char **text, int *side_px)
{
	char *end;

	*text += strspn(*text, " ");
	if (!isdigit((unsigned char)**text))
		return false;
	long side = strtol(*text, &end, 10);
	*text = end + strspn(end, " ");
	*side_px = side;
	return side >= 1 && side <= PANEL_MAX_PX;
}

static bool take_times_sign(const char **text)
{
	uint32_t sign = text_next_character(text);

	return sign == 'x' || sign == 'X' || sign == 0xd7;
}

bool arguments_size(const struct arguments *arguments, const char *name, int *width_px,
		    int *height_px, struct error *error)
{
	const struct argument *argument = arguments_find(arguments, name);

	if (!argument)
		return true;
	const char *text = argument->value;
	if (take_side(&text, width_px) && take_times_sign(&text) && take_side(&text, height_px) &&
	    !*text)
		return true;
	return error_input(error,
			   "%s: \"%s\" is not a size such as 800x480, each side from 1 to %d",
			   argument->origin, argument->value, PANEL_MAX_PX);
}
