/*
 * Reading and writing a descriptor without allocating or dying. These functions also work if another
 * process that shares the descriptor has made it non-blocking.
 */
#ifndef LIBBB_BASE_DESCRIPTOR_H
#define LIBBB_BASE_DESCRIPTOR_H

#include <poll.h>
#include <unistd.h>

#include "libbb/base/text.h"

/*
 * Call this after a read or a write has failed. If the call would only have blocked, this waits for the
 * event, which is POLLIN or POLLOUT. Otherwise it returns false with the cause in errno.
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
