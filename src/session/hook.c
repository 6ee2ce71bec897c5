#include "session/hook.h"

#include <stdlib.h>
#include <string.h>

#include "base/child.h"

#define MOST_QUEUED 1000
#define MOST_OUTPUT_BYTES (1 << 20)

static void note(struct hook *hook, const struct hook_job *job, const char *result)
{
	struct error error = { 0 };

	/* The verdict is safe, and the next record will say if the log is still in trouble. */
	log_note_hook(hook->log, job->id, result, &error);
	error_clear(&error);
}

/* `failure` is NULL for none. */
static void conclude(struct hook *hook, struct hook_job *job, const char *failure)
{
	char *trouble = failure ? alloc_format("The hook for %s %s", job->serial, failure) : NULL;

	note(hook, job, failure ?: "ok");
	hook->ran(hook->data, trouble);
	free(trouble);
	free(job->id);
	free(job->serial);
	free(job->line);
}

static void conclude_first(struct hook *hook, const char *failure)
{
	conclude(hook, hook->queue, failure);
	memmove(hook->queue, hook->queue + 1, --hook->queue_length * sizeof(*hook->queue));
}

static void start_first(struct hook *hook)
{
	struct error error = { 0 };

	while (hook->queue_length) {
		struct child_job job = {
			.argv = hook->argv,
			.input = hook->queue->line,
			.input_length = strlen(hook->queue->line),
			.output_limit = MOST_OUTPUT_BYTES,
			.timeout_ns = hook->settings->timeout_ns,
		};
		if (child_start(hook->child, &job, &error))
			break;
		error_prefix(&error, "did not start");
		conclude_first(hook, error.message);
	}
	error_clear(&error);
}

static void take_end(void *data, const struct child_result *result)
{
	struct hook *hook = data;
	char *failure =
		result->end == CHILD_EXITED && !result->code ? NULL : child_describe(result);

	hook->last_timed_out = result->end == CHILD_TIMED_OUT;
	conclude_first(hook, failure);
	free(failure);
	start_first(hook);
}

bool hook_init(struct hook *hook, struct error *error)
{
	if (!hook->settings->command)
		return true;
	hook->argv = command_line_split(&hook->arena, hook->settings->command, error);
	if (hook->argv && !*hook->argv)
		return true;
	if (!hook->argv || !command_line_find_program(*hook->argv, error))
		return error_within(error, "the hook");
	hook->queue = alloc_zeroed(MOST_QUEUED, sizeof(*hook->queue));
	hook->child = child_create(hook->loop, (struct child_listener){ take_end, NULL, hook });
	return true;
}

void hook_finish(struct hook *hook)
{
	child_destroy(hook->child);
	while (hook->queue_length)
		conclude_first(hook, "was given up when the station stopped");
	free(hook->queue);
	arena_finish(&hook->arena);
}

void hook_submit(struct hook *hook, const struct record *record)
{
	if (!hook->child)
		return;
	char *text = json_line(record->stored);
	struct hook_job job = { alloc_string(record->id), alloc_string(record->serial),
				alloc_format("%s\n", text) };

	free(text);
	if (hook->queue_length == MOST_QUEUED) {
		conclude(hook, &job, "was not run, as too many were waiting");
		return;
	}
	/* This is what stays in the log if the station dies first. */
	note(hook, &job, "unfinished");
	hook->queue[hook->queue_length++] = job;
	if (hook->queue_length == 1) {
		hook->last_timed_out = false;
		start_first(hook);
	}
}

bool hook_is_worth_waiting_for(const struct hook *hook)
{
	return hook->queue_length && !hook->last_timed_out;
}
