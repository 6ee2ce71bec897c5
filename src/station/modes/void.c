/* The verdict just given was a slip. Only Right voids it, which no scanner sends. */
#include "base/text.h"
#include "base/translate.h"
#include "station/mode.h"

/* The log gets them in English. */
static const struct reason {
	const char *text;
	bool starts_again;
} reasons[] = {
	{ N_("A wrong key was pressed"), true },
	{ N_("The panel was badly connected"), true },
	{ N_("The serial was wrong"), false },
};

#define ROW_TYPED ARRAY_LENGTH(reasons)

bool void_is_possible(const struct station *station)
{
	enum mode_id mode = station->scene.mode;

	return (mode == MODE_VERDICT || mode == MODE_VOID || mode == MODE_VOID_TEXT) &&
	       !station->settings.one_unit &&
	       outcome_is_judged(station->unit->record.verdict.outcome);
}

void void_request(struct station *station, const char *why, bool starts_again)
{
	station->voiding =
		(struct voiding){ arena_string(&station->unit->record.arena, why), starts_again };
	station->need = NEED_VOID;
}

void station_voided(struct station *station)
{
	struct tally *tally = &station->tally;
	struct error error = { 0 };

	--*flow_tally_of_unit(station);
	flow_drop_unit(station);
	if (station->voiding.starts_again && flow_start(station, tally->last_serial, &error))
		station->unit->may_be_retest = true;
	flow_complain(station, &error);
}

void station_not_voided(struct station *station, const char *why)
{
	station->need = NEED_NOTHING;
	station_notice(station, why);
}

/* After a scan, the panel on the jig may be the next one. */
static bool starts_again(const struct station *station, size_t row)
{
	return row == ROW_TYPED ||
	       (!station->entry.text.length && (row == VIEW_NO_ROW || reasons[row].starts_again));
}

/* A tap only selects a reason, so that two taps in one place cannot void. */
static void press(struct station *station, const struct action *action)
{
	if (entry_press(&station->entry, action) ||
	    (action->type == ACTION_ENTER && !action->number)) {
		if (station->entry.text.length)
			station_notice(station,
				       N_("No unit was started. Go back, and scan it again."));
		return;
	}
	enum list_answer answer = question_press(station, ROW_TYPED + 1, action);
	size_t row = question_row(station);

	if (answer == LIST_CANCELLED)
		flow_enter(station, MODE_VERDICT, action->time_ns);
	else if (answer == LIST_CHOSEN && row == ROW_TYPED)
		flow_enter(station, MODE_VOID_TEXT, action->time_ns);
	else if (answer == LIST_CHOSEN && action->type == ACTION_RIGHT)
		void_request(station, reasons[row].text, starts_again(station, row));
}

static const char *title(const struct station *station, struct view *view)
{
	return view_format(view, translate("Void %s: why?"), station->unit->record.serial);
}

static void describe(const struct station *station, struct view *view)
{
	size_t row = question_row(station);

	question_describe(station, view, title(station, view),
			  row == ROW_TYPED ? N_("Choose") : N_("Void it"));
	view->tone = TONE_FAIL;
	for (size_t i = 0; i < ROW_TYPED; i++)
		view_add_row(view, reasons[i].text, NULL);
	view_add_row(view, N_("Type another reason"), NULL);
	view->prompt = !starts_again(station, row)
			       ? N_("The log keeps the voided record.")
			       : N_("The log keeps the voided record, and the unit starts again.");
	/* The rows need the room of the lot's line. */
	view->frame.shows_lot = false;
}

const struct mode mode_void = {
	.name = "void",
	.takes_text = true,
	.press = press,
	.describe = describe,
};

static void press_in_text(struct station *station, const struct action *action)
{
	struct entry *entry = &station->entry;

	if (entry_press(entry, action) || action->repeat)
		return;
	const char *why =
		text_trim(arena_string(&station->unit->record.arena, buffer_text(&entry->text)));

	if (mode_key_cancels(action)) {
		flow_enter(station, MODE_VOID, action->time_ns);
	} else if (entry_was_scanned(entry) ||
		   (action->type == ACTION_ENTER && entry_came_at_once(entry))) {
		entry_clear(entry);
		station_notice(station, N_("A scan is not a reason."));
	} else if (action->type == ACTION_RIGHT && *why) {
		void_request(station, why, true);
	} else if (mode_key_confirms(action)) {
		station_notice(station, N_("Type the reason, then press Right."));
	}
}

static void describe_text(const struct station *station, struct view *view)
{
	mode_describe_entry(station, view, title(station, view),
			    N_("Type the reason, then press Right."));
	view->keypad.kind = KEYPAD_LETTERS;
	view->tone = TONE_FAIL;
	view_add_key(view, ACTION_LEFT, N_("Back"));
	view_add_key(view, ACTION_RIGHT, N_("Void it"));
}

const struct mode mode_void_text = {
	.name = "typing",
	.takes_text = true,
	.press = press_in_text,
	.describe = describe_text,
};
