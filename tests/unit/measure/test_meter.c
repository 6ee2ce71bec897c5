/* Whole meters: serial ones against a simulation on a pseudo-terminal, programs against scripts. */
#include "measure/meter.h"

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "base/buffer.h"
#include "base/clock.h"
#include "base/text.h"
#include "support/support.h"

#define BM7A(y) \
	"OK\r\nD0\r\nTS\r\nMA\r\nX3\r\nY3\r\nZ3\r\nUC\r\nF4\r\nK0\r\nFG0\r\nGK0\r\n" y "\r\n" y \
	"\r\n" y "\r\n" y "\r\n0.3333\r\n0.3333\r\n0.2105\r\n0.4737\r\n5455\r\n-0.0044\r\nEND\r\n"
#define BM5A(y) "D0TFRAR3UCF4 x= 0.3333 y= 0.3333 X= " y " Y= " y " Z= " y "\r"
#define CA410(y) "OK00,P1,0,0.3333333,0.3333333," y ",+0.02,-99999999," y "," y "," y "\r"

/* `bright` is 250 cd/m², and `dim` 10. */
static const struct model {
	const char *name, *trigger, *bright, *dim, *error, *why;
} models[] = {
	{ "bm-7a", "ST\r\n", BM7A("2.500E+02"), BM7A("1.000E+01"), "NO\r\n", "refused" },
	{ "bm-5a", "ST\r\n", BM5A("2.500E+02"), BM5A("1.000E+01"), "D1TFRAR5UCF4\r", "over" },
	{ "ca-310", "MES\r", "OK00,P1 3333;3333;250.0\r", "OK00,P1 3333;3333;10.00\r", "ER22\r",
	  "over" },
	{ "ca-410", "MES,2\r", CA410("250.0"), CA410("10.0"), "ER22\r", "over" },
	{ "pr-655", "M1\r", "00000,0,2.500e+02,0.3333,0.3333\r\n",
	  "00000,0,1.000e+01,0.3333,0.3333\r\n", "-0002\r\n", "over" },
};

static const char *const housekeeping[][2] = {
	{ "COM,1\r", "OK00\r" },         { "LUS,1\r", "OK00\r" }, { "SCS,3\r", "OK00\r" },
	{ "MDS,0\r", "OK00\r" },         { "ZRC\r", "OK00\r" },   { "STR,23\r", "OK00,2\r" },
	{ "PHOTO", " REMOTE MODE\r\n" }, { "SU1\r", "0000\r\n" },
};

static struct bench {
	struct loop *loop;
	struct meter *meter;
	const struct model *model;
	int pty, triggers, results;
	struct buffer heard, unsent;
	struct timer drip;
	const char *reply; /* to a trigger; NULL pulls the plug */
	const char *late; /* goes out before the answer to the next command */
	struct meter_result result;
	char text[400];
} bench;

static void done(void *data, const struct meter_result *result)
{
	(void)data;
	bench.results++;
	bench.result = *result;
	snprintf(bench.text, sizeof(bench.text), "%s", result->text);
}

/* Every reply arrives in pieces. */
static void drip(void *data)
{
	ssize_t count = write(bench.pty, bench.unsent.data, strnlen(buffer_text(&bench.unsent), 7));

	(void)data;
	buffer_drop_front(&bench.unsent, count);
	if (bench.unsent.length)
		loop_start_timer(bench.loop, &bench.drip, clock_now_ns() + NS_PER_MS / 5);
}

static void say(const char *text)
{
	buffer_format(&bench.unsent, "%s%s", bench.late ? bench.late : "", text);
	bench.late = NULL;
	loop_start_timer(bench.loop, &bench.drip, 0);
}

static void unplug(void)
{
	loop_unwatch(bench.loop, bench.pty);
	close(bench.pty);
	unlink(scratch_path("port"));
}

static void hear(void *data, short events)
{
	char byte;

	(void)data, (void)events;
	if (read(bench.pty, &byte, 1) != 1)
		return;
	buffer_add(&bench.heard, &byte, 1);
	for (size_t i = 0; i < ARRAY_LENGTH(housekeeping); i++)
		if (text_ends_with(bench.heard.data, housekeeping[i][0]))
			say(housekeeping[i][1]);
	if (!text_ends_with(bench.heard.data, bench.model->trigger))
		return;
	bench.triggers++;
	if (bench.reply)
		say(bench.reply);
	else
		unplug();
}

static void plug_in(void)
{
	bench.pty = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
	cr_assert(unlockpt(bench.pty) == 0 &&
		  symlink(ptsname(bench.pty), scratch_path("port")) == 0);
	loop_watch(bench.loop, bench.pty, POLLIN, hear, NULL);
}

static void set_up(void)
{
	bench = (struct bench){ .loop = loop_create(), .drip = { drip } };
}

static void tear_down(void)
{
	meter_destroy(bench.meter);
	loop_destroy(bench.loop);
	buffer_finish(&bench.heard);
	buffer_finish(&bench.unsent);
}

TestSuite(meter, .init = set_up, .fini = tear_down, .timeout = 60);

static void create(const char *start, const char *end)
{
	struct error error = { 0 };
	char *spec = alloc_format("%s%s", start, end);

	meter_destroy(bench.meter);
	bench.meter = meter_create(spec, bench.loop, (struct meter_listener){ done }, &error);
	cr_assert(bench.meter, "%s", error.message);
	free(spec);
}

static enum meter_outcome await(void (*request)(struct meter *meter))
{
	bench.results = 0;
	request(bench.meter);
	cr_assert_eq(bench.results, 0);
	while (!bench.results)
		loop_dispatch(bench.loop);
	return bench.result.outcome;
}

