#include "judge/limit.h"

#include <string.h>

const struct quantity_info quantities[QUANTITY_COUNT] = {
	[QUANTITY_LUMINANCE] = { "white.Y", "luminance", "Luminance", "cd/m²", 1 },
	[QUANTITY_BLACK_LUMINANCE] = { "black.Y", "black-luminance", "Black luminance", "cd/m²",
				       3 },
	[QUANTITY_CONTRAST] = { "contrast", "contrast", "Contrast ratio", "", 1 },
	[QUANTITY_UNIFORMITY] = { "uniformity_percent", "uniformity-percent", "Uniformity", "%",
				  1 },
	[QUANTITY_UNIFORMITY_RATIO] = { "uniformity_ratio", "uniformity-ratio",
					"Uniformity (max/min)", "", 3, true },
	[QUANTITY_WHITE_X] = { "white.x", "white-x", "White x", "", 4 },
	[QUANTITY_WHITE_Y] = { "white.y", "white-y", "White y", "", 4 },
	[QUANTITY_RED_X] = { "red.x", "red-x", "Red x", "", 4 },
	[QUANTITY_RED_Y] = { "red.y", "red-y", "Red y", "", 4 },
	[QUANTITY_GREEN_X] = { "green.x", "green-x", "Green x", "", 4 },
	[QUANTITY_GREEN_Y] = { "green.y", "green-y", "Green y", "", 4 },
	[QUANTITY_BLUE_X] = { "blue.x", "blue-x", "Blue x", "", 4 },
	[QUANTITY_BLUE_Y] = { "blue.y", "blue-y", "Blue y", "", 4 },
	[QUANTITY_NTSC] = { "ntsc_percent", "ntsc-percent", "NTSC gamut", "%", 1 },
	[QUANTITY_TO_BLACK] = { "response.to_black_ms", "to-black-ms", "Response to black", "ms",
				2 },
	[QUANTITY_TO_WHITE] = { "response.to_white_ms", "to-white-ms", "Response to white", "ms",
				2 },
	[QUANTITY_RESPONSE_SUM] = { "response_sum_ms", "response-sum-ms", "Response, both ways",
				    "ms", 2, true },
	[QUANTITY_VIEW_LEFT] = { "viewing.left", "viewing-left", "Viewing angle, left", "°", 1 },
	[QUANTITY_VIEW_RIGHT] = { "viewing.right", "viewing-right", "Viewing angle, right", "°",
				  1 },
	[QUANTITY_VIEW_UP] = { "viewing.up", "viewing-up", "Viewing angle, up", "°", 1 },
	[QUANTITY_VIEW_DOWN] = { "viewing.down", "viewing-down", "Viewing angle, down", "°", 1 },
	[QUANTITY_VIEW_HORIZONTAL] = { "viewing_horizontal", "viewing-horizontal",
				       "Viewing angle, left + right", "°", 1, true },
	[QUANTITY_VIEW_VERTICAL] = { "viewing_vertical", "viewing-vertical",
				     "Viewing angle, up + down", "°", 1, true },
	[QUANTITY_TOUCH_ACCURACY] = { "touch.accuracy_mm", "accuracy-mm", "Touch accuracy", "mm",
				      2 },
	[QUANTITY_TOUCH_LINEARITY_MM] = { "touch.linearity_mm", "linearity-mm", "Touch linearity",
					  "mm", 2 },
	[QUANTITY_TOUCH_LINEARITY_PERCENT] = { "touch.linearity_percent", "linearity-percent",
					       "Touch linearity", "%", 2 },
	[QUANTITY_TOUCH_RATE] = { "touch.rate_hz", "rate-hz", "Touch report rate", "Hz", 1 },
	[QUANTITY_TOUCH_RESPONSE] = { "touch.response_ms", "response-ms", "Touch response", "ms",
				      1 },
};

bool limit_binds(const struct limit *limit)
{
	return limit->has_min || limit->has_max;
}

bool limit_is_stated(const struct limit *limit)
{
	return limit_binds(limit) || limit->has_typ;
}

const char *quantity_unit_gap(const struct quantity_info *info)
{
	return *info->unit && strcmp(info->unit, "°") != 0 ? " " : "";
}

void limit_describe(struct buffer *text, const struct limit *limit, enum quantity quantity)
{
	const struct quantity_info *info = &quantities[quantity];
	bool is_window =
		limit->has_min && limit->has_max && !limit->min_excluded && !limit->max_excluded;
	if (is_window)
		buffer_format(text, "%s to %s", decimal_text(limit->min).text,
			      decimal_text(limit->max).text);
	if (!is_window && limit->has_min)
		buffer_format(text, "%s %s%s", limit->min_excluded ? "more than" : "at least",
			      decimal_text(limit->min).text, limit->has_max ? " and " : "");
	if (!is_window && limit->has_max)
		buffer_format(text, "%s %s", limit->max_excluded ? "less than" : "at most",
			      decimal_text(limit->max).text);
	if (!limit_binds(limit) && limit->has_typ)
		buffer_format(text, "typically %s", decimal_text(limit->typ).text);
	if (limit_is_stated(limit))
		buffer_format(text, "%s%s", quantity_unit_gap(info), info->unit);
}
