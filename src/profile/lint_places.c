/* Zones are compared by the places that they hold. */
#include "profile/lint.h"

bool lint_places_share(const struct places *places, const struct zone *a, const struct zone *b)
{
	for (size_t i = 0; i < places->count; i++)
		if (places_is_in(places, i, a) && places_is_in(places, i, b))
			return true;
	return false;
}

static uint64_t rows_at(const struct places *places, size_t place, const struct kind *kind)
{
	uint64_t rows = 0;
	for (size_t i = 0; i < kind->row_count; i++)
		rows |= (uint64_t)places_is_in(places, place, kind->rows[i].zone) << i;
	return rows;
}

const struct zone *lint_places_name(const struct places *places, size_t place,
				    const struct standard *standard)
{
	for (size_t i = 0; i < standard->zone_count; i++)
		if (places_is_in(places, place, &standard->zones[i]))
			return &standard->zones[i];
	return NULL;
}

struct lint_region *lint_places_regions(const struct places *places,
					const struct standard *standard, const struct kind *kind,
					size_t *count)
{
	struct lint_region *regions = NULL;
	*count = 0;
	for (size_t place = 0; place < places->count; place++) {
		uint64_t rows = rows_at(places, place, kind);
		/* A table need not say anything of the border. */
		if (!places_is_in(places, place, kind->only_in) ||
		    (!rows && !places_is_active(places, place)))
			continue;
		size_t known = 0;
		while (known < *count && regions[known].rows != rows)
			known++;
		if (known == *count)
			*ARRAY_APPEND(regions, *count) =
				(struct lint_region){ rows,
						      lint_places_name(places, place, standard) };
	}
	return regions;
}
