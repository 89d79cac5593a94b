/*
 * The Kconfig symbols that the command line has called for so far. The check that refuses a feature
 * which is off also notes its use, so the two cannot drift.
 */
#ifndef LIBBB_PROCESS_NEEDS_H
#define LIBBB_PROCESS_NEEDS_H

#include "libbb/base/text.h"

enum conformance { IN_POSIX, BEYOND_POSIX };

/* The message for the use of a feature that is off. The symbol is written without its CONFIG_ prefix. */
#define NOT_BUILT_IN(symbol) "not built in: needs CONFIG_" #symbol

/* Note a use of the symbol. Gives that message if it is off, and otherwise NULL. */
#define MISSING(symbol, conformance) \
	(note_need(#symbol, conformance), ENABLE_##symbol ? NULL : NOT_BUILT_IN(symbol))

void record_need(const char *symbol, enum conformance conformance);

static ALWAYS_INLINE void note_need(const char *symbol, enum conformance conformance)
{
	if (ENABLE_FEATURE_NEEDS)
		record_need(symbol, conformance);
}

/* A line for each, in the order of their first use. It lasts until the program ends. */
const char *list_needs(void);

#endif
