#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/text.h"
#include "display/fb.h"

static bool lies_under(const char *path, const char *folder)
{
	char *real = realpath(path, NULL), *above = realpath(folder, NULL);
	bool under = real && above && text_starts_with(real, above) && real[strlen(above)] == '/';

	free(real);
	free(above);
	return under;
}

/* fbtft and ssd1307fb make their own. Another is trusted only if it has no other to light. */
char *fb_backlight(const char *classes, const char *device)
{
	struct arena arena = { 0 };
	char *node = realpath(device, NULL), *name = NULL;
	const char *parent =
		arena_format(&arena, "%s/graphics/%s/device", classes, basename(node ?: device));
	const char **lights = file_list(arena_format(&arena, "%s/backlight/*", classes), &arena);
	const char **screens =
		file_list(arena_format(&arena, "%s/graphics/fb[0-9]*", classes), &arena);

	for (size_t i = 0; lights[i] && !name; i++)
		if (lies_under(lights[i], parent) || (!lights[1] && screens[0] && !screens[1]))
			name = alloc_string(basename(lights[i]));
	free(node);
	arena_finish(&arena);
	return name;
}
