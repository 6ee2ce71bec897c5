/* What each control command does to the station. */
#pragma once

#include "station/station.h"

bool commands_obey(struct station *station, const struct action *action, struct error *error);
