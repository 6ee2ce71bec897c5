#include "station/watching.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/translate.h"
#include "camera/survey.h"
#include "station/marking.h"

/* Marks that are left to the operator, however much the camera finds. */
#define SPARE_MARKS 100

/* Whether the camera can judge the step: a look at white, black or a primary. */
static bool camera_judges(const struct plan_step *step)
{
	uint32_t colour;

	return step->task == TASK_LOOK && pattern_plain_color(step->pattern, &colour) &&
	       (!colour || colour == 0xffffff || colour == 0xff0000 || colour == 0xff00 ||
		colour == 0xff);
}

const char *station_why_no_camera(const struct profile *profile, const struct plan *plan)
{
	if (profile->characters.columns)
		return N_("The camera is not used on a character module.");
	for (size_t i = 0; i < plan->step_count; i++)
		if (camera_judges(&plan->steps[i]))
			return NULL;
	return N_(
		"The camera is not used: the plan has no white, black, red, green or blue field.");
}

bool station_camera_completes_visual(const struct plan *plan)
{
	for (size_t i = 0; i < plan->step_count; i++)
		if (text_equal(plan->steps[i].check, CHECK_VISUAL) &&
		    !camera_judges(&plan->steps[i]))
			return false;
	return true;
}

void watching_begin(struct station *station)
{
	struct unit *unit = station->unit;
	struct record *record = &unit->record;

	if (!station->settings.camera)
		return;
	const char *why = station_why_no_camera(station->settings.profile, unit->plan);

	record->camera = arena_zeroed(&record->arena, 1, sizeof(*record->camera));
	*record->camera = (struct record_camera){ .name = station->settings.camera,
						  .proof = why ? PROOF_NOT_USED : PROOF_UNFINISHED,
						  .why = why,
						  .unattended = station->settings.unattended };
	if (why)
		return;
	unit->watch.phase = WATCH_SURVEY;
	while (!camera_judges(&unit->plan->steps[unit->watch.step]))
		unit->watch.step++;
}

void watching_walk(struct station *station, int64_t now_ns)
{
	struct action action = { ACTION_PASS, SOURCE_CONTROL, now_ns };

	while (station->settings.unattended && station_inspecting(station) &&
	       station->scene.mode == MODE_STEP && !unit_is_held_by_camera(station->unit)) {
		struct record_step *kept = unit_log(station->unit)->kept;

		if (station->unit->watch.phase == WATCH_OVER &&
		    camera_judges(station_step(station))) {
			kept->method = METHOD_CAMERA;
			flow_pass(station, &action);
		} else {
			flow_skip(station, NULL, &action);
		}
		kept->source = NULL;
	}
}

bool station_wants_survey(const struct station *station)
{
	return station_inspecting(station) && !station_is_covered(station) &&
	       station->scene.mode == MODE_STEP && unit_is_held_by_camera(station->unit) &&
	       station->unit->watch.phase == WATCH_SURVEY;
}

static void put_up(struct station *station, struct picture *picture, int64_t now_ns)
{
	picture_unref(station->unit->watch.picture);
	station->unit->watch.picture = picture;
	flow_enter(station, MODE_STEP, now_ns);
}

static struct picture *draw_field(const struct station *station, uint32_t colour)
{
	const struct geometry *geometry = station_geometry(station);

	return picture_create_plain(geometry->width_px, geometry->height_px, colour);
}

void station_show_shot(struct station *station, struct picture *picture, double progress,
		       int64_t now_ns)
{
	station->unit->watch.progress = progress;
	put_up(station, picture ?: draw_field(station, 0xffffff), now_ns);
}

const struct unit_find *watching_find(const struct station *station)
{
	const struct watch *watch = &station->unit->watch;

	return watch->next < watch->finds.count ? &watch->finds.items[watch->next] : NULL;
}

/* A mark belongs to the step that shows it, if the plan has one. */
static size_t step_showing(const struct unit *unit, uint32_t field)
{
	uint32_t colour;

	for (size_t i = 0; i < unit->plan->step_count; i++)
		if (camera_judges(&unit->plan->steps[i]) &&
		    pattern_plain_color(unit->plan->steps[i].pattern, &colour) && colour == field)
			return i;
	return unit->step;
}

static void answer_one(struct station *station, enum find_answer answer)
{
	struct unit *unit = station->unit;
	struct unit_find *find = &unit->watch.finds.items[unit->watch.next++];

	find->answer = answer;
	if (answer != FIND_CONFIRMED ||
	    finds_index_of(find, &unit->record.findings) < unit_count_marks(unit))
		return;
	unit_add_mark(unit, find->mark);
	unit->mark_steps[unit_count_marks(unit) - 1] = step_showing(unit, find->field);
}

void watching_answer(struct station *station, enum find_answer answer)
{
	station->unit->watch.undone_at_once = 1;
	answer_one(station, answer);
}

void watching_answer_the_rest(struct station *station, enum find_answer answer)
{
	struct watch *watch = &station->unit->watch;

	watch->undone_at_once = watch->finds.count - watch->next;
	while (watching_find(station))
		answer_one(station, answer);
}

