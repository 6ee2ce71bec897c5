#include "screen/character_lcd.h"

#include <stdlib.h>

#include "pattern/cells.h"

#define LIT 0xffffffu

const struct pattern *character_lcd_pattern(const struct view *view)
{
	const struct view_frame *frame = &view->frame;

	if (view->panel.pattern || !frame->step_count)
		return view->panel.pattern;
	return frame->steps[frame->current_step].pattern;
}

/* Never translated: every controller has these letters, and few have others. */
static const char *word_for(const struct view *view)
{
	static const char *const verdicts[TONE_SKIPPED + 1] = {
		[TONE_PASS] = "PASS", [TONE_FAIL] = "FAIL", [TONE_REVIEW] = "REVIEW"
	};

	if (view->layout != VIEW_VERDICT)
		return view->layout == VIEW_ENTRY ? "READY" : "";
	return verdicts[view->tone] ?: "NO VERDICT";
}

static struct picture *draw_word(const struct profile *profile, const char *word)
{
	const struct geometry *geometry = &profile->standard.geometry;
	struct picture *picture = picture_create(geometry->width_px, geometry->height_px);

	for (int i = 0; i < profile->characters.columns && word[i]; i++)
		cells_put_character(&profile->characters, picture, i, word[i]);
	return picture;
}

/* The cells beside the dot's own go dark, but for lines that aim at it. */
static void draw_pointer(const struct characters *module, struct picture *picture, int x, int y)
{
	int own = cells_at(module, x, y);

	for (int cell = 0; cell < module->columns * module->rows; cell++) {
		int across = abs(cell % module->columns - own % module->columns);
		int down = abs(cell / module->columns - own / module->columns);
		struct rectangle box = cells_bounds(module, cell);

		if (cell == own || across > 1 || down > 1)
			continue;
		cells_put_character(module, picture, cell, ' ');
		for (int i = 0; !down && i < box.width; i++)
			picture->rows[y][box.x + i] = LIT;
		for (int i = 0; !across && i < box.height; i++)
			picture->rows[box.y + i][x] = LIT;
	}
}

static void point_at(const struct characters *module, struct picture *picture, int x, int y)
{
	struct error error = { 0 };
	struct cells cells;

	draw_pointer(module, picture, x, y);
	if (cells_from_picture(module, picture, &cells, &error))
		return;
	error_clear(&error);
	/* The pattern leaves no glyphs for the lines, so only the dot's own cell keeps it. */
	for (int cell = 0; cell < module->columns * module->rows; cell++)
		if (cell != cells_at(module, x, y))
			cells_put_character(module, picture, cell, ' ');
	draw_pointer(module, picture, x, y);
}

struct picture *character_lcd_draw(const struct view *view, const struct canvas *canvas)
{
	if (!character_lcd_pattern(view))
		return draw_word(canvas->profile, word_for(view));
	if (!view_cursor(view) && !view->panel.planted)
		return NULL;
	struct picture *pattern = pattern_draw(character_lcd_pattern(view), canvas, 0);
	struct picture *picture = picture_copy(pattern);

	picture_unref(pattern);
	if (view->panel.planted)
		picture->rows[view->panel.planted->y][view->panel.planted->x] =
			view->panel.planted->colour ? LIT : 0;
	if (view_cursor(view))
		point_at(&canvas->profile->characters, picture, view->cursor.x, view->cursor.y);
	return picture;
}
