#include "libbb/io/wait.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>

/*
 * On a socket that blocks, EAGAIN is a timeout that its owner has set. A regular file that gives it, as
 * /proc/kmsg does, was opened so as not to hang.
 */
COLD bool wait_if_not_ready(int fd, short event)
{
	struct stat status;

	if (errno != EAGAIN || fstat(fd, &status) || S_ISREG(status.st_mode) ||
	    !(fcntl(fd, F_GETFL, 0) & O_NONBLOCK))
		return false;
	return poll(&(struct pollfd){ .fd = fd, .events = event }, 1, -1) >= 0;
}
