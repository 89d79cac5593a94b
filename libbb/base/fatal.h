/* Ending the program after an error. All else in libbb may call this, and it allocates nothing. */
#ifndef LIBBB_BASE_FATAL_H
#define LIBBB_BASE_FATAL_H

#include <stdnoreturn.h>

#include "libbb/base/text.h"

enum status {
	STATUS_OK = 0,
	STATUS_USAGE = 1,     /* a bad script or option */
	STATUS_BAD_INPUT = 2, /* an input could not be opened */
	STATUS_UNCHANGED = 3, /* an edit that had to change a file did not */
	STATUS_IO = 4,        /* a failed read or write, or a resource ran out */
};

/* What starts each message. The dispatcher sets it first of all. */
extern const char *applet_name;

/* When not 0, the status of every fatal error: for applets that have only one. */
extern int fatal_status;

/* When set, called once as the program dies, to undo unfinished work. It must not allocate. */
extern void (*fatal_cleanup)(void);

/* When set, called after that, to write out what is pending. It may die in its turn. */
extern void (*fatal_flush)(void);

/*
 * A function that finishes postponed work, or NULL. It is called before any message is printed, so that
 * messages keep their order. It may allocate or die, and must first reset this pointer.
 */
extern void (*postponed_work)(void);

/* Finish the postponed work, and return whether there was any. errno is preserved. */
bool finish_postponed_work(void);

/* When set, called in place of dying when memory or steps have run out. It must not return. */
extern void (*escape_from_limit)(void);

static ALWAYS_INLINE void escape_if_wanted(void)
{
	if (ENABLE_FEATURE_REGCOMP && escape_from_limit)
		escape_from_limit();
}

/* To standard error. A message that cannot be written has nowhere else to go. */
void write_message(struct text message);

noreturn void give_up(enum status status);
noreturn void die_out_of_memory(void);

#endif
