/* Any program that prints one line and exits: a meter's "Y x y", or an instrument's value. */
#include <stdlib.h>
#include <string.h>

#include "base/child.h"
#include "base/text.h"
#include "base/translate.h"
#include "measure/meters/driver.h"
#include "measure/meters/protocol.h"

#define OUTPUT_LIMIT 65536
#define LONGEST_VALUE_BYTES 80

struct command_meter {
	struct meter meter;
	struct child *child;
	char **argv;
};

/* Where blanks or semicolons separate the numbers, a comma is a decimal comma. */
static struct reply parse_line(const char *line)
{
	struct reply_fields fields;
	struct error error = { 0 };
	decimal numbers[3] = { 0 };

	reply_split(line, ",", &fields);
	if (fields.count != 3 || strpbrk(fields.at[0], " ;") || strpbrk(fields.at[1], " ;"))
		reply_split(line, " ;", &fields);
	if (fields.count != 1 && fields.count != 3)
		return reply_failed("the program printed \"%.100s\", not \"Y x y\" or Y alone",
				    line);
	for (size_t i = 0; i < fields.count; i++) {
		/* The colour of no light is 0/0, which a program may print as "nan". */
		if (i && strcasecmp(fields.at[i] + (fields.at[i][0] == '-'), "nan") == 0)
			numbers[i] = -DECIMAL_ONE;
		else if (!decimal_parse(fields.at[i], &numbers[i], &error))
			break;
	}
	struct light light = { numbers[0], fields.count == 3, numbers[1], numbers[2] };
	struct reply reply = error.message
				     ? reply_failed("in the program's output, %s", error.message)
				     : reply_of_light(light);
	error_clear(&error);
	return reply;
}

struct reply command_parse_output(const char *bytes, size_t length)
{
	const size_t mark = strlen(BYTE_ORDER_MARK);
	size_t at = length >= mark && memcmp(bytes, BYTE_ORDER_MARK, mark) == 0 ? mark : 0;
	struct reply_line line, more;

	if (!reply_next_line_or_rest(bytes, length, &at, &line))
		return reply_failed("the program printed no reading");
	if (reply_next_line_or_rest(bytes, length, &at, &more))
		return reply_failed("the program printed more than one line, first \"%.100s\"",
				    line.text);
	return parse_line(line.text);
}

/* A unit may be "µA", so the line is not narrowed to ASCII as a meter's is. */
static void report_line(struct meter *meter, const struct buffer *output)
{
	char *copy = alloc_string(buffer_text(output));
	size_t mark = text_starts_with(copy, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
	bool is_text = strlen(copy) == output->length && text_is_utf8(copy);
	const char *line = text_trim(copy + mark);

	if (!is_text || strlen(line) > LONGEST_VALUE_BYTES)
		meter_report(meter, METER_FAILED,
			     KEPT("the program printed something that is no value"));
	else if (!*line)
		meter_report(meter, METER_FAILED, KEPT("the program printed no reading"));
	else if (strpbrk(line, "\r\n"))
		meter_report(meter, METER_FAILED, KEPT("the program printed more than one line"));
	else
		meter_report(meter, METER_PRINTED, line);
	free(copy);
}

static bool is_instrument(const struct meter *meter)
{
	return meter->spec.model->ops == &instrument_ops;
}

static const char *owner(const struct meter *meter)
{
	return is_instrument(meter) ? KEPT("instrument") : KEPT("meter");
}

static void ended(void *data, const struct child_result *result)
{
	struct command_meter *self = data;

	if (result->end != CHILD_EXITED || result->code) {
		struct error error = { 0 };
		char *how = child_describe(result);
		error_set(&error, ERROR_STATION, "the %s's program %s", owner(&self->meter), how);
		meter_report_error(&self->meter, &error);
		free(how);
		return;
	}
	if (is_instrument(&self->meter)) {
		report_line(&self->meter, &result->output);
		return;
	}
	struct reply reply =
		command_parse_output(buffer_text(&result->output), result->output.length);
	if (reply.kind == REPLY_LIGHT)
		meter_report_light(&self->meter, &reply.light);
	else
		meter_report(&self->meter, METER_FAILED, reply.why);
}

static bool init(struct meter *meter, struct error *error)
{
	struct command_meter *self = CONTAINER_OF(meter, struct command_meter, meter);

	self->child = child_create(meter->loop, (struct child_listener){ ended, .data = self });
	self->argv = command_line_split(&meter->spec.arena, meter->spec.target, error);
	if (!self->argv)
		return false;
	if (!self->argv[0])
		return error_input(error, "name the %s's program: %s", owner(meter),
				   meter->spec.model->syntax);
	return command_line_find_program(self->argv[0], error);
}

static void finish(struct meter *meter)
{
	child_destroy(CONTAINER_OF(meter, struct command_meter, meter)->child);
}

static void take_reading(struct meter *meter)
{
	struct command_meter *self = CONTAINER_OF(meter, struct command_meter, meter);
	const struct child_job job = { .argv = self->argv,
				       .output_limit = OUTPUT_LIMIT,
				       .timeout_ns = meter->spec.timeout_ns };
	struct error error = { 0 };

	if (!child_start(self->child, &job, &error))
		meter_report_error(meter, &error);
}

static void cancel(struct meter *meter)
{
	child_stop(CONTAINER_OF(meter, struct command_meter, meter)->child);
}

#define COMMAND_OPS \
	{ \
		sizeof(struct command_meter), init, finish, take_reading, .cancel = cancel \
	}

const struct meter_ops command_meter_ops = COMMAND_OPS, instrument_ops = COMMAND_OPS;
