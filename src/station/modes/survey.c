/* The camera at work, and what follows if its word does not count. */
#include "base/translate.h"
#include "station/watching.h"

static void press_in_survey(struct station *station, const struct action *action)
{
	if (action->repeat)
		return;
	if (mode_key_cancels(action))
		flow_enter(station, MODE_ABORT, action->time_ns);
	else if (action->type == ACTION_DOWN)
		flow_enter(station, MODE_REASONS, action->time_ns);
}

static bool pass_in_survey(struct station *station, const struct action *action,
			   struct error *error)
{
	if (!station_wants_survey(station))
		return flow_reopen_step(station, action);
	return error_input(error, "the camera was at work; send \"state\" to wait for it");
}

static void describe_survey(const struct station *station, struct view *view)
{
	const struct watch *watch = &station->unit->watch;

	view->layout = VIEW_FIELD;
	view->field.resting = true;
	view->panel.picture = watch->picture;
	view->title = N_("The camera is looking");
	view->prompt = N_("Keep the panel still, and the view clear.");
	view->countdown = view_format(view, "%.0f %%", 100 * watch->progress);
	view_add_key(view, ACTION_LEFT, N_("Abort"));
	view_add_key(view, ACTION_DOWN, N_("Fail"));
}

const struct mode mode_survey = {
	.name = "camera",
	.press = press_in_survey,
	.pass = pass_in_survey,
	.describe = describe_survey,
};

static bool try_again(struct station *station, const struct action *action)
{
	watching_leave(station, true, action);
	return true;
}

static bool intercept(struct station *station, const struct action *action)
{
	return action->type == ACTION_UP && !action->repeat && try_again(station, action);
}

static void describe_no_camera(const struct station *station, struct view *view)
{
	mode_describe_notice(view, N_("The camera's word does not count"),
			     translate_kept(station->unit->record.camera->why, &view->arena));
	view_add_key(view, ACTION_UP, N_("Try again"));
	view_add_key(view, ACTION_DOWN, N_("Fail"));
	view_add_key(view, ACTION_RIGHT, N_("Go on by eye"));
}

const struct mode mode_no_camera = {
	.name = "no-camera",
	.intercept = intercept,
	.no_marking = true,
	.pass = watching_go_on,
	.back = try_again,
	.describe = describe_no_camera,
};
