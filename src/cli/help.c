#include "cli/help.h"

#include <string.h>

#define OPTION_COLUMN 26
#define PAGE_WIDTH 80

void help_print_commands(FILE *stream)
{
	static const char *const headings[] = {
		[GROUP_INSPECT] = "Inspect",
		[GROUP_PREPARE] = "Prepare",
		[GROUP_RECORDS] = "Records",
	};

	fputs("panelqc inspects LCD panels by their datasheets and keeps the record.\n\n"
	      "Usage: panelqc COMMAND [OPTION]...\n",
	      stream);
	for (size_t group = 0; group < ARRAY_LENGTH(headings); group++) {
		fprintf(stream, "\n%s:\n", headings[group]);
		for (const struct command *const *command = commands; *command; command++)
			if ((*command)->group == group)
				fprintf(stream, "  %-10s%s\n", (*command)->name,
					(*command)->summary);
	}
	fputs("\nExample:\n  panelqc inspect --plan dots\n\n"
	      "\"panelqc COMMAND --help\" gives a command's options; \"man panelqc\" has the "
	      "rest.\n"
	      "Exit status: 0 pass or done, 1 fail, 2 bad input, 3 review, 4 error or aborted.\n",
	      stream);
}

static void print_option(const struct option_spec *option)
{
	int column = option->letter ? printf("  -%c, ", option->letter) : printf("  ");

	column += printf("--%s %s", option->name, option->value ? option->value : "");
	for (const char *word = option->help; *word; word += strspn(word, " ")) {
		int length = strcspn(word, " ");
		if (word == option->help ? column > OPTION_COLUMN : column + length >= PAGE_WIDTH) {
			putchar('\n');
			column = 0;
		}
		int indent = column < OPTION_COLUMN ? OPTION_COLUMN - column : 0;
		column += printf("%*s %.*s", indent, "", length, word);
		word += length;
	}
	putchar('\n');
}

void help_print_command(const struct command *command)
{
	bool has_settings = false;

	printf("Usage: panelqc %s%s%s [OPTION]...\n%s.\n\nOptions:\n", command->name,
	       command->operands ? " " : "", command->operands ? command->operands : "",
	       command->summary);
	for (const struct option_spec *option = command->options; option->name; option++) {
		print_option(option);
		has_settings |= option->traits & OPTION_SETTING;
	}
	if (has_settings)
		print_option(&(struct option_spec){
			"config", "FILE", "the station file, where options can stand as YAML" });
	printf("\nExample:\n  %s\n", command->example);
}
