#include "station/commands.h"

#include "station/marking.h"
#include "station/modes/measure.h"
#include "station/modes/touch.h"

static bool start(struct station *station, const char *serial, struct error *error)
{
	if (station_inspecting(station))
		return error_input(error, "unit %s is under way; finish or abort it first",
				   station->unit->serial);
	if (station->mode == &mode_unsaved)
		return error_station(error, "the record of unit %s is not saved yet",
				     station->unit->serial);
	if (!flow_start(station, serial, error))
		return false;
	station->unit->may_be_retest = true;
	return true;
}

static bool fail(struct station *station, const struct action *action, struct error *error)
{
	const struct kind *kind =
		standard_find_kind(&station->settings.profile->standard, action->text, error);

	if (kind)
		flow_fail(station, kind, action);
	return kind;
}

static bool mark(struct station *station, const struct action *action, struct error *error)
{
	json_t *defect = json_parse_text("mark", action->text, error);
	bool added = defect && marking_add(station, defect, error);

	json_decref(defect);
	if (added && (station->planted.untold || station->mode != &mode_step))
		flow_enter(station, &mode_step, action->time_ns);
	return added;
}

static bool undo(struct station *station, const struct action *action, struct error *error)
{
	if (!unit_undo_mark(station->unit))
		return error_input(error, "there is no mark to undo");
	if (station->mode != &mode_step)
		flow_enter(station, &mode_step, action->time_ns);
	return true;
}

static bool read_typed(struct station *station, const struct action *action, struct error *error)
{
	if (flow_step(station)->task == TASK_TOUCH_RESPONSE)
		return touch_take_response(station, action->text, action, error);
	if (!task_takes_readings(flow_step(station)->task))
		return error_input(error, "step %s takes no reading", flow_step(station)->name);
	return readings_take_typed(station, action->text, action, error);
}

bool commands_obey(struct station *station, const struct action *action, struct error *error)
{
	if (action->type == ACTION_SERIAL)
		return start(station, action->text, error);
	if (!station_inspecting(station))
		return error_input(error, "no unit is under way; send \"serial TEXT\" first");

	flow_notice(station, NULL);
	switch (action->type) {
	case ACTION_PASS:
		return flow_obey_pass(station, action, error);
	case ACTION_READING:
		return read_typed(station, action, error);
	case ACTION_TRACE:
		return measure_ask_for_trace(station, action->text, action, error);
	case ACTION_MARK:
		return mark(station, action, error);
	case ACTION_UNDO:
		return undo(station, action, error);
	case ACTION_FAIL:
		return fail(station, action, error);
	case ACTION_BACK:
		return flow_obey_back(station, action) ||
		       error_input(error, "this is the first step");
	case ACTION_ABORT:
		if (station->mode == &mode_trouble)
			station_fault(station, station->meter_text, action->time_ns);
		else
			flow_cut_off(station, "aborted", ABORTED_BY " the script", action->time_ns);
		return true;
	default:
		return error_input(error, "that is no command for a unit");
	}
}
