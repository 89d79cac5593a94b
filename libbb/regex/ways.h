/*
 * Ways from some place in a match to its end, as lists of the boundaries of levels that they pass.
 * Lists share their tails. All live in one store, until the next search starts.
 */
#ifndef LIBBB_REGEX_WAYS_H
#define LIBBB_REGEX_WAYS_H

#include "libbb/regex/program.h"

/* A way is named by a number, which is greater than that of its tail. */
enum { NO_WAY = 0 };

/* Forget the ways that were made after this one. */
void ways_drop_after(unsigned way);

/* The way that passes an OP_OPEN, OP_CLOSE or OP_FORGET and goes on as rest; or that is an OP_MATCH. */
unsigned way_through(const struct instruction *instruction, size_t at, unsigned rest);

/* The position at which the way ends this level. */
size_t way_end(unsigned way, unsigned level);

/* Which of its two options a choice at this level prefers (program.h). Either may be NO_WAY. */
unsigned better_way(unsigned first, unsigned second, unsigned level);

/* Fill in the spans of a match that goes this way from search->from. */
void report_way(unsigned way, const struct search *search);

#endif
