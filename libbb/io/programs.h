/* Running other programs. */
#ifndef LIBBB_IO_PROGRAMS_H
#define LIBBB_IO_PROGRAMS_H

#include <stdnoreturn.h>

#include "libbb/text/buffer.h"

/* Run command under /bin/sh and append its standard output. Its exit status is ignored. */
void xrun_shell(const char *command, struct buffer *output);

/*
 * Write out and close the files, and let the program take over the process. Like env, it looks in PATH, and
 * dies with 127 if there is no such program or with 126 if that cannot be run.
 */
noreturn void become_program(char **argv);

#endif
