#include "pattern/plan.h"

#include <stdlib.h>

#include "base/buffer.h"
#include "base/text.h"
#include "pattern/cells.h"
#include "pattern/layer.h"

/* Its patterns' images are all in memory, at four bytes a pixel. Sixteen at 4K fit. */
#define MAX_IMAGE_PX 140000000

struct plan_reader {
	struct pattern_finder finder;
	struct arena *arena;
	const struct pattern **with_images;
	size_t with_images_count;
	int64_t image_px;
};

bool plan_recognises(const struct node *root)
{
	return node_get(root, "steps") ||
	       (node_get(root, "description") && !node_get(root, "layers"));
}

static void count_images(const struct pattern *pattern, const struct node *name,
			 struct plan_reader *reader)
{
	for (size_t i = 0; i < reader->with_images_count; i++)
		if (reader->with_images[i] == pattern)
			return;
	*ARENA_APPEND(reader->arena, reader->with_images, reader->with_images_count) = pattern;
	reader->image_px += pattern->image_px;
	if (reader->image_px > MAX_IMAGE_PX)
		node_complain(name, "a plan's images have at most %d pixels in all", MAX_IMAGE_PX);
}

/* Gives the step its pattern, and the pattern's name and prompt where it has none of its own. */
static void use_pattern(struct plan_step *step, const struct node *name, struct plan_reader *reader)
{
	if (!node_text(name) || reader->image_px > MAX_IMAGE_PX)
		return;
	step->pattern = reader->finder.find(reader->finder.data, name);
	if (!step->pattern)
		return;
	if (step->pattern->image_px)
		count_images(step->pattern, name, reader);
	step->name = step->name ?: step->pattern->name;
	step->prompt = step->prompt ?: step->pattern->look_for;
}

static void read_by_points(struct plan_step *step, const struct node *list,
			   struct plan_reader *reader)
{
	if (!layer_check_list(list, PLAN_MAX_STEPS, "patterns"))
		return;
	const struct plan_step common = *step;
	NODE_FOR_EACH(name, list) {
		struct plan_step *choice =
			ARENA_APPEND(reader->arena, step->by_points, step->by_points_count);
		*choice = common;
		use_pattern(choice, name, reader);
		if (choice->pattern && choice->pattern->target_count == 0)
			node_complain(name,
				      "\"%s\" has no targets layer, so it fits no number of points",
				      name->text);
	}
}

static void read_measures(struct plan_step *step, const struct node *node)
{
	bool one = node_get(node, "measure");

	step->task = TASK_MEASURE;
	node_check_keys(node, "a step of measures",
			one ? NAMES("measure", "only-if-ruled") : NAMES("measures"));
	node_bool(node_get(node, "only-if-ruled"), &step->only_if_ruled);
	step->name = node_text(node_get(node, "measure"));
	step->check = node_text(node_get(node, "measures"));
}

static void read_step(struct plan_step *step, const struct node *node, struct plan_reader *reader)
{
	if (node->type == NODE_SCALAR) {
		use_pattern(step, node, reader);
		return;
	}
	if (node_get(node, "measure") || node_get(node, "measures")) {
		read_measures(step, node);
		return;
	}
	if (!node_check_keys(node, "a step",
			     NAMES("pattern", "name", "prompt", "by-points", "task",
				   "only-if-ruled", "measure", "measures")))
		return;
	int task = TASK_LOOK;
	node_choice(node_get(node, "task"), task_names, &task);
	step->task = task;
	node_bool(node_get(node, "only-if-ruled"), &step->only_if_ruled);
	step->name = node_text(node_get(node, "name"));
	step->prompt = node_text(node_get(node, "prompt"));
	read_by_points(step, node_get(node, "by-points"), reader);
	use_pattern(step, node_require(node, "pattern", "a step"), reader);
}

static void warn_of_same_name(const struct plan *plan, const struct plan_step *step,
			      const struct node *node)
{
	for (const struct plan_step *earlier = plan->steps; earlier < step; earlier++) {
		if (step->name && earlier->name && text_same_name(step->name, earlier->name)) {
			node_warn(node,
				  "an earlier step is also called \"%s\"; give one a \"name\" to "
				  "tell them apart in the record",
				  step->name);
			return;
		}
	}
}

static void read_steps(struct plan *plan, const struct node *steps, struct plan_reader *reader)
{
	if (!layer_check_list(steps, PLAN_MAX_STEPS, "steps"))
		return;
	plan->steps = arena_zeroed(reader->arena, steps->count, sizeof(*plan->steps));
	NODE_FOR_EACH(node, steps) {
		struct plan_step *step = &plan->steps[plan->step_count++];
		read_step(step, node, reader);
		warn_of_same_name(plan, step, node);
	}
}

