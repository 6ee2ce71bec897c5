/*
 * With no planted dot to go by, a dot's footprint is worked out from the blur of the panel's edges.
 * A find must have a good part of that contrast, and stand well above the noise and moiré around
 * it. Bright ones are sought first, since a camera's sharpening puts a dark halo round them.
 */
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "camera/noise.h"
#include "camera/snapshot.h"

#define USUAL_BLUR_PX 0.8 /* of the photo, where no edge tells */
#define RED_OR_BLUE_BLUR_PX 1.1 /* at least, since a sensor has these in every other row only */
#define CROP_ERROR 0.003 /* of the width, by which a crop may miss the edge */
#define LEAST_SHARE 0.5f /* of a footprint */
#define LEAST_CONTRAST 0.04f
#define LEAST_ON_BLACK 0.006f /* of the photo's white */
#define DEVIATIONS 6.0f
#define DEVIATIONS_IF_FULL 4.5f /* for what has nearly all of a dot's contrast */
#define CRESTS 2.25f /* of the moiré around it, for what is not faint */
#define NEARLY_FULL 0.7f
#define PARTS 5 /* each way, in which the noise is measured */
#define HALO_PX 3
#define MOST_FINDS 300
#define MOST_JOINED 4 /* more dark pixels than this are a speck */
#define MOST_BRIGHT_PX 50 /* at half of its height; more is a reflection */
#define LEAST_DEEP 0.3f /* a region or a glare has this contrast, and shading has less */
/* Any glass has dust that is gray, and fainter than this and than a dead pixel. */
#define MOST_FAINT 0.25f
#define NEARLY_WHOLE 0.9f
#define LEAST_TINT 0.05f /* between two channels, of what is not gray */
#define MOST_SHADING 0.4f /* along an edge; more is a line */
#define MOST_HOT_SUM 0.5f /* of a lit dot's light */
#define LEAST_OBLONG 0.15 /* two pixels side by side have a quarter */
#define MOST_HOT_LIGHT 0.2f
#define MOST_HOT_AREA 5.5f /* in the photo's pixels */
#define LEAST_DOMINANCE 1.6f /* of one channel over the others, to name a colour */

struct pass {
	const struct exposure *exposure;
	const struct subject *subject;
	/* The grid is the panel's, unless the photo has fewer pixels than that. */
	struct glass_shape grid;
	struct mapping mapping;
	double shrink, scale, blur;
	int margin;
	/* A field of one colour has its outline, and so the grid, around that colour's stripes. */
	enum channel middle_stripe;
	struct plane contrast;
	bool is_bright;
	float unit; /* the share of a pixel's light that one dot is */
	float depth, least; /* the contrast of one dot, and of the faintest find */
	size_t bright_count;
	struct snapshot_search result;
	struct arena *arena;
};

static struct footprint footprint_of(double blur, float unit)
{
	struct footprint footprint;

	for (int y = -1; y <= 1; y++)
		for (int x = -1; x <= 1; x++)
			footprint.at[y + 1][x + 1] = unit *
						     exp(-(x * x + y * y) / (2 * blur * blur)) /
						     (2 * M_PI * blur * blur);
	return footprint;
}

/* A blemish's shape in the contrast. */
struct summit {
	struct pixel peak;
	float height, sum;
	int area; /* above half of its height */
	double oblong; /* its variance along its length less that across, in pixels squared */
};

static struct summit summit_of(const struct pass *pass, const struct blemish *blemish)
{
	const struct plane *contrast = &pass->contrast;
	struct summit summit = { blemish->first };
	/* Moiré is read a little way off, which for a large blemish is still inside it. */
	bool is_small =
		blemish->last.x - blemish->first.x < 3 && blemish->last.y - blemish->first.y < 3;
	double difference = 0, skew = 0;

