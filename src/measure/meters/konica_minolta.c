/* Konica Minolta CA-310 and CA-410. A reply starts OKnn or ERnn, and only OK00 is clean. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/translate.h"
#include "measure/meters/protocol.h"

#define DRIFTED_SINCE_ZERO 2

/* The fields of the CA-410's reply to MES,2. */
enum {
	MODE = 2,
	SMALL_X,
	SMALL_Y,
	LUMINANCE,
	BIG_X = 8,
	BIG_Y,
	BIG_Z,
	CA410_FIELDS
};

static const struct reply_status errors[] = {
	{ 10, KEPT("the meter refused a command") },
	{ 20, KEPT("the meter has no sync signal") },
	{ 21, KEPT("light reached the probe while it was zeroed") },
	{ 22, REPLY_OVER_RANGE },
	{ 0 },
};

/* The number after OK is a sum of these. */
static const struct reply_status warnings[] = {
	{ 4, REPLY_UNDER_RANGE },
	{ 1, KEPT("the meter's calibration was made with another probe") },
	{ 64, KEPT("the meter's battery is low") },
	{ 8, KEPT("the meter found no period in the light") },
	{ 0 },
};

/* Reads a line that does not start with OK. It is an error code or a stray line. */
static struct reply not_ok(const char *line)
{
	if (reply_matches(line, "ER##"))
		return reply_of_status(errors, strtol(line + 2, NULL, 10), line);
	return (struct reply){ REPLY_STRAY };
}

static struct reply setting_line(const char *line)
{
	if (reply_matches(line, "OK##"))
		return (struct reply){ REPLY_ACCEPTED };
	return not_ok(line);
}

/* A probe with no display unit may have no remote mode to enter. */
static struct reply remote_line(const char *line)
{
	if (reply_matches(line, "ER10"))
		return (struct reply){ REPLY_ACCEPTED };
	return setting_line(line);
}

static struct reply zero_state_line(const char *line)
{
	if (!reply_matches(line, "OK##,#"))
		return not_ok(line);
	return (struct reply){ reply_matches(line, "OK##,2") ? REPLY_ACCEPTED : REPLY_WANTS_ZERO };
}

/* Reads a reply to MES that does not start with OK00. */
static struct reply unclean_reading(const char *line)
{
	char written[5];

	if (reply_matches(line, "ER10"))
		return (struct reply){ REPLY_WANTS_ZERO };
	if (!reply_matches(line, "OK##,P*"))
		return not_ok(line);
	int sum = strtol(line + 2, NULL, 10);
	if (sum & DRIFTED_SINCE_ZERO)
		return (struct reply){ REPLY_WANTS_ZERO };
	const struct reply_status *warning = warnings;
	while (warning->meaning && !(sum & warning->code))
		warning++;
	snprintf(written, sizeof(written), "%.4s", line);
	return reply_of_status(warnings, warning->code, written);
}

/* Three or four digits, with no point: 3130 is 0.3130. */
static bool fraction(const char *digits, decimal *value)
{
	char text[8];

	snprintf(text, sizeof(text), "0.%.4s", digits);
	return (reply_matches(digits, "###") || reply_matches(digits, "####")) &&
	       reply_number(text, value);
}

static struct reply ca310_line(const char *line)
{
	struct reply_fields fields;
	struct light light = { .has_color = true };

	if (!reply_matches(line, "OK00,P*"))
		return unclean_reading(line);
	if (!reply_matches(line, "OK00,P# *"))
		return reply_garbled(line);
	reply_split(line + strlen("OK00,P1 "), ";", &fields);
	if (fields.count > 4 || !reply_number(fields.at[2], &light.luminance))
		return reply_garbled(line);
	if (light.luminance &&
	    (!fraction(fields.at[0], &light.x) || !fraction(fields.at[1], &light.y) ||
	     strlen(fields.at[0]) != strlen(fields.at[1])))
		return reply_garbled(line);
	return reply_of_light(light);
}

static struct reply ca410_line(const char *line)
{
	struct reply_fields fields;
	decimal number[CA410_FIELDS];

	if (!reply_matches(line, "OK00,P*"))
		return unclean_reading(line);
	reply_split(line, ",", &fields);
	if (fields.count != CA410_FIELDS)
		return reply_garbled(line);
	for (int i = MODE; i < CA410_FIELDS; i++)
		if (!reply_number(fields.at[i], &number[i]))
			return reply_garbled(line);
	/* "No value" is -99999999, which is as impossible as any other negative. */
	const struct light light = { number[LUMINANCE], true, number[SMALL_X], number[SMALL_Y] };
	return reply_if_confirmed(
		reply_of_light(light),
		reply_of_tristimulus(number[BIG_X], number[BIG_Y], number[BIG_Z]));
}

/* A reading does not name its unit, so LUS,1 sets cd/m². SCS,3 syncs to any frame rate. */
#define SETTINGS \
	{ "LUS,1\r", setting_line }, { "SCS,3\r", setting_line }, \
	{ \
		"MDS,0\r", setting_line \
	}

static const struct exchange zero[] = { { "ZRC\r", setting_line }, { 0 } };

const struct protocol ca310_protocol = {
	.connect = (const struct exchange[]){ { "COM,1\r", setting_line }, SETTINGS, { 0 } },
	.read = (const struct exchange[]){ { "MES\r", ca310_line }, { 0 } },
	.zero = zero,
	.zero_at_start = true,
	.before_zero = N_("Turn the probe's ring to 0-CAL."),
	.after_zero = N_("Turn the probe's ring to MEAS. Put the probe back on the panel."),
	.farewell = "COM,0\r",
};

const struct protocol ca410_protocol = {
	.connect = (const struct exchange[]){ { "COM,1\r", remote_line }, SETTINGS, { 0 } },
	.read = (const struct exchange[]){ { "STR,23\r", zero_state_line },
					   { "MES,2\r", ca410_line },
					   { 0 } },
	.zero = zero,
	.before_zero = N_("Keep all light from the probe."),
	.after_zero = N_("Put the probe back on the panel."),
	.farewell = "COM,0\r",
};
