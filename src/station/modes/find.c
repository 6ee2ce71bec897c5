/* The operator confirms or dismisses what the camera found. */
#include "base/translate.h"
#include "station/watching.h"

/* The second press of a doubled key comes within this, whatever --min-view says. */
#define DOUBLED_KEY_NS (300 * NS_PER_MS)

static bool is_meant(const struct station *station, const struct action *action)
{
	return flow_was_seen(station, action) &&
	       action->time_ns - station->scene.on_glass_ns >= DOUBLED_KEY_NS;
}

static bool answer(struct station *station, enum find_answer given, const struct action *action)
{
	watching_answer(station, given);
	watching_show_find(station, action);
	return true;
}

static bool confirm(struct station *station, const struct action *action, struct error *error)
{
	(void)error;
	return answer(station, FIND_CONFIRMED, action);
}

static bool dismiss(struct station *station, const struct action *action)
{
	return answer(station, FIND_DISMISSED, action);
}

static bool undo(struct station *station, const struct action *action)
{
	if (!watching_undo(station))
		return false;
	watching_show_find(station, action);
	return true;
}

static void press_on_find(struct station *station, const struct action *action)
{
	if (action->repeat)
		return;
	if (action->type == ACTION_RIGHT && is_meant(station, action))
		answer(station, FIND_CONFIRMED, action);
	else if (action->type == ACTION_LEFT && is_meant(station, action))
		dismiss(station, action);
	else if (action->type == ACTION_UP)
		undo(station, action);
	else if (action->type == ACTION_DOWN)
		flow_enter(station, MODE_OTHER_FINDS, action->time_ns);
	else if (action->type == ACTION_ESCAPE)
		flow_enter(station, MODE_ABORT, action->time_ns);
}

/* "Dark dot, green" or "Spot, about 0.45 mm". */
static const char *name_find(const struct unit_find *find, struct view *view)
{
	const struct mark *mark = &find->mark;
	const char *label = translate(find->label);

	if (mark->sizes[DIMENSION_L].known)
		return view_format(view, translate("%s, about %.2f mm"), label,
				   mark->sizes[DIMENSION_L].value);
	return mark->has_channel
		       ? view_format(view, "%s, %s", label, translate(channel_words[mark->channel]))
		       : label;
}

static void describe_find(const struct station *station, struct view *view)
{
	const struct watch *watch = &station->unit->watch;
	const struct unit_find *find = watching_find(station);
	int x = find->mark.px.x.value, y = find->mark.px.y.value;

	view->layout = VIEW_CURSOR;
	view->panel.picture = watch->picture;
	view->cursor = (struct view_cursor){ x, y, .geometry = station_geometry(station),
					     .anchor_x = x, .anchor_y = y };
	view->photo = (struct view_photo){ find->photo.bytes, find->photo.size };
	view->title =
		view_format(view, translate("%s (%zu of %zu)"), translate(find->label),
			    watch->next - watch->first + 1, watch->finds.count - watch->first);
	view->prompt = view_format(view, translate("%s at %d, %d"), name_find(find, view), x, y);
	if (find->may_be_dust)
		view->prompt = view_format(view, translate("%s. Dust? Wipe it"), view->prompt);
	if (find->mark.note)
		view->prompt = view_format(view, "%s (%s)", view->prompt,
					   translate_note(find->mark.note, &view->arena));
	view_add_key(view, ACTION_LEFT, N_("Dismiss"));
	if (watch->next > watch->first)
		view_add_key(view, ACTION_UP, N_("Undo"));
	view_add_key(view, ACTION_DOWN, N_("More"));
	view_add_key(view, ACTION_RIGHT, N_("Confirm"));
}

const struct mode mode_find = {
	.name = "find",
	.press = press_on_find,
	.pass = confirm,
	.back = dismiss,
	.describe = describe_find,
};

enum {
	ROW_CONFIRM,
	ROW_AGAIN,
	ROW_DISMISS,
	ROW_FAIL,
	ROW_COUNT
};

static void press_on_others(struct station *station, const struct action *action)
{
	enum list_answer given = question_press(station, ROW_COUNT, action);
	size_t row = question_row(station);

	if (given == LIST_CANCELLED)
		flow_reopen_step(station, action);
	if (given != LIST_CHOSEN)
		return;
	if (row == ROW_FAIL) {
		flow_enter(station, MODE_REASONS, action->time_ns);
		return;
	}
	watching_answer_the_rest(station, row == ROW_CONFIRM ? FIND_CONFIRMED : FIND_DISMISSED);
	if (row == ROW_AGAIN)
		watching_leave(station, true, action);
	else
		watching_show_find(station, action);
}

static void describe_others(const struct station *station, struct view *view)
{
	const struct watch *watch = &station->unit->watch;

	question_describe(station, view,
			  view_format(view, translate("Finds still open: %zu"),
				      watch->finds.count - watch->next),
			  N_("Choose"));
	view_add_row(view, N_("Confirm them all"), NULL);
	view_add_row(view, N_("I have wiped the glass: look again"), NULL);
	view_add_row(view, N_("Dismiss them all"), NULL);
	view_add_row(view, N_("Fail the unit"), NULL);
}

const struct mode mode_other_finds = {
	.name = "finds",
	.press = press_on_others,
	.describe = describe_others,
};

static bool intercept_when_done(struct station *station, const struct action *action)
{
	if (action->type == ACTION_UP && !action->repeat)
		return undo(station, action);
	return action->type == ACTION_LEFT ||
	       (action->type == ACTION_RIGHT && !is_meant(station, action));
}

static void describe_done(const struct station *station, struct view *view)
{
	const struct watch *watch = &station->unit->watch;
	size_t confirmed = 0;

	for (size_t i = watch->first; i < watch->finds.count; i++)
		confirmed += watch->finds.items[i].answer == FIND_CONFIRMED;
	mode_describe_notice(
		view,
		view_format(view, translate("%zu confirmed, %zu dismissed"), confirmed,
			    watch->finds.count - watch->first - confirmed),
		N_("Now look at each field yourself, and mark what the camera missed."));
	view_add_key(view, ACTION_UP, N_("Undo"));
	view_add_key(view, ACTION_DOWN, N_("Fail"));
	view_add_key(view, ACTION_RIGHT, N_("Go on"));
}

const struct mode mode_finds_done = {
	.name = "found",
	.intercept = intercept_when_done,
	.no_marking = true,
	.pass = watching_go_on,
	.back = undo,
	.describe = describe_done,
};
