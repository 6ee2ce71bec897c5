#include "display/kms/card.h"

#include <fcntl.h>
#include <glob.h>
#include <linux/netlink.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "base/file.h"
#include "base/text.h"

#define KERNEL_EVENT_GROUP 1

const char **nodes_list_cards(struct arena *arena)
{
	return file_list("/dev/dri/card[0-9]*", arena);
}

int nodes_open(const char *path)
{
	return open(path, O_RDWR | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
}

static void add_user(struct buffer *users, long pid)
{
	char *path = alloc_format("/proc/%ld/comm", pid);
	struct error gone = { 0 };
	struct buffer name = { 0 };

	if (file_read(path, 256, &name, &gone) && name.length)
		buffer_join_format(users, ", ", "%s (pid %ld)", text_trim(name.data), pid);
	error_clear(&gone);
	buffer_finish(&name);
	free(path);
}

static bool links_to(const char *link, const char *path)
{
	char target[64];
	ssize_t length = readlink(link, target, sizeof(target));

	return length == (ssize_t)strlen(path) && !memcmp(target, path, length);
}

char *nodes_users(const char *path)
{
	struct buffer users = { 0 };
	glob_t links = { 0 };
	long previous = 0;

	glob("/proc/[0-9]*/fd/*", 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc; i++) {
		long pid = strtol(links.gl_pathv[i] + strlen("/proc/"), NULL, 10);

		/* Init only keeps descriptors for its services, and must not be stopped. */
		if (pid == 1 || pid == previous || pid == getpid() ||
		    !links_to(links.gl_pathv[i], path))
			continue;
		add_user(&users, pid);
		previous = pid;
	}
	globfree(&links);
	return buffer_take(&users);
}

int nodes_open_events(void)
{
	struct sockaddr_nl address = { .nl_family = AF_NETLINK, .nl_groups = KERNEL_EVENT_GROUP };
	int fd = socket(AF_NETLINK, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK,
			NETLINK_KOBJECT_UEVENT);

	if (fd >= 0 && bind(fd, (struct sockaddr *)&address, sizeof(address))) {
		close(fd);
		return -1;
	}
	return fd;
}

char *nodes_device_folder(const char *card_name)
{
	char *link = alloc_format("/sys/class/drm/%s/device", card_name);
	char *folder = realpath(link, NULL);

	free(link);
	return folder;
}
