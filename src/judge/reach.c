/*
 * A defect is judged in the zone of its centre, but it has a size, and may lie at any angle: it
 * reaches half its length in every direction. For each other part of the panel within that reach, a
 * copy of it is supposed to lie there. Whatever limit only such a copy breaks is for review.
 */
#include <math.h>
#include <sys/param.h>

#include "judge/judging.h"

#define DIRECTIONS 8 /* these find the parts where two outlines cross */
#define MOST_PARTS 16

/* In the units of a place. */
static double reach_of(const struct defect *defect)
{
	int64_t doubled = 0;

	for (int i = DIMENSION_W; i <= DIMENSION_Y; i++) {
		bool is_of_chip = i == DIMENSION_X || i == DIMENSION_Y;
		if (is_of_chip != (defect->kind->shape == SHAPE_CHIP))
			continue;
		doubled =
			MAX(doubled, defect->picked_range ? size_range_most(defect->picked_range, i)
							  : defect->size.doubled[i]);
	}
	return (double)MIN(doubled, 2 * SIZE_MAX_MM * DECIMAL_ONE) * PLACE_SCALE / 4;
}

/* A table need not say anything of the border. */
static bool has_rows_there(const struct defect *copy, const struct geometry *geometry)
{
	for (size_t i = 0; i < copy->kind->row_count; i++)
		if (zone_holds(copy->kind->rows[i].zone, geometry, copy) != TRUTH_NO)
			return true;
	return !copy->kind->row_count;
}

struct search {
	struct judging *judging;
	const struct defect *defect;
	uint32_t parts[MOST_PARTS]; /* the zones of each that was tried */
	size_t part_count;
	bool reported;
};

static void try_shift(struct search *search, struct point shift)
{
	struct judging *judging = search->judging;
	const struct geometry *geometry = &judging->standard->geometry;
	struct defect copy = *search->defect;

	if (search->reported || search->part_count == MOST_PARTS)
		return;
	copy.shift = shift;
	uint32_t zones = zones_holding(judging->standard, geometry, &copy);
	for (size_t i = 0; i < search->part_count; i++)
		if (search->parts[i] == zones)
			return;
	search->parts[search->part_count++] = zones;
	/* A picked row is that of the kind which it is judged as. */
	copy.kind = copy.picked_row ? copy.kind : copy.marked_as;
	copy.row = NULL;
	table_classify(&copy, geometry);
	if (copy.fate < FATE_REJECTED) {
		*ARRAY_APPEND(judging->reaching, judging->reaching_count) = copy;
	} else if (has_rows_there(&copy, geometry)) {
		violation_add(judging,
			      (struct breach){ BREACH_DEFECT, OUTCOME_REVIEW, .defect = &copy });
		search->reported = true;
	}
}

static void search_around(struct judging *judging, const struct defect *defect, double reach)
{
	const struct standard *standard = judging->standard;
	struct search search = { judging, defect };
	bool crosses = false;

	for (size_t i = 0; i < standard->zone_count; i++) {
		struct point shifts[ZONE_MAX_CROSSINGS];
		size_t count = zone_crossings(&standard->zones[i], &standard->geometry,
					      defect->place, shifts);
		for (size_t j = 0; j < count; j++) {
			if (hypot(shifts[j].x, shifts[j].y) >= reach)
				continue;
			if (!crosses)
				search.parts[search.part_count++] =
					zones_holding(standard, &standard->geometry, defect);
			crosses = true;
			try_shift(&search, shifts[j]);
		}
	}
	for (int i = 0; crosses && i < DIRECTIONS; i++) {
		double angle = 2 * M_PI * i / DIRECTIONS;
		try_shift(&search, (struct point){ (int64_t)((reach - 1) * cos(angle)),
						   (int64_t)((reach - 1) * sin(angle)) });
	}
}

void reach_find(struct judging *judging)
{
	judging->supposing = true;
	for (size_t i = 0; judging->standard->zone_count && i < judging->defect_count; i++) {
		const struct defect *defect = &judging->defects[i];
		double reach = reach_of(defect);
		if (reach > 0 && defect->fate < FATE_REJECTED && defect->in_mm && defect->on_grid)
			search_around(judging, defect, reach);
	}
	judging->supposing = false;
}
