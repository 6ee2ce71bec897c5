/* The properties of one KMS object, by name. */
#pragma once

#include "display/kms/card.h"

struct properties {
	uint32_t object, type;
	drmModeObjectProperties *values;
	drmModePropertyRes **kinds; /* one for each value; NULL where it could not be read */
	size_t count;
};

/* An object that is gone has no properties. */
struct properties properties_read(int fd, uint32_t object, uint32_t type);
void properties_finish(struct properties *properties);

/* NULL if there is none of that name. `value` may be NULL. */
const drmModePropertyRes *properties_find(const struct properties *properties, const char *name,
					  uint64_t *value);
/* 0 if there is none of that name. */
uint64_t properties_value(const struct properties *properties, const char *name);
/* Whether an enumerated property stands at the named choice. */
bool properties_is(const struct properties *properties, const char *name, const char *choice);
bool property_choice(const drmModePropertyRes *kind, const char *choice, uint64_t *value);
