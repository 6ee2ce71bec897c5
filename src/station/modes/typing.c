#include "station/modes/typing.h"

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#define SHORTEST_SCAN 4
/* Gauges that act as a keyboard type a number such as 1042.1 as fast as a scanner. */
#define LONGEST_GAUGED 6
#define FASTEST_FINGER_NS (40 * NS_PER_MS)

bool typing_press(struct station *station, const struct action *action)
{
	struct buffer *entry = &station->entry;
	size_t length = entry->length;

	if (action->type == ACTION_TEXT) {
		station->first_typed_ns = length ? station->first_typed_ns : action->time_ns;
		if (!length || action->time_ns - station->last_typed_ns >= FASTEST_FINGER_NS)
			station->burst_start = length;
		station->last_typed_ns = action->time_ns;
	}
	if (action->type == ACTION_TEXT && length <= SERIAL_MAX_BYTES)
		buffer_add_text(entry, action->text);
	if (action->type == ACTION_ERASE) {
		while (length && (entry->data[--length] & 0xc0) == 0x80)
			continue;
		buffer_truncate(entry, length);
	}
	return action->type == ACTION_TEXT || action->type == ACTION_ERASE;
}

bool typing_was_scanned(const struct station *station)
{
	const char *entry = buffer_text(&station->entry);
	size_t length = strlen(entry), burst = MIN(station->burst_start, length);
	bool all_fast = station->last_typed_ns - station->first_typed_ns <
			((int64_t)length - 1) * FASTEST_FINGER_NS;

	if (all_fast)
		return length >= SHORTEST_SCAN && !strchr(entry, ' ') &&
		       (length > LONGEST_GAUGED || !strpbrk(entry, ".,"));
	/* A stray key may have come before it. */
	return length - burst >= SHORTEST_SCAN && !strchr(entry + strspn(entry, " "), ' ');
}

size_t typing_numbers(const char *text, size_t least, size_t most, decimal *numbers,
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
			  least == 1 ? "number is" : "numbers are", count);
	else if (good)
		error_set(error, ERROR_INPUT, "%zu to %zu numbers are needed, not %zu", least, most,
			  count);
	return 0;
}
