#include "station/entry.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "base/translate.h"

/* Gauges that act as a keyboard type a number such as 1042.1 as fast as a scanner. */
#define LONGEST_GAUGED 6

bool entry_press(struct entry *entry, const struct action *action)
{
	size_t length = entry->text.length;

	if (action->type == ACTION_ERASE) {
		while (length && (entry->text.data[--length] & 0xc0) == 0x80)
			continue;
		buffer_truncate(&entry->text, length);
	} else if (action->type == ACTION_TEXT) {
		/* A scan replaces an offered number; it must not be glued to it. */
		if (entry->offered)
			buffer_truncate(&entry->text, length = 0);
		entry->first_typed_ns = length ? entry->first_typed_ns : action->time_ns;
		if (!length || action->time_ns - entry->last_typed_ns >= FASTEST_FINGER_NS)
			entry->burst_start = length;
		entry->last_typed_ns = action->time_ns;
		if (length <= SERIAL_MAX_BYTES)
			buffer_add_text(&entry->text, action->text);
	} else {
		return false;
	}
	entry->offered = false;
	return true;
}

void entry_clear(struct entry *entry)
{
	buffer_truncate(&entry->text, 0);
}

void entry_offer(struct entry *entry, const char *serial)
{
	entry_clear(entry);
	buffer_add_text(&entry->text, serial);
	entry->offered = true;
}

void entry_restore(struct entry *entry, const char *text)
{
	entry_clear(entry);
	buffer_add_text(&entry->text, text);
	*entry = (struct entry){ entry->text, .first_typed_ns = -NS_PER_S * (int64_t)strlen(text),
				 .burst_start = strlen(text) };
}

void entry_count(struct entry *entry, bool up)
{
	char *text = entry->text.data;
	size_t end = entry->text.length;

	entry->offered = true;
	while (end && !isdigit((unsigned char)text[end - 1]))
		end--;
	if (!end) {
		buffer_add_text(&entry->text, "-1");
		return;
	}
	size_t at = end;
	while (at && text[at - 1] == (up ? '9' : '0'))
		at--;
	bool overflows = !at || !isdigit((unsigned char)text[at - 1]);
	if (overflows && !up)
		return;
	memset(text + at, up ? '0' : '9', end - at);
	if (!overflows) {
		text[at - 1] += up ? 1 : -1;
		return;
	}
	char *rest = alloc_string(text + at);
	buffer_truncate(&entry->text, at);
	buffer_format(&entry->text, "1%s", rest);
	free(rest);
}

bool entry_came_at_once(const struct entry *entry)
{
	return entry->last_typed_ns - entry->first_typed_ns <
	       ((int64_t)entry->text.length - 1) * FASTEST_FINGER_NS;
}

bool entry_has_stray_keys(const struct entry *entry)
{
	return !entry_came_at_once(entry) && entry_was_scanned(entry);
}

const char *entry_barcode(const struct entry *entry)
{
	return buffer_text(&entry->text) + (entry_has_stray_keys(entry) ? entry->burst_start : 0);
}

bool entry_was_scanned(const struct entry *entry)
{
	const char *text = buffer_text(&entry->text);
	size_t length = strlen(text), burst = MIN(entry->burst_start, length);

	if (entry_came_at_once(entry))
		return length >= SHORTEST_SCAN && !strchr(text, ' ') &&
		       (length > LONGEST_GAUGED || !strpbrk(text, ".,"));
	/* A stray key may have come before it. */
	return length - burst >= SHORTEST_SCAN && !strchr(text + strspn(text, " "), ' ');
}

size_t entry_numbers(const char *text, size_t least, size_t most, decimal *numbers,
		     struct error *error)
{
	char *copy = alloc_string(text), *rest = copy;
	size_t count = 0;
	bool good = true;

	for (char *word; good && (word = strsep(&rest, " \txX*;"));) {
		/* A comma at a word's end is punctuation; inside it, a decimal comma. */
		if (*word && word[strlen(word) - 1] == ',')
			word[strlen(word) - 1] = '\0';
		if (*word && count++ < most)
			good = decimal_parse(word, &numbers[count - 1], error);
	}
	free(copy);
	if (good && count >= least && count <= most)
		return count;
	if (good && least == most)
		error_set(error, ERROR_INPUT, "%zu %s needed, not %zu", least,
			  least == 1 ? KEPT("number is") : KEPT("numbers are"), count);
	else if (good)
		error_set(error, ERROR_INPUT, "%zu to %zu numbers are needed, not %zu", least, most,
			  count);
	return 0;
}
