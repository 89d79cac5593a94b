/*
 * Reading and writing a descriptor, for all that may not allocate or die. A process that shares it may
 * have made it non-blocking.
 */
#ifndef LIBBB_BASE_DESCRIPTOR_H
#define LIBBB_BASE_DESCRIPTOR_H

#include <poll.h>
#include <unistd.h>

#include "libbb/base/text.h"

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

/* Write all of the text. A failure leaves its cause in errno. */
bool write_all(int fd, struct text text);

#endif
