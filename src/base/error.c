#include "base/error.h"

#include <stdlib.h>

void error_set(struct error *error, enum error_kind kind, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	alloc_replace(&error->message, alloc_vformat(format, arguments));
	va_end(arguments);
	error->kind = kind;
}

void error_prefix(struct error *error, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	char *context = alloc_vformat(format, arguments);
	va_end(arguments);
	error_set(error, error->kind, "%s: %s", context, error->message);
	free(context);
}

void error_clear(struct error *error)
{
	free(error->message);
	*error = (struct error){ 0 };
}
