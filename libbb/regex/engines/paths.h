/*
 * A path is the rest of a match, from some state to its end: where it leaves each enclosing level,
 * and what it captures. Which path is best from a state does not depend on how one got there, so both
 * engines that find groups build these backward. Paths are counted references to records in one
 * store, which lasts until the next search.
 */
#ifndef LIBBB_REGEX_ENGINES_PATHS_H
#define LIBBB_REGEX_ENGINES_PATHS_H

#include "libbb/regex/search.h"

typedef uint32_t path_id;

/* Any function that says so takes this too. */
enum { NO_PATH = 0 };

/* The capture slots are the start and the end of each group. One that is not set is NO_POSITION. */
static ALWAYS_INLINE unsigned start_slot(unsigned group)
{
	return 2 * group;
}

static ALWAYS_INLINE unsigned end_slot(unsigned group)
{
	return 2 * group + 1;
}

/* The slot that a boundary writes. */
static ALWAYS_INLINE unsigned slot_of(const struct instruction *boundary)
{
	return boundary->opcode == OP_OPEN ? start_slot(boundary->group) : end_slot(boundary->group);
}

/* Empty the store, for paths that capture the spans of this search. */
void paths_start(const struct search *search);

/* A path that is at OP_MATCH. */
path_id path_new(size_t end);

/* Take and give up a reference. Both take NO_PATH. */
path_id path_share(path_id path);
void path_release(path_id path);

/*
 * Trade a path for one that starts with a boundary at this position. The value is the last that its
 * slot has before the old path begins. In POSIX only for a search that wants groups.
 */
path_id path_prepend(path_id path, const struct instruction *boundary, size_t at, size_t value);

/* Where the path leaves this level, plus the least that has to follow: at most the end of the match. */
size_t path_end(path_id path, unsigned level);

/* Which of two paths a choice at this level prefers, the first in a tie. Takes NO_PATH. */
path_id better_path(path_id first, path_id second, unsigned level);

/* Fill in the spans of a match that takes this path from search->from. */
void report_path(path_id path, const struct search *search);

#endif
