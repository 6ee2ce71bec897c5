#include "base/text.h"

#include <ctype.h>
#include <string.h>
#include <sys/param.h>

#include "base/buffer.h"

#define LONGEST_SUGGESTED 64
#define SHORT_WORD 3

uint32_t text_next_character(const char **text)
{
	static const uint32_t least[] = { 0, 0x80, 0x800, 0x10000 };
	const unsigned char *bytes = (const unsigned char *)(*text)++;

	if (bytes[0] < 0x80)
		return bytes[0];
	if (bytes[0] < 0xc0 || bytes[0] > 0xf4)
		return TEXT_BAD_CHARACTER;
	int more = bytes[0] >= 0xf0 ? 3 : bytes[0] >= 0xe0 ? 2 : 1;
	uint32_t character = bytes[0] & (0x3f >> more);
	for (int i = 1; i <= more; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return TEXT_BAD_CHARACTER;
		character = character << 6 | (bytes[i] & 0x3f);
	}
	if (character < least[more] || character > 0x10ffff || character >> 11 == 0xd800 >> 11)
		return TEXT_BAD_CHARACTER;
	*text += more;
	return character;
}

uint32_t text_next_plain(const char **text)
{
	static const uint32_t look_alikes[][2] = {
		{ 0x00a0, ' ' },    { 0x2009, ' ' },    { 0x202f, ' ' }, { 0x3000, ' ' },
		{ 0x2013, '-' },    { 0x2212, '-' },    { 0x223c, '~' }, { 0x301c, '~' },
		{ 0x2236, ':' },    { 0x03bc, 0x00b5 }, /* mu for micro */
		{ 0x00ba, 0x00b0 }, { 0x02da, 0x00b0 }, /* rings for the degree */
		{ 0x2126, 0x03a9 }, /* ohm for omega */
	};
	uint32_t character = text_next_character(text);

	if (character >= 0xff01 && character <= 0xff5e)
		return character - 0xff01 + '!';
	for (size_t i = 0; character >= 0x80 && i < ARRAY_LENGTH(look_alikes); i++)
		if (character == look_alikes[i][0])
			return look_alikes[i][1];
	return character;
}

bool text_is_utf8(const char *text)
{
	while (*text)
		if (text_next_character(&text) == TEXT_BAD_CHARACTER)
			return false;
	return true;
}

/* C1 controls, line separators, marks that reorder text, and the non-characters cairo refuses. */
static bool is_wide_control(uint32_t character)
{
	return (character >= 0x80 && character < 0xa0) ||
	       (character >= 0x2028 && character <= 0x202e) ||
	       (character >= 0x2066 && character <= 0x2069) ||
	       (character >= 0xfdd0 && character <= 0xfdef) || (character & 0xfffe) == 0xfffe;
}

char *text_printable(const char *text)
{
	struct buffer safe = { 0 };

	while (*text) {
		const char *start = text;
		uint32_t character = text_next_character(&text);
		if (character < ' ' || character == 0x7f || character == TEXT_BAD_CHARACTER)
			buffer_format(&safe, "\\x%02x", (unsigned char)*start);
		else if (is_wide_control(character))
			buffer_format(&safe, "\\u%04x", (unsigned)character);
		else
			buffer_add(&safe, start, text - start);
	}
	return buffer_take(&safe);
}

char *text_trim(char *text)
{
	while (isspace((unsigned char)*text) || text_starts_with(text, NO_BREAK_SPACE))
		text += *text & 0x80 ? 2 : 1;
	char *end = text + strlen(text);
	while (end > text && (isspace((unsigned char)end[-1]) ||
			      (end - text > 1 && text_starts_with(end - 2, NO_BREAK_SPACE))))
		end -= end[-1] & 0x80 ? 2 : 1;
	*end = '\0';
	return text;
}

static int fold(char letter)
{
	return letter == '_' || letter == ' ' ? '-' : tolower((unsigned char)letter);
}

char *text_capitalise(char *text)
{
	*text = (char)toupper((unsigned char)*text);
	return text;
}

int text_index(const char *text, const char *const *names)
{
	for (int i = 0; text && names[i]; i++)
		if (!strcmp(text, names[i]))
			return i;
	return -1;
}

bool text_equal(const char *a, const char *b)
{
	return a && b ? !strcmp(a, b) : a == b;
}

bool text_same_name(const char *a, const char *b)
{
	while (*a && (*a == *b || fold(*a) == fold(*b)))
		a++, b++;
	return !*a && !*b;
}

