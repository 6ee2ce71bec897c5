#include "store/presence.h"

#include <errno.h>
#include <fcntl.h>
#include <sqlite3.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/file.h"

static struct flock lock_of(int64_t token, short type)
{
	return (struct flock){ .l_type = type, .l_whence = SEEK_SET, .l_start = token, .l_len = 1 };
}

static int64_t new_token(void)
{
	uint64_t random;
	sqlite3_randomness(sizeof(random), &random);
	return (int64_t)(random >> 2) + 1;
}

/* Some file systems have no way to sync a folder, and no need. */
static bool sync_folder(int fd)
{
	return fsync(fd) == 0 || errno == EINVAL;
}

bool presence_claim(struct presence *presence, const char *log_path, struct error *error)
{
	char *folder = file_folder(log_path);
	int64_t token = new_token();
	struct flock lock = lock_of(token, F_RDLCK);
	int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	bool ok = fd >= 0 && sync_folder(fd) && fcntl(fd, F_OFD_SETLK, &lock) == 0;
	if (ok) {
		*presence = (struct presence){ fd, token };
	} else {
		error_set(error, ERROR_STATION,
			  "the log's folder %s cannot be synced and locked: %m", folder);
		if (fd >= 0)
			close(fd);
	}
	free(folder);
	return ok;
}

void presence_release(struct presence *presence)
{
	if (presence->token)
		close(presence->folder_fd);
	*presence = (struct presence){ 0 };
}

bool presence_is_live(const struct presence *presence, int64_t token)
{
	struct flock lock = lock_of(token, F_WRLCK);
	return token == presence->token || fcntl(presence->folder_fd, F_OFD_GETLK, &lock) != 0 ||
	       lock.l_type != F_UNLCK;
}
