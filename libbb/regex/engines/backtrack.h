/* The backtracker's helpers. */
#ifndef LIBBB_REGEX_ENGINES_BACKTRACK_H
#define LIBBB_REGEX_ENGINES_BACKTRACK_H

#include "libbb/regex/engines/paths.h"
#include "libbb/regex/search.h"

/*
 * memo.c. The backtracker's memo: the best path from each state that it has explored, or that there is
 * none. It is a hash table of bounded size, which keeps one state for each instruction and position. That
 * is enough, because the groups that a loop sees from outside are fixed for as long as it runs.
 *
 * A state is an instruction, a position, and the text of the groups that are live there. That text
 * is told by a generation, which counts the settings of groups: two states whose latest live group
 * was set in the same generation have come along the same path up to there.
 */
enum memo_kind {
	MEMO_RUN = 1, /* one for each OP_RUN: the best of all its ends after the position */
	MEMO_STATE,
	MEMO_KINDS = 4,
};

/*
 * A state also includes the level of the loop whose iteration began at its position. That is 0 if none
 * did.
 */
enum { PLACES_PER_LEVEL = MAX_INSTRUCTIONS * MEMO_KINDS };

/* When an entry is used as a key, only its position, place and generation are compared. */
struct memo_entry {
	size_t at;
	size_t run_end; /* the run from at is known to go at least so far; the user may raise it */
	uint32_t place; /* level * PLACES_PER_LEVEL + pc * MEMO_KINDS + kind */
	uint32_t generation;
	path_id path;
};

/* The caller sets the search and zeroes the other fields. Only one memo can be in use at a time. */
struct memo {
	const struct search *search;
	struct memo_entry *entries; /* NULL until it is started */
	size_t size;
	bool is_crowded; /* it has lost an entry that was needed, and may still grow */
};

/*
 * Allocate the table, or double its size. Its entries are lost, which costs the search a constant factor.
 * Returns false if the table would reach the given number of bytes.
 */
bool memo_grow(struct memo *memo, size_t bytes);

/*
 * Returns the entry for the key, or NULL. It is valid until the memo changes. The entry of an OP_RUN is
 * found from any position.
 */
struct memo_entry *memo_find(const struct memo *memo, const struct memo_entry *key);

/* Takes a reference of its own to the path. */
void memo_record(struct memo *memo, const struct memo_entry *result);

/*
 * lazy_repeat.c. An OP_LOOP of a Perl regex is about to jump back at this position. Returns the position
 * to jump back at instead. That is a later one if every path that leaves the loop before it fails. The
 * work is charged to the steps.
 */
size_t pass_lazy_repeat(const struct search *search, const struct instruction *loop, size_t at,
                        long *steps);

/*
 * references.c. These functions look for the text that a group captured. Both charge their work to the
 * steps.
 */

/*
 * If the group's text occurs at this position, returns the position after it. Otherwise returns
 * NO_POSITION.
 */
size_t match_reference(const struct search *search, const struct instruction *reference, struct span group,
                       size_t at, long *steps);

/* The greatest length that a group with this start can have, if its text is to occur again later. */
struct recurrence {
	size_t start;   /* NO_POSITION before its first use in a search */
	size_t longest; /* NO_POSITION until it is worked out */
	long due;       /* the steps left at which that is worth its cost */
};

/* Returns false if the text of the group is known not to occur again at a later position. */
bool may_recur(struct recurrence *known, const struct search *search, struct span group, long *steps);

#endif
