#include "station/unit.h"

#include <inttypes.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/clock.h"
#include "base/translate.h"
#include "record/checks.h"
#include "station/blame.h"

struct unit *unit_create(struct plan *plan, const char *serial)
{
	struct unit *unit = alloc_zeroed(1, sizeof(*unit));
	struct record *record = &unit->record;

	record->serial = arena_string(&record->arena, serial);
	record->verdict.outcome = OUTCOME_ABORTED;
	record->reason = "the station stopped during this unit";
	record->steps = arena_zeroed(&record->arena, plan->step_count, sizeof(*record->steps));
	record->plan = plan->name;
	unit->plan = plan;
	unit->steps = arena_zeroed(&record->arena, plan->step_count, sizeof(*unit->steps));
	for (size_t i = 0; i < plan->step_count; i++) {
		record->steps[i].name = plan->steps[i].name;
		record->steps[i].check = plan->steps[i].check;
		unit->steps[i].kept = &record->steps[i];
	}
	return unit;
}

static void drop_state(struct step_log *log)
{
	if (log->state && log->finish_state)
		log->finish_state(log->state);
	free(log->state);
	log->state = NULL;
}

void unit_destroy(struct unit *unit)
{
	if (!unit)
		return;
	for (size_t i = 0; i < unit->plan->step_count; i++)
		drop_state(&unit->steps[i]);
	json_decref(unit->record.edid);
	json_decref(unit->record.trace);
	json_decref(unit->record.touch);
	free(unit->record.findings.marks);
	picture_unref(unit->watch.picture);
	free(unit->mark_steps);
	free(unit->blank_marks);
	record_finish(&unit->record);
	arena_finish(&unit->derived);
	plan_destroy(unit->plan);
	free(unit);
}

bool unit_is_held_by_camera(const struct unit *unit)
{
	return unit->watch.phase != WATCH_UNUSED && unit->watch.phase != WATCH_OVER &&
	       unit->step == unit->watch.step;
}

struct step_log *unit_log(const struct unit *unit)
{
	return &unit->steps[unit->step];
}

void unit_log_reading(struct unit *unit, struct step_reading reading)
{
	struct record_step *step = unit_log(unit)->kept;

	*ARENA_APPEND(&unit->record.arena, step->readings, step->reading_count) = reading;
	unit_log(unit)->lost = NULL;
}

void unit_lose_reading(struct unit *unit, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	char *text = alloc_vformat(format, arguments);
	va_end(arguments);
	unit_log(unit)->lost = arena_string(&unit->record.arena, text);
	unit_log(unit)->owes_reading = true;
	free(text);
}

void *unit_step_state(struct unit *unit, size_t size, void (*finish)(void *state))
{
	struct step_log *log = unit_log(unit);

	log->finish_state = finish;
	return log->state = log->state ?: alloc_zeroed(1, size);
}

void unit_drop_step_state(struct unit *unit)
{
	drop_state(unit_log(unit));
}

size_t unit_count_marks(const struct unit *unit)
{
	return unit->record.findings.mark_count;
}

bool unit_marked_elsewhere(const struct unit *unit, size_t index)
{
	return unit->mark_steps[index] != unit->step || unit->record.findings.marks[index].by;
}

void unit_add_mark(struct unit *unit, struct mark mark)
{
	struct findings *findings = &unit->record.findings;
	const char **texts[] = { &mark.kind, &mark.note, &mark.step, &mark.row, &mark.by };
	size_t count = findings->mark_count;

	for (size_t i = 0; i < ARRAY_LENGTH(texts); i++)
		*texts[i] = arena_text(&unit->record.arena, *texts[i]);
	*ARRAY_APPEND(unit->mark_steps, count) = unit->step;
	*ARRAY_APPEND(findings->marks, findings->mark_count) = mark;
}

void unit_remove_mark(struct unit *unit, size_t index)
{
	struct findings *findings = &unit->record.findings;

	findings->mark_count--;
	for (size_t i = index; i < findings->mark_count; i++) {
		findings->marks[i] = findings->marks[i + 1];
		unit->mark_steps[i] = unit->mark_steps[i + 1];
	}
	unit->carried_count -= unit->carried_count > index;
	for (size_t i = 0; i < unit->blank_mark_count; i++)
		unit->blank_marks[i] -= unit->blank_marks[i] > index;
}

void unit_add_blank_mark(struct unit *unit)
{
	*ARRAY_APPEND(unit->blank_marks, unit->blank_mark_count) = unit_count_marks(unit);
}

bool unit_undo_mark(struct unit *unit)
{
	size_t count = unit_count_marks(unit);

	if (unit->blank_mark_count && unit->blank_marks[unit->blank_mark_count - 1] == count)
		unit->blank_mark_count--;
	else if (count)
		unit_remove_mark(unit, count - 1);
	else
		return false;
	return true;
}

static void note_camera(struct unit *unit, const struct record_camera *camera)
{
	if (camera->why && unit->watch.phase == WATCH_OVER)
		unit_deviate(unit,
			     "the camera's word did not count, so dots were sought by eye: %s",
			     camera->why);
}

