/*
 * A camera's view of the rig, with no station. White sets the exposure, black is what the room
 * adds, and then the lattice stays and is shot again and again. While the camera is being moved
 * those two go out of date, so they are taken anew every few seconds until the panel is found.
 */
#include <math.h>

#include "base/clock.h"
#include "base/translate.h"
#include "camera/lattice.h"
#include "camera/source.h"
#include "camera/viewfinder.h"
#include "session/session.h"

#define SETTLE_NS (400 * NS_PER_MS)
#define PATIENCE_NS (4 * NS_PER_S)
#define NARRATE_EVERY_NS NS_PER_S

enum stage {
	STAGE_WHITE,
	STAGE_BLACK,
	STAGE_LATTICE,
	STAGE_COUNT
};

struct aiming {
	struct rig rig;
	const struct profile *profile;
	struct frame_source *source;
	struct glass_shape glass;
	struct picture *pictures[STAGE_COUNT];
	enum stage stage;
	int64_t settled_ns; /* 0 until the stage's picture is on the glass */
	int64_t located_ns, narrated_ns;
	struct exposure dark;
	struct viewfinding seen;
	double best_sharpness;
	struct buffer jpeg; /* empty until the lattice has been shot */
	bool stale, asked, ended;
	struct error *error;
};

static void enter(struct aiming *aiming, enum stage stage)
{
	frame_source_cancel(aiming->source);
	aiming->stage = stage;
	aiming->settled_ns = 0;
	aiming->asked = false;
	aiming->stale = true;
}

static void take_loss(void *data, const char *why)
{
	struct aiming *aiming = data;

	error_set(aiming->error, ERROR_STATION, "%s", why);
	aiming->ended = true;
}

static void take_action(void *data, const struct action *action)
{
	struct aiming *aiming = data;

	if (action->type == ACTION_RIGHT && aiming->stage == STAGE_LATTICE && !action->repeat) {
		aiming->best_sharpness = 0;
		enter(aiming, STAGE_WHITE);
	}
	aiming->ended |= action->type == ACTION_ESCAPE || action->type == ACTION_QUIT;
}

static void take_suspension(void *data, bool suspended)
{
	struct aiming *aiming = data;

	(void)suspended;
	if (aiming->source)
		enter(aiming, STAGE_WHITE);
}

static void take_exposure(void *data, const struct error *fault)
{
	if (fault)
		take_loss(data, fault->message);
	else
		enter(data, STAGE_BLACK);
}

static void read_lattice(struct aiming *aiming, const struct exposure *lit)
{
	aiming->seen =
		viewfinder_read(aiming->glass, aiming->pictures[STAGE_LATTICE], lit, &aiming->dark);
	aiming->best_sharpness = fmax(aiming->best_sharpness, aiming->seen.sharpness);
	buffer_finish(&aiming->jpeg);
	viewfinder_picture(lit, &aiming->jpeg);
	aiming->asked = false;
	aiming->stale = true;
	if (aiming->seen.located)
		aiming->located_ns = clock_now_ns();
	else if (clock_now_ns() > aiming->located_ns + PATIENCE_NS)
		enter(aiming, STAGE_WHITE);
}

static void take_frame(void *data, struct frame *frame, const struct error *fault)
{
	struct aiming *aiming = data;
	struct photo photo;

	if (fault) {
		take_loss(data, fault->message);
		return;
	}
	bool decoded = frame_decode(frame, &photo, aiming->error);
	frame_finish(frame);
	aiming->ended |= !decoded;
	if (!decoded)
		return;
	struct exposure exposure = exposure_of(&photo);
	if (aiming->stage == STAGE_LATTICE) {
		read_lattice(aiming, &exposure);
		exposure_finish(&exposure);
		return;
	}
	exposure_finish(&aiming->dark);
	aiming->dark = exposure;
	aiming->located_ns = clock_now_ns();
	enter(aiming, STAGE_LATTICE);
}

