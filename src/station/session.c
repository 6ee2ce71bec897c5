#include "station/session.h"

#include "base/clock.h"
#include "pattern/cells.h"
#include "station/answer.h"
#include "station/flow.h"
#include "station/history.h"
#include "station/mismatch.h"
#include "station/modes/touch.h"

/* How long the verdict of a run's one unit stays up for the operator. */
#define LAST_VERDICT_NS (2 * NS_PER_S)
/* How often to look for the next panel while none is plugged in. */
#define REPROBE_NS NS_PER_S

struct session {
	const struct session_settings *settings;
	struct rig rig;
	struct station station;
	struct logbook logbook;
	struct instruments instruments;
	struct hook hook;
	struct timer last_verdict_timer, reprobe_timer, view_timer;
	const char *ending;
	struct error *fatal;

	bool stale; /* the view may differ from the glass */
	bool dark; /* the display is lost */
	bool ever_shown, swappable;
	bool leaving, hurried; /* only hooks are left; a signal came meanwhile */
	unsigned shown_scene;
	size_t noted_marks;

	/* A control command that waits for its answer. */
	bool asked;
	struct error refusal;
	json_t *record; /* of a unit that ended since the last answer */
};

static void stop(struct session *session, struct error *why)
{
	if (!session->fatal->message)
		error_set(session->fatal, why->kind, "%s", why->message);
	session->station.need = NEED_QUIT;
}

static void refuse(struct session *session, const struct error *why)
{
	if (session->asked)
		error_set(&session->refusal, why->kind, "%s", why->message);
}

static void start_unit(struct session *session)
{
	struct station *station = &session->station;
	struct error error = { 0 };
	bool ready = history_read_lot(&session->logbook, station, &error) &&
		     history_read_serial(&session->logbook, station, &error);

	if (ready && station->unit->warning && !station->unit->may_be_retest) {
		station_ask_about_retest(station);
		return;
	}
	if (ready && station->unit->warning)
		narrator_tell(&session->rig.narrator, station->unit->warning);
	/* Setting the mode again is slow, and needless before a panel can have been swapped. */
	if (ready && (!session->swappable || display_reprobe(session->rig.display, &error)) &&
	    logbook_begin(&session->logbook, station, session->rig.display, &error)) {
		session->dark = false;
		session->swappable = true;
		loop_stop_timer(session->rig.loop, &session->reprobe_timer);
		return;
	}
	station_not_started(&session->station, error.message);
	refuse(session, &error);
	if (session->settings->serial)
		stop(session, &error);
	error_clear(&error);
}

static void save_unit(struct session *session)
{
	struct station *station = &session->station;
	struct error error = { 0 };
	json_t *record = logbook_save(&session->logbook, station->unit, &error);

	if (!record) {
		station_not_saved(station, error.message);
		error_prefix(&error, "unit %s has no verdict", station->unit->serial);
		refuse(session, &error);
		/* An operator can make room and try again; a script cannot. */
		if (session->asked || station->quit_when_saved)
			stop(session, &error);
		error_clear(&error);
		return;
	}
	station_saved(station);
	if (!history_read_lot(&session->logbook, station, &error))
		flow_notice(station, error.message);
	error_clear(&error);
	session->settings->recorded(session->settings->data, record);
	hook_submit(&session->hook, record);
	json_decref(session->record);
	session->record = record;
	if (session->settings->serial || station->need == NEED_QUIT)
		session->ending = unit_verdict_name(station->unit);
	if (session->settings->serial &&
	    (session->asked || session->dark || station->settings.soak.unattended))
		station->need = NEED_QUIT;
	else if (session->settings->serial)
		loop_start_timer(session->rig.loop, &session->last_verdict_timer,
				 clock_now_ns() + LAST_VERDICT_NS);
}

/* At once, not at the end of the round: the next key of a scan may already be waiting. */
static void meet_needs(struct session *session)
{
	struct error error = { 0 };

	if (session->station.need == NEED_TRACE &&
	    !instruments_read_trace(&session->instruments, &error))
		refuse(session, &error);
	error_clear(&error);
	if (session->station.need == NEED_START)
		start_unit(session);
	else if (session->station.need == NEED_SAVE)
		save_unit(session);
	session->stale = true;
}

static void take_meter_answer(void *data, const struct error *refusal)
{
	if (refusal)
		refuse(data, refusal);
	meet_needs(data);
}

static void take_hook_result(void *data, const char *trouble)
{
	struct session *session = data;

	if (trouble)
		narrator_warn("%s", trouble);
	session->stale |=
		(trouble || session->station.alert) && !station_inspecting(&session->station);
	alloc_replace(&session->station.alert, trouble ? alloc_string(trouble) : NULL);
}

