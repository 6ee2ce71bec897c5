/* After a unit, once its record is on the disk. */
#include "base/text.h"
#include "base/translate.h"
#include "station/mode.h"
#include "station/needed.h"
#include "station/progress.h"

#define MOST_SHOWN_MEASURES 4
#define MOST_NAMED_STEPS 3

static void press(struct station *station, const struct action *action)
{
	bool dismissed = (action->type == ACTION_RIGHT || action->type == ACTION_ESCAPE) &&
			 !action->repeat && flow_was_seen(station, action);

	if (station->settings.one_unit)
		station->need = dismissed ? NEED_QUIT : NEED_NOTHING;
	else if (dismissed)
		flow_enter(station, MODE_READY, action->time_ns);
	else if (action->type == ACTION_LEFT && !action->repeat && void_is_possible(station))
		flow_enter(station, MODE_VOID, action->time_ns);
	else
		ready_edit_serial(station, action);
}

static void add_measurements(const struct verdict *verdict, struct view *view)
{
	struct buffer line = { 0 };
	size_t measures = 0;

	for (size_t i = 0; i < verdict->measurement_count; i++) {
		const struct measurement *measured = &verdict->measurements[i];
		enum quantity quantity = quantity_named(measured->quantity);
		if (measured->value.known &&
		    (!measured->outcome || measured->outcome == OUTCOME_PASS) &&
		    (quantity == QUANTITY_LUMINANCE || quantity == QUANTITY_CONTRAST ||
		     quantity == QUANTITY_UNIFORMITY ||
		     (quantity == QUANTITY_COUNT && measured->limit &&
		      measures++ < MOST_SHOWN_MEASURES)))
			buffer_format(&line, translate("%s %s. "), measured->shown_label,
				      measured->shown);
	}
	if (line.length)
		view_add_row(view, arena_string(&view->arena, text_trim(line.data)), NULL);
	buffer_finish(&line);
}

/* A few are named, and more are counted, if there was an operator who knows them. */
static void add_skipped(const struct unit *unit, struct buffer *line, struct view *view)
{
	struct buffer names = { 0 };
	size_t count = 0;

	for (size_t i = 0; i < unit->plan->step_count; i++) {
		if (unit->steps[i].kept->method != METHOD_SKIPPED)
			continue;
		buffer_join(&names, ", ", step_title(&unit->plan->steps[i], view));
		count++;
	}
	if (count > MOST_NAMED_STEPS && !record_is_unattended(&unit->record))
		buffer_join_format(line, " ", translate("Steps skipped: %zu of %zu."), count,
				   unit->plan->step_count);
	else if (count)
		buffer_join_format(line, " ", translate("Skipped: %s."), names.data);
	buffer_finish(&names);
}

/* Whether a check lacks nothing but x and y, as it does when Y is typed alone. */
static bool lacks_only_colour(const struct unit *unit, const char *check)
{
	struct texts not_measured = unit->record.verdict.not_measured;
	bool lacks = false;

	for (size_t i = 0; i < not_measured.count; i++) {
		if (!text_equal(verdict_check_of(&unit->record.verdict, not_measured.items[i]),
				check))
			continue;
		enum quantity quantity = quantity_named(not_measured.items[i]);
		if (!quantity_is_colour(quantity) && quantity != QUANTITY_NTSC)
			return false;
		lacks = true;
	}
	return lacks;
}

static const char *name_gap(const struct unit *unit, const char *check)
{
	return lacks_only_colour(unit, check) ? translate("colour x and y") : check;
}

/* A PASS names the checks that it covers, and one of them may have judged nothing. */
static void add_limitless(const struct unit *unit, struct buffer *line, struct view *view)
{
	struct texts completed = unit->record.checks, checks = { 0 };

	for (size_t i = 0; i < completed.count; i++)
		if (lot_check_is_limitless(unit->plan->standard, completed.items[i]))
			texts_add_once(&checks, completed.items[i], &view->arena);
	if (checks.count)
		buffer_join_format(line, " ", translate("No limit to judge by: %s."),
				   progress_name_checks(checks, view));
}

