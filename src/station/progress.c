#include "station/progress.h"

#include <string.h>
#include <sys/param.h>

#include "base/buffer.h"
#include "base/translate.h"
#include "station/needed.h"

const char *progress_name_checks(struct texts checks, struct view *view)
{
	struct buffer names = { 0 };

	for (size_t i = 0; i < checks.count; i++)
		buffer_join(&names, ", ", translate(checks.items[i]));
	return buffer_keep(&names, &view->arena);
}

const char *progress_name_plan(const char *name, struct view *view)
{
	struct buffer words = { 0 };

	while (*name) {
		int length = strcspn(name, ":+");
		buffer_format(&words, "%s%.1s", translate(view_format(view, "%.*s", length, name)),
			      name + length);
		name += length + !!name[length];
	}
	return buffer_keep(&words, &view->arena);
}

static void add_counts(struct buffer *line, const struct lot_status *lot)
{
	size_t bare_length = line->length;
	bool failed_elsewhere = lot->failures_left_out;

	for (size_t i = 0; i < lot->class_count; i++) {
		const struct lot_class *each = &lot->classes[i];
		int allowed = each->plan.re - 1;
		failed_elsewhere |= each->beyond;
		if (each->defective)
			buffer_format(
				line,
				each->defective > allowed ? translate(", %s %d, only %d allowed")
							  : translate(", %s %d of %d allowed"),
				translate(aql_class_names[each->name]), each->defective, allowed);
	}
	if (line->length == bare_length)
		buffer_add_text(line, lot->inspected && !failed_elsewhere
					      ? translate(", none defective")
					      : translate(" inspected"));
	if (lot->reviews)
		buffer_format(line, translate(", %d to review"), lot->reviews);
}

/* The checks that reject the lot, if its sample does not. */
static struct texts sole_rejecting_checks(const struct lot_status *lot, struct view *view)
{
	struct texts names = { 0 };

	for (size_t i = 0; i < lot->class_count; i++)
		if (lot->classes[i].decision == LOT_REJECT)
			return names;
	for (size_t i = 1; i < lot->check_count; i++)
		if (lot->checks[i].n && lot->checks[i].failed)
			texts_add_once(&names, lot->checks[i].name, &view->arena);
	return names;
}

static void add_headline(const struct lot_status *lot, struct view *view)
{
	struct buffer line = { 0 };

	if (lot->roles.rehearsal)
		buffer_add_text(&line, translate("Rehearsal: "));
	if (lot->decision == LOT_ACCEPT) {
		view->frame.lot_tone = TONE_PASS;
		buffer_add_text(&line, translate("LOT ACCEPTED: "));
	} else if (lot->decision == LOT_REJECT) {
		view->frame.lot_tone = TONE_FAIL;
		buffer_add_text(&line, translate("LOT REJECTED: "));
	} else if (lot->held.count) {
		view->frame.lot_tone = TONE_REVIEW;
		buffer_add_text(&line, translate("LOT HELD: "));
	}
	struct texts rejecting = sole_rejecting_checks(lot, view);

	if (rejecting.count) {
		buffer_format(&line, translate("%s failed"), progress_name_checks(rejecting, view));
	} else {
		buffer_format(&line, translate("%d of %d"), lot->inspected, lot->n);
		add_counts(&line, lot);
	}
	view->frame.lot_progress = buffer_keep(&line, &view->arena);
}

static void add_checks(struct buffer *line, const struct lot_status *lot)
{
	struct buffer all = { 0 };

	for (size_t i = 1; i < lot->check_count; i++) {
		const struct lot_check *check = &lot->checks[i];
		if (!check->n || (check->waived && !check->failed))
			continue;
		buffer_join_format(&all, ", ", "%s %d/%d", translate(check->name),
				   MIN(check->done, check->n), check->n);
		if (check->limitless)
			buffer_add_text(&all, translate(" (no limit)"));
		if (check->failed)
			buffer_format(&all, translate(" (%d failed)"), check->failed);
		if (check->reviews)
			buffer_format(&all, translate(" (%d to review)"), check->reviews);
	}
	if (all.length)
		buffer_join_format(line, " ", translate("Checks: %s."), all.data);
	buffer_finish(&all);
}

static void add_gaps(struct buffer *line, const struct lot_status *lot, struct view *view)
{
	struct buffer beyond = { 0 };

	if (lot->failures_left_out)
		buffer_join_format(line, " ", translate("Failed but not counted: %d."),
				   lot->failures_left_out);
	if (lot->not_checked.count)
		buffer_join_format(line, " ", translate("Not checked: %s."),
				   progress_name_checks(lot->not_checked, view));
	if (lot->unattended)
		buffer_join_format(
			line, " ",
			translate("Mura and surface not checked on %d seen by camera alone."),
			lot->unattended);
	if (lot->undriven)
		buffer_join(line, " ",
			    lot->undriven < lot->inspected
				    ? view_format(view, translate("No display was driven for %d."),
						  lot->undriven)
				    : translate("No display was driven."));
	for (size_t i = 0; i < lot->class_count; i++)
		if (lot->classes[i].beyond)
			buffer_join_format(&beyond, ", ", "%s %d",
					   translate(aql_class_names[lot->classes[i].name]),
					   lot->classes[i].beyond);
	if (beyond.length)
		buffer_join_format(line, " ", translate("Failed beyond the sample: %s."),
				   beyond.data);
	buffer_finish(&beyond);
}

void progress_describe(const struct station *station, struct view *view)
{
	const struct lot_status *lot = &station->lot;
	struct buffer line = { 0 };

	add_headline(lot, view);
	if (lot->held.count)
		buffer_add_text(&line, translate(lot->hold_cause));
	add_checks(&line, lot);
	if (lot->decision == LOT_ACCEPT)
		add_gaps(&line, lot, view);
	if (needed_leaves_out_touch(station))
		buffer_join(&line, " ", translate("Touch is left out: no device."));
	if (line.length)
		view->frame.lot_detail = buffer_keep(&line, &view->arena);
}
