#include "station/commands.h"

#include "station/flow.h"

static bool start(struct station *station, const char *serial, struct error *error)
{
	if (station_inspecting(station))
		return error_input(error, "unit %s is under way; finish or abort it first",
				   station->unit->serial);
	if (station->mode == &mode_unsaved)
		return error_station(error, "the record of unit %s is not saved yet",
				     station->unit->serial);
	return flow_start(station, serial, error);
}

static bool fail(struct station *station, const struct action *action, struct error *error)
{
	const struct kind *kind =
		standard_find_kind(&station->settings.profile->standard, action->text, error);

	if (kind)
		flow_fail(station, kind, action);
	return kind;
}

bool commands_obey(struct station *station, const struct action *action, struct error *error)
{
	if (action->type == ACTION_SERIAL)
		return start(station, action->text, error);
	if (!station_inspecting(station))
		return error_input(error, "no unit is under way; send \"serial TEXT\" first");

	switch (action->type) {
	case ACTION_PASS:
		flow_pass(station, action);
		return true;
	case ACTION_FAIL:
		return fail(station, action, error);
	case ACTION_BACK:
		return flow_back(station, action) || error_input(error, "this is the first step");
	case ACTION_ABORT:
		flow_cut_off(station, "aborted", "aborted by the script", action->time_ns);
		return true;
	default:
		return error_input(error, "step %s takes pass, fail, back or abort",
				   flow_step(station)->name);
	}
}
