#include "camera/snapshot.h"

#include <math.h>
#include <sys/param.h>

#define PROBES 41 /* each way */
#define LEAST_SIDE_PX 16
#define LEAST_LIT 0.02f
#define MOST_BLACK 0.2f
#define LEAST_PURITY 1.5f /* a colour's own channel over the others */
#define LEAST_BALANCE 0.3f /* white's weakest channel over its strongest */
#define LEAST_OF_MEDIAN 0.25f /* a lens may dim a corner so much */
#define DOUBTFUL_MISFIT 1.06
#define MOST_MISFIT 1.3
#define DOUBTFUL_FRAME_MISFIT 1.03
#define MOST_FRAME_MISFIT 1.15
#define LEAST_SCALE 0.5
#define DOUBTFUL_CLIPPED 0.05
#define MOST_CLIPPED 0.3
/* The blur's deviation in panel pixels. At 0.8, a dead dot keeps a sixth of its contrast. */
#define DOUBTFUL_BLUR 0.8
#define DOUBTFUL_BLUR_ON_WHITE 0.7 /* where a sub-pixel is only a third of the light */
#define MOST_BLUR 1.8
#define SHARP_PX 1.5 /* of the photo: less than this is not the focus's fault */

static const char *const colour_names[] = { "red", "green", "blue", "white or gray", "black" };

struct examination {
	const struct exposure *exposure;
	const struct subject *subject;
	struct snapshot *snapshot;
	struct outline outline;
	bool has_outline, outline_suits;
	double misfit;
	struct arena *arena;
};

#define WARN(examination, ...) \
	(*ARENA_APPEND((examination)->arena, (examination)->snapshot->warnings.items, \
		       (examination)->snapshot->warnings.count) = \
		 arena_format((examination)->arena, __VA_ARGS__))

/* The light that this share of the glass lies below, from just inside one edge to the other. */
static float level_of(const struct examination *examination, const struct mapping *mapping,
		      enum channel channel, float share)
{
	struct glass_shape glass = examination->subject->glass;
	float values[PROBES * PROBES];
	size_t count = 0;

	for (int row = 0; row < PROBES; row++)
		for (int column = 0; column < PROBES; column++) {
			struct point panel = { (column + 0.3) * glass.width_px / (PROBES - 0.4),
					       (row + 0.3) * glass.height_px / (PROBES - 0.4) };
			if (glass_has(glass, panel.x, panel.y))
				values[count++] = exposure_around(examination->exposure, channel,
								  mapping, panel, 0.5);
		}
	return values_quantile(values, count, share);
}

/* NULL if the field may be of the colour that it should be; else what it looks like. */
static const char *wrong_look(const struct examination *examination, const struct mapping *mapping)
{
	enum field_colour wanted = examination->subject->colour, strongest = FIELD_RED;
	float levels[3];

	for (enum field_colour i = FIELD_RED; i <= FIELD_BLUE; i++) {
		levels[i] = level_of(examination, mapping, (enum channel)i, 0.5f);
		strongest = levels[i] > levels[strongest] ? i : strongest;
	}
	float most = levels[strongest], one = levels[(strongest + 1) % 3],
	      other = levels[(strongest + 2) % 3];
	bool is_pure = most > LEAST_PURITY * fmaxf(one, other);
	if (wanted == FIELD_BLACK)
		return most < MOST_BLACK ? NULL : "lit";
	if (most < LEAST_LIT)
		return "dark";
	if (examination->subject->monochrome || examination->exposure->photo.channel_count == 1)
		return NULL;
	bool is_white = fminf(one, other) > LEAST_BALANCE * most;
	if (wanted == FIELD_WHITE ? is_white : is_pure && strongest == wanted)
		return NULL;
	return is_pure    ? colour_names[strongest]
	       : is_white ? colour_names[FIELD_WHITE]
			  : "of a mixed colour";
}

/* A photo that was stretched to the panel's pixels has square ones, whatever the panel has. */
static double misfit_of(const struct subject *subject, const struct outline *outline)
{
	double aspect = (double)subject->glass.width_px / subject->glass.height_px;

	return fmin(outline_misfit(outline, aspect),
		    outline_misfit(outline, aspect * subject->pixel_aspect));
}

static void adopt(struct examination *examination, struct outline outline)
{
	struct outline turned = outline_turned(outline);
	double upright = misfit_of(examination->subject, &outline);
	double sideways = misfit_of(examination->subject, &turned);
	bool is_turned = sideways * DOUBTFUL_MISFIT < upright;

	examination->snapshot->is_turned = is_turned;
	examination->outline = is_turned ? turned : outline;
	examination->misfit = is_turned ? sideways : upright;
}