static void expire_view(void *data)
{
	struct session *session = data;

	session->stale = true;
}

static void take_loss(void *data, const char *why)
{
	struct session *session = data;

	if (!session->dark)
		narrator_warn("%s", why);
	session->dark = session->swappable = true;
	station_count_motion(&session->station, player_take_motion(&session->rig.player));
	station_fault(&session->station, why, clock_now_ns());
	meet_needs(session);
	loop_start_timer(session->rig.loop, &session->reprobe_timer, clock_now_ns() + REPROBE_NS);
}

static void look_for_panel(void *data)
{
	struct session *session = data;
	struct error error = { 0 };

	if (!session->rig.suspended && display_reprobe(session->rig.display, &error)) {
		session->dark = false;
		session->stale = true;
	} else {
		loop_start_timer(session->rig.loop, &session->reprobe_timer,
				 clock_now_ns() + REPROBE_NS);
	}
	error_clear(&error);
}

static void take_suspension(void *data, bool suspended)
{
	struct session *session = data;

	station_hidden(&session->station, clock_now_ns());
	session->stale |= !suspended;
}

static bool show_interlude(struct session *session, const struct action *action,
			   struct error *error)
{
	const struct pattern *pattern =
		catalog_pattern(session->settings->catalog, action->text, error);

	if (pattern && !cells_check_pattern(pattern, session->settings->station.profile, error))
		return false;
	if (pattern && session->dark && !display_reprobe(session->rig.display, error))
		return false;
	if (pattern) {
		session->dark = false;
		station_show_interlude(&session->station, pattern, action->time_ns);
	}
	return pattern;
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
		return picture_write_png(session->rig.player.picture, action->text, error);
	default:
		break;
	}
	if (session->rig.suspended && action->type != ACTION_QUIT && action->type != ACTION_ABORT)
		return error_station(error, "another console is in front of the station");
	if (action->type == ACTION_SHOW)
		return show_interlude(session, action, error);
	return station_act(&session->station, action, error);
}

static void take_action(void *data, const struct action *action)
{
	struct session *session = data;
	struct error error = { 0 };

	if (session->leaving) {
		session->hurried |= action->type == ACTION_QUIT && action->source != SOURCE_CONTROL;
		return;
	}
	if (action->type == ACTION_CONTACT) {
		session->stale |= touch_take_contact(&session->station, action);
		return;
	}
	session->asked |= action->source == SOURCE_CONTROL;
	station_tick(&session->station, clock_now_ns());
	station_count_motion(&session->station, player_take_motion(&session->rig.player));
	if (obey(session, action, &error))
		meet_needs(session);
	else if (action->source == SOURCE_CONTROL)
		refuse(session, &error);
	error_clear(&error);
}

static void end_last_verdict(void *data)
{
	struct session *session = data;

	session->station.need = NEED_QUIT;
}

/* False if the display failed, which changes the view. */
static bool show(struct session *session, const struct view *view)
{
	struct station *station = &session->station;
	struct error error = { 0 };
	int64_t time_ns;

	if (session->dark || session->rig.suspended) {
		if (!session->rig.suspended && console_is_up(&session->rig.console))
			console_show(&session->rig.console, view, false);
		/* The keys must work without the panel. */
		if (!station_inspecting(station))
			station_shown(station, clock_now_ns());
		return true;
	}
	if (rig_show(&session->rig, view, station->scene != session->shown_scene, &time_ns,
		     &error)) {
		session->shown_scene = station->scene;
		session->ever_shown = true;
		station_shown(station, time_ns);
		return true;
	}
	refuse(session, &error);
	session->dark = !session->ever_shown;
	take_loss(session, error.message);
	if (!session->ever_shown)
		stop(session, &error);
	error_clear(&error);
	return false;
}

static void answer(struct session *session, const struct view *view)
{
	json_t *answer =
		answer_compose(&session->station, view, session->refusal.message, session->record);

	control_answer(session->rig.control, answer);
	json_decref(answer);
	json_decref(session->record);
	session->record = NULL;
	session->asked = false;
	error_clear(&session->refusal);
}

