/* The ways for an applet to end without an error. */
#ifndef APPLETS_FINISH_H
#define APPLETS_FINISH_H

#include <stdnoreturn.h>

/* Close every output, which may yet fail, and exit. */
noreturn void finish(int status);

/* Print the usage of the running applet, and exit. */
noreturn void show_help(void);

/* Print the text and exit with success. */
noreturn void print_and_finish(const char *text);

#endif
