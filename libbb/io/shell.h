/* Running a shell command for its output. */
#ifndef LIBBB_IO_SHELL_H
#define LIBBB_IO_SHELL_H

#include "libbb/text/buffer.h"

/* Run command under /bin/sh and append its standard output. Its exit status is ignored. */
void xrun_shell(const char *command, struct buffer *output);

#endif
