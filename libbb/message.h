/* Diagnostics on standard error, and the ways to end the program. Formats are buffer_format's. */
#ifndef LIBBB_MESSAGE_H
#define LIBBB_MESSAGE_H

#include <stdnoreturn.h>

#include "libbb/buffer.h"

enum status {
	STATUS_OK = 0,
	STATUS_USAGE = 1,     /* a bad script or option */
	STATUS_BAD_INPUT = 2, /* an input could not be opened */
	STATUS_IO = 4,        /* a failed read or write, or a resource ran out */
};

/* The message for the use of a feature whose Kconfig symbol is off. */
#define NEEDS(symbol) "not built in: needs CONFIG_" #symbol

/* What starts each message. The dispatcher sets it first of all. */
extern const char *applet_name;

/* What follows "Usage: NAME " for the running applet. The dispatcher sets it. */
extern const char *applet_usage;

/* When not 0, the status of every fatal error: for applets that have only one. */
extern int fatal_status;

/* When set, called once as the program dies, to undo unfinished work. It must not allocate. */
extern void (*fatal_cleanup)(void);

PRINTF_LIKE(1) void complain(const char *format, ...);

/* Complain, clean up, write out pending output and exit. */
PRINTF_LIKE(2) noreturn void die(enum status status, const char *format, ...);

/* The whole usage of the running applet, for a program that is about to end. */
const char *usage_text(void);

/* Die for a bad command line: the message, and then the usage. */
#define die_with_usage(...) (complain(__VA_ARGS__), give_up_with_usage())
noreturn void give_up_with_usage(void);

/* Die with "cannot ACTION NAME: cause", the cause taken from errno. */
noreturn void die_cannot(const char *action, const char *name);

noreturn void die_out_of_memory(void);

/* Append the words for an errno value. */
void append_error_text(struct buffer *buffer, int error);

#endif
