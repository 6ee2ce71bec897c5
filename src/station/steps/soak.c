/* A first step that lasts for hours: the plan's patterns in turn, or one pattern held. */
#include <sys/param.h>

#include "base/text.h"
#include "base/translate.h"
#include "station/marking.h"

/* Its progress is synced this often at least, and twenty times in all. */
#define LONGEST_NOTE_NS (30 * NS_PER_S)

static const struct soak_settings *soak_of(const struct station *station)
{
	return &station->settings.soak;
}

struct soak {
	struct record_soak progress;
	int64_t before_ns; /* done in a soak that was cut off */
	int64_t note_ns; /* when its progress is next due on the disk */
};

static struct soak *state_of(const struct station *station)
{
	return unit_step_state(station->unit, sizeof(struct soak), NULL);
}

/* Only time on the glass counts. */
static int64_t done_ns(const struct station *station, int64_t now_ns)
{
	const struct scene *scene = &station->scene;
	bool running =
		scene->mode == MODE_STEP && scene->on_glass_ns && !station_is_covered(station);
	int64_t showing_ns = running ? MAX(0, now_ns - scene->on_glass_ns) : 0;

	return state_of(station)->before_ns + unit_log(station->unit)->viewed_ns + showing_ns;
}

static struct record_soak progress_of(const struct station *station, int64_t done)
{
	const struct soak_settings *soak = soak_of(station);

	return (struct record_soak){ soak->held ? soak->held->name : station->unit->plan->name,
				     unit_seconds(soak->duration_ns), unit_seconds(done) };
}

static const char *clock_face(struct view *view, int64_t time_ns)
{
	long long seconds = (time_ns + NS_PER_S / 2) / NS_PER_S;

	return view_format(view, "%lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60,
			   seconds % 60);
}

void station_resume_soak(struct station *station, const struct record *earlier)
{
	const struct record_soak *soak = earlier->soak, ours = progress_of(station, 0);
	struct record *record = &station->unit->record;
	bool same =
		text_equal(soak->of, ours.of) && soak->required_s.value == ours.required_s.value;
	bool cut_off = earlier->final_outcome == OUTCOME_ERROR ||
		       (earlier->final_outcome == OUTCOME_ABORTED &&
			!text_starts_with(earlier->reason ?: "", ABORTED_BY));

	/* A ghost fades during a break, so a held pattern's time starts again. */
	if (!same || !cut_off || soak_of(station)->afresh || soak_of(station)->held ||
	    !marking_carry(station, &earlier->findings))
		return;
	state_of(station)->before_ns = soak->done_s.value * NS_PER_S;
	record->resumes = arena_text(&record->arena, earlier->id);
	unit_deviate(station->unit, "the soak was cut off after %.0f s, near %s, and was resumed",
		     soak->done_s.value, earlier->ended ?: "?");
}

/* Brings the record up to date, and goes on if the time is over and somebody waits. */
static void tick(struct station *station, int64_t now_ns)
{
	struct unit *unit = station->unit;
	struct step_log *log = unit_log(unit);
	struct soak *state = state_of(station);
	const struct soak_settings *soak = soak_of(station);
	struct action action = { ACTION_PASS, SOURCE_CONTROL, now_ns };
	int64_t done = done_ns(station, now_ns);

	state->progress = progress_of(station, done);
	unit->record.soak = &state->progress;
	if (done < soak->duration_ns) {
		unit->wants_syncing |= now_ns >= state->note_ns;
		if (unit->wants_syncing)
			state->note_ns = now_ns + MIN(LONGEST_NOTE_NS, soak->duration_ns / 20);
	} else if (soak->unattended) {
		unit_hold(station->unit, KEPT("nobody has looked at it since the soak"));
		flow_end(station, &action);
	} else if (log->awaited) {
		flow_pass(station, &action);
	} else if (state->note_ns) {
		unit->wants_syncing = true;
		state->note_ns = 0;
	}
	log->awaited &= done < soak->duration_ns;
}

static bool pass(struct station *station, const struct action *action, struct error *error)
{
	(void)error;
	if (done_ns(station, action->time_ns) >= soak_of(station)->duration_ns)
		flow_pass(station, action);
	else if (action->source == SOURCE_CONTROL)
		unit_log(station->unit)->awaited = true;
	else
		flow_cover(station, true, NULL, action->time_ns);
	return true;
}

static void describe_end(const struct station *station, struct view *view)
{
	view->title = N_("The soak is over");
	view->prompt = station_step(station)[1].prompt;
	if (!soak_of(station)->held) {
		view->layout = VIEW_NOTICE;
		view->panel.pattern = NULL;
		view->prompt = N_("Now look at each pattern.");
	}
	view_add_key(view, ACTION_DOWN, N_("Fail"));
	view_add_key(view, ACTION_RIGHT, N_("Look now"));
}

/* A held pattern stays until somebody looks, because its ghost soon fades. */
static void describe(const struct station *station, struct view *view)
{
	const struct soak_settings *soak = soak_of(station);
	const struct plan *plan = station->unit->plan;
	int64_t done = done_ns(station, station->now_ns), left = soak->duration_ns - done;
	int64_t until_next = soak->held ? left : MIN(left, soak->each_ns - done % soak->each_ns);

	view->layout = VIEW_FIELD;
	view->panel.pattern =
		soak->held
			?: plan->steps[1 + done / soak->each_ns % (plan->step_count - 1)].pattern;
	if (left <= 0) {
		describe_end(station, view);
		return;
	}
	view->title = N_("Soaking");
	/* To the minute, so that the terminal gets one line a minute. */
	view->prompt = view_format(view, translate("Less than %lld min to go, of %s."),
				   (long long)(left / (60 * NS_PER_S)) + 1,
				   clock_face(view, soak->duration_ns));
	view->countdown = clock_face(view, left);
	view->expires_ns = MIN(station->now_ns + until_next, state_of(station)->note_ns);
	view_add_key(view, ACTION_ESCAPE, N_("Abort"));
	view_add_key(view, ACTION_DOWN, N_("Fail"));
}

static const struct mode mode_soak = {
	.name = "soak",
	.views_step = true,
	/* A held pattern is no ground for marking, and a cycle's would move on. */
	.no_marking = true,
	.pass = pass,
	.describe = describe,
};

const struct step step_soak = { .mode = &mode_soak, .tick = tick };
