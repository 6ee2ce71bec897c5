/*
 * ArgyllCMS's spotread, run once a reading. Its exit status says little, and an instrument that
 * needs calibration is calibrated at once, against whatever it faces. So a calibration is reused
 * (-N) only if the operator was asked to prepare for it.
 */
#include <stdlib.h>
#include <string.h>

#include "base/child.h"
#include "base/translate.h"
#include "measure/meters/driver.h"
#include "measure/meters/protocol.h"

#define PROGRAM "spotread"
#define OUTPUT_LIMIT 65536
#define RESULT "Result is XYZ:"
#define RETRY_PROMPT "any other key to retry"

struct spotread_meter {
	struct meter meter;
	struct child *child;
	char **options;
	bool zeroing, calibrated, gave_up;
};

static struct spotread_meter *spotread_meter(struct meter *meter)
{
	return CONTAINER_OF(meter, struct spotread_meter, meter);
}

static struct reply parse_result(const char *line)
{
	enum {
		BIG_X,
		BIG_Y,
		BIG_Z,
		LABEL,
		LUMINANCE,
		SMALL_X,
		SMALL_Y,
		FIELDS
	};
	struct reply_fields fields;
	decimal number[FIELDS] = { 0 };

	reply_split(line + strlen(RESULT), " ,", &fields);
	if (fields.count != FIELDS || strcmp(fields.at[LABEL], "Yxy:") != 0)
		return reply_garbled(line);
	for (int i = 0; i < FIELDS; i++)
		if (i != LABEL && !reply_number(fields.at[i], &number[i]) && i < SMALL_X)
			return reply_garbled(line);
	const struct light light = { number[LUMINANCE], true, number[SMALL_X], number[SMALL_Y] };
	return reply_if_confirmed(
		reply_of_light(light),
		reply_of_tristimulus(number[BIG_X], number[BIG_Y], number[BIG_Z]));
}

static bool asks_for_calibration(const char *text)
{
	return strstr(text, "needs a calibration") || strstr(text, "needs calibration");
}

/* The reply is REPLY_STRAY if no line of the output is understood. */
struct reply spotread_parse_output(const char *bytes, size_t length)
{
	struct reply reply = { REPLY_STRAY };
	struct reply_line line;

	for (size_t at = 0; reply_next_line(bytes, length, &at, &line);) {
		const char *text = line.text;
		if (asks_for_calibration(text))
			reply = (struct reply){ REPLY_WANTS_ZERO };
		else if (strstr(text, "Calibration complete"))
			reply = (struct reply){ REPLY_ACCEPTED };
		else if (strcasestr(text, "failed") || strstr(text, " error"))
			return reply_failed(PROGRAM ": %s", text);
		else if (reply.kind == REPLY_STRAY && reply_matches(text, RESULT "*"))
			reply = parse_result(text);
	}
	return reply;
}

static void printed(void *data, const struct buffer *output)
{
	struct spotread_meter *self = data;

	if (asks_for_calibration(output->data))
		self->calibrated = false;
	if (!self->gave_up && strstr(output->data, RETRY_PROMPT)) {
		self->gave_up = true;
		child_write(self->child, "q\n");
	}
}

static void report_no_result(struct meter *meter, const struct child_result *result)
{
	const char *errors = buffer_text(&result->errors);
	struct error error = { 0 };
	char *how = child_describe(result);

	if (strcasestr(errors, "no instrument"))
		error_set(&error, ERROR_STATION, "spotread finds no instrument; is it plugged in?");
	else if (strstr(errors, "usage:"))
		error_set(&error, ERROR_STATION, "spotread does not take the options it was given");
	else
		error_set(&error, ERROR_STATION, "spotread gave no reading: it %s", how);
	meter_report_error(meter, &error);
	free(how);
}

static void ended(void *data, const struct child_result *result)
{
	struct spotread_meter *self = data;
	struct meter *meter = &self->meter;
	const char *output = buffer_text(&result->output);
	struct reply reply = spotread_parse_output(output, result->output.length);
	bool clean = result->end == CHILD_EXITED && !result->code;

	if (!self->zeroing && asks_for_calibration(output)) {
		meter_report(meter, METER_WANTS_ZERO,
			     KEPT("Cap the instrument, or set it to its calibration position."));
	} else if (reply.kind == REPLY_FAILED) {
		meter_report(meter, METER_FAILED, reply.why);
	} else if (clean && self->zeroing &&
		   (reply.kind == REPLY_ACCEPTED || reply.kind == REPLY_LIGHT)) {
		self->calibrated = true;
		meter_report(meter, METER_ZEROED, KEPT("Put the instrument back on the panel."));
	} else if (clean && reply.kind == REPLY_LIGHT) {
		meter_report_light(meter, &reply.light);
	} else {
		report_no_result(meter, result);
	}
}

static void run(struct spotread_meter *self, bool zeroing)
{
	struct error error = { 0 };
	const char **argv = NULL;
	size_t count = 0;

	self->zeroing = zeroing;
	self->calibrated &= !zeroing;
	self->gave_up = false;
	*ARRAY_APPEND(argv, count) = PROGRAM;
	for (char **option = self->options; *option; option++)
		*ARRAY_APPEND(argv, count) = *option;
	*ARRAY_APPEND(argv, count) = "-e";
	*ARRAY_APPEND(argv, count) = "-x";
	if (self->calibrated)
		*ARRAY_APPEND(argv, count) = "-N";
	/* -O comes last, because it would take a word after it for a file name. */
	*ARRAY_APPEND(argv, count) = "-O";
	*ARRAY_APPEND(argv, count) = NULL;
	/* At its prompts, the end of input means "retry", so the input stays open. */
	const struct child_job job = { .argv = (char *const *)argv,
				       .variable = "ARGYLL_NOT_INTERACTIVE=1",
				       .input_stays_open = true,
				       .output_limit = OUTPUT_LIMIT,
				       .timeout_ns = self->meter.spec.timeout_ns };
	if (!child_start(self->child, &job, &error))
		meter_report_error(&self->meter, &error);
	free(argv);
}

static void take_reading(struct meter *meter)
{
	run(spotread_meter(meter), false);
}

static void zero(struct meter *meter)
{
	run(spotread_meter(meter), true);
}

static void cancel(struct meter *meter)
{
	child_stop(spotread_meter(meter)->child);
}

static bool init(struct meter *meter, struct error *error)
{
	struct spotread_meter *self = spotread_meter(meter);

	self->child = child_create(meter->loop, (struct child_listener){ ended, printed, self });
	self->options = command_line_split(&meter->spec.arena, meter->spec.target, error);
	if (!self->options)
		return false;
	for (char **option = self->options; *option; option++)
		if (reply_matches(*option, "-N*") || reply_matches(*option, "-O*"))
			return error_input(error, "leave out %s: the station passes it when needed",
					   *option);
	return command_line_find_program(PROGRAM, error) ||
	       error_station(error, "spotread is not installed; on Debian, install argyll");
}

static void finish(struct meter *meter)
{
	child_destroy(spotread_meter(meter)->child);
}

const struct meter_ops spotread_meter_ops = {
	.size = sizeof(struct spotread_meter),
	.init = init,
	.finish = finish,
	.read = take_reading,
	.zero = zero,
	.cancel = cancel,
};
