/* One search: what every engine is given and answers, and how it reads the text. */
#ifndef LIBBB_REGEX_SEARCH_H
#define LIBBB_REGEX_SEARCH_H

#include <limits.h>

#include "libbb/regex/fast/prefilter.h"
#include "libbb/regex/nfa/nfa.h"

#define NO_LIMIT (LONG_MAX - LONG_MAX / 16) /* of steps */

/* The arguments of regex_search, and what has been learnt since. All pointers are borrowed. */
struct search {
	const struct nfa *program;
	struct text text;
	size_t from; /* no match starts before it; an engine moves it on as it finds out */
	struct span *spans;
	unsigned count;
	size_t end;                  /* of the match, which then starts at from; or NO_POSITION */
	const struct starts *starts; /* or NULL */
};

enum outcome {
	NO_MATCH,
	MATCHED,
	GAVE_UP,
};

/* An engine gives up when it has run out of steps (budgets.h). It leaves here what it has not spent. */
struct budget {
	long steps;
	unsigned steps_per_byte;  /* more, for each byte that the search gets on */
	size_t bytes;             /* for the backtracker's stack, and as many for its memo */
	long steps_at_last_start; /* result: those that were left when its last attempt began */
};

/* Add the steps for so many bytes. They stop short of overflowing. */
void earn(struct budget *budget, size_t bytes);

static ALWAYS_INLINE bool wants_groups(const struct search *search)
{
	return search->count > 1;
}

/* Does the wanted text stand at this offset? */
static HOT_INLINE bool stands_at(struct text text, size_t at, struct text wanted)
{
	if (wanted.len > text.len - at)
		return false;
	for (size_t i = 0; i < wanted.len; i++)
		if (text.data[at + i] != wanted.data[i])
			return false;
	return true;
}

/* Lookahead: could a path from this instruction start at a position? */
bool may_start_at(const struct search *search, const struct instruction *next, size_t at);

/* Move search->from to the next place where a match could start. False if there is none. */
bool find_start(struct search *search);

/* The character at a position. At the end it is a NUL, so that a loop can step past there. */
struct character char_of(const struct search *search, size_t at);

/* The position of the character before one above 0. */
size_t position_before(const struct search *search, size_t at);

/*
 * Move a position back by count characters. If there are fewer, stop at the start of the text and return
 * false.
 */
bool go_back(const struct search *search, size_t *at, unsigned count);

/* Is a position not inside a character? */
bool starts_char(const struct search *search, size_t at);

enum side side_of(const struct match_mode *mode, int code);
enum side side_before(const struct search *search, size_t at);
enum side side_after(const struct search *search, size_t at);

/* Does a position meet the extra rule of \Z, that at most one byte follows? True for other assertions. */
static ALWAYS_INLINE bool passes_last_line_test(const struct search *search,
                                                const struct instruction *assertion, size_t at)
{
	return !ENABLE_FEATURE_REGEX_PERL || !assertion->needs_last_line || at + 1 >= search->text.len;
}

/* The set that holds just the context of a position. */
unsigned context_at(const struct search *search, size_t at);

#endif
