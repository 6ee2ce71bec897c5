#include "base/font.h"

#include <cairo-ft.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "base/shipped.h"
#include "base/sketch.h"
#include "base/text.h"

#define ELLIPSIS "\xe2\x80\xa6"
/* In ems: how much wider a bold stroke is. FreeType's emboldening adds the same. */
#define BOLD_WEIGHT (1.0 / 24)

/* A system font, for the characters that ours lacks. */
struct fallback {
	FcCharSet *characters;
	cairo_font_face_t *face, *bold;
};

struct font {
	FT_Face outlines; /* belongs to `face` */
	cairo_font_face_t *face, *bold;
	cairo_t *ruler;
	struct fallback *fallbacks;
	size_t fallback_count;
	FcCharSet *unobtainable;
	struct buffer missing; /* the same characters, by name */
	/* A line is measured to shrink it, to cut it and to align it, so the last answer is kept.
	 */
	char *measured;
	struct font_style measured_style;
	double measured_width;
};

struct font *font_create(void)
{
	return alloc_zeroed(1, sizeof(struct font));
}

void font_destroy(struct font *font)
{
	if (!font || !font->face) {
		free(font);
		return;
	}
	cairo_destroy(font->ruler);
	cairo_font_face_destroy(font->bold);
	cairo_font_face_destroy(font->face);
	for (size_t i = 0; i < font->fallback_count; i++) {
		FcCharSetDestroy(font->fallbacks[i].characters);
		cairo_font_face_destroy(font->fallbacks[i].face);
		cairo_font_face_destroy(font->fallbacks[i].bold);
	}
	if (font->unobtainable)
		FcCharSetDestroy(font->unobtainable);
	buffer_finish(&font->missing);
	free(font->fallbacks);
	free(font->measured);
	free(font);
}

static void close_library(void *library)
{
	FT_Done_FreeType(library);
}

static void release_face(void *face)
{
	cairo_font_face_destroy(face);
}

/* Cairo gives out one face for each set of flags, so the bold one needs a flag of its own. */
static void load_bold(struct font *font)
{
	static const cairo_user_data_key_t regular_key;

	font->bold = cairo_ft_font_face_create_for_ft_face(font->outlines,
							   FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP);
	cairo_ft_font_face_set_synthesize(font->bold, CAIRO_FT_SYNTHESIZE_BOLD);
	cairo_font_face_set_user_data(font->bold, &regular_key,
				      cairo_font_face_reference(font->face), release_face);
}

static void load(struct font *font)
{
	static const cairo_user_data_key_t library_key;
	FT_Library library;

	if (font->face)
		return;
	if (FT_Init_FreeType(&library) ||
	    FT_New_Memory_Face(library, (const FT_Byte *)shipped_font.content,
			       shipped_font.end - shipped_font.content, 0, &font->outlines))
		abort();
	font->face = cairo_ft_font_face_create_for_ft_face(font->outlines, FT_LOAD_NO_HINTING);
	/* Cairo's caches may keep the face longer than we do. */
	cairo_font_face_set_user_data(font->face, &library_key, library, close_library);
	load_bold(font);
	cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
	font->ruler = cairo_create(surface);
	cairo_surface_destroy(surface);
}

static cairo_font_face_t *ask_the_system(struct font *font, uint32_t character)
{
	FcPattern *wanted = FcNameParse((const FcChar8 *)"sans-serif:scalable=true:color=false");
	FcCharSet *needed = FcCharSetCreate(), *offered;
	cairo_font_face_t *face = NULL;
	FcResult result;

	FcCharSetAddChar(needed, character);
	FcPatternAddCharSet(wanted, FC_CHARSET, needed);
	FcConfigSubstitute(NULL, wanted, FcMatchPattern);
	FcDefaultSubstitute(wanted);
	FcPattern *match = FcFontMatch(NULL, wanted, &result);
	if (match && FcPatternGetCharSet(match, FC_CHARSET, 0, &offered) == FcResultMatch &&
	    FcCharSetHasChar(offered, character)) {
		face = cairo_ft_font_face_create_for_pattern(match);
		FcPatternDel(match, FC_EMBOLDEN);
		FcPatternAddBool(match, FC_EMBOLDEN, FcTrue);
		*ARRAY_APPEND(font->fallbacks, font->fallback_count) =
			(struct fallback){ FcCharSetCopy(offered), face,
					   cairo_ft_font_face_create_for_pattern(match) };
	}
	if (match)
		FcPatternDestroy(match);
	FcCharSetDestroy(needed);
	FcPatternDestroy(wanted);
	return face;
}

