/* What the readers of defects and of readings share. */
#pragma once

#include "base/decimal.h"
#include "base/json.h"

/* An object with none but the NULL-ended `keys`. Letter case matters: "Y" is not "y". */
bool input_check_keys(const json_t *object, const char *what, const char *const *keys,
		      struct error *error);
/* NULL for a key that is left out or null. */
const json_t *input_get(const json_t *object, const char *key);
/* A number from `least` to `most`, which are whole. */
bool input_number(const json_t *json, const char *name, int least, int most, decimal *value,
		  struct error *error);
/* Each leaves its result alone if the key is left out. Empty text is NULL. */
bool input_text(const json_t *object, const char *key, const char **text, struct error *error);
bool input_choice(const json_t *object, const char *key, const char *const *names, int *index,
		  struct error *error);
