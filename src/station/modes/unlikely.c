/* A reading is far from the typical one, and is not taken until the operator stands by it. */
#include "base/translate.h"
#include "station/measuring.h"

enum {
	ROW_AGAIN,
	ROW_TAKE,
	ROW_COUNT
};

static void take(struct station *station, const struct action *action)
{
	const struct step *step = step_of(station);
	struct error error = { 0 };

	station->unlikely.confirmed = true;
	if (station->unlikely.typed)
		step->take_text(station, station->unlikely.typed, action, &error);
	else if (station_instrument(station))
		step->take_printed(station, station->meter.text, action, &error);
	else
		step->take_light(station, &station->meter.light, METHOD_METER, action, &error);
	station->unlikely.confirmed = false;
	flow_complain(station, &error);
}

static void take_again(struct station *station, const struct action *action)
{
	flow_reopen_step(station, action);
	entry_press(&station->entry, action);
}

/* Typing the reading afresh is an answer too. */
static void press(struct station *station, const struct action *action)
{
	enum list_answer answer = question_press(station, ROW_COUNT, action);

	if (answer == LIST_CHOSEN && question_row(station) == ROW_TAKE)
		take(station, action);
	else if (answer != LIST_OPEN || action->type == ACTION_TEXT)
		take_again(station, action);
}

static bool refuse_pass(struct station *station, const struct action *action, struct error *error)
{
	(void)station, (void)action;
	return error_input(error, "a reading is in question; send \"reading\" or \"back\"");
}

static void describe(const struct station *station, struct view *view)
{
	question_describe(station, view, station->unlikely.value, N_("Choose"));
	view->tone = TONE_REVIEW;
	view_add_row(view, N_("That is a slip: take it again"), NULL);
	view_add_row(view, N_("That is right: keep it"), NULL);
	view->prompt = station->unlikely.why;
}

const struct mode mode_unlikely = {
	.name = "unlikely",
	.takes_text = true,
	.press = press,
	.pass = refuse_pass,
	.back = flow_reopen_step,
	.describe = describe,
};