static cairo_font_face_t *face_for(struct font *font, uint32_t character)
{
	if (FT_Get_Char_Index(font->outlines, character))
		return font->face;
	for (size_t i = 0; i < font->fallback_count; i++)
		if (FcCharSetHasChar(font->fallbacks[i].characters, character))
			return font->fallbacks[i].face;
	if (!font->unobtainable)
		font->unobtainable = FcCharSetCreate();
	if (FcCharSetHasChar(font->unobtainable, character))
		return font->face;
	cairo_font_face_t *face = ask_the_system(font, character);
	if (face)
		return face;
	FcCharSetAddChar(font->unobtainable, character);
	buffer_join_format(&font->missing, " ", "U+%04X", character);
	return font->face;
}

const char *font_missing(const struct font *font)
{
	return buffer_text(&font->missing);
}

/* Takes the characters that one face draws off the front of *text. The caller frees them. */
static char *take_run(struct font *font, const char **text, cairo_font_face_t **face)
{
	const char *start = *text;

	*face = face_for(font, text_next_character(text));
	for (const char *next = *text;
	     *next && face_for(font, text_next_character(&next)) == *face;)
		*text = next;
	return alloc_substring(start, *text - start);
}

/* Unhinted unless crisp, so that text has one width on every surface and every machine. */
static void set_style(cairo_t *cairo, struct font_style style)
{
	cairo_font_options_t *options = cairo_font_options_create();

	cairo_get_font_options(cairo, options);
	cairo_font_options_set_hint_style(options, style.crisp ? CAIRO_HINT_STYLE_FULL
							       : CAIRO_HINT_STYLE_NONE);
	cairo_font_options_set_hint_metrics(options, style.crisp ? CAIRO_HINT_METRICS_ON
								 : CAIRO_HINT_METRICS_OFF);
	if (style.crisp)
		cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_NONE);
	if (cairo_font_options_get_antialias(options) != CAIRO_ANTIALIAS_NONE)
		cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
	cairo_set_font_options(cairo, options);
	cairo_font_options_destroy(options);
	cairo_set_font_size(cairo, style.size);
}

/* Bold is the one font with its outline stroked, which keeps a PDF's text searchable. */
static void show_run(cairo_t *cairo, struct font_style style, double x, double y, const char *run)
{
	cairo_move_to(cairo, x, y);
	sketch_show_text(cairo, run);
	cairo_new_path(cairo);
	if (!style.bold)
		return;
	cairo_move_to(cairo, x, y);
	cairo_text_path(cairo, run);
	cairo_set_line_width(cairo, style.size * BOLD_WEIGHT);
	cairo_set_line_join(cairo, CAIRO_LINE_JOIN_BEVEL);
	cairo_set_dash(cairo, NULL, 0, 0);
	sketch_stroke(cairo);
}

static cairo_font_face_t *bold_of(const struct font *font, const cairo_font_face_t *face)
{
	for (size_t i = 0; i < font->fallback_count; i++)
		if (font->fallbacks[i].face == face)
			return font->fallbacks[i].bold;
	return font->bold;
}

/* The glyphs keep the regular face's places. FreeType thickens them rightwards and upwards. */
static void show_emboldened(cairo_t *cairo, cairo_font_face_t *bold, double size, double x,
			    double y, const char *run)
{
	double shift = size * BOLD_WEIGHT / 2;
	cairo_glyph_t *glyphs = NULL;
	int count;

	if (cairo_scaled_font_text_to_glyphs(cairo_get_scaled_font(cairo), x - shift, y + shift,
					     run, -1, &glyphs, &count, NULL, NULL, NULL))
		return;
	cairo_set_font_face(cairo, bold);
	sketch_show_glyphs(cairo, glyphs, count);
	cairo_glyph_free(glyphs);
}

