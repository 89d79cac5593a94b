/* How the process was called: its environment, and the dialect that the call chooses. */
#ifndef LIBBB_BASE_ENVIRONMENT_H
#define LIBBB_BASE_ENVIRONMENT_H

#include "libbb/base/text.h"

/* main sets this. It replaces libc's environ, because importing that costs a dynamic build 100 bytes. */
extern char **environment;

/* The call was written for GNU's tools: it has a name such as gsed, or grep's -P, which BusyBox lacks. */
extern bool is_call_for_gnu;

static ALWAYS_INLINE bool in_busybox_dialect(void)
{
	return ENABLE_BUSYBOX_DIALECT &&
	       !((ENABLE_FEATURE_GNU_NAMES || ENABLE_FEATURE_REGEX_PERL) && is_call_for_gnu);
}

/* The value of a variable, good until the program ends; NULL if it is not set. */
const char *environment_value(const char *name);

#endif
