#include "display/sdl_view.h"

#include <string.h>
#include <sys/param.h>

/* Where the panel's part of the window ends. */
static int panel_right(const struct sdl_view *view)
{
	int room = view->aside_below ? view->width
				     : MAX(view->width - view->aside_width, view->width / 2);

	return MIN(view->panel_width * view->zoom, room);
}

static struct rectangle aside_bounds(const struct sdl_view *view)
{
	return (struct rectangle){ view->aside_below ? 0 : panel_right(view),
				   view->aside_below ? view->panel_height * view->zoom : 0,
				   view->aside_width, view->aside_height };
}

static int hidden_columns(const struct sdl_view *view)
{
	return view->panel_width - MAX(1, panel_right(view) / view->zoom);
}

static int hidden_rows(const struct sdl_view *view)
{
	return MAX(0, view->panel_height - MAX(1, view->height / view->zoom));
}

bool sdl_view_is_cropped(const struct sdl_view *view)
{
	return hidden_columns(view) || hidden_rows(view);
}

void sdl_view_scroll(struct sdl_view *view, int right, int down)
{
	view->scroll_x = MAX(0, MIN(view->scroll_x + right, hidden_columns(view)));
	view->scroll_y = MAX(0, MIN(view->scroll_y + down, hidden_rows(view)));
}

enum sdl_view_part sdl_view_locate(const struct sdl_view *view, int *x, int *y)
{
	struct rectangle aside = aside_bounds(view);

	if (*x < 0 || *y < 0)
		return VIEW_NOTHING;
	if (*x >= aside.x && *y >= aside.y) {
		*x -= aside.x;
		*y -= aside.y;
		return *x < view->aside_width && *y < view->aside_height ? VIEW_ASIDE
									 : VIEW_NOTHING;
	}
	*x = view->scroll_x + *x / view->zoom;
	*y = view->scroll_y + *y / view->zoom;
	return *x < view->panel_width && *y < view->panel_height ? VIEW_PANEL : VIEW_NOTHING;
}

static void draw_panel_row(const struct sdl_view *view, const uint32_t *pixels, uint32_t *row)
{
	int width = MIN(panel_right(view), (view->panel->width_px - view->scroll_x) * view->zoom);

	for (int x = 0, column = view->scroll_x; x < width; column++)
		for (int end = MIN(x + view->zoom, width); x < end; x++)
			row[x] = pixels[column];
}

void sdl_view_draw_row(const struct sdl_view *view, int y, uint32_t *row)
{
	int panel_y = view->scroll_y + y / view->zoom;
	struct rectangle aside = aside_bounds(view);

	for (int x = 0; x < view->width; x++)
		row[x] = SDL_VIEW_BACKGROUND;
	if (view->panel && panel_y < view->panel->height_px)
		draw_panel_row(view, view->panel->rows[panel_y], row);
	if (view->aside && y >= aside.y && y - aside.y < view->aside->height_px)
		memcpy(row + aside.x, view->aside->rows[y - aside.y],
		       (size_t)MIN(view->aside->width_px, view->width - aside.x) * sizeof(*row));
}
