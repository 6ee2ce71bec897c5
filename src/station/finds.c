#include "station/finds.h"

#include <math.h>
#include <string.h>
#include <sys/param.h>

#include "base/translate.h"
#include "camera/find.h"
#include "record/place.h"

/* A speck's measured diameter is within this share of its true one. */
#define SIZE_ERROR 0.2
/* A round, black speck is no wider than twice its diameter and this much blur. */
#define BLUR_PX 3
/* A bezel that hides more than this is no line to the camera, but a region. */
#define BEZEL_PX 4

static void hold(struct mark *mark, const char *why)
{
	mark->review = true;
	mark->note = why;
}

static void size_spot(struct mark *mark, const struct find *find, const struct standard *standard)
{
	const struct geometry *geometry = &standard->geometry;
	const struct kind *spot = standard_kind_named(standard, KIND_SPOT);
	int extent_px = 1 + MAX(find->last.x - find->first.x, find->last.y - find->first.y);
	double size_mm = find->diameter_px * sqrt(decimal_to_double(geometry->pitch_x_mm) *
						  decimal_to_double(geometry->pitch_y_mm));

	mark->kind = KIND_SPOT;
	if (!geometry->pitch_x_mm) {
		hold(mark, KEPT("its size is unknown, as the profile has no pitch"));
		return;
	}
	mark->sizes[DIMENSION_L] = mark->sizes[DIMENSION_W] = number_rounded(size_mm, 2);
	if (extent_px > 2 * find->diameter_px + BLUR_PX)
		hold(mark, KEPT("too long or too faint for the camera to size"));
	else if (!spot_size_is_decisive(standard, spot, size_mm / (1 + SIZE_ERROR),
					size_mm / (1 - SIZE_ERROR)))
		hold(mark, KEPT("its size is too near a limit for the camera to tell"));
}

static bool is_row(const struct find *find)
{
	return find->last.x - find->first.x > find->last.y - find->first.y;
}

/* What a hair, a bezel or a reflection may look like; NULL if only the panel can have made it. */
static const char *doubt_of_line(const struct find *find, const struct geometry *geometry)
{
	int length =
		1 + (is_row(find) ? find->last.x - find->first.x : find->last.y - find->first.y);
	int place = is_row(find) ? find->px.y : find->px.x;

	if (find->is_faint)
		return is_row(find) ? KEPT("a faint row") : KEPT("a faint column");
	if (find->kind != FIND_DARK_LINE)
		return NULL;
	int from_edge =
		MIN(place, (is_row(find) ? geometry->height_px : geometry->width_px) - 1 - place);
	if (!from_edge || (from_edge < BEZEL_PX && find->channel == CHANNEL_ALL))
		return KEPT("a dead edge, or the bezel hides it");
	if (2 * length < (is_row(find) ? geometry->width_px : geometry->height_px))
		return KEPT("a short dead line, or a hair");
	return NULL;
}

static struct mark mark_of(const struct find *find, const struct standard *standard)
{
	struct mark mark = { .px = { number_whole(find->px.x), number_whole(find->px.y) },
			     .by = MARKED_BY_CAMERA };

	switch (find->kind) {
	case FIND_DARK_DOT:
	case FIND_BRIGHT_DOT:
		mark.kind = find->kind == FIND_DARK_DOT ? KIND_DARK_DOT : KIND_BRIGHT_DOT;
		mark.has_channel = !standard->geometry.monochrome;
		mark.channel = find->channel;
		if (find->evidence.is_of_comb)
			mark.note = KEPT("missing from the photo's line of dots");
		break;
	case FIND_DARK_LINE:
		mark.kind = KIND_LINE_DEFECT;
		mark.note = is_row(find) ? KEPT("a dead row") : KEPT("a dead column");
		break;
	case FIND_BRIGHT_LINE:
		mark.kind = KIND_LINE_DEFECT;
		mark.note = is_row(find) ? KEPT("a lit row") : KEPT("a lit column");
		break;
	case FIND_SPECK:
		size_spot(&mark, find, standard);
		break;
	case FIND_REGION:
		mark.kind = KIND_OTHER;
		hold(&mark, KEPT("a large part is dark or lit"));
		break;
	}
	return mark;
}

static uint32_t field_of(const struct find *find)
{
	if (find->kind == FIND_BRIGHT_DOT || find->kind == FIND_BRIGHT_LINE)
		return 0;
	return find->channel == CHANNEL_ALL ? 0xffffff : 0xff0000 >> 8 * find->channel;
}

void finds_append(struct unit_finds *list, const struct finds *found,
		  const struct standard *standard, struct arena *arena)
{
	for (const struct find *find = found->items; find < found->items + found->count; find++) {
		struct unit_find *own = ARENA_APPEND(arena, list->items, list->count);
		size_t length = find->evidence.length;

		*own = (struct unit_find){ mark_of(find, standard), field_of(find),
					   find->may_be_dust };
		if (find->kind == FIND_DARK_LINE || find->kind == FIND_BRIGHT_LINE) {
			const char *doubt = doubt_of_line(find, &standard->geometry);

			own->mark.note = doubt ?: own->mark.note;
			own->is_certain = !doubt;
		}
		/* Every profile has the kinds that a find can be. */
		own->label = standard_kind_named(standard, own->mark.kind)->label;
		if (!find->evidence.jpeg)
			continue;
		own->photo.size = length;
		own->photo.bytes =
			memcpy(arena_zeroed(arena, length, 1), find->evidence.jpeg, length);
	}
}

size_t finds_index_of(const struct unit_find *find, const struct findings *findings)
{
	size_t index = find->answer == FIND_CONFIRMED ? 0 : findings->mark_count;

	while (index < findings->mark_count && !mark_equal(&findings->marks[index], &find->mark))
		index++;
	return index;
}

void finds_write(const struct unit_finds *list, struct record *record, struct arena *arena)
{
	struct record_camera *camera = record->camera;

	record->attachments = NULL;
	camera->dismissed = camera->undecided = NULL;
	record->attachment_count = camera->dismissed_count = camera->undecided_count = 0;
	for (const struct unit_find *find = list->items; find < list->items + list->count; find++) {
		size_t index = finds_index_of(find, &record->findings);
		struct attachment attachment = { .photo = find->photo };
		bool is_open = find->answer == FIND_OPEN;

		if (index < record->findings.mark_count)
			attachment.defect = number_whole(index);
		else if (is_open)
			*ARENA_APPEND(arena, camera->undecided, camera->undecided_count) =
				find->mark;
		else
			*ARENA_APPEND(arena, camera->dismissed, camera->dismissed_count) =
				find->mark;
		if (!attachment.defect.known)
			attachment.note =
				arena_format(arena, "%s: %s at %.0f, %.0f px",
					     is_open ? "Undecided" : "Dismissed", find->label,
					     find->mark.px.x.value, find->mark.px.y.value);
		if (find->photo.size)
			*ARENA_APPEND(arena, record->attachments, record->attachment_count) =
				attachment;
	}
}
