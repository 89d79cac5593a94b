/* Diagnostics on standard error, and dying with one. Formats are buffer_format's. */
#ifndef LIBBB_PROCESS_MESSAGE_H
#define LIBBB_PROCESS_MESSAGE_H

#include "libbb/base/fatal.h"
#include "libbb/text/buffer.h"

/* What follows "Usage: NAME " for the running applet. The dispatcher sets it. */
extern const char *applet_usage;

/* When set, rewrites each message: make_visible keeps the name of a file from changing a terminal. */
extern void (*message_filter)(struct buffer *message);

PRINTF_LIKE(1) void complain(const char *format, ...);

/* Complain, clean up, write out pending output and exit. */
#define die(status, ...) (complain(__VA_ARGS__), give_up(status))

/*
 * The usage line of the running applet. Its memory is never freed, so call this only just before the
 * program ends.
 */
const char *usage_text(void);

/* Die for a bad command line: the message, and then the usage. */
#define die_with_usage(...) (complain(__VA_ARGS__), give_up_with_usage())
noreturn void give_up_with_usage(void);

/* Die with a message that names the option and the cause. */
noreturn void refuse_option(const char *option, const char *cause);

/* The same, unless the cause is NULL. */
static ALWAYS_INLINE void refuse_option_if(const char *option, const char *cause)
{
	if (cause)
		refuse_option(option, cause);
}

/* Die with "cannot ACTION NAME: cause", the cause taken from errno. */
noreturn void die_cannot(const char *action, const char *name);
noreturn void die_cannot_write(const char *name);

#endif
