/* The reasons to doubt a response time. */
#pragma once

#include "measure/trace/response.h"

/* A list of sentences, each with a cause and a way out. Empty for a clean trace. */
NEVER_NULL json_t *warnings_list(const struct response *response);
