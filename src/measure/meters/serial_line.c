#include "measure/meters/serial_line.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/major.h>
#include <poll.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/text.h"
#include "base/translate.h"

#define RETRY_WRITE_MS 10
#define FAREWELL_MS 300

static const struct {
	const char *name;
	speed_t speed;
} speeds[] = {
	{ "300", B300 },       { "600", B600 },       { "1200", B1200 },     { "2400", B2400 },
	{ "4800", B4800 },     { "9600", B9600 },     { "19200", B19200 },   { "38400", B38400 },
	{ "57600", B57600 },   { "115200", B115200 }, { "230400", B230400 }, { "460800", B460800 },
	{ "921600", B921600 },
};

static bool apply_frame(struct line_settings *settings, const char *word)
{
	if (strlen(word) != 3 || !strchr("78", word[0]) || !strchr("NEOneo", word[1]) ||
	    !strchr("12", word[2]))
		return false;
	int parity = toupper((unsigned char)word[1]);
	settings->frame = (word[0] == '7' ? CS7 : CS8) | (parity == 'N' ? 0 : PARENB) |
			  (parity == 'O' ? PARODD : 0) | (word[2] == '2' ? CSTOPB : 0);
	return true;
}

bool line_settings_apply(struct line_settings *settings, const char *word)
{
	for (size_t i = 0; i < ARRAY_LENGTH(speeds); i++) {
		if (strcmp(word, speeds[i].name) == 0) {
			settings->speed = speeds[i].speed;
			return true;
		}
	}
	if (text_same_name(word, "rtscts") || text_same_name(word, "noflow")) {
		settings->handshake = text_same_name(word, "rtscts");
		return true;
	}
	return apply_frame(settings, word);
}

static void lose(struct serial_line *line)
{
	serial_line_close(line, NULL);
	line->lost(line->data);
}

static void readable(void *data, short events)
{
	struct serial_line *line = data;
	char bytes[512];
	ssize_t count = read(line->fd, bytes, sizeof(bytes));

	if (count > 0) {
		buffer_add(&line->received, bytes, count);
		line->heard(line->data);
	} else if (count == 0 || errno != EAGAIN || events & (POLLHUP | POLLERR)) {
		lose(line);
	}
}

bool serial_line_wait(struct serial_line *line, int64_t until_ns)
{
	struct pollfd port = { line->fd, POLLIN };
	int left_ms = (until_ns - clock_now_ns()) / NS_PER_MS;

	if (!line->is_open || line->unsent.length || left_ms <= 0 || poll(&port, 1, left_ms) <= 0)
		return false;
	readable(line, port.revents);
	return true;
}

static void write_some(void *data)
{
	struct serial_line *line = data;
	ssize_t count = write(line->fd, line->unsent.data, line->pace_ms ? 1 : line->unsent.length);

	if (count < 0 && errno != EAGAIN) {
		lose(line);
		return;
	}
	if (count > 0)
		buffer_drop_front(&line->unsent, count);
	int wait_ms = line->pace_ms ? line->pace_ms : RETRY_WRITE_MS;
	line->next_write.due_ns = clock_now_ns() + wait_ms * NS_PER_MS;
	if (line->unsent.length)
		loop_start_timer(line->loop, &line->next_write, line->next_write.due_ns);
}

void serial_line_send(struct serial_line *line, const char *text)
{
	buffer_add_text(&line->unsent, text);
	loop_start_timer(line->loop, &line->next_write, line->next_write.due_ns);
}

void serial_line_drop_input(struct serial_line *line)
{
	tcflush(line->fd, TCIFLUSH);
	buffer_truncate(&line->received, 0);
}

/* Such a port has no wire, and so no frame: socat makes one for a meter on another computer. */
static bool is_pseudo_terminal(int fd)
{
	struct stat port;

	return fstat(fd, &port) == 0 && major(port.st_rdev) == UNIX98_PTY_SLAVE_MAJOR;
}

