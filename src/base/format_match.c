#include "base/format_match.h"

#include <stdlib.h>
#include <string.h>

/* The letter that ends the directive whose '%' this is. */
static const char *conversion_of(const char *directive)
{
	return directive + 1 + strspn(directive + 1, "0123456789$.*+-lhz");
}

static bool match_from(const char *format, const char *text, struct format_match *match);

/* The shortest fill with which the rest matches. */
static bool match_fill(const char *conversion, const char *text, struct format_match *match)
{
	bool is_text = *conversion == 's' || *conversion == 'm';
	size_t most = is_text ? strlen(text) : strspn(text, "0123456789.+-e");
	struct format_match before = *match;

	for (size_t length = !is_text; length <= most; length++) {
		if (conversion[1] != '%' && conversion[1] != text[length])
			continue;
		*match = before;
		match->fills[match->count++] = (struct format_fill){ text, length, is_text };
		if (match_from(conversion + 1, text + length, match))
			return true;
	}
	return false;
}

static bool match_from(const char *format, const char *text, struct format_match *match)
{
	for (; *format; format++, text++, match->own_length++) {
		if (*format == '%' && format[1] != '%')
			return match->count < FORMAT_MOST_FILLS &&
			       match_fill(conversion_of(format), text, match);
		format += *format == '%';
		if (*format != *text)
			return false;
	}
	return !*text;
}

bool format_match(const char *format, const char *text, struct format_match *match)
{
	match->count = match->own_length = 0;
	return match_from(format, text, match);
}

void format_refill(struct buffer *out, const char *format, const char *const *fills, size_t count)
{
	for (size_t next = 0; *format; format++) {
		if (*format != '%' || *++format == '%') {
			buffer_add(out, format, 1);
			continue;
		}
		char *end;
		size_t number = strtoul(format, &end, 10);
		size_t index = *end == '$' ? number - 1 : next++;

		if (index < count)
			buffer_add_text(out, fills[index]);
		format = conversion_of(format - 1);
	}
}
