/*
 * The greedy matcher. Most patterns in scripts are a row of pieces with no alternatives, in which
 * only single characters repeat a varying number of times. For those the first greedy match is the
 * POSIX one (greedy_from in nfa.h), and the groups are simply where the pieces start. A run gives
 * characters back only where what follows could start with them, so most matches never backtrack.
 * With back-references a later match can be longer, unless no run gives anything back. For Perl the
 * first match is always the one; a run may be lazy or possessive, and a look-around see one character.
 */
#ifndef LIBBB_REGEX_FAST_GREEDY_H
#define LIBBB_REGEX_FAST_GREEDY_H

#include "libbb/regex/search.h"

enum {
	MOST_PIECES = 48,
	NO_PIECE = -1,
	NO_BYTE = -1,
};

enum piece_kind {
	PIECE_LITERAL,
	PIECE_BYTE,     /* one byte of accepts */
	PIECE_BYTE_RUN, /* min to max bytes of accepts */
	PIECE_RUN_TO,   /* the same, where accepts has every byte but stop */
	PIECE_RUN_ANY,  /* the same, where accepts has every byte */
	PIECE_CHAR_RUN, /* min to max characters of the atom, in UTF-8 */
	PIECE_TEXT_START,
	PIECE_TEXT_END,
	PIECE_ASSERTION,
	PIECE_BACK_REFERENCE,
	PIECE_MATCH,
};

struct piece_range {
	unsigned char first, after;
};

struct piece {
	enum piece_kind kind;
	int previous_choice; /* the nearest piece before this one that can give characters back */
	size_t min, max;
	struct atom atom;
	struct buffer literal;
	unsigned contexts;         /* of an assertion */
	struct piece_range source; /* of a back-reference */
	char stop;
	bool takes_all_wide, takes_any;
	unsigned char group_kind; /* ATOMIC_GROUP for a possessive run; or a look-around at the atom */
	bool is_scanned;          /* it passes SCANNED_PER_STEP bytes in a step */
	bool is_lazy;
	int only_retry;            /* the one byte in retries, or NO_BYTE */
	bool accepts[BYTE_VALUES]; /* the bytes that can start a character of this piece */
	bool retries[BYTE_VALUES]; /* those of them that the pieces after it could start with */
};

static ALWAYS_INLINE enum group_kind group_kind_of_piece(const struct piece *piece)
{
	return ENABLE_FEATURE_REGEX_PERL ? piece->group_kind : PLAIN_GROUP;
}

/* A lazy run has its max set to its min, and takes more text at each retry. */
static ALWAYS_INLINE bool is_lazy(const struct piece *piece)
{
	return ENABLE_FEATURE_REGEX_PERL && piece->is_lazy;
}

/* The reason, if there is one, why no text can make the matcher slow. */
enum bound {
	UNBOUNDED_ATTEMPTS,
	ONE_ATTEMPT_AT_START, /* it starts with ^, and gives nothing back */
	ONE_ATTEMPT_AT_END,   /* it is a run and $ */
	SHORT_FAILURES,       /* nothing can fail after its first few bytes */
};

struct greedy {
	struct piece *pieces; /* owned; the last is PIECE_MATCH */
	struct match_mode mode;
	/* A piece that, when a match fails, has shown that none starts within it; or NO_PIECE. */
	int leading_run;
	enum bound bound;
	bool finds_best; /* the match that it finds is the best one */
	struct piece_range groups[REGEX_SPANS];
};

/* NULL if the tree has another shape. It is never released. */
struct greedy *greedy_build(const struct tree *tree, size_t pattern_len);

/* Fills in the spans. Its first attempt is at search->from. */
enum outcome greedy_search(const struct greedy *greedy, struct search *search, struct budget *budget);

/*
 * Search without a budget. The bound must not be UNBOUNDED_ATTEMPTS. This finds the start of the match
 * itself.
 */
enum outcome greedy_search_bounded(const struct greedy *greedy, struct search *search);

#endif
