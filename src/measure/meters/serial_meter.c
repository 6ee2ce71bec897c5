/*
 * Holds a protocol's conversation over a serial line.
 *
 * No reply says which request it answers, so the unanswered ones are counted. A new request first
 * lets those have the rest of their time. If one is still owed after that, replies are thrown away
 * until the two sides are in step again: by the protocol's greeting, or else by a spare reading.
 */
#include <sys/param.h>

#include "base/clock.h"
#include "base/translate.h"
#include "measure/meters/driver.h"
#include "measure/meters/protocol.h"

#define MOST_UNPARSED_BYTES 4096
#define MOST_TIME_OUTS 5

enum phase {
	IDLE,
	CATCHING_UP,
	PROBING,
	CONNECTING,
	ASKING
};

struct serial_meter {
	struct meter meter;
	const struct protocol *protocol;
	struct serial_line line;
	struct timer timer;
	enum phase phase;
	const struct exchange *request, *step;
	bool connected, zeroed;

	int owed; /* how many replies the meter has still to send */
	const struct exchange *owing; /* whose replies those are */
	int64_t owed_since_ns, owed_until_ns;
	int64_t slowest_ns; /* the longest that a reply has been seen to take */
	bool probe_answered;
	struct reply_line stray; /* the last thing heard that was no reply */
};

static struct serial_meter *serial_meter(struct meter *meter)
{
	return CONTAINER_OF(meter, struct serial_meter, meter);
}

static void rest(struct serial_meter *self)
{
	self->phase = IDLE;
	loop_stop_timer(self->meter.loop, &self->timer);
}

static void fail(struct serial_meter *self, const char *why)
{
	rest(self);
	self->connected = false;
	meter_report(&self->meter, METER_FAILED, why);
}

static void send_step(struct serial_meter *self, enum phase phase, const struct exchange *step)
{
	int64_t due_ns = clock_now_ns() + (step->pause_ms ? step->pause_ms * NS_PER_MS
							  : self->meter.spec.timeout_ns);

	self->phase = phase;
	self->step = step;
	self->stray.text[0] = '\0';
	serial_line_drop_input(&self->line);
	serial_line_send(&self->line, step->command);
	loop_start_timer(self->meter.loop, &self->timer, due_ns);
	if (!step->pause_ms) {
		if (!self->owed++)
			self->owed_since_ns = clock_now_ns();
		self->owing = step;
		self->owed_until_ns = due_ns;
	}
}

static void want_zero(struct serial_meter *self)
{
	rest(self);
	meter_report(&self->meter, METER_WANTS_ZERO, self->protocol->before_zero);
}

static void ask(struct serial_meter *self)
{
	const struct protocol *protocol = self->protocol;

	if (self->request == protocol->read && protocol->zero_at_start && !self->zeroed)
		want_zero(self);
	else
		send_step(self, ASKING, self->request);
}

static void begin(struct serial_meter *self)
{
	if (self->protocol->connect && !self->connected) {
		self->owed = 0;
		send_step(self, CONNECTING, self->protocol->connect);
	} else if (self->owed) {
		self->probe_answered = false;
		send_step(self, PROBING, self->protocol->read);
	} else {
		ask(self);
	}
}

static void next_step(struct serial_meter *self)
{
	if (self->step[1].command) {
		send_step(self, self->phase, self->step + 1);
	} else if (self->phase == CONNECTING) {
		self->connected = true;
		ask(self);
	} else {
		rest(self);
		self->zeroed = true;
		meter_report(&self->meter, METER_ZEROED, self->protocol->after_zero);
	}
}

static void take_reply(struct serial_meter *self, const struct reply *reply)
{
	if (self->phase == IDLE)
		return;
	if (self->phase == CATCHING_UP || self->phase == PROBING) {
		self->probe_answered = true;
		if (!self->owed)
			begin(self);
		else if (self->phase == PROBING)
			/* Wait long enough for a meter that is merely slower than its time-out. */
			loop_start_timer(self->meter.loop, &self->timer,
					 clock_now_ns() + MAX(2 * self->meter.spec.timeout_ns,
							      self->slowest_ns * 5 / 4));
	} else if (reply->kind == REPLY_ACCEPTED) {
		next_step(self);
	} else if (reply->kind == REPLY_WANTS_ZERO) {
		want_zero(self);
	} else if (reply->kind == REPLY_LIGHT) {
		rest(self);
		meter_report_light(&self->meter, &reply->light);
	} else {
		fail(self, reply->why);
	}
}

