#include "session/instruments.h"

#include <stdlib.h>

/* A reading is good only if the pattern was on the glass all the while. */
static bool job_stands(const struct instruments *instruments)
{
	return station_meter_job(instruments->station) &&
	       instruments->showing_ns == instruments->station->scene.on_glass_ns;
}

static void take_result(void *data, const struct meter_result *result)
{
	struct instruments *instruments = data;
	bool stands = job_stands(instruments);
	struct error error = { 0 };

	instruments->showing_ns = 0;
	if (!stands)
		return;
	bool taken = station_metered(instruments->station, result, clock_now_ns(), &error);
	instruments->answered(instruments->data, taken ? NULL : &error);
	error_clear(&error);
}

static void start_job(void *data)
{
	struct instruments *instruments = data;

	if (!job_stands(instruments))
		instruments->showing_ns = 0;
	else if (station_meter_job(instruments->station) == JOB_ZERO)
		meter_zero(instruments->working);
	else
		meter_read(instruments->working);
}

static bool open_programs(struct instruments *instruments, struct error *error)
{
	const struct station_settings *settings = &instruments->station->settings;

	instruments->programs = alloc_zeroed(settings->instrument_count, sizeof(struct meter *));
	for (size_t i = 0; i < settings->instrument_count; i++) {
		const struct instrument_spec *spec = &settings->instruments[i];
		instruments->programs[i] = meter_create_instrument(
			spec->command, spec->timeout_ns, instruments->loop,
			(struct meter_listener){ take_result, instruments }, error);
		if (!instruments->programs[i])
			return error_within(error, "the instrument for %s", spec->measure);
	}
	return true;
}

bool instruments_init(struct instruments *instruments, struct error *error)
{
	const char *spec = instruments->settings->meter;

	instruments->settle_timer = (struct timer){ start_job, instruments };
	if (!open_programs(instruments, error))
		return false;
	if (!spec)
		return true;
	instruments->meter =
		meter_create(spec, instruments->loop,
			     (struct meter_listener){ take_result, instruments }, error);
	if (instruments->meter)
		instruments->station->settings.meter =
			meter_is_typed(instruments->meter) ? METERING_TYPED : METERING_AUTOMATIC;
	return instruments->meter;
}

void instruments_finish(struct instruments *instruments)
{
	if (!instruments->programs)
		return;
	loop_stop_timer(instruments->loop, &instruments->settle_timer);
	for (size_t i = 0; i < instruments->station->settings.instrument_count; i++)
		meter_destroy(instruments->programs[i]);
	free(instruments->programs);
	meter_destroy(instruments->meter);
}

void instruments_follow(struct instruments *instruments)
{
	const struct station *station = instruments->station;

	if (instruments->showing_ns && !job_stands(instruments)) {
		loop_stop_timer(instruments->loop, &instruments->settle_timer);
		meter_cancel(instruments->working);
		instruments->showing_ns = 0;
	}
	if (instruments->showing_ns || !station->scene.on_glass_ns || !station_meter_job(station))
		return;
	const struct instrument_spec *spec = station_instrument(station);

	instruments->working = spec ? instruments->programs[spec - station->settings.instruments]
				    : instruments->meter;
	instruments->showing_ns = station->scene.on_glass_ns;
	loop_start_timer(instruments->loop, &instruments->settle_timer,
			 station->scene.on_glass_ns + instruments->settings->settle_ns);
}

bool instruments_read_trace(struct instruments *instruments, struct error *error)
{
	struct station *station = instruments->station;
	const char *path = station_trace_path(station);
	json_t *trace = trace_measure(path, &instruments->settings->trace, error);
	struct response_reading reading = { 0 };

	if (trace) {
		reading = trace_reading(trace, station_standard(station),
					&station->unit->record.arena);
		/* A long recording has thousands of these, which the record does without. */
		json_object_del(trace, "transitions");
		json_put(trace, "file", path);
	}
	bool taken = station_traced(station, trace, reading, clock_now_ns(), error);
	json_decref(trace);
	return taken;
}
