/* A pattern is on the glass, or the panel is in the hand, and the operator judges it. */
#include <string.h>

#include "base/text.h"
#include "base/translate.h"
#include "station/attention.h"
#include "station/watching.h"

/* The step's own prompt, then what the datasheet says about the kinds that it may show. */
static const char *full_prompt(const struct station *station, struct view *view)
{
	const struct standard *standard = station_standard(station);
	const struct plan_step *step = station_step(station);
	const char *prompt = translate(step->prompt);
	uint32_t ground;

	if (!pattern_plain_color(step->pattern, &ground))
		return prompt;
	for (size_t i = 0; i < standard->kind_count; i++) {
		const struct kind *kind = &standard->kinds[i];
		bool unseen = !strcmp(kind->name, ground ? KIND_BRIGHT_DOT : KIND_DARK_DOT);
		if (kind->prompt && !unseen && kind->sought & task_sought(step->task) &&
		    !strstr(prompt, translate(kind->prompt)))
			prompt = view_format(view,
					     text_ends_with(prompt, ".") ||
							     text_ends_with(prompt, "。")
						     ? "%s %s"
						     : translate("%s. %s"),
					     prompt, translate(kind->prompt));
	}
	return prompt;
}

static void describe_checklist(const struct station *station, struct view *view)
{
	const struct standard *standard = station_standard(station);
	const struct plan_step *step = station_step(station);

	view->layout = VIEW_NOTICE;
	view->panel.pattern = NULL;
	view->title = N_("Cosmetic checks");
	for (size_t i = 0; i < standard->kind_count; i++)
		if (standard->kinds[i].has_rule &&
		    standard->kinds[i].sought & task_sought(step->task))
			view_add_row(view, standard->kinds[i].label, NULL);
}

static void describe(const struct station *station, struct view *view)
{
	const struct plan_step *step = station_step(station);

	view->layout = VIEW_FIELD;
	view->panel.pattern = step->pattern;
	view->panel.next_pattern = flow_next_pattern(station);
	view->title = step_title(step, view);
	view->prompt = full_prompt(station, view);
	view->panel.lighting = step->task == TASK_UNLIT ? LIGHTING_OFF
			       : step->task == TASK_DIM ? LIGHTING_DIM
							: LIGHTING_FULL;
	view->judging = true;
	view->panel.planted = attention_dot(station);
	if (step->task == TASK_COSMETIC)
		describe_checklist(station, view);
	mode_add_pattern_keys(view, flow_next_pattern(station) && step[1].task == TASK_UNLIT
					    ? N_("Pass, unlit")
					    : N_("Pass"));
}

static const struct mode mode_look = {
	.name = "step",
	.views_step = true,
	.judges_field = true,
	.describe = describe,
};

static const struct mode *camera_mode(const struct station *station)
{
	if (!unit_is_held_by_camera(station->unit))
		return NULL;
	if (station->unit->watch.phase == WATCH_FINDS)
		return watching_find(station) ? &mode_find : &mode_finds_done;
	return station->unit->watch.phase == WATCH_SURVEY ? &mode_survey : &mode_no_camera;
}

const struct step step_look = { .mode = &mode_look, .other_mode = camera_mode };
