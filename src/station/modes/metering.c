/* The meter or an instrument at work, and what it may want: a zero, or a decision after a failure.
 */
#include "base/translate.h"
#include "station/measuring.h"

bool metering_is_possible(const struct station *station)
{
	if (station_instrument(station))
		return true;
	return station->settings.meter == METERING_AUTOMATIC && step_of(station)->take_light &&
	       !unit_log(station->unit)->by_hand;
}

bool metering_begin(struct station *station, const struct action *action, struct error *error)
{
	(void)error;
	station->meter.asked_by = action->source;
	flow_enter(station, MODE_METERING, action->time_ns);
	return true;
}

static void wait_for_meter(struct station *station, const struct action *action)
{
	if (action->repeat)
		return;
	if (mode_key_cancels(action))
		flow_reopen_step(station, action);
	else if (action->type == ACTION_DOWN)
		flow_enter(station, MODE_REASONS, action->time_ns);
}

static bool refuse_pass(struct station *station, const struct action *action, struct error *error)
{
	/* An instrument starts by itself, so a script cannot know that it has. */
	if (station_instrument(station))
		return metering_begin(station, action, error);
	return error_input(error, "the meter is at work");
}

/* The pattern alone, while it is read. */
static void describe_metering(const struct station *station, struct view *view)
{
	const struct plan_step *step = station_step(station);

	mode_describe_notice(view, step_title(step, view),
			     station_instrument(station) ? N_("Reading the instrument")
							 : N_("Reading the meter"));
	view_add_key(view, ACTION_ESCAPE, N_("Cancel"));
	if (step->task == TASK_MEASURE && !step->measure->pattern)
		return;
	view->layout = VIEW_FIELD;
	view->panel.pattern = step->pattern;
	view->field.probed = true;
}

const struct mode mode_metering = {
	.name = "reading",
	.views_step = true,
	.press = wait_for_meter,
	.pass = refuse_pass,
	.back = flow_reopen_step,
	.describe = describe_metering,
};

static void describe_zeroing(const struct station *station, struct view *view)
{
	(void)station;
	mode_describe_notice(view, N_("Zeroing the meter"), N_("Keep it covered."));
	view_add_key(view, ACTION_ESCAPE, N_("Cancel"));
}

const struct mode mode_zeroing = {
	.name = "zeroing",
	.press = wait_for_meter,
	.pass = refuse_pass,
	.back = flow_reopen_step,
	.describe = describe_zeroing,
};

static bool pass_zero(struct station *station, const struct action *action, struct error *error)
{
	(void)error;
	station->meter.asked_by = action->source;
	flow_enter(station, station->meter.outcome == METER_WANTS_ZERO ? MODE_ZEROING : MODE_STEP,
		   action->time_ns);
	return true;
}

static void describe_zero(const struct station *station, struct view *view)
{
	bool wanted = station->meter.outcome == METER_WANTS_ZERO;

	mode_describe_notice(view, wanted ? N_("Zero the meter") : N_("The meter is zeroed"),
			     translate_kept(station->meter.text, &view->arena));
	view_add_key(view, ACTION_LEFT, N_("Back"));
	view_add_key(view, ACTION_RIGHT, wanted ? N_("Zero it") : N_("Go on"));
}

const struct mode mode_zero = {
	.name = "zero",
	.pass = pass_zero,
	.back = flow_reopen_step,
	.describe = describe_zero,
};

enum {
	ROW_RETRY,
	ROW_BY_HAND,
	ROW_ERROR,
	ROW_COUNT
};

static const char *name_source(const struct station *station)
{
	return station_instrument(station) ? "instrument" : "meter";
}

/* The operator chooses this, and its deviation says why, so the step may then pass by eye. */
static void go_on_by_hand(struct station *station, const struct action *action)
{
	struct step_log *log = unit_log(station->unit);

	unit_deviate(station->unit, "the %s failed in step %s: %s", name_source(station),
		     station_step(station)->name, station->meter.text);
	log->by_hand = true;
	if (log->lost && text_ends_with(log->lost, station->meter.text)) {
		log->lost = NULL;
		log->owes_reading = false;
	}
	flow_reopen_step(station, action);
}

static void press_in_trouble(struct station *station, const struct action *action)
{
	enum list_answer answer = list_press(station, ROW_COUNT, action);

	if (action->type == ACTION_TEXT) {
		flow_reopen_step(station, action);
		entry_press(&station->entry, action);
	} else if (answer == LIST_CHOSEN && station->scene.selected == ROW_ERROR) {
		station_fault(station, station->meter.text, action->time_ns);
	} else if (answer == LIST_CHOSEN && station->scene.selected == ROW_BY_HAND) {
		go_on_by_hand(station, action);
	} else if (answer == LIST_CHOSEN && station_instrument(station)) {
		metering_begin(station, action, NULL);
	} else if (answer != LIST_OPEN) {
		flow_reopen_step(station, action);
	}
}

static void describe_trouble(const struct station *station, struct view *view)
{
	list_describe(station, view, N_("No reading"), N_("Choose"));
	/* An instrument starts by itself, so the operator has not seen which step this is. */
	if (station_instrument(station))
		view->title = view_format(view, "%s: %s", translate(view->title),
					  step_title(station_step(station), view));
	view->notice = station->meter.text;
	view_add_row(view, N_("Try again"), N_("or just type the reading"));
	view_add_row(view,
		     station_instrument(station) ? N_("Do this step without the instrument")
						 : N_("Do this step without the meter"),
		     NULL);
	view_add_row(view, N_("End the unit as an error"), NULL);
}

const struct mode mode_meter_trouble = {
	.name = "trouble",
	.takes_text = true,
	.press = press_in_trouble,
	.pass = metering_begin,
	.back = flow_reopen_step,
	.describe = describe_trouble,
};

enum meter_job station_meter_job(const struct station *station)
{
	if (!station_inspecting(station) || station_is_covered(station))
		return JOB_NONE;
	if (station->scene.mode == MODE_ZEROING)
		return JOB_ZERO;
	return station->scene.mode == MODE_METERING ? JOB_READ : JOB_NONE;
}

bool station_metered(struct station *station, const struct meter_result *result, int64_t now_ns,
		     struct error *error)
{
	struct action action = { ACTION_READING, station->meter.asked_by, now_ns };

	station->meter.outcome = result->outcome;
	station->meter.light = result->light;
	alloc_replace(&station->meter.text, alloc_string(result->text ?: ""));
	if (result->outcome == METER_PRINTED &&
	    step_of(station)->take_printed(station, result->text, &action, error))
		return true;
	if (result->outcome == METER_READ &&
	    step_of(station)->take_light(station, &result->light, METHOD_METER, &action, error))
		return true;
	if (station->scene.mode == MODE_UNLIKELY)
		return true;
	if (error->message)
		unit_lose_reading(station->unit, "the %s's reading was refused: %s",
				  name_source(station), error->message);
	if (result->outcome == METER_FAILED)
		error_set(error, ERROR_STATION, "%s", result->text);
	if (error->message)
		alloc_replace(&station->meter.text, alloc_string(error->message));
	flow_enter(station, error->message ? MODE_METER_TROUBLE : MODE_ZERO, now_ns);
	return !error->message;
}
