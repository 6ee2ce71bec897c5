#include "judge/measurements.h"

#include "judge/violation.h"
#include "judge/wide.h"

/* Twice the area of the NTSC 1953 triangle, (0.67, 0.33) (0.21, 0.71) (0.14, 0.08), in CIE 1931. */
#define NTSC_DOUBLE_AREA INT64_C(316400000)

/* A value as a fraction, so that nothing is rounded before it is compared. */
struct ratio {
	bool known;
	struct wide over, under;
};

static struct ratio ratio_of(bool known, int64_t over, int64_t under)
{
	return (struct ratio){ known, wide_of(over), wide_of(under) };
}

static struct ratio sum_of(const struct readings *readings, enum quantity a, enum quantity b)
{
	return ratio_of(readings->has[a] && readings->has[b],
			readings->values[a] + readings->values[b], DECIMAL_ONE);
}

static struct ratio gamut_of(const struct readings *readings)
{
	const decimal *v = readings->values;
	struct wide area = wide_subtract(wide_product(v[QUANTITY_GREEN_X] - v[QUANTITY_RED_X],
						      v[QUANTITY_BLUE_Y] - v[QUANTITY_RED_Y]),
					 wide_product(v[QUANTITY_BLUE_X] - v[QUANTITY_RED_X],
						      v[QUANTITY_GREEN_Y] - v[QUANTITY_RED_Y]));
	struct ratio gamut = { true, wide_absolute(area),
			       wide_product(NTSC_DOUBLE_AREA, DECIMAL_ONE / 100) };
	for (int i = QUANTITY_RED_X; i <= QUANTITY_BLUE_Y; i++)
		gamut.known &= readings->has[i];
	return gamut;
}

static struct ratio value_of(const struct readings *readings, enum quantity quantity)
{
	switch (quantity) {
	case QUANTITY_CONTRAST:
		return ratio_of(readings->has[QUANTITY_LUMINANCE] &&
					readings->has[QUANTITY_BLACK_LUMINANCE],
				readings->values[QUANTITY_LUMINANCE],
				readings->values[QUANTITY_BLACK_LUMINANCE]);
	case QUANTITY_UNIFORMITY:
		return ratio_of(readings->has_uniformity, 100 * readings->dimmest,
				readings->brightest);
	case QUANTITY_UNIFORMITY_RATIO:
		return ratio_of(readings->has_uniformity, readings->brightest, readings->dimmest);
	case QUANTITY_NTSC:
		return gamut_of(readings);
	case QUANTITY_RESPONSE_SUM:
		return sum_of(readings, QUANTITY_TO_BLACK, QUANTITY_TO_WHITE);
	case QUANTITY_VIEW_HORIZONTAL:
		return sum_of(readings, QUANTITY_VIEW_LEFT, QUANTITY_VIEW_RIGHT);
	case QUANTITY_VIEW_VERTICAL:
		return sum_of(readings, QUANTITY_VIEW_UP, QUANTITY_VIEW_DOWN);
	default:
		return ratio_of(readings->has[quantity], readings->values[quantity], DECIMAL_ONE);
	}
}

static int compare(struct ratio value, decimal limit)
{
	return wide_compare(wide_multiply(value.over, wide_of(DECIMAL_ONE)),
			    wide_multiply(value.under, wide_of(limit)));
}

static void report(struct verdict *verdict, struct measurement *measurement, enum outcome outcome,
		   struct buffer *text)
{
	measurement->outcome = outcome;
	violation_add(verdict, outcome, measurement->limit.defect_class, measurement->limit.clause,
		      text);
}

static void report_beyond(struct verdict *verdict, struct measurement *measurement,
			  const char *relation, decimal bound)
{
	const struct quantity_info *info = &quantities[measurement->quantity];
	struct buffer text = { 0 };
	measurement->places =
		violation_places(measurement->value, decimal_to_double(bound), info->places);
	buffer_format(&text, "%s is ", info->label);
	measurement_describe_value(&text, measurement);
	buffer_format(&text, ", %s %s%s%s required", relation, decimal_text(bound).text,
		      quantity_unit_gap(info), info->unit);
	report(verdict, measurement, OUTCOME_FAIL, &text);
}

static void report_doubt(struct verdict *verdict, struct measurement *measurement, const char *what,
			 const char *why)
{
	struct buffer text = { 0 };
	buffer_format(&text, "%s %s: %s", quantities[measurement->quantity].label, what, why);
	report(verdict, measurement, OUTCOME_REVIEW, &text);
}

static void judge(struct verdict *verdict, struct measurement *measurement, struct ratio value,
		  const struct readings *readings)
{
	const struct limit *limit = &measurement->limit;
	enum quantity quantity = measurement->quantity;
	bool is_response = quantity >= QUANTITY_TO_BLACK && quantity <= QUANTITY_RESPONSE_SUM;
	if (!measurement->has_value)
		report_doubt(verdict, measurement, "cannot be worked out",
			     quantity == QUANTITY_CONTRAST
				     ? "black reads 0, below the meter's range"
				     : "a point reads 0");
	else if (is_response && readings->response_warning)
		/* A bad trace is the station's fault, so it no more fails a panel than passes one.
		 */
		report_doubt(verdict, measurement, "cannot be judged, as the trace is in doubt",
			     readings->response_warning);
	else if (limit->has_min && compare(value, limit->min) < (limit->min_excluded ? 1 : 0))
		report_beyond(verdict, measurement, limit->min_excluded ? "more than" : "at least",
			      limit->min);
	else if (limit->has_max && compare(value, limit->max) > (limit->max_excluded ? -1 : 0))
		report_beyond(verdict, measurement, limit->max_excluded ? "less than" : "at most",
			      limit->max);
}

void measurements_judge(const struct standard *standard, const struct readings *readings,
			struct verdict *verdict)
{
	for (enum quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
		const struct limit *limit = &standard->limits[quantity];
		struct ratio value = value_of(readings, quantity);
		if (!limit_is_stated(limit) &&
		    (!value.known || quantities[quantity].only_if_stated))
			continue;
		struct measurement *measurement =
			ARRAY_APPEND(verdict->measurements, verdict->measurement_count);
		*measurement = (struct measurement){
			.quantity = quantity,
			.limit = *limit,
			.measured = value.known,
			.has_value = value.known && wide_sign(value.under) != 0,
			.places = quantities[quantity].places,
		};
		measurement->limit.clause = limit->clause ? alloc_string(limit->clause) : NULL;
		if (measurement->has_value)
			measurement->value =
				wide_to_double(value.over) / wide_to_double(value.under);
		if (value.known && limit_binds(limit))
			judge(verdict, measurement, value, readings);
	}
}
