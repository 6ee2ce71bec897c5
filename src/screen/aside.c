/* The column beside the panel, or the console: what the field itself may not say. */
#include <math.h>
#include <sys/param.h>

#include "base/translate.h"
#include "screen/widgets.h"

#define STEP_HEIGHT 21.0

/* Any result but a pass is said in a word too, for eyes that cannot tell red from green. */
static void draw_step(struct pen *pen, struct box row, const struct view *view, size_t index)
{
	static const char *const words[TONE_SKIPPED + 1] = { [TONE_FAIL] = N_("FAIL"),
							     [TONE_REVIEW] = N_("REVIEW"),
							     [TONE_SKIPPED] = N_("skipped") };
	const struct view_step *step = &view->frame.steps[index];
	bool current = index == view->frame.current_step;
	struct box mark = box_take_left(&row, 20);

	pen_fill(pen, (struct box){ mark.x, mark.y + mark.height / 2 - 5, 10, 10 },
		 widget_step_colour(view, index), 5);
	widget_row(
		pen, row, (struct ink){ TEXT_SMALL, current ? COLOUR_TEXT : COLOUR_QUIET, current },
		(struct ink){ 12, COLOUR_QUIET },
		&(struct view_row){ step->title, current ? NULL : translate(words[step->tone]) });
}

static void draw_steps(struct pen *pen, struct box body, const struct view *view)
{
	size_t shown = MIN(view->frame.step_count, (size_t)fmax(0, body.height / STEP_HEIGHT));
	size_t first = view->frame.current_step - MIN(view->frame.current_step, shown / 2);

	first = MIN(first, view->frame.step_count - shown);
	for (size_t i = first; i < first + shown; i++)
		draw_step(pen, box_take_top(&body, STEP_HEIGHT), view, i);
}

static void draw_legend(struct pen *pen, struct box body, const struct view *view)
{
	struct ink ink = { TEXT_SMALL, COLOUR_QUIET };

	if (body.height < (VIEW_LEGEND_KEYS + 1) * STEP_HEIGHT || view->no_legend)
		return;
	pen_line(pen, box_take_top(&body, STEP_HEIGHT), ink, translate("On a pattern:"));
	for (size_t i = 0; i < VIEW_LEGEND_KEYS; i++) {
		struct box row = box_take_top(&body, STEP_HEIGHT);
		pen_line(pen, box_take_left(&row, 64), ink, view_key_name(view_legend[i].key));
		pen_line(pen, row, (struct ink){ TEXT_SMALL, COLOUR_TEXT },
			 translate(view_legend[i].label));
	}
}

static void draw_words(struct pen *pen, struct box *body, const struct view *view)
{
	widget_row(pen, box_take_top(body, 34), (struct ink){ TEXT_TITLE, COLOUR_TEXT, true },
		   (struct ink){ TEXT_TITLE, COLOUR_REVIEW },
		   &(struct view_row){ view->title, view->countdown });
	pen_paragraph(pen, body, (struct ink){ 15, COLOUR_TEXT }, 7, view->prompt);
	pen_paragraph(pen, body, (struct ink){ 15, COLOUR_REVIEW }, 4, view->notice);
	if (view->entry && *view->entry)
		pen_line(pen, box_take_top(body, 34), (struct ink){ 24, COLOUR_TEXT, true },
			 view->entry);
	pen_paragraph(pen, body, (struct ink){ TEXT_SMALL, COLOUR_QUIET }, 1, view->last_reading);
}

void screen_draw_aside(struct screen *screen, const struct view *view, struct screen_size size,
		       struct font *font)
{
	struct pen pen;

	pen_init(&pen, screen, size, font, 350, 440);
	struct box page = pen.page;
	widget_top_bar(&pen, &page, view);
	widget_buttons(&pen, &page, view, view->key_count > 4 ? 3 : 2);
	widget_power(&pen, &page, view);
	widget_lot(&pen, &page, view);
	struct box body = box_inset(page, MARGIN, 6);
	draw_words(&pen, &body, view);
	if (view->photo.jpeg) {
		widget_finish_with_photo(&pen, box_inset(body, 0, 4), view->photo);
		return;
	}
	box_take_top(&body, MARGIN);
	if (view->frame.map.marker_count && body.height > 150)
		widget_map(&pen, box_inset(box_take_right(&body, body.width * 0.55), 4, 4), view);
	if (view->frame.step_count)
		draw_steps(&pen, body, view);
	else
		draw_legend(&pen, body, view);
	pen_finish(&pen);
}

void screen_draw_console(struct screen *screen, const struct view *view, struct screen_size size,
			 struct font *font)
{
	struct pen pen;

	if ((size.width_px < size.height_px) != size.quarter_turns % 2) {
		screen_draw_aside(screen, view, size, font);
		return;
	}
	pen_init(&pen, screen, size, font, 600, 340);
	struct box page = pen.page;
	widget_top_bar(&pen, &page, view);
	widget_buttons(&pen, &page, view, MAX(4, view->key_count));
	widget_power(&pen, &page, view);
	widget_lot(&pen, &page, view);
	struct box body = box_inset(page, MARGIN, 6);
	if (view->photo.jpeg) {
		struct box photo = box_take_right(&body, fmin(body.height, body.width / 2));
		box_take_right(&body, MARGIN);
		draw_words(&pen, &body, view);
		widget_finish_with_photo(&pen, photo, view->photo);
		return;
	}
	if (view->frame.step_count) {
		draw_steps(&pen, box_take_right(&body, 160), view);
		box_take_right(&body, 2 * MARGIN);
	}
	draw_words(&pen, &body, view);
	box_take_top(&body, 6);
	if (view->frame.step_count && view->frame.map.aspect > 0 && body.height > 40)
		widget_map(&pen, box_inset(body, 4, 4), view);
	pen_finish(&pen);
}
