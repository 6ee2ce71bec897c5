#include "session/rig/power.h"

#include <errno.h>
#include <linux/fb.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/child.h"
#include "base/clock.h"
#include "base/translate.h"
#include "display/fb/node.h"
#include "display/vt.h"
#include "session/rig/narrator.h"

/* panel-simple and panel-edp cut the supply 1000 ms after the output goes off. */
#define SUPPLY_FADES_NS (1500 * NS_PER_MS)
/* Datasheets want the picture to be there for up to this long before and after the backlight. */
#define BACKLIGHT_GAP_NS (200 * NS_PER_MS)
/* For a connector to detect a panel that the relay has just powered. */
#define DETECTION_NS (3 * NS_PER_S)
#define RETRY_NS (100 * NS_PER_MS)
#define RELAY_TIMEOUT_NS (10 * NS_PER_S)
/* A warning that the relay is late comes this long before the operator would unplug. */
#define WARNING_LEAD_NS (500 * NS_PER_MS)
#define MOST_OUTPUT_BYTES (1 << 20)

static void sleep_until(int64_t due_ns)
{
	for (int64_t left_ns; (left_ns = due_ns - clock_now_ns()) > 0;)
		poll(NULL, 0, (int)(left_ns / NS_PER_MS) + 1);
}

struct relay_run {
	bool ended;
	char *failure;
};

static void take_end(void *data, const struct child_result *result)
{
	struct relay_run *run = data;

	run->ended = true;
	if (result->end != CHILD_EXITED || result->code)
		run->failure = child_describe(result);
}

/* The guard must know of a command under way, which could switch on after it has switched off. */
static void tell_guard(const struct power *power, pid_t command)
{
	if (power->guard > 0)
		send(power->guard_fd, &command, sizeof(command), MSG_NOSIGNAL | MSG_DONTWAIT);
}

/*
 * It has a loop of its own, so keys and signals wait until the relay is in a known state.
 * `late`, if there is one, expires when the relay takes longer than power_wait_s allows for.
 */
static bool switch_relay(struct power *power, const char *word, struct timer *late,
			 struct error *error)
{
	if (!power->command)
		return true;
	struct relay_run run = { 0 };
	struct loop *loop = loop_create();
	struct child *child = child_create(loop, (struct child_listener){ take_end, NULL, &run });
	struct child_job job = { .argv = power->command,
				 .input = "",
				 .output_limit = MOST_OUTPUT_BYTES,
				 .timeout_ns = RELAY_TIMEOUT_NS };

	power->command[power->command_length] = (char *)word;
	int64_t start_ns = clock_now_ns();
	bool switched = child_start(child, &job, error);

	tell_guard(power, child_group(child));
	if (late)
		loop_start_timer(loop, late,
				 start_ns + power_wait_s(power) * NS_PER_S - BACKLIGHT_GAP_NS -
					 WARNING_LEAD_NS);
	while (switched && !run.ended)
		loop_dispatch(loop);
	tell_guard(power, 0);
	if (late)
		loop_stop_timer(loop, late);
	if (run.failure)
		switched =
			error_station(error, "the power command for \"%s\" %s", word, run.failure);
	if (switched)
		power->slowest_relay_ns = MAX(power->slowest_relay_ns, clock_now_ns() - start_ns);
	free(run.failure);
	child_destroy(child);
	loop_destroy(loop);
	return switched;
}

bool power_init(struct power *power, const char *command, struct error *error)
{
	char **words = command_line_split(&power->arena, command ?: "", error);

	if (!words || (*words && !command_line_find_program(*words, error)))
		return error_within(error, "--power");
	while (words[power->command_length])
		power->command_length++;
	if (power->command_length) {
		power->command =
			arena_zeroed(&power->arena, power->command_length + 2, sizeof(*words));
		memcpy(power->command, words, power->command_length * sizeof(*words));
	}
	return true;
}

/* Clears the error and waits a moment, if there is time for another try. */
static bool may_retry(const struct power *power, int64_t since_ns, struct error *error)
{
	if (!power->command || clock_now_ns() - since_ns > DETECTION_NS)
		return false;
	error_clear(error);
	sleep_until(clock_now_ns() + RETRY_NS);
	return true;
}

struct display *power_open_display(struct power *power, const struct display_request *request,
				   struct error *error)
{
	power->display = display_open(request, error);
	if (power->display || !power->command || error->kind != ERROR_STATION)
		return power->display;
	error_clear(error);
	power->in_charge = true;
	if (!switch_relay(power, "on", NULL, error))
		return NULL;
	int64_t on_ns = clock_now_ns();
	while (!(power->display = display_open(request, error)) && may_retry(power, on_ns, error))
		continue;
	return power->display;
}

/* Some drivers refuse a brightness while their panel is off, and its backlight with it. */
static void darken(struct backlight *backlight)
{
	struct error refusal = { 0 };

	if (backlight && backlight_set(backlight, 0, &refusal))
		sleep_until(clock_now_ns() + BACKLIGHT_GAP_NS);
	error_clear(&refusal);
}

static bool switch_output_off(struct power *power, struct error *error)
{
	darken(power->backlight);
	if (!display_switch_off(power->display, error))
		return false;
	return !power->display->always_on || power->command ||
	       error_station(error,
			     "the driver of %s cannot switch it off; use --power or --swap hot",
			     power->display->name);
}

int power_wait_s(const struct power *power)
{
	return (int)howmany(BACKLIGHT_GAP_NS + power->slowest_relay_ns + SUPPLY_FADES_NS, NS_PER_S);
}

struct warning {
	void (*warn)(void *data);
	void *data;
	bool given;
};

