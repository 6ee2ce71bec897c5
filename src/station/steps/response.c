/* The response times of a flashing field: typed, or worked out from an oscilloscope's trace. */
#include <string.h>

#include "base/translate.h"
#include "station/measuring.h"

/* The file that the session is to read. */
struct wanted_trace {
	const char *path;
	enum action_source asked_by;
};

static struct wanted_trace *wanted_trace(const struct station *station)
{
	return unit_step_state(station->unit, sizeof(struct wanted_trace), NULL);
}

/* `trace` is NULL for times that were typed. */
static bool take(struct station *station, struct response_reading times, json_t *trace,
		 const struct action *action, struct error *error)
{
	struct record *record = &station->unit->record;
	struct readings taken = { 0 };
	struct step_reading latest = { .response = times,
				       .by = trace ? METHOD_TRACE : METHOD_TYPED };

	taken.response = times;
	if (!measuring_take(station, &taken, latest, action, error))
		return false;
	json_decref(record->trace);
	record->trace = json_incref(trace);
	return true;
}

static bool take_times(struct station *station, const char *text, const struct action *action,
		       struct error *error)
{
	decimal times[2];

	return measuring_read_times(text, 2, times, error) &&
	       take(station,
		    (struct response_reading){ number_of_decimal(times[0]),
					       number_of_decimal(times[1]) },
		    NULL, action, error);
}

static bool ask_for_trace(struct station *station, const char *path, const struct action *action,
			  struct error *error)
{
	(void)error;
	*wanted_trace(station) =
		(struct wanted_trace){ arena_string(&station->unit->record.arena, path),
				       action->source };
	station->need = NEED_TRACE;
	return true;
}

const char *station_trace_path(const struct station *station)
{
	return wanted_trace(station)->path;
}

bool station_traced(struct station *station, json_t *trace, struct response_reading reading,
		    int64_t now_ns, struct error *error)
{
	struct action action = { ACTION_TRACE, wanted_trace(station)->asked_by, now_ns };

	station->need = NEED_NOTHING;
	if (trace && !reading.to_black_ms.known && !reading.to_white_ms.known)
		error_set(error, ERROR_INPUT, "%s has no edge between black and white",
			  station_trace_path(station));
	else if (trace && take(station, reading, trace, &action, error))
		return true;
	unit_lose_reading(station->unit, "a trace was refused: %s", error->message);
	if (action.source != SOURCE_CONTROL)
		station_notice(station, error->message);
	return false;
}

/* What is typed is a path unless it could be numbers. */
static bool intercept(struct station *station, const struct action *action)
{
	const struct buffer *text = &station->entry.text;

	if (!mode_key_confirms(action) || action->repeat ||
	    strspn(buffer_text(text), "0123456789.,; \t-") == text->length)
		return measure_intercept(station, action);
	measuring_confirm(station, ask_for_trace, action);
	return true;
}

/* No prompt can share the glass with the flashes, so it follows them. */
static bool pass(struct station *station, const struct action *action, struct error *error)
{
	if (!station->settings.meter || measuring_begun(station))
		return measure_pass(station, action, error);
	flow_enter(station, MODE_RESPONSE_TIMES, action->time_ns);
	return true;
}

static bool intercept_in_prompt(struct station *station, const struct action *action)
{
	if (mode_key_cancels(action) && !action->repeat)
		return flow_reopen_step(station, action);
	return intercept(station, action);
}

const struct mode mode_response_times = {
	.name = "typing",
	.takes_text = true,
	.describe = measure_describe_entry,
	.intercept = intercept_in_prompt,
	.pass = measure_pass,
	.back = flow_reopen_step,
};

static const struct mode mode_response = {
	.name = "step",
	.takes_text = true,
	.views_step = true,
	.describe = measure_describe,
	.intercept = intercept,
	.pass = pass,
};

const struct step step_response = {
	.mode = &mode_response,
	.take_text = take_times,
	.what_to_type =
		N_("Type the times to black and to white in ms, as 8.1 14, or the path of a "
		   "trace file."),
	.take_trace = ask_for_trace,
};
