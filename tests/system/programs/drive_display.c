/*
 * Drives the KMS output with no station: drive_display [--legacy]. A line "off" switches the panel
 * off, and any other is a colour to show, as RRGGBB. Each is answered once it is done.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display/display.h"

static bool obey(struct display *display, const char *line, struct error *error)
{
	if (!strcmp(line, "off\n"))
		return display_switch_off(display, error);
	struct picture *picture = picture_create(display->width_px, display->height_px);
	uint32_t colour = strtoul(line, NULL, 16);
	struct shown shown;

	for (int y = 0; y < picture->height_px; y++)
		for (int x = 0; x < picture->width_px; x++)
			picture->rows[y][x] = colour;
	bool worked = display_show(display, picture, &shown, error);

	picture_unref(picture);
	return worked;
}

int main(int count, char **words)
{
	struct display_request request = { .output = "kms",
					   .legacy = count > 1 && !strcmp(words[1], "--legacy"),
					   .loop = loop_create() };
	struct error error = { 0 };
	struct display *display = display_open(&request, &error);
	char line[16];

	if (!display)
		puts(error.message);
	while (display && fgets(line, sizeof(line), stdin)) {
		puts(obey(display, line, &error) ? "done" : error.message);
		fflush(stdout);
	}
	display_destroy(display);
	loop_destroy(request.loop);
	error_clear(&error);
	return 0;
}
