/*
 * cairo, FreeType and fontconfig, loaded at the first call. They bring some twenty libraries, which
 * would take longer than all else before a board's first pattern, and most patterns need none.
 * Each function that we use is defined here, and passes the call on. One that is left out still
 * works, but the linker then loads its library at every start, and a test says so.
 */
#include <cairo-ft.h>
#include <cairo-pdf.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

#define LIBRARY_NAME "libcairo.so.2"

/* dlsym searches cairo's own dependencies too. Like memory, it is nothing we can do without. */
static void *find(const char *name)
{
	static void *library;

	if (!library)
		library = dlopen(LIBRARY_NAME, RTLD_LAZY | RTLD_LOCAL);
	void *function = library ? dlsym(library, name) : NULL;
	if (!function) {
		fprintf(stderr, "panelqc: drawing needs cairo; install libcairo2 (%s)\n",
			dlerror());
		abort();
	}
	return function;
}

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses,readability-inconsistent-declaration-parameter-name) */
/* From a list of types, "int p2, char p1" with DECLARE and "p2, p1" with PASS. */
#define DECLARE(type, name) type name
#define PASS(type, name) name
#define EACH1(as, type) as(type, p1)
#define EACH2(as, type, ...) as(type, p2), EACH1(as, __VA_ARGS__)
#define EACH3(as, type, ...) as(type, p3), EACH2(as, __VA_ARGS__)
#define EACH4(as, type, ...) as(type, p4), EACH3(as, __VA_ARGS__)
#define EACH5(as, type, ...) as(type, p5), EACH4(as, __VA_ARGS__)
#define EACH6(as, type, ...) as(type, p6), EACH5(as, __VA_ARGS__)
#define EACH7(as, type, ...) as(type, p7), EACH6(as, __VA_ARGS__)
#define EACH8(as, type, ...) as(type, p8), EACH7(as, __VA_ARGS__)
#define EACH9(as, type, ...) as(type, p9), EACH8(as, __VA_ARGS__)
#define EACH10(as, type, ...) as(type, p10), EACH9(as, __VA_ARGS__)
#define ELEVENTH(a, b, c, d, e, f, g, h, i, j, chosen, ...) chosen
#define EACH(as, ...) ELEVENTH(__VA_ARGS__, EACH10, EACH9, EACH8, EACH7, EACH6, EACH5, EACH4, \
			       EACH3, EACH2, EACH1, )(as, __VA_ARGS__)