/* Brings the glass, the terminal, the script and the log up to date, in that order of urgency. */
static void settle(struct session *session)
{
	struct station *station = &session->station;

	station_tick(station, clock_now_ns());
	touch_follow(station, rig_touch_layer(&session->rig), clock_now_ns());
	if (station->need == NEED_SAVE)
		meet_needs(session);
	bool stale = session->stale, new_scene = station->scene != session->shown_scene;
	size_t marks = station->unit ? json_array_size(station->unit->defects) : 0;
	struct view view;

	station_describe(station, &view);
	if (stale && !(station->need == NEED_QUIT && view.layout != VIEW_VERDICT) &&
	    !show(session, &view)) {
		view_finish(&view);
		station_describe(station, &view);
	}
	session->stale = false;
	if (stale)
		narrator_describe(&session->rig.narrator, &view);
	if (station_inspecting(station)) {
		json_decref(session->record);
		session->record = NULL;
	}
	instruments_follow(&session->instruments);
	if (view.expires_ns)
		loop_start_timer(session->rig.loop, &session->view_timer, view.expires_ns);
	if (session->asked && !station_is_awaiting(station))
		answer(session, &view);
	if (station_inspecting(station) &&
	    (station->wants_syncing ||
	     ((new_scene || marks != session->noted_marks) && !session->rig.player.timer.armed)))
		logbook_note(&session->logbook, station->unit, station->wants_syncing);
	station->wants_syncing = false;
	session->noted_marks = marks;
	if (stale && !session->dark && !session->rig.suspended && station->need != NEED_QUIT)
		rig_draw_ahead(&session->rig, &view);
	view_finish(&view);
}

static bool open_instruments(struct session *session, struct error *error)
{
	session->instruments = (struct instruments){
		.settings = &session->settings->instruments,
		.station = &session->station,
		.loop = session->rig.loop,
		.answered = take_meter_answer,
		.data = session,
	};
	if (!instruments_init(&session->instruments, error))
		return false;
	if (session->instruments.meter)
		session->logbook.meter_name = meter_name(session->instruments.meter);
	return true;
}

static bool open_hook(struct session *session, struct error *error)
{
	session->hook = (struct hook){ &session->settings->hook, session->rig.loop,
				       session->logbook.log, take_hook_result, session };
	return hook_init(&session->hook, error);
}

static bool begin(struct session *session, struct error *error)
{
	const struct session_settings *settings = session->settings;
	struct rig_listener listener = { { take_action, session }, take_loss, take_suspension };
	const struct rig *rig = &session->rig;

	if (!rig_init(&session->rig, &settings->rig, listener, error) ||
	    !logbook_open(&session->logbook, settings->station.profile, error) ||
	    !history_read_lot(&session->logbook, &session->station, error) ||
	    !open_instruments(session, error) || !open_hook(session, error))
		return false;
	bool driven = rig->control || rig->terminal || rig->evdev || rig->display->preview;
	session->station.settings.soak.unattended |= !driven && settings->station.soak.duration_ns;
	if (!driven && !settings->station.soak.duration_ns)
		return error_input(error, "nothing can drive the station: "
					  "run it on a terminal, or give --control or --input");
	if (!rig->backlight || !backlight_can_dim(rig->backlight))
		plan_drop_task(settings->station.plan, TASK_DIM);
	if (!plan_check(settings->station.plan, settings->station.profile, error))
		return false;
	session->logbook.preview = rig->display->preview;
	session->logbook.backlight_name = rig->backlight ? backlight_name(rig->backlight) : NULL;
	session->station.settings.quarter_turns = rig->display->quarter_turns;
	session->station.settings.calibration = settings->rig.calibration;
	/* An EDID goes into the record, so even the first unit's is read afresh. */
	session->swappable = rig->display->facts.edid.present;
	alloc_replace(&session->station.notice,
		      mismatch_announce(settings->station.profile, rig->display));
	if (!settings->serial)
		return true;
	struct action first = { ACTION_SERIAL, SOURCE_CONTROL, .text = settings->serial };
	if (!station_act(&session->station, &first, error))
		return false;
	meet_needs(session);
	return true;
}

const char *session_run(const struct session_settings *settings, struct error *error)
{
	struct session session = {
		.settings = settings,
		.logbook = settings->logbook,
		.last_verdict_timer = { end_last_verdict, &session },
		.reprobe_timer = { look_for_panel, &session },
		.view_timer = { expire_view, &session },
		.ending = "done",
		.fatal = error,
		.stale = true,
	};

	station_init(&session.station, &settings->station);
	if (begin(&session, error)) {
		for (settle(&session); session.station.need != NEED_QUIT;) {
			loop_dispatch(session.rig.loop);
			if (session.stale || session.asked)
				settle(&session);
		}
	}
	for (session.leaving = true; hook_is_worth_waiting_for(&session.hook) && !session.hurried;)
		loop_dispatch(session.rig.loop);
	hook_finish(&session.hook);
	instruments_finish(&session.instruments);
	rig_finish(&session.rig);
	station_finish(&session.station);
	logbook_finish(&session.logbook);
	json_decref(session.record);
	error_clear(&session.refusal);
	return error->message ? NULL : session.ending;
}
