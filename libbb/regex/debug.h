/*
 * For a test build, with DEBUG_REGEX. SEDBOX_REGEX_ENGINE in the environment names the one engine that
 * is to search, wherever it can, and with SEDBOX_REGEX_TRACE each answer goes to standard error.
 */
#ifndef LIBBB_REGEX_DEBUG_H
#define LIBBB_REGEX_DEBUG_H

#include "libbb/regex/search.h"

enum engine {
	ENGINE_BACKTRACK,
	ENGINE_PIKE,     /* when forced, captures.c finds the groups */
	ENGINE_LAZY_DFA, /* likewise */
	ENGINE_GREEDY,   /* named one-pass; forcing it also allows prefilters and literals */
	ENGINE_LITERAL,
	ENGINE_CAPTURES,
	ENGINE_ANY,
};

enum engine forced_engine(void);
void trace_engine(enum engine engine, enum outcome outcome);

static ALWAYS_INLINE bool is_forced(void)
{
	return ENABLE_DEBUG_REGEX && forced_engine() != ENGINE_ANY;
}

static ALWAYS_INLINE bool is_allowed(enum engine engine)
{
	return !is_forced() || forced_engine() == engine;
}

static ALWAYS_INLINE enum outcome traced(enum engine engine, enum outcome outcome)
{
	if (ENABLE_DEBUG_REGEX)
		trace_engine(engine, outcome);
	return outcome;
}

#endif
