/* One round of the loop: actions go into the station, and then its view comes out. */
#include <string.h>

#include "pattern/cells.h"
#include "session/private.h"

static bool show_pattern(struct session *session, const struct action *action, struct error *error)
{
	const struct pattern *pattern =
		catalog_pattern(session->settings->catalog, action->text, error);

	if (!pattern || !cells_check_pattern(pattern, session->settings->station.profile, error) ||
	    !swap_light(session, error) ||
	    (session->dark && !display_reprobe(session->rig.display, error)))
		return false;
	session->dark = false;
	station_show_pattern(&session->station, pattern, action->time_ns);
	return true;
}

static bool obey(struct session *session, const struct action *action, struct error *error)
{
	switch (action->type) {
	case ACTION_INVALID:
		return error_input(error, "%s", action->text);
	case ACTION_STATE:
	case ACTION_POINT:
		return true;
	case ACTION_SNAPSHOT:
		if (!strcmp(action->text, "-"))
			return error_input(error, "a snapshot needs the name of a file");
		return picture_write_png(session->rig.player.picture, action->text, error);
	default:
		break;
	}
	if (session->rig.suspended && action->type != ACTION_QUIT && action->type != ACTION_ABORT)
		return error_station(error, "another console is in front of the station");
	if (action->type == ACTION_SHOW)
		return show_pattern(session, action, error);
	struct station *station = &session->station;
	bool confirms =
		(action->type == ACTION_RIGHT || action->type == ACTION_ENTER) && !action->repeat;
	bool gives_serial =
		confirms && station->scene.mode == MODE_READY && station->entry.text.length;

	swap_take_action(session, action);
	if (!station_act(station, action, error))
		return false;
	if (gives_serial && station->need == NEED_NOTHING && station->notice)
		swap_show_notice(session);
	return true;
}

void session_take_action(void *data, const struct action *action)
{
	struct session *session = data;
	struct error error = { 0 };

	if (session->leaving) {
		session->hurried |= action->type == ACTION_QUIT && action->source != SOURCE_CONTROL;
		return;
	}
	if (action->type == ACTION_CONTACT) {
		session->stale |= station_take_contact(&session->station, action);
		return;
	}
	session->asked |= action->source == SOURCE_CONTROL;
	station_tick(&session->station, clock_now_ns());
	station_count_motion(&session->station, player_take_motion(&session->rig.player));
	if (obey(session, action, &error))
		session_meet_needs(session);
	else if (action->source == SOURCE_CONTROL)
		session_refuse(session, &error);
	error_clear(&error);
}

static void answer(struct session *session, const struct view *view)
{
	json_t *answer =
		answer_compose(&session->station, view, session->refusal.message, session->record);

	swap_answer(session, answer);
	control_answer(session->rig.control, answer);
	json_decref(answer);
	json_decref(session->record);
	session->record = NULL;
	session->asked = false;
	error_clear(&session->refusal);
}

/* Brings the glass, the terminal, the script and the log up to date, in that order of urgency. */
void session_settle(struct session *session)
{
	struct station *station = &session->station;
	bool was_briefing = station->scene.briefing;

	station->only_glass = rig_has_only_glass(&session->rig);
	station_tick(station, clock_now_ns());
	session->stale |= was_briefing && !station->scene.briefing;
	station_follow_touch(station, rig_touch_layer(&session->rig), clock_now_ns());
	if (station->need == NEED_SAVE)
		session_meet_needs(session);
	swap_follow(session);
	session->stale |= surveyor_follow(&session->surveyor);
	bool stale = session->stale, new_scene = station->scene.number != session->shown_scene;
	size_t marks = station->unit ? unit_count_marks(station->unit) : 0;
	struct view view;

	station_describe(station, &view);
	swap_describe(session, &view);
	if (stale && !(station->need == NEED_QUIT && view.layout != VIEW_VERDICT) &&
	    !session_show(session, &view)) {
		view_finish(&view);
		swap_follow(session);
		station_describe(station, &view);
		swap_describe(session, &view);
	}
	session->stale = false;
	if (stale && new_scene && station->scene.briefing)
		narrator_tell(&session->rig.narrator, view.title);
	else if (stale && !station->scene.briefing)
		narrator_describe(&session->rig.narrator, &view);
	swap_narrate(session, &view);
	if (station_inspecting(station)) {
		json_decref(session->record);
		session->record = NULL;
	}
	instruments_follow(&session->instruments);
	surveyor_follow(&session->surveyor);
	if (view.expires_ns)
		loop_start_timer(session->rig.loop, &session->view_timer, view.expires_ns);
	if (session->asked && !station_is_awaiting(station))
		answer(session, &view);
	if (station_inspecting(station) &&
	    (station->unit->wants_syncing ||
	     ((new_scene || marks != session->noted_marks) && !session->rig.player.timer.armed)))
		logbook_note(&session->logbook, station->unit);
	session->noted_marks = marks;
	if (stale && !session->dark && !session->rig.suspended && station->need != NEED_QUIT)
		rig_draw_ahead(&session->rig, &view);
	view_finish(&view);
}