#define DEFINE(result, name, parameters, call) \
	result name parameters \
	{ \
		static __typeof__(name) *real; \
		if (!real) \
			real = find(#name); \
		call; \
	}
#define FUNCTION(result, name, ...) \
	DEFINE(result, name, (EACH(DECLARE, __VA_ARGS__)), return real(EACH(PASS, __VA_ARGS__)))
#define PROCEDURE(name, ...) \
	DEFINE(void, name, (EACH(DECLARE, __VA_ARGS__)), real(EACH(PASS, __VA_ARGS__)))
#define CREATOR(result, name) DEFINE(result, name, (void), return real())

FUNCTION(FT_Error, FT_Done_FreeType, FT_Library)
FUNCTION(FT_UInt, FT_Get_Char_Index, FT_Face, FT_ULong)
FUNCTION(FT_Error, FT_Init_FreeType, FT_Library *)
FUNCTION(FT_Error, FT_New_Memory_Face, FT_Library, const FT_Byte *, FT_Long, FT_Long,
	FT_Face *)
FUNCTION(FcBool, FcCharSetAddChar, FcCharSet *, FcChar32)
FUNCTION(FcCharSet *, FcCharSetCopy, FcCharSet *)
CREATOR(FcCharSet *, FcCharSetCreate)
PROCEDURE(FcCharSetDestroy, FcCharSet *)
FUNCTION(FcBool, FcCharSetHasChar, const FcCharSet *, FcChar32)
FUNCTION(FcBool, FcConfigSubstitute, FcConfig *, FcPattern *, FcMatchKind)
PROCEDURE(FcDefaultSubstitute, FcPattern *)
FUNCTION(FcPattern *, FcFontMatch, FcConfig *, FcPattern *, FcResult *)
FUNCTION(FcPattern *, FcNameParse, const FcChar8 *)
FUNCTION(FcBool, FcPatternAddBool, FcPattern *, const char *, FcBool)
FUNCTION(FcBool, FcPatternAddCharSet, FcPattern *, const char *, const FcCharSet *)
FUNCTION(FcBool, FcPatternDel, FcPattern *, const char *)
PROCEDURE(FcPatternDestroy, FcPattern *)
FUNCTION(FcResult, FcPatternGetCharSet, const FcPattern *, const char *, int, FcCharSet **)
PROCEDURE(cairo_arc, cairo_t *, double, double, double, double, double)
PROCEDURE(cairo_clip, cairo_t *)
PROCEDURE(cairo_close_path, cairo_t *)
FUNCTION(cairo_t *, cairo_create, cairo_surface_t *)
PROCEDURE(cairo_destroy, cairo_t *)
PROCEDURE(cairo_device_to_user, cairo_t *, double *, double *)
PROCEDURE(cairo_fill, cairo_t *)
PROCEDURE(cairo_fill_preserve, cairo_t *)
PROCEDURE(cairo_font_face_destroy, cairo_font_face_t *)
FUNCTION(cairo_font_face_t *, cairo_font_face_reference, cairo_font_face_t *)
FUNCTION(cairo_status_t, cairo_font_face_set_user_data, cairo_font_face_t *, const
	cairo_user_data_key_t *, void *, cairo_destroy_func_t)
CREATOR(cairo_font_options_t *, cairo_font_options_create)
PROCEDURE(cairo_font_options_destroy, cairo_font_options_t *)
FUNCTION(cairo_antialias_t, cairo_font_options_get_antialias, const cairo_font_options_t *)
PROCEDURE(cairo_font_options_set_antialias, cairo_font_options_t *, cairo_antialias_t)
PROCEDURE(cairo_font_options_set_hint_metrics, cairo_font_options_t *, cairo_hint_metrics_t)
PROCEDURE(cairo_font_options_set_hint_style, cairo_font_options_t *, cairo_hint_style_t)
FUNCTION(cairo_font_face_t *, cairo_ft_font_face_create_for_ft_face, FT_Face, int)
FUNCTION(cairo_font_face_t *, cairo_ft_font_face_create_for_pattern, FcPattern *)
PROCEDURE(cairo_ft_font_face_set_synthesize, cairo_font_face_t *, unsigned)
PROCEDURE(cairo_get_font_options, cairo_t *, cairo_font_options_t *)
FUNCTION(cairo_scaled_font_t *, cairo_get_scaled_font, cairo_t *)
FUNCTION(cairo_surface_t *, cairo_get_target, cairo_t *)
PROCEDURE(cairo_glyph_free, cairo_glyph_t *)
PROCEDURE(cairo_identity_matrix, cairo_t *)
FUNCTION(cairo_surface_t *, cairo_image_surface_create, cairo_format_t, int, int)
FUNCTION(cairo_surface_t *, cairo_image_surface_create_for_data, unsigned char *,
	cairo_format_t, int, int, int)
FUNCTION(cairo_surface_t *, cairo_image_surface_create_from_png_stream, cairo_read_func_t,
	void *)
PROCEDURE(cairo_line_to, cairo_t *, double, double)
PROCEDURE(cairo_move_to, cairo_t *, double, double)
PROCEDURE(cairo_new_path, cairo_t *)
PROCEDURE(cairo_new_sub_path, cairo_t *)
PROCEDURE(cairo_paint, cairo_t *)
FUNCTION(int, cairo_pdf_surface_add_outline, cairo_surface_t *, int, const char *, const
	char *, cairo_pdf_outline_flags_t)
FUNCTION(cairo_surface_t *, cairo_pdf_surface_create_for_stream, cairo_write_func_t, void *,
	double, double)
PROCEDURE(cairo_pdf_surface_set_metadata, cairo_surface_t *, cairo_pdf_metadata_t, const
	char *)
PROCEDURE(cairo_rectangle, cairo_t *, double, double, double, double)
PROCEDURE(cairo_rel_line_to, cairo_t *, double, double)
PROCEDURE(cairo_restore, cairo_t *)
PROCEDURE(cairo_rotate, cairo_t *, double)
PROCEDURE(cairo_save, cairo_t *)
PROCEDURE(cairo_scale, cairo_t *, double, double)
FUNCTION(cairo_status_t, cairo_scaled_font_text_to_glyphs, cairo_scaled_font_t *, double,
	double, const char *, int, cairo_glyph_t **, int *, cairo_text_cluster_t **, int *,
	cairo_text_cluster_flags_t *)
PROCEDURE(cairo_set_antialias, cairo_t *, cairo_antialias_t)
PROCEDURE(cairo_set_dash, cairo_t *, const double *, int, double)
PROCEDURE(cairo_set_fill_rule, cairo_t *, cairo_fill_rule_t)
PROCEDURE(cairo_set_font_face, cairo_t *, cairo_font_face_t *)
PROCEDURE(cairo_set_font_options, cairo_t *, const cairo_font_options_t *)
PROCEDURE(cairo_set_font_size, cairo_t *, double)
PROCEDURE(cairo_set_line_join, cairo_t *, cairo_line_join_t)
PROCEDURE(cairo_set_line_width, cairo_t *, double)
PROCEDURE(cairo_set_operator, cairo_t *, cairo_operator_t)
PROCEDURE(cairo_set_source_rgb, cairo_t *, double, double, double)
PROCEDURE(cairo_set_source_rgba, cairo_t *, double, double, double, double)
PROCEDURE(cairo_set_source_surface, cairo_t *, cairo_surface_t *, double, double)
PROCEDURE(cairo_show_glyphs, cairo_t *, const cairo_glyph_t *, int)
PROCEDURE(cairo_show_page, cairo_t *)
PROCEDURE(cairo_show_text, cairo_t *, const char *)
FUNCTION(cairo_status_t, cairo_status, cairo_t *)
FUNCTION(const char *, cairo_status_to_string, cairo_status_t)
PROCEDURE(cairo_stroke, cairo_t *)
PROCEDURE(cairo_surface_destroy, cairo_surface_t *)
PROCEDURE(cairo_surface_finish, cairo_surface_t *)
FUNCTION(cairo_status_t, cairo_surface_status, cairo_surface_t *)
FUNCTION(cairo_status_t, cairo_surface_write_to_png_stream, cairo_surface_t *,
	cairo_write_func_t, void *)
PROCEDURE(cairo_text_extents, cairo_t *, const char *, cairo_text_extents_t *)
PROCEDURE(cairo_text_path, cairo_t *, const char *)
PROCEDURE(cairo_transform, cairo_t *, const cairo_matrix_t *)
PROCEDURE(cairo_translate, cairo_t *, double, double)
PROCEDURE(cairo_user_to_device, cairo_t *, double *, double *)
PROCEDURE(cairo_user_to_device_distance, cairo_t *, double *, double *)
/* NOLINTEND(bugprone-macro-parentheses,readability-inconsistent-declaration-parameter-name) */
/* clang-format on */
