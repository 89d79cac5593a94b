/* The engines that every build can have. Only strategy.c calls them. */
#ifndef LIBBB_REGEX_ENGINES_ENGINES_H
#define LIBBB_REGEX_ENGINES_ENGINES_H

#include "libbb/regex/search.h"

/*
 * backtrack.c. The backtracker. It needs no setting up and is quick on everyday patterns. It alone knows
 * back-references and atoms that are bytes. Its memory grows with the choices that a match leaves open.
 */

/* Fills in the spans. Its first attempt is at search->from. */
enum outcome backtrack_search(struct search *search, struct budget *budget);

/*
 * lazy_dfa.c. A DFA that is built from a program as the text asks for it, in a cache of bounded size that
 * all DFAs share: one table look-up for each byte. It knows no groups, and back-references only as
 * threads.h does. Its budget is for working out new transitions. A DFA is never released.
 */
struct dfa;

enum direction {
	FORWARD,
	BACKWARD, /* its program is that of the reversed tree */
};

/* A DFA that is made to skip calls find_start whenever it has no thread left. */
struct dfa *dfa_new(const struct nfa *program, enum direction direction, bool skips);

/* Release the states of every DFA. Each builds them again when it next runs. */
void dfa_release_cache(void);

/*
 * Sets search->end to the end of the leftmost, longest match. If the program ranks its threads, it is the
 * end of the match that Perl prefers. With stops_early, the end of any match will do.
 */
enum outcome dfa_find_end(struct dfa *forward, struct search *search, bool stops_early,
                          struct budget *budget);

/* Moves search->from on to the first start of a match that ends at search->end. */
enum outcome dfa_find_start(struct dfa *backward, struct search *search, struct budget *budget);

/*
 * pike.c. The Pike VM, without captures, for builds that have no lazy DFA. Its time is the length of the
 * text times the size of the program, so it needs no budget.
 */

/* Sets search->from and search->end to the match. With stops_early, it only says if there is one. */
enum outcome pike_search(struct search *search, bool stops_early);

/*
 * captures.c. The groups of a known match, in linear time and in memory that does not grow with the
 * text.
 */

/*
 * Fills in the spans of the match from search->from to search->end. For a Perl regex the end may be
 * unknown, and then this also finds the match. It needs no budget.
 */
enum outcome find_captures(struct search *search);

#endif
