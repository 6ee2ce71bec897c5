#include "base/child.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/text.h"
#include "base/translate.h"

/* Exits are polled for: SIGCHLD has one handler for everyone, and old kernels have no pidfd. */
#define CHECK_EVERY_MS 10
#define LAST_WAIT_MS 500
#define QUOTED_LENGTH 200

enum {
	READ_END,
	WRITE_END
};

struct child {
	struct loop *loop;
	struct child_listener listener;
	struct timer check;
	pid_t *killed; /* not yet reaped: one that is stuck in a driver takes its time */
	size_t killed_count;

	pid_t pid; /* 0 between jobs */
	/* The input's read end stays open here too, so that a write never raises SIGPIPE. */
	int input[2], output[2], errors[2];
	struct buffer unwritten;
	bool input_stays_open;
	size_t output_limit;
	int64_t deadline_ns;
	struct child_result result;
};

static void close_end(struct child *child, int *fd)
{
	if (*fd < 0)
		return;
	loop_unwatch(child->loop, *fd);
	close(*fd);
	*fd = -1;
}

static void reap(struct child *child)
{
	for (size_t i = child->killed_count; i-- > 0;)
		if (waitpid(child->killed[i], NULL, WNOHANG))
			child->killed[i] = child->killed[--child->killed_count];
}

static void schedule_check(struct child *child)
{
	if (child->pid || child->killed_count)
		loop_start_timer(child->loop, &child->check,
				 clock_now_ns() + CHECK_EVERY_MS * NS_PER_MS);
}

static void result_finish(struct child_result *result)
{
	buffer_finish(&result->output);
	buffer_finish(&result->errors);
}

void child_stop(struct child *child)
{
	if (child->pid) {
		kill(-child->pid, SIGKILL);
		*ARRAY_APPEND(child->killed, child->killed_count) = child->pid;
		child->pid = 0;
	}
	for (int end = READ_END; end <= WRITE_END; end++) {
		close_end(child, &child->input[end]);
		close_end(child, &child->output[end]);
		close_end(child, &child->errors[end]);
	}
	buffer_finish(&child->unwritten);
	result_finish(&child->result);
	reap(child);
	schedule_check(child);
}

pid_t child_group(const struct child *child)
{
	return child->pid;
}

static void end_job(struct child *child, enum child_end end, int code)
{
	struct child_result result = { end, code, child->result.output, child->result.errors };

	child->result = (struct child_result){ 0 };
	child_stop(child);
	child->listener.ended(child->listener.data, &result);
	result_finish(&result);
}

/* False once the stream is over its limit. */
static bool drain(struct child *child, int *fd, struct buffer *text)
{
	char bytes[4096];

	while (*fd >= 0 && text->length <= child->output_limit) {
		ssize_t count = read(*fd, bytes, sizeof(bytes));
		if (count > 0)
			buffer_add(text, bytes, count);
		else if (count < 0 && errno == EAGAIN)
			break;
		else
			close_end(child, fd);
	}
	bool fits = text->length <= child->output_limit;
	buffer_truncate(text, child->output_limit);
	return fits;
}

/* Reads what the job has printed. False if it printed too much and was ended. */
static bool collect(struct child *child)
{
	size_t before = child->result.output.length;

	if (!drain(child, &child->output[READ_END], &child->result.output) ||
	    !drain(child, &child->errors[READ_END], &child->result.errors)) {
		end_job(child, CHILD_FLOODED, 0);
		return false;
	}
	if (child->listener.printed && child->result.output.length > before)
		child->listener.printed(child->listener.data, &child->result.output);
	return true;
}

static void readable(void *data, short events)
{
	(void)events;
	collect(data);
}

static void writable(void *data, short events)
{
	struct child *child = data;
	ssize_t count = write(child->input[WRITE_END], buffer_text(&child->unwritten),
			      child->unwritten.length);

	(void)events;
	if (count > 0)
		buffer_drop_front(&child->unwritten, count);
	if (child->unwritten.length)
		return;
	loop_unwatch(child->loop, child->input[WRITE_END]);
	if (!child->input_stays_open)
		close_end(child, &child->input[WRITE_END]);
}

void child_write(struct child *child, const char *text)
{
	if (child->input[WRITE_END] < 0)
		return;
	buffer_add_text(&child->unwritten, text);
	loop_watch(child->loop, child->input[WRITE_END], POLLOUT, writable, child);
}

static void check(void *data)
{
	struct child *child = data;
	siginfo_t info = { 0 };

	reap(child);
	schedule_check(child);
	if (!child->pid)
		return;
	/* It is not reaped yet, so that its pid still names its group when we kill that. */
	waitid(P_PID, child->pid, &info, WEXITED | WNOHANG | WNOWAIT);
	if (!info.si_pid && clock_now_ns() >= child->deadline_ns)
		end_job(child, CHILD_TIMED_OUT, 0);
	else if (info.si_pid && collect(child))
		end_job(child, info.si_code == CLD_EXITED ? CHILD_EXITED : CHILD_CRASHED,
			info.si_status);
}

