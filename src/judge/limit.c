#include "judge/limit.h"

#include <string.h>

#include "base/text.h"

#define IMPLAUSIBLE_FACTOR 4
/* A good panel may be well under a maximum that stands alone: datasheets leave a wide margin. */
#define GOOD_UNDER_MAXIMUM 2

const char *const defect_class_names[] = { "", N_("minor"), N_("major"), N_("critical"), NULL };

const struct quantity_info quantities[QUANTITY_COUNT] = {
	[QUANTITY_LUMINANCE] = { "white.Y", "luminance", N_("Luminance"), "cd/m²", 1 },
	[QUANTITY_BLACK_LUMINANCE] = { "black.Y", "black-luminance", N_("Black luminance"), "cd/m²",
				       3 },
	[QUANTITY_CONTRAST] = { "contrast", "contrast", N_("Contrast ratio"), "", 1 },
	[QUANTITY_UNIFORMITY] = { "uniformity_percent", "uniformity-percent", N_("Uniformity"), "%",
				  1 },
	[QUANTITY_UNIFORMITY_RATIO] = { "uniformity_ratio", "uniformity-ratio",
					N_("Uniformity (max/min)"), "", 3, true, "Uniformity" },
	[QUANTITY_WHITE_X] = { "white.x", "white-x", N_("White x"), "", 4 },
	[QUANTITY_WHITE_Y] = { "white.y", "white-y", N_("White y"), "", 4 },
	[QUANTITY_RED_X] = { "red.x", "red-x", N_("Red x"), "", 4 },
	[QUANTITY_RED_Y] = { "red.y", "red-y", N_("Red y"), "", 4 },
	[QUANTITY_GREEN_X] = { "green.x", "green-x", N_("Green x"), "", 4 },
	[QUANTITY_GREEN_Y] = { "green.y", "green-y", N_("Green y"), "", 4 },
	[QUANTITY_BLUE_X] = { "blue.x", "blue-x", N_("Blue x"), "", 4 },
	[QUANTITY_BLUE_Y] = { "blue.y", "blue-y", N_("Blue y"), "", 4 },
	[QUANTITY_NTSC] = { "ntsc_percent", "ntsc-percent", N_("NTSC gamut"), "%", 1 },
	[QUANTITY_TO_BLACK] = { "response.to_black_ms", "to-black-ms", N_("Response to black"),
				"ms", 2 },
	[QUANTITY_TO_WHITE] = { "response.to_white_ms", "to-white-ms", N_("Response to white"),
				"ms", 2 },
	[QUANTITY_RESPONSE_SUM] = { "response_sum_ms", "response-sum-ms", N_("Response, both ways"),
				    "ms", 2, true, "Response" },
	[QUANTITY_VIEW_LEFT] = { "viewing.left", "viewing-left", N_("Viewing angle, left"), "°", 1,
				 false, "Viewing angle" },
	[QUANTITY_VIEW_RIGHT] = { "viewing.right", "viewing-right", N_("Viewing angle, right"), "°",
				  1, false, "Viewing angle" },
	[QUANTITY_VIEW_UP] = { "viewing.up", "viewing-up", N_("Viewing angle, up"), "°", 1, false,
			       "Viewing angle" },
	[QUANTITY_VIEW_DOWN] = { "viewing.down", "viewing-down", N_("Viewing angle, down"), "°", 1,
				 false, "Viewing angle" },
	[QUANTITY_VIEW_HORIZONTAL] = { "viewing_horizontal", "viewing-horizontal",
				       N_("Viewing angle, left + right"), "°", 1, true,
				       "Viewing angle" },
	[QUANTITY_VIEW_VERTICAL] = { "viewing_vertical", "viewing-vertical",
				     N_("Viewing angle, up + down"), "°", 1, true,
				     "Viewing angle" },
	[QUANTITY_TOUCH_ACCURACY] = { "touch.accuracy_mm", "accuracy-mm", N_("Touch accuracy"),
				      "mm", 2 },
	[QUANTITY_TOUCH_LINEARITY_MM] = { "touch.linearity_mm", "linearity-mm",
					  N_("Touch linearity"), "mm", 2 },
	[QUANTITY_TOUCH_LINEARITY_PERCENT] = { "touch.linearity_percent", "linearity-percent",
					       N_("Touch linearity"), "%", 2 },
	[QUANTITY_TOUCH_RATE] = { "touch.rate_hz", "rate-hz", N_("Touch report rate"), "Hz", 1 },
	[QUANTITY_TOUCH_RESPONSE] = { "touch.response_ms", "response-ms", N_("Touch response"),
				      "ms", 1 },
};