/* Takes the first that suits the subject. Failing that, the very first tells what is wrong. */
static bool consider_outline(void *data, const struct outline *outline)
{
	struct examination *examination = data;
	struct outline turned = outline_turned(*outline);
	bool suits = fmin(misfit_of(examination->subject, outline),
			  misfit_of(examination->subject, &turned)) <= MOST_MISFIT &&
		     !wrong_look(examination, &outline->mapping);

	if (suits || !examination->has_outline)
		adopt(examination, *outline);
	examination->has_outline = true;
	examination->outline_suits = suits;
	return !suits;
}

static bool take_whole_frame(struct examination *examination, struct error *error)
{
	const struct subject *subject = examination->subject;

	adopt(examination, outline_of_frame(&examination->exposure->photo, subject->glass));
	examination->snapshot->is_whole_frame = true;
	const struct mapping *mapping = &examination->outline.mapping;
	bool fits = examination->misfit <= MOST_FRAME_MISFIT;
	if (subject->colour == FIELD_BLACK) {
		if (!fits ||
		    level_of(examination, mapping, CHANNEL_ALL, 0.97f) >
			    level_of(examination, mapping, CHANNEL_ALL, 0.5f) / LEAST_OF_MEDIAN +
				    LEAST_LIT)
			return error_input(
				error, "no panel's outline is to be seen, as is usual on "
				       "black; darken the room, or crop the photo to the panel");
		return true;
	}
	float median = level_of(examination, mapping, CHANNEL_ALL, 0.5f);
	if (!(level_of(examination, mapping, CHANNEL_ALL, 0.015f) > LEAST_OF_MEDIAN * median))
		return error_input(error, "no panel is to be seen; %s",
				   subject->glass.round
					   ? "crop the photo of a round one to its glass"
					   : "the photo must show all four edges of the lit "
					     "field, or be cropped to it");
	return fits || error_input(error,
				   "no panel's outline is to be seen, and the whole photo does "
				   "not have the shape of %d x %d pixels",
				   subject->glass.width_px, subject->glass.height_px);
}

static bool locate(struct examination *examination, struct error *error)
{
	const struct subject *subject = examination->subject;
	struct glass_shape glass = subject->glass;
	struct snapshot *snapshot = examination->snapshot;

	if (!glass.round)
		outlines_each(examination->exposure, glass, consider_outline, examination);
	if (!examination->has_outline && !take_whole_frame(examination, error))
		return false;
	snapshot->mapping = examination->outline.mapping;
	const char *look =
		examination->outline_suits ? NULL : wrong_look(examination, &snapshot->mapping);
	if (look)
		return error_input(error, "%s looks %s, but the pattern's colour is %s",
				   examination->has_outline
					   ? "the panel"
					   : "no panel's outline is to be seen; the photo",
				   look, colour_names[subject->colour]);
	if (!(examination->misfit <= MOST_MISFIT))
		return error_input(
			error,
			"the lit shape does not fit a panel of %d x %d pixels; check the "
			"size, and take the photo from straight ahead",
			glass.width_px, glass.height_px);
	snapshot->scale = INFINITY;
	for (int i = 0; i < 4; i++) {
		struct point corner = { (i + 1) & 2 ? glass.width_px : 0,
					i & 2 ? glass.height_px : 0 };
		snapshot->corners[i] = mapping_apply(&snapshot->mapping, corner);
		snapshot->scale = fmin(snapshot->scale,
				       steps_scale(mapping_steps(&snapshot->mapping, corner)));
	}
	if (!(snapshot->scale >= LEAST_SCALE))
		return error_input(
			error,
			"the photo has too few pixels: %.2f for each of the panel's, each "
			"way, where a dot needs 2 or more",
			snapshot->scale);
	return true;
}

static void warn_of_place(struct examination *examination)
{
	const struct snapshot *snapshot = examination->snapshot;
	const struct photo *photo = &examination->exposure->photo;
	struct glass_shape glass = examination->subject->glass;
	bool is_cut = false;

	for (int i = 0; i < 4; i++)
		is_cut |= snapshot->corners[i].x < -1 || snapshot->corners[i].y < -1 ||
			  snapshot->corners[i].x > photo->width_px + 1 ||
			  snapshot->corners[i].y > photo->height_px + 1;
	if (is_cut)
		WARN(examination, "A corner of the panel is outside the photo.");
	if (snapshot->is_whole_frame)
		WARN(examination, "No outline is to be seen, so the whole photo is taken as the "
				  "panel. Places are right only if it is cropped to the panel, and "
				  "its focus is not known.");
	else if (examination->subject->colour == FIELD_BLACK)
		WARN(examination,
		     "On black, the outline may be the bezel's, and tells little of the "
		     "focus. Check both in the marked picture.");
	if (examination->misfit >
	    (snapshot->is_whole_frame ? DOUBTFUL_FRAME_MISFIT : DOUBTFUL_MISFIT))
		WARN(examination,
		     "The shape is %.0f %% off that of %d x %d pixels. The size may be wrong, and "
		     "with "
		     "it the places; or a band of the panel may be dark.",
		     100 * (examination->misfit - 1), glass.width_px, glass.height_px);
	if (snapshot->is_turned)
		WARN(examination, "The panel lies on its side. If its top is at the photo's left, "
				  "places count from the opposite corner.");
}