const struct plan *plan_read(const struct node *root, const char *name,
			     struct pattern_finder finder, struct arena *arena)
{
	size_t errors = complaints_count(root->complaints, SEVERITY_ERROR);
	if (!node_check_keys(root, "a plan", NAMES("description", "steps", "character-steps")))
		return NULL;
	struct plan *plan = arena_zeroed(arena, 1, sizeof(*plan));
	plan->name = name;
	plan->description = node_text(node_get(root, "description")) ?: "";

	struct plan_reader reader = { finder, arena };
	const struct node *character_steps = node_get(root, "character-steps");
	if (character_steps) {
		struct plan *other = arena_zeroed(arena, 1, sizeof(*other));
		*other = *plan;
		read_steps(other, character_steps, &reader);
		plan->for_characters = other;
	}
	read_steps(plan, node_require(root, "steps", "a plan"), &reader);
	return complaints_count(root->complaints, SEVERITY_ERROR) == errors ? plan : NULL;
}

static bool has_every_point(const struct plan_step *step, const struct profile *profile)
{
	return pattern_target_count(step->pattern, profile) == profile->point_count;
}

static struct plan_step resolve_step(const struct plan_step *step, const struct profile *profile)
{
	for (size_t i = 0; i < step->by_points_count && !has_every_point(step, profile); i++)
		if (has_every_point(&step->by_points[i], profile))
			return step->by_points[i];
	struct plan_step resolved = *step;
	resolved.pattern = pattern_for(step->pattern, profile);
	if (step->prompt == step->pattern->look_for)
		resolved.prompt = resolved.pattern->look_for;
	resolved.by_points = NULL;
	resolved.by_points_count = 0;
	return resolved;
}

static bool is_plain_look(const struct plan_step *step)
{
	uint32_t color;

	return step->task == TASK_LOOK && pattern_plain_color(step->pattern, &color);
}

/* Dots show only on a plain field, so a plan without one does no visual check. */
static void give_checks(struct plan *plan)
{
	bool seeks_dots = false;

	for (size_t i = 0; i < plan->step_count; i++)
		seeks_dots |= is_plain_look(&plan->steps[i]);
	for (size_t i = 0; i < plan->step_count; i++) {
		const char *check = task_check(plan->steps[i].task);
		if (check)
			plan->steps[i].check =
				seeks_dots || !text_equal(check, CHECK_VISUAL) ? check : NULL;
	}
}

/* A gray that the panel lacks is drawn black or white if it is a task's ground, or all of a plan.
 */
static bool suits_panel(const struct plan *plan, const struct plan_step *step,
			const struct profile *profile)
{
	uint32_t color;

	if (step->task == TASK_RED || step->task == TASK_GREEN || step->task == TASK_BLUE)
		return !profile->standard.geometry.monochrome;
	bool is_gray = pattern_plain_color(step->pattern, &color) && color % 0x010101 == 0;
	return step->task != TASK_LOOK || (is_gray && plan->step_count == 1) ||
	       pattern_suits(step->pattern, profile);
}

struct plan *plan_resolve(const struct plan *plan, const struct profile *profile)
{
	struct plan *resolved = alloc_zeroed(1, sizeof(*resolved));
	if (profile->characters.columns && plan->for_characters)
		plan = plan->for_characters;
	*resolved = *plan;
	resolved->standard = &profile->standard;
	resolved->steps = NULL;
	resolved->step_count = 0;
	for (const struct plan_step *step = plan->steps; step < plan->steps + plan->step_count;
	     step++) {
		if (step->task == TASK_MEASURE)
			plan_append_measures(resolved, step);
		else if (suits_panel(plan, step, profile) &&
			 (!step->only_if_ruled || task_is_ruled(step->task, profile)))
			plan_insert(resolved, resolved->step_count, resolve_step(step, profile));
	}
	give_checks(resolved);
	return resolved;
}

void plan_insert(struct plan *plan, size_t place, struct plan_step step)
{
	plan->steps = alloc_resize(plan->steps, plan->step_count + 1, sizeof(step));
	for (size_t i = plan->step_count++; i > place; i--)
		plan->steps[i] = plan->steps[i - 1];
	plan->steps[place] = step;
}

struct plan *plan_copy(const struct plan *plan)
{
	struct plan *copy = alloc_zeroed(1, sizeof(*copy));