static char **environment_with(const char *variable)
{
	size_t count = 0;

	while (environ[count])
		count++;
	char **environment = alloc_zeroed(count + 2, sizeof(*environment));
	environment[0] = (char *)variable;
	memcpy(environment + (variable != NULL), environ, count * sizeof(*environment));
	return environment;
}

/* Gives 0 or an errno. */
static int spawn(struct child *child, const struct child_job *job)
{
	posix_spawn_file_actions_t actions;
	posix_spawnattr_t attributes;
	sigset_t signals;
	pid_t pid;

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, child->input[READ_END], STDIN_FILENO);
	posix_spawn_file_actions_adddup2(&actions, child->output[WRITE_END], STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&actions, child->errors[WRITE_END], STDERR_FILENO);
	posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1);
	posix_spawnattr_init(&attributes);
	sigemptyset(&signals);
	posix_spawnattr_setsigmask(&attributes, &signals);
	sigfillset(&signals);
	posix_spawnattr_setsigdefault(&attributes, &signals);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK |
						      POSIX_SPAWN_SETSIGDEF);
	char **environment = environment_with(job->variable);
	int failure =
		posix_spawnp(&pid, job->argv[0], &actions, &attributes, job->argv, environment);
	child->pid = failure ? 0 : pid;
	free(environment);
	posix_spawnattr_destroy(&attributes);
	posix_spawn_file_actions_destroy(&actions);
	return failure;
}

static bool open_pipe(int ends[2], int ours)
{
	return pipe2(ends, O_CLOEXEC) == 0 && fcntl(ends[ours], F_SETFL, O_NONBLOCK) == 0;
}

bool child_start(struct child *child, const struct child_job *job, struct error *error)
{
	child_stop(child);
	/* If SIGCHLD was inherited as ignored, the kernel would throw the exit status away. */
	signal(SIGCHLD, SIG_DFL);
	bool piped = open_pipe(child->input, WRITE_END) && open_pipe(child->output, READ_END) &&
		     open_pipe(child->errors, READ_END);
	int failure = piped ? spawn(child, job) : errno;
	if (failure) {
		child_stop(child);
		return error_station(error, "cannot run %s: %s", job->argv[0], strerror(failure));
	}
	close_end(child, &child->output[WRITE_END]);
	close_end(child, &child->errors[WRITE_END]);
	child->input_stays_open = job->input_stays_open;
	child->output_limit = job->output_limit;
	child->deadline_ns = clock_now_ns() + job->timeout_ns;
	buffer_add(&child->unwritten, job->input, job->input_length);
	loop_watch(child->loop, child->input[WRITE_END], POLLOUT, writable, child);
	loop_watch(child->loop, child->output[READ_END], POLLIN, readable, child);
	loop_watch(child->loop, child->errors[READ_END], POLLIN, readable, child);
	schedule_check(child);
	return true;
}

struct child *child_create(struct loop *loop, struct child_listener listener)
{
	struct child *child = alloc_zeroed(1, sizeof(*child));

	*child = (struct child){ .loop = loop,
				 .listener = listener,
				 .check = { .expired = check, .data = child },
				 .input = { -1, -1 },
				 .output = { -1, -1 },
				 .errors = { -1, -1 } };
	return child;
}

void child_destroy(struct child *child)
{
	if (!child)
		return;
	child_stop(child);
	for (int waited_ms = 0; child->killed_count && waited_ms < LAST_WAIT_MS; waited_ms++) {
		poll(NULL, 0, 1);
		reap(child);
	}
	loop_stop_timer(child->loop, &child->check);
	free(child->killed);
	free(child);
}

static void add_last_line(struct buffer *text, const struct buffer *stream)
{
	char *copy = alloc_string(buffer_text(stream)), *last = NULL, *rest = copy;

	for (char *line; (line = strsep(&rest, "\r\n"));)
		if (*(line = text_trim(line)))
			last = line;
	if (last) {
		last[strnlen(last, QUOTED_LENGTH)] = '\0';
		char *printable = text_printable(last);
		buffer_join(text, ": ", printable);
		free(printable);
	}
	free(copy);
}

char *child_describe(const struct child_result *result)
{
	struct buffer text = { 0 };

	if (result->end == CHILD_EXITED)
		buffer_format(&text, KEPT("ended with status %d"), result->code);
	else if (result->end == CHILD_CRASHED)
		buffer_format(&text, KEPT("was ended by a signal (%s)"), strsignal(result->code));
	else if (result->end == CHILD_TIMED_OUT)
		buffer_add_text(&text, KEPT("did not finish in time and was stopped"));
	else
		buffer_add_text(&text, KEPT("printed too much and was stopped"));
	add_last_line(&text, &result->errors);
	return buffer_take(&text);
}
