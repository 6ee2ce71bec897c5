#include "judge/standard.h"

#include <stdlib.h>

#include <sys/param.h>

#include "base/text.h"

static void refuse_kind(const struct standard *standard, const char *name, struct error *error)
{
	const char **names = alloc_zeroed(standard->kind_count + 1, sizeof(*names));
	for (size_t i = 0; i < standard->kind_count; i++)
		names[i] = standard->kinds[i].name;
	error_hinted(error, suggestion_among(name, names),
		     "\"%s\" is not a kind of defect of this panel", name);
	free(names);
}

const struct kind *standard_find_kind(const struct standard *standard, const char *name,
				      struct error *error)
{
	char *copy = alloc_string(name);
	const char *trimmed = text_trim(copy);
	const struct kind *kind = NULL;
	for (size_t i = 0; !kind && i < standard->kind_count; i++)
		if (text_same_name(standard->kinds[i].name, trimmed))
			kind = &standard->kinds[i];
	if (!kind)
		refuse_kind(standard, trimmed, error);
	free(copy);
	return kind;
}

const struct kind *standard_kind_named(const struct standard *standard, const char *name)
{
	struct error error = { 0 };
	const struct kind *kind = standard_find_kind(standard, name, &error);

	error_clear(&error);
	return kind;
}

const char *defect_class_name(enum defect_class defect_class)
{
	return defect_class ? defect_class_names[defect_class] : NULL;
}

const struct measure *standard_find_measure(const struct standard *standard, const char *name,
					    struct error *error)
{
	const char *names[MEASURES_MOST + 1] = { 0 };

	for (size_t i = 0; i < standard->measure_count; i++) {
		names[i] = standard->measures[i].name;
		if (text_same_name(name, names[i]))
			return &standard->measures[i];
	}
	if (standard->measure_count)
		error_hinted(error, suggestion_among(name, names),
			     "\"%s\" is not a measure of this profile", name);
	else
		error_set(error, ERROR_INPUT, "\"%s\" is not a measure; this profile has none",
			  name);
	return NULL;
}

size_t standard_quantity_count(const struct standard *standard)
{
	return QUANTITY_COUNT + standard->measure_count;
}

struct measure standard_quantity(const struct standard *standard, size_t index)
{
	if (index >= QUANTITY_COUNT)
		return standard->measures[index - QUANTITY_COUNT];
	const struct quantity_info *info = &quantities[index];
	return (struct measure){ info->name,
				 info->label,
				 quantity_check(info->name),
				 info->unit,
				 info->family,
				 info->places,
				 index,
				 standard->limits[index],
				 standard->workings[index] };
}

struct measure standard_quantity_named(const struct standard *standard, const char *name)
{
	enum quantity quantity = quantity_named(name);

	if (quantity != QUANTITY_COUNT)
		return standard_quantity(standard, quantity);
	for (size_t i = 0; i < standard->measure_count; i++)
		if (text_equal(standard->measures[i].name, name))
			return standard->measures[i];
	return (struct measure){ name, name, CHECK_OPTICAL, "", .input = SIZE_MAX };
}

struct side_length standard_side_mm(const struct geometry *geometry, int side)
{
	decimal across = geometry->outline_x_mm ?: geometry->pitch_x_mm * geometry->width_px;
	decimal down = geometry->outline_y_mm ?: geometry->pitch_y_mm * geometry->height_px;
	decimal own = side == SIDE_TOP || side == SIDE_BOTTOM ? across : down;

	if (side < 0)
		return (struct side_length){ MIN(across, down), MAX(across, down) };
	return (struct side_length){ own, own };
}
