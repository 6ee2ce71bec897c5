#include <fcntl.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "input/control.h"
#include "recorder.h"

static struct loop *loop;
static struct control *control;
static struct error error;

static void set_up(void)
{
	loop = loop_create();
}

static void tear_down(void)
{
	control_destroy(control);
	loop_destroy(loop);
}

TestSuite(control, .init = set_up, .fini = tear_down, .timeout = 60);

static void answer(const char *text)
{
	json_t *value = json_pack("[s]", text);

	control_answer(control, value);
	json_decref(value);
}

static const char *next_action(void)
{
	const char *words;

	do
		loop_dispatch(loop);
	while (!*(words = recorder_take()));
	return words;
}

#define expect_next(part) (expect_contains(next_action(), part), answer("done"))

static void play(const char *bytes, size_t length)
{
	dup2(open(scratch_bytes("script", bytes, length), O_RDONLY), STDIN_FILENO);
	dup2(open(scratch_file("answers", ""), O_WRONLY), STDOUT_FILENO);
	control = control_create(loop, "-", recorder_sink(), &error);
}

#define PLAY(literal) play(literal, sizeof(literal) - 1)

static void do_nothing(void *data)
{
	(void)data;
}

static void turn_loop(int rounds)
{
	struct timer now = { do_nothing };

	while (rounds--) {
		loop_start_timer(loop, &now, 0);
		loop_dispatch(loop);
	}
}

Test(control, a_script_saved_on_windows_reads_like_a_clean_one)
{
	const char *expected[] = { "serial:A 1", "pass", "fail:no-display", "quit" };
	struct stat answers;

	PLAY("\xef\xbb\xbfSerial \t A 1 \r\n\r\n  # caf\xe9\r\nPASS\r\nfail no-display");
	for (size_t i = 0; i < ARRAY_LENGTH(expected); i++) {
		cr_expect_str_eq(next_action(), expected[i]);
		answer("x");
	}
	fstat(STDOUT_FILENO, &answers);
	cr_expect_eq((size_t)answers.st_size, 3 * strlen("[\"x\"]\n"));
}

Test(control, each_bad_line_is_one_invalid_action)
{
	PLAY("pas\npass now\nserial\npass\0x\nserial \xff\nstate\n");
	expect_next("did you mean \"pass\"");
	expect_next("invalid:\"pass\" takes nothing");
	expect_next("invalid:\"serial\" needs");
	expect_next("NUL");
	expect_next("not UTF-8");
	expect_next("state");
}

Test(control, a_line_of_64_kb_is_taken_and_a_longer_one_is_not)
{
	char *script = alloc_format("serial %0*d\r\nserial %0*d\nserial %0*d pass\nback\n",
				    65536 - 7, 1, 65537 - 7, 2, 300000, 3);

	play(script, strlen(script));
	free(script);
	expect_next("serial:000");
	expect_next("too long");
	expect_next("too long");
	expect_next("back");
}

Test(control, nothing_more_is_delivered_until_the_answer)
{
	PLAY("pass\nback\n");
	cr_expect_str_eq(next_action(), "pass");
	turn_loop(5);
	expect_actions("");
	answer("x");
	expect_next("back");
}

static struct sockaddr_un address(void)
{
	struct sockaddr_un where = { AF_UNIX };

	strncpy(where.sun_path, scratch_path("socket"), sizeof(where.sun_path) - 1);
	return where;
}

static struct control *start_listening(void)
{
	return control_create(loop, scratch_path("socket"), recorder_sink(), &error);
}

static int client_saying(const char *text)
{
	struct sockaddr_un where = address();
	int fd = socket(AF_UNIX, SOCK_STREAM, 0);

	cr_assert_eq(connect(fd, (struct sockaddr *)&where, sizeof(where)), 0);
	cr_assert_eq(write(fd, text, strlen(text)), (ssize_t)strlen(text));
	return fd;
}

static void expect_reply(int fd, const char *expected)
{
	char reply[64] = "";

	cr_assert_gt(read(fd, reply, sizeof(reply) - 1), 0);
	cr_expect_str_eq(reply, expected);
}

Test(control, the_socket_is_the_owners_alone_and_goes_at_exit)
{
	struct stat made;

	umask(0);
	struct control *listening = start_listening();

	cr_assert_eq(stat(scratch_path("socket"), &made), 0);
	cr_expect_eq(made.st_mode & 0777, 0600);
	control_destroy(listening);
	cr_expect_neq(access(scratch_path("socket"), F_OK), 0);
}

Test(control, a_stale_socket_is_replaced_and_a_live_one_is_refused)
{
	struct sockaddr_un where = address();
	int dead = socket(AF_UNIX, SOCK_STREAM, 0);

	cr_assert_eq(bind(dead, (struct sockaddr *)&where, sizeof(where)), 0);
	close(dead);
	control = start_listening();
	cr_assert_not_null(control);
	cr_assert_null(start_listening());
	expect_error(&error, "in use");
	close(client_saying("pass\n"));
	expect_next("pass");
}

Test(control, a_file_in_the_sockets_place_is_left_alone)
{
	scratch_file("socket", "notes");
	cr_assert_null(start_listening());
	expect_error(&error, "not a socket");
	cr_expect_eq(access(scratch_path("socket"), F_OK), 0);
}

Test(control, each_answer_goes_to_its_asker)
{
	control = start_listening();
	int first = client_saying("pass\n");

	cr_expect_str_eq(next_action(), "pass");
	int second = client_saying("state\n");

	turn_loop(5);
	answer("one");
	cr_expect_str_eq(next_action(), "state");
	answer("two");
	expect_reply(first, "[\"one\"]\n");
	expect_reply(second, "[\"two\"]\n");
}

Test(control, a_client_that_vanishes_or_never_reads_holds_up_no_other)
{
	char *huge = alloc_format("%0*d", 2 << 20, 0);

	control = start_listening();
	close(client_saying("pass\n"));
	expect_next("pass");
	int deaf = client_saying("state\nstate\n");

	cr_expect_str_eq(next_action(), "state");
	answer(huge);
	free(huge);
	int other = client_saying("back\n");

	expect_next("back");
	expect_reply(other, "[\"done\"]\n");
	close(deaf);
}