int text_find_name(const char *name, const char *const *names)
{
	for (int i = 0; names[i]; i++)
		if (text_same_name(name, names[i]))
			return i;
	return -1;
}

bool text_starts_with(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool text_ends_with(const char *text, const char *suffix)
{
	size_t length = strlen(text), suffix_length = strlen(suffix);

	return length >= suffix_length && strcmp(text + length - suffix_length, suffix) == 0;
}

/* Counts the edits from one name to the other. Swapping two neighbours is one edit. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
	uint8_t cost[LONGEST_SUGGESTED + 1][LONGEST_SUGGESTED + 1] = { 0 };

	for (size_t i = 0; i <= a_length; i++) {
		for (size_t j = 0; j <= b_length; j++) {
			if (!i || !j) {
				cost[i][j] = i + j;
				continue;
			}
			int best = cost[i - 1][j - 1] + (fold(a[i - 1]) != fold(b[j - 1]));
			best = MIN(best, MIN(cost[i - 1][j], cost[i][j - 1]) + 1);
			if (i > 1 && j > 1 && fold(a[i - 1]) == fold(b[j - 2]) &&
			    fold(a[i - 2]) == fold(b[j - 1]))
				best = MIN(best, cost[i - 2][j - 2] + 1);
			cost[i][j] = best;
		}
	}
	return cost[a_length][b_length];
}

static bool is_break(char letter)
{
	return !letter || fold(letter) == '-';
}

/*
 * The edits that make one name of the other, if they are few enough for a slip; else SIZE_MAX. The
 * words that both share do not count towards its length, or "average-luminance" would be near
 * "black-luminance".
 */
static size_t slip_distance(const char *wrong, const char *name)
{
	size_t start = 0, end = 0, length = strlen(wrong), name_length = strlen(name);

	for (size_t i = 0; wrong[i] && fold(wrong[i]) == fold(name[i]); i++)
		if (is_break(wrong[i]))
			start = i + 1;
	for (size_t i = 1; i + start <= MIN(length, name_length) &&
			   fold(wrong[length - i]) == fold(name[name_length - i]);
	     i++)
		if (is_break(wrong[length - i]))
			end = i;
	length -= start + end;
	name_length -= start + end;
	size_t shorter = MIN(length, name_length), longer = MAX(length, name_length);
	/* One letter of a short word is its whole meaning: x and y, mm and um, khz and mhz. */
	if ((start || end) && longer <= SHORT_WORD)
		return SIZE_MAX;
	/* So is a prefix: "inactive". */
	if (longer - shorter > 1 && !strncasecmp(wrong + start + length - shorter,
						 name + start + name_length - shorter, shorter))
		return SIZE_MAX;
	size_t distance = edit_distance(wrong + start, length, name + start, name_length);
	return distance <= (length + 2) / 4 ? distance : SIZE_MAX;
}

static bool starts_a_word_of(const char *part, const char *name)
{
	const char *found = strlen(part) > SHORT_WORD ? strcasestr(name, part) : NULL;

	return found && (found == name || is_break(found[-1]));
}

void suggestion_consider(struct suggestion *suggestion, const char *candidate)
{
	if (strlen(suggestion->wrong) > LONGEST_SUGGESTED || strlen(candidate) > LONGEST_SUGGESTED)
		return;
	size_t distance = slip_distance(suggestion->wrong, candidate);
	/* All names that it is a part of are equally near, and farther than any slip. */
	if (distance == SIZE_MAX && starts_a_word_of(suggestion->wrong, candidate))
		distance = LONGEST_SUGGESTED;
	if (distance == SIZE_MAX)
		return;
	if (!suggestion->nearest || distance < suggestion->distance) {
		suggestion->best = suggestion->nearest = candidate;
		suggestion->distance = distance;
	} else if (distance == suggestion->distance &&
		   !text_same_name(candidate, suggestion->nearest)) {
		suggestion->best = NULL;
	}
}

char *suggestion_hint(const struct suggestion *suggestion, const char *otherwise)
{
	if (suggestion->best)
		return alloc_format("; did you mean \"%s\"?", suggestion->best);
	return alloc_format("; %s", otherwise);
}

char *suggestion_among(const char *wrong, const char *const *names)
{
	struct suggestion suggestion = { .wrong = wrong };
	struct buffer list = { 0 };

	for (const char *const *name = names; *name; name++) {
		suggestion_consider(&suggestion, *name);
		buffer_format(&list, "%s%s", name == names ? "there are: " : ", ", *name);
	}
	char *hint = suggestion_hint(&suggestion, list.length ? list.data : "there are none");
	buffer_finish(&list);
	return hint;
}
