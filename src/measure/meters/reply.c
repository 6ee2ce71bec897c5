#include "measure/meters/reply.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "base/translate.h"
#include "measure/meters/protocol.h"

/* Below this a meter's colour may be noise. Above it, an impossible colour is a fault. */
#define NEAR_BLACK (5 * DECIMAL_ONE)
#define LARGEST_NOISY_COLOR (10 * DECIMAL_ONE)

static bool ends_line(char byte)
{
	return byte == '\r' || byte == '\n';
}

bool reply_next_line_or_rest(const char *bytes, size_t length, size_t *at, struct reply_line *line)
{
	size_t start = *at, count = 0;

	while (start < length && (isblank((unsigned char)bytes[start]) || ends_line(bytes[start])))
		start++;
	for (*at = start; *at < length && !ends_line(bytes[*at]); ++*at) {
		char byte = isblank((unsigned char)bytes[*at]) ? ' ' : bytes[*at];
		if (count == sizeof(line->text) - 1)
			line->text[count - 1] = '?';
		else
			line->text[count++] = byte >= ' ' && byte <= '~' ? byte : '?';
	}
	while (count && line->text[count - 1] == ' ')
		count--;
	line->text[count] = '\0';
	return count > 0;
}

bool reply_next_line(const char *bytes, size_t length, size_t *at, struct reply_line *line)
{
	if (!reply_next_line_or_rest(bytes, length, at, line) || *at == length)
		return false;
	++*at;
	return true;
}

struct reply reply_parse(const struct exchange *exchange, const char *bytes, size_t length)
{
	struct reply_line line;
	size_t at = 0;

	if (exchange->parse_block)
		return exchange->parse_block(bytes, length);
	if (!reply_next_line(bytes, length, &at, &line))
		return (struct reply){ REPLY_PARTIAL };
	struct reply reply = exchange->parse_line(line.text);
	reply.length = at;
	return reply;
}

void reply_split(const char *line, const char *separators, struct reply_fields *fields)
{
	char *rest = fields->storage.text;

	snprintf(rest, sizeof(fields->storage.text), "%s", line);
	fields->count = 0;
	for (size_t i = 0; i < ARRAY_LENGTH(fields->at); i++)
		fields->at[i] = "";
	for (char *field; (field = strsep(&rest, separators));) {
		if (!*field && strchr(separators, ' '))
			continue;
		if (fields->count < ARRAY_LENGTH(fields->at))
			fields->at[fields->count] = text_trim(field);
		fields->count++;
	}
}

bool reply_matches(const char *text, const char *form)
{
	for (; *form && *form != '*'; form++, text++)
		if (*form == '#' ? !isdigit((unsigned char)*text) : *form != *text)
			return false;
	return *form || !*text;
}

bool reply_number(const char *text, decimal *value)
{
	struct error error = { 0 };
	bool parsed = !strchr(text, ',') && decimal_parse(text, value, &error);

	error_clear(&error);
	return parsed;
}

struct reply reply_failed(const char *format, ...)
{
	struct reply reply = { REPLY_FAILED };
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(reply.why, sizeof(reply.why), format, arguments);
	va_end(arguments);
	return reply;
}

struct reply reply_garbled(const char *line)
{
	return reply_failed("the meter's reply is garbled: \"%.100s\"", line);
}

struct reply reply_of_status(const struct reply_status *known, int code, const char *written)
{
	while (known->meaning && known->code != code)
		known++;
	return reply_failed("%s (%s)",
			    known->meaning ? known->meaning
					   : KEPT("the meter reports a fault; see its manual"),
			    written);
}

static bool is_possible(const struct light *light)
{
	struct error error = { 0 };
	bool possible = light_check(light, &error);

	error_clear(&error);
	return possible;
}

struct reply reply_of_light(struct light light)
{
	const struct light colorless = { light.luminance };

	if (!is_possible(&colorless))
		return reply_failed("the meter gave an impossible luminance, %s",
				    decimal_text(light.luminance).text);
	/* Noise leaves x and y small. A large value is some other figure in their place. */
	bool may_be_noise =
		llabs(light.x) < LARGEST_NOISY_COLOR && llabs(light.y) < LARGEST_NOISY_COLOR;
	if (!light.luminance ||
	    (light.luminance < NEAR_BLACK && may_be_noise && !is_possible(&light)))
		light = colorless;
	if (!is_possible(&light))
		return reply_failed("the meter gave an impossible colour, x %s y %s",
				    decimal_text(light.x).text, decimal_text(light.y).text);
	return (struct reply){ REPLY_LIGHT, .light = light };
}

/* To five places, which is more than any of these meters resolves. */
static decimal share(decimal part, decimal sum)
{
	const decimal step = DECIMAL_ONE / 100000;
	double ratio = sum > 0 ? (double)part / (double)sum : 0;

	return llround(fmax(-9, fmin(9, ratio)) * 100000) * step;
}

struct reply reply_of_tristimulus(decimal big_x, decimal big_y, decimal big_z)
{
	decimal sum = big_x + big_y + big_z;

	return reply_of_light((struct light){ big_y, true, share(big_x, sum), share(big_y, sum) });
}

static bool agree(decimal a, decimal b)
{
	double first = decimal_to_double(a), second = decimal_to_double(b);

	return fabs(first - second) <= 0.001 + 0.002 * fabs(first);
}

struct reply reply_if_confirmed(struct reply reply, struct reply second)
{
	const struct light *a = &reply.light, *b = &second.light;

	if (reply.kind != REPLY_LIGHT || second.kind != REPLY_LIGHT)
		return reply.kind != REPLY_LIGHT ? reply : second;
	bool same_color = agree(a->x, b->x) && agree(a->y, b->y);
	if (!agree(a->luminance, b->luminance) || (!same_color && a->luminance >= NEAR_BLACK))
		return reply_failed("the meter's reply is garbled: its figures disagree");
	if (!same_color)
		reply.light = (struct light){ a->luminance };
	return reply;
}
