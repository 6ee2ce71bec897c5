/* The planted dots go through the very search that real ones do, and must be found. */
#include <sys/param.h>

#include "camera/edges.h"
#include "camera/surveying.h"

#define AMPLE_DEPTH 0.25f
#define LEAST_SHARPNESS 0.25f /* the share of a dot's light that stays on its own pixel */
#define MOST_INEXACT 0.01

enum refusal proof_why_it_fails(const struct survey *survey, const struct colour *colour)
{
	float dark = colour->dark.footprint.at[1][1], bright = colour->bright.footprint.at[1][1],
	      spread = 0;

	for (int i = 0; i < 9; i++)
		spread += colour->bright.footprint.at[i / 3][i % 3];
	if (survey->clipped > MOST_CLIPPED / 3)
		return REFUSAL_CLIPPED;
	if (MAX(dark, bright) > AMPLE_DEPTH && MIN(dark, bright) < LEAST_DEPTH / 4)
		return REFUSAL_STALE;
	if (survey->result.scale < AMPLE_SCALE)
		return REFUSAL_FEW_PIXELS;
	if (bright < LEAST_SHARPNESS * spread)
		return REFUSAL_BLURRED;
	return MIN(dark, bright) < AMPLE_DEPTH ? REFUSAL_ERASED : REFUSAL_NOISY;
}

enum refusal proof_why_edges_fail(const struct survey *survey, const struct colour *colour)
{
	enum refusal why = proof_why_it_fails(survey, colour);

	return why == REFUSAL_NOISY ? REFUSAL_EDGE_HIDDEN : why;
}

/* Gives the real finds, and says in `proof` how the planted dots fared beside them. */
static struct finds reap(struct survey *survey, struct harvest *proof)
{
	struct finds finds = finds_gather(survey->dark, survey->bright, survey->colour_count,
					  &survey->white, &survey->mapping, &survey->arena);

	finds_add_streaks(&finds, survey->bright_streaks, survey->colour_count, FIND_BRIGHT_LINE,
			  &survey->mapping, &survey->arena);
	finds_add_streaks(&finds, survey->dark_streaks, survey->colour_count, FIND_DARK_LINE,
			  &survey->mapping, &survey->arena);
	for (const struct colour *each = survey->colours;
	     each < survey->colours + survey->colour_count; each++) {
		planting_reap(each->dark.planting, each->dark.planting, each->dark.seen, finds,
			      survey->glass, proof);
		planting_reap(each->bright.planting, survey->all_bright, each->bright.seen, finds,
			      survey->glass, proof);
	}
	return finds;
}

bool proof_needs_combs(struct survey *survey)
{
	struct harvest proof = { 0 };
	struct finds finds = reap(survey, &proof);
	bool on_edge = proof.outermost_amiss;

	for (const struct find *each = finds.items; each < finds.items + finds.count; each++)
		for (int near = 0;
		     near < 9 && (each->kind == FIND_DARK_DOT || each->kind == FIND_BRIGHT_DOT);
		     near++)
			on_edge |= edges_have(survey->glass,
					      (struct pixel){ each->px.x + near % 3 - 1,
							      each->px.y + near / 3 - 1 });
	return on_edge;
}

enum refusal proof_conclude(struct survey *survey)
{
	struct harvest *proof = &survey->result.proof;
	struct finds finds = reap(survey, proof);
	const struct colour *worst = survey->colours;
	size_t shown = 0;

	for (const struct colour *each = survey->colours;
	     each < survey->colours + survey->colour_count; each++) {
		shown += each->dark.planting.count + each->bright.planting.count;
		worst = each->dark.footprint.at[1][1] < worst->dark.footprint.at[1][1] ? each
										       : worst;
	}
	if (2 * proof->planted < shown)
		return REFUSAL_CROWDED;
	size_t amiss = proof->planted - proof->exact + proof->stray;
	if (amiss > proof->near || proof->near > MOST_INEXACT * proof->planted)
		return (amiss == proof->outermost_amiss ? proof_why_edges_fail
							: proof_why_it_fails)(survey, worst);
	survey->result.finds = finds;
	return REFUSAL_NONE;
}
