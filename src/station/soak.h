/* A first step that lasts for hours: the plan's patterns in turn, or one pattern held. */
#pragma once

#include "station/flow.h"

extern const struct mode mode_soak;

bool soak_is_current(const struct station *station);
/* Whether a script's `pass` waits for the time to be over. */
bool soak_is_awaited(const struct station *station);
/* Brings the record's "soak" up to date, and goes on if the time is over and somebody waits. */
void soak_tick(struct station *station, int64_t now_ns);
/* Carries on from an earlier record of this serial, if that is the same soak, cut off. */
void soak_resume(struct station *station, const json_t *earlier);
