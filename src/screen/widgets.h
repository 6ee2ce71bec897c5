/* Parts that several screens share. Each takes its room from `page`. */
#pragma once

#include "screen/pen.h"

/* How far from its pixel the cursor's arms begin, in glass_unit_px. */
#define CROSS_GAP 4

/* The heading, and under it the unit's progress. */
void widget_top_bar(struct pen *pen, struct box *page, const struct view *view);
/* The colour of one of the unit's steps, wherever they are shown. */
uint32_t widget_step_colour(const struct view *view, size_t index);
/* The view's keys as buttons, at the bottom, at most `columns` in a row. */
void widget_buttons(struct pen *pen, struct box *page, const struct view *view, size_t columns);
uint32_t widget_button_colour(const struct view *view, enum action_type key);
/* What the keys do on a pattern, at the bottom. */
void widget_legend(struct pen *pen, struct box *page, const struct view *view);
/* The same as a map of where to tap, in a column at the right or else at the bottom. */
void widget_zones(struct pen *pen, struct box *page);
/* What has been typed, in a field. */
void widget_entry(struct pen *pen, struct box field, const char *text);
/* A row's label on the left and its detail on the right. */
void widget_row(struct pen *pen, struct box box, struct ink label, struct ink detail,
		const struct view_row *row);
/* The view's rows, scrolled to the selected one. `stacked` puts each detail under its label. */
void widget_list(struct pen *pen, struct box box, const struct view *view, double row_height,
		 bool stacked);
void widget_map(struct pen *pen, struct box box, const struct view *view);
/* The ground for words that lie over a pattern. */
void widget_card(struct pen *pen, struct box card);
void widget_points(struct pen *pen, struct box box, const struct view *view);
/* Between cold swaps, whether the panel may be unplugged, at the bottom. */
void widget_power(struct pen *pen, struct box *page, const struct view *view);
/* The lot's progress and an alert, if the view has them, at the bottom. */
void widget_lot(struct pen *pen, struct box *page, const struct view *view);
/* The place around the cursor, enlarged, beside the cursor's card. */
void widget_magnifier(struct pen *pen, struct box card, const struct view *view);
/* Does pen_finish, and then puts the photo in the box, as large as it fits. */
void widget_finish_with_photo(struct pen *pen, struct box box, struct view_photo shown);
/* The view's open keypad, with its words and its entry, filling the box. */
void widget_keypad(struct pen *pen, struct box box, const struct view *view);
/* The button that opens it. */
void widget_keypad_button(struct pen *pen, struct box cell);

/* The keys of a field's thirds, by row and column. */
extern const enum action_type widget_zone_keys[3][3];
