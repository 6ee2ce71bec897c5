/* What the steps that take readings share: their way into the unit, and the mode that asks. */
#pragma once

#include "station/mode.h"

/* A value that is off by this factor, half way to a thousand, is more likely in another unit. */
#define MEASURING_SCALE_SLIP 30

/* Whether the current step has taken any. */
bool measuring_begun(const struct station *station);
/* Readings, judged alone. The verdict has no outcome if they cannot be right. */
struct verdict measuring_judge(const struct station *station, const struct readings *readings,
			       struct arena *arena);
/*
 * Adds `taken` to the unit's readings, and logs the latest among them. One beyond its limit is
 * said at once, while it can be taken again. False with no error if it is so unlikely that the
 * operator is asked first; the step is then given it again, or not at all.
 */
bool measuring_store(struct station *station, const struct readings *taken,
		     struct step_reading latest, const struct action *action, struct error *error);
/* Does that, and passes the step. */
bool measuring_take(struct station *station, const struct readings *taken,
		    struct step_reading latest, const struct action *action, struct error *error);

/* Refuses light that cannot be right. */
bool measuring_read_light(const struct light *light, bool lit, struct light_reading *reading,
			  struct error *error);
/* Reads `count` response times in ms. */
bool measuring_read_times(const char *text, size_t count, decimal *times, struct error *error);
/* Hands Y, or Y x y, to the step's take_light. */
step_take_text measuring_take_typed_light;
/* Hands `text` to `take`, and notes a refusal for the record. */
bool measuring_offer(struct station *station, step_take_text *take, const char *text,
		     const struct action *action, struct error *error);
/* Does that with the entry, and shows a refusal. */
void measuring_confirm(struct station *station, step_take_text *take, const struct action *action);

/* Whether Right has the meter read the current step; and that move (modes/metering.c). */
bool metering_is_possible(const struct station *station);
bool metering_begin(struct station *station, const struct action *action, struct error *error);

/* The mode of a pattern that is on the glass for a meter, and its parts (modes/measure.c). */
extern const struct mode mode_measure;
bool measure_intercept(struct station *station, const struct action *action);
bool measure_pass(struct station *station, const struct action *action, struct error *error);
void measure_describe(const struct station *station, struct view *view);
void measure_describe_entry(const struct station *station, struct view *view);