	*copy = *plan;
	copy->name = copy->own_name = alloc_string(plan->name);
	copy->steps = alloc_zeroed(plan->step_count, sizeof(*copy->steps));
	for (size_t i = 0; i < plan->step_count; i++)
		copy->steps[i] = plan->steps[i];
	return copy;
}

void plan_destroy(struct plan *plan)
{
	if (!plan)
		return;
	free(plan->own_name);
	free(plan->steps);
	free(plan);
}

void plan_drop_task(struct plan *plan, enum plan_task task)
{
	size_t kept = 0;

	for (size_t i = 0; i < plan->step_count; i++)
		if (plan->steps[i].task != task)
			plan->steps[kept++] = plan->steps[i];
	plan->step_count = kept;
}

bool plan_has_check(const struct plan *plan, const char *check)
{
	size_t count = 0;

	for (size_t i = 0; i < plan->step_count; i++)
		count += text_equal(plan->steps[i].check, check);
	return check ? count > 0 : count == plan->step_count;
}

/* Viewing angles and response times are read on a warm panel too. */
static const char *check_to_warm_for(const struct plan *plan, struct texts checks)
{
	static const char *const warm[] = { CHECK_OPTICAL, CHECK_VIEWING, CHECK_RESPONSE };

	for (size_t i = 0; i < ARRAY_LENGTH(warm); i++)
		if (texts_have(checks, warm[i]) && plan_has_check(plan, warm[i]))
			return warm[i];
	for (const struct plan_step *step = plan->steps; step < plan->steps + plan->step_count;
	     step++)
		if (step->task != TASK_WARM_UP && plan_step_needs_warmth(step) &&
		    plan_check_served(plan, step, checks))
			return plan_check_served(plan, step, checks);
	return NULL;
}

void plan_keep_checks(struct plan *plan, struct texts checks)
{
	const char *warmed_for = check_to_warm_for(plan, checks);
	size_t kept = 0;

	for (size_t i = 0; i < plan->step_count; i++) {
		struct plan_step step = plan->steps[i];
		step.check = step.task == TASK_WARM_UP ? warmed_for
						       : plan_check_served(plan, &step, checks);
		if (step.check)
			plan->steps[kept++] = step;
	}
	plan->step_count = kept;
}

/* The unlit step is one of those, and would let the panel cool. */
size_t plan_place_for_measuring(const struct plan *plan)
{
	size_t place = 0;

	while (place < plan->step_count &&
	       task_sought(plan->steps[place].task) == SOUGHT_ON_PATTERNS)
		place++;
	return place;
}

void plan_add_measuring(struct plan *plan, const struct plan *other)
{
	size_t place = plan_place_for_measuring(plan);

	for (size_t i = 0; i < other->step_count; i++)
		if (!text_equal(task_check(other->steps[i].task), CHECK_VISUAL))
			plan_insert(plan, place++, other->steps[i]);
}

void plan_name_by_checks(struct plan *plan, const char *prefix)
{
	struct buffer checks = { 0 };

	if (plan_has_check(plan, CHECK_VISUAL))
		buffer_add_text(&checks, CHECK_VISUAL);
	for (const char *const *check = plan->standard->checks; *check; check++)
		if (plan_has_check(plan, *check))
			buffer_join(&checks, "+", *check);
	alloc_replace(&plan->own_name, alloc_format("%s%s%s", prefix ?: "", prefix ? ":" : "",
						    buffer_text(&checks)));
	plan->name = plan->own_name;
	buffer_finish(&checks);
}

bool plan_check(const struct plan *plan, const struct profile *profile, struct error *error)
{
	bool has_uniformity = false;

	if (!plan->step_count)
		return error_input(error, "the plan %s has no step that applies to %s", plan->name,
				   profile->name);
	for (const struct plan_step *step = plan->steps; step < plan->steps + plan->step_count;
	     step++) {
		if (!step->pattern)
			return error_input(error, "step %s of the plan %s has no pattern",
					   step->name, plan->name);
		size_t rings = pattern_target_count(step->pattern, profile);
		if (!cells_check_pattern(step->pattern, profile, error))
			return error_within(error, "step %s of the plan %s", step->name,
					    plan->name);
		if (step->task != TASK_UNIFORMITY)
			continue;
		if (has_uniformity)
			return error_input(
				error, "the plan %s has two uniformity tasks; a record holds one",
				plan->name);
		has_uniformity = true;
		if (rings < 2 || (profile->point_count && rings != profile->point_count))
			return error_input(
				error,
				"step %s of the plan %s shows %zu rings; uniformity needs one "
				"for each of the profile's points, and two at least",
				step->name, plan->name, rings);
	}
	return true;
}
