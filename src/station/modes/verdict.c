/* After a unit, once its record is on the disk. */
#include <string.h>

#include "station/modes/serial_entry.h"

static void press(struct station *station, const struct action *action)
{
	bool dismissed = (action->type == ACTION_RIGHT || action->type == ACTION_ESCAPE) &&
			 !action->repeat && flow_was_seen(station, action);

	if (station->settings.one_unit)
		station->need = dismissed ? NEED_QUIT : NEED_NOTHING;
	else if (dismissed)
		flow_enter(station, &mode_ready, action->time_ns);
	else
		serial_entry_press(station, action);
}

static void describe_outcome(const struct unit *unit, struct view *view)
{
	static const struct {
		const char *word;
		enum tone tone;
	} looks[] = {
		[OUTCOME_PASS] = { "PASS", TONE_PASS },
		[OUTCOME_REVIEW] = { "REVIEW", TONE_REVIEW },
		[OUTCOME_FAIL] = { "FAIL", TONE_FAIL },
	};
	const struct verdict *verdict = &unit->verdict;
	const char *class_name = defect_class_name(verdict->defect_class);

	view->title = looks[verdict->outcome].word;
	view->tone = looks[verdict->outcome].tone;
	view->prompt =
		class_name ? view_format(view, "%s, %s", unit->serial, class_name) : unit->serial;
	for (size_t i = 0; i < verdict->violation_count; i++)
		view_add_row(view, verdict->violations[i].text, verdict->violations[i].clause);
	if (!verdict->violation_count && json_array_size(unit->defects))
		view_add_row(view,
			     view_format(view, "%zu marked, all within the limits.",
					 json_array_size(unit->defects)),
			     NULL);
	else if (!verdict->violation_count)
		view_add_row(
			view,
			view_format(view, "Every step of the %s plan passed.", unit->plan->name),
			NULL);
}

static void describe(const struct station *station, struct view *view)
{
	const struct unit *unit = station->unit;

	view->layout = VIEW_VERDICT;
	if (unit->cut_off) {
		view->title = strcmp(unit->cut_off, "error") ? "ABORTED" : "ERROR";
		view->tone = TONE_FAULT;
		view->prompt = view_format(view, "%s was not judged", unit->serial);
		view_add_row(view, unit->reason, NULL);
	} else {
		describe_outcome(unit, view);
	}
	if (station->settings.one_unit) {
		view_add_key(view, ACTION_RIGHT, "Done");
		return;
	}
	view->context = serial_entry_tally(station, view);
	view->next_pattern = unit->plan->steps[0].pattern;
	view_add_key(view, ACTION_RIGHT, "Next unit, or just scan it");
}

const struct mode mode_verdict = {
	.name = "verdict",
	.takes_text = true,
	.press = press,
	.describe = describe,
};
