#include "station/modes/serial_entry.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/translate.h"
#include "station/modes/typing.h"

/* Counts the last number in a serial up or down, keeping its width. */
static void count(struct buffer *entry, bool up)
{
	char *text = entry->data;
	size_t end = entry->length;

	while (end && !isdigit((unsigned char)text[end - 1]))
		end--;
	if (!end) {
		buffer_add_text(entry, "-1");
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
	buffer_truncate(entry, at);
	buffer_format(entry, "1%s", rest);
	free(rest);
}

/* Up offers the serial after the last one; Down offers that one again, for a retest. */
static void offer_number(struct station *station, bool up)
{
	struct buffer *entry = &station->entry;
	bool fresh = !entry->length;

	if (fresh)
		buffer_add_text(entry, station->last_serial ?: station->settings.first_number);
	if (!fresh || (up && station->last_serial))
		count(entry, up);
	station->entry_offered = true;
}

static void confirm(struct station *station)
{
	struct error error = { 0 };

	if (flow_start(station, buffer_text(&station->entry), &error))
		return;
	flow_notice(station, error.message);
	buffer_truncate(&station->entry, 0);
	error_clear(&error);
}

void serial_entry_press(struct station *station, const struct action *action)
{
	struct buffer *entry = &station->entry;

	switch (action->type) {
	case ACTION_TEXT:
	case ACTION_ERASE:
		/* A scan replaces an offered number; it must not be glued to it. */
		if (station->entry_offered && action->type == ACTION_TEXT)
			buffer_truncate(entry, 0);
		station->entry_offered = false;
		typing_press(station, action);
		break;
	case ACTION_UP:
	case ACTION_DOWN:
		offer_number(station, action->type == ACTION_UP);
		break;
	case ACTION_ENTER:
	case ACTION_RIGHT:
		if (entry->length && !action->repeat)
			confirm(station);
		return;
	default:
		return;
	}
	if (entry->length && station->mode != &mode_ready)
		flow_enter(station, &mode_ready, action->time_ns);
}

const char *serial_entry_tally(const struct station *station, struct view *view)
{
	const char *tally = view_format(view, translate("%u passed, %u failed"), station->passed,
					station->failed);

	return station->others
		       ? view_format(view, translate("%s, %u other"), tally, station->others)
		       : tally;
}