	for (int y = blemish->first.y; y <= blemish->last.y; y++)
		for (int x = blemish->first.x; x <= blemish->last.x; x++)
			if (plane_at(contrast, x, y) > summit.height)
				summit = (struct summit){ { x, y }, plane_at(contrast, x, y) };
	for (int y = blemish->first.y - 1; y <= blemish->last.y + 1; y++)
		for (int x = blemish->first.x - 1; x <= blemish->last.x + 1; x++) {
			struct point off = { x + 0.5 - blemish->centre.x,
					     y + 0.5 - blemish->centre.y };
			float value = is_small ? contrast_beyond_moire(contrast, pass->grid,
								       (struct pixel){ x, y })
					       : plane_at(contrast, x, y);
			summit.sum += value;
			summit.area += value > summit.height / 2;
			difference += value * (off.x * off.x - off.y * off.y);
			skew += value * 2 * off.x * off.y;
		}
	summit.oblong = hypot(difference, skew) / summit.sum;
	return summit;
}

/* How one channel differs at a blemish from beside it; on a lit gray, as a share. */
static float change_in(const struct pass *pass, enum channel channel, const struct blemish *blemish)
{
	struct point at = blemish->centre;
	struct point beside = { (blemish->last.x - blemish->first.x) / 2.0 + HALO_PX,
				(blemish->last.y - blemish->first.y) / 2.0 + HALO_PX };
	float around[4];

	for (int i = 0; i < 4; i++) {
		struct point move = { i & 1 ? beside.x : -beside.x, i & 2 ? beside.y : -beside.y };
		move.x = blemish->form == BLEMISH_ROW ? 0 : move.x;
		move.y = blemish->form == BLEMISH_COLUMN ? 0 : move.y;
		around[i] = exposure_around(pass->exposure, channel, &pass->mapping,
					    (struct point){ at.x + move.x, at.y + move.y }, 1);
	}
	float level = values_median(around, 4);
	float change = exposure_around(pass->exposure, channel, &pass->mapping, at, 0.7) - level;
	return (pass->is_bright ? change : -change) /
	       (pass->subject->colour == FIELD_WHITE ? level + 1e-6f : 1);
}

/* `tint` is by how much the channels differ. */
static enum channel channel_of(const struct pass *pass, const struct blemish *blemish, float *tint)
{
	float changes[3];

	*tint = INFINITY;
	if (pass->subject->monochrome)
		return CHANNEL_ALL;
	if (!pass->is_bright && pass->subject->colour < FIELD_WHITE)
		return (enum channel)pass->subject->colour;
	for (enum channel i = CHANNEL_R; i <= CHANNEL_B; i++)
		changes[i] = change_in(pass, i, blemish);
	*tint = fmaxf(changes[0], fmaxf(changes[1], changes[2])) -
		fminf(changes[0], fminf(changes[1], changes[2]));
	for (enum channel i = CHANNEL_R; i <= CHANNEL_B; i++)
		if (changes[i] >
		    LEAST_DOMINANCE * fmaxf(changes[(i + 1) % 3], changes[(i + 2) % 3]))
			return i;
	return CHANNEL_ALL;
}

/*
 * A hot pixel is one cell of the sensor, which reaches only the pixels next to it in the photo, by
 * half at most. Light that came through the lens is wider.
 */
static bool is_one_cell(const struct pass *pass, const struct blemish *blemish)
{
	struct point at = mapping_apply(&pass->mapping, blemish->centre);
	int reach = ceil(pass->scale), wide = 0;
	struct pixel peak = { at.x, at.y };
	float most = 0, around[16];

	for (int y = at.y - reach; y <= at.y + reach; y++)
		for (int x = at.x - reach; x <= at.x + reach; x++)
			if (exposure_at(pass->exposure, CHANNEL_ALL, x, y) > most) {
				most = exposure_at(pass->exposure, CHANNEL_ALL, x, y);
				peak = (struct pixel){ x, y };
			}
	for (int i = 0; i < 16; i++)
		around[i] = exposure_at(pass->exposure, CHANNEL_ALL, peak.x + 4 * (i % 4) - 6,
					peak.y + 4 * (i / 4) - 6);
	float level = values_median(around, 16), sum = 0;
	for (int i = 0; i < 25; i++) {
		float share = (exposure_at(pass->exposure, CHANNEL_ALL, peak.x + i % 5 - 2,
					   peak.y + i / 5 - 2) -
			       level) /
			      (most - level);
		sum += share;
		wide += share > 0.6f;
	}
	return pass->scale >= SNAPSHOT_SOUND_SCALE && most - level < MOST_HOT_LIGHT && wide < 4 &&
	       sum < MOST_HOT_AREA;
}

