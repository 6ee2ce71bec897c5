#include "display/kms/property.h"

#include <stdlib.h>
#include <string.h>

struct properties properties_read(int fd, uint32_t object, uint32_t type)
{
	struct properties properties = { .object = object, .type = type };

	properties.values = drmModeObjectGetProperties(fd, object, type);
	properties.count = properties.values ? properties.values->count_props : 0;
	properties.kinds = alloc_zeroed(properties.count + 1, sizeof(*properties.kinds));
	for (size_t i = 0; i < properties.count; i++)
		properties.kinds[i] = drmModeGetProperty(fd, properties.values->props[i]);
	return properties;
}

void properties_finish(struct properties *properties)
{
	for (size_t i = 0; i < properties->count; i++)
		drmModeFreeProperty(properties->kinds[i]);
	free(properties->kinds);
	drmModeFreeObjectProperties(properties->values);
	*properties = (struct properties){ 0 };
}

const drmModePropertyRes *properties_find(const struct properties *properties, const char *name,
					  uint64_t *value)
{
	for (size_t i = 0; i < properties->count; i++) {
		if (!properties->kinds[i] || strcmp(properties->kinds[i]->name, name) != 0)
			continue;
		if (value)
			*value = properties->values->prop_values[i];
		return properties->kinds[i];
	}
	return NULL;
}

uint64_t properties_value(const struct properties *properties, const char *name)
{
	uint64_t value = 0;

	properties_find(properties, name, &value);
	return value;
}

bool properties_is(const struct properties *properties, const char *name, const char *choice)
{
	uint64_t value, wanted;
	const drmModePropertyRes *kind = properties_find(properties, name, &value);

	return kind && property_choice(kind, choice, &wanted) && value == wanted;
}

bool property_choice(const drmModePropertyRes *kind, const char *choice, uint64_t *value)
{
	for (int i = 0; i < kind->count_enums; i++) {
		if (!strcmp(kind->enums[i].name, choice)) {
			*value = kind->enums[i].value;
			return true;
		}
	}
	return false;
}