const char *const quantity_formulas[QUANTITY_COUNT] = {
	[QUANTITY_CONTRAST] = "white.Y / black.Y",
	[QUANTITY_UNIFORMITY] = "100 * points.min / points.max",
	[QUANTITY_UNIFORMITY_RATIO] = "points.max / points.min",
	/* Twice the area of the NTSC 1953 triangle, (0.67, 0.33) (0.21, 0.71) (0.14, 0.08). */
	[QUANTITY_NTSC] = ("100 * abs((green.x - red.x) * (blue.y - red.y) - "
			   "(blue.x - red.x) * (green.y - red.y)) / 0.3164"),
	[QUANTITY_RESPONSE_SUM] = "response.to_black_ms + response.to_white_ms",
	[QUANTITY_VIEW_HORIZONTAL] = "viewing.left + viewing.right",
	[QUANTITY_VIEW_VERTICAL] = "viewing.up + viewing.down",
};

enum quantity quantity_named(const char *name)
{
	enum quantity quantity = 0;

	while (quantity < QUANTITY_COUNT && strcmp(quantities[quantity].name, name) != 0)
		quantity++;
	return quantity;
}

const char *const measured_checks[] = { CHECK_OPTICAL, CHECK_RESPONSE, CHECK_VIEWING, CHECK_TOUCH,
					NULL };
const char *const touch_test_kinds[] = { "no-touch", "touch-dead-zone", "touch-ghost", NULL };

const char *quantity_check(const char *name)
{
	for (const char *const *check = measured_checks; *check; check++)
		if (text_starts_with(name, *check))
			return *check;
	return CHECK_OPTICAL;
}

bool quantity_is_response_time(enum quantity quantity)
{
	return quantity == QUANTITY_TO_BLACK || quantity == QUANTITY_TO_WHITE ||
	       quantity == QUANTITY_RESPONSE_SUM;
}

bool quantity_is_colour(enum quantity quantity)
{
	return quantity >= QUANTITY_WHITE_X && quantity <= QUANTITY_BLUE_Y;
}

bool limit_binds(const struct limit *limit)
{
	return limit->has_min || limit->has_max;
}

bool limit_is_stated(const struct limit *limit)
{
	return limit_binds(limit) || limit->has_typ;
}

const char *unit_gap(const char *unit)
{
	return *unit && strcmp(unit, "°") != 0 ? " " : "";
}

const char *limit_relate(enum limit_relation relation, const char *amount, struct voice voice)
{
	return voice_say(voice,
			 relation == LIMIT_AT_LEAST    ? N_("at least %s")
			 : relation == LIMIT_MORE_THAN ? N_("more than %s")
			 : relation == LIMIT_AT_MOST   ? N_("at most %s")
						       : N_("less than %s"),
			 amount);
}

const char *limit_in_words(const struct limit *limit, const char *unit, struct voice voice)
{
	struct decimal_text min = decimal_text(limit->min), max = decimal_text(limit->max);
	const char *above = limit_relate(LIMIT_AT_LEAST + limit->min_excluded, min.text, voice);
	const char *below = limit_relate(LIMIT_AT_MOST + limit->max_excluded, max.text, voice);
	const char *words;

	if (limit->has_min && limit->has_max && !limit->min_excluded && !limit->max_excluded)
		words = voice_say(voice, "%s to %s", min.text, max.text);
	else if (limit->has_min && limit->has_max)
		words = voice_say(voice, "%s and %s", above, below);
	else if (limit_binds(limit))
		words = limit->has_min ? above : below;
	else if (limit->has_typ)
		words = voice_say(voice, "typically %s", decimal_text(limit->typ).text);
	else
		return NULL;
	return arena_format(voice.arena, "%s%s%s", words, unit_gap(unit), unit);
}

/* Colours and angles have narrow ranges of their own, in which a factor means nothing. */
static bool has_scale(enum quantity quantity)
{
	return !quantity_is_colour(quantity) &&
	       (quantity < QUANTITY_VIEW_LEFT || quantity > QUANTITY_VIEW_VERTICAL);
}

bool limit_finds_implausible(const struct limit *limit, enum quantity quantity, double value)
{
	return has_scale(quantity) &&
	       limit_is_far_from(limit, value, quantity >= QUANTITY_TOUCH_ACCURACY);
}

bool limit_is_far_from(const struct limit *limit, double value, bool may_be_none)
{
	decimal low = limit->has_min ? limit->min : limit->max;
	decimal high = limit->has_max ? limit->max : limit->min;

	if (!limit_is_stated(limit))
		return false;
	if (limit->has_typ)
		low = high = limit->typ;
	else if (!limit->has_min)
		low = may_be_none ? 0 : low / GOOD_UNDER_MAXIMUM;
	return (high > 0 && value > IMPLAUSIBLE_FACTOR * decimal_to_double(high)) ||
	       value < decimal_to_double(low) / IMPLAUSIBLE_FACTOR;
}

bool limit_holds(const struct limit *limit, double value)
{
	double min = decimal_to_double(limit->min), max = decimal_to_double(limit->max);

	if (limit->has_min && (limit->min_excluded ? value <= min : value < min))
		return false;
	return !(limit->has_max && (limit->max_excluded ? value >= max : value > max));
}
