/*
 * Start-up without musl's set-up. sedbox has no constructors, no atexit, no stdio and no threads,
 * and main never returns. What it calls of musl needs the thread's block only for errno, unless
 * that includes malloc, regcomp or the stack protector.
 */
#include "libbb/kernel/target.h"

#if defined(__SSP__) || defined(__SSP_STRONG__) || defined(__SSP_ALL__)
#define PROTECTS_STACK 1
#else
#define PROTECTS_STACK 0
#endif

#if ENABLE_FEATURE_DIRECT_START && STATIC_MUSL_32 && ENABLE_FEATURE_SMALL_HEAP && ENABLE_REGEX_BUILTIN && \
	!PROTECTS_STACK

#include <errno.h>
#include <unistd.h>

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
int __libc_start_main(int (*main_function)(int, char **), int argc, char **argv);

CALLED_UNSEEN int __libc_start_main(int (*main_function)(int, char **), int argc, char **argv)
{
	environ = argv + argc + 1;
	_exit(main_function(argc, argv));
}

CALLED_UNSEEN int *__errno_location(void)
{
	static int number;

	return &number;
}

/* The name by which musl's own functions ask. */
CALLED_UNSEEN int *___errno_location(void) __attribute__((const, alias("__errno_location")));
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

#endif
