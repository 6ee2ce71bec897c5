/* The attention check: now and then a field carries a planted dot, which must be marked. */
#pragma once

#include "station/flow.h"
#include "station/place.h"

/* Decides, as a unit starts, whether and where it gets one. */
void attention_plant(struct station *station);
void attention_describe(const struct station *station, struct view *view);

/* Each is true if it ended the check; the step then shows again, clean, and nothing else counts. */
bool attention_catch(struct station *station, struct place marked);
bool attention_miss(struct station *station, int64_t now_ns);
bool attention_excuse_fail(struct station *station, const struct kind *reason, int64_t now_ns);
/* The operator leaves the step some other way. */
void attention_leave(struct station *station);
