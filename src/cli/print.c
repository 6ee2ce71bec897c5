#include "cli/print.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

static void put_line(FILE *stream, const char *prefix, char *line)
{
	char *printable = text_printable(line);

	fprintf(stream, "%s%s\n", prefix, printable);
	free(printable);
	free(line);
}

void print_line(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	put_line(stdout, "", alloc_vformat(format, arguments));
	va_end(arguments);
}

void print_problem(const char *message)
{
	fflush(stdout);
	while (*message) {
		size_t length = strcspn(message, "\n");
		put_line(stderr, "panelqc: ", alloc_substring(message, length));
		message += length + (message[length] == '\n');
	}
}

void print_json(json_t *value)
{
	char *line = json_line(value);

	puts(line);
	free(line);
	json_decref(value);
}