/* On a lit field the stripes blur that test, but there a lit dot's light is known. */
static bool is_hot_pixel(const struct pass *pass, const struct blemish *blemish,
			 struct summit summit)
{
	if (pass->subject->colour == FIELD_BLACK)
		return is_one_cell(pass, blemish);
	return summit.sum < MOST_HOT_SUM &&
	       (summit.height < NEARLY_FULL * pass->depth || is_one_cell(pass, blemish));
}

static struct pixel on_panel(const struct pass *pass, struct point place)
{
	struct glass_shape glass = pass->subject->glass;

	return (struct pixel){ place.x * glass.width_px / pass->grid.width_px,
			       place.y * glass.height_px / pass->grid.height_px };
}

static struct point middle_of(struct pixel pixel)
{
	return (struct point){ pixel.x + 0.5, pixel.y + 0.5 };
}

static void add(struct pass *pass, struct find find, struct point place)
{
	struct finds *finds = &pass->result.finds;

	find.photo_px = mapping_apply(&pass->mapping, place);
	if (find.channel != CHANNEL_ALL)
		place.x -= ((int)find.channel - (int)pass->middle_stripe) / (3 * pass->shrink);
	find.px = on_panel(pass, place);
	if (find.kind == FIND_DARK_DOT || find.kind == FIND_BRIGHT_DOT)
		find.first = find.last = find.px;
	*ARENA_APPEND(pass->arena, finds->items, finds->count) = find;
}

static bool is_halo(const struct pass *pass, const struct blemish *blemish)
{
	struct pixel own = on_panel(pass, blemish->centre);
	bool is_line = blemish->form == BLEMISH_ROW || blemish->form == BLEMISH_COLUMN;

	for (size_t i = 0; i < pass->bright_count; i++) {
		const struct find *find = &pass->result.finds.items[i];
		struct blemish bright = { .first = find->first, .last = find->last };
		bool is_along = find->kind == FIND_BRIGHT_LINE &&
				(find->first.y == find->last.y) == (blemish->form == BLEMISH_ROW);
		if ((!is_line || is_along) && blemish_is_near(&bright, own, HALO_PX * pass->shrink))
			return true;
	}
	return false;
}

/* Moiré, or a line that crosses it, breaks a line into pieces. True if this is one more of them. */
static bool joins_a_line(struct pass *pass, struct find piece, enum find_kind kind)
{
	int wide = piece.last.x - piece.first.x, high = piece.last.y - piece.first.y;
	struct pixel middle = { piece.first.x + wide / 2, piece.first.y + high / 2 };

	for (size_t i = 0; i < pass->result.finds.count; i++) {
		struct find *line = &pass->result.finds.items[i];
		if (line->kind != kind)
			continue;
		if (line->first.y == line->last.y && wide > 2 * high + 1 &&
		    abs(middle.y - line->first.y) <= 1) {
			line->first.x = MIN(line->first.x, piece.first.x);
			line->last.x = MAX(line->last.x, piece.last.x);
			return true;
		}
		if (line->first.x == line->last.x && high > 2 * wide + 1 &&
		    abs(middle.x - line->first.x) <= 1) {
			line->first.y = MIN(line->first.y, piece.first.y);
			line->last.y = MAX(line->last.y, piece.last.y);
			return true;
		}
	}
	return false;
}

static void add_dark(struct pass *pass, const struct blemish *blemish, struct summit summit,
		     struct find find)
{
	double pixels = summit.sum * pass->shrink * pass->shrink;
	long count = lround(pixels);
	bool is_oblong = pass->scale >= SNAPSHOT_SOUND_SCALE && summit.oblong > LEAST_OBLONG;

	find.may_be_dust = find.channel == CHANNEL_ALL || pass->subject->colour < FIELD_WHITE;
	if (blemish->form == BLEMISH_REGION) {
		find.kind = FIND_REGION;
	} else if (count > (is_oblong ? MOST_JOINED : MOST_JOINED - 1)) {
		find.kind = FIND_SPECK;
		find.diameter_px = sqrt(4 / M_PI * pixels);
	} else if (is_oblong && blemish->dot_count > 1 && blemish->dot_count <= (size_t)count) {
		for (size_t i = 0; i < blemish->dot_count; i++)
			add(pass, find, middle_of(blemish->dots[i]));
		return;
	}
	add(pass, find, blemish->centre);
}

