/* A verdict for people, with its violations and measurements. */
#pragma once

#include "judge/judge.h"
#include "profile/profile.h"

void print_verdict(const struct verdict *verdict, const struct profile *profile);
