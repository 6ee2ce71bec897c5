/* Does what the station cannot: starts a unit, saves its record, reads a trace. */
#include "session/private.h"

/* How long the verdict of a run's one unit stays up for the operator. */
#define LAST_VERDICT_NS (2 * NS_PER_S)

void session_stop(struct session *session, struct error *why)
{
	if (!session->fatal->message)
		error_set(session->fatal, why->kind, "%s", why->message);
	station_stop(&session->station);
}

void session_refuse(struct session *session, const struct error *why)
{
	if (session->asked)
		error_set(&session->refusal, why->kind, "%s", why->message);
}

static void start_unit(struct session *session)
{
	struct station *station = &session->station;
	struct error error = { 0 };

	if (swap_defers_unit(session))
		return;
	bool ready = history_read_lot(&session->logbook, station, &error) &&
		     recall_serial(&session->logbook, station, &error);

	if (ready && station->unit->warning && !station->unit->may_be_retest) {
		station_ask_about_retest(station);
		return;
	}
	if (ready && station->unit->warning)
		narrator_tell(&session->rig.narrator, station->unit->warning);
	/* Setting the mode again is slow, and needless before a panel can have been swapped. */
	if (!ready)
		swap_show_notice(session);
	if (ready && swap_light_for_unit(session, &error) &&
	    (!session->swappable || display_reprobe(session->rig.display, &error)) &&
	    logbook_begin(&session->logbook, station, session->rig.display, &error)) {
		session->dark = false;
		session->swappable = true;
		session->swap.used = session->rig.cold;
		loop_stop_timer(session->rig.loop, &session->reprobe_timer);
		return;
	}
	station_not_started(&session->station, error.message);
	session_refuse(session, &error);
	if (session->settings->serial)
		session_stop(session, &error);
	error_clear(&error);
}

static void save_unit(struct session *session)
{
	struct station *station = &session->station;
	struct error error = { 0 };
	struct record *record = unit_record(station->unit, station->unit->ended_ns);

	if (!log_finish_unit(session->logbook.log, record, &error)) {
		station_not_saved(station, error.message);
		error_prefix(&error, "unit %s has no verdict", record->serial);
		session_refuse(session, &error);
		/* An operator can make room and try again; a script cannot. */
		if (session->asked || station->quit_when_saved)
			session_stop(session, &error);
		error_clear(&error);
		return;
	}
	bool weighed = history_weigh_unit(&session->logbook, station->unit, &error);

	station_saved(station);
	if (!weighed || !history_read_lot(&session->logbook, station, &error))
		station_notice(station, error.message);
	error_clear(&error);
	if (session->settings->recorded)
		session->settings->recorded(session->settings->data, record);
	hook_submit(&session->hook, record);
	json_decref(session->record);
	session->record = json_incref(record->stored);
	if (session->settings->serial || station->need == NEED_QUIT)
		session->ending = record->verdict.outcome;
	if (session->settings->serial &&
	    (session->asked || session->dark || station->settings.soak.unattended ||
	     station->settings.unattended))
		station_stop(station);
	else if (session->settings->serial)
		loop_start_timer(session->rig.loop, &session->last_verdict_timer,
				 clock_now_ns() + (session->rig.cold ? session->settings->verdict_ns
								     : LAST_VERDICT_NS));
}

static void void_unit(struct session *session)
{
	struct station *station = &session->station;
	struct amendment amendment = { .action = AMEND_VOID,
				       .outcome = OUTCOME_VOID,
				       .why = station->voiding.why,
				       .operator_name = station->settings.operator_name,
				       .station = session->logbook.station_name };
	struct record amended = { 0 };
	struct error error = { 0 };

	if (log_amend(session->logbook.log, station->unit->record.id, amendment, &amended,
		      &error)) {
		json_decref(session->record);
		session->record = NULL;
		station_voided(station);
		if (!history_read_lot(&session->logbook, station, &error))
			station_notice(station, error.message);
	} else {
		station_not_voided(station, error.message);
		session_refuse(session, &error);
	}
	record_finish(&amended);
	error_clear(&error);
}

/* At once, not at the end of the round: the next key of a scan may already be waiting. */
void session_meet_needs(struct session *session)
{
	struct error error = { 0 };

	if (session->station.need == NEED_TRACE &&
	    !instruments_read_trace(&session->instruments, &error))
		session_refuse(session, &error);
	error_clear(&error);
	if (session->station.need == NEED_VOID)
		void_unit(session);
	if (session->station.need == NEED_SAVE) {
		save_unit(session);
		station_start_chosen(&session->station);
	}
	if (session->station.need == NEED_START)
		start_unit(session);
	session->stale = true;
}
