#include "display/fb/node.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "base/file.h"

#define WORKER_START_US 1000

const char **fb_node_list(struct arena *arena)
{
	return file_list("/dev/fb[0-9]*", arena);
}

int fb_node_open(const char *path)
{
	return open(path, O_RDWR | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
}

int fb_node_ask(int fd, unsigned long request, void *argument)
{
	return TEMP_FAILURE_RETRY(ioctl(fd, request, argument)) < 0 ? errno : 0;
}

int fb_node_blank(int fd, int level)
{
	return TEMP_FAILURE_RETRY(ioctl(fd, FBIOBLANK, (unsigned long)level)) < 0 ? errno : 0;
}

/*
 * Left alone, fbtft sends after 50 ms and ssd1307fb after a second. Today's fsync sends at once and
 * waits. An older kernel's only starts the transfer, and may return 1, but it first waits for one
 * that is under way: hence the second call. A kernel without deferred I/O answers EINVAL.
 */
int fb_node_flush(int fd)
{
	if (fsync(fd) < 0)
		return errno == EINVAL ? 0 : errno;
	usleep(WORKER_START_US);
	return fsync(fd) < 0 ? errno : 0;
}

static bool file_has(const char *path, const char *words)
{
	struct error unread = { 0 };
	struct buffer text = { 0 };
	bool has = file_read(path, 1 << 16, &text, &unread) && strstr(buffer_text(&text), words);

	buffer_finish(&text);
	error_clear(&unread);
	return has;
}

static bool console_is_bound(void)
{
	struct arena arena = { 0 };
	bool bound = false;

	for (const char **vt = file_list("/sys/class/vtconsole/vtcon*", &arena); *vt; vt++)
		bound |= file_has(arena_format(&arena, "%s/name", *vt), "frame buffer") &&
			 file_has(arena_format(&arena, "%s/bind", *vt), "1");
	arena_finish(&arena);
	return bound;
}

int fb_node_console_turns(int fd)
{
	static const char *const turns[] = { "0", "1", "2", "3" };
	struct fb_con2fbmap map = { .console = 1 };
	struct stat node;

	if (fstat(fd, &node) || fb_node_ask(fd, FBIOGET_CON2FBMAP, &map) ||
	    map.framebuffer != minor(node.st_rdev) || !console_is_bound())
		return -1;
	for (size_t i = 1; i < ARRAY_LENGTH(turns); i++)
		if (file_has("/sys/class/graphics/fbcon/rotate", turns[i]))
			return (int)i;
	return 0;
}
