#include "libbb/base/descriptor.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>

/*
 * Two kinds of EAGAIN stay errors. On a blocking socket it is a timeout that the owner has set. A regular
 * file such as /proc/kmsg gives it because it was opened non-blocking so as not to hang.
 */
COLD bool wait_if_not_ready(int fd, short event)
{
	struct stat status;

	if (errno != EAGAIN || fstat(fd, &status) || S_ISREG(status.st_mode) ||
	    !(fcntl(fd, F_GETFL, 0) & O_NONBLOCK))
		return false;
	return poll(&(struct pollfd){ .fd = fd, .events = event }, 1, -1) >= 0;
}

bool write_all(int fd, struct text text)
{
	while (text.len) {
		ssize_t written = write(fd, text.data, text.len);

		if (written >= 0)
			text = text_slice(text, written, text.len);
		else if (!may_retry(fd, POLLOUT))
			return false;
	}
	return true;
}