static void add_camera(const struct record *record, struct buffer *line)
{
	const struct record_camera *camera = record->camera;

	if (camera->unattended)
		buffer_join(
			line, " ",
			translate(
				"Seen by the camera alone: mura, colour and surface not checked."));
	if (camera->unattended && record->verdict.outcome == OUTCOME_REVIEW &&
	    text_equal(camera->proof, PROOF_PASSED))
		buffer_join(line, " ", translate("Wipe the glass, look, and decide."));
	if (text_equal(camera->proof, PROOF_NOT_USED))
		buffer_join(line, " ", translate("The camera was not used."));
	else if (camera->why)
		buffer_join(line, " ", translate("By eye: the camera's word did not count."));
}

static void add_what_counts(const struct unit *unit, struct buffer *line)
{
	enum outcome first = unit->standing.first_verdict,
		     counts = unit->standing.counts_as ?: first;

	if (first && counts == first)
		buffer_format(line, translate("A retest: the first verdict, %s, counts."),
			      translate(outcome_headline(first)));
	else if (first || counts > unit->record.verdict.outcome)
		buffer_format(line, translate("With its earlier runs, this unit counts as %s."),
			      translate(outcome_headline(counts)));
}

static void add_caveat(const struct unit *unit, struct view *view)
{
	struct texts not_measured = unit->record.verdict.not_measured, checks = { 0 };
	struct buffer line = { 0 };

	add_what_counts(unit, &line);
	if (unit->record.camera)
		add_camera(&unit->record, &line);
	add_limitless(unit, &line, view);
	add_skipped(unit, &line, view);
	for (size_t i = 0; i < not_measured.count; i++)
		texts_add_once(&checks,
			       name_gap(unit, verdict_check_of(&unit->record.verdict,
							       not_measured.items[i])),
			       &view->arena);
	if (checks.count)
		buffer_join_format(&line, " ", translate("Limits not measured: %zu (%s)."),
				   not_measured.count, progress_name_checks(checks, view));
	if (line.length)
		view->caveat = buffer_keep(&line, &view->arena);
}

static bool skipped_any(const struct unit *unit)
{
	for (size_t i = 0; i < unit->plan->step_count; i++)
		if (unit->steps[i].kept->method == METHOD_SKIPPED)
			return true;
	return false;
}

/* A run of equal reasons takes one row, which leaves room for the others. */
static void add_reasons(const struct verdict *verdict, struct view *view)
{
	for (size_t i = 0, run; i < verdict->violation_count; i += run) {
		const struct violation *first = &verdict->violations[i];

		for (run = 1; i + run < verdict->violation_count; run++)
			if (!text_equal(first[run].shown, first->shown) ||
			    (first->clause && !text_equal(first[run].clause, first->clause)))
				break;
		view_add_row(view,
			     run > 1 ? view_format(view, "%s (×%zu)", first->shown, run)
				     : first->shown,
			     first->clause);
		view->rows[view->row_count - 1].reasons = run;
	}
}

static void describe_outcome(const struct unit *unit, struct view *view)
{
	static const enum tone tones[] = { [OUTCOME_PASS] = TONE_PASS,
					   [OUTCOME_REVIEW] = TONE_REVIEW,
					   [OUTCOME_FAIL] = TONE_FAIL };
	const struct verdict *verdict = &unit->record.verdict;
	const char *class_name = translate(defect_class_name(verdict->defect_class));

	view->tone = tones[verdict->outcome];
	view->prompt =
		class_name ? view_format(view, translate("%s, %s"), unit->record.serial, class_name)
			   : unit->record.serial;
	add_reasons(verdict, view);
	if (!verdict->violation_count && unit_count_marks(unit))
		view_add_row(view,
			     view_format(view, translate("%zu marked, all within the limits."),
					 unit_count_marks(unit)),
			     NULL);
	else if (!verdict->violation_count && skipped_any(unit))
		view_add_row(view, N_("The steps that were done passed."), NULL);
	else if (!verdict->violation_count && !view->row_count)
		view_add_row(view,
			     view_format(view, translate("Every step of the %s plan passed."),
					 progress_name_plan(unit->plan->name, view)),
			     NULL);
	add_measurements(verdict, view);
}