static void end(struct unit *unit, int64_t now_ns)
{
	unit->ended_ns = now_ns;
	if (unit->record.camera)
		note_camera(unit, unit->record.camera);
	for (size_t i = 0; i < unit->plan->step_count; i++) {
		const struct motion *motion = &unit->steps[i].motion;
		const char *name = unit->plan->steps[i].name;
		if (unit->steps[i].skipped)
			unit_deviate(unit, "%s was not measured: %s", name, unit->steps[i].skipped);
		if (unit->steps[i].lost)
			unit_deviate(unit, "in step %s, %s", name, unit->steps[i].lost);
		if (unit->steps[i].typed)
			unit_deviate(unit, "in step %s, \"%s\" was typed and not entered", name,
				     unit->steps[i].typed);
		if (motion->frames && !motion->synchronised)
			unit_deviate(unit,
				     "%s was paced by the clock, not synchronised to the panel",
				     name);
		if (motion->missed_frames)
			unit_deviate(unit, "%s missed %" PRIu64 " of %" PRIu64 " frames", name,
				     motion->missed_frames, motion->frames);
	}
}

void unit_cut_off(struct unit *unit, const struct standard *standard, enum outcome outcome,
		  const char *reason, int64_t now_ns)
{
	struct verdict so_far = judge_quietly(standard, &unit->record.findings, &unit->derived);

	/* The unit gets no verdict, but its steps still say what they found. */
	blame_steps(unit, standard, &so_far, unit_count_marks(unit));
	unit->record.verdict.outcome = outcome;
	unit->record.reason = arena_text(&unit->record.arena, reason);
	unit_log(unit)->kept->result = outcome == OUTCOME_ERROR ? STEP_ERROR : STEP_ABORTED;
	end(unit, now_ns);
}

/* A warm-up alone says nothing of a panel. */
static bool skipped_everything(const struct unit *unit)
{
	bool skipped = false;

	for (size_t i = 0; i < unit->plan->step_count; i++) {
		bool this_one =
			unit->steps[i].skipped || (record_is_unattended(&unit->record) &&
						   unit->steps[i].kept->method == METHOD_SKIPPED);
		if (!this_one && unit->plan->steps[i].task != TASK_WARM_UP)
			return false;
		skipped |= this_one;
	}
	return skipped;
}

void unit_hold(struct unit *unit, const char *why)
{
	unit_add_mark(unit, (struct mark){ KIND_OTHER, why, .review = true });
}

void unit_judge(struct unit *unit, const struct standard *standard, int64_t now_ns)
{
	struct record *record = &unit->record;
	struct error error = { 0 };
	size_t own_marks = unit_count_marks(unit);

	if (skipped_everything(unit))
		unit_hold(unit, KEPT("every step was skipped"));
	/* Aborting must be no way to lose a bad reading. */
	record->findings.readings.suspect = unit->suspect;
	record->reason = NULL;
	if (judge_unit(standard, &record->findings, &record->verdict, &record->arena, &error)) {
		blame_steps(unit, standard, &record->verdict, own_marks);
		end(unit, now_ns);
	} else {
		unit_cut_off(unit, standard, OUTCOME_ERROR, error.message, now_ns);
	}
	error_clear(&error);
}

struct number unit_seconds(int64_t duration_ns)
{
	return number_rounded((double)duration_ns / NS_PER_S, 3);
}

static void derive_step(const struct step_log *log, struct arena *arena)
{
	struct record_step *step = log->kept;
	const struct motion *motion = &log->motion;

	step->seconds = unit_seconds(log->viewed_ns);
	step->marks = (struct numbers){ 0 };
	if (!motion->frames)
		return;
	step->motion = arena_zeroed(arena, 1, sizeof(*step->motion));
	*step->motion =
		(struct record_motion){ number_whole(motion->frames),
					number_whole(motion->missed_frames), motion->synchronised };
}

struct record *unit_record(struct unit *unit, int64_t now_ns)
{
	struct record *record = &unit->record;
	struct arena *arena = &unit->derived;
	/* The wall clock may jump meanwhile, so the end is counted from the start. */
	int64_t took_ns = (unit->ended_ns ?: now_ns) - unit->started_ns;

	arena_finish(arena);
	record->started = arena_string(arena, clock_iso8601(unit->started_wall_ms).text);
	record->ended = arena_string(
		arena, clock_iso8601(unit->started_wall_ms + took_ns / NS_PER_MS).text);
	record->seconds = unit_seconds(took_ns);
	for (size_t i = 0; i < record->step_count; i++)
		derive_step(&unit->steps[i], arena);
	for (size_t i = 0; i < record->findings.mark_count; i++) {
		/* A camera's mark may belong to a field that was not reached. */
		size_t step = MIN(unit->mark_steps[i], record->step_count - 1);
		struct numbers *marks = &record->steps[step].marks;
		*ARENA_APPEND(arena, marks->items, marks->count) = number_whole(i);
	}
	if (record->camera)
		finds_write(&unit->watch.finds, record, arena);
	record->checks = record_completed_checks(record, arena);
	return record;
}
