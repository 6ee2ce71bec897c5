#include "pattern/task.h"

#define Q(name) (UINT64_C(1) << QUANTITY_##name)
#define IN(name) (UINT64_C(1) << INPUT_##name)

_Static_assert(INPUT_DIMMEST <= 64, "each input that a row can list has a bit");

struct task {
	const char *check;
	bool (*is_ruled)(const struct task *task, const struct profile *profile);
	uint64_t quantities; /* a bit for each input that cannot be had without the task */
	unsigned sought; /* 0 stands for SOUGHT_ON_PATTERNS */
};

static unsigned sought_in(const struct task *task)
{
	return task->sought ?: SOUGHT_ON_PATTERNS;
}

static bool has_ruled_kind(const struct task *task, const struct profile *profile)
{
	const struct standard *standard = &profile->standard;

	for (size_t i = 0; i < standard->kind_count; i++)
		if (standard->kinds[i].has_rule && standard->kinds[i].sought & sought_in(task))
			return true;
	return false;
}

static bool has_limit(const struct task *task, const struct profile *profile)
{
	for (enum quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
		if (task->quantities >> quantity & 1 && profile_limits(profile, quantity))
			return true;
	return false;
}

static bool has_conditions(const struct task *task, const struct profile *profile)
{
	(void)task;
	return profile->warm_up_minutes || profile->optical_condition_count;
}

static bool has_touch(const struct task *task, const struct profile *profile)
{
	(void)task;
	return profile->has_touch;
}

static const struct task tasks[] = {
#define TASK(id, name, step, check, is_ruled, ...) { check, is_ruled, __VA_ARGS__ },
#include "pattern/tasks.def"
#undef TASK
};

const char *const task_names[] = {
#define TASK(id, name, ...) name,
#include "pattern/tasks.def"
#undef TASK
	NULL
};

const char *task_check(enum plan_task task)
{
	return tasks[task].check;
}

unsigned task_sought(enum plan_task task)
{
	return sought_in(&tasks[task]);
}

static bool gives_input(enum plan_task task, size_t input)
{
	if (input >= INPUT_DIMMEST)
		return task == TASK_UNIFORMITY && input < INPUT_FIRST_MEASURE;
	return tasks[task].quantities >> input & 1;
}

bool task_feeds(enum plan_task task, const struct measure *measure)
{
	for (size_t i = 0; i < measure->is.source_count; i++)
		if (gives_input(task, measure->is.sources[i]))
			return true;
	return false;
}

bool task_is_ruled(enum plan_task task, const struct profile *profile)
{
	for (size_t i = 0; i < profile->standard.measure_count; i++)
		if (task_feeds(task, &profile->standard.measures[i]))
			return true;
	return tasks[task].is_ruled(&tasks[task], profile);
}

bool task_reads(enum plan_task task, enum quantity quantity)
{
	return tasks[task].quantities >> quantity & 1;
}