static bool stands_out(const struct pass *pass, const struct blemish *blemish, struct summit summit)
{
	float standing = contrast_standing(&pass->contrast, pass->grid, summit.peak);
	bool is_full = standing > NEARLY_FULL * pass->depth;

	if (summit.height < LEAST_DEEP && standing < pass->least)
		return false;
	struct noise noise = noise_around(&pass->contrast, pass->grid, blemish, summit.peak);
	/* Moiré has a large deviation for its height: a wave never rises far above its crests. */
	bool is_above_crests =
		standing > fmaxf(pass->least, MOST_FAINT) && summit.height > CRESTS * noise.crest;
	return summit.height > DEVIATIONS * noise.plain || is_above_crests ||
	       (standing > pass->least &&
		standing > (is_full ? DEVIATIONS_IF_FULL : DEVIATIONS) * noise.beyond_moire);
}

static void consider(struct pass *pass, const struct blemish *blemish)
{
	struct find find = { pass->is_bright ? FIND_BRIGHT_DOT : FIND_DARK_DOT,
			     .first = on_panel(pass, middle_of(blemish->first)),
			     .last = on_panel(pass, middle_of(blemish->last)) };

	enum find_kind line = pass->is_bright ? FIND_BRIGHT_LINE : FIND_DARK_LINE;
	float tint;

	if (is_halo(pass, blemish) || joins_a_line(pass, find, line))
		return;
	if (blemish->form == BLEMISH_ROW || blemish->form == BLEMISH_COLUMN) {
		find.kind = line;
		find.channel = channel_of(pass, blemish, &tint);
		add(pass, find, blemish->centre);
		return;
	}
	struct summit summit = summit_of(pass, blemish);
	bool is_deep = summit.height > LEAST_DEEP, is_wide = summit.area > MOST_BRIGHT_PX;
	if (pass->is_bright && is_wide) {
		pass->result.glares += is_deep;
		return;
	}
	if (!(is_deep && is_wide) && !stands_out(pass, blemish, summit))
		return;
	find.channel = channel_of(pass, blemish, &tint);
	if (pass->is_bright && is_hot_pixel(pass, blemish, summit))
		pass->result.hot_pixels++;
	else if (pass->is_bright)
		add(pass, find, blemish->centre);
	else if (tint < LEAST_TINT &&
		 summit.height < fminf(MOST_FAINT, NEARLY_WHOLE * pass->depth / pass->unit))
		pass->result.faint_specks++;
	else
		add_dark(pass, blemish, summit, find);
}

/* Moiré may be far stronger in one part of the field, often at an edge, than over all of it. */
static bool is_noisy_in_part(const struct pass *pass)
{
	for (int i = 0; i < PARTS * PARTS; i++) {
		struct pixel at = { i % PARTS * (pass->grid.width_px - 1) / (PARTS - 1),
				    i / PARTS * (pass->grid.height_px - 1) / (PARTS - 1) };
		struct blemish dot = { .first = at, .last = at };
		struct noise noise = noise_around(&pass->contrast, pass->grid, &dot, at);
		if (fminf(DEVIATIONS * noise.plain, DEVIATIONS_IF_FULL * noise.beyond_moire) >
		    NEARLY_FULL * pass->depth)
			return true;
	}
	return false;
}

static void search(struct pass *pass)
{
	bool is_black = pass->subject->colour == FIELD_BLACK;
	struct noise noise = noise_of(&pass->contrast, pass->grid);
	float steady = fminf(noise.plain, noise.beyond_moire);

	pass->depth = footprint_of(pass->blur, pass->unit).at[1][1];
	pass->least = is_black ? LEAST_ON_BLACK : fmaxf(LEAST_SHARE * pass->depth, LEAST_CONTRAST);
	pass->least = fmaxf(pass->least, fmaxf((DEVIATIONS - 1) * steady, 2 * noise.plain));
	noise_clear_rim(&pass->contrast, pass->grid, pass->margin,
			is_black ? 5 * pass->least : MOST_SHADING);
	if (!pass->is_bright)
		pass->result.is_noisy =
			fmaxf(2 * noise.plain, DEVIATIONS * steady) > NEARLY_FULL * pass->depth ||
			is_noisy_in_part(pass);
	/* A line must be well above moiré. On black, nothing tells how bright a lit dot would be.
	 */
	float height = fmaxf(is_black ? 2 * pass->least : pass->depth, DEVIATIONS * noise.plain);
	struct footprint footprint = footprint_of(pass->blur, pass->unit * height / pass->depth);
	struct blemishes blemishes = blemishes_find(&pass->contrast, pass->grid, &footprint,
						    pass->least / height, pass->arena);
	for (size_t i = 0; i < blemishes.count && pass->result.finds.count <= MOST_FINDS; i++)
		consider(pass, &blemishes.items[i]);
	pass->result.is_crowded |= blemishes.overflowed || pass->result.finds.count > MOST_FINDS;
}

