#include "session/session.h"

#include <stdlib.h>

#include "base/translate.h"
#include "session/private.h"

static void take_meter_answer(void *data, const struct error *refusal)
{
	if (refusal)
		session_refuse(data, refusal);
	session_meet_needs(data);
}

static void take_hook_result(void *data, const char *trouble)
{
	struct session *session = data;

	if (trouble)
		narrator_warn("%s", trouble);
	session->stale |=
		(trouble || session->station.alert) && !station_inspecting(&session->station);
	station_alert(&session->station, trouble);
}

/* A station that runs as a service has only the glass to say it on. A pattern is left alone. */
static void take_unplugged(void *data, const char *name)
{
	struct session *session = data;

	if (station_inspecting(&session->station))
		return;
	char *notice = alloc_format(translate("Unplugged: %s"), name);
	station_notice(&session->station, notice);
	free(notice);
	session->stale = true;
}

static void expire_view(void *data)
{
	struct session *session = data;

	session->stale = true;
}

static void end_last_verdict(void *data)
{
	struct session *session = data;

	station_stop(&session->station);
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

static void take_survey_news(void *data)
{
	session_meet_needs(data);
}

static bool open_camera(struct session *session, struct error *error)
{
	session->surveyor = (struct surveyor){ &session->station, session->rig.loop,
					       session->settings->instruments.settle_ns,
					       take_survey_news, session };
	return surveyor_init(&session->surveyor, error);
}

/* False if there is nobody to do without it. */
static bool warn_of_camera(struct session *session, struct error *error)
{
	const struct station_settings *settings = &session->station.settings;
	const char *why = station_why_no_camera(settings->profile, settings->plan);

	if (why && settings->unattended)
		return error_input(error, "--unattended has nothing to judge by. %s", why);
	if (settings->unattended && !station_camera_completes_visual(settings->plan))
		why = N_("Steps that need a person are skipped, so no unit completes the visual "
			 "check. The dots plan has none of them.");
	if (why)
		narrator_warn("%s", translate(why));
	if (why && !session->station.notice)
		station_notice(&session->station, why);
	return true;
}

static bool open_hook(struct session *session, struct error *error)
{
	session->hook = (struct hook){ &session->settings->hook, session->rig.loop,
				       session->logbook.log, take_hook_result, session };
	return hook_init(&session->hook, error);
}

/* Each goes to the terminal and the glass, where a doubt about the lot has the first claim. */
static void warn_of_doubts(struct session *session)
{
	const struct profile *profile = session->settings->station.profile;
	const struct display *display = session->rig.display;
	const char *doubt = history_doubt_lot(&session->logbook, &session->station);
	struct texts found = { 0 };
	struct buffer all = { 0 };

	mismatch_find(profile, display, &found, &session->logbook.arena);
	for (size_t i = 0; i < found.count; i++) {
		narrator_warn("%s does not match %s. %s", display->name, profile->name,
			      found.items[i]);
		buffer_join(&all, " ", translate_kept(found.items[i], &session->logbook.arena));
	}
	if (doubt)
		narrator_warn("%s", doubt);
	station_notice(&session->station, doubt ?: all.data);
	buffer_finish(&all);
}

static bool fit_plan(struct plan *plan, const struct session *session, struct error *error)
{
	if (!session->rig.backlight || !backlight_can_dim(session->rig.backlight))
		plan_drop_task(plan, TASK_DIM);
	return plan_check(plan, session->settings->station.profile, error);
}

static bool begin(struct session *session, struct error *error)
{
	const struct session_settings *settings = session->settings;
	struct rig_listener listener = { { session_take_action, session },
					 session_take_loss,
					 session_take_suspension,
					 take_unplugged,
					 swap_wake };
	const struct rig *rig = &session->rig;

	if (!rig_init(&session->rig, &settings->rig, listener, error) ||
	    !logbook_open(&session->logbook, settings->station.profile, error) ||
	    !history_read_lot(&session->logbook, &session->station, error) ||
	    !open_instruments(session, error) || !open_camera(session, error) ||
	    !open_hook(session, error))
		return false;
	bool driven = rig->control || rig->terminal || rig->evdev || rig->display->preview;
	session->station.settings.soak.unattended |= !driven && settings->station.soak.duration_ns;
	if (!driven && !settings->station.soak.duration_ns &&
	    !(settings->station.unattended && settings->serial))
		return error_input(error, "nothing can drive the station: "
					  "run it on a terminal, or give --control or --input");
	if (!fit_plan(settings->station.plan, session, error) ||
	    (settings->station.every_check &&
	     !fit_plan(settings->station.every_check, session, error)))
		return false;
	session->logbook.preview = rig->display->preview;
	session->logbook.backlight_name = rig->backlight ? backlight_name(rig->backlight) : NULL;
	session->station.settings.quarter_turns = rig->display->quarter_turns;
	session->station.settings.calibration = settings->rig.calibration;
	/* Even the first unit needs its own EDID, and a bare panel its start-up sequence. */
	session->swappable = rig->display->facts.edid.present || rig->display->built_in;
	warn_of_doubts(session);
	if (settings->station.camera && !warn_of_camera(session, error))
		return false;
	if (!settings->serial)
		return true;
	struct action first = { ACTION_SERIAL, SOURCE_CONTROL, .text = settings->serial };
	if (!station_act(&session->station, &first, error))
		return false;
	session_meet_needs(session);
	return true;
}

bool session_run(const struct session_settings *settings, enum outcome *ending, struct error *error)
{
	struct session session = {
		.settings = settings,
		.logbook = settings->logbook,
		.last_verdict_timer = { end_last_verdict, &session },
		.reprobe_timer = { session_look_for_panel, &session },
		.view_timer = { expire_view, &session },
		.swap.timer = { expire_view, &session },
		.fatal = error,
		.stale = true,
	};

	station_init(&session.station, &settings->station);
	if (begin(&session, error)) {
		for (session_settle(&session); session.station.need != NEED_QUIT;) {
			loop_dispatch(session.rig.loop);
			if (session.stale || session.asked)
				session_settle(&session);
		}
	}
	surveyor_finish(&session.surveyor);
	for (session.leaving = true; hook_is_worth_waiting_for(&session.hook) && !session.hurried;)
		loop_dispatch(session.rig.loop);
	hook_finish(&session.hook);
	instruments_finish(&session.instruments);
	if (!rig_finish(&session.rig) && !error->message)
		error_set(error, ERROR_STATION, "the panel could not be left off");
	station_finish(&session.station);
	logbook_finish(&session.logbook);
	json_decref(session.record);
	error_clear(&session.refusal);
	*ending = session.ending;
	return !error->message;
}
