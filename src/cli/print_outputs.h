/* `list outputs` for people: a line for each output, then what each connector offers. */
#pragma once

#include "base/json.h"

void print_outputs(const json_t *rows);