/* A driver drops in silence what its port lacks, as the Raspberry Pi's mini UART does parity. */
static const char *find_dropped(const struct termios *wanted, const struct termios *set)
{
	tcflag_t differs = wanted->c_cflag ^ set->c_cflag;

	if (differs & (PARENB | PARODD))
		return KEPT("parity");
	if (differs & CSIZE)
		return KEPT("number of data bits");
	if (differs & CSTOPB)
		return KEPT("number of stop bits");
	return cfgetospeed(wanted) != cfgetospeed(set) ? KEPT("speed") : NULL;
}

static bool configure(int fd, const char *path, const struct line_settings *settings,
		      struct error *error)
{
	struct termios mode, set;

	if (tcgetattr(fd, &mode) != 0)
		return error_station(error, "%s is not a serial port", path);
	if (flock(fd, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
		return error_station(error, "another program is using %s", path);
	/*
	 * INPCK turns a character with bad parity into a NUL, which no reply parser takes.
	 * ISTRIP is for USB adapters that leave the parity in bit 7.
	 */
	mode.c_iflag = INPCK | ((settings->frame & CSIZE) == CS7 ? ISTRIP : 0);
	mode.c_oflag = mode.c_lflag = 0;
	mode.c_cflag = settings->frame | CREAD | CLOCAL | (settings->handshake ? CRTSCTS : 0);
	mode.c_cc[VMIN] = 1;
	mode.c_cc[VTIME] = 0;
	cfsetspeed(&mode, settings->speed);
	/* EINVAL says that the port dropped a setting, and reading them back says which. */
	if ((tcsetattr(fd, TCSANOW, &mode) != 0 && errno != EINVAL) || tcgetattr(fd, &set) != 0)
		return error_station(error, "cannot set up %s: %m", path);
	const char *dropped = is_pseudo_terminal(fd) ? NULL : find_dropped(&mode, &set);

	return !dropped ||
	       error_station(error,
			     "%s does not take the meter's %s; use another port, such as a USB "
			     "adapter, or change the setting in the meter's menu and in --meter",
			     path, dropped);
}

static const char *advice(const char *path, int failure)
{
	if (failure == EACCES)
		return "; " KEPT("join the group that owns it, usually dialout");
	if (failure == ENOENT && strchr(path, ','))
		return "; " KEPT("settings go before the colon");
	return failure == ENOENT ? "; " KEPT("is the meter plugged in?") : "";
}

bool serial_line_open(struct serial_line *line, const char *path,
		      const struct line_settings *settings, struct error *error)
{
	int fd = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);

	if (fd < 0)
		return error_station(error, "cannot open %s: %m%s", path, advice(path, errno));
	if (!configure(fd, path, settings, error)) {
		close(fd);
		return false;
	}
	line->fd = fd;
	line->is_open = true;
	line->next_write = (struct timer){ .expired = write_some, .data = line };
	serial_line_drop_input(line);
	loop_watch(line->loop, fd, POLLIN, readable, line);
	return true;
}

static bool drains_soon(int fd)
{
	int unsent = 0;

	for (int waited_ms = 0; waited_ms < FAREWELL_MS; waited_ms += RETRY_WRITE_MS) {
		if (ioctl(fd, TIOCOUTQ, &unsent) != 0 || !unsent)
			break;
		poll(NULL, 0, RETRY_WRITE_MS);
	}
	return !unsent;
}

void serial_line_close(struct serial_line *line, const char *farewell)
{
	if (!line->is_open)
		return;
	/* close() waits for unsent output, which a stalled handshake would hold for 30 s. */
	if (!farewell || write(line->fd, farewell, strlen(farewell)) < 0 || !drains_soon(line->fd))
		tcflush(line->fd, TCOFLUSH);
	loop_unwatch(line->loop, line->fd);
	loop_stop_timer(line->loop, &line->next_write);
	close(line->fd);
	line->is_open = false;
	buffer_finish(&line->received);
	buffer_finish(&line->unsent);
}