static void warn_of_search(struct examination *examination, const struct snapshot_search *search)
{
	enum field_colour colour = examination->subject->colour;

	if (examination->snapshot->scale < SNAPSHOT_SOUND_SCALE)
		WARN(examination,
		     "The photo has too few pixels: %.1f for each of the panel's, each way. Below "
		     "2, "
		     "dots may be hidden.",
		     examination->snapshot->scale);
	if (colour < FIELD_WHITE && examination->exposure->photo.channel_count == 1)
		WARN(examination, "The photo has no colours, so the field's was not checked.");
	if (search->is_noisy)
		WARN(examination, "Noise or moiré is in places as strong as a dead sub-pixel would "
				  "be, so dots may be hidden.");
	if (search->hot_pixels)
		WARN(examination,
		     "Points of light too small for a lit dot were taken for the "
		     "camera's hot pixels, and left out: %zu.",
		     search->hot_pixels);
	if (search->faint_specks)
		WARN(examination,
		     "Gray specks fainter than a dead pixel were taken for dust, and left out: "
		     "%zu.",
		     search->faint_specks);
	if (search->glares)
		WARN(examination,
		     "Patches of light too wide for a dot were taken for reflections, and left "
		     "out: %zu. Look at the panel from another angle.",
		     search->glares);
}

static double clipped_share(const struct examination *examination)
{
	enum field_colour colour = examination->subject->colour;
	double most = 0;

	for (enum field_colour i = FIELD_RED; i <= FIELD_BLUE; i++)
		if (colour == i || colour == FIELD_WHITE)
			most = fmax(most, exposure_clipped(examination->exposure, (enum channel)i,
							   &examination->outline.mapping,
							   examination->subject->glass));
	return most;
}

/* A clipped photo is refused unless it is sharp and shows something all the same. */
static bool check_exposure(struct examination *examination, struct error *error)
{
	const struct snapshot *snapshot = examination->snapshot;
	double clipped = clipped_share(examination), blur_px = examination->outline.blur_px;
	double blur = blur_px > SHARP_PX ? blur_px / snapshot->scale : 0;
	bool is_soft = blur > (examination->subject->colour == FIELD_WHITE ? DOUBTFUL_BLUR_ON_WHITE
									   : DOUBTFUL_BLUR);

	if (clipped > MOST_CLIPPED && (is_soft || !snapshot->finds.count))
		return error_input(error,
				   "%.0f %% of the field is clipped, which hides dots; take the "
				   "photo with less exposure",
				   100 * clipped);
	if (blur > MOST_BLUR)
		return error_input(error, "the photo is out of focus or shaken, which hides dots");
	if (clipped > DOUBTFUL_CLIPPED)
		WARN(examination,
		     "%.0f %% of the field is clipped, so dots may be hidden. Use less exposure.",
		     100 * clipped);
	if (is_soft)
		WARN(examination,
		     "The photo is out of focus or shaken, so dots may be hidden: its blur is %.1f "
		     "of the panel's pixels.",
		     blur);
	return true;
}

bool snapshot_examine(struct snapshot *snapshot, const struct exposure *exposure,
		      const struct subject *subject, struct arena *arena, struct error *error)
{
	struct examination examination = { exposure, subject, snapshot, .arena = arena };

	*snapshot = (struct snapshot){ 0 };
	if (MIN(subject->glass.width_px, subject->glass.height_px) < LEAST_SIDE_PX)
		return error_input(error, "a panel needs %d pixels each way to be searched",
				   LEAST_SIDE_PX);
	if (!locate(&examination, error))
		return false;
	struct snapshot_search search =
		snapshot_search(exposure, subject, &examination.outline, arena);
	if (search.is_crowded)
		return error_input(error,
				   "too much stands out for a plain field; check the "
				   "pattern, wipe the glass, or step back if there is moiré");
	snapshot->finds = search.finds;
	snapshot->margin_px = search.margin_px;
	snapshot->corner_px = search.corner_px;
	/* The mapping is fitted to the edges, and may be further off between them. */
	if (!snapshot->is_whole_frame)
		snapshot->within_px = ceil(0.5 + (examination.outline.blur_px / 2 +
						  3 * examination.outline.scatter_px) /
							 snapshot->scale);
	warn_of_place(&examination);
	warn_of_search(&examination, &search);
	return check_exposure(&examination, error);
}
