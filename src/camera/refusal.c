#include "base/translate.h"
#include "camera/survey.h"

static const struct {
	const char *name, *advice;
} refusals[] = {
	[REFUSAL_SMALL_PANEL] = { "small-panel",
				  N_("The panel has too few pixels for the camera's pattern.") },
	[REFUSAL_NOTHING_SEEN] = { "nothing-seen",
				   N_("The camera sees no change on the panel: the lens is "
				      "covered, the panel is dark, or the frames are stale.") },
	[REFUSAL_NO_PATTERN] = { "no-pattern",
				 N_("The camera cannot make out its pattern. If the panel shows "
				    "all of it, aim at the whole panel, and focus.") },
	[REFUSAL_OUT_OF_VIEW] = { "out-of-view",
				  N_("Part of the panel is outside the camera's picture.") },
	[REFUSAL_FEW_PIXELS] = { "too-few-pixels",
				 N_("The camera has too few pixels for this panel. It needs about "
				    "three for each of the panel's, each way.") },
	[REFUSAL_CLIPPED] = { "clipped",
			      N_("The camera's picture is clipped. Shorten the exposure.") },
	[REFUSAL_DIM] = { "too-dark",
			  N_("A colour is too dark in the camera's picture: the exposure is short, "
			     "the frame is stale, or the panel lacks it.") },
	[REFUSAL_GLARE] = { "glare",
			    N_("Black is too bright in the camera's picture. If the panel's own "
			       "black is good, shade it, and lock the exposure.") },
	[REFUSAL_STALE] = { "stale-frame", N_("The camera gave a stale frame, or the panel did not "
					      "follow its pattern.") },
	[REFUSAL_UNSTEADY] = { "unsteady", N_("The brightness changed between frames. Lock the "
					      "exposure, and keep the view clear.") },
	[REFUSAL_MOVED] = { "moved", N_("The panel or the camera moved meanwhile, or the last "
					"frame was stale.") },
	[REFUSAL_BLURRED] = { "out-of-focus",
			      N_("The camera missed planted dots: it is out of focus.") },
	[REFUSAL_ERASED] = { "dots-erased", N_("The camera missed planted dots in a sharp picture. "
					       "Switch off its denoiser.") },
	[REFUSAL_NOISY] = { "noisy", N_("The camera sees dots that come and go. If the panel is "
					"clean and even, that is noise or moiré: give it more "
					"light or more pixels.") },
	[REFUSAL_CROWDED] = { "crowded", N_("There are too many finds to prove the camera among "
					    "them. Look at the panel, and wipe the glass.") },
	[REFUSAL_EDGE_HIDDEN] = { "edge-hidden",
				  N_("The camera missed planted dots on the outermost pixels. See "
				     "that nothing hides the edges, and that they are in focus.") },
};

const char *refusal_name(enum refusal refusal)
{
	return refusals[refusal].name;
}

const char *refusal_advice(enum refusal refusal)
{
	return refusals[refusal].advice;
}