static enum meter_outcome measure(const char *reply)
{
	bench.reply = reply;
	if (await(meter_read) != METER_WANTS_ZERO)
		return bench.result.outcome;
	cr_assert_eq(await(meter_zero), METER_ZEROED, "%s", bench.text);
	return await(meter_read);
}

static void expect_light(const char *reply, int luminance)
{
	cr_assert_eq(measure(reply), METER_READ, "%s", bench.text);
	cr_assert_eq(bench.result.light.luminance, luminance * DECIMAL_ONE);
}

static void expect_failure(const char *reply, const char *why)
{
	cr_assert_eq(measure(reply), METER_FAILED);
	expect_contains(bench.text, why);
}

static void connect_to(const struct model *model, const char *settings)
{
	char start[64];

	bench.model = model;
	plug_in();
	snprintf(start, sizeof(start), "%s,%s:", model->name, settings);
	create(start, scratch_path("port"));
}

static void survives_every_fault(const struct model *model)
{
	connect_to(model, "timeout=0.6");
	expect_light(model->bright, 250);
	expect_failure(model->error, model->why);

	expect_failure("", "did not answer in 0.6 s");
	bench.late = model->dim;
	expect_light(model->bright, 250);

	bench.reply = "";
	meter_read(bench.meter);
	for (int before = bench.triggers; bench.triggers == before;)
		loop_dispatch(bench.loop);
	meter_cancel(bench.meter);
	say(model->bright);
	expect_light(model->dim, 10);

	expect_failure(NULL, "unplugged");
	expect_failure(model->bright, "cannot open");
	plug_in();
	expect_light(model->bright, 250);

	char *part = alloc_substring(model->dim, 20);
	expect_failure(part, "cut short");
	free(part);
}

Test(meter, a_bm_7a_survives_every_fault)
{
	survives_every_fault(&models[0]);
}

Test(meter, a_bm_5a_survives_every_fault)
{
	survives_every_fault(&models[1]);
}

Test(meter, a_ca_310_survives_every_fault)
{
	survives_every_fault(&models[2]);
}

Test(meter, a_ca_410_survives_every_fault)
{
	survives_every_fault(&models[3]);
}

Test(meter, a_pr_655_survives_every_fault)
{
	survives_every_fault(&models[4]);
}

Test(meter, line_settings_reach_the_port)
{
	struct termios mode;

	connect_to(&models[3], "9600,8n1,noflow");
	cr_assert_eq(tcgetattr(bench.pty, &mode), 0);
	cr_expect_eq(cfgetospeed(&mode), B9600);
	cr_expect_eq(mode.c_cflag & (CSTOPB | CRTSCTS), 0);
}

Test(meter, a_bad_spec_names_the_way_out)
{
	static const char *const cases[][2] = {
		{ "bm7a:x", "did you mean \"bm-7a\"" },
		{ "bm-7a", "name the meter's port" },
		{ "bm-7a,9601:x", "standard speed" },
		{ "bm-7a:nowhere,9600", "before the colon" },
		{ "bm-7a:/dev/null", "not a serial port" },
		{ "cmd,timeout=0:true", "time-out" },
		{ "cmd:", "name the meter's program" },
		{ "cmd:echo '1", "quote" },
		{ "cmd:no-such-meter", "no program" },
		{ "spotread:-N", "leave out -N" },
		{ "typed:1", "nothing may follow" },
	};
	struct error error = { 0 };

	for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
		cr_assert_null(meter_create(cases[i][0], bench.loop,
					    (struct meter_listener){ done }, &error));
		expect_error(&error, cases[i][1]);
	}
}

Test(meter, a_command_counts_only_if_it_ends_well)
{
	create("cmd:", "echo 250 '0.31' \"0.33\"");
	expect_light("", 250);
	create("cmd:", "echo $((250))");
	expect_failure("", "$((250))");
	create("cmd:", "sh -c 'echo 250; echo lens cap >&2; exit 3'");
	expect_failure("", "status 3: lens cap");
	create("cmd,timeout=0.1:", "sh -c 'echo 250; sleep 9'");
	expect_failure("", "in time");
	create("cmd:", "yes 250");
	expect_failure("", "too much");
}

static void install_spotread(const char *script)
{
	char *path = alloc_format("%s:/usr/bin:/bin", scratch_path("."));

	chmod(scratch_file("spotread", script), 0755);
	setenv("PATH", path, 1);
	free(path);
	create("spotread", "");
}

Test(meter, spotread_reuses_only_a_calibration_that_the_operator_prepared)
{
	install_spotread("#!/bin/sh\n"
			 "if [ \"$ARGYLL_NOT_INTERACTIVE $*\" = '1 -e -x -N -O' ]; then\n"
			 "echo ' Result is XYZ: 9.0 9.0 9.0, Yxy: 9.0 0.333333 0.333333'\n"
			 "else echo 'Spot read needs a calibration before continuing'\n"
			 "echo 'Calibration complete'; fi\n");
	cr_assert_eq(await(meter_read), METER_WANTS_ZERO);
	cr_assert_eq(await(meter_read), METER_WANTS_ZERO);
	expect_light("", 9);
}

Test(meter, spotread_is_told_to_give_up_at_its_retry_prompt)
{
	install_spotread("#!/bin/sh\necho 'Spot read failed due to misread'\n"
			 "printf 'Hit Esc or Q to give up, any other key to retry:'\n"
			 "until [ \"$key\" = q ]; do read key; done\n");
	expect_failure("", "misread");
}