bool watching_undo(struct station *station)
{
	struct unit *unit = station->unit;
	struct watch *watch = &unit->watch;

	if (watch->next == watch->first)
		return false;
	for (size_t left = watch->undone_at_once; left; left--) {
		struct unit_find *find = &watch->finds.items[--watch->next];
		size_t index = finds_index_of(find, &unit->record.findings);

		if (index < unit_count_marks(unit))
			unit_remove_mark(unit, index);
		find->answer = FIND_OPEN;
	}
	watch->undone_at_once = 1;
	return true;
}

void watching_leave(struct station *station, bool again, const struct action *action)
{
	station->unit->watch.phase = again ? WATCH_SURVEY : WATCH_OVER;
	put_up(station, NULL, action->time_ns);
}

bool watching_go_on(struct station *station, const struct action *action, struct error *error)
{
	(void)error;
	watching_leave(station, false, action);
	return true;
}

void watching_show_find(struct station *station, const struct action *action)
{
	const struct unit_find *find = watching_find(station);

	/* The sum is there to undo a slip of the finger. */
	if (!find && action->source == SOURCE_CONTROL)
		watching_leave(station, false, action);
	else
		put_up(station, find ? draw_field(station, find->field) : NULL, action->time_ns);
}

/* The camera knows a dot's very pixel. A person, or a speck's middle, may be a little off. */
static bool is_same_defect(const struct geometry *geometry, const struct mark *found,
			   const struct mark *marked)
{
	bool is_dot = !strcmp(found->kind, KIND_DARK_DOT) || !strcmp(found->kind, KIND_BRIGHT_DOT);
	struct place a, b;

	return !strcmp(found->kind, marked->kind) &&
	       (!found->has_channel || found->channel == marked->channel) &&
	       place_of_mark(geometry, found, &a) && place_of_mark(geometry, marked, &b) &&
	       hypot(a.x - b.x, a.y - b.y) <= (is_dot && marked->by ? 0 : SAME_PLACE_PX);
}

/* Each mark from before this survey answers one find, which is moved in front of the open ones. */
static void settle_marked_finds(struct station *station)
{
	const struct findings *findings = &station->unit->record.findings;
	struct watch *watch = &station->unit->watch;
	struct unit_find *finds = watch->finds.items;

	for (size_t i = 0; i < findings->mark_count; i++) {
		size_t at = watch->next;

		while (at < watch->finds.count &&
		       !is_same_defect(station_geometry(station), &finds[at].mark,
				       &findings->marks[i]))
			at++;
		if (at == watch->finds.count)
			continue;
		struct unit_find same = finds[at];
		same.mark = findings->marks[i];
		same.answer = FIND_CONFIRMED;
		memmove(&finds[watch->next + 1], &finds[watch->next],
			(at - watch->next) * sizeof(*finds));
		finds[watch->next++] = same;
	}
}

static void take_finds(struct station *station, const struct finds *found, int64_t now_ns)
{
	struct unit *unit = station->unit;
	struct watch *watch = &unit->watch;
	struct action action = { .time_ns = now_ns };

	finds_append(&watch->finds, found, station_standard(station), &unit->record.arena);
	settle_marked_finds(station);
	watch->first = watch->next;
	watch->phase = WATCH_FINDS;
	if (station->settings.unattended) {
		for (size_t i = watch->first; i < watch->finds.count; i++)
			watch->finds.items[i].mark.unconfirmed = !watch->finds.items[i].is_certain;
		watching_answer_the_rest(station, FIND_CONFIRMED);
	}
	if (watching_find(station))
		watching_show_find(station, &action);
	else
		watching_leave(station, false, &action);
}

static void give_up(struct station *station, const char *proof, const char *why, int64_t now_ns)
{
	struct unit *unit = station->unit;

	unit->record.camera->proof = proof;
	unit->record.camera->why = arena_string(&unit->record.arena, why);
	unit->watch.phase = WATCH_TROUBLE;
	put_up(station, NULL, now_ns);
	if (station->settings.unattended)
		station_fault(station, why, now_ns);
}

static struct record_camera *start_report(struct station *station, struct camera_used used)
{
	struct record *record = &station->unit->record;

	*record->camera = (struct record_camera){
		.name = arena_string(&record->arena, used.name),
		.settings = *used.settings ? arena_string(&record->arena, used.settings) : NULL,
		.unattended = station->settings.unattended,
	};
	return record->camera;
}

void station_not_surveyed(struct station *station, struct camera_used used, const char *why,
			  int64_t now_ns)
{
	start_report(station, used);
	give_up(station, PROOF_FAULT, why, now_ns);
}

void station_surveyed(struct station *station, struct camera_used used,
		      const struct survey_result *result, int64_t now_ns)
{
	struct record_camera *camera = start_report(station, used);
	enum refusal refusal = result->refusal;

	if (unit_count_marks(station->unit) + result->finds.count + SPARE_MARKS >
	    FINDINGS_MAX_DEFECTS)
		refusal = refusal ?: REFUSAL_CROWDED;
	if (result->scale > 0)
		camera->scale = number_rounded(result->scale, 2);
	if (result->proof.planted) {
		camera->planted = number_whole(result->proof.planted);
		camera->found = number_whole(result->proof.exact + result->proof.near);
	}
	if (refusal) {
		give_up(station, refusal_name(refusal), refusal_advice(refusal), now_ns);
		return;
	}
	camera->proof = PROOF_PASSED;
	take_finds(station, &result->finds, now_ns);
}