static double lay_out(struct font *font, cairo_t *cairo, struct font_style style, double x,
		      double y, const char *text, struct font_ink *ink)
{
	/* Smoothing and hinting reach into the next pixel. */
	double margin = 2 + (style.bold ? style.size * BOLD_WEIGHT : 0);
	char *printable = text_printable(text);
	double width = 0;

	cairo_save(cairo);
	set_style(cairo, style);
	for (const char *rest = printable; *rest;) {
		cairo_font_face_t *face;
		cairo_text_extents_t extents = { 0 }; /* Drawing needs none for its last run. */
		char *run = take_run(font, &rest, &face);
		cairo_set_font_face(cairo, face);
		if (cairo == font->ruler || *rest)
			cairo_text_extents(cairo, run, &extents);
		if (cairo != font->ruler && style.bold && style.cached)
			show_emboldened(cairo, bold_of(font, face), style.size, x + width, y, run);
		else if (cairo != font->ruler)
			show_run(cairo, style, x + width, y, run);
		width += extents.x_advance;
		ink->above = fmax(ink->above, margin - extents.y_bearing);
		ink->below = fmax(ink->below, margin + extents.y_bearing + extents.height);
		free(run);
	}
	cairo_restore(cairo);
	free(printable);
	return width;
}

double font_width(struct font *font, struct font_style style, const char *text)
{
	if (font->measured && style.size == font->measured_style.size &&
	    style.crisp == font->measured_style.crisp && !strcmp(text, font->measured))
		return font->measured_width;
	load(font);
	free(font->measured);
	font->measured = alloc_string(text);
	font->measured_style = style;
	font->measured_width =
		lay_out(font, font->ruler, style, 0, 0, text, &(struct font_ink){ 0 });
	return font->measured_width;
}

void font_widen_ink(struct font *font, struct font_style style, const char *text,
		    struct font_ink *ink)
{
	load(font);
	lay_out(font, font->ruler, style, 0, 0, text, ink);
}

void font_draw(struct font *font, cairo_t *cairo, struct font_style style, double x, double y,
	       const char *text)
{
	load(font);
	lay_out(font, cairo, style, x, y, text, &(struct font_ink){ 0 });
}

/* How many bytes fit, and at least one character. */
static size_t fitting_length(struct font *font, struct font_style style, const char *text,
			     double width)
{
	const char *end = text;

	for (const char *next = text; *next; end = next) {
		char character[5] = { 0 };
		text_next_character(&next);
		memcpy(character, end, next - end);
		width -= font_width(font, style, character);
		if (width < 0 && end > text)
			break;
	}
	return end - text;
}

/* A line may not start with closing punctuation: the character before it goes down too. */
static size_t keep_punctuation(const char *text, size_t length)
{
	static const char closing[] = "，。、；：？！）》」”";
	size_t end = length;

	while (end && strnlen(text + end, 3) == 3 && (unsigned char)text[end] >= 0xe0 &&
	       memmem(closing, sizeof(closing), text + end, 3)) {
		end--;
		while (end && (text[end] & 0xc0) == 0x80)
			end--;
	}
	return end ?: length;
}

/* At a blank, or beside a character of a script that needs none, but not after its bracket. */
static size_t last_break(const char *text, size_t length)
{
	const unsigned char *bytes = (const unsigned char *)text;

	for (size_t end = length; end; end--) {
		bool after_wide = end >= 3 && bytes[end - 3] >= 0xe3 && bytes[end - 3] < 0xf0;
		if (after_wide && !memcmp(text + end - 3, "（", 3))
			continue;
		if (text[end] == ' ' ||
		    ((bytes[end] >= 0xe3 || after_wide) && text[end - 1] != ' ' &&
		     keep_punctuation(text, end) == end))
			return end;
	}
	return length;
}

char *font_take_line(struct font *font, struct font_style style, const char **text, double width,
		     bool last)
{
	const char *start = *text;
	size_t length = strlen(start);

	*text += length;
	if (length < 256 && font_width(font, style, start) <= width)
		return alloc_string(start);
	length = fitting_length(font, style, start, width);
	if (!start[length])
		return alloc_string(start);
	if (last) {
		width -= font_width(font, style, ELLIPSIS);
		return alloc_format("%.*s" ELLIPSIS, (int)fitting_length(font, style, start, width),
				    start);
	}
	length = last_break(start, keep_punctuation(start, length));
	*text = start + length + strspn(start + length, " ");
	return alloc_substring(start, length);
}