/* A black field has no level of its own to be a share of, so the photo's white stands for one. */
static void compare_with_white(struct pass *pass, const struct ground *ground)
{
	struct ground white = { plane_create(ground->blocks.width, ground->blocks.height) };

	for (int i = 0; i < white.blocks.width * white.blocks.height; i++)
		white.blocks.values[i] = 1;
	contrast_excess(&pass->contrast, ground, &white, pass->grid);
	ground_finish(&white);
}

/* On a field of one colour, the other channels have only that colour's light, so the mean serves.
 */
static void measure_excess(struct pass *pass)
{
	bool is_lit = pass->subject->colour != FIELD_BLACK;

	pass->contrast = exposure_resample(pass->exposure, CHANNEL_ALL, &pass->mapping, pass->grid,
					   (struct point){ 0 });
	struct ground ground = ground_of(&pass->contrast, pass->grid, is_lit);
	if (is_lit)
		contrast_excess(&pass->contrast, &ground, &ground, pass->grid);
	else
		compare_with_white(pass, &ground);
	ground_finish(&ground);
}

static void search_dark(struct pass *pass)
{
	pass->is_bright = false;
	pass->bright_count = pass->result.finds.count;
	plane_negate(&pass->contrast);
	if (pass->subject->colour == FIELD_WHITE && !pass->subject->monochrome)
		pass->unit = 1.0f / 3;
	search(pass);
}

struct snapshot_search snapshot_search(const struct exposure *exposure,
				       const struct subject *subject, const struct outline *outline,
				       struct arena *arena)
{
	struct pass pass = { exposure,          subject,   subject->glass, outline->mapping,
			     .is_bright = true, .unit = 1, .arena = arena };
	double scale = steps_scale(mapping_steps(&pass.mapping, pass.mapping.panel_centre));

	pass.shrink = fmax(1, fmin(1 / scale, 2));
	pass.grid.width_px = lround(subject->glass.width_px / pass.shrink);
	pass.grid.height_px = lround(subject->glass.height_px / pass.shrink);
	pass.mapping.panel_centre =
		(struct point){ pass.grid.width_px / 2.0, pass.grid.height_px / 2.0 };
	pass.middle_stripe = subject->colour < FIELD_WHITE && !outline->is_frame
				     ? (enum channel)subject->colour
				     : CHANNEL_G;
	pass.scale = scale * pass.shrink;
	bool is_sparse = subject->colour == FIELD_RED || subject->colour == FIELD_BLUE;
	double blur_px = fmax(outline->blur_px, is_sparse ? RED_OR_BLUE_BLUR_PX : USUAL_BLUR_PX);
	/* A pixel's own width has a variance of a twelfth. */
	pass.blur = hypot(blur_px / pass.scale, sqrt(RESAMPLE_SPREAD * RESAMPLE_SPREAD + 1.0 / 12));
	pass.margin =
		ceil(2 * pass.blur + (outline->is_frame ? CROP_ERROR * pass.grid.width_px
							: 2 * outline->scatter_px / pass.scale));
	pass.result.margin_px = ceil(pass.margin * pass.shrink);
	pass.result.corner_px = ceil(NOISE_CORNER_MARGINS * pass.margin * pass.shrink);
	measure_excess(&pass);
	search(&pass);
	if (subject->colour != FIELD_BLACK)
		search_dark(&pass);
	plane_finish(&pass.contrast);
	return pass.result;
}
