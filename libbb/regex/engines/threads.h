/*
 * Following every path of an NFA at once, a character at a time: what the Pike VM does at each
 * position, and the lazy DFA for each new transition. A back-reference is taken to match any run of
 * the characters of its group, and a character that a byte atom could split to be a match. So with
 * either, only a "no" counts.
 *
 * Ranked threads are kept in the order in which Perl would try their paths, as RE2's are.
 */
#ifndef LIBBB_REGEX_ENGINES_THREADS_H
#define LIBBB_REGEX_ENGINES_THREADS_H

#include "libbb/regex/search.h"

struct thread {
	size_t start; /* of the match that it is trying, or any number that ranks the starts alike */
	unsigned pc;
	unsigned index_of; /* in a closure, a sparse set: the index of the thread whose pc is this index */
};

struct threads {
	const struct nfa *program;
	struct thread *list; /* owned; in the order of their starts, with room for one more */
	unsigned count;
	struct thread *closure; /* of the latest step; in the same block */
	unsigned closure_count;
};

/* Would threads that are kept in Perl's order find the same match as Perl? */
bool can_rank_threads(const struct nfa *program);

struct threads threads_new(const struct nfa *program);

static ALWAYS_INLINE void threads_add(struct threads *threads, unsigned pc, size_t start)
{
	threads->list[threads->count++] = (struct thread){ .start = start, .pc = pc };
}

/*
 * Move the threads over a character that follows this context. Returns the start of the leftmost
 * match that ends before it, or NO_POSITION. The threads that started later than that end. If the
 * program ranks its threads, so do those that Perl would have tried after that match.
 */
size_t threads_step(struct threads *threads, unsigned context, int code);

#endif
