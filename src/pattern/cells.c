#include "pattern/cells.h"

#include <string.h>

#include "base/translate.h"

#define LIT 0xffffffu
/* How many pictures of a moving pattern are checked. The output refuses a bad later one itself. */
#define CHANGES_CHECKED (2 * PATTERN_MAX_LAYERS)

struct rectangle cells_bounds(const struct characters *module, int cell)
{
	return (struct rectangle){ cell % module->columns * module->cell_width_dots,
				   cell / module->columns * module->cell_height_dots,
				   module->cell_width_dots, module->cell_height_dots };
}

int cells_at(const struct characters *module, int x, int y)
{
	return y / module->cell_height_dots * module->columns + x / module->cell_width_dots;
}

void cells_put_character(const struct characters *module, struct picture *picture, int cell,
			 int code)
{
	struct rectangle box = cells_bounds(module, cell);

	if (!picture->codes) {
		picture->code_count = (size_t)module->columns * module->rows;
		picture->codes = alloc_zeroed(picture->code_count, 1);
	}
	picture->codes[cell] = code;
	for (int y = 0; y < box.height; y++)
		for (int x = 0; x < box.width; x++)
			picture->rows[box.y + y][box.x + x] =
				cell_font_is_lit(code, x, y) ? LIT : 0;
}

static bool shows_character(const struct picture *picture, struct rectangle box, int code)
{
	for (int y = 0; y < box.height; y++)
		for (int x = 0; x < box.width; x++)
			if ((picture->rows[box.y + y][box.x + x] & LIT) !=
			    (cell_font_is_lit(code, x, y) ? LIT : 0))
				return false;
	return true;
}

static bool read_glyph(const struct picture *picture, struct rectangle box, struct glyph *glyph)
{
	*glyph = (struct glyph){ 0 };
	for (int y = 0; y < box.height; y++) {
		for (int x = 0; x < box.width; x++) {
			uint32_t colour = picture->rows[box.y + y][box.x + x] & LIT;
			if (colour && colour != LIT)
				return false;
			glyph->rows[y] = glyph->rows[y] << 1 | (colour == LIT);
		}
	}
	return true;
}

/* Finds or adds the glyph, and gives its index. That is CELLS_MAX_GLYPHS if there is no room. */
static int index_of(struct cells *cells, const struct glyph *glyph)
{
	int index = 0;

	while (index < cells->glyph_count &&
	       memcmp(&cells->glyphs[index], glyph, sizeof(*glyph)) != 0)
		index++;
	if (index == cells->glyph_count && index < CELLS_MAX_GLYPHS)
		cells->glyphs[cells->glyph_count++] = *glyph;
	return index;
}

bool cells_from_picture(const struct characters *module, const struct picture *picture,
			struct cells *cells, struct error *error)
{
	*cells = (struct cells){ 0 };
	for (int cell = 0; cell < module->columns * module->rows; cell++) {
		struct rectangle box = cells_bounds(module, cell);
		int code = picture->codes && picture->codes[cell] ? picture->codes[cell] : ' ';
		struct glyph glyph;

		if (shows_character(picture, box, code))
			cells->codes[cell] = code;
		else if (shows_character(picture, box, ' '))
			cells->codes[cell] = ' ';
		else if (!read_glyph(picture, box, &glyph))
			return error_input(error, "it has colours or grays, and a character "
						  "module's dots are only white (lit) or black");
		else if ((cells->codes[cell] = index_of(cells, &glyph)) == CELLS_MAX_GLYPHS)
			return error_input(error,
					   "it needs more than %d different glyphs at once, which "
					   "is all that a character module holds",
					   CELLS_MAX_GLYPHS);
	}
	return true;
}

bool cells_check_pattern(const struct pattern *pattern, const struct profile *profile,
			 struct error *error)
{
	if (!profile->characters.columns)
		return !pattern->needs_characters ||
		       error_input(error,
				   "the pattern %s is for a character module, and %s is not one",
				   pattern->name, profile->name);
	struct canvas canvas = { .profile = profile, .font = font_create() };
	uint64_t frame = 0;
	bool fits = true;

	for (int i = 0; fits && i < CHANGES_CHECKED && frame != UINT64_MAX; i++) {
		struct picture *picture = pattern_draw(pattern, &canvas, frame);
		struct cells cells;

		fits = cells_from_picture(&profile->characters, picture, &cells, error);
		picture_unref(picture);
		frame = pattern_next_change(pattern, &canvas, frame);
	}
	font_destroy(canvas.font);
	return fits ||
	       error_within(error, "%s cannot show the pattern %s", profile->name, pattern->name);
}

const char *cells_describe_cell(const struct characters *module, int x, int y, struct arena *arena)
{
	return arena_format(arena, KEPT("row %d, cell %d"), y / module->cell_height_dots + 1,
			    x / module->cell_width_dots + 1);
}

const char *cells_describe_dot(const struct characters *module, int x, int y, struct arena *arena)
{
	return arena_format(arena, KEPT("row %d, cell %d, dot %d across and %d down"),
			    y / module->cell_height_dots + 1, x / module->cell_width_dots + 1,
			    x % module->cell_width_dots + 1, y % module->cell_height_dots + 1);
}
