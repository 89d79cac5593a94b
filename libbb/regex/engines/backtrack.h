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

/* A state also has the level of the loop that has begun an iteration at its position, or 0. */
enum { PLACES_PER_LEVEL = MAX_INSTRUCTIONS * MEMO_KINDS };

/* As a key, only its position, place and generation count. */
struct memo_entry {
	size_t at;
	size_t run_end; /* the run from at is known to go at least so far; the user may raise it */
	uint32_t place; /* level * PLACES_PER_LEVEL + pc * MEMO_KINDS + kind */
	uint32_t generation;
	path_id path;
};

/* Its user sets the search, and the rest to zeros. Only one can be in use at a time. */
struct memo {
	const struct search *search;
	struct memo_entry *entries; /* NULL until it is started */
	size_t size;
	bool is_crowded; /* it has lost an entry that was needed, and may still grow */
};

/*
 * Start the table, or double it. It is then empty, which costs the search a constant factor. False if
 * it would reach so many bytes.
 */
bool memo_grow(struct memo *memo, size_t bytes);

/* The entry, until the next change; or NULL. That of a run is found from any position. */
struct memo_entry *memo_find(const struct memo *memo, const struct memo_entry *key);

/* Takes a reference of its own to the path. */
void memo_record(struct memo *memo, const struct memo_entry *result);

/*
 * lazy_repeat.c. For an OP_LOOP of Perl's that jumps back at this position: the position at which it may
 * as well do so, since every path that leaves the loop in between fails. It spends steps.
 */
size_t pass_lazy_repeat(const struct search *search, const struct instruction *loop, size_t at,
                        long *steps);

/* references.c. Looking for the text of a group, as back-references need. Both functions spend steps. */

/* The position after the text of the group, if that stands at this one; or NO_POSITION. */
size_t match_reference(const struct search *search, const struct instruction *reference, struct span group,
                       size_t at, long *steps);

/* How long a group that starts at one position can be, and still stand again. */
struct recurrence {
	size_t start;   /* NO_POSITION before its first use in a search */
	size_t longest; /* NO_POSITION until it is worked out */
	long due;       /* the steps left at which that is worth its cost */
};

/* False if the text of the group is known not to stand again at a later position. */
bool may_recur(struct recurrence *known, const struct search *search, struct span group, long *steps);

#endif