/* These come first, so that they are never the rows that find no room. */
static void add_standing(const struct standing *standing, struct view *view)
{
	if (standing->failed_before)
		view_add_row(view, standing->failed_before, NULL);
	if (standing->stricter)
		view_add_row(view, N_("The lot's profile is stricter, and counts it worse."), NULL);
}

/* A soak is of no check, and is not meant to be. */
static bool covers_nothing(const struct unit *unit)
{
	return !unit->record.checks.count && !unit->standing.completed.count && !unit->record.soak;
}

static void add_incomplete(const struct station *station, struct view *view)
{
	const struct unit *unit = station->unit;
	struct texts left = { 0 };

	if (covers_nothing(unit))
		view_add_row(view, N_("No check was completed."), NULL);
	if (!needed_follows_lot(station))
		return;
	for (const char *const *check = station_standard(station)->checks; *check; check++) {
		if (!plan_has_check(unit->plan, *check) ||
		    texts_have(unit->standing.completed, *check))
			continue;
		if (lacks_only_colour(unit, *check))
			view_add_row(view,
				     N_("Not completed: optical. It needs the colour too: Y x y, "
					"not Y alone."),
				     NULL);
		else
			texts_add_once(&left, *check, &view->arena);
	}
	if (left.count)
		view_add_row(view,
			     view_format(view,
					 translate("Not completed: %s. If this station cannot do "
						   "that, limit it with --check."),
					 progress_name_checks(left, view)),
			     NULL);
}

/* A green screen would send a unit that is failed, held or unchecked to the good ones. */
static void qualify_pass(const struct unit *unit, struct view *view)
{
	const struct standing *standing = &unit->standing;

	if (standing->completed.count)
		view->prompt = view_format(view, "%s (%s)", view->prompt,
					   progress_name_checks(standing->completed, view));
	if (standing->failed_before || standing->stricter ||
	    standing->first_verdict > OUTCOME_PASS || standing->counts_as > OUTCOME_PASS ||
	    covers_nothing(unit))
		view->tone = TONE_REVIEW;
}

static void describe(const struct station *station, struct view *view)
{
	const struct unit *unit = station->unit;

	view->layout = VIEW_VERDICT;
	view->title = outcome_headline(unit->record.verdict.outcome);
	if (!outcome_is_judged(unit->record.verdict.outcome)) {
		view->tone = TONE_FAULT;
		view->prompt =
			view_format(view, translate("%s was not judged"), unit->record.serial);
		view_add_row(view, translate_kept(unit->record.reason, &view->arena), NULL);
	} else {
		bool passed = unit->record.verdict.outcome == OUTCOME_PASS;
		add_standing(&unit->standing, view);
		if (passed)
			add_incomplete(station, view);
		add_caveat(unit, view);
		describe_outcome(unit, view);
		if (passed)
			qualify_pass(unit, view);
	}
	if (station->settings.one_unit) {
		view_add_key(view, ACTION_RIGHT, N_("Done"));
		return;
	}
	view->frame.context = ready_describe_tally(&station->tally, view);
	view->panel.next_pattern = unit->plan->steps[0].pattern;
	if (void_is_possible(station))
		view_add_key(view, ACTION_LEFT, N_("Void"));
	view_add_key(view, ACTION_RIGHT, N_("Next, or scan"));
}

const struct mode mode_verdict = {
	.name = "verdict",
	.takes_text = true,
	.press = press,
	.describe = describe,
};
