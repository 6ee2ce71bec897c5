/* What the fields showed, one colour at a time, put together into defects. */
#include "camera/find.h"

#include <math.h>
#include <stdlib.h>

#define COLOURS 3
#define SAME_LINE_PX 2
#define MAX_WHOLE_PIXELS 4 /* more than so many that are dark in every colour are a speck */

struct gathering {
	struct finds finds;
	const struct mapping *mapping;
	struct arena *arena;
};

static struct pixel middle_of(const struct blemish *blemish)
{
	return (struct pixel){ blemish->centre.x, blemish->centre.y };
}

static bool is_same_place(const struct blemish *a, const struct blemish *b)
{
	if (a->form != b->form)
		return false;
	if (a->form == BLEMISH_ROW || a->form == BLEMISH_COLUMN)
		return blemish_is_near(a, middle_of(b), 0);
	return blemish_is_near(a, middle_of(b), 0) || blemish_is_near(b, middle_of(a), 0);
}

static const struct blemish *twin_in(const struct sighting *sighting, const struct blemish *blemish)
{
	for (size_t i = 0; i < sighting->blemishes.count; i++)
		if (!blemish_is_void(&sighting->blemishes.items[i]) &&
		    is_same_place(&sighting->blemishes.items[i], blemish))
			return &sighting->blemishes.items[i];
	return NULL;
}

static void add(struct gathering *gathering, struct find find)
{
	/* One that is stuck half way is bright on black and dark on its field, and is one dot. */
	for (size_t i = 0; find.kind == FIND_DARK_DOT && i < gathering->finds.count; i++) {
		const struct find *known = &gathering->finds.items[i];
		if (known->kind == FIND_BRIGHT_DOT && known->channel == find.channel &&
		    same_pixel(known->px, find.px))
			return;
	}
	find.photo_px = mapping_apply(gathering->mapping,
				      (struct point){ find.px.x + 0.5, find.px.y + 0.5 });
	*ARENA_APPEND(gathering->arena, gathering->finds.items, gathering->finds.count) = find;
}

static struct find find_of(const struct sighting *sighting, size_t index, enum find_kind kind)
{
	const struct blemish *blemish = &sighting->blemishes.items[index];

	return (struct find){ kind,
			      middle_of(blemish),
			      sighting->channel,
			      false,
			      blemish->first,
			      blemish->last,
			      .diameter_px =
				      kind == FIND_SPECK ? sqrt(4 / M_PI * blemish->amount) : 0,
			      .evidence = sighting->evidence[index] };
}

/* Dead pixels take the same light in each colour, all of it. Dust has soft edges between them. */
static bool are_whole_pixels(const struct blemish *const *twins, size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (twins[i]->form != BLEMISH_DOTS || twins[i]->dot_count > MAX_WHOLE_PIXELS ||
		    twins[i]->amount > twins[i]->dot_count + 1)
			return false;
	return true;
}

/* What all the colours share is one find, which the first of them makes. */
static void gather_one(struct gathering *gathering, const struct sighting *sightings, size_t count,
		       size_t colour, const struct blemish *own, bool dark)
{
	const struct blemish *twins[COLOURS] = { 0 };
	/* Red and blue lie furthest apart, so all are matched with the stripe between them. */
	const struct blemish *middle =
		colour == count / 2 ? own : twin_in(&sightings[count / 2], own);
	bool in_all = colour == count / 2 || middle;

	for (size_t i = 0; in_all && i < count; i++) {
		twins[i] = i == count / 2 ? middle : twin_in(&sightings[i], middle);
		in_all = i == count / 2 || (twins[i] && (i != colour || twins[i] == own));
	}
	enum find_kind kind = dark ? FIND_DARK_DOT : FIND_BRIGHT_DOT;
	if (own->form == BLEMISH_REGION)
		kind = FIND_REGION;
	else if (own->form != BLEMISH_DOTS)
		kind = dark ? FIND_DARK_LINE : FIND_BRIGHT_LINE;
	else if (dark && in_all && !are_whole_pixels(twins, count))
		kind = FIND_SPECK;
	struct find find =
		find_of(&sightings[colour], own - sightings[colour].blemishes.items, kind);
	find.may_be_dust = dark && in_all && kind != FIND_DARK_LINE;
	if (kind != FIND_DARK_DOT && kind != FIND_BRIGHT_DOT) {
		find.channel = in_all ? CHANNEL_ALL : find.channel;
		if (!in_all || !colour)
			add(gathering, find);
		return;
	}
	for (size_t i = 0; i < own->dot_count; i++) {
		bool is_whole = in_all;
		for (size_t j = 0; j < count; j++)
			is_whole = is_whole && blemish_has_dot(twins[j], own->dots[i]);
		find.px = find.first = find.last = own->dots[i];
		find.channel = is_whole ? CHANNEL_ALL : sightings[colour].channel;
		if (!is_whole || !colour)
			add(gathering, find);
	}
}

static bool is_explained(const struct sighting *dark, size_t count, const struct blemish *blemish)
{
	for (size_t i = 0; i < count; i++)
		for (size_t j = 0; j < dark[i].blemishes.count; j++)
			if (blemish_is_near(&dark[i].blemishes.items[j], middle_of(blemish), 2))
				return true;
	return false;
}

struct finds finds_gather(const struct sighting *dark, const struct sighting *bright, size_t count,
			  const struct sighting *white, const struct mapping *mapping,
			  struct arena *arena)
{
	struct gathering gathering = { .mapping = mapping, .arena = arena };

	for (size_t colour = 0; colour < count; colour++)
		for (size_t i = 0; i < bright[colour].blemishes.count; i++)
			gather_one(&gathering, bright, count, colour,
				   &bright[colour].blemishes.items[i], false);
	for (size_t colour = 0; colour < count; colour++)
		for (size_t i = 0; i < dark[colour].blemishes.count; i++)
			gather_one(&gathering, dark, count, colour,
				   &dark[colour].blemishes.items[i], true);
	for (size_t i = 0; i < white->blemishes.count; i++) {
		const struct blemish *blemish = &white->blemishes.items[i];
		struct find find =
			find_of(white, i, blemish->form == BLEMISH_DOTS ? FIND_SPECK : FIND_REGION);
		find.may_be_dust = true;
		if (!is_explained(dark, count, blemish))
			add(&gathering, find);
	}
	return gathering.finds;
}

static bool has_line_along(struct finds finds, const struct blemish *streak)
{
	for (const struct find *each = finds.items; each < finds.items + finds.count; each++)
		if ((each->kind == FIND_DARK_LINE || each->kind == FIND_BRIGHT_LINE) &&
		    blemish_is_near(streak, each->first, SAME_LINE_PX) &&
		    blemish_is_near(streak, each->last, SAME_LINE_PX))
			return true;
	return false;
}

/* A camera sees some of each colour in the others, so one line may be a streak in all three. */
void finds_add_streaks(struct finds *finds, const struct sighting *streaks, size_t count,
		       enum find_kind kind, const struct mapping *mapping, struct arena *arena)
{
	struct gathering gathering = { *finds, mapping, arena };

	for (const struct sighting *field = streaks; field < streaks + count; field++)
		for (size_t i = 0; i < field->blemishes.count; i++) {
			struct find find = find_of(field, i, kind);
			find.is_faint = true;
			if (!has_line_along(gathering.finds, &field->blemishes.items[i]))
				add(&gathering, find);
		}
	*finds = gathering.finds;
}
