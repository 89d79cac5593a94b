/* How the process was called: its environment, and the dialect that its name chooses. */
#ifndef LIBBB_BASE_ENVIRONMENT_H
#define LIBBB_BASE_ENVIRONMENT_H

#include "libbb/base/text.h"

/* main sets it, and nothing need set libc's: importing that costs a dynamic build 100 bytes. */
extern char **environment;

/* The program was called by a name that asks for GNU's ways, such as gsed. The dispatcher sets it. */
extern bool has_gnu_name;

static ALWAYS_INLINE bool in_busybox_dialect(void)
{
	return ENABLE_BUSYBOX_DIALECT && !(ENABLE_FEATURE_GNU_NAMES && has_gnu_name);
}

/* The value of a variable, good until the program ends; NULL if it is not set. */
const char *environment_value(const char *name);

#endif
