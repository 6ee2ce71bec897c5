#include "cli/rig_options.h"

#include "base/node.h"
#include "pattern/pack.h"

#define MOST_ZOOM 16

bool rig_options_read(const struct arguments *arguments, struct profile *profile,
		      struct rig_settings *settings, struct error *error)
{
	struct display_request *display = &settings->display;
	enum pixel_format format;

	*settings = (struct rig_settings){
		.profile = profile,
		.display.output = arguments_text(arguments, "output", "auto"),
		.display.console = arguments_text(arguments, "console", NULL),
		.display.format = arguments_text(arguments, "format", NULL),
		.display.legacy = arguments_flag(arguments, "legacy"),
		.display.quarter_turns = DISPLAY_TURNS_AUTO,
		.input_devices = arguments_text(arguments, "input", NULL),
		.backlight = arguments_text(arguments, "backlight", NULL),
		.power = arguments_text(arguments, "power", NULL),
		.layout = arguments_text(arguments, "layout", NULL),
		.keys = arguments_text(arguments, "keys", NULL),
		.control = arguments_text(arguments, "control", NULL),
	};
	if (!calibration_parse(arguments_text(arguments, "touch-matrix", NULL),
			       &settings->calibration, error))
		return error_within(error, "--touch-matrix");
	return (!display->format || pixel_format_parse(display->format, &format, error)) &&
	       arguments_size(arguments, "size", &display->width_px, &display->height_px, error) &&
	       arguments_int(arguments, "zoom", 1, MOST_ZOOM, &display->zoom, error) &&
	       arguments_choice(arguments, "rotate", NAMES("0", "90", "180", "270"),
				&display->quarter_turns, error);
}
