/* Reads msgfmt's catalogue from the binary: libc's gettext needs a locale and files on disk. */
#include "base/translate.h"

#include <endian.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/font.h"
#include "base/format_match.h"
#include "base/shipped.h"
#include "base/text.h"

/* How the originals of KEPT texts begin: po.mk gives them this context. */
#define KEPT_CONTEXT "kept\4"

/* Offsets in a .mo file. Its two sorted tables hold a length and an offset for each text. */
enum {
	MO_COUNT = 8,
	MO_ORIGINALS = 12,
	MO_TRANSLATIONS = 16
};

static enum {
	BY_ENVIRONMENT,
	ENGLISH,
	CHINESE
} setting;

bool translate_choose(const char *language)
{
	if (!strcasecmp(language, "en"))
		setting = ENGLISH;
	else if (!strcasecmp(language, "zh_CN"))
		setting = CHINESE;
	else
		return false;
	return true;
}

static bool chinese_is_wanted(void)
{
	static const char *const variables[] = { "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG" };

	if (setting != BY_ENVIRONMENT)
		return setting == CHINESE;
	for (size_t i = 0; i < ARRAY_LENGTH(variables); i++) {
		const char *value = getenv(variables[i]);
		if (!value || !*value)
			continue;
		size_t length = strcspn(value, ".@:");
		return (length == 2 || length == 5) && !strncmp(value, "zh_CN", length);
	}
	return false;
}

static bool chinese_can_be_drawn(void)
{
	struct font *font = font_create();

	font_width(font, (struct font_style){ .size = 12 }, "检验");
	bool drawn = !*font_missing(font);
	font_destroy(font);
	if (!drawn)
		fputs("panelqc: no font has Chinese characters, so the screens are in English; "
		      "install one, such as fonts-wqy-microhei\n",
		      stderr);
	return drawn;
}

static uint32_t word_at(const char *place)
{
	uint32_t word;

	memcpy(&word, place, sizeof(word));
	return le32toh(word);
}

static const char *text_at(const char *catalogue, size_t table, size_t index)
{
	return catalogue + word_at(catalogue + word_at(catalogue + table) + index * 8 + 4);
}

static const char *chosen_catalogue(void)
{
	static const char *catalogue;
	static bool chosen;

	if (!chosen && chinese_is_wanted() && chinese_can_be_drawn())
		for (const struct shipped_file *file = shipped_files; file->path; file++)
			if (strstr(file->path, "/zh_CN.mo"))
				catalogue = file->content;
	chosen = true;
	return catalogue;
}

bool translate_is_active(void)
{
	return chosen_catalogue();
}

const char *translate(const char *english)
{
	const char *catalogue = chosen_catalogue();

	if (!catalogue || !english || !*english)
		return english;
	for (size_t low = 0, high = word_at(catalogue + MO_COUNT); low < high;) {
		size_t middle = (low + high) / 2;
		int order = strcmp(english, text_at(catalogue, MO_ORIGINALS, middle));
		if (!order)
			return text_at(catalogue, MO_TRANSLATIONS, middle);
		if (order < 0)
			high = middle;
		else
			low = middle + 1;
	}
	return english;
}

/* A name within a sentence holds no colon: that would be the end of a prefix. */
static bool is_credible(const struct format_match *match, bool numbers_only)
{
	for (size_t i = 0; i < match->count; i++) {
		struct format_fill fill = match->fills[i];
		if (fill.is_text && numbers_only)
			return false;
		if (fill.start[fill.length] == ' ' && memmem(fill.start, fill.length + 1, ": ", 2))
			return false;
	}
	return true;
}

/* The translation of the KEPT format that accounts for most of the text; or NULL. */
static const char *find_format(const char *english, bool numbers_only, struct format_match *best)
{
	const char *catalogue = chosen_catalogue(), *translation = NULL;

	for (size_t i = 0; i < word_at(catalogue + MO_COUNT); i++) {
		const char *original = text_at(catalogue, MO_ORIGINALS, i);
		struct format_match match;
		if (text_starts_with(original, KEPT_CONTEXT) &&
		    format_match(original + strlen(KEPT_CONTEXT), english, &match) &&
		    is_credible(&match, numbers_only) &&
		    (!translation || match.own_length > best->own_length)) {
			*best = match;
			translation = text_at(catalogue, MO_TRANSLATIONS, i);
		}
	}
	return translation;
}

static const char *translate_parts(const char *english, struct arena *arena);

/* What stands in quotes is somebody's own text. */
static const char *refill(const char *format, const struct format_match *match, struct arena *arena)
{
	const char *fills[FORMAT_MOST_FILLS];
	struct buffer text = { 0 };

	for (size_t i = 0; i < match->count; i++) {
		struct format_fill fill = match->fills[i];
		fills[i] = arena_format(arena, "%.*s", (int)fill.length, fill.start);
		if (fill.is_text && fill.start[fill.length] != '"')
			fills[i] = translate_parts(fills[i], arena);
	}
	format_refill(&text, format, fills, match->count);
	return buffer_keep(&text, arena);
}

/* NULL if no format printed it. */
static const char *translate_whole(const char *english, bool numbers_only, struct arena *arena)
{
	struct format_match match;
	const char *format = find_format(english, numbers_only, &match);

	return format ? refill(format, &match, arena) : NULL;
}

/* How messages are joined to a prefix, a cause, advice or a code. */
static const char *const joins[] = { "%s: %s", "%s; %s", "%s (%s)" };

static const char *translate_parts(const char *english, struct arena *arena)
{
	const char *known = translate_whole(english, false, arena),
		   *space = english + strcspn(english, " :");
	struct format_match match;

	if (known)
		return known;
	/* The name of a program or a device may stand first. */
	if (*space == ' ' && (known = translate_whole(space + 1, false, arena)))
		return arena_format(arena, "%.*s %s", (int)(space - english), english, known);
	for (size_t i = 0; i < ARRAY_LENGTH(joins); i++)
		if (format_match(joins[i], english, &match))
			return refill(joins[i], &match, arena);
	return english;
}

const char *translate_kept(const char *english, struct arena *arena)
{
	const char *fixed = translate(english);

	return fixed != english || !english || !translate_is_active()
		       ? fixed
		       : translate_parts(english, arena);
}

const char *translate_note(const char *english, struct arena *arena)
{
	if (!english || !translate_is_active())
		return english;
	return translate_whole(english, true, arena) ?: english;
}
