/* Waiting for a descriptor that a process which shares it has made non-blocking. */
#ifndef LIBBB_IO_WAIT_H
#define LIBBB_IO_WAIT_H

#include <poll.h>
#include <unistd.h>

#include "libbb/text/text.h"

/*
 * After a read or a write has failed: if it only would have blocked, wait for the event, POLLIN or
 * POLLOUT. False leaves a cause in errno.
 */
bool wait_if_not_ready(int fd, short event);

static ALWAYS_INLINE bool may_retry(int fd, short event)
{
	return ENABLE_FEATURE_WAIT_FOR_PIPES && wait_if_not_ready(fd, event);
}

/* read(), as on a descriptor that blocks. */
static ALWAYS_INLINE ssize_t read_waiting(int fd, void *into, size_t size)
{
	ssize_t got;

	do
		got = read(fd, into, size);
	while (got < 0 && may_retry(fd, POLLIN));
	return got;
}

#endif
