/* A listening Unix socket that only its owner can reach. */
#pragma once

#include <sys/stat.h>

#include "base/error.h"

struct control_socket {
	int fd;
	char *path; /* NULL unless it is open */
	struct stat made;
};

/* Replaces a socket that nobody listens on, and refuses any other file. */
bool control_socket_open(struct control_socket *listener, const char *path, struct error *error);
/* Removes the file, unless another has taken its place. */
void control_socket_close(struct control_socket *listener);
