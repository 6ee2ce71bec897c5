#include "display/display.h"

#include <stdlib.h>
#include <string.h>

#include "base/node.h"
#include "base/text.h"
#include "display/charlcd.h"
#include "display/kms.h"
#include "display/none.h"
#include "display/sdl.h"

static bool is_set(const char *variable)
{
	const char *value = getenv(variable);

	return value && *value;
}

const char *display_resolve_output(const char *output)
{
	if (!text_same_name(output, "auto"))
		return output;
	return WITH_SDL && (is_set("WAYLAND_DISPLAY") || is_set("DISPLAY")) ? "sdl" : "kms";
}

struct display *display_open(const struct display_request *request, struct error *error)
{
	const char *output = display_resolve_output(request->output);
	bool is_module = request->profile && request->profile->characters.columns;
	bool is_kms = text_same_name(output, "kms") || !strncasecmp(output, "kms:", 4);

	if (text_same_name(output, "lcd") ||
	    (is_module && is_kms && text_same_name(request->output, "auto")))
		return charlcd_open(NULL, request, error);
	if (!strncasecmp(output, "lcd:", 4) && output[4])
		return charlcd_open(output + 4, request, error);
	if (is_module && is_kms) {
		error_set(error, ERROR_INPUT,
			  "%s is a character module, which kms cannot drive; use --output lcd",
			  request->profile->name);
		return NULL;
	}
	if (text_same_name(output, "kms"))
		return kms_open(NULL, request, error);
	if (!strncasecmp(output, "kms:", 4) && output[4])
		return kms_open(output + 4, request, error);
	if (text_same_name(output, "sdl"))
		return sdl_open(request, error);
	if (text_same_name(output, "none"))
		return none_open(request);
	char *hint = suggestion_among(
		output, NAMES("auto", "kms", "kms:CONNECTOR", "lcd", "lcd:DEVICE", "sdl", "none"));
	error_set(error, ERROR_INPUT, "\"%s\" is not an output%s", output, hint);
	free(hint);
	return NULL;
}

void display_destroy(struct display *display)
{
	if (display)
		display->ops->destroy(display);
}

bool display_show(struct display *display, struct picture *picture, struct shown *shown,
		  struct error *error)
{
	return display->ops->show(display, picture, shown, error);
}

bool display_is_busy(struct display *display)
{
	return display->ops->is_busy && display->ops->is_busy(display);
}

void display_prepare(struct display *display, struct picture *picture)
{
	if (display->ops->prepare)
		display->ops->prepare(display, picture);
}

void display_show_aside(struct display *display, struct picture *picture)
{
	if (display->ops->show_aside)
		display->ops->show_aside(display, picture);
}

bool display_switch_off(struct display *display, struct error *error)
{
	return !display->ops->switch_off || display->ops->switch_off(display, error);
}

bool display_reprobe(struct display *display, struct error *error)
{
	return !display->ops->reprobe || display->ops->reprobe(display, error);
}

void display_switch_console(struct display *display, int number)
{
	if (display->ops->switch_console)
		display->ops->switch_console(display, number);
}