static void count_reply(struct serial_meter *self)
{
	int64_t now_ns = clock_now_ns(), took_ns = now_ns - self->owed_since_ns;

	/* A longer wait more likely means a lost request than a slow meter. */
	if (took_ns <= MOST_TIME_OUTS * self->meter.spec.timeout_ns)
		self->slowest_ns = MAX(self->slowest_ns, took_ns);
	self->owed_since_ns = now_ns;
	self->owed--;
}

static void heard(void *data)
{
	struct serial_meter *self = data;
	struct buffer *received = &self->line.received;

	while (self->owed && received->length) {
		struct reply reply = reply_parse(self->owing, received->data, received->length);
		size_t at = 0;
		if (reply.kind == REPLY_PARTIAL)
			break;
		if (reply.kind == REPLY_STRAY)
			reply_next_line(received->data, reply.length, &at, &self->stray);
		buffer_drop_front(received, reply.length);
		if (reply.kind != REPLY_STRAY) {
			count_reply(self);
			take_reply(self, &reply);
		}
	}
	if (!self->owed || received->length > MOST_UNPARSED_BYTES)
		buffer_truncate(received, 0);
}

static void fail_for_time(struct serial_meter *self)
{
	const struct buffer *received = &self->line.received;
	struct reply_line part;
	struct reply reply;
	size_t at = 0;

	if (reply_next_line_or_rest(received->data, received->length, &at, &part))
		reply = reply_failed("the meter's reply was cut short or garbled: \"%.40s\"; "
				     "check the cable and the line settings",
				     part.text);
	else if (self->stray.text[0])
		reply = reply_garbled(self->stray.text);
	else
		reply = reply_failed("the meter did not answer in %s s; check its power, "
				     "the cable and the line settings",
				     decimal_text(self->meter.spec.timeout_ns).text);
	fail(self, reply.why);
}

static void expired(void *data)
{
	struct serial_meter *self = data;

	if (self->phase == CATCHING_UP) {
		begin(self);
	} else if (self->phase == PROBING && self->probe_answered) {
		/* The meter is alive and has had ample time, so the replies still owed are lost. */
		self->owed = 0;
		begin(self);
	} else if (!self->step->pause_ms) {
		fail_for_time(self);
	} else {
		next_step(self);
	}
}

static void lost(void *data)
{
	struct serial_meter *self = data;

	self->connected = self->zeroed = false;
	if (self->phase != IDLE)
		fail(self, KEPT("the meter was unplugged or switched off"));
}

static bool open_line(struct serial_meter *self, struct error *error)
{
	const struct meter_spec *spec = &self->meter.spec;

	return self->line.is_open ||
	       serial_line_open(&self->line, spec->target, &spec->line, error);
}

static void start(struct serial_meter *self, const struct exchange *request)
{
	struct error error = { 0 };

	if (!open_line(self, &error)) {
		meter_report_error(&self->meter, &error);
		return;
	}
	self->request = request;
	self->phase = CATCHING_UP;
	loop_start_timer(self->meter.loop, &self->timer, self->owed ? self->owed_until_ns : 0);
}

static void take_reading(struct meter *meter)
{
	start(serial_meter(meter), serial_meter(meter)->protocol->read);
}

static void zero(struct meter *meter)
{
	struct serial_meter *self = serial_meter(meter);

	self->zeroed = false;
	if (self->protocol->zero)
		start(self, self->protocol->zero);
	else
		meter_report(meter, METER_FAILED, METER_HAS_NO_ZERO);
}

static void cancel(struct meter *meter)
{
	struct serial_meter *self = serial_meter(meter);

	if (self->phase != IDLE)
		self->connected = false;
	rest(self);
}

static bool init(struct meter *meter, struct error *error)
{
	struct serial_meter *self = serial_meter(meter);

	self->protocol = meter->spec.model->protocol;
	self->timer = (struct timer){ .expired = expired, .data = self };
	self->line =
		(struct serial_line){ meter->loop, heard, lost, self, self->protocol->pace_ms };
	if (!*meter->spec.target)
		return error_input(error, "name the meter's port, as in %s:/dev/ttyUSB0",
				   meter->spec.model->name);
	return open_line(self, error);
}

static void finish(struct meter *meter)
{
	struct serial_meter *self = serial_meter(meter);

	/* Wait for owed replies. With no greeting, the next run would take one for its own. */
	self->phase = IDLE;
	while (self->owed && !self->protocol->connect &&
	       serial_line_wait(&self->line, self->owed_until_ns))
		continue;
	/* A meter that is not answering may not take output either, and close() would wait. */
	serial_line_close(&self->line, self->connected ? self->protocol->farewell : NULL);
}

const struct meter_ops serial_meter_ops = {
	.size = sizeof(struct serial_meter),
	.init = init,
	.finish = finish,
	.read = take_reading,
	.zero = zero,
	.cancel = cancel,
};
