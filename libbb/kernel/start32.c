/*
 * Start-up without musl's set-up. sedbox has no constructors, no atexit, no stdio and no threads,
 * and main never returns. What it calls of musl needs the thread's block only for errno, unless
 * that includes malloc, regcomp or the stack protector.
 */
#include "libbb/kernel/target.h"

#if OWN_START_32

#include <unistd.h>

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
int __libc_start_main(int (*main_function)(int, char **), int argc, char **argv);

CALLED_UNSEEN int __libc_start_main(int (*main_function)(int, char **), int argc, char **argv)
{
	_exit(main_function(argc, argv));
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

#endif
