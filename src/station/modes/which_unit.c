/* Another serial was scanned during a unit, so the panel may have been swapped. */
#include <ctype.h>
#include <string.h>

#include "base/text.h"
#include "base/translate.h"
#include "record/serial.h"
#include "station/mode.h"

/* Characters that are further apart than this belong to no one serial. */
#define LONGEST_PAUSE_NS (2 * NS_PER_S)

enum {
	ROW_SAME,
	ROW_OTHER,
	ROW_COUNT
};

/* Whether they differ only in their digits, as the serials of one delivery do. */
static bool is_alike(const char *a, const char *b)
{
	while (*a && (*a == *b || (isdigit((unsigned char)*a) && isdigit((unsigned char)*b))))
		a++, b++;
	return !*a && !*b;
}

static bool is_numbers(const char *text)
{
	return !text[strspn(text, "0123456789.,; ")];
}

static bool is_at_step(const struct station *station)
{
	return station->scene.mode == MODE_STEP || station->scene.mode == MODE_RESPONSE_TIMES;
}

/* A path that is pasted comes as fast as a scan. */
static bool is_wanted_path(const struct station *station, const char *text)
{
	const char *const *extensions = NAMES(".csv", ".tsv", ".txt", ".dat", ".log", ".wav");
	const char *dot = strrchr(text, '.');

	return is_at_step(station) && step_of(station)->take_trace &&
	       (strchr(text, '/') || (dot && text_find_name(dot, extensions) >= 0));
}

/* Where text is expected, a short code could as well be a gauge's number; its form decides. */
static bool ends_scan(const struct entry *entry, bool takes_text, bool alike,
		      const struct action *action)
{
	if (takes_text)
		return mode_key_confirms(action) &&
		       (entry_was_scanned(entry) || (alike && entry_came_at_once(entry)));
	/* Right ends a serial as Enter does, but one stray key before it is no serial. */
	return entry_was_scanned(entry) || alike ||
	       (action->type == ACTION_RIGHT && entry->text.length >= SHORTEST_SCAN) ||
	       (action->type == ACTION_ENTER && !action->number &&
		action->time_ns - entry->last_typed_ns < LONGEST_PAUSE_NS);
}

static void ask(struct station *station, const char *serial, int64_t now_ns)
{
	struct other_unit *other = &station->other;

	if (station->scene.mode != MODE_WHICH_UNIT)
		other->interrupted = station->scene;
	if (station_meter_job(station))
		other->interrupted.mode = MODE_STEP;
	alloc_replace(&other->serial, alloc_string(serial));
	/* A script or the end of a soak may close the question, and the record must still tell. */
	unit_deviate(station->unit, "another serial, %s, was scanned during this unit", serial);
	station_notice(station, NULL);
	flow_enter(station, MODE_WHICH_UNIT, now_ns);
}

bool which_unit_watch(struct station *station, bool takes_text, const struct action *action)
{
	struct entry *heard = &station->other.heard, *entry = takes_text ? &station->entry : heard;

	/* A window takes a scanner's doubled character for a key that is held. */
	bool doubled = action->type == ACTION_TEXT &&
		       action->time_ns - heard->last_typed_ns < FASTEST_FINGER_NS;

	if (!station_inspecting(station) || (action->repeat && !doubled))
		return false;
	if (action->type == ACTION_TEXT) {
		if (takes_text || action->time_ns - heard->last_typed_ns >= LONGEST_PAUSE_NS)
			entry_clear(heard);
		if (!takes_text)
			entry_press(heard, action);
		return false;
	}
	struct arena arena = { 0 };
	const char *serial = text_trim(arena_string(&arena, entry_barcode(entry)));
	const char *key = serial_key(serial, &arena),
		   *own = serial_key(station->unit->record.serial, &arena);
	bool alike = is_alike(key, own);
	bool scanned = *serial && ends_scan(entry, takes_text, alike, action) &&
		       (alike || !is_wanted_path(station, buffer_text(&entry->text)));
	bool differs = scanned && strcmp(key, own) != 0;
	bool stray_reading = differs && !takes_text && is_numbers(serial) && !is_numbers(own) &&
			     !entry_came_at_once(entry) && !entry_was_scanned(entry);

	/* The scan takes with it what had been typed of a reading. */
	if (scanned && takes_text && is_at_step(station) && entry_has_stray_keys(entry))
		unit_lose_reading(station->unit,
				  "a scan swept away \"%.*s\", which was being typed",
				  (int)entry->burst_start, entry->text.data);
	entry_clear(heard);
	if (stray_reading) {
		station_notice(station, N_("No reading is wanted here."));
	} else if (differs) {
		ask(station, serial, action->time_ns);
	} else if (scanned && takes_text) {
		entry_clear(entry);
		station_notice(station, N_("That is this unit's serial."));
	}
	arena_finish(&arena);
	return differs || (scanned && takes_text);
}

void station_start_chosen(struct station *station)
{
	struct error error = { 0 };

	if (!station->other.chosen || station->scene.mode != MODE_VERDICT)
		return;
	station->other.chosen = false;
	if (station->need == NEED_NOTHING && !station->settings.one_unit &&
	    !flow_start(station, station->other.serial, &error))
		flow_complain(station, &error);
}

/* A scanner sends Enter, so only Right or a tap answers. */
static void press(struct station *station, const struct action *action)
{
	struct other_unit *other = &station->other;

	if ((action->type == ACTION_ENTER && !action->number) ||
	    question_press(station, ROW_COUNT, action) != LIST_CHOSEN)
		return;
	if (question_row(station) == ROW_OTHER) {
		other->chosen = true;
		flow_cut_off(station, OUTCOME_ABORTED,
			     arena_format(&station->unit->record.arena,
					  KEPT("aborted by the operator, as %s was on the jig"),
					  other->serial),
			     action->time_ns);
		return;
	}
	flow_enter(station, other->interrupted.mode, action->time_ns);
	station->scene.selected = other->interrupted.selected;
}

static void describe(const struct station *station, struct view *view)
{
	const char *own = station->unit->record.serial;

	question_describe(station, view, N_("Which unit is on the jig?"), N_("Choose"));
	/* There is no way back but an answer. */
	view_withdraw_key(view, ACTION_LEFT);
	view_add_row(view, own, N_("go on with it"));
	view_add_row(view, station->other.serial,
		     station->settings.one_unit ? NULL : N_("start it"));
	view->prompt = view_format(
		view, translate("Another serial was scanned. Choosing it records %s as aborted."),
		own);
}

const struct mode mode_which_unit = { .name = "which", .press = press, .describe = describe };