static void give_warning(void *data)
{
	struct warning *warning = data;

	warning->given = true;
	warning->warn(warning->data);
}

/* The relay goes off even if the output will not. */
bool power_off_or_warn(struct power *power, void (*warn)(void *data), void *data,
		       struct error *error)
{
	struct warning warning = { warn, data };
	struct timer late = { give_warning, &warning };

	if (power->phase == POWER_OFF)
		return true;
	bool output_is_off = switch_output_off(power, error);
	bool off = switch_relay(power, "off", warn ? &late : NULL, error) && output_is_off;

	if (off && warning.given)
		off = switch_output_off(power, error);
	power->phase = off ? POWER_OFF : POWER_STUCK;
	power->safe_from_ns = clock_now_ns() + SUPPLY_FADES_NS;
	return off;
}

bool power_off(struct power *power, struct error *error)
{
	return power_off_or_warn(power, NULL, NULL, error);
}

bool power_on(struct power *power, struct error *error)
{
	struct error also = { 0 };

	if (power->phase == POWER_ON)
		return true;
	if (!power_off(power, error))
		return false;
	sleep_until(power->safe_from_ns);
	power->phase = POWER_ON;
	power->waking = true;
	bool on = switch_relay(power, "on", NULL, error);
	for (int64_t on_ns = clock_now_ns(); on && !display_reprobe(power->display, error);)
		on = may_retry(power, on_ns, error);
	if (!on && !power_off(power, &also))
		narrator_warn("%s", also.message);
	error_clear(&also);
	power->on_since_ns = clock_now_ns();
	return on;
}

bool power_await_picture(struct power *power)
{
	bool waits = power->waking && power->backlight;

	if (waits)
		sleep_until(clock_now_ns() + BACKLIGHT_GAP_NS);
	power->waking = false;
	return waits;
}

bool power_is_safe(const struct power *power)
{
	return power->phase == POWER_OFF && clock_now_ns() >= power->safe_from_ns;
}

/* The kernel gives a card that nobody drives to the text console, which lights the panel again. */
static bool blank_text_console(const struct power *power, struct error *error)
{
	const char *framebuffer = power->framebuffer;

	if (!framebuffer)
		return true;
	int fd = fb_node_open(framebuffer);

	if (fd >= 0)
		errno = fb_node_blank(fd, FB_BLANK_POWERDOWN);
	/* A driver that cannot blank leaves it to the relay. */
	bool blank = !errno || (errno == EINVAL && power->command) ||
		     error_station(error, "%s cannot be blanked: %m", framebuffer);

	if (fd >= 0)
		close(fd);
	return blank;
}

static bool leave_off(struct power *power)
{
	struct error error = { 0 };
	bool blank = blank_text_console(power, &error);
	bool off = switch_relay(power, "off", NULL, &error) && blank;

	if (off) {
		sleep_until(clock_now_ns() + SUPPLY_FADES_NS);
		narrator_warn("%s", translate("The panel is off: safe to unplug"));
	} else {
		narrator_warn("do not unplug the panel: %s", error.message);
	}
	error_clear(&error);
	return off;
}

/*
 * The guard is a process that only waits for the station to die. No signal handler could do its
 * work: SIGKILL has none, and the kernel lights the text console after the last handler has run.
 */
static _Noreturn void guard(struct power *power, pid_t station, int fd)
{
	struct error error = { 0 };
	sigset_t all;
	pid_t command = 0;

	sigfillset(&all);
	sigprocmask(SIG_SETMASK, &all, NULL);
	setsid();
	dup2(fd, STDIN_FILENO);
	dup2(STDERR_FILENO, STDOUT_FILENO);
	closefrom(STDERR_FILENO + 1);
	while (TEMP_FAILURE_RETRY(read(STDIN_FILENO, &command, sizeof(command))) > 0)
		continue;
	if (command > 0)
		kill(-command, SIGKILL);
	/* The socket may close before the card does. */
	while (getppid() == station)
		poll(NULL, 0, 1);
	if (power->backlight)
		darken(backlight_open(backlight_name(power->backlight), &error));
	/* Whoever did this later, as systemd does, would light the output again. */
	if (power->framebuffer)
		vt_repair();
	/* systemd answers a crash with SIGTERM for all of the service, and so for the first try. */
	if (!leave_off(power))
		leave_off(power);
	_exit(0);
}

static void note_framebuffer(struct power *power)
{
	const char *path = power->display ? power->display->framebuffer : NULL;

	power->framebuffer = path ? arena_string(&power->arena, path) : NULL;
}

bool power_take_charge(struct power *power, struct error *error)
{
	pid_t station = getpid();
	int ends[2];

	power->in_charge = true;
	note_framebuffer(power);
	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends))
		return error_station(error, "cannot guard the panel's power: %m");
	power->guard = fork();
	if (power->guard == 0)
		guard(power, station, ends[0]);
	if (power->guard < 0) {
		error_set(error, ERROR_STATION, "cannot guard the panel's power: %m");
		close(ends[1]);
	}
	close(ends[0]);
	power->guard_fd = ends[1];
	return power->guard > 0;
}

void power_begin_leaving(struct power *power)
{
	if (!power->in_charge)
		return;
	note_framebuffer(power);
	darken(power->backlight);
	if (power->backlight)
		backlight_leave(power->backlight);
}

bool power_finish(struct power *power)
{
	bool off = !power->in_charge || leave_off(power);

	if (power->guard > 0) {
		kill(power->guard, SIGKILL);
		waitpid(power->guard, NULL, 0);
		close(power->guard_fd);
	}
	arena_finish(&power->arena);
	return off;
}