static void describe_seen(const struct aiming *aiming, struct view *view)
{
	const struct viewfinding *seen = &aiming->seen;

	view->photo = (struct view_photo){ aiming->jpeg.data, aiming->jpeg.length };
	view->notice = seen->trouble ? translate(refusal_advice(seen->trouble)) : NULL;
	if (!seen->located)
		return;
	view->title = view_format(view, translate("Sharpness %.0f, best %.0f"),
				  100 * seen->sharpness, 100 * aiming->best_sharpness);
	view->prompt = view_format(
		view,
		translate("%.1f camera pixels a panel pixel; %.0f %% of white is clipped. %s"),
		seen->scale, 100 * seen->clipped,
		seen->in_view ? translate("All of the panel is in view.") : "");
}

static void describe(const struct aiming *aiming, struct view *view)
{
	*view = (struct view){
		.layout = VIEW_FIELD,
		.field.resting = true,
		.panel.picture = aiming->pictures[aiming->stage],
		.frame.heading = aiming->profile->title,
		.title = translate("Looking for the panel"),
		.no_legend = true,
	};
	if (aiming->jpeg.length)
		describe_seen(aiming, view);
	if (aiming->stage != STAGE_LATTICE) {
		view->title = translate("Setting the exposure");
		view->prompt = NULL;
	}
	view_add_key(view, ACTION_RIGHT, translate("Start again"));
	view_add_key(view, ACTION_ESCAPE, translate("Quit"));
}

static bool refresh(struct aiming *aiming)
{
	struct view view;
	int64_t time_ns;

	describe(aiming, &view);
	bool shown = rig_show(&aiming->rig, &view, false, &time_ns, aiming->error);
	if (shown &&
	    (!aiming->settled_ns || clock_now_ns() > aiming->narrated_ns + NARRATE_EVERY_NS)) {
		narrator_describe(&aiming->rig.narrator, &view);
		aiming->narrated_ns = clock_now_ns();
	}
	if (shown && !aiming->settled_ns)
		aiming->settled_ns = time_ns + SETTLE_NS;
	view_finish(&view);
	aiming->stale = false;
	return shown;
}

static bool advance(struct aiming *aiming)
{
	if (aiming->stale && !refresh(aiming))
		return false;
	if (!aiming->asked)
		(aiming->stage == STAGE_WHITE ? frame_source_expose : frame_source_shoot)(
			aiming->source, aiming->settled_ns);
	aiming->asked = true;
	return true;
}

static bool prepare(struct aiming *aiming, const char *camera)
{
	const struct geometry *geometry = &aiming->profile->standard.geometry;
	struct glass_shape glass = { geometry->width_px, geometry->height_px, geometry->round };
	struct frame_source_listener listener = { take_exposure, take_frame, aiming };

	if (aiming->profile->characters.columns || glass.width_px < LATTICE_LEAST_PX ||
	    glass.height_px < LATTICE_LEAST_PX)
		return error_input(aiming->error,
				   "a camera needs a panel of at least %d pixels each way, and no "
				   "character module",
				   LATTICE_LEAST_PX);
	aiming->glass = glass;
	aiming->pictures[STAGE_BLACK] = picture_create(glass.width_px, glass.height_px);
	aiming->pictures[STAGE_LATTICE] = lattice_draw(glass);
	aiming->pictures[STAGE_WHITE] =
		picture_create_plain(glass.width_px, glass.height_px, 0xffffff);
	aiming->source = frame_source_open(camera, aiming->rig.loop, listener, aiming->error);
	return aiming->source;
}

bool aiming_run(const struct rig_settings *settings, const char *camera, struct error *error)
{
	struct aiming aiming = { .profile = settings->profile, .stale = true, .error = error };
	struct rig_listener listener = { { take_action, &aiming }, take_loss, take_suspension };

	if (rig_init(&aiming.rig, settings, listener, error) && prepare(&aiming, camera))
		while (!aiming.ended && (aiming.rig.suspended || advance(&aiming)))
			loop_dispatch(aiming.rig.loop);
	frame_source_close(aiming.source);
	aiming.source = NULL;
	rig_finish(&aiming.rig);
	for (size_t i = 0; i < STAGE_COUNT; i++)
		picture_unref(aiming.pictures[i]);
	exposure_finish(&aiming.dark);
	buffer_finish(&aiming.jpeg);
	return !error->message;
}
