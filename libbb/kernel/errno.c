/*
 * errno as a plain variable, which is read without a call. sedbox has no threads, and looks at
 * errno only after a system call: with calls.h, none of those is left to a shared libc. With
 * start32.c, there is no thread block to hold it.
 */
#include "libbb/kernel/target.h"

#if defined(OWN_CALLS_ON_MUSL) || OWN_START_32

#include <errno.h>

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
CALLED_UNSEEN int *__errno_location(void)
{
	static int number;

	return &number;
}

/* The name by which musl's own functions ask, in a static build. */
CALLED_UNSEEN int *___errno_location(void)
	__attribute__((const, visibility("hidden"), alias("__errno_location")));
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

#endif
