/* Photo Research PR-655 and PR-670. */
#include <stdlib.h>
#include <string.h>

#include "base/translate.h"
#include "measure/meters/protocol.h"

/* The fields of the reply to M1. */
enum {
	STATUS,
	UNIT,
	LUMINANCE,
	SMALL_X,
	SMALL_Y,
	FIELDS
};

static const struct reply_status errors[] = {
	{ -1, KEPT("the light is not steady") },
	{ -2, REPLY_OVER_RANGE },
	{ -3, KEPT("the meter cannot sync to the light") },
	{ -4, KEPT("the meter found no exposure for the light") },
	{ -8, REPLY_UNDER_RANGE },
	{ -9, KEPT("the meter cannot sync to the light") },
	{ -10, KEPT("the meter cannot sync to the light") },
	{ -12, KEPT("the meter found no exposure in time") },
	{ 0 },
};

static struct reply of_status(const char *text)
{
	char *end;
	long code = strtol(text, &end, 10);

	if (end == text || *end || strlen(text) > 6)
		return (struct reply){ REPLY_STRAY };
	return code ? reply_of_status(errors, code, text) : (struct reply){ REPLY_ACCEPTED };
}

static struct reply greeting_line(const char *line)
{
	bool greets = strcasestr(line, "REMOTE") || strstr(line, "PHOTO");

	return (struct reply){ greets ? REPLY_ACCEPTED : REPLY_STRAY };
}

static struct reply reading_line(const char *line)
{
	struct reply_fields fields;
	struct light light = { .has_color = true };

	reply_split(line, ",", &fields);
	struct reply status = of_status(fields.at[STATUS]);
	if (status.kind != REPLY_ACCEPTED)
		return status;
	/* The forms are fixed, so a character that was lost on the line shows. */
	const char *size = fields.at[LUMINANCE];
	if (fields.count != FIELDS || strlen(size) < strlen("1.865e+01") || size[1] != '.' ||
	    !reply_number(size, &light.luminance))
		return reply_garbled(line);
	for (int i = SMALL_X; i <= SMALL_Y && light.luminance; i++)
		if (!reply_matches(fields.at[i] + strspn(fields.at[i], "-0"), ".####") ||
		    !reply_number(fields.at[i], i == SMALL_X ? &light.x : &light.y))
			return reply_garbled(line);
	if (!reply_matches(fields.at[UNIT], "0"))
		return reply_failed("%s (" KEPT("unit %.20s") ")", REPLY_WRONG_UNIT,
				    fields.at[UNIT]);
	return reply_of_light(light);
}

/*
 * The meter greets only on entering remote mode, so Q leaves that mode first. Unit 0 means cd/m²
 * only after SU1; otherwise it may be fL.
 */
const struct protocol pr655_protocol = {
	.connect = (const struct exchange[]){ { "Q", .pause_ms = 500 },
					      { "PHOTO", greeting_line },
					      { "SU1\r", of_status },
					      { 0 } },
	.read = (const struct exchange[]){ { "M1\r", reading_line }, { 0 } },
	.farewell = "Q",
	.pace_ms = 50,
};
