#include "base/complaints.h"

#include <stdlib.h>

#include "base/buffer.h"

#define MOST_IN_AN_ERROR 20

void complaints_add(struct complaints *complaints, enum severity severity, const char *file,
		    int line, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	char *text = alloc_vformat(format, arguments);
	va_end(arguments);
	*ARRAY_APPEND(complaints->items, complaints->count) =
		(struct complaint){ severity, alloc_string(file), line, text };
}

size_t complaints_count(const struct complaints *complaints, enum severity severity)
{
	size_t count = 0;

	for (size_t i = 0; i < complaints->count; i++)
		count += complaints->items[i].severity == severity;
	return count;
}

char *complaint_describe(const struct complaint *complaint)
{
	if (!complaint->line)
		return alloc_format("%s: %s", complaint->file, complaint->text);
	return alloc_format("%s:%d: %s", complaint->file, complaint->line, complaint->text);
}

bool complaints_check(const struct complaints *complaints, struct error *error)
{
	struct buffer lines = { 0 };
	size_t errors = 0;

	for (size_t i = 0; i < complaints->count; i++) {
		if (complaints->items[i].severity != SEVERITY_ERROR || ++errors > MOST_IN_AN_ERROR)
			continue;
		char *line = complaint_describe(&complaints->items[i]);
		buffer_join(&lines, "\n", line);
		free(line);
	}
	if (errors > MOST_IN_AN_ERROR)
		buffer_format(&lines, "\nand %zu more; \"panelqc lint\" shows all",
			      errors - MOST_IN_AN_ERROR);
	if (errors)
		error_set(error, ERROR_INPUT, "%s", lines.data);
	buffer_finish(&lines);
	return !errors;
}

void complaints_finish(struct complaints *complaints)
{
	for (size_t i = 0; i < complaints->count; i++) {
		free(complaints->items[i].file);
		free(complaints->items[i].text);
	}
	free(complaints->items);
	*complaints = (struct complaints){ 0 };
}
