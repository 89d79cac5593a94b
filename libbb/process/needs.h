/*
 * The Kconfig symbols that the command line has called for so far. The check that refuses a feature
 * which is off also notes its use, so the two cannot drift.
 */
#ifndef LIBBB_PROCESS_NEEDS_H
#define LIBBB_PROCESS_NEEDS_H

#include "libbb/base/text.h"

enum standing { IN_POSIX, BEYOND_POSIX };

/* Note a use of the symbol, which is written without CONFIG_. True if it is on. */
#define USES(symbol, standing) (note_need(#symbol, standing), ENABLE_##symbol)

void record_need(const char *symbol, enum standing standing);

static ALWAYS_INLINE void note_need(const char *symbol, enum standing standing)
{
	if (ENABLE_FEATURE_NEEDS)
		record_need(symbol, standing);
}

/* A line for each, in the order of their first use. It lasts until the program ends. */
const char *list_needs(void);

#endif
